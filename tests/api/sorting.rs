//! The unstable sort and the selection need no memory, and no input makes them quadratic.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::cmp::Ordering;

use tiered_vec::storage::{Implicit, Lazy, PackedLazy, Storage};

use crate::scaled;
use crate::support::TestVec;

const LEN: usize = scaled(20_000, 600);

thread_local! {
    static GLOBAL_ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
}

/// Scratch space would come from the global heap, which the vector's allocator cannot see.
struct Counting;

#[global_allocator]
static HEAP: Counting = Counting;

// SAFETY: every call goes to `System` unchanged, and counting neither allocates nor unwinds.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        GLOBAL_ALLOCATIONS.set(GLOBAL_ALLOCATIONS.get().wrapping_add(1));
        // SAFETY: the same contract.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the same contract.
        unsafe { System.dealloc(block, layout) }
    }
}

type Compare<'a> = &'a mut dyn FnMut(usize, usize) -> Ordering;

/// Sorts the values, or selects the one of a `rank`. Returns them, and the number of comparisons.
fn without_allocating<S: Storage>(
    values: &[usize],
    rank: Option<usize>,
    compare: Compare,
) -> (Vec<usize>, usize) {
    let mut vector: TestVec<usize, S> = values.iter().copied().collect();
    vector.rotate_left(77);
    vector.copy_from_slice(values);
    let before = (GLOBAL_ALLOCATIONS.get(), vector.allocator().calls());
    let mut comparisons = 0;
    let counted = |a: &usize, b: &usize| {
        comparisons += 1;
        compare(*a, *b)
    };
    match rank {
        None => vector.sort_unstable_by(counted),
        Some(rank) => _ = vector.select_nth_unstable_by(rank, counted),
    }
    assert_eq!((GLOBAL_ALLOCATIONS.get(), vector.allocator().calls()), before);
    assert!(comparisons < 8 * LEN * LEN.ilog2() as usize, "{comparisons} comparisons");
    (vector.into(), comparisons)
}

#[test]
fn common_patterns() {
    let mut random = fastrand::Rng::with_seed(2);
    let patterns: [Vec<usize>; 6] = [
        (0..LEN).map(|_| random.usize(..)).collect(),
        (0..LEN).map(|_| random.usize(..3)).collect(),
        (0..LEN).collect(),
        (0..LEN).rev().collect(),
        (0..LEN).map(|index| index.min(LEN - index)).collect(),
        vec![7; LEN],
    ];
    for values in patterns {
        let mut expected = values.clone();
        expected.sort_unstable();
        let compare = &mut |a: usize, b: usize| a.cmp(&b);
        for run in [
            without_allocating::<Implicit>,
            without_allocating::<Lazy>,
            without_allocating::<PackedLazy>,
        ] {
            assert!(run(&values, None, compare).0 == expected);
            for rank in [0, LEN / 3, LEN / 2, LEN - 1] {
                let (found, comparisons) = run(&values, Some(rank), compare);
                assert!(
                    found[rank] == expected[rank] && comparisons < 5 * LEN,
                    "{comparisons} comparisons"
                );
            }
        }
    }
}

/// McIlroy's adversary: an element gets its rank as late as possible, and a likely pivot gets the
/// lowest one left. Only the fallback to heapsort keeps the comparisons within bounds.
#[test]
fn an_adversary_that_spoils_every_pivot() {
    const UNRANKED: usize = usize::MAX;
    for rank in [None, Some(LEN - 2)] {
        let mut ranks = vec![UNRANKED; LEN];
        let (mut next_rank, mut likely_pivot) = (0, 0);
        let identities: Vec<_> = (0..LEN).collect();
        let (mut found, _) = without_allocating::<Lazy>(&identities, rank, &mut |a, b| {
            if ranks[a] == UNRANKED && ranks[b] == UNRANKED {
                ranks[if a == likely_pivot { a } else { b }] = next_rank;
                next_rank += 1;
            }
            likely_pivot =
                [a, b].into_iter().find(|&it| ranks[it] == UNRANKED).unwrap_or(likely_pivot);
            ranks[a].cmp(&ranks[b])
        });
        found[..rank.unwrap_or(0)].sort_by_key(|&identity| ranks[identity]);
        assert!(found.is_sorted_by_key(|&identity| ranks[identity]));
        found.sort_unstable();
        assert!(found == identities);
    }
}

#[test]
fn selecting_beyond_the_end_panics_as_on_a_slice() {
    let ours = crate::map::message(|| *tiered_vec::tiered_vec![1, 2].select_nth_unstable(2).1);
    assert_eq!(ours, crate::map::message(|| *[1, 2].select_nth_unstable(2).1));
}
