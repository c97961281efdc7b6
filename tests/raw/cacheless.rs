//! The widths that a processor without a cache gets. `.ci/run imitated` runs this on the host.

use tiered_vec::storage::{Elastic, Implicit, Lazy, Storage, Tiers};

use crate::support::TestVec;

#[track_caller]
fn assert_picks<T, S: Storage>(capacity: usize, widths: &[usize]) {
    let mut vector = TestVec::<T, S>::default();
    vector.reserve_exact(capacity);
    assert_eq!(vector.shape().widths(), widths);
}

#[test]
fn one_tier_of_narrow_leaves_follows_a_row_of_2_kib() {
    let picks = assert_picks::<u32, Implicit>;
    picks(512, &[512, 1, 1, 1]);
    picks(513, &[5, 1, 1, 128]);
    picks(1 << 13, &[64, 1, 1, 128]);
    picks(1 << 14, &[64, 1, 1, 256]);
    picks(1 << 18, &[256, 1, 1, 1024]);
    picks((1 << 18) + 1, &[9, 16, 16, 128]);
    assert_picks::<u32, Implicit<Tiers<2>>>(1 << 20, &[512, 2048]);
}

#[test]
fn a_leaf_has_fewer_large_elements() {
    assert_picks::<[u32; 10], Implicit>(52, &[7, 1, 1, 8]);
    assert_picks::<[u32; 10], Implicit>(1024, &[64, 1, 1, 16]);
    assert_picks::<[u32; 10], Implicit>(1 << 14, &[256, 1, 1, 64]);
    assert_picks::<[u32; 1000], Implicit>(17, &[5, 1, 1, 4]);
}

#[test]
fn separate_leaves_have_half_a_kib_or_one() {
    assert_picks::<u32, Lazy>(513, &[3, 1, 1, 256]);
    assert_picks::<u32, Lazy>(1 << 14, &[64, 1, 1, 256]);
    assert_picks::<u32, Lazy>(1 << 16, &[256, 1, 1, 256]);
    assert_picks::<u32, Lazy>(1 << 17, &[8, 8, 8, 256]);
    assert_picks::<u32, Lazy<Tiers<2>>>(1 << 20, &[512, 2048]);
    assert_picks::<u32, Elastic>(1536, &[1536, 1, 1]);
    assert_picks::<u32, Elastic>(1537, &[2, 32, 128]);
}
