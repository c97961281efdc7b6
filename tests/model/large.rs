//! The paths that only large vectors take: constant widths, queued moves and prefetching scans.

use tiered_vec::__internals::check_invariants;
use tiered_vec::TieredVec;
use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::{Elastic, Implicit, Lazy, PackedLazy, Storage};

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
    // Sizes with code of their own, and then one without, at the usual widths of each depth.
    for len in [2_000, 100_000] {
        agrees_with_a_vec::<3, Implicit>(len);
    }
    agrees_with_a_vec::<32, Implicit>(300_000);
}

#[test]
#[cfg_attr(any(miri, not(tiered_vec_thorough)), ignore = "slow: set TIERED_VEC_THOROUGH")]
fn millions_of_elements_in_one_block() {
    agrees_with_a_vec::<3, Implicit>(3_000_000);
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn full_depth_in_separate_leaves() {
    agrees_with_a_vec::<32, PackedLazy>(300_000);
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn many_elastic_children() {
    agrees_with_a_vec::<1, Elastic>(2_000);
    agrees_with_a_vec::<3, Elastic>(100_000);
    agrees_with_a_vec::<32, Elastic>(100_000);
}

/// The code for a constant size takes the widths from the shortcut, and not from the shape.
#[test]
#[cfg_attr(miri, ignore = "too large")]
fn every_size_class_at_every_usual_depth() {
    fn check<const BYTES: usize, S: Storage>() {
        let element = |number: usize| [number as u8; BYTES];
        for bytes in [1 << 16, 1 << 21, 1 << 26] {
            let (mut ours, mut model) = (TieredVec::<_, Global, S>::default(), Vec::new());
            ours.reserve_exact(bytes / BYTES);
            let (len, mut random) = (bytes.min(1 << 19) / 2 / BYTES, fastrand::Rng::with_seed(1));
            for number in 0..len + 300 {
                let index = if number < len { number } else { random.usize(..=len) };
                ours.insert(index, element(number));
                model.insert(index, element(number));
                if number >= len {
                    let index = random.usize(..=len);
                    assert_eq!(ours.remove(index), model.remove(index));
                }
            }
            check_invariants(&ours);
            assert!(ours == model && (0..len).all(|index| ours[index] == model[index]));
        }
    }
    check::<1, Implicit>();
    check::<1, Elastic>();
    check::<2, Lazy>();
    check::<4, Implicit>();
    check::<4, PackedLazy>();
    check::<4, Elastic>();
    check::<8, Lazy>();
    check::<16, Implicit>();
    check::<16, Elastic>();
    check::<24, Lazy>();
    check::<48, Implicit>();
}
