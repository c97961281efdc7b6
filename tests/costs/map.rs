//! What a map asks of `Ord` and of the allocator.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde::de::value::{Error, MapDeserializer};
use tiered_vec::__internals::entries;
use tiered_vec::{SortedMap, SortedVec};

use crate::addresses;
use crate::by_key::{ByKey, comparisons};
use crate::support::{Refusal, ThreadHeap};

const LEN: u32 = if cfg!(miri) { 300 } else { 50_000 };

fn evens() -> SortedMap<ByKey, u32> {
    (0..LEN).map(|key| (ByKey(2 * key, 0), key)).collect()
}

#[test]
fn a_lookup_is_one_search_and_a_rising_key_none() {
    let mut map = evens();
    for key in (0..2 * LEN).step_by(997).map(|key| ByKey(key, 0)) {
        // Each of the three stages of a search may round up, and the last comparison is for equality.
        let most = LEN.ilog2() as usize + 4;
        assert!(comparisons(|| _ = map.get(&key)) <= most);
        assert!(comparisons(|| _ = map.get_mut(&key)) <= most);
    }
    assert_eq!(
        comparisons(|| (0..100).for_each(|key| _ = map.insert(ByKey(2 * LEN + key, 0), 0))),
        100
    );
    assert_eq!(comparisons(|| _ = (map.keys().max(), map.iter().min())), 0);
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn a_split_and_a_join_hand_leaves_over() {
    let mut map: SortedMap<u32, u32> = (0..10 * LEN).map(|key| (key, key)).collect();
    let before = addresses(map.keys());
    let mut tail = map.split_off(&(3 * LEN + 5));
    map.append(&mut tail);
    let moved = before.into_iter().zip(addresses(map.keys())).filter(|(a, b)| a != b).count();
    assert!(moved < LEN as usize, "{moved} moved");
}

#[test]
fn equal_keys_leave_no_room_behind() {
    let mut map = evens();
    let bytes = entries(&map).allocation_size();
    map.append(&mut evens());
    map.extend(evens());
    assert!(10 * entries(&map).allocation_size() < 11 * bytes);
}

#[test]
fn replacing_an_element_in_its_place_takes_two_comparisons() {
    let mut sorted: SortedVec<_> = (0..LEN).map(|key| ByKey(2 * key, 0)).collect();
    assert_eq!(comparisons(|| assert_eq!(sorted.replace_index(7, ByKey(15, 0)).1, 7)), 2);
}

#[test]
fn loading_reports_a_full_heap_or_succeeds() {
    let heap = ThreadHeap::accounts();
    let pairs = || (0..1400_u64).map(|number| (number * 11 % 1000, number));
    let load = || {
        SortedMap::<u64, u64, ThreadHeap>::deserialize(MapDeserializer::<_, Error>::new(pairs()))
    };
    let is_refusal = |error: Error| error.to_string().starts_with("memory allocation of");
    for survivors in 0.. {
        heap.refuse_after(survivors, Refusal::Fail);
        match load() {
            Ok(map) => assert!(map.into_iter().eq(BTreeMap::from_iter(pairs()))),
            Err(error) => assert!(is_refusal(error)),
        }
        assert_eq!(heap.live_blocks(), 0);
        if heap.refusals() == survivors {
            break;
        }
    }
    heap.stop_refusing();
    // One refusal may only have cost room that was made ahead.
    heap.refuse_all(true);
    assert!(load().is_err_and(is_refusal));
}

#[test]
fn clone_from_keeps_the_reservation() {
    let (mut map, one) = (SortedMap::with_capacity(5000), SortedMap::from([(1_u64, 2_u64)]));
    map.insert(7, 7);
    map.clone_from(&one);
    assert!(map == one && map.capacity() >= 5000);
}
