//! Element types of awkward size, alignment or content.

use std::mem::MaybeUninit;

use tiered_vec::storage::{Implicit, Lazy, PackedLazy, Storage};

use crate::support::{TestVec, TrackedUnit, ledger, on_main_storages, rotated};

on_main_storages!(odd_sized, over_aligned, zero_sized_with_drop);

/// Puts elements through every kind of move. `is(element, n)` recognises what `make(n)` made.
fn survives_every_move<T, S: Storage>(make: fn(u32) -> T, is: fn(&T, u32) -> bool) {
    let check = |vector: &TestVec<T, S>, expected: &[u32]| {
        assert_eq!(vector.len(), expected.len());
        assert!(vector.iter().zip(expected).all(|(element, &value)| is(element, value)));
        assert!(vector.slices(..).all(|run| run.as_ptr().is_aligned()));
    };
    let chosen_by_the_vector = (0..30).map(make).collect();
    for mut vector in [rotated(30, make), chosen_by_the_vector] {
        let mut expected: Vec<u32> = (0..30).collect();
        for value in 30..if cfg!(miri) { 40 } else { 150 } {
            let index = value as usize * 7 % expected.len();
            vector.insert(index, make(value));
            expected.insert(index, value);
        }
        check(&vector, &expected);
        vector.drain(5..22);
        expected.drain(5..22);
        assert!(is(&vector.remove(9), expected.remove(9)));
        vector.shrink_to_fit();
        check(&vector, &expected);
    }
}

/// The other storages keep leaves as one of these does, and each pair of type and storage takes
/// time to compile.
fn on_the_main_storages<T>(make: fn(u32) -> T, is: fn(&T, u32) -> bool) {
    survives_every_move::<T, Implicit>(make, is);
    survives_every_move::<T, Lazy>(make, is);
    survives_every_move::<T, PackedLazy>(make, is);
}

fn bytes<const N: usize>(value: u32) -> [u8; N] {
    std::array::from_fn(|at| (value as usize + at) as u8)
}

fn is_bytes<const N: usize>(element: &[u8; N], value: u32) -> bool {
    *element == bytes(value)
}

fn odd_sized<S: Storage>() {
    survives_every_move::<_, S>(bytes::<3>, is_bytes);
}

#[test]
fn sizes_around_a_vector_register() {
    on_the_main_storages(bytes::<24>, is_bytes);
    on_the_main_storages(bytes::<33>, is_bytes);
}

#[test]
fn larger_than_a_leaf() {
    on_the_main_storages(bytes::<9001>, is_bytes);
}

fn over_aligned<S: Storage>() {
    #[repr(align(256))]
    struct Aligned(u32);
    survives_every_move::<_, S>(Aligned, |element, value| element.0 == value);
}

#[test]
fn over_aligned_and_empty() {
    #[repr(align(256))]
    struct Aligned;
    let mut units = TestVec::<Aligned, Implicit>::default();
    assert!(units.make_contiguous().as_ptr().is_aligned());
    assert!(std::ptr::from_mut(units.push_mut(Aligned)).is_aligned());
    let mut empty = TestVec::<(Aligned, u8), Implicit>::default();
    assert!(empty.make_contiguous().as_ptr().is_aligned());
}

#[test]
fn padding_pointers_and_uninitialised_bytes() {
    on_the_main_storages(|value| (value as u8, !value), |it, value| *it == (value as u8, !value));
    on_the_main_storages(|value| Box::new(value as u8), |it, value| **it == value as u8);
    on_the_main_storages(
        |value| {
            if value % 2 == 0 { MaybeUninit::new(u64::from(value)) } else { MaybeUninit::uninit() }
        },
        // SAFETY: the element of an even value is initialised.
        |it, value| value % 2 == 1 || unsafe { it.assume_init() } == u64::from(value),
    );
}

fn zero_sized_with_drop<S: Storage>() {
    let mut vector = TestVec::<TrackedUnit, S>::default();
    vector.resize_with(100, TrackedUnit::new);
    vector.insert(50, TrackedUnit::new());
    assert_eq!((vector.capacity(), ledger::live()), (usize::MAX, 101));
    vector.drain(10..31).next_back();
    assert_eq!((vector.len(), ledger::live()), (80, 80));
    vector.truncate(30);
    vector.shrink_to_fit();
    assert_eq!(
        (vector.capacity(), vector.allocator().calls(), ledger::live()),
        (usize::MAX, 0, 30)
    );
    let mut rest = vector.into_iter();
    rest.nth(4);
    assert_eq!((rest.len(), ledger::live()), (25, 25));
    drop(rest);
    ledger::assert_all_dropped();
}

#[test]
fn zero_sized_up_to_the_largest_length() {
    fn check<S: Storage>() {
        let mut vector = TestVec::<(), S>::default();
        vector.push_front(());
        assert!(vector.try_reserve(usize::MAX - 1).is_ok());
        assert!(vector.try_reserve(usize::MAX).is_err());
        assert_eq!((vector.drain(..).count(), vector.allocator().calls()), (1, 0));
    }
    check::<Implicit>();
    check::<Lazy>();

    let mut full = tiered_vec::TieredVec::<()>::zeroed(usize::MAX);
    assert!(full.try_push(()).is_err() && full.try_insert(7, ()).is_err());
    full.drain(5..10);
    assert_eq!(full.iter().len(), usize::MAX - 5);
}

/// Such a vector has elements and no slots.
#[test]
fn zero_sized_overflow_is_as_in_vec() {
    let mut vector = tiered_vec::TieredVec::new();
    vector.push(());
    let overflow = Err(tiered_vec::TryReserveError::CapacityOverflow);
    assert_eq!(vector.try_reserve_exact(usize::MAX), overflow);
    assert_eq!(vector.try_reserve(usize::MAX), overflow);
    vector.extend(crate::support::Liar::new([(), ()], usize::MAX, None));
    assert_eq!(vector.len(), 3);
}
