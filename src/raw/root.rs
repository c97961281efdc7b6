//! The seam: the only file that chooses among the three layouts.
//!
//! Each function here tests whether the slots are flat, and if they are not, turns to the root that
//! the storage has. That second test is a constant, so a program gets only its own root's code. The
//! layouts' functions end in `_in_row`, `_in_tree` and `_in_children`.
//!
//! Other files may ask whether the leaves are separate. That says who owns the memory, and not how
//! the elements lie in it.

use core::alloc::Layout;
use core::any::TypeId;
use core::ops::Range;
use core::ptr::{self, NonNull};

use super::footprint::Footprint;
use super::search::Pick;
use super::shortcut::Shortcut;
use super::slide::{Shift, Width, with_nearer_end};
use super::translate::{Located, PlaceMap, Ring};
use super::{Dims, Node, RawRun, Slots};
use crate::allocation::Allocator;
use crate::error::TryReserveError;
use crate::geometry::{End, Stretch};
use crate::halving::is_cached;
use crate::moves::Class;
use crate::storage::pool::MaybePool;
use crate::storage::tables::Tables;
use crate::storage::{Elastic, Storage};
use crate::tuning::{FAVOURS_SPEED, IS_CACHELESS, ROTATES_OFFSETS};

/// The address of a value that is generic over `S`, as that of its twin for `Elastic`. The elastic
/// layout's code is written for that one storage, so no other can call it by mistake.
#[inline(always)]
fn as_elastic<Generic: 'static, Twin: 'static>(value: *const Generic) -> *mut Twin {
    // This is decided at compile time.
    assert!(TypeId::of::<Generic>() == TypeId::of::<Twin>());
    value.cast_mut().cast()
}

impl<S: Storage> PlaceMap<S> {
    #[inline(always)]
    pub(super) fn elastic(&self) -> &PlaceMap<Elastic> {
        // SAFETY: `as_elastic` asserts that the two types are one.
        unsafe { &*as_elastic(self) }
    }

    /// The slot of a place in `ring`, and how far its run extends.
    ///
    /// # Safety
    /// `ring` must be a node of this map, and `place` inside it and backed.
    #[inline(always)]
    pub(super) unsafe fn locate(&self, ring: Ring<Node<S>>, place: usize, size: usize) -> Located {
        // SAFETY: the place is backed. Of an elastic map's nodes only the root has two tiers below
        // it, and every other node can be walked.
        unsafe {
            if const { S::Tables::IS_ELASTIC } && ring.tiers == 2 {
                self.elastic().locate_in_children(place, size)
            } else {
                self.walk(ring, place, size)
            }
        }
    }

    /// What the fast paths may assume about this map.
    pub(super) fn best_shortcut(&self, size: usize) -> Shortcut {
        if self.is_flat() {
            Shortcut::NONE
        } else if const { S::Tables::IS_ELASTIC } {
            self.elastic().shortcut_in_children(size)
        } else {
            self.shortcut_in_tree(size)
        }
    }
}

/// Reading.
impl<S: Storage> Slots<S> {
    #[inline(always)]
    pub(super) fn elastic(&self) -> &Slots<Elastic> {
        // SAFETY: `as_elastic` asserts that the two types are one.
        unsafe { &*as_elastic(self) }
    }

    #[inline(always)]
    fn elastic_mut(&mut self) -> &mut Slots<Elastic> {
        // SAFETY: `as_elastic` asserts that the two types are one. The address
        // comes from an exclusive borrow.
        unsafe { &mut *as_elastic(ptr::from_mut(self)) }
    }

    /// Whether an index has a slot. This is slow, and only for debug assertions.
    pub(super) fn is_backed(&self, index: usize, size: usize) -> bool {
        if size == 0 || index < self.len {
            true
        } else if !self.has_separate_leaves() || index >= self.root_places() {
            index < self.root_places()
        } else if const { S::Tables::IS_ELASTIC } {
            self.elastic().is_backed_in_children(index)
        } else {
            // SAFETY: the index has just been found below the root's size.
            unsafe { self.is_backed_in_tree(index) }
        }
    }

