//! References that stay alive while further ones are made.

use std::collections::BTreeMap;
use std::mem;

use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::Storage;
use tiered_vec::{SortedMap, SortedVec};

use crate::{assert_same, scrambled};

pub fn shared_ones<S: Storage>(widths: &[usize]) {
    let (vector, model) = scrambled::<_, S>(widths, Box::new);
    let kept = Vec::from_iter((0..vector.len()).map(|index| &vector[index]));
    assert!(vector.iter().rev().eq(model.iter().rev()));
    assert!(vector.range(3..).step_by(7).eq(model[3..].iter().step_by(7)));
    assert_eq!(vector.iter().nth_back(27), model.iter().nth_back(27));
    assert!(vector.slices(5..33).flatten().eq(&model[5..33]));
    assert_eq!(vector.iter().map(|value| **value).sum::<u32>(), (0..crate::LEN).sum());
    assert_eq!((vector.first(), vector.last()), (model.first(), model.last()));
    assert!(kept.into_iter().eq(&model));
}

pub fn exclusive_ones<S: Storage>(widths: &[usize]) {
    let (mut vector, mut model) = scrambled::<_, S>(widths, Box::new);
    let mut from_both_ends = vector.iter_mut();
    let mut pairs = Vec::new();
    while let (Some(front), Some(back)) = (from_both_ends.next(), from_both_ends.next_back()) {
        pairs.push((front, back));
    }
    pairs.into_iter().for_each(|(front, back)| mem::swap(front, back));
    model.reverse();

    let runs = Vec::from_iter(vector.slices_mut(..));
    runs.into_iter().flatten().for_each(|value| **value += 1);
    model.iter_mut().for_each(|value| **value += 1);

    let [a, b] = vector.get_disjoint_mut([2, 3]).unwrap();
    mem::swap(a, b);
    model.swap(2, 3);

    // The cut is inside a leaf, so the kept element is next to those that move.
    let (mut front, mut back) = vector.split_at_mut(13);
    let kept = front.get_mut(12).unwrap();
    back.reverse();
    back.rotate_left(5);
    back.sort_unstable();
    **kept = 0;
    front.sort();
    *model[12] = 0;
    model[..13].sort();
    model[13..].sort();
    assert_same(&vector, &model);
}

pub fn searches<S: Storage>(widths: &[usize]) {
    // With lowered thresholds, a search among the bytes counts as cached and the other prefetches.
    search_for_each::<_, S>(widths, |value| value as u8);
    search_for_each::<_, S>(widths, Box::new);
}

fn search_for_each<T: Ord, S: Storage>(widths: &[usize], new: fn(u32) -> T) {
    let mut vector = scrambled::<_, S>(widths, new).0;
    vector.view_mut(..).sort_unstable();
    for (index, value) in vector.iter().enumerate() {
        assert_eq!(vector.binary_search(value), Ok(index));
    }
    assert_eq!(vector.view(7..29).binary_search(&new(20)), Ok(13));
}

pub fn sorted_types<S: Storage>(widths: &[usize]) {
    let (mut vector, mut model) = scrambled::<_, S>(widths, Box::new);
    vector.view_mut(..).sort_unstable();
    let mut sorted = SortedVec::from_sorted(vector).unwrap();
    sorted.insert(Box::new(17));
    sorted.extend([30, 2, 9].map(Box::new));
    sorted.append(&mut (5..25).map(Box::new).collect());
    model.extend([17, 30, 2, 9].into_iter().chain(5..25).map(Box::new));
    model.sort_unstable();
    assert_same(sorted.as_tiered(), &model);

    let mut map = SortedMap::<_, _, Global, S>::default();
    let mut tree = BTreeMap::new();
    for key in (0..30).map(|number| number * 7 % 24) {
        **map.entry(Box::new(key)).or_insert_with(|| Box::new(0)) += 1;
        **tree.entry(Box::new(key)).or_insert_with(|| Box::new(0)) += 1;
    }
    assert_eq!(map.remove(&4), tree.remove(&4));
    let entry = map.entry(Box::new(4)).insert_entry(Box::new(9));
    assert_eq!(entry.remove_entry(), (Box::new(4), Box::new(9)));
    assert!(
        map.extract_if(.., |key, _| **key % 8 != 0)
            .eq(tree.extract_if(.., |key, _| **key % 8 != 0))
    );
    assert!(map.into_iter().eq(tree));
}
