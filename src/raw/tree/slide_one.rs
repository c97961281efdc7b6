//! Slides a gap of one slot through the tree. Each function returns the slot where the gap ends.
//! [`slide`](crate::raw::slide) has the conditions of a slide, and `slide_wide` is the plain form.
//!
//! On each tier, the gap slides inside its first child, crosses whole children, and slides inside the
//! last. To cross a full child nothing in it has to move: it is a ring, so it turns by one, and only
//! the element that leaves it is copied.
//!
//! ```text
//! | a _ b c | d e f g | h i j k |     the gap is to pass b to i
//! | a b c _ | d e f g | h i j k |     in_child
//! | a b c d | e f g _ | h i j k |     cross: d moves, and the child turns
//! | a b c d | e f g h | i _ j k |     h moves, and in_child
//! ```

use core::ptr::NonNull;

use super::facts::{HUGE, LARGE, MEDIUM, ONE_TIER, SMALL, THREE_TIERS, TWO_TIERS};
use crate::geometry::{End, Stretch, wrap};
use crate::moves::{AnySize, AtOnce, Class, Schedule};
use crate::raw::place_map::{PlaceMap, Ring};
use crate::raw::shift::Slide;
use crate::raw::slide::Slider;
use crate::raw::{Dims, Node, RawStorage};
use crate::tables::Tables;
use crate::tables::left_aligned::Word;
use crate::tuning::{IS_FAST, QUEUE_ABOVE_BYTES};

/// A tier's level: a constant, which gives each tier a function of its own, or a plain number.
trait Level: Copy {
    /// A fact that holds of the map, or 0.
    const FACT: u8;
    type Below: Level;
    fn get(self) -> usize;
    /// Not for the leaves.
    fn below(self) -> Self::Below;
}

impl Level for usize {
    const FACT: u8 = 0;
    type Below = Self;

    #[inline]
    fn get(self) -> usize {
        self
    }

    #[inline]
    fn below(self) -> Self {
        self - 1
    }
}

/// The tier at `LEVEL`, in a map of which `FACT` holds.
#[derive(Clone, Copy)]
struct At<const LEVEL: usize, const FACT: u8>;

macro_rules! levels {
    ($($level:literal above $below:literal),+) => {$(
        impl<const FACT: u8> Level for At<$level, FACT> {
            const FACT: u8 = FACT;
            type Below = At<$below, FACT>;

            #[inline]
            fn get(self) -> usize {
                $level
            }

            #[inline]
            fn below(self) -> At<$below, FACT> {
                At
            }
        }
    )+};
}

levels!(0 above 0, 1 above 0, 2 above 1);

/// The schedule for a vector that is beyond the cache.
#[cfg(tiered_vec_prefetches)]
type Far<C> = crate::moves::Queue<C>;
#[cfg(not(tiered_vec_prefetches))]
type Far<C> = AtOnce<C>;

impl<S: RawStorage> PlaceMap<S> {
    /// Slides through the root, after copying the bits in the gap to `removed`. With the usual widths and a
    /// constant size, it picks code in which the widths are constants too.
    ///
    /// # Safety
    /// The conditions of a slide must hold for the root, which must not be flat, and `backed` be backed.
    /// `removed` must have the room and the alignment of an element, and be no slot.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn slide_one<C: Class>(
        &self,
        slide: Slide,
        backed: Stretch,
        removed: Option<NonNull<u8>>,
        size: usize,
    ) -> NonNull<u8> {
        let Slide { gap, distance, toward } = slide;
        macro_rules! slide {
            ($schedule:ty, $method:ident $(, $top:expr)?) => {
                Slider { map: *self, backed: Some(backed), moves: <$schedule>::new(size) }
                    .$method($($top,)? gap, distance, toward, removed)
            };
        }
        // SAFETY: each level is that of the root's children, with a fact that has just been tested.
        unsafe {
            if const { S::Tables::IS_LEFT_ALIGNED && C::SIZE.is_some() } {
                if self.is(SMALL) {
                    return slide!(AtOnce<C>, through_root, At::<0, SMALL>);
                } else if self.is(MEDIUM) {
                    return slide!(AtOnce<C>, through_root, At::<1, MEDIUM>);
                } else if self.is(LARGE) {
                    return slide!(Far<C>, through_root, At::<2, LARGE>);
                } else if self.is(HUGE) {
                    return slide!(Far<C>, through_root, At::<2, HUGE>);
                }
            }
            if const { cfg!(tiered_vec_prefetches) } && backed.len * size > QUEUE_ABOVE_BYTES {
                return slide!(Far<AnySize>, with_loaded_widths);
            }
            slide!(AtOnce<AnySize>, with_loaded_widths)
        }
    }
}

/// The first two take a slide's fields one by one, so that those stay in registers.
impl<S: RawStorage, M: Schedule> Slider<S, M> {
    /// Picks code in which the depth is a constant, if there is any.
    ///
    /// # Safety
    /// The conditions of `slide_one` must hold.
    #[inline]
    unsafe fn with_loaded_widths(
        &mut self,
        gap: usize,
        distance: usize,
        toward: End,
        removed: Option<NonNull<u8>>,
    ) -> NonNull<u8> {
        // SAFETY: each level is that of the root's children, and any fact has just been tested.
        unsafe {
            if const { S::Tables::IS_LEFT_ALIGNED } {
                if self.map.is(ONE_TIER) {
                    return self.through_root(At::<0, ONE_TIER>, gap, distance, toward, removed);
                } else if self.map.is(TWO_TIERS) {
                    return self.through_root(At::<1, TWO_TIERS>, gap, distance, toward, removed);
                } else if self.map.is(THREE_TIERS) {
                    return self.through_root(At::<2, THREE_TIERS>, gap, distance, toward, removed);
                }
            }
            self.through_root(self.map.dims.depth() - 1, gap, distance, toward, removed)
        }
    }

