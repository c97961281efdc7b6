//! The memory in which each leaf is an allocation of its own. A row is still one block.
//!
//! ```text
//! the block:  | pool | tables | under a tree, a count for each leaf |
//! ```
//!
//! | word | meaning |
//! |---|---|
//! | attached, spare | A leaf is attached while the tables have its address, and else waits in the pool as a spare. |
//! | backed | The places in attached leaves are backed. Under an elastic root, only the claimed ones are. |
//! | claimed | The stretch of the root for which leaves are attached. Pushes and pops let it lag behind the elements, as long as every element lies in an attached leaf. |
//! | settled | The claimed places are exactly the elements', and no run at an end is cached. Whatever turns a node or detaches a leaf settles first. |
//!
//! Such slots are flat only while they have no tables. Otherwise they own at least `dims.leaves_for(len)`
//! leaves. That lapses inside `rotate`, `rebuild_by_transfer` and `take_leaves`, each of which shows by itself
//! that it has its leaves.
//!
//! Read `pool`, `supply`, `ends` and `rebuild`, and then `counts` for a tree. `probe` only keeps hopeless requests short.

mod counts;
mod ends;
mod pool;
mod probe;
mod rebuild;
mod supply;

use core::alloc::Layout;
use core::ptr::NonNull;

pub(crate) use pool::behind_pool;

use self::pool::{EndRun, LeafPool};
use super::block::InBlock;
use super::footprint::Footprint;
use super::place_map::Located;
use super::storage::Memory;
use super::{Dims, RawRun, RawStorage, Resizer, Slots};
use crate::allocation::Allocator;
use crate::error::TryReserveError;
use crate::geometry::{End, Stretch, Tiering};
use crate::tables::Tables;

/// For a hint, the tables are made for at most this many times the length.
const MOST_HINTED_GROWTH: usize = 16;

/// A storage whose leaves are separate.
pub(crate) trait Separate:
    RawStorage<
        Memory = InLeaves,
        Root: Claims<Self>,
        Tables: LeafTables<<Self as RawStorage>::Geometry>,
    >
{
}

/// Tables that hold the leaves' addresses, which `own_slots` returns. They lie [`behind_pool`], and need no
/// more alignment than a pointer. The requirements of [`Tables`] apply.
pub(crate) trait LeafTables<G: Tiering>: Tables<G> {
    /// Bytes that the tables use in front of each leaf.
    const LEAF_HEADER: usize = 0;

    /// The first slot of a leaf.
    ///
    /// # Safety
    /// See the trait. The leaf must be attached.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn first_slot(&self, leaf: Self::Node) -> NonNull<u8> {
        // SAFETY: the leaf is attached, and these tables hold its address.
        unsafe { self.own_slots(leaf).unwrap_unchecked() }
    }

    /// Gives a leaf its slots. Its offset may be reset.
    ///
    /// # Safety
    /// See the trait. The `LEAF_HEADER` bytes before `slots` must be writable through it.
    unsafe fn attach(&self, leaf: Self::Node, slots: NonNull<u8>);
}

/// How a root keeps track of its claimed places. But for `rebuild`, each function requires that the
/// slots are not flat.
pub(crate) trait Claims<S: RawStorage> {
    /// Whether the block ends with a `u32` for each leaf.
    const HAS_COUNTS: bool;

    /// Whether an index is backed.
    ///
    /// # Safety
    /// It must be below the root's size.
    unsafe fn is_backed(slots: &Slots<S>, index: usize) -> bool;

    /// Makes the claimed places exactly those of the indexes.
    ///
    /// # Safety
    /// No run at an end may be cached, and no slot beyond the length be in use.
    unsafe fn settle(slots: &mut Slots<S>);

    /// Adds `width` empty slots at `end`.
    ///
    /// # Safety
    /// The slots must be settled. The new length must fit the root, and be at most a leaf's size above one
    /// that the reach and the leaves owned are enough for.
    unsafe fn open_end(slots: &mut Slots<S>, end: End, width: usize, size: usize);

