//! What a storage chooses: its geometry, its tables, its root and its memory.
//!
//! The default storage has the root `Tree`, in the folder `tree`, and the memory `InBlock`, in `block`.
//! A row has no root and is always one block, so each implementation says what it does with one.

use core::alloc::Layout;
use core::ops::Range;
use core::ptr::NonNull;

use super::footprint::Footprint;
use super::place_map::{Located, PlaceMap, Ring};
use super::search::Pick;
use super::{Dims, Fit, Node, Resizer, Slots};
use crate::allocation::Allocator;
use crate::error::TryReserveError;
use crate::geometry::{End, Stretch, Tiering};
use crate::halving::Verdict;
use crate::moves::Class;
use crate::tables::Tables;

/// None of these types mentions the element or the allocator, which keeps vectors covariant.
///
/// Unsafe code trusts the safe methods of these types too, so only this crate may implement the trait. The
/// memory `InBlock` requires the root `Tree`, and tables that need no alignment and hold no address.
pub(crate) trait RawStorage: Sized + Send + Sync + 'static {
    type Geometry: Tiering;
    type Tables: Tables<Self::Geometry>;
    /// How places lead to slots, and how a gap gets to its index.
    type Root: Lookups<Self> + Searches<Self> + Edits<Self> + Transfers<Self>;
    /// Where the slots come from.
    type Memory: Memory<Self>;
}

/// From an index or a place to its slot.
pub(crate) trait Lookups<S: RawStorage> {
    /// What the fast paths may assume about a map that is not flat: a set of the root's own facts.
    fn facts(map: &PlaceMap<S>, size: usize) -> u8;

    /// The slot of an index.
    ///
    /// # Safety
    /// `index` must be backed. `map` and `head` must be the fields of `slots`, or copies of them.
    unsafe fn slot(
        slots: &Slots<S>,
        map: &PlaceMap<S>,
        head: usize,
        index: usize,
        size: usize,
    ) -> NonNull<u8>;

    /// The slot of a place in `ring`, and how far its run extends.
    ///
    /// # Safety
    /// `ring` must be the map's root or, for a `Tree`, any node with full children. `place` must be inside
    /// it and backed, and the elements have a size.
    unsafe fn locate(map: &PlaceMap<S>, ring: Ring<Node<S>>, place: usize, size: usize) -> Located;
}

/// Binary search.
pub(crate) trait Searches<S: RawStorage> {
    /// Picks the last index whose slot `is_beyond` rejects, or else the first. Whatever that says, it
    /// is shown only the slots of `indexes`. `precedes_edit` says that an edit at the pick is to follow.
    ///
    /// # Safety
    /// `indexes` must be backed and not empty, and `T` be the elements' type.
    unsafe fn search<T, V: Verdict>(
        slots: &Slots<S>,
        indexes: Range<usize>,
        precedes_edit: bool,
        is_beyond: impl FnMut(NonNull<T>) -> V,
    ) -> Pick<T>;
}

/// Adding and removing slots. Each function requires that the elements have a size, and that no
/// reference to one is live.
pub(crate) trait Edits<S: RawStorage> {
    /// Adds an empty slot at `index`, and returns it.
    ///
    /// # Safety
    /// `index` must be at most the length, and `spare()` not zero.
    unsafe fn open_one<C: Class>(slots: &mut Slots<S>, index: usize, size: usize) -> NonNull<u8>;

    /// Removes the slot at `index`, after copying its bits to `removed`.
    ///
    /// # Safety
    /// `index` must be below the length, and its slot be used no more. `removed` must have the room
    /// and the alignment of an element, and be no slot.
    unsafe fn close_one<C: Class>(
        slots: &mut Slots<S>,
        index: usize,
        removed: Option<NonNull<u8>>,
        size: usize,
    );

    /// Up to this width, a gap among tiers opens and closes faster by single edits than all at once.
    fn most_single_edits(slots: &Slots<S>) -> usize;

    /// Adds `width` empty slots at `index`.
    ///
    /// # Safety
    /// `index` must be at most the length, and `width` from 1 to `spare()`.
    unsafe fn open(slots: &mut Slots<S>, index: usize, width: usize, size: usize);

    /// Removes the `width` slots at `index`.
    ///
    /// # Safety
    /// They must be some, have an element on each side, and be used no more.
    unsafe fn close(slots: &mut Slots<S>, index: usize, width: usize, size: usize);

    /// Slides the `width` slots at index `from` to index `to`, past the elements between.
    ///
    /// # Safety
    /// Those slots must be empty and not none, and lie within the length at both indexes.
    unsafe fn slide(slots: &mut Slots<S>, from: usize, to: usize, width: usize, size: usize);
}

/// Moving elements to another vector.
pub(crate) trait Transfers<S: RawStorage> {
    /// How the elements are to get there.
    type Passage;

    /// Picks the passage for `count` elements of `giver`, and makes room for it. `room` is how many more
    /// elements `taker` is then to have room for than now, `count` or more.
    fn make_room<A: Allocator>(
        taker: &mut Resizer<'_, A, S>,
        giver: &Resizer<'_, A, S>,
        count: usize,
        room: usize,
        fit: Fit,
        is_one_heap: bool,
    ) -> Result<Self::Passage, TryReserveError>;

    /// Moves the `count` elements at the end `from` of `giver` to the opposite end of `taker`. It makes no
    /// request to the allocator.
    ///
    /// # Safety
    /// `make_room` must have returned `passage` for them, and been told the truth about the heap. They
    /// must have the taker's element type, and be some of the giver's elements, or all unless the taker
    /// is empty. Since then the taker must not have changed, and the giver at most have shrunk.
    unsafe fn take<A: Allocator>(
        taker: &mut Resizer<'_, A, S>,
        giver: &mut Resizer<'_, A, S>,
        from: End,
        count: usize,
        passage: Self::Passage,
    );
}

