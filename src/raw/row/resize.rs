//! Grows a row in place, and moves its elements to where another size wants them.

use core::alloc::Layout;

use crate::allocation::{self, Allocator};
use crate::error::TryReserveError::{self, CapacityOverflow};
use crate::moves::{Backend, rotate};
use crate::raw::footprint::array;
use crate::raw::{Dims, RawRun, RawStorage, Slots};

impl<S: RawStorage> Slots<S> {
    /// Gives a plain row more slots.
    ///
    /// # Safety
    /// `alloc` must be the allocator of these slots. They must be a plain row of fewer than
    /// `capacity`, and the elements have a size.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(in crate::raw) unsafe fn grow_row(
        &mut self,
        capacity: usize,
        element: Layout,
        alloc: &impl Allocator,
    ) -> Result<(), TryReserveError> {
        let new = array(element, capacity).ok_or(CapacityOverflow)?;
        // SAFETY: a row's allocation is its slots, so that is a valid layout, and its map is flat.
        unsafe {
            let old = Layout::from_size_align_unchecked(
                self.root_places() * element.size(),
                element.align(),
            );
            self.map.block = allocation::resize(self.map.block, old, new, alloc)?;
            self.unwrap_row(capacity, element.size());
        }
        self.map.dims = Dims::<S>::row(capacity);
        Ok(())
    }

    /// Moves the elements to where a block of `places` slots wants them: to its start if that is fewer
    /// slots than now, and else round its new end.
    ///
    /// # Safety
    /// The map must be flat. The block must have `places` slots, if that is more.
    #[inline]
    pub(in crate::raw) unsafe fn fit_row_to(&mut self, places: usize, size: usize) {
        // SAFETY: the map is flat, and in the second case the block has grown.
        unsafe {
            match places < self.root_places() {
                true => self.move_to_start(size),
                false => self.unwrap_row(places, size),
            }
        }
    }

    /// Rejoins the elements after the block has grown to `capacity`, by moving the shorter part.
    ///
    /// ```text
    /// e . a b c d . . .   ->   . . a b c d e . .
    /// b c d e . a . . .   ->   b c d e . . . . a
    /// ```
    ///
    /// # Safety
    /// The map must be flat, and the block have `capacity` slots, no fewer than `dims` says.
    #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
    unsafe fn unwrap_row(&mut self, capacity: usize, size: usize) {
        debug_assert!(self.map.is_flat());
        let (old_capacity, wrapped, block) = (self.root_places(), self.wrapped(), self.map.block);
        if wrapped == 0 {
            return;
        }
        let (unwrapped, added) = (self.len - wrapped, capacity - old_capacity);
        let (from, to, count) = if wrapped <= unwrapped.min(added) {
            (0, old_capacity, wrapped)
        } else {
            self.head += added;
            (self.head - added, self.head, unwrapped)
        };
        // SAFETY: in both cases the source ends within the old slots and the target within the new.
        unsafe { Backend::best().copy(block.add(from * size), block.add(to * size), count * size) }
    }

    /// Moves the elements into one run, unless they are one.
    ///
    /// # Safety
    /// The slots must be flat, and the elements have a size.
    pub(in crate::raw) unsafe fn join_runs_in_row(&mut self, size: usize) -> RawRun {
        // SAFETY: the slots are flat, and afterwards no element lies round the end of the block.
        unsafe {
            if self.wrapped() != 0 {
                self.move_to_start(size);
            }
            RawRun { first: self.map.block.add(self.head * size), len: self.len }
        }
    }

    /// Moves the elements to the start of the block, so that `head` is zero.
    ///
    /// ```text
    /// d e . . . a b c   ->   d e a b c . . .   ->   a b c d e . . .
    /// ```
    ///
    /// # Safety
    /// The map must be flat.
    unsafe fn move_to_start(&mut self, size: usize) {
        debug_assert!(self.map.is_flat());
        if self.head == 0 {
            return;
        }
        let (wrapped, block) = (self.wrapped(), self.map.block);
        // SAFETY: `len - wrapped` elements lie from `head` on, and `0..len` is in the block.
        unsafe {
            let (from, to) = (block.add(self.head * size), block.add(wrapped * size));
            Backend::best().copy(from, to, (self.len - wrapped) * size);
            rotate(block, wrapped * size, (self.len - wrapped) * size);
        }
        self.head = 0;
    }

    /// How many elements lie round the end of the root.
    #[inline]
    fn wrapped(&self) -> usize {
        (self.head + self.len).saturating_sub(self.root_places())
    }
}
