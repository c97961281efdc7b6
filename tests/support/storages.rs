//! Runs a generic test on a covering set of storages and geometries.

/// `on_every_storage!(a, b)` makes the tests `a::implicit`, `a::lazy` and so on from
/// `fn a<S: Storage>()`. Every storage and every geometry's kind and height occurs at least once.
macro_rules! on_every_storage {
    ($($test:ident),+ $(,)?) => {$(
        mod $test {
            use tiered_vec::storage::*;

            $crate::support::on_every_storage!(@each $test:
                implicit = Implicit,
                implicit_any_widths = Implicit<AnyWidths<3>>,
                elastic = Elastic,
                lazy = Lazy,
                original_any_height = Original<AnyHeight>,
                optimized_original_2_tiers = OptimizedOriginal<Tiers<2>>,
                packed_implicit_5_tiers = PackedImplicit<Tiers<5>>,
                packed_lazy_6_tiers = PackedLazy<Tiers<6>>
            );
        }
    )+};
    (@each $test:ident: $($name:ident = $storage:ty),+) => {$(
        #[test]
        fn $name() {
            super::$test::<$storage>();
        }
    )+};
}

/// The same, but on the three storages that users pick unless `TIERED_VEC_THOROUGH` is set.
macro_rules! on_main_storages {
    ($($test:ident),+ $(,)?) => {
        #[cfg(tiered_vec_thorough)]
        $crate::support::on_every_storage!($($test),+);
        $(
            #[cfg(not(tiered_vec_thorough))]
            mod $test {
                use tiered_vec::storage::*;

                $crate::support::on_every_storage!(@each $test:
                    implicit = Implicit, elastic = Elastic, lazy = Lazy);
            }
        )+
    };
}

pub(crate) use {on_every_storage, on_main_storages};
