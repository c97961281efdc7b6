//! A size hint may lie, so it is asked for once, and no leaf is allocated ahead for it.

use std::cell::Cell;

use tiered_vec::SortedVec;
use tiered_vec::storage::{Implicit, Lazy, PackedLazy, Storage, Tiers};

use crate::support::{Liar, TestAllocator, TestVec};

const ABSURD: usize = usize::MAX >> 8;

#[test]
fn a_lazy_vector_allocates_for_the_items_that_come() {
    fn check<S: Storage>() {
        for len in [0, 5000] {
            let mut vector: TestVec<u32, S> = (0..len).collect();
            vector.shrink_to_fit();
            vector.allocator().take_peak_bytes();
            vector.extend(Liar::new(0..3, ABSURD, None));
            vector.splice(1..1, Liar::new(0..3, ABSURD, None));
            assert_eq!(vector.len(), len as usize + 6);
            let peak = vector.allocator().take_peak_bytes();
            assert!(peak <= 256 + 16 * len as usize, "{peak} bytes for {len} elements");
        }
    }
    check::<Lazy>();
    check::<PackedLazy>();
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn after_one_refusal_a_vector_grows_as_push_would() {
    let heap = || TestAllocator::new().holding_at_most(1 << 20);
    let mut pushed = TestVec::<u32, Implicit>::with_storage_in(heap());
    (0..50_000).for_each(|value| pushed.push(value));
    let mut extended = TestVec::<u32, Implicit>::with_storage_in(heap());
    extended.extend(Liar::new(0..50_000, ABSURD, None));
    assert_eq!(extended, pushed);
    assert_eq!(extended.allocator().calls(), pushed.allocator().calls() + 1);
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn running_a_heap_dry_takes_a_few_calls_a_leaf() {
    const HEAP: usize = 8 << 20;
    let heap = TestAllocator::new().holding_at_most(HEAP);
    let mut vector = TestVec::<u32, Lazy>::with_storage_in(heap);
    let refused = vector.try_extend(0..4 << 20).unwrap_err().into_inner();
    assert!(vector.iter().copied().eq(0..refused));
    assert!(4 * vector.len() > HEAP / 10 * 9, "only {} fitted", vector.len());
    assert!(vector.allocator().calls() <= 2 * (HEAP / 4096), "{}", vector.allocator().calls());
}

/// Counts how often it is asked for a hint. Each widening of a gap asks, and slides once.
struct Asked<'a, I>(I, &'a Cell<u32>);

impl<I: Iterator> Iterator for Asked<'_, I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        self.0.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.1.set(self.1.get() + 1);
        self.0.size_hint()
    }
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn a_gap_in_separate_leaves_keeps_doubling() {
    let (mut vector, widenings) = (TestVec::<u32, Lazy<Tiers<2>>>::from_iter(0..5000), 0.into());
    vector.splice(2500..2500, Asked(Liar::new(0..1 << 20, 0, None), &widenings));
    assert!(widenings.get() <= 2 * 20, "{widenings:?}");
    assert!(vector.iter().copied().eq((0..2500).chain(0..1 << 20).chain(2500..5000)));
    assert!(vector.capacity() < vector.len() + vector.len() / 10, "leaves were left over");
}

#[test]
fn a_hint_is_ignored_while_there_is_room() {
    fn check<S: Storage>() {
        for (reserved, hint) in [(10, 1 << 26), (10, usize::MAX), (1000, 1010), (5000, 9000)] {
            let mut vector = TestVec::<u32, S>::default();
            vector.reserve_exact(reserved);
            let before = (vector.capacity(), vector.allocator().calls());
            vector.extend(Liar::new(0..3, hint, None));
            vector.splice(1..2, Liar::new(3..6, hint, None));
            vector.splice(5.., Liar::new(6..8, hint, None));
            assert_eq!(vector, [0, 3, 4, 5, 2, 6, 7]);
            assert_eq!((vector.capacity(), vector.allocator().calls()), before);

            vector.clear();
            let mut sorted = SortedVec::from_sorted(vector).unwrap();
            sorted.extend(Liar::new([3, 1, 2], hint, None));
            assert_eq!(*sorted.as_tiered(), [1, 2, 3]);
            assert_eq!((sorted.capacity(), sorted.as_tiered().allocator().calls()), before);
        }
    }
    check::<Implicit>();
    check::<Lazy>();
}

#[test]
fn an_exact_hint_widens_a_gap_in_one_block_at_most_twice() {
    let (mut vector, widenings) = (TestVec::<u32, Implicit>::from_iter(0..5000), 0.into());
    vector.splice(2500..2500, Asked(0..20_000, &widenings));
    // `splice` asks once more, before and after.
    assert!(widenings.get() <= 2 + 2 && vector.len() == 25_000, "{widenings:?}");
}
