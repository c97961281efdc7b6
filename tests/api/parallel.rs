//! Rayon's iterators keep the order, and drop each element once.

use std::sync::Arc;

use rayon::prelude::*;
use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::Lazy;
use tiered_vec::{SortedMap, SortedSet, SortedVec, TieredVec};

use crate::scaled;
use crate::support::fuse;

const LEN: usize = scaled(5000, 50);

/// Built from the middle outwards, so that it wraps.
fn wrapped<T>(make: impl Fn(usize) -> T) -> TieredVec<T, Global, Lazy> {
    let mut vector: TieredVec<_, _, _> = (LEN / 3..LEN).map(&make).collect();
    (0..LEN / 3).rev().for_each(|index| vector.push_front(make(index)));
    vector
}

#[test]
fn borrowing_iterators_are_indexed() {
    let mut vector = wrapped(|index| index);
    assert_eq!(vector.par_iter().len(), LEN);
    vector.par_iter_mut().with_max_len(7).enumerate().for_each(|(index, it)| *it += index);
    let reversed: Vec<_> = vector.par_iter().with_max_len(7).rev().copied().collect();
    assert!(reversed.into_iter().eq((0..LEN).rev().map(|index| 2 * index)));
}

#[test]
fn collect_and_extend_keep_the_order() {
    let evens = wrapped(|index| index).into_par_iter().filter(|it| it % 2 == 0);
    let mut vector: TieredVec<_> = evens.collect();
    vector.par_extend(0..LEN);
    vector.par_extend(&[7_usize, 8]);
    assert!(vector.into_iter().eq((0..LEN).step_by(2).chain(0..LEN).chain([7, 8])));
}

#[test]
fn by_value_drops_what_it_does_not_yield() {
    let token = Arc::new(());
    let items = || wrapped(|index| (index, token.clone())).into_par_iter().with_max_len(13);

    drop(items());
    assert_eq!(Arc::strong_count(&token), 1);

    let kept: Vec<_> = items().skip(5).take(20).collect();
    assert!(kept.iter().map(|item| item.0).eq(5..25));
    assert_eq!(Arc::strong_count(&token), 21);
    drop(kept);

    for stop in [0, LEN / 2, LEN - 1] {
        assert_eq!(items().find_any(|item| item.0 == stop).unwrap().0, stop);
        assert_eq!(Arc::strong_count(&token), 1);

        let panic_at_stop = |(index, _token)| {
            if index == stop {
                fuse::inject_panic();
            }
        };
        assert_eq!(fuse::catch(|| items().for_each(panic_at_stop)), None);
        assert_eq!(Arc::strong_count(&token), 1);
    }
}

#[test]
fn views_iterate_in_parallel() {
    let mut vector = wrapped(|index| index);
    let mut view = vector.view_mut(10..);
    view.par_iter_mut().with_max_len(7).for_each(|it| *it *= 2);
    assert_eq!(view.par_iter().len(), LEN - 10);
    view.into_par_iter().for_each(|it| *it += 1);
    let view = vector.view(8..12);
    assert_eq!(view.par_iter().chain(view).copied().collect::<Vec<_>>(), [8, 9, 21, 23].repeat(2));
}

/// Equal keys differ in their addresses, which show which of them stays, and their order.
#[test]
fn the_sorted_types_collect_as_they_extend_in_sequence() {
    let keys = Vec::from_iter((0..LEN).map(|index| index * 7 % 40));
    let addresses = |keys: Vec<&usize>| Vec::from_iter(keys.into_iter().map(|key| &raw const *key));
    let (mut ours, mut expected): (SortedVec<_>, SortedVec<_>) =
        (keys.par_iter().with_max_len(7).collect(), keys.iter().collect());
    ours.par_extend(&keys);
    Extend::<&usize>::extend(&mut expected, &keys);
    assert_eq!(ours.par_iter().len(), 2 * LEN);
    assert_eq!(addresses(ours.into_par_iter().collect()), addresses(expected.into_vec()));

    let mut ours: SortedMap<_, _> = keys.par_iter().zip(0..LEN).with_max_len(7).collect();
    let mut expected = SortedMap::new();
    expected.extend(keys.iter().zip(0..LEN));
    ours.par_extend(keys[..30].par_iter().zip(0..30_usize));
    expected.extend(keys[..30].iter().zip(0..30));
    ours.par_iter_mut().for_each(|(key, value)| *value += **key);
    expected.iter_mut().for_each(|(key, value)| *value += **key);
    assert_eq!(ours.par_iter().collect::<Vec<_>>(), Vec::from_iter(&expected));
    let ours = ours.into_par_iter().map(|(key, _)| key).collect();
    assert_eq!(addresses(ours), addresses(expected.into_keys().collect()));

    let mut ours: SortedSet<_> = keys[..30].par_iter().with_max_len(7).collect();
    let mut expected = SortedSet::new();
    Extend::<&usize>::extend(&mut expected, &keys[..30]);
    ours.par_extend(&keys);
    Extend::<&usize>::extend(&mut expected, &keys);
    assert_eq!(ours.par_iter().collect::<Vec<_>>(), Vec::from_iter(&expected));
    assert_eq!(addresses(ours.into_par_iter().collect()), addresses(Vec::from_iter(expected)));
}

#[test]
fn the_sorted_types_extend_by_references() {
    let source = std::collections::BTreeMap::from([(1_u8, 'a'), (3, 'c')]);
    let mut map = SortedMap::from([(2_u8, 'b'), (3, 'x')]);
    map.par_extend(&source);
    assert!(map.into_iter().eq([(1, 'a'), (2, 'b'), (3, 'c')]));

    let mut multiset = SortedVec::from([2_u8]);
    multiset.par_extend(&[3, 1]);
    assert!(multiset.into_iter().eq([1, 2, 3]));

    let mut set = SortedSet::from([2_u8]);
    set.par_extend(&[3, 2, 1]);
    assert!(set.into_iter().eq([1, 2, 3]));
}
