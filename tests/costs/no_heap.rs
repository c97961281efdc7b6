//! The calls that promise to leave the global heap alone.

use std::mem::MaybeUninit;

use serde::Deserialize;
use serde::de::value::{Error, SeqDeserializer};
use tiered_vec::adapter::FromGlobalAlloc;
use tiered_vec::{SortedMap, SortedSet, SortedVec, TieredVec, buffer_len};

use crate::global_heap::{Requests, requests};

const LEN: u32 = if cfg!(miri) { 100 } else { 3000 };

fn shuffled() -> impl Iterator<Item = u32> {
    (0..LEN).map(|number| number * 7919 % LEN)
}

#[test]
fn a_collection_in_a_buffer() {
    let mut buffer = [MaybeUninit::uninit(); buffer_len::<u32>(LEN as usize)];
    let mut pairs = [MaybeUninit::uninit(); buffer_len::<(u32, u8)>(LEN as usize)];
    let ((), made) = requests(|| {
        let mut vector = TieredVec::in_buffer(&mut buffer);
        vector.extend(shuffled());
        vector.sort_unstable();
        assert!(vector.into_iter().eq(0..LEN));

        let mut multiset = SortedVec::in_buffer(&mut buffer);
        multiset.extend(shuffled());
        Deserialize::deserialize_in_place(
            SeqDeserializer::<_, Error>::new(shuffled()),
            &mut multiset,
        )
        .unwrap();
        assert!(multiset.into_iter().eq(0..LEN));

        let mut set = SortedSet::in_buffer(&mut buffer);
        set.extend(shuffled().chain(shuffled()));
        assert!(set.into_iter().eq(0..LEN));

        let mut map = SortedMap::in_buffer(&mut pairs);
        map.extend(shuffled().map(|key| (key, 0_u8)));
        assert!(map.into_keys().eq(0..LEN));
    });
    assert_eq!(made, Requests::default());
}

#[test]
fn the_fallible_calls_of_the_sorted_types() {
    macro_rules! check {
        ($type:ident, $item:expr) => {
            let (len, made) = requests(|| {
                let mut all = $type::with_capacity_in(10, FromGlobalAlloc(&std::alloc::System));
                all.try_extend(shuffled().map($item)).unwrap();
                let mut tail = all.try_split_off(&(LEN / 3)).unwrap();
                tail.try_append(&mut all.try_clone().unwrap()).unwrap();
                tail.len()
            });
            assert_eq!((len, made), (LEN as usize, Requests::default()));
        };
    }
    check!(SortedVec, |key| key);
    check!(SortedSet, |key| key);
    check!(SortedMap, |key| (key, key));
}
