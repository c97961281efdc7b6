//! References to elements: at an end, by range, as a view or in pieces.

/// The part of `reading_methods!` that lends elements.
macro_rules! borrow_methods {
    ($sample:expr, $life:lifetime) => {
        /// Returns whether there is no element.
        ///
        /// Takes O(1) time.
        #[inline]
        pub const fn is_empty(&self) -> bool {
            self.len() == 0
        }

        /// Returns the first element, if any.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// assert_eq!(v.first(), Some(&10));
        /// ```
        ///
        /// Takes O(1) time.
        #[inline]
        pub fn first(&self) -> Option<&$life T> {
            self.get(0)
        }

        /// Returns the last element, if any.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// assert_eq!(v.last(), Some(&30));
        /// ```
        ///
        /// Takes O(1) time.
        #[inline]
        pub fn last(&self) -> Option<&$life T> {
            self.get(self.len().wrapping_sub(1))
        }

        /// Iterates over the elements.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// assert_eq!(v.iter().sum::<i32>(), 60);
        /// ```
        ///
        /// Takes O(1) time, and O(1) for each element.
        #[inline]
        pub fn iter(&self) -> Iter<$life, T, S> {
            Iter::new(self.span().lend())
        }

        /// Iterates over the contiguous pieces of `range`, in order. None is empty. Where one ends
        /// and the next starts is unspecified.
        ///
        /// # Panics
        /// If the range starts after it ends, or ends after the length.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// assert!(v.slices(1..).flatten().eq(&[20, 30]));
        /// ```
        ///
        /// Takes O(1) time, and O(1) for each piece.
        #[inline]
        #[track_caller]
        pub fn slices<R: RangeBounds<usize>>(&self, range: R) -> Slices<$life, T, S> {
            Slices::new(self.span().part(range).lend())
        }

        /// Borrows the elements in `range`, as `&v[range]` does for a `Vec`.
        ///
        /// # Panics
        /// If the range starts after it ends, or ends after the length.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// assert_eq!(v.view(..2), [10, 20]);
        /// ```
        ///
        /// Takes O(1) time.
        #[inline]
        #[track_caller]
        pub fn view<R: RangeBounds<usize>>(&self, range: R) -> View<$life, T, S> {
            View::new(self.span().part(range))
        }

        /// Borrows the elements before `mid`, and those from there on.
        ///
        /// # Panics
        /// If `mid` exceeds the length.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// let (front, back) = v.split_at(1);
        /// assert!(front == [10] && back == [20, 30]);
        /// ```
        ///
        /// Takes O(1) time.
        #[inline]
        #[track_caller]
        pub fn split_at(&self, mid: usize) -> (View<$life, T, S>, View<$life, T, S>) {
            let (front, back) = self.span().split_at(mid);
            (View::new(front), View::new(back))
        }

        /// As [`split_at`](Self::split_at), but returns `None` if `mid` exceeds the length.
        ///
        /// Takes O(1) time.
        #[inline]
        pub fn split_at_checked(
            &self,
            mid: usize,
        ) -> Option<(View<$life, T, S>, View<$life, T, S>)> {
            (mid <= self.len()).then(|| self.split_at(mid))
        }

        /// Returns the first element and the rest, unless there is no element.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// let (first, rest) = v.split_first().unwrap();
        /// assert!(*first == 10 && rest == [20, 30]);
        /// ```
        ///
        /// Takes O(1) time.
        #[inline]
        pub fn split_first(&self) -> Option<(&$life T, View<$life, T, S>)> {
            Some((self.first()?, self.view(1..)))
        }

        /// Returns the last element and the rest, unless there is no element.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// let (last, rest) = v.split_last().unwrap();
        /// assert!(*last == 30 && rest == [10, 20]);
        /// ```
        ///
        /// Takes O(1) time.
        #[inline]
        pub fn split_last(&self) -> Option<(&$life T, View<$life, T, S>)> {
            Some((self.last()?, self.view(..self.len() - 1)))
        }

        /// Iterates over a view of every `size` neighbouring elements.
        ///
        /// Each access through a view translates an index. For a small constant size,
        /// [`TieredVec::array_windows`](crate::TieredVec::array_windows) is faster.
        ///
        /// # Panics
        /// If `size` is zero.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// assert!(v.windows(2).eq([[10, 20], [20, 30]]));
        /// ```
        ///
        /// Takes O(1) time, and O(1) for each window.
        #[inline]
        #[track_caller]
        pub fn windows(&self, size: usize) -> Windows<$life, T, S> {
            Windows::new(View::new(self.span()), size)
        }

        /// Iterates over `chunk_size` elements at a time, and then over any that are left.
        ///
        /// A chunk need not be contiguous, so unlike a slice's it is an [`Iter`](crate::Iter).
        ///
        /// # Panics
        /// If `chunk_size` is zero.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// let sums: Vec<i32> = v.chunks(2).map(Iterator::sum).collect();
        /// assert_eq!(sums, [10 + 20, 30]);
        /// ```
        ///
        /// Takes O(1) time, and O(1) for each chunk.
        #[inline]
        #[track_caller]
        pub fn chunks(&self, chunk_size: usize) -> Chunks<$life, T, S> {
            Chunks::new(self.span().lend(), chunk_size)
        }
    };
}

