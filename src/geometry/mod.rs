//! Widths and index arithmetic. No memory is touched here.
//!
//! A tier's *level* counts upward from 0, the leaves, and leaves out the root and every tier of width
//! 1. `raw` defines *index*, *place* and *position*.
//!
//! [`facts`] lists what the unsafe layers take on trust from this one. What depends on the kind of
//! root is the trait [`RootGeometry`], which `tree` and `elastic` implement.

mod dimensions;
mod elastic;
mod facts;
mod growth;
mod in_buffer;
mod ring;
mod root;
mod shape;
mod sizing;
mod tier;
mod tree;

pub(crate) use dimensions::Dimensions;
pub(crate) use elastic::ElasticTiers;
pub use growth::Growth;
pub(crate) use in_buffer::buffer_leaf;
pub(crate) use ring::{End, Stretch, wrap};
use root::RootGeometry;
pub(crate) use sealed::Tiering;
pub use shape::Shape;
pub(crate) use sizing::Sizing;
pub(crate) use tier::Tier;
pub(crate) use tree::Usual;

/// The most tiers that a shape has, the root included.
pub(crate) const MAX_HEIGHT: usize = 6;

/// How a storage splits an index among its tiers. The trait is sealed.
///
/// # Examples
/// ```
/// use tiered_vec::storage::{Geometry, Lazy, Tiers};
/// use tiered_vec::{Global, TieredVec};
///
/// fn height<G: Geometry>() -> usize {
///     TieredVec::<u8, Global, Lazy<G>>::default().shape().widths().len()
/// }
/// assert_eq!(height::<Tiers<3>>(), 3);
/// ```
pub trait Geometry: Tiering {}

mod sealed {
    use super::tier::NodeSize;

    /// The arithmetic of a storage. `Elastic` has one that is no `Geometry`, because no tree can use it.
    pub trait Tiering: Copy + Send + Sync + 'static {
        type Root: super::RootGeometry<Self>;
        type Size: NodeSize;
        /// An array with room for every tier below the root.
        type Sizes: Copy + core::fmt::Debug + AsRef<[Self::Size]> + AsMut<[Self::Size]>;
        const UNUSED_SIZES: Self::Sizes;
        /// The height of a new vector.
        const HEIGHT: usize;
        /// Whether that is the only height, so that walks unroll.
        const FIXED_HEIGHT: bool = true;
        /// Whether shifts and masks can stand in for division.
        const POWERS_OF_TWO: bool = Self::Size::IS_LOGARITHM;
    }
}

/// `N` tiers, from 2 to 6, whose widths below the root are powers of two.
///
/// A vector uses only as many as its size calls for. The default of 4 is enough up to 4 GiB.
///
/// # Examples
/// ```
/// use tiered_vec::storage::{Implicit, Tiers};
/// use tiered_vec::{Global, TieredVec};
///
/// let v: TieredVec<u32, Global, Implicit<Tiers<2>>> = (0..10_000).collect();
/// assert_eq!(v.shape().widths().len(), 2);
/// ```
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Tiers<const N: usize>;

/// `N` tiers, from 2 to 6, of any widths: the paper's "non-aligned sizes". Every tier divides.
///
/// # Examples
/// ```
/// use tiered_vec::storage::{AnyWidths, Implicit};
/// use tiered_vec::{Global, Shape, TieredVec};
///
/// let mut v = TieredVec::<u8, Global, Implicit<AnyWidths<3>>>::default();
/// v.reshape(Shape::new(&[3, 5, 7]).unwrap());
/// assert_eq!(v.capacity(), 105);
/// ```
#[cfg(feature = "paper")]
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct AnyWidths<const N: usize>;

macro_rules! fixed_heights {
    ($name:ident, $size:ty, $($height:literal: $sizes:literal),+) => {$(
        impl Geometry for $name<$height> {}

        impl Tiering for $name<$height> {
            type Root = tree::TreeRoot;
            type Size = $size;
            type Sizes = [$size; $sizes];
            const UNUSED_SIZES: Self::Sizes = [1; $sizes];
            const HEIGHT: usize = $height;
        }
    )+};
}

// With a power of two of sizes, a mask keeps a level in bounds.
fixed_heights!(Tiers, u8, 2: 1, 3: 2, 4: 4, 5: 4, 6: 8);
#[cfg(feature = "paper")]
fixed_heights!(AnyWidths, u32, 2: 1, 3: 2, 4: 3, 5: 4, 6: 5);

/// A height that is a run-time value, so walks are loops: the paper's "non-templated" variant.
///
/// A new vector has 4 tiers, and `reshape` accepts 2 to 6.
///
/// # Examples
/// ```
/// use tiered_vec::storage::{AnyHeight, Implicit};
/// use tiered_vec::{Global, Shape, TieredVec};
///
/// let mut v = TieredVec::<u8, Global, Implicit<AnyHeight>>::default();
/// v.reshape(Shape::new(&[4, 8]).unwrap());
/// v.reshape(Shape::new(&[2, 2, 2, 2, 2]).unwrap());
/// assert_eq!(v.capacity(), 32);
/// ```
#[cfg(feature = "paper")]
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct AnyHeight;

#[cfg(feature = "paper")]
impl Geometry for AnyHeight {}

#[cfg(feature = "paper")]
impl Tiering for AnyHeight {
    type Root = tree::TreeRoot;
    type Size = u8;
    type Sizes = [u8; (MAX_HEIGHT - 1).next_power_of_two()];
    const UNUSED_SIZES: Self::Sizes = [1; (MAX_HEIGHT - 1).next_power_of_two()];
    const HEIGHT: usize = 4;
    const FIXED_HEIGHT: bool = false;
}
