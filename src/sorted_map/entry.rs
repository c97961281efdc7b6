//! The place of one key. Each entry holds an index, and the map's borrow keeps that valid.

use core::{fmt, mem};

use super::drop_other;
use crate::allocation::{Allocator, Global};
use crate::error::InsertError;
use crate::storage::{Elastic, Storage};
use crate::typed::{At, Elements};

/// The place of a key, from [`SortedMap::entry`](super::SortedMap::entry).
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
/// assert!(matches!(m.entry(3), sorted_map::Entry::Occupied(_)));
/// ```
pub enum Entry<'a, K, V, A: Allocator = Global, S: Storage = Elastic> {
    /// The map lacks the key.
    Vacant(VacantEntry<'a, K, V, A, S>),
    /// The map has the key.
    Occupied(OccupiedEntry<'a, K, V, A, S>),
}

/// The place of a key that the map lacks.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
/// let sorted_map::Entry::Vacant(entry) = m.entry(4) else { panic!() };
/// assert_eq!(entry.index(), 2);
/// ```
pub struct VacantEntry<'a, K, V, A: Allocator = Global, S: Storage = Elastic> {
    entries: &'a mut Elements<(K, V), A, S>,
    index: usize,
    key: K,
}

/// The place of a key that the map has.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
/// let entry = m.last_entry().unwrap();
/// assert_eq!(entry.key(), &5);
/// ```
pub struct OccupiedEntry<'a, K, V, A: Allocator = Global, S: Storage = Elastic> {
    pub(super) at: At<'a, (K, V), A, S>,
}

impl<'a, K, V, A: Allocator, S: Storage> Entry<'a, K, V, A, S> {
    /// The entry for `key`, which a search has found at an index, or else would insert there.
    #[inline]
    pub(super) fn new(
        entries: &'a mut Elements<(K, V), A, S>,
        found: Result<usize, usize>,
        key: K,
    ) -> Self {
        let (Ok(index) | Err(index)) = found;
        match if found.is_ok() { entries.at(index) } else { Err(entries) } {
            Ok(at) => Self::Occupied(OccupiedEntry { at }),
            Err(entries) => Self::Vacant(VacantEntry { entries, index, key }),
        }
    }

    /// The map's key, or if it has none the one given.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(m.entry(4).key(), &4);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn key(&self) -> &K {
        match self {
            Self::Vacant(entry) => entry.key(),
            Self::Occupied(entry) => entry.key(),
        }
    }

    /// How many keys are less than this one.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(m.entry(4).index(), 2);
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn index(&self) -> usize {
        match self {
            Self::Vacant(entry) => entry.index,
            Self::Occupied(entry) => entry.index(),
        }
    }

    /// Lets `change` see the value, if there is one.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// m.entry(3).and_modify(char::make_ascii_uppercase).or_insert('x');
    /// assert_eq!(m[&3], 'C');
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn and_modify<F: FnOnce(&mut V)>(mut self, change: F) -> Self {
        if let Self::Occupied(entry) = &mut self {
            change(entry.get_mut());
        }
        self
    }

    /// Gives the key this value, and returns its entry. If the map has an equal key, that stays.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(m.entry(4).insert_entry('d').index(), 2);
    /// ```
    ///
    /// Takes O(1) time, or if it inserts that of an edit.
    #[inline]
    #[track_caller]
    pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V, A, S> {
        match self {
            Self::Occupied(mut entry) => {
                entry.insert(value);
                entry
            }
            Self::Vacant(entry) => entry.insert_entry(value),
        }
    }

    /// The value, which is `default` if there was none.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(*m.entry(3).or_insert('x'), 'c');
    /// ```
    ///
    /// Takes O(1) time, or if it inserts that of an edit.
    #[inline]
    pub fn or_insert(self, default: V) -> &'a mut V {
        self.or_insert_with(|| default)
    }

    /// The value, which `make` gives if there was none.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(*m.entry(4).or_insert_with(|| 'd'), 'd');
    /// ```
    ///
    /// Takes O(1) time, or if it inserts that of an edit.
    #[inline]
    pub fn or_insert_with<F: FnOnce() -> V>(self, make: F) -> &'a mut V {
        self.or_insert_with_key(|_| make())
    }

    /// As [`or_insert_with`](Self::or_insert_with), and `make` sees the key.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::new();
    /// assert_eq!(*m.entry("four").or_insert_with_key(|key| key.len()), 4);
    /// ```
    ///
    /// Takes O(1) time, or if it inserts that of an edit.
    #[inline]
    pub fn or_insert_with_key<F: FnOnce(&K) -> V>(self, make: F) -> &'a mut V {
        match self {
            Self::Occupied(entry) => entry.into_mut(),
            Self::Vacant(entry) => {
                let value = make(entry.key());
                entry.insert(value)
            }
        }
    }

    /// The value, which is the type's default if there was none.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// assert_eq!(*m.entry(4).or_default(), '\0');
    /// ```
    ///
    /// Takes O(1) time, or if it inserts that of an edit.
    #[inline]
    pub fn or_default(self) -> &'a mut V
    where
        V: Default,
    {
        self.or_insert_with(V::default)
    }
}

