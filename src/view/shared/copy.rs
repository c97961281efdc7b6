//! Copying out and overwriting many elements.

/// The part of `reading_methods!` that copies elements out.
macro_rules! copy_out_methods {
    ($sample:expr) => {
        /// Fills `target` with the elements from `start` on.
        ///
        /// # Panics
        /// If the elements end first.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// let mut pair = [0; 2];
        /// v.copy_out(1, &mut pair);
        /// assert_eq!(pair, [20, 30]);
        /// ```
        ///
        /// Takes O(k) time.
        #[inline]
        #[track_caller]
        pub fn copy_out(&self, start: usize, target: &mut [T])
        where
            T: Copy,
        {
            self.span().copy_out(start, target);
        }

        /// Clones the elements into a `Vec`.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// assert_eq!(v.to_vec(), vec![10, 20, 30]);
        /// ```
        ///
        /// Takes O(n) time.
        #[cfg(feature = "alloc")]
        #[inline]
        #[must_use]
        pub fn to_vec(&self) -> Vec<T>
        where
            T: Clone,
        {
            let mut copy = Vec::with_capacity(self.len());
            self.slices(..).for_each(|run| copy.extend_from_slice(run));
            copy
        }
    };
}

/// The part of `writing_methods!` that overwrites elements.
macro_rules! overwrite_methods {
    ($sample:expr) => {
        /// Overwrites all elements with `src`.
        ///
        /// # Panics
        /// If the lengths differ.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// v.copy_from_slice(&[7, 8, 9]);
        /// assert_eq!(v, [7, 8, 9]);
        /// ```
        ///
        /// Takes O(n) time.
        #[inline]
        #[track_caller]
        pub fn copy_from_slice(&mut self, src: &[T])
        where
            T: Copy,
        {
            let (from, to) = (src.len(), self.len());
            assert!(
                from == to,
                "copy_from_slice: source slice length ({from}) does not match destination slice length ({to})"
            );
            self.span_mut().copy_in(0, src);
        }

        /// Overwrites all elements with clones of `src`.
        ///
        /// # Panics
        /// If the lengths differ.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// v.clone_from_slice(&[7, 8, 9]);
        /// assert_eq!(v, [7, 8, 9]);
        /// ```
        ///
        /// Takes O(n) time.
        #[inline]
        #[track_caller]
        pub fn clone_from_slice(&mut self, src: &[T])
        where
            T: Clone,
        {
            assert!(self.len() == src.len(), "destination and source slices have different lengths");
            clone_runs(self.slices_mut(..), [src]);
        }

        /// Copies the elements in `src` to the indexes from `dest` on. The two may overlap.
        ///
        /// # Panics
        /// If the range starts after it ends, or either ends after the length.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// v.copy_within(..2, 1);
        /// assert_eq!(v, [3, 3, 1]);
        /// ```
        ///
        /// Takes O(k) time.
        #[inline]
        #[track_caller]
        pub fn copy_within<R: RangeBounds<usize>>(&mut self, src: R, dest: usize)
        where
            T: Copy,
        {
            self.span_mut().copy_within(src, dest);
        }

        /// Overwrites every element with a clone of `value`, and the last with `value` itself.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// v.fill(7);
        /// assert_eq!(v, [7, 7, 7]);
        /// ```
        ///
        /// Takes O(n) time.
        #[inline]
        pub fn fill(&mut self, value: T)
        where
            T: Clone,
        {
            let mut elements = self.iter_mut();
            if let Some(last) = elements.next_back() {
                elements.for_each(|element| element.clone_from(&value));
                *last = value;
            }
        }

        /// Overwrites every element with a result of `make`, in order.
        ///
        /// # Examples
        /// ```
        #[doc = $sample]
        /// v.fill_with(Default::default);
        /// assert_eq!(v, [0, 0, 0]);
        /// ```
        ///
        /// Takes O(n) time.
        #[inline]
        pub fn fill_with<F: FnMut() -> T>(&mut self, mut make: F) {
            self.iter_mut().for_each(|element| *element = make());
        }
    };
}

pub(crate) use {copy_out_methods, overwrite_methods};
