//! Reading and removing, with no comparison.

macro_rules! methods_by_index {
    (
        $Type:ident<$($P:ident),+>,
        vector: $($vector:ident).+,
        element: $Element:ty $(, via: $own:path)?,
        borrowed: $Borrowed:ty $(, via: $borrow:path)?,
        range: $Range:ident,
        $(wrappers: [$iter:ident, $range:ident, $drain:ident],)?
    ) => {
        impl<$($P,)+ A: Allocator, S: Storage> $Type<$($P,)+ A, S> {
            /// The number of elements.
            ///
            /// Takes O(1) time.
            #[inline]
            pub const fn len(&self) -> usize {
                self.$($vector).+.len()
            }

            /// Whether [`len`](Self::len) is 0.
            ///
            /// Takes O(1) time.
            #[inline]
            pub const fn is_empty(&self) -> bool {
                self.$($vector).+.is_empty()
            }

            /// The element with `index` others before it.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type)]
            #[doc = concat!("assert_eq!(sorted.get_index(1), Some(", literals!($Type, "&20" => "&'b'"), "));")]
            /// assert_eq!(sorted.get_index(3), None);
            /// ```
            ///
            /// Takes O(1) time.
            #[cfg_attr(tiered_vec_inlines = "large", inline(always))]
            pub fn get_index(&self, index: usize) -> Option<$Borrowed> {
                self.$($vector).+.get(index)$(.map($borrow))?
            }

            /// The elements in order.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type)]
            #[doc = concat!("assert_eq!(sorted.iter().nth(1), Some(", literals!($Type, "&20" => "&'b'"), "));")]
            /// ```
            ///
            /// Takes O(1) time, and O(1) for each element.
            #[inline]
            pub fn iter(&self) -> Iter<'_, $($P,)+ S> {
                $($iter)?(self.$($vector).+.iter())
            }

            /// The elements at these indexes.
            ///
            /// # Panics
            /// If the range is out of bounds, or ends before it starts.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type)]
            #[doc = concat!("assert!(sorted.range_index(1..).eq([", literals!($Type, "&20" => "&'b'", "&30" => "&'c'"), "]));")]
            /// ```
            ///
            /// Takes O(1) time, and O(1) for each element.
            #[inline]
            #[track_caller]
            pub fn range_index<R: RangeBounds<usize>>(&self, indexes: R) -> $Range<'_, $($P,)+ S> {
                $($range)?(self.$($vector).+.range(indexes))
            }

            /// Takes out the first element.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type, mut)]
            #[doc = concat!("assert_eq!(sorted.pop_first(), Some(", literals!($Type, "10" => "'a'"), "));")]
            /// ```
            ///
            /// Takes O(1) time.
            #[inline]
            pub fn pop_first(&mut self) -> Option<$Element> {
                self.$($vector).+.pop_front()$(.map($own))?
            }

            /// Takes out the last element.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type, mut)]
            #[doc = concat!("assert_eq!(sorted.pop_last(), Some(", literals!($Type, "30" => "'c'"), "));")]
            /// ```
            ///
            /// Takes O(1) time.
            #[inline]
            pub fn pop_last(&mut self) -> Option<$Element> {
                self.$($vector).+.pop()$(.map($own))?
            }

            /// Takes out the element at `index`.
            ///
            /// # Panics
            /// If `index` is not below the length.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type, mut)]
            #[doc = concat!("assert_eq!(sorted.remove_index(1), ", literals!($Type, "20" => "'b'"), ");")]
            /// ```
            ///
            /// Takes the time of an edit.
            #[inline]
            #[track_caller]
            pub fn remove_index(&mut self, index: usize) -> $Element {
                $($own)?(self.$($vector).+.remove(index))
            }

            /// As [`remove_index`](Self::remove_index), but returns `None` where that panics.
            ///
            /// Takes the time of an edit.
            #[inline]
            pub fn try_remove_index(&mut self, index: usize) -> Option<$Element> {
                self.$($vector).+.try_remove(index)$(.map($own))?
            }

            /// Takes out the elements at these indexes, as [`drain`](crate::TieredVec::drain) does.
            ///
            /// # Panics
            /// If the range is out of bounds, or ends before it starts.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type, mut)]
            #[doc = concat!("assert!(sorted.drain_index(..2).eq([", literals!($Type, "10" => "'a'", "20" => "'b'"), "]));")]
            /// assert_eq!(sorted.len(), 1);
            /// ```
            ///
            /// Takes the time of an edit of k elements.
            #[inline]
            #[track_caller]
            pub fn drain_index<R: RangeBounds<usize>>(
                &mut self,
                indexes: R,
            ) -> Drain<'_, $($P,)+ A, S> {
                $($drain)?(self.$($vector).+.drain(indexes))
            }

            /// Drops all elements.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type, mut)]
            /// sorted.clear();
            /// assert!(sorted.is_empty());
            /// ```
            ///
            /// Takes O(n) time.
            #[inline]
            pub fn clear(&mut self) {
                self.$($vector).+.clear();
            }

            /// Drops all but the first `len` elements.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type, mut)]
            /// sorted.truncate(1);
            #[doc = concat!("assert!(sorted.into_iter().eq([", literals!($Type, "10" => "'a'"), "]));")]
            /// ```
            ///
            /// Takes O(k) time.
            #[inline]
            pub fn truncate(&mut self, len: usize) {
                self.$($vector).+.truncate(len);
            }

            /// Splits off the elements from `index` on. The longer part takes the memory with it, but
            /// `self` keeps room for its reservation.
            ///
            /// # Panics
            /// If `index` is above the length.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type, mut)]
            /// let tail = sorted.split_off_index(2);
            #[doc = concat!("assert!(tail.into_iter().eq([", literals!($Type, "30" => "'c'"), "]));")]
            /// ```
            ///
            /// Takes the time of copying the shorter part, amortized. A reservation counts toward the
            /// first part. [`Elastic`](crate::storage::Elastic) can hand leaves over instead.
            #[must_use = "`truncate` drops the other half"]
            #[track_caller]
            pub fn split_off_index(&mut self, index: usize) -> Self
            where
                A: Clone,
            {
                infallible(self.try_split_off_index(index))
            }

            /// As [`split_off_index`](Self::split_off_index), but reports a failure to allocate.
            ///
            /// # Errors
            /// If the allocator refuses. The collection is unchanged.
            ///
            /// # Panics
            /// If `index` is above the length.
            ///
            /// Takes the time of [`split_off_index`](Self::split_off_index).
            #[track_caller]
            pub fn try_split_off_index(&mut self, index: usize) -> Result<Self, TryReserveError>
            where
                A: Clone,
            {
                // The block goes with the longer part, so that every storage splits at the cost of the
                // shorter one.
                let elements = self.$($vector).+.elements.split_off(index, BlockPolicy::FollowsElements)?;
                Ok(Self::from_vector(TieredVec { elements }))
            }
        }
    };
}

pub(crate) use methods_by_index;