    /// The slot of an index, found with copies of two fields that the caller has read earlier.
    ///
    /// The widths of the largest vectors are tested even before the row, because the compiler is
    /// surest to take the first test out of a caller's loop.
    ///
    /// # Safety
    /// `map` and `head` must be copies of the fields, and `index` backed.
    #[cfg_attr(tiered_vec_inlines_single_calls, inline(always))]
    pub(super) unsafe fn slot_with(
        &self,
        map: &PlaceMap<S>,
        head: usize,
        index: usize,
        size: usize,
    ) -> NonNull<u8> {
        debug_assert!(self.is_backed(index, size));
        // SAFETY: the index is backed, and each layout's function is given a map in that layout.
        unsafe {
            // The first case is the paper's storages for comparison, which are measured as they are.
            if const { !S::Tables::IS_ELASTIC && !S::Tables::ROTATES && ROTATES_OFFSETS }
                || size == 0
            {
                self.locate(index, size).slot
            } else if const { !S::Tables::IS_ELASTIC && !ROTATES_OFFSETS } {
                match map.slot_among_leaves_in_tree(head + index, size) {
                    Some(slot) => slot,
                    None if map.is_flat() => map.slot_in_row(head, index, size),
                    None if const { FAVOURS_SPEED } => self.locate(index, size).slot,
                    None => self.walked_slot_in_tree(index, size),
                }
            } else if const { S::Tables::IS_ELASTIC } {
                match map.elastic().slot_in_usual_children(head + index, size) {
                    Some(slot) => slot,
                    None if map.is_flat() => map.slot_in_row(head, index, size),
                    None => map.elastic().slot_in_children(head + index, size),
                }
            } else {
                let (slots, number) = match map.number_in_largest_tree(head + index, size) {
                    Some(found) => found,
                    None if map.is_flat() => (map.block, map.place(head, index)),
                    None => self.number_in_tree(map, head, index, size),
                };
                slots.add(number * size)
            }
        }
    }

    /// Both runs of a range, if that takes no translation. Either may be empty.
    ///
    /// # Safety
    /// The range must be backed, and not end before it starts.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) unsafe fn flat_runs(
        &self,
        range: &Range<usize>,
        size: usize,
    ) -> Option<[RawRun; 2]> {
        if size == 0 {
            let first = self.map.block;
            return Some([range.end - range.start, 0].map(|len| RawRun { first, len }));
        }
        // SAFETY: the range is backed, and the slots have just been found flat.
        self.map.is_flat().then(|| unsafe { self.runs_in_row(range, size) })
    }

    /// Whether a copy of the runs should prefetch. The processor follows a row by itself.
    #[inline(always)]
    pub(super) fn outgrows_cache(&self, size: usize) -> bool {
        !self.map.is_flat() && crate::moves::scan::prefetch_pays(self.len * size)
    }

    /// Picks the last index whose slot `is_beyond` rejects, or else the first. Whatever that says, it
    /// is shown only the slots of `indexes`.
    ///
    /// # Safety
    /// `indexes` must be backed and not empty, and `T` be the elements' type.
    #[inline(always)]
    pub(crate) unsafe fn search<T>(
        &self,
        indexes: Range<usize>,
        is_beyond: impl FnMut(NonNull<T>) -> bool,
    ) -> Pick<T> {
        // SAFETY: the indexes are backed, and each layout's function is given slots in that layout.
        unsafe {
            if const { S::Tables::IS_ELASTIC } && !self.map.is_flat() {
                self.elastic().search_in_children(indexes, None, is_beyond)
            } else if !is_cached::<T>(indexes.end - indexes.start) {
                self.search_ahead(indexes, is_beyond)
            } else if const { S::Tables::IS_ELASTIC } || self.map.is_flat() {
                self.search_in_row(indexes, is_beyond)
            } else {
                self.search_in_tree(indexes, is_beyond)
            }
        }
    }

    /// As `search` of all elements, before an edit at the pick or just behind it.
    ///
    /// # Safety
    /// There must be an element, and `T` be its type.
    #[inline(always)]
    pub(crate) unsafe fn search_to_edit<T>(
        &mut self,
        is_beyond: impl FnMut(NonNull<T>) -> bool,
    ) -> Pick<T> {
        // SAFETY: the indexes below the length are backed, and there are some.
        unsafe {
            if const { FAVOURS_SPEED && S::Tables::IS_ELASTIC } && !self.map.is_flat() {
                self.elastic_mut().search_to_edit_in_children(is_beyond)
            } else {
                self.search(0..self.len, is_beyond)
            }
        }
    }
}

