//! Views, as a caller would use them in place of slices.

use std::hash::{BuildHasher, RandomState};
use std::thread;

use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::{Elastic, Implicit, Lazy, Storage};
use tiered_vec::{TieredVec, View, ViewMut};

use crate::scaled;
use crate::support::{
    Event, TestVec, Tracked, fuse, ledger, on_every_storage, rotated, rotated_in, tiny_shape,
};

on_every_storage!(
    halves_work_in_two_threads,
    every_rotation_of_a_range,
    a_mutable_view_reads_as_a_slice_does
);

fn halves_work_in_two_threads<S: Storage>() {
    fn work<S: Storage>(mut half: ViewMut<u32, S>) {
        let len = half.len();
        half.rotate_left(len / 3);
        half.reverse();
        half.sort_unstable();
        half.rotate_right(1);
        half.sort();
        half.copy_within(1.., 0);
        half[len - 1] += 1;
    }
    let len = scaled(3000, 40);
    let mut vector = rotated_in::<_, _, S>(Global, tiny_shape::<S>(), len, 0, |value| value);
    let (front, back) = vector.split_at_mut(len / 2 + 1);
    thread::scope(|scope| {
        scope.spawn(|| work(front));
        work(back);
    });
    assert!(vector.into_iter().eq(1..=len as u32));
}

/// The elements are wide, so that only some rotations can set the shorter part aside.
fn every_rotation_of_a_range<S: Storage>() {
    let mut vector = rotated::<_, S>(29, |value| [value; 128]);
    let mut expected = vector.to_vec();
    for (len, mid) in (0..scaled(27, 9)).flat_map(|len| (0..=len).map(move |mid| (len, mid))) {
        vector.view_mut(2..2 + len).rotate_left(mid);
        expected[2..2 + len].rotate_left(mid);
        assert!(vector == expected, "{len} by {mid}");
    }
}

/// In the shapes whose searches have code of their own, in the cache and beyond it.
#[test]
#[cfg_attr(miri, ignore = "too large")]
fn searches_stay_in_their_range() {
    fn search<S: Storage>(len: usize) {
        let mut vector: TieredVec<[usize; 8], Global, S> = (0..len).map(|_| [0; 8]).collect();
        let mut random = fastrand::Rng::with_seed(1);
        (0..200).for_each(|_| vector.insert(random.usize(..len), [0; 8]));
        vector.iter_mut().zip(0..).for_each(|(element, index)| element[0] = index);
        for _ in 0..2000 {
            let start = random.usize(..len);
            let range = start..start + (random.usize(..=len - start) >> random.u32(..8));
            let wanted = random.usize(start.saturating_sub(2)..range.end + 2);
            let found = vector.view(range.clone()).binary_search_by_key(&wanted, |element| {
                assert!(range.contains(&element[0]));
                element[0]
            });
            let place = wanted.clamp(range.start, range.end) - start;
            assert_eq!(found, if range.contains(&wanted) { Ok(place) } else { Err(place) });
        }
    }
    for len in [300, 2000, 40_000] {
        search::<Implicit>(len);
        search::<Lazy>(len);
        search::<Elastic>(len);
    }
}

#[test]
fn an_interrupted_sort_keeps_its_elements_in_the_view() {
    for (stable, survivors) in
        [true, false].into_iter().flat_map(|it| (0..60).map(move |n| (it, n)))
    {
        let mut vector = rotated::<_, Lazy>(30, |value| Tracked::new(value * 7 % 30));
        let values =
            |vector: &TestVec<Tracked, _>| Vec::from_iter(vector.iter().map(Tracked::value));
        let mut before = values(&vector);
        let mut view = vector.view_mut(4..26);
        let result = fuse::with(Event::Compare, survivors, || {
            if stable { view.sort() } else { view.sort_unstable() }
        });
        assert!(result.is_none(), "a sort of 22 takes more comparisons than that");
        let mut after = values(&vector);
        [&mut before, &mut after].into_iter().for_each(|values| values[4..26].sort());
        assert_eq!(after, before);
        drop(vector);
        ledger::assert_all_dropped();
        ledger::reset();
    }
}

