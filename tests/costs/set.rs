//! What the operations on two sets ask of `Ord`.

use tiered_vec::SortedSet;

use crate::by_key::{ByKey, comparisons};

const LEN: u32 = if cfg!(miri) { 600 } else { 50_000 };

fn set(keys: impl Iterator<Item = u32>) -> SortedSet<ByKey> {
    keys.map(|key| ByKey(key, 0)).collect()
}

/// The most comparisons that any operation makes, with either set on the left.
fn most_comparisons(a: &SortedSet<ByKey>, b: &SortedSet<ByKey>) -> usize {
    let counts = [(a, b), (b, a)].map(|(a, b)| {
        [
            comparisons(|| _ = a.intersection(b).count()),
            comparisons(|| _ = a.difference(b).count()),
            comparisons(|| _ = a.symmetric_difference(b).count()),
            comparisons(|| _ = a.union(b).count()),
            comparisons(|| _ = a.is_subset(b)),
            comparisons(|| _ = a.is_disjoint(b)),
        ]
    });
    counts.into_iter().flatten().max().unwrap()
}

#[test]
fn a_small_set_costs_a_search_for_each_element() {
    let large = set((0..LEN).map(|key| 2 * key));
    for step in [2 * LEN / 3, LEN / 10, 202, 201] {
        let small = set((step / 4 * 2..2 * LEN).step_by(step as usize));
        let count = most_comparisons(&small, &large);
        assert!(
            count <= (small.len() + 1) * (LEN.ilog2() as usize + 6),
            "{count} for {}",
            small.len()
        );
    }
}

#[test]
fn sets_of_like_size_cost_one_pass_or_less() {
    let evens = set((0..LEN).map(|key| 2 * key));
    assert!(most_comparisons(&evens, &set((0..LEN).map(|key| 3 * key))) <= 2 * LEN as usize);
    assert!(most_comparisons(&evens, &set(2 * LEN..3 * LEN)) <= 50);
    // The elements that are yielded first cost no more than they would alone.
    assert!(comparisons(|| _ = evens.union(&evens).take(5).count()) <= 5);
}