    /// Copies the bits in the gap to `removed`, slides among the root's children, and carries the moves
    /// out. As one of those, the cache miss of that copy overlaps the others.
    ///
    /// # Safety
    /// The conditions of `slide_one` must hold, and `top` be the level of the root's children.
    #[cfg_attr(tiered_vec_inlines = "large", inline(never))]
    unsafe fn through_root<L: Level>(
        &mut self,
        top: L,
        gap: usize,
        distance: usize,
        toward: End,
        removed: Option<NonNull<u8>>,
    ) -> NonNull<u8> {
        let (root, tier) = (self.map.root(), self.dims::<L>().tier(top.get()));
        // SAFETY: the gap lies in that child of the root, and is backed. A slide reads only offsets,
        // never slots, so its moves can wait.
        unsafe {
            if let Some(removed) = removed {
                let slot = self.slot(root.node, top, tier.node(gap), tier.within(gap));
                self.moves.one(slot, removed);
            }
            let slot = self.among_children(root, top, Slide { gap, distance, toward });
            self.moves.flush();
            slot
        }
    }

    /// Slides inside the child of `parent` that holds `position`.
    ///
    /// # Safety
    /// The conditions of a slide must hold, with the gap and the distance in that child, which is
    /// at `level`.
    #[inline(never)]
    unsafe fn in_child<L: Level>(
        &mut self,
        parent: Node<S>,
        level: L,
        position: usize,
        distance: usize,
        toward: End,
    ) -> NonNull<u8> {
        let dims = self.dims::<L>();
        // SAFETY: `enter` returns a slide within the child for which the conditions hold.
        unsafe {
            let (child, inner) =
                self.enter(&dims, parent, dims.tier(level.get()), position, (distance, toward), 1);
            match level.get() {
                0 => self.among_slots(child, inner),
                _ => self.among_children(child, level.below(), inner),
            }
        }
    }

    /// Slides through a ring of children, as the picture above shows.
    ///
    /// # Safety
    /// The conditions of a slide must hold. The ring's children must be at `level`.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    unsafe fn among_children<L: Level>(
        &mut self,
        ring: Ring<Node<S>>,
        level: L,
        slide: Slide,
    ) -> NonNull<u8> {
        let Slide { gap, distance, toward } = slide;
        let tier = self.dims::<L>().tier(level.get());
        let (last, within) = (tier.places() - 1, tier.within(gap));
        let (first_child, width) = (tier.node(ring.base), tier.node(ring.places));
        let (door, step) = (toward.pick(last, 0), toward.step(1, width));

        let in_first = distance.min(toward.pick(within, last - within));
        let (mut child, beyond) = (tier.node(gap), distance - in_first);
        // SAFETY: these are the parts of the caller's slide, child by child. Every place located is
        // a child's door on the gap's way, so backed, and differs from `hole`, the gap's slot.
        unsafe {
            // That is how most insertions start.
            let mut hole = if IS_FAST && tier.is_top() && in_first == last {
                self.cross(ring.node, level, child, door, toward)
            } else {
                self.in_child(ring.node, level, ring.base + gap, in_first, toward)
            };
            for _ in 0..tier.node(beyond) {
                child = wrap(child + step, width);
                let met = self.cross(ring.node, level, first_child + child, door, toward);
                self.moves.one(met, hole);
                hole = met;
            }
            let Some(in_last) = tier.within(beyond).checked_sub(1) else { return hole };
            let number = first_child + wrap(child + step, width);
            let met = self.slot(ring.node, level, number, door);
            self.moves.one(met, hole);
            self.in_child(ring.node, level, number * tier.places() + door, in_last, toward)
        }
    }

    /// Turns a child by one, so that the slot at its `door`, where the gap enters, becomes the one
    /// at its far edge. Returns that slot.
    ///
    /// # Safety
    /// `parent` must have a child with this number at `level`, in which `door` must be backed.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    unsafe fn cross<L: Level>(
        &mut self,
        parent: Node<S>,
        level: L,
        number: usize,
        door: usize,
        toward: End,
    ) -> NonNull<u8> {
        let dims = self.dims::<L>();
        let tier = dims.tier(level.get());
        // SAFETY: the child exists, and its door is backed.
        unsafe {
            let slot = self.slot(parent, level, number, door);
            let node = self.map.tables().child(&dims, parent, tier, number);
            self.map.tables().turn(&dims, tier, node, toward.step(1, tier.places()));
            slot
        }
    }

    /// The slot of a place in a child, before that child's offset.
    ///
    /// # Safety
    /// `parent` must have a child with this number at `level`, in which `place` must be backed.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    unsafe fn slot<L: Level>(
        &self,
        parent: Node<S>,
        level: L,
        number: usize,
        place: usize,
    ) -> NonNull<u8> {
        let (dims, size) = (self.dims::<L>(), self.moves.size());
        let (tier, tiers) = (dims.tier(level.get()), level.get() + 1);
        // SAFETY: the place is backed, and every fact implies left-aligned offsets. The
        // ring given to `walk` is that one child with its parent's handle, which a walk accepts.
        unsafe {
            if const { L::FACT != 0 } {
                let map = PlaceMap::<S> { dims, ..self.map };
                let (slots, number) = map.descend(tiers, Word::within(tier, number, place));
                return slots.add(number * size);
            }
            let child =
                Ring { node: parent, tiers, base: number * tier.places(), places: tier.places() };
            self.map.walk(child, place, size).slot
        }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn dims<L: Level>(&self) -> Dims<S> {
        self.map.assume(L::FACT, self.moves.size()).dims
    }
}
