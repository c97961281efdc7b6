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

use core::hint::unreachable_unchecked;
use core::ptr::NonNull;

use crate::geometry::{End, usual_depth, wrap};
use crate::moves::Moves;
use crate::raw::shortcut::Shortcut;
use crate::raw::slide::{Slide, Slider};
use crate::raw::translate::{PlaceMap, Ring};
use crate::raw::{Dims, Node};
use crate::storage::Storage;
use crate::storage::rotated::Word;
use crate::storage::tables::Tables;
use crate::tuning::FAVOURS_SPEED;

/// A tier's level: a constant, which gives each tier a function of its own, or a plain number.
trait Level: Copy {
    /// If the map's depth is a constant, the number of some usual widths that have it. The map then
    /// has the shortcut `ROTATED` and, if the moves know their size, those widths.
    const USUAL: Option<usize>;
    type Below: Level;
    fn get(self) -> usize;
    /// Not for the leaves.
    fn below(self) -> Self::Below;
}

impl Level for usize {
    const USUAL: Option<usize> = None;
    type Below = Self;

    #[inline(always)]
    fn get(self) -> usize {
        self
    }

    #[inline(always)]
    fn below(self) -> Self {
        self - 1
    }
}

/// The tier at `LEVEL`, in a map with the depth of the usual widths numbered `USUAL`.
/// `geometry/full.rs` lists those.
#[derive(Clone, Copy)]
struct At<const LEVEL: usize, const USUAL: usize>;

macro_rules! levels {
    ($($level:literal above $below:literal),+) => {$(
        impl<const USUAL: usize> Level for At<$level, USUAL> {
            const USUAL: Option<usize> = Some(USUAL);
            type Below = At<$below, USUAL>;

            #[inline(always)]
            fn get(self) -> usize {
                $level
            }

            #[inline(always)]
            fn below(self) -> At<$below, USUAL> {
                At
            }
        }
    )+};
}

levels!(0 above 0, 1 above 0, 2 above 1);

/// Whether moves that know their size wait in a queue. The usual widths with three tiers start at
/// about the size where that pays. Going by the depth gives each set of widths one kind of moves.
#[inline(always)]
pub(super) const fn queues_at_depth(depth: usize) -> bool {
    cfg!(tiered_vec_prefetches) && depth == 3
}

impl<S: Storage, M: Moves> Slider<S, M> {
    /// Whether [`PlaceMap::slide`] can pick these moves for rotated offsets of a depth up to 3.
    const fn has_code_for(depth: usize) -> bool {
        S::Tables::ROTATES
            && depth <= Dims::<S>::MAX_DEPTH
            && (!M::KNOWS_SIZE || M::WAITS == queues_at_depth(depth))
    }

    /// Slides through the root, after copying the bits in the gap to `removed`.
    ///
    /// # Safety
    /// The conditions of a slide must hold for the root, which must not be flat. If the moves know
    /// their size, the map must have a shortcut for the usual widths, and `queues_at_depth` have
    /// picked the moves. `removed` must have the room and the alignment of an element, and be no slot.
    #[inline(always)]
    pub(super) unsafe fn slide_one(
        &mut self,
        slide: Slide,
        removed: Option<NonNull<u8>>,
    ) -> NonNull<u8> {
        let (Slide { gap, distance, toward }, root) = (slide, self.map.root());
        // SAFETY: each arm names the level of the root's children, and a constant one only with the
        // shortcut that `Level::USUAL` asks for. Moves that know their size come with usual widths,
        // whose depth is 1 to 3, and were picked for that depth, so one of the arms takes them.
        unsafe {
            macro_rules! from {
                ($top:expr) => {
                    self.through_root($top, gap, distance, toward, removed)
                };
            }
            match root.tiers {
                tiers if const { !S::Tables::ROTATES } => from!(tiers - 1),
                tiers if !M::KNOWS_SIZE && !self.map.shortcut.has(Shortcut::ROTATED) => {
                    from!(tiers - 1)
                }
                1 if const { Self::has_code_for(1) } => from!(At::<0, 1>),
                2 if const { Self::has_code_for(2) } => from!(At::<1, 2>),
                3 if const { M::KNOWS_SIZE && Self::has_code_for(3) }
                    && self.map.is_usual::<4>() =>
                {
                    from!(At::<2, 4>)
                }
                3 if const { Self::has_code_for(3) } => from!(At::<2, 3>),
                tiers if const { !M::KNOWS_SIZE } => from!(tiers - 1),
                _ => unreachable_unchecked(),
            }
        }
    }

    /// Copies the bits in the gap to `removed`, and slides among the root's children.
    ///
    /// # Safety
    /// The conditions of a slide must hold for the root. `top` must be the level of its children,
    /// and `removed` as `slide_one` asks.
    #[cfg_attr(tiered_vec_inlines, inline(never))]
    unsafe fn through_root<L: Level>(
        &mut self,
        top: L,
        gap: usize,
        distance: usize,
        toward: End,
        removed: Option<NonNull<u8>>,
    ) -> NonNull<u8> {
        let (root, tier) = (self.map.root(), self.dims::<L>().tier(top.get()));
        // SAFETY: the gap lies in that child of the root, and is backed.
        unsafe {
            if let Some(removed) = removed {
                let slot = self.slot(root.node, top, tier.node(gap), tier.within(gap));
                self.moves.one(slot, removed);
            }
            self.among_children(root, top, Slide { gap, distance, toward })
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
    #[cfg_attr(tiered_vec_inlines, inline(always))]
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
            let mut hole = if FAVOURS_SPEED && tier.is_top() && in_first == last {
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
    #[cfg_attr(tiered_vec_inlines, inline(always))]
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
        // SAFETY: the child exists, and its door is backed, so as a separate leaf it is attached.
        unsafe {
            let slot = self.slot(parent, level, number, door);
            let node = self.map.tables.child(&dims, parent, tier, number);
            self.map.tables.turn(&dims, tier, node, toward.step(1, tier.places()));
            slot
        }
    }

    /// The slot of a place in a child, before that child's offset.
    ///
    /// # Safety
    /// `parent` must have a child with this number at `level`, in which `place` must be backed.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn slot<L: Level>(
        &self,
        parent: Node<S>,
        level: L,
        number: usize,
        place: usize,
    ) -> NonNull<u8> {
        let (dims, size) = (self.dims::<L>(), self.moves.size());
        let (tier, tiers) = (dims.tier(level.get()), level.get() + 1);
        // SAFETY: the place is backed, and a constant level comes with the shortcut `ROTATED`. The
        // ring given to `walk` is that one child with its parent's handle, which a walk accepts.
        unsafe {
            if const { L::USUAL.is_some() } {
                let map = PlaceMap::<S> { dims, ..self.map };
                let (slots, number) = map.descend(tiers, Word::within(tier, number, place));
                return slots.add(number * size);
            }
            let child =
                Ring { node: parent, tiers, base: number * tier.places(), places: tier.places() };
            self.map.walk(child, place, size).slot
        }
    }

    #[inline(always)]
    fn dims<L: Level>(&self) -> Dims<S> {
        match L::USUAL {
            Some(usual) if M::KNOWS_SIZE => self.map.assume_usual(usual, self.moves.size()).dims,
            Some(usual) => self.map.dims.assume_depth(usual_depth(usual)),
            None => self.map.dims,
        }
    }
}
