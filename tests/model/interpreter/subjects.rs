//! The pairs of element type and storage that the tests and the fuzzers run.
//!
//! Each pair costs compile time, so they cover every element type, storage and geometry once, and not
//! every combination.

/// Passes the list to the macro `$each`. The pairs after `thorough` are left out of a quick test.
macro_rules! subjects {
    ($each:ident) => {
        $each! {
            quick {
                tracked_implicit: support::Tracked, Implicit;
                tracked_lazy: support::Tracked, Lazy;
                tracked_elastic: support::Tracked, Elastic;
                plain: u32, Implicit;
                // Its allocator is zero-sized, so `append` hands leaves over too.
                plain_elastic: u32, Elastic;
                zero_sized_implicit: support::TrackedUnit, Implicit;
                three_bytes_any_widths: elements::Bytes<3>, Implicit<AnyWidths<3>>;
            }
            thorough {
                padded_lazy: elements::Padded, Lazy<Tiers<6>>;
                tracked_original: support::Tracked, Original<AnyHeight>;
                byte_packed_lazy: u8, PackedLazy<Tiers<3>>;
                thirty_three_bytes_packed_implicit: elements::Bytes<33>, PackedImplicit<Tiers<5>>;
                aligned_optimized_original: elements::Aligned, OptimizedOriginal<Tiers<2>>;
            }
        }
    };
}

pub(crate) use subjects;
