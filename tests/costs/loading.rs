//! What deserialising asks of the allocator.

use serde::Deserialize;
use serde::de::value::{Error, SeqDeserializer};
use tiered_vec::storage::{Implicit, Lazy, Storage};
use tiered_vec::{Growth, SortedVec};

use crate::by_key::{ByKey, comparisons};
use crate::support::{Liar, Refusal, TestAllocator, TestVec};

fn declaring<I: Iterator>(len: usize, items: I) -> SeqDeserializer<Liar<I>, Error> {
    SeqDeserializer::new(Liar::exactly(items, len))
}

#[test]
fn the_room_doubles_up_to_the_declared_length() {
    for (len, requests) in [(20, 1), (9000, 3)] {
        let bytes = postcard::to_allocvec(&vec![7_u8; len]).unwrap();
        let plain: TestVec<u8, Implicit> = postcard::from_bytes(&bytes).unwrap();
        let sorted: SortedVec<u8, TestAllocator> = postcard::from_bytes(&bytes).unwrap();
        for vector in [plain, sorted.into_tiered()] {
            assert_eq!((vector.len(), vector.allocator().calls()), (len, requests));
            assert!(4 * vector.allocation_size() < 5 * len, "{}", vector.allocation_size());
        }
    }
}

#[test]
fn a_false_length_costs_no_more_than_none() {
    fn check<S: Storage>() {
        let high = TestVec::<u32, S>::deserialize(declaring(usize::MAX, 0..2_u32)).unwrap();
        assert!(high == [0, 1] && high.allocator().take_peak_bytes() <= 4096);

        let low = TestVec::<u32, S>::deserialize(declaring(1, 0..5000_u32)).unwrap();
        let mut pushed = TestVec::<u32, S>::default();
        (0..5000).for_each(|value| pushed.push(value));
        assert!(low == pushed && low.allocator().calls() <= pushed.allocator().calls() + 1);
    }
    check::<Implicit>();
    check::<Lazy>();
}

#[test]
fn loading_in_place_keeps_the_room_and_the_growth() {
    fn check<S: Storage>() {
        let growth = Growth::factor(5, 4).unwrap().shrinking(true);
        let mut vector = TestVec::<u32, S>::default();
        vector.set_growth(growth);
        vector.reserve_exact(5000);
        let before = (vector.capacity(), vector.allocator().calls());
        for len in [3000, 10, 5000, 0] {
            TestVec::deserialize_in_place(declaring(len as usize, 0..len), &mut vector).unwrap();
            assert!(vector.iter().copied().eq(0..len) && vector.growth() == growth);
            assert_eq!((vector.capacity(), vector.allocator().calls()), before);
        }
        let mut sorted = SortedVec::from_sorted(vector).unwrap();
        SortedVec::deserialize_in_place(declaring(100, (0..100_u32).rev()), &mut sorted).unwrap();
        assert!(sorted.iter().copied().eq(0..100));
        assert_eq!((sorted.capacity(), sorted.as_tiered().growth()), (before.0, growth));

        let mut broken = serde_json::Deserializer::from_str("[500, 7, null]");
        assert!(SortedVec::deserialize_in_place(&mut broken, &mut sorted).is_err());
        assert!(sorted.as_tiered().is_sorted() && sorted.capacity() == before.0);
    }
    check::<Implicit>();
    check::<Lazy>();
}

#[test]
fn loading_in_place_reuses_the_elements() {
    let mut vector = TestVec::<String, Lazy>::from_iter([String::with_capacity(100)]);
    let mut input = serde_json::Deserializer::from_str(r#"["a", "b"]"#);
    TestVec::deserialize_in_place(&mut input, &mut vector).unwrap();
    assert!(vector == ["a", "b"] && vector[0].capacity() >= 100);
}

#[test]
fn loading_is_stable_and_needs_no_scratch_room() {
    let mut sorted = SortedVec::<ByKey, TestAllocator, Lazy>::default();
    sorted.reserve(2000);
    sorted.as_tiered().allocator().refuse_after(0, Refusal::Panic);
    let mut plain = Vec::from_iter((0..2000).map(|n| ByKey(n * n % 101, n)));
    let stored = postcard::to_allocvec(&plain).unwrap();
    let mut input = postcard::Deserializer::from_bytes(&stored);
    SortedVec::deserialize_in_place(&mut input, &mut sorted).unwrap();
    plain.sort();
    assert_eq!(*sorted.as_tiered(), plain);
}

#[test]
fn falling_keys_load_in_linear_time() {
    let mut plain = Vec::from_iter((0..2000).map(|n| ByKey(2000 - n, n)));
    let (stored, mut sorted) = (postcard::to_allocvec(&plain).unwrap(), SortedVec::<ByKey>::new());
    assert!(comparisons(|| sorted = postcard::from_bytes(&stored).unwrap()) <= 2 * 2000 + 10);
    plain.sort();
    assert_eq!(*sorted.as_tiered(), plain);
}
