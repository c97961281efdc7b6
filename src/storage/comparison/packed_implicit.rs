//! The paper's packed implicit storage.

use core::alloc::{Layout, LayoutError};
use core::marker::PhantomData;
use core::ptr::NonNull;

use crate::geometry::{Dimensions, Tier, Tiering};
use crate::raw::{InBlock, RawStorage, Tree};
use crate::storage::{Geometry, OneBlock, Storage, Tiers};
use crate::tables::{Tables, numbered_nodes};

/// As [`Implicit`](crate::storage::Implicit), with each offset in as few bits as it needs. For comparison.
///
/// # Examples
/// ```
/// use tiered_vec::{Global, TieredVec, storage::PackedImplicit};
///
/// let mut v: TieredVec<u32, Global, PackedImplicit> = (0..100_000).collect();
/// v.insert(50_000, 7);
/// assert_eq!((v[50_000], v[50_001]), (7, 50_000));
/// ```
#[derive(Debug)]
pub struct PackedImplicit<G = Tiers<4>>(PhantomData<G>);

impl<G: Geometry> Storage for PackedImplicit<G> {}

impl<G: Geometry> OneBlock for PackedImplicit<G> {}

impl<G: Geometry> RawStorage for PackedImplicit<G> {
    type Geometry = G;
    type Tables = BitArrays;
    type Root = Tree;
    type Memory = InBlock;
}

/// An offset has at most 31 bits and starts within a byte, so one of these always covers it.
type Window = [u8; 8];

/// One little-endian array of bit fields per tier, leaves first, and a window's worth of padding.
#[derive(Clone, Copy)]
pub(crate) struct BitArrays(NonNull<u8>);

/// Eight fields of `bits` bits take `bits` bytes. A node has more slots than its offset has bits,
/// so counting that way cannot overflow.
#[inline]
fn tier_bytes<G: Tiering>(dims: &Dimensions<G>, tier: usize) -> usize {
    dims.nodes(tier).div_ceil(8) * dims.tier(tier).bits() as usize
}

impl BitArrays {
    /// The window that holds a node's offset, the field's place in it, and the field's mask.
    ///
    /// # Safety
    /// The requirements of [`Tables`] apply.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn field<G: Tiering>(
        &self,
        dims: &Dimensions<G>,
        tier: Tier<G>,
        node: usize,
    ) -> (NonNull<Window>, usize, u64) {
        let bits = tier.bits() as usize;
        let first_bit = node * bits;
        let lower: usize = (0..tier.level).map(|lower| tier_bytes(dims, lower)).sum();
        // SAFETY: the field starts inside its tier's array, which follows the lower ones.
        let window = unsafe { self.0.add(lower + first_bit / 8) };
        (window.cast(), first_bit % 8, (1 << bits) - 1)
    }
}

impl<G: Tiering> Tables<G> for BitArrays {
    numbered_nodes!();

    type Anchor = Self;
    const NO_ANCHOR: Self = Self(NonNull::dangling());

    fn layout(dims: &Dimensions<G>) -> Result<Layout, LayoutError> {
        let bytes: usize = (0..dims.depth()).map(|tier| tier_bytes(dims, tier)).sum();
        Layout::array::<u8>(bytes + size_of::<Window>())
    }

    unsafe fn anchor(memory: NonNull<u8>, _: &Dimensions<G>) -> Self {
        Self(memory)
    }

    #[inline]
    fn at(_: NonNull<u8>, anchor: Self) -> Self {
        anchor
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn offset(&self, dims: &Dimensions<G>, tier: Tier<G>, node: usize) -> usize {
        // SAFETY: the padding keeps the last window inside the allocation, which was zeroed.
        unsafe {
            let (window, shift, mask) = self.field(dims, tier, node);
            (u64::from_le_bytes(window.read()) >> shift & mask) as usize
        }
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    unsafe fn set_offset(&self, dims: &Dimensions<G>, tier: Tier<G>, node: usize, offset: usize) {
        // SAFETY: the padding keeps the window inside the allocation. Its other bits are written
        // back unchanged.
        unsafe {
            let (window, shift, mask) = self.field(dims, tier, node);
            let others = u64::from_le_bytes(window.read()) & !(mask << shift);
            window.write((others + ((offset as u64) << shift)).to_le_bytes());
        }
    }
}
