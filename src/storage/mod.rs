//! Where a vector keeps its offsets and its leaves.
//!
//! | storage | memory | pick it for |
//! |---|---|---|
//! | [`Implicit`] | one block, as in a `Vec` | the fastest reads, and `make_contiguous` |
//! | [`Elastic`] | one allocation per leaf in use | no long pause to grow; cheap `split_off` and `append`; edits that are usually faster, for slower reads |
//! | [`Lazy`] | the same | the least unused memory; it reads more slowly than `Implicit`, and copies its elements when it is rebuilt |
//! | [`TwoTiers`] | one block | the least code, in firmware; its edits are slow in a large vector |
//! | [`PackedLazy`] | as `Lazy` | the paper's variant of `Lazy`, with no steady gain over it |
//! | `Original`, `OptimizedOriginal`, `PackedImplicit` | | comparison only (feature `paper`) |
//!
//! `Implicit` is the default of [`TieredVec`](crate::TieredVec) and [`SortedVec`](crate::SortedVec), and
//! `Elastic` that of [`SortedMap`](crate::SortedMap) and [`SortedSet`](crate::SortedSet). A collection in a
//! buffer has `TwoTiers`. [`ElasticVec`](crate::ElasticVec) and [`LazyVec`](crate::LazyVec) are short names for
//! a vector on those two storages. The repository's `docs/performance.md` compares their speeds.
//!
//! All but `Elastic` are the paper's, and take a [`Geometry`] as their parameter: `Lazy` has 4 tiers
//! and `Lazy<Tiers<3>>` has 3. Keep the default unless the elements take over 4 GiB, where more tiers
//! come into use.

mod comparison;
mod implicit;
mod lazy;

pub use comparison::packed_lazy::PackedLazy;
#[cfg(feature = "paper")]
pub use comparison::{
    optimized_original::OptimizedOriginal, original::Original, packed_implicit::PackedImplicit,
};
pub use implicit::{Implicit, TwoTiers};
pub use lazy::Lazy;

#[cfg(feature = "paper")]
pub use crate::geometry::{AnyHeight, AnyWidths};
pub use crate::geometry::{Geometry, Tiers};
pub use crate::raw::Elastic;
use crate::raw::RawStorage;

/// One of the storages in this module. The trait is sealed.
///
/// # Examples
/// ```
/// use tiered_vec::{TieredVec, allocator_api2::alloc::Allocator, storage::Storage};
///
/// fn middle<A: Allocator, S: Storage>(v: &TieredVec<u32, A, S>) -> u32 {
///     v[v.len() / 2]
/// }
/// assert_eq!(middle(&TieredVec::from([1, 2, 3])), 2);
/// ```
#[expect(private_bounds, reason = "that is the seal")]
pub trait Storage: RawStorage {}

impl Storage for Elastic {}

/// A storage that keeps its elements in one block, and so has
/// [`make_contiguous`](crate::TieredVec::make_contiguous). The trait is sealed.
///
/// # Examples
/// ```
/// use tiered_vec::{Global, TieredVec, storage::OneBlock};
///
/// fn pairs<S: OneBlock>(v: &mut TieredVec<u32, Global, S>) -> usize {
///     v.make_contiguous().windows(2).count()
/// }
/// assert_eq!(pairs(&mut TieredVec::from([1, 2, 3])), 2);
/// ```
pub trait OneBlock: Storage {}