impl<'a, K, V, A: Allocator, S: Storage> VacantEntry<'a, K, V, A, S> {
    /// The key that was given to [`entry`](super::SortedMap::entry).
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn key(&self) -> &K {
        &self.key
    }

    /// As [`key`](Self::key), by value.
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn into_key(self) -> K {
        self.key
    }

    /// The index that the entry would get, as in [`Entry::index`].
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn index(&self) -> usize {
        self.index
    }

    /// Inserts the key with `value`, and returns that.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// let sorted_map::Entry::Vacant(entry) = m.entry(4) else { panic!() };
    /// entry.insert('d');
    /// assert_eq!(m[&4], 'd');
    /// ```
    ///
    /// Takes the time of an edit.
    #[inline]
    #[track_caller]
    pub fn insert(self, value: V) -> &'a mut V {
        match self.entries.room_at(self.index) {
            Ok(room) => &mut room.insert((self.key, value)).1,
            Err(kind) => kind.raise(),
        }
    }

    /// As [`insert`](Self::insert), but returns the entry.
    ///
    /// # Panics
    /// If the capacity would overflow.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// let sorted_map::Entry::Vacant(entry) = m.entry(4) else { panic!() };
    /// assert_eq!(entry.insert_entry('d').remove_entry(), (4, 'd'));
    /// ```
    ///
    /// Takes the time of an edit.
    #[inline]
    #[track_caller]
    pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V, A, S> {
        match self.entries.room_at(self.index) {
            Ok(room) => OccupiedEntry { at: room.insert_and_stay((self.key, value)) },
            Err(kind) => kind.raise(),
        }
    }

    /// As [`insert`](Self::insert), but reports a failure to grow.
    ///
    /// # Errors
    /// If the capacity would overflow, or the allocator refuses. The map is unchanged, and the error holds
    /// the key and the value.
    ///
    /// Takes the time of an edit.
    #[inline]
    pub fn try_insert(self, value: V) -> Result<&'a mut V, InsertError<(K, V)>> {
        match self.entries.room_at(self.index) {
            Ok(room) => Ok(&mut room.insert((self.key, value)).1),
            Err(kind) => Err(InsertError::new((self.key, value), kind)),
        }
    }
}

impl<'a, K, V, A: Allocator, S: Storage> OccupiedEntry<'a, K, V, A, S> {
    /// The map's key, as in [`Entry::key`].
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn key(&self) -> &K {
        &self.at.get().0
    }

    /// The entry's index, as in [`Entry::index`].
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn index(&self) -> usize {
        self.at.index()
    }

    /// The value, as [`SortedMap::get`](super::SortedMap::get) finds it.
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn get(&self) -> &V {
        &self.at.get().1
    }

    /// As [`get`](Self::get), mutably.
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn get_mut(&mut self) -> &mut V {
        &mut self.at.reborrow().into_mut().1
    }

    /// As [`get_mut`](Self::get_mut), for as long as the map is borrowed.
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn into_mut(self) -> &'a mut V {
        &mut self.at.into_mut().1
    }

    /// Replaces the value, and returns the old one.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// let mut entry = m.last_entry().unwrap();
    /// assert_eq!(entry.insert('x'), 'e');
    /// ```
    ///
    /// Takes O(1) time.
    #[inline]
    pub fn insert(&mut self, value: V) -> V {
        mem::replace(self.get_mut(), value)
    }

    /// Takes the entry out, and returns its value.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// let entry = m.last_entry().unwrap();
    /// assert_eq!(entry.remove(), 'e');
    /// ```
    ///
    /// Takes the time of an edit.
    #[inline]
    pub fn remove(self) -> V {
        let (key, value) = self.remove_entry();
        drop_other(value, key)
    }

    /// Takes the entry out.
    ///
    /// # Examples
    /// ```
    /// # use tiered_vec::*;
    /// let mut m = SortedMap::from([(1, 'a'), (3, 'c'), (5, 'e')]);
    /// let entry = m.last_entry().unwrap();
    /// assert_eq!(entry.remove_entry(), (5, 'e'));
    /// ```
    ///
    /// Takes the time of an edit.
    #[inline]
    pub fn remove_entry(self) -> (K, V) {
        self.at.remove()
    }
}

impl<K: fmt::Debug, V: fmt::Debug, A: Allocator, S: Storage> fmt::Debug for Entry<'_, K, V, A, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let entry: &dyn fmt::Debug = match self {
            Self::Vacant(entry) => entry,
            Self::Occupied(entry) => entry,
        };
        f.debug_tuple("Entry").field(entry).finish()
    }
}

impl<K: fmt::Debug, V, A: Allocator, S: Storage> fmt::Debug for VacantEntry<'_, K, V, A, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("VacantEntry").field(self.key()).finish()
    }
}

impl<K: fmt::Debug, V: fmt::Debug, A: Allocator, S: Storage> fmt::Debug
    for OccupiedEntry<'_, K, V, A, S>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("OccupiedEntry").field("key", self.key()).field("value", self.get()).finish()
    }
}