#[test]
fn views_compare_print_and_hash_as_their_elements_do() {
    let (mut vector, other) =
        (rotated::<_, Elastic>(20, |value| value), TieredVec::from([5, 6, 7]));
    let (view, array) = (vector.view(5..8), [5, 6, 7]);
    let owned = Vec::from(array);
    assert!(view == array && view == array[..] && view == owned && view == other);
    assert!(array == view && array[..] == view && other == view && view == other.view(..));
    assert!(
        view != [5, 6] && view != [5, 6, 8] && view > other.view(..2) && view < other.view(1..)
    );
    let hasher = RandomState::new();
    assert_eq!(hasher.hash_one(view), hasher.hash_one(&other));
    assert_eq!(serde_json::to_string(&view).unwrap(), "[5,6,7]");
    assert_eq!(format!("{view:?} {:?}", view.windows(2).last()), "[5, 6, 7] Some([6, 7])");

    let view = vector.view_mut(5..8);
    assert!(view == array && array[..] == view && view != [5, 6]);
    assert_eq!(format!("{view:#?}"), format!("{array:#?}"));
}

#[test]
fn references_outlive_the_view_that_gave_them() {
    fn middle<'a>(view: View<'a, u32>) -> (Option<&'a u32>, impl Iterator<Item = &'a u32>) {
        let inner = view.view(1..);
        (inner.first(), inner.split_at(1).1.iter())
    }
    let vector = TieredVec::from([1, 2, 3]);
    let (first, rest) = middle(vector.view(..));
    assert!(first == Some(&2) && rest.eq(&[3]));
}

#[test]
fn the_longest_vector_of_units_has_views() {
    let mut units = TieredVec::from(vec![(); usize::MAX]);
    assert_eq!(units.windows(2).len(), usize::MAX - 1);
    assert_eq!(units.view(5..).partition_point(|()| true), usize::MAX - 5);
    units.view_mut(5..).rotate_right(7);
    units.view_mut(5..).copy_within(3.., 1);
    assert_eq!(units.split_at(usize::MAX - 1).1, [()]);
}

/// The elements around the view are in order with its own, so a method that strays finds them.
fn a_mutable_view_reads_as_a_slice_does<S: Storage>() {
    let mut vector = rotated::<_, S>(30, |value| value * 2);
    let all = vector.to_vec();
    for range in [0..30, 4..26, 7..8, 9..9] {
        let slice = &all[range.clone()];
        let view = vector.view_mut(range);
        let mid = slice.len() / 2;
        let (front, back) = slice.split_at(mid);

        assert_eq!((view.first(), view.last()), (slice.first(), slice.last()));
        assert_eq!(view.to_vec(), slice);
        assert_eq!(view.view(mid..), back);
        assert!(view.slices(..mid).flatten().eq(front));
        assert!(view.split_at(mid).0 == front && view.split_at(mid).1 == back);
        assert!(view.split_at_checked(slice.len()).is_some());
        assert!(view.split_at_checked(slice.len() + 1).is_none());
        assert_eq!(format!("{:?}", view.split_first()), format!("{:?}", slice.split_first()));
        assert_eq!(format!("{:?}", view.split_last()), format!("{:?}", slice.split_last()));
        assert!(view.windows(3).eq(slice.windows(3)));
        assert!(view.chunks(4).map(Vec::from_iter).eq(slice.chunks(4).map(Vec::from_iter)));

        let mut copy = vec![0; back.len()];
        view.copy_out(mid, &mut copy);
        assert_eq!(copy, back);

        assert!(view.starts_with(front) && view.ends_with(back));
        assert!(!view.starts_with(&[1]) && !view.ends_with(&[1]));
        assert!(view.is_sorted());
        assert_eq!(view.is_sorted_by(|a, b| a > b), slice.len() < 2);
        assert_eq!(view.is_sorted_by_key(|x| x % 4), slice.is_sorted_by_key(|x| x % 4));
        for wanted in 0..60 {
            let found = slice.binary_search(&wanted);
            assert_eq!(view.contains(&wanted), found.is_ok());
            assert_eq!(view.binary_search(&wanted), found);
            assert_eq!(view.binary_search_by(|x| x.cmp(&wanted)), found);
            assert_eq!(view.binary_search_by_key(&&wanted, |x| x), found);
            assert_eq!(view.partition_point(|&x| x < wanted), found.unwrap_or_else(|at| at));
        }
    }
}
