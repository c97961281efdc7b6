//! Safe code that lies, leaks a guard, or holds on to what an iterator lent.

use std::cmp::Ordering;
use std::mem;
use std::panic::{AssertUnwindSafe, catch_unwind};

use tiered_vec::storage::Storage;

use crate::contents::{LEN, STRIDE, assert_usable, tracked, values};
use crate::support::{Liar, TestVec, Tracked, ledger, on_main_storages, rotated};

on_main_storages!(
    a_comparison_lies,
    size_hint_lies,
    a_guard_is_leaked,
    a_half_used_iterator_is_cloned,
    mutable_references_outlive_the_next_step,
);

fn a_comparison_lies<S: Storage>() {
    let orders = [Ordering::Less, Ordering::Equal, Ordering::Greater];
    for seed in (0..40).step_by(STRIDE) {
        let mut random = fastrand::Rng::with_seed(seed as u64);
        // The first three liars always give one answer.
        let mut lie = || *orders.get(seed).unwrap_or(&orders[random.usize(..3)]);
        let mut vector = rotated::<_, S>(LEN, Tracked::new);
        match vector.binary_search_by(|_| lie()) {
            Ok(index) => assert!(index < LEN),
            Err(index) => assert!(index <= LEN),
        }
        // A sort may panic when it notices.
        _ = catch_unwind(AssertUnwindSafe(|| vector.sort_unstable_by(|_, _| lie())));
        _ = catch_unwind(AssertUnwindSafe(|| vector.sort_by(|_, _| lie())));
        vector.sort_unstable();
        assert!(values(&vector).into_iter().eq(0..LEN as u32));
    }
    ledger::assert_all_dropped();
}

fn size_hint_lies<S: Storage>() {
    for count in [0, 1, 40] {
        for claimed in [0, 1, 2, 7, 39, 41, 500] {
            let items = || Liar::exactly(tracked(50..50 + count), claimed);
            let collected: TestVec<_, S> = items().collect();
            assert!(values(&collected).into_iter().eq(50..50 + count));

            let mut vector = rotated::<_, S>(LEN, Tracked::new);
            vector.extend(items());
            assert!(values(&vector).into_iter().eq((0..LEN as u32).chain(50..50 + count)));

            for range in [0..0, 3..9, 20..LEN] {
                let mut vector = rotated::<_, S>(LEN, Tracked::new);
                let mut expected = values(&vector);
                vector.splice(range.clone(), items());
                expected.splice(range, 50..50 + count);
                assert_eq!(values(&vector), expected);
            }
        }
    }

    // As with `Vec`, a hint that no capacity can meet may panic.
    let mut vector = rotated::<_, S>(LEN, Tracked::new);
    let absurd = || Liar::exactly(tracked(50..53), usize::MAX);
    _ = catch_unwind(AssertUnwindSafe(|| drop(vector.splice(5..5, absurd()))));
    _ = catch_unwind(AssertUnwindSafe(|| vector.extend(absurd())));
    assert!(values(&vector).into_iter().filter(|&value| value < 50).eq(0..LEN as u32));
    drop(vector);
    ledger::assert_all_dropped();
}

fn a_guard_is_leaked<S: Storage>() {
    fn leak(mut guard: impl Iterator, steps: usize) {
        guard.by_ref().take(steps).for_each(drop);
        mem::forget(guard);
    }
    for (start, steps) in [0, 5, 13].into_iter().flat_map(|at| [(at, 0), (at, 3), (at, 99)]) {
        for guard in ["drain", "splice", "extract_if"] {
            let mut vector = rotated::<_, S>(LEN, Tracked::new);
            match guard {
                "drain" => leak(vector.drain(start..24), steps),
                "splice" => leak(vector.splice(start..24, (50..55).map(Tracked::new)), steps),
                _ => leak(vector.extract_if(start..24, |it| it.value() % 2 == 0), steps),
            }
            assert!(values(&vector).into_iter().eq(0..start as u32), "{guard}");
            assert_usable(&mut vector);
            vector.extend(tracked(start as u32..100));
            assert!(values(&vector).into_iter().eq(0..100), "{guard}");
            // Elements may leak, but the vector's own memory may not.
            let allocator = vector.allocator().clone();
            drop(vector);
            assert_eq!(allocator.live_blocks(), 0, "{guard}");
        }
    }
}

fn a_half_used_iterator_is_cloned<S: Storage>() {
    for skipped in (0..LEN / 2).step_by(STRIDE) {
        let mut original = rotated::<_, S>(LEN, Tracked::new).into_iter();
        original.nth(skipped);
        original.nth_back(skipped);
        let copy = original.clone();
        let expected = skipped as u32 + 1..(LEN - 1 - skipped) as u32;
        assert!(original.map(|it| it.value()).eq(expected.clone()));
        assert!(copy.map(|it| it.value()).eq(expected));
        ledger::assert_all_dropped();
    }
}

fn mutable_references_outlive_the_next_step<S: Storage>() {
    let mut vector = rotated::<_, S>(LEN, |_| 0);
    let (mut elements, mut held) = (vector.iter_mut(), Vec::new());
    while let Some(front) = elements.next() {
        held.push(front);
        held.extend(elements.next_back());
        held.iter_mut().for_each(|element| **element = 1);
    }
    assert_eq!(vector, [1; LEN]);

    let (mut runs, mut held) = (vector.slices_mut(..), Vec::new());
    while let Some(front) = runs.next() {
        held.push(front);
        held.extend(runs.next_back());
        held.iter_mut().for_each(|run| run[0] = 1);
    }
    held.into_iter().flatten().for_each(|element| *element += 1);
    assert_eq!(vector, [2; LEN]);
}
