//! The paths that only large vectors take: constant widths, queued moves and prefetching scans.

use tiered_vec::__internals::check_invariants;
use tiered_vec::TieredVec;
use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::{Implicit, PackedLazy, Storage};

/// Wide elements reach the sizes in bytes that matter with few of them.
fn agrees_with_a_vec<const WORDS: usize, S: Storage>(len: usize) {
    let element = |number: usize| [number; WORDS];
    let mut ours: TieredVec<_, Global, S> = (0..len).map(element).collect();
    let (mut model, mut random) = (Vec::from_iter(0..len), fastrand::Rng::with_seed(1));
    for step in 0..300 {
        let width = [1, 1, 1, 3, 200][step % 5];
        let (to, from) = (random.usize(..=len), random.usize(..=len));
        let new = len + 200 * step..len + 200 * step + width;
        model.splice(to..to, new.clone());
        let removed: Vec<_> = model.drain(from..from + width).map(element).collect();
        if width == 1 {
            ours.insert(to, element(new.start));
            assert!(ours.remove(from) == removed[0]);
        } else {
            ours.splice(to..to, new.map(element));
            assert!(ours.drain(from..from + width).eq(removed));
        }
    }
    check_invariants(&ours);

    let expected: Vec<_> = model.into_iter().map(element).collect();
    assert!((0..len).all(|index| ours[index] == expected[index]));
    let mut index = 0;
    ours.iter().for_each(|found| {
        assert!(*found == expected[index]);
        index += 1;
    });
    assert_eq!(index, len);
    let mut copy = vec![element(0); len];
    ours.copy_out(0, &mut copy);
    assert!(copy == expected);

    let indexes: Vec<_> = (0..700).map(|_| random.usize(..len)).collect();
    ours.gather(&indexes, &mut copy[..700]);
    assert!(indexes.iter().zip(&copy).all(|(&index, found)| *found == expected[index]));
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn every_depth_in_one_block() {
    for len in [5_000, 100_000] {
        agrees_with_a_vec::<1, Implicit>(len);
    }
    agrees_with_a_vec::<32, Implicit>(300_000);
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn full_depth_in_separate_leaves() {
    agrees_with_a_vec::<32, PackedLazy>(300_000);
}
