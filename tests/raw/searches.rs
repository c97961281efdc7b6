//! Binary search, which has code of its own for each kind of widths.

use tiered_vec::TieredVec;
use tiered_vec::storage::{AnyWidths, Elastic, Implicit, Lazy, Original, Storage, Tiers};

use crate::support::{TestAllocator, TestVec, rotated_in};
use crate::{every, shape, shaped};

#[test]
fn searches_find_every_element() {
    fn search<S: Storage>(widths: &[usize]) {
        for len in every(33) {
            let vector =
                rotated_in::<_, _, S>(TestAllocator::new(), shape(widths), len, 0, |value| value);
            for index in every(len) {
                assert_eq!(vector.binary_search(&(index as u32)), Ok(index));
            }
        }
    }
    search::<Implicit>(&[4, 1, 1, 8]);
    search::<Implicit>(&[2, 2, 2, 4]);
    search::<Lazy>(&[4, 1, 1, 8]);
    search::<Lazy>(&[2, 2, 2, 4]);
    search::<Elastic>(&[3, 16, 2]);
    search::<Implicit<AnyWidths<3>>>(&[4, 3, 3]);
    search::<Original<Tiers<5>>>(&[2, 2, 2, 2, 2]);
}

/// With the usual widths. Pops leave claims that a search must skip.
#[test]
#[cfg_attr(miri, ignore = "too large")]
fn elastic_searches_find_every_element_in_and_beyond_the_cache() {
    for (len, step) in [(1_500, 1), (20_000, 1), (132_000, 13)] {
        let mut vector = TestVec::<[u32; 16], Elastic>::from_iter((0..len).map(|_| [0; 16]));
        for index in (1..len as usize).step_by(101) {
            vector.insert(index, [0; 16]);
        }
        vector.drain(..70);
        vector.iter_mut().zip(1..).for_each(|(element, value)| element[0] = value);
        vector.truncate(vector.len() - 30);
        vector.pop_front();
        for value in (0..vector.len() + 4).step_by(step) {
            let found = vector.partition_point(|element| (element[0] as usize) < value);
            assert_eq!(found, value.saturating_sub(2).min(vector.len()));
        }
    }
}

/// A search may see only its own elements, as another view may be writing the rest.
fn search_in_views<S: Storage>(widths: &[usize], len: u32) {
    let mut vector = shaped::<S>(widths);
    // So that they lie round the end of the paper's root.
    (0..len / 2).rev().for_each(|value| vector.push_front(value));
    vector.extend(len / 2..len);
    // Until such an edit, a block is searched as one ring.
    vector.insert(9, 0);
    vector.remove(9);
    // Children start at a leaf's edge, and one of those is at the middle.
    for end in (1..=len).filter(|end| end.abs_diff(len / 2) % 512 < 2) {
        let (start, view) = (end / 3, vector.view(end as usize / 3..end as usize));
        for wanted in [start, end * 2 / 3, end] {
            let found = view.partition_point(|&value| {
                assert!((start..end).contains(&value), "{value} is outside {start}..{end}");
                value < wanted
            });
            assert_eq!(start + found as u32, wanted);
        }
    }
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn searches_in_views() {
    for (widths, len) in [
        ([8, 1, 1, 1024], 6000),
        ([16, 1, 1, 512], 6000),
        ([3, 1, 32, 1024], 70_000),
        ([3, 4, 4, 128], 6000),
    ] {
        search_in_views::<Implicit>(&widths, len);
        search_in_views::<Lazy>(&widths, len);
    }
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn elastic_searches_in_views() {
    search_in_views::<Elastic>(&[4, 64, 1024], 60 * 1024);
    search_in_views::<Elastic>(&[4, 16, 64], 6 * 1024);
}

#[test]
fn a_row_that_wraps_is_searched_in_both_runs() {
    let mut vector = TieredVec::<u32>::with_capacity(20);
    vector.extend(7..20);
    (0..7).rev().for_each(|value| vector.push_front(value));
    assert_eq!(vector.slices(..).count(), 2);
    (2..20).for_each(|value| {
        assert_eq!(vector.view(2..).binary_search(&value), Ok(value as usize - 2))
    });
}

/// Above 1 MiB a search prefetches, and goes by index.
#[test]
#[cfg_attr(miri, ignore = "too large")]
fn a_search_of_an_uncached_view_stays_inside_it() {
    let vector = TieredVec::<[u32; 256]>::from_iter((0..1500).map(|value| [value; 256]));
    for value in [0, 100, 777, 1299, 1400] {
        let found = vector.view(100..1300).partition_point(|element| element[0] < value);
        assert_eq!(found as u32, value.clamp(100, 1300) - 100);
    }
}

/// A mask cannot wrap bytes when the element's size is no power of two.
#[test]
fn a_full_leaf_of_odd_sized_elements_is_searched() {
    let allocator = TestAllocator::new();
    let vector =
        rotated_in::<_, _, Implicit>(allocator, shape(&[5, 1, 1, 8]), 40, 1, |value| [value; 3]);
    (0..40).for_each(|value| assert_eq!(vector.binary_search(&[value; 3]), Ok(value as usize)));
}
