//! The unstable sort needs no memory, and no input makes it quadratic.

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

fn sorted_without_allocating<S: Storage>(
    values: &[usize],
    compare: &mut dyn FnMut(usize, usize) -> Ordering,
) -> Vec<usize> {
    let mut vector: TestVec<usize, S> = values.iter().copied().collect();
    vector.rotate_left(77);
    vector.copy_from_slice(values);
    let before = (GLOBAL_ALLOCATIONS.get(), vector.allocator().calls());
    let mut comparisons = 0;
    vector.sort_unstable_by(|a, b| {
        comparisons += 1;
        compare(*a, *b)
    });
    assert_eq!((GLOBAL_ALLOCATIONS.get(), vector.allocator().calls()), before);
    assert!(comparisons < 8 * LEN * LEN.ilog2() as usize, "{comparisons} comparisons");
    vector.into()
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
        assert!(sorted_without_allocating::<Implicit>(&values, compare) == expected);
        assert!(sorted_without_allocating::<Lazy>(&values, compare) == expected);
        assert!(sorted_without_allocating::<PackedLazy>(&values, compare) == expected);
    }
}

/// McIlroy's adversary: an element gets its rank as late as possible, and a likely pivot gets the
/// lowest one left. Only the fallback to heapsort keeps the comparisons within bounds.
#[test]
fn an_adversary_that_spoils_every_pivot() {
    const UNRANKED: usize = usize::MAX;
    let mut ranks = vec![UNRANKED; LEN];
    let (mut next_rank, mut likely_pivot) = (0, 0);
    let identities: Vec<_> = (0..LEN).collect();
    let mut sorted = sorted_without_allocating::<Lazy>(&identities, &mut |a, b| {
        if ranks[a] == UNRANKED && ranks[b] == UNRANKED {
            ranks[if a == likely_pivot { a } else { b }] = next_rank;
            next_rank += 1;
        }
        likely_pivot = [a, b].into_iter().find(|&it| ranks[it] == UNRANKED).unwrap_or(likely_pivot);
        ranks[a].cmp(&ranks[b])
    });
    assert!(sorted.is_sorted_by_key(|&identity| ranks[identity]));
    sorted.sort_unstable();
    assert!(sorted == identities);
}