/// Editing. In each of these, no reference to an element may be live.
impl<S: Storage> Slots<S> {
    /// Whether single edits have code in which the element's size is a constant.
    pub(super) const HAS_SIZED_EDITS: bool =
        S::Tables::ROTATES || FAVOURS_SPEED && S::Tables::IS_ELASTIC;
    /// Whether a single edit at an end is a push or a pop. An elastic root relies on that.
    pub(super) const EDITS_ENDS_APART: bool = FAVOURS_SPEED || S::Tables::IS_ELASTIC;

    /// Whether `suits_sized_edits` is always true, so that no other single edits are compiled.
    pub(super) const ALWAYS_SUITS_SIZED_EDITS: bool =
        IS_CACHELESS && (S::Tables::IS_ELASTIC || Dims::<S>::MAX_DEPTH == 1);

    /// Whether the widths are those that the code for a constant size assumes.
    #[inline(always)]
    pub(super) fn suits_sized_edits(&self) -> bool {
        if IS_CACHELESS {
            return S::Tables::IS_ELASTIC || self.dims().depth() <= 1;
        }
        let usual =
            if S::Tables::IS_ELASTIC { Shortcut::USUAL_CHILDREN } else { Shortcut::ANY_USUAL };
        self.map.shortcut.has(usual) || self.dims().is_row()
    }

    /// Readies the slots for an edit that moves `distance` elements, and returns whether they are
    /// still flat. A flat tree takes its tiers into use for the first edit that moves any.
    ///
    /// # Safety
    /// The elements must have a size.
    #[inline(always)]
    unsafe fn prepare_edit(&mut self, distance: usize, size: usize) -> bool {
        if !self.map.is_flat() {
            return false;
        }
        // With separate leaves, only a row has slots that are flat.
        if const { S::Pool::EXISTS } || self.dims().is_row() || distance == 0 {
            return true;
        }
        // SAFETY: the slots are flat. They have tiers and elements of a size, and so tables.
        unsafe { self.start_walking_in_tree(size) };
        false
    }

    /// Adds `width` empty slots at `index`. For a width of `One`, returns that slot.
    ///
    /// # Safety
    /// `index` must be at most the length, and `width` from 1 to `spare()`. For `One`, if
    /// `EDITS_ENDS_APART`, the index must be neither 0 nor the length. If `C` has a size, the width
    /// must be `One`, and `suits_sized_edits` hold.
    #[inline(always)]
    pub(super) unsafe fn open<W: Width, C: Class>(
        &mut self,
        index: usize,
        width: W,
        size: usize,
    ) -> NonNull<u8> {
        // SAFETY: each layout asks for what this function does, and is given slots in that layout.
        unsafe {
            if const { S::Tables::IS_ELASTIC } && !self.map.is_flat() {
                if const { W::IS_ONE } {
                    return self.elastic_mut().open_one_in_children::<C>(index, size);
                }
                self.elastic_mut().open_in_children(index, width.get(), size);
                return NonNull::dangling();
            }
            if size == 0 {
                self.len += width.get();
                return self.map.block;
            }
            with_nearer_end::<C, _>(
                index,
                self.len - index,
                #[inline(always)]
                |end, distance| {
                    let after = self.element_places().longer(end, width.get(), self.root_places());
                    let outside = self.map.place(after.start, end.pick(0, self.len));
                    let shift = Shift { end, distance, outside, after };
                    let slot =
                        if const { S::Tables::IS_ELASTIC } || self.prepare_edit(distance, size) {
                            self.open_in_row::<W, C>(shift, width, size)
                        } else if const { IS_CACHELESS && C::SIZE.is_some() } {
                            self.open_one_in_tree::<C>(shift, size)
                        } else {
                            self.open_in_tree::<W, C>(shift, width, size)
                        };
                    self.set_element_places(after);
                    slot
                },
            )
        }
    }

