//! Each error says what went wrong, in words and as a value.

use core::error::Error;

use tiered_vec::{Growth, InsertErrorKind, Shape, ShapeError, TieredVec, TryReserveError};

use crate::support::{Refusal, TestAllocator};

#[track_caller]
fn assert_says(error: impl Error + Send + Sync + 'static, text: &str) {
    assert_eq!(Box::<dyn Error + Send + Sync>::from(error).to_string(), text);
}

#[test]
fn overflow_differs_from_allocator_failure() {
    let mut vector = TieredVec::<u32, _>::new_in(TestAllocator::new());
    let overflow = vector.try_reserve(usize::MAX).unwrap_err();
    assert_eq!(overflow, TryReserveError::CapacityOverflow);
    assert_says(overflow, "capacity overflow");

    vector.allocator().refuse_after(0, Refusal::Fail);
    let refused = vector.try_reserve_exact(10).unwrap_err();
    assert!(matches!(refused, TryReserveError::AllocError { layout } if layout.size() == 40));
    assert_says(refused, "memory allocation of 40 bytes failed");
}

#[test]
fn an_insert_error_returns_a_value_that_need_not_be_debug() {
    struct Opaque(u8);
    let mut vector = TieredVec::new_in(TestAllocator::new());
    let error = vector.try_insert(1, Opaque(1)).unwrap_err();
    assert_eq!(error.kind(), InsertErrorKind::OutOfBounds { index: 1, len: 0 });
    assert!(format!("{error:?}").contains("OutOfBounds"));
    assert_says(error, "insertion index (is 1) should be <= len (is 0)");

    vector.allocator().refuse_after(0, Refusal::Fail);
    let error = vector.try_push(Opaque(2)).unwrap_err();
    assert!(matches!(error.kind(), InsertErrorKind::Reserve(TryReserveError::AllocError { .. })));
    assert_eq!(error.into_inner().0, 2);
}

#[test]
fn shapes() {
    let new = |widths: &[usize]| Shape::new(widths).unwrap_err();
    assert_says(new(&[4]), "a shape has a height of 2 to 6 tiers, not 1");
    assert_says(new(&[2; 7]), "a shape has a height of 2 to 6 tiers, not 7");
    assert_says(new(&[2, 0]), "the width of tier 1 is zero");
    assert_says(new(&[usize::MAX, 2]), "the shape's capacity overflows");

    let mut vector = TieredVec::from([1_u8, 2, 3]);
    let mut reshape = |widths: &[usize]| vector.try_reshape(Shape::new(widths).unwrap());
    assert_says(
        reshape(&[2, 2]).unwrap_err(),
        "the shape's height is 2 but the storage has 4 tiers",
    );
    assert_says(
        reshape(&[2, 2, 3, 4]).unwrap_err(),
        "the width of tier 2 (is 3) should be a power of two",
    );
    assert_eq!(reshape(&[1, 1, 1, 2]), Err(ShapeError::TooSmall { capacity: 2, len: 3 }));
    assert_eq!(vector, [1, 2, 3]);
}

#[test]
fn growth_factors() {
    assert_says(Growth::factor(1, 0).unwrap_err(), "the growth factor's denominator is zero");
    assert_says(Growth::factor(3, 3).unwrap_err(), "the growth factor should be above 1");
}
