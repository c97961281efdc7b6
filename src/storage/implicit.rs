//! The paper's implicit storage.

use core::marker::PhantomData;

use super::{Geometry, OneBlock, Storage, Tiers};
use crate::raw::{InBlock, RawStorage, Tree};
use crate::tables::offsets::OffsetArrays;

/// Elements and then their offsets in one block, with no pointer to follow. The default.
///
/// # Examples
/// ```
/// use tiered_vec::{Global, TieredVec, storage::Implicit};
///
/// let mut v: TieredVec<u32, Global, Implicit> = (0..100_000).collect();
/// v.insert(50_000, 7);
/// assert_eq!((v[50_000], v[50_001]), (7, 50_000));
/// ```
#[derive(Debug)]
pub struct Implicit<G = Tiers<4>>(PhantomData<G>);

/// [`Implicit`] with only leaves below the root. It has the least code, and an edit takes
/// O(n<sup>1/2</sup>) time, which on a microcontroller is the fastest too. In a large vector it is
/// far slower than the default.
///
/// # Examples
/// ```
/// use tiered_vec::{Global, SortedMap, storage::TwoTiers};
///
/// let mut m = SortedMap::<_, _, _, TwoTiers>::with_storage_in(Global);
/// assert_eq!(m.try_insert(1, 'a'), Ok(None));
/// ```
pub type TwoTiers = Implicit<Tiers<2>>;

impl<G: Geometry> Storage for Implicit<G> {}

impl<G: Geometry> OneBlock for Implicit<G> {}

impl<G: Geometry> RawStorage for Implicit<G> {
    type Geometry = G;
    type Tables = OffsetArrays<3>;
    type Root = Tree;
    type Memory = InBlock;
}
