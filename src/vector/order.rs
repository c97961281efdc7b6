//! Reversing, rotating, and making one slice.

use core::mem;

use allocator_api2::alloc::Allocator;

use super::TieredVec;
use crate::raw::End;
use crate::storage::{OneBlock, Storage};

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    /// Reverses the order of the elements.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// v.reverse();
    /// assert_eq!(v, [3, 2, 1]);
    /// ```
    ///
    /// Takes O(n) time.
    pub fn reverse(&mut self) {
        let mut runs = self.slices_mut(..);
        let (mut front, mut back): (&mut [T], &mut [T]) = (&mut [], &mut []);
        loop {
            if front.is_empty() {
                let Some(run) = runs.next() else { return back.reverse() };
                front = run;
            }
            if back.is_empty() {
                let Some(run) = runs.next_back() else { return front.reverse() };
                back = run;
            }
            let count = front.len().min(back.len());
            let (first, last);
            (first, front) = front.split_at_mut(count);
            (back, last) = back.split_at_mut(back.len() - count);
            first.iter_mut().zip(last.iter_mut().rev()).for_each(|(a, b)| mem::swap(a, b));
        }
    }

    /// Moves the first `n` elements to the back. It never calls the allocator.
    ///
    /// # Panics
    /// If `n` is greater than the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// v.rotate_left(1);
    /// assert_eq!(v, [2, 3, 1]);
    /// ```
    ///
    /// Takes O(min(`n`, len - `n`)) time.
    #[track_caller]
    pub fn rotate_left(&mut self, n: usize) {
        self.rotate(End::Front, n);
    }

    /// Moves the last `n` elements to the front. It never calls the allocator.
    ///
    /// # Panics
    /// If `n` is greater than the length.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![1, 2, 3];
    /// v.rotate_right(1);
    /// assert_eq!(v, [3, 1, 2]);
    /// ```
    ///
    /// Takes O(min(`n`, len - `n`)) time.
    #[track_caller]
    pub fn rotate_right(&mut self, n: usize) {
        self.rotate(End::Back, n);
    }

    /// Moves `count` elements from the end `from` to the other.
    #[track_caller]
    fn rotate(&mut self, from: End, count: usize) {
        let len = self.len();
        assert!(count <= len, "rotation (is {count}) should be <= len (is {len})");
        if size_of::<T>() == 0 {
            return;
        }
        let (from, mut count) =
            if count <= len - count { (from, count) } else { (from.opposite(), len - count) };
        while count != 0 {
            let step = count.min(self.raw.spare());
            if step == 0 {
                // Taking an element frees the one slot that it needs.
                let pushed =
                    self.take_at(from).map(|it| self.try_push_at(from.opposite(), it).is_ok());
                debug_assert_eq!(pushed, Some(true));
                count -= 1;
                continue;
            }
            // SAFETY: there is room for `step`, which is at most the length. The elements at one
            // end are copied to the new slots at the other, and then their old slots are removed.
            unsafe {
                let to = self.raw.slots.open_end(from.opposite(), step);
                let start = from.pick(0, len);
                self.slots().transfer(start..start + step, self.slots(), to);
                self.raw.slots.close_end(from, step);
            }
            count -= step;
        }
    }

    /// The elements as one slice, unless they are spread over separate leaves.
    pub(super) fn try_make_contiguous(&mut self) -> Option<&mut [T]> {
        // SAFETY: the run is exactly the elements, which are borrowed exclusively with the vector.
        self.raw.slots.make_contiguous().map(|mut run| unsafe { run.as_mut() })
    }
}

impl<T, A: Allocator, S: OneBlock> TieredVec<T, A, S> {
    /// Moves the elements into one slice, in place, and returns it.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut v = tiered_vec![2, 3];
    /// v.push_front(1);
    /// assert_eq!(v.make_contiguous(), [1, 2, 3]);
    /// ```
    ///
    /// Takes O(capacity) time, or O(1) if they are one slice already.
    pub fn make_contiguous(&mut self) -> &mut [T] {
        self.try_make_contiguous().expect("this storage keeps one block")
    }
}
