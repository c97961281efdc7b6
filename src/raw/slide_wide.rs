//! Slides a gap of any width. This is the plain form of the algorithm, so read it before the slides of
//! one slot in `tree`. [`slide`](super::slide) has the conditions of a slide.

use super::place_map::Ring;
use super::shift::Slide;
use super::slide::Slider;
use super::storage::Lookups;
use super::{Node, RawStorage, Tree};
use crate::geometry::End;
use crate::moves::Schedule;

impl<S: RawStorage, M: Schedule> Slider<S, M> {
    /// Slides a gap through `ring`. While the gap lies inside one child it takes the shorter way
    /// round that child, and across the edge between two it moves the elements.
    ///
    /// # Safety
    /// The conditions of a slide must hold, the ring's children be full, and `width` not be zero.
    pub(super) unsafe fn slide_wide(
        &mut self,
        ring: Ring<Node<S>>,
        mut slide: Slide,
        width: usize,
    ) {
        let children = ring.tiers.checked_sub(1).map(|below| self.map.dims.tier(below));
        let Some(children) = children.filter(|children| width < children.places()) else {
            // SAFETY: `move_runs` asks for less than this function does.
            return unsafe { self.move_runs::<Tree>(ring, slide, width) };
        };
        while slide.distance != 0 {
            // How far the gap's trailing edge has to go to leave its child.
            let to_leave = slide.toward.pick(
                children.within(slide.gap + width - 1) + 1,
                children.places() - children.within(slide.gap),
            );
            let room = to_leave.saturating_sub(width);
            let distance = slide.distance.min(if room == 0 { to_leave } else { room });
            // SAFETY: this is a part of the caller's slide, and with room it stays in one child.
            unsafe {
                if room == 0 {
                    self.move_runs::<Tree>(ring, Slide { distance, ..slide }, width);
                } else {
                    let dims = self.map.dims;
                    let way = (distance, slide.toward);
                    let (child, inner) =
                        self.enter(&dims, ring.node, children, ring.base + slide.gap, way, width);
                    if inner.distance != 0 {
                        self.slide_wide(child, inner, width);
                    }
                }
            }
            slide.gap = ring.wrap(slide.gap + slide.toward.step(distance, ring.places));
            slide.distance -= distance;
        }
    }

    /// Slides by moving every element on the way, a run at a time, and changes no offset. `L` is the
    /// kind of root that `ring` is. Any node with full children is a tree.
    ///
    /// # Safety
    /// The conditions of a slide must hold, but only the places that elements leave and reach need
    /// be backed.
    pub(super) unsafe fn move_runs<L: Lookups<S>>(
        &mut self,
        ring: Ring<Node<S>>,
        slide: Slide,
        width: usize,
    ) {
        let (Slide { mut gap, mut distance, toward }, size) = (slide, self.moves.size());
        while distance != 0 {
            // SAFETY: each step moves the elements next to the gap to its far side, and no more of
            // them than both runs and the distance have.
            unsafe {
                if toward == End::Back {
                    let from = L::locate(&self.map, ring, ring.wrap(gap + width), size);
                    let to = L::locate(&self.map, ring, gap, size);
                    let count = distance.min(from.onward).min(to.onward);
                    self.moves.run(from.slot, to.slot, count * size);
                    gap = ring.wrap(gap + count);
                    distance -= count;
                } else {
                    let last = ring.wrap(gap + ring.places - 1);
                    let from = L::locate(&self.map, ring, last, size);
                    let to = L::locate(&self.map, ring, ring.wrap(last + width), size);
                    let before = (distance - 1).min(from.before).min(to.before);
                    let bytes = before * size;
                    self.moves.run(from.slot.sub(bytes), to.slot.sub(bytes), bytes + size);
                    gap = last - before;
                    distance -= before + 1;
                }
            }
        }
    }
}