/// Where the slots come from. Each provided function is right for one block, in which every place is
/// always backed. Memory that backs places only as they come into use overrides them all.
pub(crate) trait Memory<S: RawStorage> {
    /// Whether the slots are in the block even when they are no row.
    const IS_ONE_BLOCK: bool;

    /// The footprint of `dims`, which has nodes, for elements that have a size. `None` on overflow.
    fn footprint(dims: &Dims<S>, element: Layout) -> Option<Footprint>;

    /// Moves to `dims`, with a capacity of at least `room`. On failure the sequence is as it was.
    ///
    /// # Safety
    /// `alloc` must be the allocator of the slots, and `len() <= room <= dims.reach()`. `new` must be the
    /// footprint of `dims`, of some bytes.
    unsafe fn rebuild(
        slots: &mut Slots<S>,
        dims: &Dims<S>,
        new: Footprint,
        room: usize,
        element: Layout,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError>;

    /// Moves the elements into one run, or returns `None` if it cannot.
    ///
    /// # Safety
    /// The elements must have a size.
    unsafe fn join_runs(slots: &mut Slots<S>, size: usize) -> Option<super::RawRun>;

    /// Asserts the invariants of slots that have tables.
    #[cfg(feature = "__internals")]
    fn check(slots: &Slots<S>, size: usize);

    /// The capacity, for elements that have a size.
    #[inline]
    fn capacity(slots: &Slots<S>) -> usize {
        slots.root_places()
    }

    /// The capacity that a rebuild to `dims` with this `room` leaves.
    #[inline]
    fn capacity_after(dims: &Dims<S>, _room: usize) -> usize {
        dims.reach()
    }

    /// The bytes that are held besides the block.
    #[inline]
    fn other_bytes(_slots: &Slots<S>) -> usize {
        0
    }

    /// Whether an index beyond the length, and within the root, is backed. This is for debug assertions.
    fn is_backed(_slots: &Slots<S>, _index: usize) -> bool {
        true
    }

    /// Brings the memory's records up to date. Whatever turns a node calls this first.
    #[inline]
    fn settle(_slots: &mut Slots<S>) {}

    /// Backs some places of a `Tree`.
    ///
    /// # Safety
    /// The root must be a `Tree`, and the slots settled and not flat. The places must be vacant, and at most `spare()`. An edit must follow
    /// that makes their slots the elements', and then calls `set_places`.
    #[inline]
    unsafe fn claim(_slots: &mut Slots<S>, _places: Stretch) {}

    /// Gives up the slots of some places of a `Tree`.
    ///
    /// # Safety
    /// The root must be a `Tree`, and not flat. An edit of settled slots must just have vacated them,
    /// and must call `set_places` next.
    #[inline]
    unsafe fn release(_slots: &mut Slots<S>, _places: Stretch) {}

    /// Makes `places` those of the indexes.
    ///
    /// # Safety
    /// They must be a stretch of the root. Unless the slots are in the block, exactly they must be claimed.
    #[inline]
    unsafe fn set_places(slots: &mut Slots<S>, places: Stretch) {
        (slots.head, slots.len) = (places.start, places.len);
    }

    /// Adds `width` empty slots at one end.
    ///
    /// # Safety
    /// The elements must have a size. The new length must be at most the root's size, and at most a
    /// leaf's size above the capacity.
    #[inline]
    unsafe fn open_end(slots: &mut Slots<S>, end: End, width: usize, _size: usize) {
        let longer = slots.element_places().longer(end, width, slots.root_places());
        // SAFETY: the places fit the root, and are in the block.
        unsafe { Self::set_places(slots, longer) }
    }

    /// Backs and locates an index at an end, or returns `None` if the slots are in the block.
    ///
    /// # Safety
    /// With `beyond` 0, `index` must be that of the element at `end`. With 1, it must be the one just
    /// outside that end, and `spare()` must not be zero.
    #[inline]
    unsafe fn locate_at_end(
        _slots: &mut Slots<S>,
        _end: End,
        _index: usize,
        _beyond: usize,
        _size: usize,
    ) -> Option<Located> {
        None
    }

    /// Raises the capacity to `room` without a rebuild, or returns `false` if that takes one.
    #[inline]
    fn extend<A: Allocator>(
        _vector: &mut Resizer<'_, A, S>,
        _room: usize,
    ) -> Result<bool, TryReserveError> {
        Ok(false)
    }

    /// How much of the length that an iterator's hint promises a rebuild is to be for.
    #[inline]
    fn believed<A: Allocator>(_vector: &Resizer<'_, A, S>, hinted: usize) -> usize {
        hinted
    }

    /// Whether a removal has left anything for `free_unused` to free.
    #[inline]
    fn has_unused(_slots: &Slots<S>) -> bool {
        false
    }

    /// Notes from what length `has_unused` holds, now that the memory or the reservation has changed.
    #[inline]
    fn note_unused<A: Allocator>(_vector: &mut Resizer<'_, A, S>) {}

    /// Frees what can go without a rebuild, beyond what `room` and the rules need. With `keeps_slack` it
    /// keeps a little more, so that an insertion and a removal in turn need no allocator.
    #[inline]
    fn free_unused<A: Allocator>(
        _vector: &mut Resizer<'_, A, S>,
        _room: usize,
        _keeps_slack: bool,
    ) {
    }

    /// Frees all that is held besides the block.
    ///
    /// # Safety
    /// `alloc` must be the allocator of the slots, none of which is used again.
    #[inline]
    unsafe fn free_others(_slots: &mut Slots<S>, _alloc: &impl Allocator) {}
}
