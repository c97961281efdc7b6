//! A plain sequence, as `Vec` and `BTreeSet` write, and for a map a plain map. Shape and growth are not stored.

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
use crate::sorted_set::SortedSet;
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
/// It sorts, so an `Ord` that lies may make it panic.
///
/// Read in place, a map in a buffer keeps that buffer, and is empty after an error. Any other map is
/// replaced by a new one, with the default allocator and growth and no reservation.
impl<'de, K: Deserialize<'de> + Ord, V: Deserialize<'de>, A: Allocator + Default, S: Storage>
    Deserialize<'de> for SortedMap<K, V, A, S>
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut map = Self::default();
        deserializer.deserialize_map(Entries(&mut map)).map(|()| map)
    }

    fn deserialize_in_place<D: Deserializer<'de>>(
        deserializer: D,
        place: &mut Self,
    ) -> Result<(), D::Error> {
        deserializer.deserialize_map(Entries(place)).inspect_err(|_| clear_buffer(place))
    }
}

impl<T: Serialize, A: Allocator, S: Storage> Serialize for SortedSet<T, A, S> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        serializer.collect_seq(self)
    }
}

/// The elements may come in any order, and of equal ones the first stays. It uses memory as the map does.
impl<'de, T: Deserialize<'de> + Ord, A: Allocator + Default, S: Storage> Deserialize<'de>
    for SortedSet<T, A, S>
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut set = Self::default();
        deserializer.deserialize_seq(Entries(&mut set)).map(|()| set)
    }

    fn deserialize_in_place<D: Deserializer<'de>>(
        deserializer: D,
        place: &mut Self,
    ) -> Result<(), D::Error> {
        deserializer.deserialize_seq(Entries(place)).inspect_err(|_| clear_buffer(&mut place.map))
    }
}

/// Reads a map or a set, in the place of one that exists.
struct Entries<'a, M>(&'a mut M);

impl<'de, K: Deserialize<'de> + Ord, V: Deserialize<'de>, A: Allocator + Default, S: Storage>
    Visitor<'de> for Entries<'_, SortedMap<K, V, A, S>>
{
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a map")
    }

    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<(), M::Error> {
        refill(self.0, map.size_hint(), || map.next_entry())
    }
}

impl<'de, T: Deserialize<'de> + Ord, A: Allocator + Default, S: Storage> Visitor<'de>
    for Entries<'_, SortedSet<T, A, S>>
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

/// Replaces the entries of `map` with those that `next` gives.
fn refill<K: Ord, V, A: Allocator + Default, S: Storage, E: Error>(
    map: &mut SortedMap<K, V, A, S>,
    declared: Option<usize>,
    mut next: impl FnMut() -> Result<Option<(K, V)>, E>,
) -> Result<(), E> {
    if is_buffer::<A>() {
        // There is no second block to gather them in.
        map.clear();
        while let Some((key, value)) = next()? {
            map.try_insert(key, value).map_err(E::custom)?;
        }
    } else {
        let mut batch = Gatherer::new(|entries| sort_in_own_heap(entries, by_key), update);
        while let Some(entry) = next()? {
            batch.add(entry, declared.unwrap_or(0)).map_err(E::custom)?;
        }
        map.entries = batch.finish();
    }
    Ok(())
}

/// An error may have left a map in a buffer half read. Any other is replaced only as a whole.
fn clear_buffer<K, V, A: Allocator, S: Storage>(map: &mut SortedMap<K, V, A, S>) {
    if is_buffer::<A>() {
        map.clear();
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
