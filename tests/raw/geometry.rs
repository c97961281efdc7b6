//! Shapes, growth factors, and how widths follow the capacity.

use tiered_vec::storage::*;
use tiered_vec::{Growth, GrowthError, Shape, ShapeError, TryReserveError};

use crate::support::TestVec;
use crate::{shape, shaped};

#[test]
fn a_shape_reports_its_widths() {
    let shape = shape(&[3, 1, 2, 8]);
    assert_eq!((shape.widths(), shape.capacity()), (&[3, 1, 2, 8][..], 48));
    assert_eq!(format!("{shape} {shape:?}"), "3-1-2-8 Shape([3, 1, 2, 8])");
    assert_eq!(TestVec::<u32, Implicit>::default().shape().widths(), [1; 4]);
}

#[test]
fn impossible_shapes_name_the_cause() {
    for height in [0, 1, 7] {
        assert_eq!(Shape::new(&vec![2; height]), Err(ShapeError::UnsupportedHeight { height }));
    }
    assert_eq!(Shape::new(&[2, 2, 0]), Err(ShapeError::ZeroWidth { tier: 2 }));
    assert_eq!(Shape::new(&[usize::MAX, 2]), Err(ShapeError::Overflow));

    let mut vector = shaped::<Implicit>(&[2, 2, 2, 2]);
    vector.extend(0..9);
    for (widths, error) in [
        (&[4, 4, 4][..], ShapeError::WrongHeight { expected: 4, found: 3 }),
        (&[3, 2, 6, 2], ShapeError::NotPowerOfTwo { tier: 2, width: 6 }),
        (&[1, 1, 1, 1 << 17], ShapeError::NodeTooLarge { tier: 3, limit: 1 << 16 }),
        (&[1, 1, 1 << 17, 1], ShapeError::NodeTooLarge { tier: 2, limit: 1 << 16 }),
        #[cfg(target_pointer_width = "64")]
        (&[1, 2, 1 << 15, 1 << 16], ShapeError::NodeTooLarge { tier: 1, limit: 1 << 31 }),
        (&[1, 2, 2, 2], ShapeError::TooSmall { capacity: 8, len: 9 }),
        (&[usize::MAX / 2, 1, 1, 1], ShapeError::Overflow),
    ] {
        assert_eq!(vector.try_reshape(shape(widths)), Err(error));
        assert_eq!(vector.shape().widths(), [2; 4]);
    }
}

#[test]
fn the_largest_nodes_are_accepted() {
    let mut vector = TestVec::<(), Implicit>::default();
    let largest = shape(&[1, 1, 1 << 15, 1 << 16]);
    assert_eq!(vector.try_reshape(largest), Ok(()));
    assert_eq!((vector.shape(), vector.capacity()), (largest, usize::MAX));
}

#[test]
fn looser_geometries_take_more_shapes() {
    assert_eq!(shaped::<Implicit<AnyWidths<3>>>(&[2, 3, 5]).shape().widths(), [2, 3, 5]);
    for height in 2..=6 {
        let widths = &[3, 2, 1, 4, 1, 2][..height];
        assert_eq!(shaped::<Original<AnyHeight>>(widths).shape().widths(), widths);
    }
}

#[test]
fn growth_factors_are_above_one() {
    assert_eq!(Growth::factor(2, 0), Err(GrowthError::ZeroDenominator));
    assert_eq!(Growth::factor(3, 3), Err(GrowthError::NotAboveOne));
    assert_eq!(Growth::factor(2, 3), Err(GrowthError::NotAboveOne));
    assert_eq!(Growth::factor(2, 1), Ok(Growth::default()));
    assert!(Growth::factor(u32::MAX, 1).is_ok());
}

#[test]
fn capacity_follows_the_growth_factor() {
    for (numerator, denominator, expected) in [
        (2, 1, [4, 8, 16, 32, 64, 128]),
        (3, 2, [4, 6, 9, 13, 19, 28]),
        (7, 4, [4, 7, 12, 21, 36, 63]),
        (101, 100, [4, 5, 6, 7, 8, 9]),
    ] {
        let mut vector = TestVec::<u32, Implicit>::default();
        vector.set_growth(Growth::factor(numerator, denominator).unwrap());
        let capacities = expected.map(|_| {
            vector.resize(vector.capacity() + 1, 0);
            vector.capacity()
        });
        assert_eq!(capacities, expected);
    }
}

