//! Finding and removing by comparison.

/// The type supplies `by_key`, which returns its [`ByKey`](crate::sorted::keys::ByKey).
///
/// `checks_as_btree` says whether a range of keys panics as in `BTreeMap`, or just when it descends. The
/// comment before it tells the user the same.
macro_rules! methods_by_key {
    (
        $Type:ident<$($P:ident),+>,
        key: $Key:ident,
        borrowed: $Borrowed:ty $(, via: $borrow:path)?,
        range: $Range:ident,
        get_index_of: |$this:ident, $key:ident| $get_index_of:expr,
        $(#[$range_panics:meta])+
        checks_as_btree: $checks_as_btree:literal,
        $(split_off: #[$must_use:meta],)?
    ) => {
        impl<$($P,)+ A: Allocator, S: Storage> $Type<$($P,)+ A, S>
        where
            $Key: Ord,
        {
            /// The index of the first element that equals `key`.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type)]
            /// assert_eq!((sorted.get_index_of(&20), sorted.get_index_of(&25)), (Some(1), None));
            /// ```
            ///
            /// Takes O(log n) time.
            #[inline]
            pub fn get_index_of<Q: Ord + ?Sized>(&self, $key: &Q) -> Option<usize>
            where
                $Key: Borrow<Q>,
            {
                let $this = self;
                $get_index_of
            }

            /// How many elements are less than `key`.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type)]
            /// assert_eq!((sorted.rank(&20), sorted.rank(&25)), (1, 2));
            /// ```
            ///
            /// Takes O(log n) time.
            #[inline]
            pub fn rank<Q: Ord + ?Sized>(&self, key: &Q) -> usize
            where
                $Key: Borrow<Q>,
            {
                self.by_key().rank(key)
            }

            /// The last element that is not above `key`.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type)]
            #[doc = concat!("assert_eq!(sorted.floor(&25), Some(", literals!($Type, "&20" => "&'b'"), "));")]
            /// assert_eq!(sorted.floor(&5), None);
            /// ```
            ///
            /// Takes O(log n) time.
            #[inline]
            pub fn floor<Q: Ord + ?Sized>(&self, key: &Q) -> Option<$Borrowed>
            where
                $Key: Borrow<Q>,
            {
                self.by_key().floor(key)$(.map($borrow))?
            }

            /// The first element that is not below `key`.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type)]
            #[doc = concat!("assert_eq!(sorted.ceiling(&25), Some(", literals!($Type, "&30" => "&'c'"), "));")]
            /// assert_eq!(sorted.ceiling(&35), None);
            /// ```
            ///
            /// Takes O(log n) time.
            #[inline]
            pub fn ceiling<Q: Ord + ?Sized>(&self, key: &Q) -> Option<$Borrowed>
            where
                $Key: Borrow<Q>,
            {
                self.by_key().ceiling(key)$(.map($borrow))?
            }

            /// The elements in a range of keys.
            ///
            /// # Panics
            $(#[$range_panics])+
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type)]
            #[doc = concat!("assert!(sorted.range(15..).eq([", literals!($Type, "&20" => "&'b'", "&30" => "&'c'"), "]));")]
            /// ```
            ///
            /// Takes O(log n) time, and O(1) for each element.
            #[inline]
            #[track_caller]
            pub fn range<Q: Ord + ?Sized, R: RangeBounds<Q>>(&self, keys: R) -> $Range<'_, $($P,)+ S>
            where
                $Key: Borrow<Q>,
            {
                self.range_index(self.indexes(keys))
            }

            /// Takes out the elements in a range of keys, as [`drain`](crate::TieredVec::drain) does.
            ///
            /// # Panics
            /// As [`range`](Self::range) does.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type, mut)]
            #[doc = concat!("assert!(sorted.drain(15..30).eq([", literals!($Type, "20" => "'b'"), "]));")]
            /// ```
            ///
            /// Takes the time of a search and an edit of k elements.
            #[inline]
            #[track_caller]
            pub fn drain<Q: Ord + ?Sized, R: RangeBounds<Q>>(
                &mut self,
                keys: R,
            ) -> Drain<'_, $($P,)+ A, S>
            where
                $Key: Borrow<Q>,
            {
                self.drain_index(self.indexes(keys))
            }

            /// Splits off the elements from the first that is not below `key`, as
            /// [`split_off_index`](Self::split_off_index) does.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type, mut)]
            /// let tail = sorted.split_off(&20);
            #[doc = concat!("assert!(tail.into_iter().eq([", literals!($Type, "20" => "'b'", "30" => "'c'"), "]));")]
            /// ```
            ///
            /// Takes O(log n) time, and that of [`split_off_index`](Self::split_off_index).
            $(#[$must_use])?
            pub fn split_off<Q: Ord + ?Sized>(&mut self, key: &Q) -> Self
            where
                $Key: Borrow<Q>,
                A: Clone,
            {
                self.split_off_index(self.rank(key))
            }

            /// As [`split_off`](Self::split_off), but reports a failure to allocate.
            ///
            /// # Errors
            /// If the allocator refuses. The collection is unchanged.
            ///
            /// Takes the time of [`split_off`](Self::split_off).
            pub fn try_split_off<Q: Ord + ?Sized>(&mut self, key: &Q) -> Result<Self, TryReserveError>
            where
                $Key: Borrow<Q>,
                A: Clone,
            {
                self.try_split_off_index(self.rank(key))
            }

            /// The indexes of a range of keys. It panics as `range` does.
            #[inline]
            #[track_caller]
            pub(super) fn indexes<Q: Ord + ?Sized>(&self, keys: impl RangeBounds<Q>) -> ops::Range<usize>
            where
                $Key: Borrow<Q>,
            {
                let start = keys.start_bound();
                let end = keys.end_bound();
                match (order_of_bounds(start, end), start, end) {
                    _ if $checks_as_btree && self.is_empty() => 0..0,
                    (Some(Ordering::Equal), Bound::Excluded(_), Bound::Excluded(_)) if $checks_as_btree => {
                        panic!(concat!("range start and end are equal and excluded in ", stringify!($Type)))
                    }
                    (Some(Ordering::Greater), ..) => {
                        panic!(concat!("range start is greater than range end in ", stringify!($Type)))
                    }
                    _ => self.by_key().between(start, end),
                }
            }
        }
    };
}

pub(crate) use methods_by_key;
