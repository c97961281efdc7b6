//! A plain sequence, as `Vec` writes, and for a map a plain map. Shape and growth are not stored.

use core::marker::PhantomData;
use core::{fmt, mem};

use allocator_api2::alloc::Allocator;
use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde::ser::{Serialize, Serializer};

use crate::adapter::is_buffer;
use crate::scope_guard::ScopeGuard;
use crate::sorted::SortedVec;
use crate::sorted::sort::sort_in_own_heap;
use crate::sorted_map::SortedMap;
use crate::sorted_map::batch::{by_key, update};
use crate::sorted_map::gather::Gatherer;
use crate::storage::Storage;
use crate::vector::TieredVec;
use crate::view::View;

impl<T: Serialize, A: Allocator, S: Storage> Serialize for TieredVec<T, A, S> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        serializer.collect_seq(self)
    }
}

impl<T: Serialize, S: Storage> Serialize for View<'_, T, S> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        serializer.collect_seq(self)
    }
}

/// A declared length may be false, so the room starts at 4 KiB at most and doubles up to it, as
/// elements arrive. Running out is an error. In place, the memory, growth and elements are reused.
impl<'de, T: Deserialize<'de>, A: Allocator + Default, S: Storage> Deserialize<'de>
    for TieredVec<T, A, S>
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut vector = Self::default();
        Self::deserialize_in_place(deserializer, &mut vector).map(|()| vector)
    }

    fn deserialize_in_place<D: Deserializer<'de>>(
        deserializer: D,
        place: &mut Self,
    ) -> Result<(), D::Error> {
        deserializer.deserialize_seq(Sequence(place))
    }
}

impl<T: Serialize, A: Allocator, S: Storage> Serialize for SortedVec<T, A, S> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        self.as_tiered().serialize(serializer)
    }
}

/// Sorts what it reads, stably and with no memory but the allocator's. Running out is an error,
/// after which a vector that was read in place is empty.
impl<'de, T: Deserialize<'de> + Ord, A: Allocator + Default, S: Storage> Deserialize<'de>
    for SortedVec<T, A, S>
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut sorted = Self::default();
        Self::deserialize_in_place(deserializer, &mut sorted).map(|()| sorted)
    }

    fn deserialize_in_place<D: Deserializer<'de>>(
        deserializer: D,
        place: &mut Self,
    ) -> Result<(), D::Error> {
        // An error or a panic must leave no elements out of order.
        let mut elements = ScopeGuard::new(&mut place.elements, |elements| elements.clear());
        TieredVec::deserialize_in_place(deserializer, &mut elements)?;
        sort_in_own_heap(&mut elements, T::cmp);
        mem::forget(elements);
        Ok(())
    }
}

impl<K: Serialize, V: Serialize, A: Allocator, S: Storage> Serialize for SortedMap<K, V, A, S> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        serializer.collect_map(self)
    }
}

/// The entries may come in any order, and of equal keys the first stays, with the last value. It
/// uses no memory but the allocator's, in proportion to the distinct keys. Running out is an error.
/// Read in place, a map in a buffer keeps that buffer, and is empty after an error.
impl<'de, K: Deserialize<'de> + Ord, V: Deserialize<'de>, A: Allocator + Default, S: Storage>
    Deserialize<'de> for SortedMap<K, V, A, S>
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Entries(PhantomData))
    }

    fn deserialize_in_place<D: Deserializer<'de>>(
        deserializer: D,
        place: &mut Self,
    ) -> Result<(), D::Error> {
        if !is_buffer::<A>() {
            return Self::deserialize(deserializer).map(|map| *place = map);
        }
        place.clear();
        deserializer.deserialize_map(Insertions(place)).inspect_err(|_| place.clear())
    }
}

/// Inserts into a map that exists, and so needs room for no more than the distinct keys.
struct Insertions<'a, M>(&'a mut M);

impl<'de, K: Deserialize<'de> + Ord, V: Deserialize<'de>, A: Allocator, S: Storage> Visitor<'de>
    for Insertions<'_, SortedMap<K, V, A, S>>
{
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a map")
    }

    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<(), M::Error> {
        while let Some((key, value)) = map.next_entry()? {
            self.0.try_insert(key, value).map_err(M::Error::custom)?;
        }
        Ok(())
    }
}

struct Entries<M>(PhantomData<M>);

impl<'de, K: Deserialize<'de> + Ord, V: Deserialize<'de>, A: Allocator + Default, S: Storage>
    Visitor<'de> for Entries<SortedMap<K, V, A, S>>
{
    type Value = SortedMap<K, V, A, S>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a map")
    }

    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<Self::Value, M::Error> {
        let declared = map.size_hint().unwrap_or(0);
        let mut batch = Gatherer::new(|entries| sort_in_own_heap(entries, by_key), update);
        while let Some(entry) = map.next_entry()? {
            batch.add(entry, declared).map_err(M::Error::custom)?;
        }
        Ok(SortedMap { entries: batch.finish() })
    }
}

/// Reads into a value that exists.
struct InPlace<'a, T>(&'a mut T);

impl<'de, T: Deserialize<'de>> DeserializeSeed<'de> for InPlace<'_, T> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        T::deserialize_in_place(deserializer, self.0)
    }
}

struct Sequence<'a, V>(&'a mut V);

impl<'de, T: Deserialize<'de>, A: Allocator, S: Storage> Visitor<'de>
    for Sequence<'_, TieredVec<T, A, S>>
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
            vector.push_toward(declared, element).map_err(Q::Error::custom)?;
        }
        Ok(())
    }
}
