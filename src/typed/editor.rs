//! Reads and edits by index around one gap that stays open, for the cursor, the merges and a sort.
//! `cursor_gap.rs` moves the gap.

use core::num::NonZeroUsize;
use core::ops::Range;
use core::ptr::{self, NonNull};

use super::cached_run::CachedRun;
use super::owned::Holder;
use super::run_iter::RunIter;
use super::{Elements, GapMut};
use crate::allocation::Allocator;
use crate::error::TryReserveError;
use crate::geometry::End;
use crate::moves::Backend;
use crate::storage::Storage;

/// A whole vector, with a gap somewhere in it. Its indexes count elements only, and those of the
/// slots count the gap too.
///
/// The vector's own length is zero between calls, so leaking this only leaks elements.
pub(crate) struct Editor<'a, T, A: Allocator, S: Storage> {
    pub(super) gap: GapMut<'a, T, A, S>,
    /// The runs last used on the front side of the gap and on the back. Only `reshuffle` lets
    /// slots change, and it resets these.
    pub(super) runs: [CachedRun<T>; 2],
    /// The length when the gap last came from far away. What has been added since says how wide a
    /// gap will be of use.
    pub(super) len_on_arrival: usize,
}

/// An editor whose gap is not empty.
pub(crate) struct Opening<'e, 'a, T, A: Allocator, S: Storage>(&'e mut Editor<'a, T, A, S>);

impl<T, A: Allocator, S: Storage> Opening<'_, '_, T, A, S> {
    /// Fills the gap's slot at that edge.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn put(self, edge: End, value: T) {
        let gap = &mut self.0.gap;
        let index = match edge {
            End::Front => {
                gap.start += 1;
                gap.start - 1
            }
            End::Back => {
                gap.end -= 1;
                gap.end
            }
        };
        // SAFETY: the slot was in the gap, and is filled before anything can unwind.
        unsafe { ptr::write(self.0.locate(edge, index).0.as_ptr(), value) }
    }
}

impl<'a, T, A: Allocator, S: Storage> Editor<'a, T, A, S> {
    #[inline]
    pub(crate) fn new(owner: &'a mut Elements<T, A, S>) -> Self {
        let len_on_arrival = owner.len();
        // SAFETY: the range is empty, and lies within any length.
        let gap = unsafe { GapMut::over(owner, 0..0) };
        Self { gap, runs: [CachedRun::NONE; 2], len_on_arrival }
    }

    #[inline]
    pub(super) fn width(&self) -> usize {
        self.gap.width()
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.gap.total - self.width()
    }

    /// How many insertions need no allocation.
    #[inline]
    pub(crate) fn spare(&self) -> usize {
        self.gap.spare() + self.width()
    }

    /// On which side of the gap an element lies, and its slot's index.
    #[inline]
    fn find(&self, index: usize) -> Option<(End, usize)> {
        if index < self.gap.start() {
            return Some((End::Front, index));
        }
        (index < self.len()).then(|| (End::Back, index + self.width()))
    }

