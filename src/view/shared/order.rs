//! Swapping, reversing, sorting and selecting.

/// The part of `writing_methods!` that reorders elements. The type must be `Sortable`.
macro_rules! order_methods {
    ($sample:expr) => {
        /// Exchanges the elements at `i` and `j`.
        ///
        /// # Panics
        /// If either index is out of bounds.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// v.swap(0, 2);
        /// assert_eq!(v, [2, 1, 3]);
        /// ```
        ///
        /// Takes O(1) time.
        #[inline]
        #[track_caller]
        pub fn swap(&mut self, i: usize, j: usize) {
            self.span_mut().swap(i, j);
        }

        /// Reverses the order of the elements.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// v.reverse();
        /// assert_eq!(v, [2, 1, 3]);
        /// ```
        ///
        /// Takes O(n) time.
        #[inline]
        pub fn reverse(&mut self) {
            reverse_runs(self.slices_mut(..));
        }

        /// Sorts, keeping equal elements in order. It takes scratch space from the global
        /// allocator. A vector with separate leaves, or a view of several runs, also takes room for
        /// all its elements.
        ///
        /// # Panics
        /// It may, if the order is not total. No element is lost.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// v.sort();
        /// assert_eq!(v, [1, 2, 3]);
        /// ```
        ///
        /// Takes O(n log n) time.
        #[cfg(feature = "alloc")]
        pub fn sort(&mut self)
        where
            T: Ord,
        {
            self.sort_stably(T::cmp, |elements, _| elements.sort());
        }

        /// As [`sort`](Self::sort), in the order of `compare`.
        ///
        /// # Panics
        /// It may, if the order is not total. No element is lost.
        ///
        /// Takes O(n log n) time.
        #[cfg(feature = "alloc")]
        pub fn sort_by<F: FnMut(&T, &T) -> Ordering>(&mut self, compare: F) {
            self.sort_stably(compare, |elements, compare| elements.sort_by(compare));
        }

        /// As [`sort`](Self::sort), in the order of `key`.
        ///
        /// # Panics
        /// It may, if the order is not total. No element is lost.
        ///
        /// Takes O(n log n) time.
        #[cfg(feature = "alloc")]
        pub fn sort_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut key: F) {
            self.sort_by(|a, b| key(a).cmp(&key(b)));
        }

        /// As [`sort_by_key`](Self::sort_by_key), and computes each key once.
        ///
        /// # Panics
        /// It may, if the order is not total. No element is lost.
        ///
        /// Takes O(n log n) time.
        #[cfg(feature = "alloc")]
        pub fn sort_by_cached_key<K: Ord, F: FnMut(&T) -> K>(&mut self, key: F) {
            self.with_one_slice(|elements| elements.sort_by_cached_key(key));
        }

        /// Sorts without allocating. Equal elements may change places.
        ///
        /// # Panics
        /// It may, if the order is not total. No element is lost.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// v.sort_unstable();
        /// assert_eq!(v, [1, 2, 3]);
        /// ```
        ///
        /// Takes O(n log n) time.
        pub fn sort_unstable(&mut self)
        where
            T: Ord,
        {
            self.sort_in_place(T::cmp, |elements, _| elements.sort_unstable());
        }

        /// As [`sort_unstable`](Self::sort_unstable), in the order of `compare`.
        ///
        /// # Panics
        /// It may, if the order is not total. No element is lost.
        ///
        /// Takes O(n log n) time.
        pub fn sort_unstable_by<F: FnMut(&T, &T) -> Ordering>(&mut self, compare: F) {
            self.sort_in_place(compare, |elements, compare| elements.sort_unstable_by(compare));
        }

        /// As [`sort_unstable`](Self::sort_unstable), in the order of `key`.
        ///
        /// # Panics
        /// It may, if the order is not total. No element is lost.
        ///
        /// Takes O(n log n) time.
        pub fn sort_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut key: F) {
            self.sort_unstable_by(|a, b| key(a).cmp(&key(b)));
        }

        /// Puts at `index` the element that sorting would put there, with none greater before it and
        /// none less after it. Returns those before, that element, and those after. It does not
        /// allocate.
        ///
        /// # Panics
        /// If `index` is not below the length. It may also panic if the order is not total. No
        /// element is lost.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// let (less, median, greater) = v.select_nth_unstable(1);
        /// assert!(less == [1] && *median == 2 && greater == [3]);
        /// ```
        ///
        /// Takes O(n) time on all but contrived input, and never more than O(n log n).
        #[inline]
        #[track_caller]
        pub fn select_nth_unstable(
            &mut self,
            index: usize,
        ) -> (ViewMut<'_, T, S>, &mut T, ViewMut<'_, T, S>)
        where
            T: Ord,
        {
            self.select_nth_unstable_by(index, T::cmp)
        }

        /// As [`select_nth_unstable`](Self::select_nth_unstable), in the order of `compare`.
        ///
        /// # Panics
        /// If `index` is not below the length. It may also panic if the order is not total. No
        /// element is lost.
        ///
        /// Takes O(n) time on all but contrived input, and never more than O(n log n).
        #[inline]
        #[track_caller]
        pub fn select_nth_unstable_by<F: FnMut(&T, &T) -> Ordering>(
            &mut self,
            index: usize,
            compare: F,
        ) -> (ViewMut<'_, T, S>, &mut T, ViewMut<'_, T, S>) {
            self.view_mut(..).into_selected(index, compare)
        }

        /// As [`select_nth_unstable`](Self::select_nth_unstable), in the order of `key`.
        ///
        /// # Panics
        /// If `index` is not below the length. It may also panic if the order is not total. No
        /// element is lost.
        ///
        /// Takes O(n) time on all but contrived input, and never more than O(n log n).
        #[inline]
        #[track_caller]
        pub fn select_nth_unstable_by_key<K: Ord, F: FnMut(&T) -> K>(
            &mut self,
            index: usize,
            mut key: F,
        ) -> (ViewMut<'_, T, S>, &mut T, ViewMut<'_, T, S>) {
            self.select_nth_unstable_by(index, |a, b| key(a).cmp(&key(b)))
        }
    };
}

pub(crate) use order_methods;
