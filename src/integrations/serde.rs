//! A plain sequence, as `Vec` and `BTreeSet` write, and for a map a plain map. Shape and growth are not stored.

use core::fmt;

use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde::ser::{Serialize, Serializer};

use crate::allocation::Allocator;
use crate::sorted_map::SortedMap;
use crate::sorted_set::SortedSet;
use crate::sorted_vec::SortedVec;
use crate::storage::Storage;
use crate::vector::TieredVec;
use crate::view::View;

macro_rules! stored {
    (
        $(#[$doc:meta])*
        $name:ident<$($parameter:ident),+> $(where $key:ident: Ord)?: $collect:ident, $deserialize:ident
    ) => {
        impl<$($parameter: Serialize,)+ A: Allocator, S: Storage> Serialize for $name<$($parameter,)+ A, S> {
            fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
                serializer.$collect(self)
            }
        }

        $(#[$doc])*
        ///
        /// It uses no memory but the allocator's, and running out is an error. A declared length may be
        /// false, so the room starts at 4 KiB at most, and doubles up to that length as elements arrive.
        /// Read in place, the collection keeps its allocator, its growth and its reservation.
        impl<'de, $($parameter: Deserialize<'de>,)+ A: Allocator + Default, S: Storage> Deserialize<'de>
            for $name<$($parameter,)+ A, S>
        where
            $($key: Ord)?
        {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let mut collection = Self::default();
                Self::deserialize_in_place(deserializer, &mut collection).map(|()| collection)
            }

            fn deserialize_in_place<D: Deserializer<'de>>(
                deserializer: D,
                place: &mut Self,
            ) -> Result<(), D::Error> {
                deserializer.$deserialize(Refill(place))
            }
        }
    };
}

stored! {
    /// Read in place, the elements that are there are reused.
    TieredVec<T>: collect_seq, deserialize_seq
}

stored! {
    /// Inserts each element in turn, so they may come in any order.
    SortedVec<T> where T: Ord: collect_seq, deserialize_seq
}

stored! {
    /// Inserts each element in turn, so they may come in any order. Of equal ones, the first stays.
    SortedSet<T> where T: Ord: collect_seq, deserialize_seq
}

stored! {
    /// Inserts each entry in turn, so they may come in any order. Of equal keys the first stays, with the
    /// last value.
    SortedMap<K, V> where K: Ord: collect_map, deserialize_map
}

impl<T: Serialize, S: Storage> Serialize for View<'_, T, S> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        serializer.collect_seq(self)
    }
}

/// Reads a collection in the place of one that exists.
struct Refill<'a, C>(&'a mut C);

impl<'de, T: Deserialize<'de> + Ord, A: Allocator, S: Storage> Visitor<'de>
    for Refill<'_, SortedVec<T, A, S>>
{
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a sequence")
    }

    fn visit_seq<Q: SeqAccess<'de>>(self, mut sequence: Q) -> Result<(), Q::Error> {
        let (Self(sorted), declared) = (self, sequence.size_hint().unwrap_or(0));
        sorted.clear();
        while let Some(element) = sequence.next_element()? {
            sorted.vector.grow_toward(declared);
            sorted.try_insert(element).map_err(Q::Error::custom)?;
        }
        Ok(())
    }
}

impl<'de, T: Deserialize<'de> + Ord, A: Allocator, S: Storage> Visitor<'de>
    for Refill<'_, SortedSet<T, A, S>>
{
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a sequence")
    }

    fn visit_seq<Q: SeqAccess<'de>>(self, mut sequence: Q) -> Result<(), Q::Error> {
        refill(&mut self.0.map, sequence.size_hint(), || {
            Ok(sequence.next_element()?.map(|it| (it, ())))
        })
    }
}

impl<'de, K: Deserialize<'de> + Ord, V: Deserialize<'de>, A: Allocator, S: Storage> Visitor<'de>
    for Refill<'_, SortedMap<K, V, A, S>>
{
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a map")
    }

    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<(), M::Error> {
        refill(self.0, map.size_hint(), || map.next_entry())
    }
}

/// Replaces the entries of `map` with those that `next` gives. Only a new key asks for room.
fn refill<K: Ord, V, A: Allocator, S: Storage, E: Error>(
    map: &mut SortedMap<K, V, A, S>,
    declared: Option<usize>,
    mut next: impl FnMut() -> Result<Option<(K, V)>, E>,
) -> Result<(), E> {
    map.clear();
    while let Some((key, value)) = next()? {
        match map.place_for(&key) {
            Ok((_, entry)) => entry.1 = value,
            Err(index) => {
                map.entries.grow_toward(declared.unwrap_or(0));
                map.entries.try_insert(index, (key, value)).map_err(E::custom)?;
            }
        }
    }
    Ok(())
}

/// Reads into a value that exists.
struct InPlace<'a, T>(&'a mut T);

impl<'de, T: Deserialize<'de>> DeserializeSeed<'de> for InPlace<'_, T> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        T::deserialize_in_place(deserializer, self.0)
    }
}

impl<'de, T: Deserialize<'de>, A: Allocator, S: Storage> Visitor<'de>
    for Refill<'_, TieredVec<T, A, S>>
{
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a sequence")
    }

    fn visit_seq<Q: SeqAccess<'de>>(self, mut sequence: Q) -> Result<(), Q::Error> {
        let (Self(vector), declared) = (self, sequence.size_hint().unwrap_or(0));
        for index in 0..vector.len() {
            if sequence.next_element_seed(InPlace(&mut vector[index]))?.is_none() {
                vector.truncate(index);
                return Ok(());
            }
        }
        while let Some(element) = sequence.next_element()? {
            vector.grow_toward(declared);
            vector.try_push(element).map_err(Q::Error::custom)?;
        }
        Ok(())
    }
}
