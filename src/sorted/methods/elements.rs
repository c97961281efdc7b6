//! What only `SortedSet` and `SortedVec` share, because their elements are their own keys.

macro_rules! element_methods {
    (
        $Type:ident<T>,
        vector: $($vector:ident).+,
        borrowed: &T $(, via: $borrow:path)?,
        contains: |$contains_this:ident, $contains_key:ident| $contains:expr,
        get: |$get_this:ident, $get_key:ident| $get:expr,
        take: |$take_this:ident, $take_key:ident| $take:expr,
    ) => {
        impl<T, A: Allocator, S: Storage> $Type<T, A, S> {
            /// The least element, which [`get_index`](Self::get_index) finds at 0.
            ///
            /// Takes O(1) time.
            #[inline]
            pub fn first(&self) -> Option<&T> {
                self.$($vector).+.first()$(.map($borrow))?
            }

            /// As [`first`](Self::first), but the greatest element.
            ///
            /// Takes O(1) time.
            #[inline]
            pub fn last(&self) -> Option<&T> {
                self.$($vector).+.last()$(.map($borrow))?
            }

            /// How many elements `predicate` accepts, given that those come first.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type)]
            /// assert_eq!(sorted.partition_point(|x| x * x < 500), 2);
            /// ```
            ///
            /// Takes O(log n) time.
            #[inline]
            pub fn partition_point<P: FnMut(&T) -> bool>(&self, mut predicate: P) -> usize {
                self.$($vector).+.partition_point(|held| predicate($($borrow)?(held)))
            }

            /// Drops every element that `keep` rejects. It is shown them in order.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type, mut)]
            /// sorted.retain(|&x| x != 20);
            /// assert!(sorted.into_iter().eq([10, 30]));
            /// ```
            ///
            /// Takes O(n) time.
            #[inline]
            pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut keep: F) {
                self.$($vector).+.retain_mut(|held| keep($($borrow)?(held)));
            }
        }

        impl<T: Ord, A: Allocator, S: Storage> $Type<T, A, S> {
            /// Whether any element equals `key`.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type)]
            /// assert!(sorted.contains(&20) && !sorted.contains(&25));
            /// ```
            ///
            /// Takes O(log n) time.
            #[inline]
            pub fn contains<Q: Ord + ?Sized>(&self, $contains_key: &Q) -> bool
            where
                T: Borrow<Q>,
            {
                let $contains_this = self;
                $contains
            }

            /// The first element that equals `key`.
            ///
            /// # Examples
            /// ```
            /// # use tiered_vec::*;
            #[doc = concat!("let names = ", stringify!($Type), "::from([String::from(\"ab\")]);")]
            /// assert_eq!(names.get("ab").map(String::len), Some(2));
            /// ```
            ///
            /// Takes O(log n) time.
            #[inline]
            pub fn get<Q: Ord + ?Sized>(&self, $get_key: &Q) -> Option<&T>
            where
                T: Borrow<Q>,
            {
                let $get_this = self;
                $get
            }

            /// Takes out the first element that equals `key`.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type, mut)]
            /// assert_eq!((sorted.take(&20), sorted.take(&20)), (Some(20), None));
            /// ```
            ///
            /// Takes the time of a search and an edit.
            #[inline]
            pub fn take<Q: Ord + ?Sized>(&mut self, $take_key: &Q) -> Option<T>
            where
                T: Borrow<Q>,
            {
                let $take_this = self;
                $take
            }

            /// Drops the first element that equals `key`. Returns whether there was one.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type, mut)]
            /// assert!(sorted.remove(&20) && !sorted.remove(&20));
            /// ```
            ///
            /// Takes the time of a search and an edit.
            #[inline]
            pub fn remove<Q: Ord + ?Sized>(&mut self, key: &Q) -> bool
            where
                T: Borrow<Q>,
            {
                self.take(key).is_some()
            }
        }

        impl<'a, T: Ord + Copy + 'a, A: Allocator, S: Storage> Extend<&'a T> for $Type<T, A, S> {
            fn extend<I: IntoIterator<Item = &'a T>>(&mut self, items: I) {
                self.extend(items.into_iter().copied());
            }
        }
    };
}

pub(crate) use element_methods;
