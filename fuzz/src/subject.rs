//! The pairs of element type and storage that are fuzzed, which are those of `tests/model/main.rs`.

use arbitrary::Arbitrary;
use tiered_vec::storage::*;

use crate::interpreter::elements::{Aligned, Bytes, Padded};
use crate::interpreter::{Setup, Step, run};
use crate::support::{Tracked, TrackedUnit};

#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum Subject {
    TrackedImplicit,
    TrackedLazy,
    TrackedOriginal,
    BytePackedLazy,
    ThreeBytesAnyWidths,
    ThirtyThreeBytesPackedImplicit,
    AlignedOptimizedOriginal,
    PaddedLazy,
    ZeroSizedImplicit,
    Plain,
    TrackedElastic,
    /// Its allocator is zero-sized, so `append` hands leaves over too.
    PlainElastic,
}

impl Subject {
    pub fn run(self, setup: &Setup, steps: &[Step]) {
        let run = match self {
            Self::TrackedImplicit => run::<Tracked, Implicit>,
            Self::TrackedLazy => run::<Tracked, Lazy>,
            Self::TrackedOriginal => run::<Tracked, Original<AnyHeight>>,
            Self::BytePackedLazy => run::<u8, PackedLazy<Tiers<3>>>,
            Self::ThreeBytesAnyWidths => run::<Bytes<3>, Implicit<AnyWidths<3>>>,
            Self::ThirtyThreeBytesPackedImplicit => run::<Bytes<33>, PackedImplicit<Tiers<5>>>,
            Self::AlignedOptimizedOriginal => run::<Aligned, OptimizedOriginal<Tiers<2>>>,
            Self::PaddedLazy => run::<Padded, Lazy<Tiers<6>>>,
            Self::ZeroSizedImplicit => run::<TrackedUnit, Implicit>,
            Self::Plain => run::<u32, Implicit>,
            Self::TrackedElastic => run::<Tracked, Elastic>,
            Self::PlainElastic => run::<u32, Elastic>,
        };
        run(setup, steps);
    }
}
