//! What a collection costs by itself, and what the searches of ordinary maps compare.

use std::collections::BTreeMap;

use tiered_vec::storage::*;
use tiered_vec::{ElasticVec, Global, SortedMap, SortedSet, SortedVec, TieredVec};

use crate::by_key::{ByKey, comparisons};

#[test]
fn a_collection_is_a_few_words() {
    fn bytes<C>() -> usize {
        size_of::<Option<C>>()
    }
    fn on<S: Storage>() -> usize {
        bytes::<TieredVec<u8, Global, S>>()
    }
    let defaults =
        [bytes::<SortedMap<String, u8>>(), bytes::<SortedSet<u8>>(), bytes::<ElasticVec<u8>>()];
    assert!(defaults.iter().all(|&bytes| bytes <= 64), "{defaults:?}");
    let others = [
        on::<Implicit>(),
        on::<Implicit<Tiers<6>>>(),
        on::<Implicit<AnyWidths<4>>>(),
        on::<Lazy<AnyHeight>>(),
        on::<PackedLazy<Tiers<6>>>(),
        on::<PackedImplicit<AnyWidths<6>>>(),
        on::<Original<AnyWidths<6>>>(),
        on::<OptimizedOriginal>(),
    ];
    assert!(others.iter().all(|&bytes| bytes <= 96), "{others:?}");
}

/// A key that keeps its contents elsewhere, and counts its comparisons.
fn boxed(number: u32) -> Box<ByKey> {
    Box::new(ByKey(number, 0))
}

fn finds_far_keys_in_no_more_comparisons_than_std<S: Storage>() {
    for len in [100, 1500, 20_000] {
        let entries = || (0..len).map(|number| (boxed(number * 7919 % len * 2), ()));
        let (mut ours, mut theirs) = (SortedMap::<_, _, Global, S>::default(), BTreeMap::new());
        ours.extend(entries());
        theirs.extend(entries());
        let wanted = || (0..2 * len).step_by(len as usize / 100 * 2 + 1);
        let made = comparisons(|| {
            for key in wanted() {
                assert_eq!(
                    ours.get_index_of(&boxed(key)),
                    (key % 2 == 0).then_some(key as usize / 2)
                );
            }
        });
        let most = comparisons(|| wanted().for_each(|key| _ = theirs.get(&boxed(key))));
        assert!(made <= most + most / 10, "{made} comparisons to {most} among {len}");
        wanted().for_each(|key| assert_eq!(ours.rank(&boxed(key)), key.div_ceil(2) as usize));
    }
}

crate::support::on_main_storages!(finds_far_keys_in_no_more_comparisons_than_std);

#[test]
fn sets_that_lie_apart_are_disjoint_at_once() {
    let [low, high] =
        [0..5000, 5000..10_000].map(|numbers| SortedSet::<_>::from_iter(numbers.map(boxed)));
    assert!(comparisons(|| assert!(low.is_disjoint(&high) && high.is_disjoint(&low))) <= 3);
    assert!(!low.is_disjoint(&SortedSet::from([boxed(4999), boxed(5000)])));
    assert!(low.is_disjoint(&SortedSet::new()) && SortedSet::new().is_disjoint(&low));
}

#[test]
fn a_search_of_far_keys_ends_at_the_greatest_length() {
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    struct Nothing;
    impl Drop for Nothing {
        fn drop(&mut self) {}
    }
    // SAFETY: the elements have no size, so they need no memory, and any number of them may be made.
    let elements: Vec<Nothing> =
        unsafe { Vec::from_raw_parts(std::ptr::dangling_mut(), usize::MAX, usize::MAX) };
    let sorted: SortedVec<Nothing> = tiered_vec::__internals::assume_sorted(elements.into());
    let sorted = std::mem::ManuallyDrop::new(sorted);
    assert_eq!(sorted.equal_range(&Nothing), 0..usize::MAX);
}
