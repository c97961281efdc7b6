//! Unit tests that count translations. With separate leaves, each one looks up a leaf's address.

extern crate std;

use core::cell::Cell;

std::thread_local! {
    static LEAVES: Cell<u32> = const { Cell::new(0) };
}

pub(crate) fn note_leaf() {
    LEAVES.set(LEAVES.get() + 1);
}

mod tests {
    use allocator_api2::alloc::Global;

    use super::LEAVES;
    use crate::storage::{AnyWidths, Elastic, Lazy, Storage};
    use crate::{Shape, TieredVec};

    /// Searches a view of `len` elements in a longer vector, whose widths are the crate's if none are
    /// given.
    fn assert_translates_only_above_the_leaves<S: Storage>(widths: &[usize], len: u32) {
        let mut vector = TieredVec::<u32, Global, S>::default();
        if let Ok(shape) = Shape::new(widths) {
            vector.reshape(shape);
        }
        vector.extend(0..len + 20);
        for index in (1..len as usize).step_by(331) {
            let element = vector.remove(index);
            vector.insert(index / 2, element);
        }
        vector.iter_mut().zip(0..).for_each(|(element, value)| *element = value);
        let shape = vector.shape();
        let leaves = len.div_ceil(*shape.widths().last().unwrap() as u32);
        // Each tier may round its probes up, and the leaf that is picked is looked up once more.
        let most = leaves.ilog2() + 2 + shape.widths().len() as u32;
        let view = vector.view(10..len as usize + 10);
        for index in (0..len).step_by(97) {
            LEAVES.set(0);
            assert_eq!(view.binary_search(&(index + 10)), Ok(index as usize));
            assert!(LEAVES.get() <= most, "{} translations in {shape}", LEAVES.get());
        }
    }

    #[test]
    #[cfg_attr(miri, ignore = "too large")]
    fn a_cached_search_translates_no_probe_in_a_leaf() {
        for len in [1100, 2700, 5000, 7000, 40_000] {
            assert_translates_only_above_the_leaves::<Elastic>(&[], len);
            assert_translates_only_above_the_leaves::<Elastic>(&[1, 16, 128], len);
            assert_translates_only_above_the_leaves::<Lazy>(&[], len);
            assert_translates_only_above_the_leaves::<Lazy>(&[40, 1, 8, 128], len);
            assert_translates_only_above_the_leaves::<Lazy>(&[20, 4, 4, 128], len);
            assert_translates_only_above_the_leaves::<Lazy>(&[2, 16, 32, 1024], len);
            assert_translates_only_above_the_leaves::<Lazy<AnyWidths<3>>>(&[90, 3, 150], len);
        }
    }
}