    /// Sees that `beyond` more places at `end` are claimed, and leaves the length alone. Returns those
    /// places together with the elements', and then all claimed places.
    ///
    /// # Safety
    /// `beyond` must be at most `spare()`, and not zero unless there is an element. The caller must then
    /// bring the pool's `claimed` up to date.
    unsafe fn claim_end(
        slots: &mut Slots<S>,
        end: End,
        beyond: usize,
        size: usize,
    ) -> (Stretch, Stretch);

    /// Moves to `dims`, with leaves for `room` elements.
    ///
    /// # Safety
    /// The conditions of [`Memory::rebuild`] must hold.
    unsafe fn rebuild(
        slots: &mut Slots<S>,
        dims: &Dims<S>,
        new: Footprint,
        room: usize,
        element: Layout,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError>;

    /// Asserts the root's invariants, and returns how many leaves are attached.
    #[cfg(feature = "__internals")]
    fn check(slots: &Slots<S>) -> usize;
}

/// Separate leaves.
pub(crate) struct InLeaves;

impl<S: Separate> Memory<S> for InLeaves {
    const IS_ONE_BLOCK: bool = false;

    #[inline(never)]
    fn footprint(dims: &Dims<S>, _: Layout) -> Option<Footprint> {
        let (layout, tables_start) =
            Layout::new::<LeafPool>().extend(S::Tables::layout(dims).ok()?).ok()?;
        debug_assert_eq!(tables_start, size_of::<LeafPool>());
        let counts = Layout::array::<u32>(Slots::<S>::counts(dims)).ok()?;
        Some(Footprint { layout: layout.extend(counts).ok()?.0, tables_start })
    }

    #[inline]
    unsafe fn rebuild(
        slots: &mut Slots<S>,
        dims: &Dims<S>,
        new: Footprint,
        room: usize,
        element: Layout,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        // SAFETY: both ask for what this function does, and the first has a row before and after.
        unsafe {
            if slots.map.is_flat() && !dims.has_nodes() {
                return InBlock::rebuild(slots, dims, new, room, element, alloc);
            }
            slots.probe(dims, room, element, alloc)?;
            S::Root::rebuild(slots, dims, new, room, element, alloc)
        }
    }

    unsafe fn join_runs(slots: &mut Slots<S>, size: usize) -> Option<RawRun> {
        let mut rest = 0..slots.len;
        // SAFETY: the elements have a size, and the indexes below the length are backed.
        unsafe {
            match slots.map.is_flat() {
                true => Some(slots.join_runs_in_row(size)),
                false => slots.next_run(&mut rest, size).filter(|_| rest.is_empty()),
            }
        }
    }

    #[cfg(feature = "__internals")]
    fn check(slots: &Slots<S>, size: usize) {
        slots.check_pool(size);
    }

    #[inline]
    fn capacity(slots: &Slots<S>) -> usize {
        slots.pool().map_or(slots.root_places(), |pool| pool.capacity)
    }

    fn capacity_after(dims: &Dims<S>, room: usize) -> usize {
        if dims.has_nodes() { dims.capacity_of(dims.leaves_for(room)) } else { dims.places() }
    }

    fn other_bytes(slots: &Slots<S>) -> usize {
        slots.pool().map_or(0, LeafPool::bytes)
    }