    /// Removes the `width` slots at `index`. For a width of `One`, it first copies that slot's bits
    /// to `removed`.
    ///
    /// # Safety
    /// The slots must be some, lie within the length, and be used no more. If the elements have a
    /// size, there must be one on each side, unless the width is `One` and `EDITS_ENDS_APART` false.
    /// `removed` must have the room and the alignment of an element, and be no slot. If `C` has a
    /// size, the width must be `One`, and `suits_sized_edits` hold.
    #[inline(always)]
    pub(super) unsafe fn close<W: Width, C: Class>(
        &mut self,
        index: usize,
        width: W,
        removed: Option<NonNull<u8>>,
        size: usize,
    ) {
        // SAFETY: each layout asks for what this function does, and is given slots in that layout.
        unsafe {
            if const { S::Tables::IS_ELASTIC } && !self.map.is_flat() {
                return if const { W::IS_ONE } {
                    self.elastic_mut().close_one_in_children::<C>(index, removed, size)
                } else {
                    self.elastic_mut().close_in_children(index, width.get(), size)
                };
            }
            if size == 0 {
                self.len -= width.get();
                return;
            }
            with_nearer_end::<C, _>(
                index,
                self.len - width.get() - index,
                #[inline(always)]
                |end, distance| {
                    let after = self.element_places().shorter(end, width.get(), self.root_places());
                    let outside = self.map.place(self.head, end.pick(0, after.len));
                    let gap = self.map.place(self.head, index);
                    let shift = Shift { end, distance, outside, after };
                    if const { S::Tables::IS_ELASTIC } || self.prepare_edit(distance, size) {
                        self.close_in_row::<W, C>(gap, shift, width, removed, size);
                    } else if const { IS_CACHELESS && C::SIZE.is_some() } {
                        self.close_one_in_tree::<C>(gap, shift, removed, size);
                    } else {
                        self.close_in_tree::<W, C>(gap, shift, width, removed, size);
                    }
                    self.set_element_places(after);
                },
            );
        }
    }

    /// Slides the `width` slots at index `from` to index `to`, past the elements between.
    ///
    /// # Safety
    /// Those slots must be empty and not none, and lie within the length at both indexes.
    #[inline(never)]
    pub(crate) unsafe fn slide_gap(&mut self, from: usize, to: usize, width: usize, size: usize) {
        // SAFETY: the whole way lies within the length, and so is backed.
        unsafe {
            if size == 0 {
                return;
            }
            if self.prepare_edit(from.abs_diff(to), size) {
                self.slide_by_copying(from, to, width, size);
            } else if const { S::Tables::IS_ELASTIC } {
                self.elastic_mut().slide_in_children(from, to, width, size);
            } else {
                self.slide_in_tree(from, to, width, size);
            }
        }
    }
}

/// The ends, and the claims on separate leaves.
impl<S: Storage> Slots<S> {
    /// The slot of an index at an end or just outside it, if that takes no translation.
    ///
    /// # Safety
    /// `index` must be below the root's size.
    #[inline(always)]
    pub(super) unsafe fn flat_slot(&self, index: usize, size: usize) -> Option<NonNull<u8>> {
        // SAFETY: in a row, every index below the root's size is backed.
        (size != 0 && self.map.is_flat())
            .then(|| unsafe { self.map.slot_in_row(self.head, index, size) })
    }

    /// Whether `lengthen` finds its slot without a walk through the tiers.
    #[inline(always)]
    pub(crate) fn has_short_ends(&self) -> bool {
        self.map.is_flat() || self.has_separate_leaves()
    }

    /// Adds `width` empty slots at one end. Returns the index of the first.
    ///
    /// # Safety
    /// The elements must have a size. The new length must be at most the root's size. With separate
    /// leaves, it must also be at most a leaf's size above the capacity that those are enough for.
    #[inline]
    pub(super) unsafe fn open_end(&mut self, end: End, width: usize, size: usize) -> usize {
        self.settle();
        let index = end.pick(0, self.len);
        // SAFETY: the claims are settled, and by facts 4 and 5 there are leaves for the new places.
        // In one block, all places are backed and nothing is claimed.
        unsafe {
            if !self.has_separate_leaves() {
                self.set_element_places(self.element_places().longer(
                    end,
                    width,
                    self.root_places(),
                ));
            } else if const { S::Tables::IS_ELASTIC } {
                self.elastic_mut().open_end_in_children(end, width, size);
            } else {
                let longer = self.claim_end_in_tree(end, width);
                self.set_element_places(longer);
            }
        }
        index
    }

