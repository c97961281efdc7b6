//! The same bytes give the same elements as they do for `Vec`, `BTreeMap` and `BTreeSet`.

use arbitrary::{Arbitrary, Result, Unstructured};

use crate::allocation::Allocator;
use crate::sorted_map::SortedMap;
use crate::sorted_set::SortedSet;
use crate::sorted_vec::SortedVec;
use crate::storage::Storage;
use crate::vector::TieredVec;

macro_rules! collects {
    ([$($generics:tt)*] $name:ty) => {
        impl<'a, $($generics)*, A: Allocator + Default, S: Storage> Arbitrary<'a> for $name {
            fn arbitrary(input: &mut Unstructured<'a>) -> Result<Self> {
                input.arbitrary_iter()?.collect()
            }

            fn arbitrary_take_rest(input: Unstructured<'a>) -> Result<Self> {
                input.arbitrary_take_rest_iter()?.collect()
            }
        }
    };
}

collects!([T: Arbitrary<'a>] TieredVec<T, A, S>);
collects!([T: Arbitrary<'a> + Ord] SortedVec<T, A, S>);
collects!([K: Arbitrary<'a> + Ord, V: Arbitrary<'a>] SortedMap<K, V, A, S>);
collects!([T: Arbitrary<'a> + Ord] SortedSet<T, A, S>);
