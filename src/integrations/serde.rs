//! A plain sequence, as `Vec` writes. Shape and growth are not stored.

use core::fmt;
use core::marker::PhantomData;

use allocator_api2::alloc::Allocator;
use serde::de::{Deserialize, Deserializer, Error, SeqAccess, Visitor};
use serde::ser::{Serialize, Serializer};

use crate::sorted::SortedVec;
use crate::storage::Storage;
use crate::vector::TieredVec;

impl<T: Serialize, A: Allocator, S: Storage> Serialize for TieredVec<T, A, S> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        serializer.collect_seq(self)
    }
}

/// Memory follows the elements that arrive, never a declared length. Running out is an error.
impl<'de, T: Deserialize<'de>, A: Allocator + Default, S: Storage> Deserialize<'de>
    for TieredVec<T, A, S>
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Sequence(PhantomData))
    }
}

impl<T: Serialize, A: Allocator, S: Storage> Serialize for SortedVec<T, A, S> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        self.as_tiered().serialize(serializer)
    }
}

/// Sorts what it reads, stably and with no memory but the allocator's. Running out is an error.
impl<'de, T: Deserialize<'de> + Ord, A: Allocator + Default, S: Storage> Deserialize<'de>
    for SortedVec<T, A, S>
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        TieredVec::deserialize(deserializer).map(Self::by_insertion)
    }
}

struct Sequence<V>(PhantomData<V>);

impl<'de, T: Deserialize<'de>, A: Allocator + Default, S: Storage> Visitor<'de>
    for Sequence<TieredVec<T, A, S>>
{
    type Value = TieredVec<T, A, S>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a sequence")
    }

    fn visit_seq<Q: SeqAccess<'de>>(self, mut sequence: Q) -> Result<Self::Value, Q::Error> {
        let mut vector = TieredVec::default();
        while let Some(element) = sequence.next_element()? {
            vector.try_push(element).map_err(Q::Error::custom)?;
        }
        Ok(vector)
    }
}
