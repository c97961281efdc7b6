//! Searching the elements, and asking whether they are in order.

/// The part of `reading_methods!` that compares elements.
macro_rules! search_methods {
    ($sample:expr $(, $borrow:lifetime)?) => {
        /// Returns whether an element equals `x`.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// assert!(v.contains(&20) && !v.contains(&0));
        /// ```
        ///
        /// Takes O(n) time.
        #[inline]
        pub fn contains(&self, x: &T) -> bool
        where
            T: PartialEq,
        {
            self.slices(..).any(|run| run.contains(x))
        }

        /// Returns whether the first elements equal `needle`.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// assert!(v.starts_with(&[10, 20]));
        /// ```
        ///
        /// Takes O(k) time.
        #[inline]
        pub fn starts_with(&self, needle: &[T]) -> bool
        where
            T: PartialEq,
        {
            needle.len() <= self.len() && runs_equal([needle], self.slices(..needle.len()))
        }

        /// Returns whether the last elements equal `needle`.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// assert!(v.ends_with(&[20, 30]));
        /// ```
        ///
        /// Takes O(k) time.
        #[inline]
        pub fn ends_with(&self, needle: &[T]) -> bool
        where
            T: PartialEq,
        {
            let start = self.len().checked_sub(needle.len());
            start.is_some_and(|start| runs_equal([needle], self.slices(start..)))
        }

        /// Finds `x` among sorted elements. If several match, any one may be found.
        ///
        /// # Errors
        /// If none matches, returns the index at which inserting `x` keeps the order.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// assert_eq!(v.binary_search(&20), Ok(1));
        /// assert_eq!(v.binary_search(&25), Err(2));
        /// ```
        ///
        /// Takes O(log n) time.
        #[inline]
        pub fn binary_search(&self, x: &T) -> Result<usize, usize>
        where
            T: Ord,
        {
            self.binary_search_by(|element| element.cmp(x))
        }

        /// As [`binary_search`](Self::binary_search); `compare` orders an element against the
        /// target.
        ///
        /// # Errors
        /// If none matches, returns the index at which the target belongs.
        ///
        /// Takes O(log n) time.
        #[inline]
        pub fn binary_search_by<$($borrow,)? F>(
            &$($borrow)? self,
            compare: F,
        ) -> Result<usize, usize>
        where
            F: FnMut(&'a T) -> Ordering,
        {
            self.span().find::<()>(compare).map(|(index, _)| index)
        }

        /// As [`binary_search`](Self::binary_search), among elements sorted by `key`.
        ///
        /// # Errors
        /// If none matches, returns the index at which `target` belongs.
        ///
        /// Takes O(log n) time.
        #[inline]
        pub fn binary_search_by_key<$($borrow,)? B, F>(
            &$($borrow)? self,
            target: &B,
            mut key: F,
        ) -> Result<usize, usize>
        where
            F: FnMut(&'a T) -> B,
            B: Ord,
        {
            self.binary_search_by(|element| key(element).cmp(target))
        }

        /// Returns the index of the first element that `predicate` rejects, given that all those
        /// that it accepts come first.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// assert_eq!(v.partition_point(|&x| x < 25), 2);
        /// ```
        ///
        /// Takes O(log n) time.
        #[inline]
        pub fn partition_point<P: FnMut(&T) -> bool>(&self, predicate: P) -> usize {
            self.span().partition_point::<()>(predicate)
        }

        /// Returns whether no element is greater than, or incomparable with, the next.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// assert!(v.is_sorted());
        /// ```
        ///
        /// Takes O(n) time.
        #[inline]
        pub fn is_sorted(&self) -> bool
        where
            T: PartialOrd,
        {
            let mut last = None;
            self.slices(..).all(|run| {
                let joins = mem::replace(&mut last, run.last()).is_none_or(|last| *last <= run[0]);
                joins && run.is_sorted()
            })
        }

        /// As [`is_sorted`](Self::is_sorted); `in_order` must accept each element and the next.
        ///
        /// Takes O(n) time.
        #[inline]
        pub fn is_sorted_by<$($borrow,)? F>(&$($borrow)? self, mut in_order: F) -> bool
        where
            F: FnMut(&'a T, &'a T) -> bool,
        {
            let mut last = None;
            self.slices(..).all(|run| {
                let joins =
                    mem::replace(&mut last, run.last()).is_none_or(|last| in_order(last, &run[0]));
                joins && run.is_sorted_by(&mut in_order)
            })
        }

        /// As [`is_sorted`](Self::is_sorted), in the order of `key`.
        ///
        /// Takes O(n) time.
        #[inline]
        pub fn is_sorted_by_key<$($borrow,)? F, K>(&$($borrow)? self, key: F) -> bool
        where
            F: FnMut(&'a T) -> K,
            K: PartialOrd,
        {
            self.iter().is_sorted_by_key(key)
        }
    };
}

pub(crate) use search_methods;