    /// Sees that `beyond` more places at `end` are claimed, and leaves the length alone. Returns those
    /// places together with the elements', and then all claimed places.
    ///
    /// # Safety
    /// The leaves must be separate. `beyond` must be at most `spare()`, and not zero unless there is
    /// an element. The caller must then bring `pool.claimed` up to date.
    #[inline(always)]
    pub(super) unsafe fn claim_end(
        &mut self,
        end: End,
        beyond: usize,
        size: usize,
    ) -> (Stretch, Stretch) {
        // SAFETY: there is room for the new places, and the tree's claims are settled first.
        unsafe {
            if const { S::Tables::IS_ELASTIC } {
                return self.elastic_mut().claim_end_in_children(end, beyond, size);
            }
            self.settle();
            let claimed = self.claim_end_in_tree(end, beyond);
            (claimed, claimed)
        }
    }

    /// Makes the claimed places exactly those of the indexes.
    ///
    /// # Safety
    /// The leaves must be separate, and the runs at the ends forgotten.
    #[inline(always)]
    pub(super) unsafe fn settle_claims(&mut self) {
        // SAFETY: by the contract of `set_len`, no slot beyond the length is in use.
        unsafe {
            if const { S::Tables::IS_ELASTIC } {
                self.elastic_mut().settle_in_children();
            } else {
                self.settle_in_tree();
            }
        }
    }
}

/// Changing the layout, and moving leaves between vectors.
impl<S: Storage> Slots<S> {
    /// Whether each separate leaf counts its claimed slots. An elastic child has that from its count.
    pub(super) const COUNTS_CLAIMS: bool = S::Pool::EXISTS && !S::Tables::IS_ELASTIC;

    /// Makes one block flat, and keeps each element's index.
    ///
    /// # Safety
    /// The leaves must not be separate.
    #[inline]
    unsafe fn flatten(&mut self, size: usize) {
        debug_assert!(!self.has_separate_leaves());
        if const { !S::Pool::EXISTS } && !self.map.is_flat() {
            // SAFETY: the slots are in the block, and its tiers are in use.
            unsafe { self.flatten_in_tree(size) }
        }
    }

    /// Makes one block flat, and moves the elements to where a block of `places` slots wants them: to
    /// its start if that is fewer slots than now, and else round its new end.
    ///
    /// # Safety
    /// The leaves must not be separate. The block must have `places` slots, if that is more.
    #[inline]
    pub(super) unsafe fn flatten_for(&mut self, places: usize, size: usize) {
        // SAFETY: the slots are in the block, and are flat before they are treated as a row.
        unsafe {
            self.flatten(size);
            match places < self.root_places() {
                true => self.move_to_start_in_row(size),
                false => self.unwrap_in_row(places, size),
            }
        }
    }

    /// Moves the elements into one run, or returns `None` if they are in several separate leaves.
    ///
    /// # Safety
    /// `size` must be the elements' size.
    #[inline]
    pub(crate) unsafe fn make_contiguous(&mut self, size: usize) -> Option<RawRun> {
        // SAFETY: the range is that of the elements, and those of no size take the first arm.
        unsafe {
            match self.flat_runs(&(0..self.len), size) {
                Some([run, RawRun { len: 0, .. }]) => Some(run),
                _ => self.join_runs(size),
            }
        }
    }

    /// The rest of `make_contiguous`, for elements that may lie in several runs.
    ///
    /// # Safety
    /// The elements must have a size.
    unsafe fn join_runs(&mut self, size: usize) -> Option<RawRun> {
        // SAFETY: indexes within the length are backed. One block is flat before it is treated as a
        // row.
        unsafe {
            if self.has_separate_leaves() {
                let mut rest = 0..self.len;
                return self.next_run(&mut rest, size).filter(|_| rest.is_empty());
            }
            self.flatten(size);
            Some(self.join_runs_in_row(size))
        }
    }

