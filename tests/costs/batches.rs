//! What a batch of entries costs in memory.

use std::collections::BTreeMap;

use rayon::prelude::*;
use serde::Deserialize;
use serde::de::value::{Error, MapDeserializer};
use tiered_vec::__internals::entries;
use tiered_vec::SortedMap;
use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::{Elastic, Implicit, Lazy, Storage};

use crate::by_key::{ByKey, comparisons};
use crate::global_heap::peak_bytes;

const PAIRS: u32 = if cfg!(miri) { 3000 } else { 100_000 };

/// Equal keys differ in their second numbers, which show which of them stays.
fn stream(keys: u32) -> impl Iterator<Item = (ByKey, u64)> + Clone {
    (0..PAIRS).map(move |number| (ByKey(number.wrapping_mul(7919) % keys, number), number.into()))
}

/// `BTreeMap::from_iter` would tell the keys apart by `==`.
fn last_of_each(entries: impl IntoIterator<Item = (ByKey, u64)>) -> BTreeMap<ByKey, u64> {
    let mut map = BTreeMap::new();
    for (key, value) in entries {
        map.remove(&key);
        map.insert(key, value);
    }
    map
}

#[test]
fn the_memory_for_a_stream_follows_its_distinct_keys() {
    fn check<S: Storage>(keys: u32) {
        type Map<S> = SortedMap<ByKey, u64, Global, S>;
        let mut inserted = BTreeMap::new();
        inserted.extend(stream(keys));
        let collected = last_of_each(stream(keys));

        let extend = || {
            let mut map = Map::<S>::default();
            map.extend(stream(keys));
            map
        };
        let collect = || stream(keys).collect();
        let stored = postcard::to_allocvec(&Vec::from_iter(stream(keys))).unwrap();
        let load = || postcard::from_bytes(&stored).unwrap();
        let ways: [(&dyn Fn() -> Map<S>, _); 3] =
            [(&extend, &inserted), (&collect, &collected), (&load, &inserted)];
        for (build, expected) in ways {
            let (map, peak) = peak_bytes(build);
            let bytes = 16 * keys as usize;
            assert!(map.iter().eq(expected));
            assert!(peak <= (14 * bytes).max(250_000), "a peak of {peak} for {keys} keys");
            assert!(entries(&map).allocation_size() <= (2 * bytes).max(4096), "room was left over");
        }
    }
    for keys in [1, 100, 3000] {
        check::<Implicit>(keys);
        check::<Lazy>(keys);
        check::<Elastic>(keys);
    }
}

#[test]
fn a_parallel_stream_keeps_the_same_keys_and_values() {
    let pairs = Vec::from_iter(stream(100));
    let mut extended = SortedMap::new();
    extended.par_extend(pairs.clone());
    let mut expected = BTreeMap::new();
    expected.extend(pairs);
    assert!(extended.iter().eq(&expected));
}

#[test]
fn rising_or_falling_keys_load_with_one_comparison_each() {
    for key in [|number| number, |number: u32| !number] {
        let pairs = (0..PAIRS).map(|number| (key(number), number));
        let mut map = SortedMap::<ByKey, u32>::new();
        let collect = || map = pairs.clone().map(|(key, value)| (ByKey(key, 0), value)).collect();
        assert!(comparisons(collect) < PAIRS as usize);
        let loaded = SortedMap::<u32, u32>::deserialize(MapDeserializer::<_, Error>::new(pairs));
        assert!(map.keys().is_sorted() && loaded.unwrap().values().eq(map.values()));
    }
}

/// Those probes are the ones that stay in cache.
#[test]
fn a_sparse_batch_makes_the_comparisons_of_its_insertions() {
    let evens = SortedMap::<ByKey, u32>::from_iter((0..PAIRS).map(|key| (ByKey(2 * key, 0), 0)));
    let batch = (0..20).map(|number| (ByKey(PAIRS / 20 * 2 * number + 7, 0), 1));
    let (mut extended, mut inserted) = (evens.clone(), evens);
    let mut other = batch.clone().collect();
    let singly = comparisons(|| batch.for_each(|(key, it)| _ = inserted.insert(key, it)));
    assert!(10 * comparisons(|| extended.append(&mut other)) <= 11 * singly);
    assert_eq!(extended, inserted);
}
