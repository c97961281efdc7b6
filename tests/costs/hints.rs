//! A size hint may lie, so it is asked for once, and no leaf is allocated ahead for it.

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

/// Each widening of the gap asks for a hint, and slides once.
#[test]
#[cfg_attr(miri, ignore = "too large")]
fn a_gap_in_separate_leaves_keeps_doubling() {
    struct Unhinted<'a>(std::ops::Range<u32>, &'a std::cell::Cell<u32>);

    impl Iterator for Unhinted<'_> {
        type Item = u32;

        fn next(&mut self) -> Option<u32> {
            self.0.next()
        }

        fn size_hint(&self) -> (usize, Option<usize>) {
            self.1.set(self.1.get() + 1);
            (0, None)
        }
    }

    let (mut vector, widenings) = (TestVec::<u32, Lazy<Tiers<2>>>::from_iter(0..5000), 0.into());
    vector.splice(2500..2500, Unhinted(0..1 << 20, &widenings));
    assert!(widenings.get() <= 2 * 20, "{widenings:?}");
    assert!(vector.iter().copied().eq((0..2500).chain(0..1 << 20).chain(2500..5000)));
    assert!(vector.capacity() < vector.len() + vector.len() / 10, "leaves were left over");
}
