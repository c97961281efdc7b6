//! The memory that a vector holds beyond its elements.

use tiered_vec::TieredVec;
use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::{Elastic, Implicit, Lazy, Storage};

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn a_reservation_takes_at_most_about_twice_its_elements() {
    fn check<const SIZE: usize, S: Storage>(fifths: usize) {
        let mut len = 16;
        while len <= 100 || len * SIZE < 1 << 17 {
            let mut vector = TieredVec::<[u8; SIZE], Global, S>::default();
            vector.reserve(len);
            let (bytes, shape) = (vector.allocation_size(), vector.shape());
            assert!(
                5 * bytes <= fifths * len * SIZE,
                "{bytes} bytes for {len} of {SIZE} in {shape}"
            );
            // The worst lengths are one above a whole number of leaves, which have 128 bytes or more.
            len += if len < 256 || SIZE > 16 { 1 } else { 16 - (len - 1) % 16 };
        }
    }
    macro_rules! check_sizes {
        ($($size:literal)+) => {$(
            // Just above its row, it has four spare leaves beside five that are in use.
            check::<$size, Elastic>(11);
            check::<$size, Implicit>(9);
            check::<$size, Lazy>(9);
        )+};
    }
    // Sizes such as 43 and 683 have the fewest bytes in a leaf, and 42 and 682 the most.
    check_sizes!(1 3 4 16 24 40 42 43 171 341 426 427 682 683 9000);
}