    /// Whether the slots are a plain row, and would be one at `capacity` too.
    #[inline(always)]
    pub(super) fn stays_a_row(&self, capacity: usize, size: usize) -> bool {
        FAVOURS_SPEED
            && size != 0
            && self.dims().is_row()
            && self.dims().stays_a_row(capacity, size)
    }

    /// The short form of a rebuild, for a row that gets more slots.
    ///
    /// # Safety
    /// `alloc` must be the allocator of these slots. `stays_a_row` must hold, and `capacity` be above
    /// the present one.
    #[inline(always)]
    pub(super) unsafe fn grow_row(
        &mut self,
        capacity: usize,
        element: Layout,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        // SAFETY: the slots are a plain row of elements with a size, and it is to be longer.
        unsafe { self.grow_in_row(capacity, element, alloc) }
    }

    /// Moves to `dims`, with leaves for `room` elements if they are separate.
    ///
    /// # Safety
    /// `alloc` must be the allocator of these slots, and `len() <= room <= dims.reach()`. `new` must
    /// be the footprint of `dims`, of some bytes.
    #[inline(always)]
    pub(super) unsafe fn rebuild_into(
        &mut self,
        dims: &Dims<S>,
        new: Footprint,
        room: usize,
        element: Layout,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        // SAFETY: each way asks for what this function does. The first has one block before and
        // after, and the second keeps the rings.
        unsafe {
            if const { !S::Pool::EXISTS } || !(self.has_separate_leaves() || dims.has_nodes()) {
                self.rebuild_block(dims, new, element, alloc)
            } else if const { S::Tables::IS_ELASTIC } && self.has_rings_for(dims) {
                let dims = &*as_elastic(dims);
                self.elastic_mut().rebuild_in_children(dims, new, room, element, alloc)
            } else {
                // An elastic root's partial leaves have no bound that is as small as the tree's.
                self.rebuild_by_transfer(dims, new, room, !S::Tables::IS_ELASTIC, element, alloc)
            }
        }
    }

    /// How many more elements' worth of spare leaves a vector needs to take the leaves of these
    /// slots, or `None` if their layout cannot hand leaves over.
    #[inline(always)]
    pub(super) fn room_for_a_seam(&self) -> Option<usize> {
        (const { S::Tables::IS_ELASTIC } && !self.map.is_flat())
            .then(|| self.elastic().seam_in_children())
    }

    /// Whether the leaves of these slots can pass as they are to slots with `dims`.
    #[inline(always)]
    pub(super) fn has_rings_for(&self, dims: &Dims<S>) -> bool {
        // SAFETY: `as_elastic` asserts that the two types are one.
        let theirs = || unsafe { &*as_elastic::<_, Dims<Elastic>>(dims) };
        self.room_for_a_seam().is_some() && self.elastic().dims().has_rings_of(theirs())
    }

    /// Moves the `count` elements at the end `from` of `other` to the opposite end of these slots, with
    /// their leaves. `other` is left with leaves for `room` elements, and these get all the rest.
    ///
    /// # Safety
    /// Both must have one allocator. `count` must be at most the length of `other`, and all of that
    /// unless these are empty. `room` must be from what `other` keeps to its reach. These must reach
    /// as far as their new length. They must have leaves for their old one, for as many more as `room`
    /// is above what `other` keeps, and for `room_for_a_seam`.
    ///
    /// # Panics
    /// Unless `other.has_rings_for` these slots.
    #[inline(always)]
    pub(super) unsafe fn take_leaves(
        &mut self,
        other: &mut Self,
        from: End,
        count: usize,
        room: usize,
        size: usize,
    ) {
        assert!(other.has_rings_for(self.dims()));
        // That implies this, but only a constant keeps the code out of other storages' programs.
        if const { S::Tables::IS_ELASTIC } {
            // SAFETY: the rings have just been checked, and the caller vouches for the rest.
            unsafe {
                self.elastic_mut().take_leaves_in_children(
                    other.elastic_mut(),
                    from,
                    count,
                    room,
                    size,
                )
            }
        }
    }
}