/// The shape after reserving each capacity in turn, which shrinking must retrace.
fn assert_scales(start: &[usize], steps: &[(usize, &[usize])]) {
    let mut vector = shaped::<Lazy>(start);
    for &(capacity, widths) in steps {
        vector.reserve_exact(capacity);
        assert_eq!(vector.shape().widths(), widths, "growing to {capacity}");
    }
    for &(capacity, widths) in steps.iter().rev() {
        vector.shrink_to(capacity);
        assert_eq!(vector.shape().widths(), widths, "shrinking to {capacity}");
    }
    vector.shrink_to(shape(start).capacity());
    assert_eq!(vector.shape().widths(), start);
}

#[test]
fn user_widths_scale_in_proportion() {
    assert_scales(
        &[2, 2, 2, 4],
        &[(33, &[3, 2, 2, 4]), (240, &[15, 2, 2, 4]), (256, &[4, 4, 4, 4]), (2048, &[8, 8, 8, 4])],
    );
    assert_scales(&[3, 2, 1, 4], &[(88, &[11, 2, 1, 4]), (96, &[6, 4, 1, 4])]);
    assert_scales(&[3, 2, 1, 4], &[(368, &[23, 4, 1, 4]), (384, &[12, 8, 1, 4])]);
    assert_scales(
        &[2, 1, 1, 4],
        &[(28, &[7, 1, 1, 4]), (32, &[4, 1, 1, 8]), (128, &[8, 1, 1, 16])],
    );
    assert_scales(&[5, 1, 1, 1], &[(5000, &[5000, 1, 1, 1])]);
}

#[test]
fn a_clone_keeps_the_widths_that_the_user_gave() {
    let mut vector = shaped::<Implicit>(&[2, 2, 2, 4]);
    vector.extend(0..32);
    assert_eq!(vector.clone().shape(), vector.shape());
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn scaled_leaves_stop_at_their_limit() {
    assert_scales(&[1, 1, 1, 1 << 15], &[(1 << 19, &[8, 1, 1, 1 << 16])]);
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn automatic_shapes_fit_closely_and_use_tiers() {
    for capacity in [1, 100, 5_000, 70_001, 1_000_003] {
        let mut vector = TestVec::<u32, Implicit>::default();
        vector.reserve_exact(capacity);
        let shape = vector.shape();
        assert_eq!(vector.capacity(), shape.capacity());
        if capacity <= 100 {
            assert_eq!((shape.widths()[0], vector.allocation_size()), (capacity, 4 * capacity));
        } else {
            assert!((capacity..capacity + capacity / 8).contains(&vector.capacity()), "{shape}");
            assert!(shape.widths().iter().all(|&width| width <= 2048), "{shape}");
        }
    }
}

#[test]
fn absurd_capacities_overflow() {
    for mut vector in [TestVec::default(), shaped::<Implicit>(&[2, 2, 2, 2])] {
        vector.push(1);
        let calls = vector.allocator().calls();
        for additional in [usize::MAX, usize::MAX - 1, usize::MAX / 4] {
            assert_eq!(vector.try_reserve(additional), Err(TryReserveError::CapacityOverflow));
        }
        assert_eq!(vector.allocator().calls(), calls);
    }
}

#[test]
fn a_long_fraction_is_shortened_to_fit_32_bit_arithmetic() {
    assert_eq!(Growth::factor(1_500_000, 1_000_000), Growth::factor(46_875, 31_250));
    assert_eq!(Growth::factor(65_537, 65_536), Growth::factor(32_769, 32_768));
    assert_ne!(Growth::factor(65_535, 65_534), Growth::factor(32_768, 32_767));
}

#[test]
#[cfg(not(tiered_vec_profile = "micro"))]
fn a_leaf_s_width_follows_the_nearest_power_of_two_of_the_element_s_size() {
    fn leaf<T>() -> usize {
        *tiered_vec::TieredVec::<T>::with_capacity(1 << 13).shape().widths().last().unwrap()
    }
    assert_eq!([leaf::<[u8; 20]>(), leaf::<[u8; 24]>()], [256, 128]);
}