    fn is_backed(slots: &Slots<S>, index: usize) -> bool {
        // SAFETY: both conditions are tested here.
        slots.map.is_flat()
            || index < slots.root_places() && unsafe { S::Root::is_backed(slots, index) }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn settle(slots: &mut Slots<S>) {
        let elements = slots.element_places();
        let Some(pool) = slots.pool_mut() else { return };
        pool.end_runs = [EndRun::NONE; 2];
        if pool.claimed != elements {
            // SAFETY: the slots are not flat, and the runs have just been forgotten. By the contract of
            // `set_len`, no slot beyond the length is in use.
            unsafe { S::Root::settle(slots) }
        }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn claim(slots: &mut Slots<S>, places: Stretch) {
        // SAFETY: the root is a tree. Vacant places of settled slots are not claimed, and within the
        // capacity fact 4 promises their leaves.
        unsafe { slots.claim(places) }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn release(slots: &mut Slots<S>, places: Stretch) {
        // SAFETY: the root is a tree, and the places were the elements' when the slots were settled.
        unsafe { slots.release(places) }
    }

    #[inline]
    unsafe fn set_places(slots: &mut Slots<S>, places: Stretch) {
        (slots.head, slots.len) = (places.start, places.len);
        if let Some(pool) = slots.pool_mut() {
            pool.claimed = places;
        }
    }

    #[inline]
    unsafe fn open_end(slots: &mut Slots<S>, end: End, width: usize, size: usize) {
        <Self as Memory<S>>::settle(slots);
        // SAFETY: the slots are settled, and by facts 4 and 5 there are leaves for the new places.
        unsafe {
            match slots.map.is_flat() {
                true => InBlock::open_end(slots, end, width, size),
                false => S::Root::open_end(slots, end, width, size),
            }
        }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn locate_at_end(
        slots: &mut Slots<S>,
        end: End,
        index: usize,
        beyond: usize,
        size: usize,
    ) -> Option<Located> {
        // SAFETY: the same contract.
        unsafe { slots.locate_in_end_run(end, index, beyond, size) }
    }

    #[inline]
    fn extend<A: Allocator>(
        vector: &mut Resizer<'_, A, S>,
        room: usize,
    ) -> Result<bool, TryReserveError> {
        let (slots, alloc) = (&mut vector.raw.slots, &vector.raw.alloc);
        if room > slots.reach() {
            return Ok(false);
        }
        slots.probe(slots.dims(), room, *vector.element, alloc)?;
        // SAFETY: the allocator is that of the slots.
        unsafe { slots.add_leaves(room, alloc)? };
        Self::note_unused(vector);
        Ok(true)
    }

    fn believed<A: Allocator>(vector: &Resizer<'_, A, S>, hinted: usize) -> usize {
        if vector.raw.slots.dims().stays_a_row(hinted, vector.element.size()) {
            return hinted;
        }
        hinted.min(vector.len().max(vector.first_capacity()).saturating_mul(MOST_HINTED_GROWTH))
    }

    #[inline]
    fn has_unused(slots: &Slots<S>) -> bool {
        slots.pool().is_some_and(|pool| slots.len < pool.has_unused_below)
    }

    #[inline]
    fn note_unused<A: Allocator>(vector: &mut Resizer<'_, A, S>) {
        let (dims, reserved) = (*vector.raw.slots.dims(), vector.raw.rules.reserved);
        if let Some(pool) = vector.raw.slots.pool_mut() {
            let with_one_fewer = dims.capacity_of(pool.owned().saturating_sub(1));
            let frees_one = with_one_fewer.saturating_sub(dims.tier(0).places());
            pool.has_unused_below = if reserved.max(1) <= frees_one { frees_one + 1 } else { 0 };
        }
    }

    #[inline]
    fn free_unused<A: Allocator>(vector: &mut Resizer<'_, A, S>, room: usize, keeps_slack: bool) {
        let room = vector.kept(room);
        // SAFETY: the allocator is that of the slots, and what is kept covers the length.
        unsafe { vector.raw.slots.free_leaves(room, keeps_slack.into(), &vector.raw.alloc) };
        Self::note_unused(vector);
    }

    #[inline]
    unsafe fn free_others(slots: &mut Slots<S>, alloc: &impl Allocator) {
        if !slots.map.is_flat() {
            slots.len = 0;
            // SAFETY: the allocator is the right one, and a room of 0 covers the length now.
            unsafe { slots.free_leaves(0, 0, alloc) }
        }
    }
}