/// The part of `writing_methods!` that lends elements.
macro_rules! borrow_mut_methods {
    () => {
        /// As [`first`](Self::first), mutably.
        ///
        /// Takes O(1) time.
        #[inline]
        pub fn first_mut(&mut self) -> Option<&mut T> {
            self.get_mut(0)
        }

        /// As [`last`](Self::last), mutably.
        ///
        /// Takes O(1) time.
        #[inline]
        pub fn last_mut(&mut self) -> Option<&mut T> {
            self.get_mut(self.len().wrapping_sub(1))
        }

        /// As [`iter`](Self::iter), mutably.
        ///
        /// Takes O(1) time, and O(1) for each element.
        #[inline]
        pub fn iter_mut(&mut self) -> IterMut<'_, T, S> {
            IterMut::new(self.span_mut().lend_mut())
        }

        /// As [`slices`](Self::slices), mutably.
        ///
        /// # Panics
        /// If the range starts after it ends, or ends after the length.
        ///
        /// Takes O(1) time, and O(1) for each piece.
        #[inline]
        #[track_caller]
        pub fn slices_mut<R: RangeBounds<usize>>(&mut self, range: R) -> SlicesMut<'_, T, S> {
            SlicesMut::new(self.span_mut().part(range).lend_mut())
        }

        /// As [`view`](Self::view), mutably.
        ///
        /// # Panics
        /// If the range starts after it ends, or ends after the length.
        ///
        /// Takes O(1) time.
        #[inline]
        #[track_caller]
        pub fn view_mut<R: RangeBounds<usize>>(&mut self, range: R) -> ViewMut<'_, T, S> {
            ViewMut::new(self.span_mut().part(range))
        }

        /// As [`split_at`](Self::split_at), mutably. The halves may go to two threads.
        ///
        /// # Panics
        /// If `mid` exceeds the length.
        ///
        /// Takes O(1) time.
        #[inline]
        #[track_caller]
        pub fn split_at_mut(&mut self, mid: usize) -> (ViewMut<'_, T, S>, ViewMut<'_, T, S>) {
            self.view_mut(..).into_split_at(mid)
        }

        /// As [`chunks`](Self::chunks), mutably. Each chunk is an [`IterMut`](crate::IterMut).
        ///
        /// # Panics
        /// If `chunk_size` is zero.
        ///
        /// Takes O(1) time, and O(1) for each chunk.
        #[inline]
        #[track_caller]
        pub fn chunks_mut(&mut self, chunk_size: usize) -> ChunksMut<'_, T, S> {
            ChunksMut::new(self.span_mut().lend_mut(), chunk_size)
        }
    };
}

pub(crate) use {borrow_methods, borrow_mut_methods};