    /// The slot with this index, and how many slots its run has from there on. It asks the run that
    /// is cached for that side of the gap.
    ///
    /// # Safety
    /// `index` must be that of a slot below `total`.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) unsafe fn locate(&mut self, side: End, index: usize) -> (NonNull<T>, usize) {
        // SAFETY: such an index is backed, and `reshuffle` forgets the cached runs whenever a slot
        // may change.
        unsafe { self.runs[side as usize].locate(self.gap.slots(), index) }
    }

    #[inline]
    pub(crate) fn get(&self, index: usize) -> Option<&T> {
        // SAFETY: the slot holds an element, which is borrowed with the editor.
        Some(unsafe { self.gap.slots().slot(self.find(index)?.1, size_of::<T>()).cast().as_ref() })
    }

    #[inline]
    pub(crate) fn get_mut(&mut self, index: usize) -> Option<&mut T> {
        // SAFETY: the slot holds an element, which is borrowed exclusively with the editor.
        Some(unsafe { self.gap.slots().slot(self.find(index)?.1, size_of::<T>()).cast().as_mut() })
    }

    /// As `get_mut`, for an index that is likely to be next to the last one.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn neighbour(&mut self, index: usize) -> Option<&mut T> {
        // SAFETY: the slot holds an element, which is borrowed exclusively with the editor.
        Some(unsafe {
            match self.find(index)? {
                (End::Front, index) => self.locate(End::Front, index).0.as_mut(),
                (End::Back, index) => self.locate(End::Back, index).0.as_mut(),
            }
        })
    }

    /// Makes room for one element at `index`, which must be at most the length.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn open(
        &mut self,
        index: usize,
    ) -> Result<Opening<'_, 'a, T, A, S>, TryReserveError> {
        self.make_room(index, 1)?;
        Ok(Opening(self))
    }

    /// Inserts clones at `index`, which must be at most the length.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn insert_slice(&mut self, index: usize, items: &[T]) -> Result<(), TryReserveError>
    where
        T: Clone,
    {
        match items {
            [] => {}
            [item] => self.open(index)?.put(End::Front, item.clone()),
            _ => {
                self.make_room(index, items.len())?;
                self.gap.fill_cloned(items);
            }
        }
        Ok(())
    }

    /// Moves the first `count` elements of `source` to `index`, which must be at most the length.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn take_from(
        &mut self,
        index: usize,
        source: &mut Editor<'_, T, A, S>,
        count: NonZeroUsize,
    ) -> Result<(), TryReserveError> {
        assert!(count.get() <= source.len());
        self.make_room(index, count.get())?;
        // SAFETY: the range was just checked, and its elements are ours once their slots are in the
        // source's gap. Ours is as wide, each copy stays in one run of both, and nothing unwinds.
        unsafe {
            let (side, mut slots) = source.swallow(0..count.get());
            while !slots.is_empty() {
                let (from, in_source) = source.locate(side, slots.start);
                let (to, in_target) = self.locate(End::Front, self.gap.start());
                let count = slots.len().min(in_source).min(in_target);
                Backend::best().copy(from, to, count);
                slots.start += count;
                self.gap.start += count;
            }
        }
        Ok(())
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn remove(&mut self, index: usize) -> Option<T> {
        if index >= self.len() {
            return None;
        }
        // SAFETY: the index was just checked. The element is ours once its slot is in the gap.
        unsafe {
            let (side, slots) = self.swallow(index..index + 1);
            Some(ptr::read(self.locate(side, slots.start).0.as_ptr()))
        }
    }

    /// Drops the elements in `range`, in order.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) fn discard(&mut self, range: Range<usize>) {
        assert!(range.end <= self.len());
        if range.is_empty() {
            return;
        }
        // SAFETY: the range was just checked. The elements are ours once their slots are in the gap.
        unsafe {
            let (_, slots) = self.swallow(range);
            RunIter::<T>::new(self.gap.slots(), slots).drop_all(self.gap.slots());
        }
    }

    /// Widens the gap over some elements, which pass to the caller. Returns the side of the gap on
    /// which they lay, and the indexes of their slots.
    ///
    /// # Safety
    /// `range` must lie within the length, and not be empty.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn swallow(&mut self, range: Range<usize>) -> (End, Range<usize>) {
        let lies_before = range.end <= self.gap.start();
        // SAFETY: both ends of the range are at most the length.
        unsafe { self.bring_gap(if lies_before { range.end } else { range.start }) };
        let gap = &mut self.gap;
        // The length may have been higher meanwhile than it was at first.
        gap.trim_on_close();
        if lies_before {
            gap.start = range.start;
            return (End::Front, range);
        }
        let first = gap.end;
        gap.end += range.end - range.start;
        (End::Back, first..gap.end)
    }
}
