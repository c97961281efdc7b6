//! Adding, finding and removing by comparison.

use core::borrow::Borrow;
use core::mem;

use super::{SortedSet, into_element};
use crate::allocation::Allocator;
use crate::error::InsertError;
use crate::sorted::keys::ByKey;
use crate::storage::Storage;

impl<T: Ord, A: Allocator, S: Storage> SortedSet<T, A, S> {
    /// Adds an element, and returns whether it is new. If the set has an equal one, that stays.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedSet::from([10, 20, 30]);
    /// assert!(s.insert(15) && !s.insert(15));
    /// ```
    ///
    /// Takes the time of a search and an edit.
    #[inline]
    #[track_caller]
    pub fn insert(&mut self, element: T) -> bool {
        self.map.insert(element, ()).is_none()
    }

    /// The form of [`insert`](Self::insert) that reports a full heap. An element that is there is no error.
    ///
    /// # Errors
    /// If the capacity would overflow, or the allocator refuses. Nothing has changed, and the error holds
    /// `element`.
    ///
    /// Takes the time of a search and an edit.
    #[inline]
    pub fn try_insert(&mut self, element: T) -> Result<bool, InsertError<T>> {
        match self.map.try_insert(element, ()) {
            Ok(old) => Ok(old.is_none()),
            Err(error) => Err(error.map(into_element)),
        }
    }

    /// Puts `element` in the place of an equal one, and returns that. With none, inserts it.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut s = SortedSet::from([10, 20, 30]);
    /// assert_eq!((s.replace(20), s.replace(25)), (Some(20), None));
    /// ```
    ///
    /// Takes the time of a search and an edit.
    #[inline]
    #[track_caller]
    pub fn replace(&mut self, element: T) -> Option<T> {
        match self.map.place_for(&element) {
            Ok((_, (old, ()))) => Some(mem::replace(old, element)),
            Err(index) => {
                self.map.entries.insert(index, (element, ()));
                None
            }
        }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    #[expect(clippy::type_complexity, reason = "an alias cannot hold the `impl`")]
    pub(super) fn by_key<Q: Ord + ?Sized>(
        &self,
    ) -> ByKey<'_, (T, ()), T, S, impl Fn(&(T, ())) -> &Q>
    where
        T: Borrow<Q>,
    {
        self.map.by_key()
    }
}
