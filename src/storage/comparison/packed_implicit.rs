//! The paper's packed implicit storage.

use core::alloc::{Layout, LayoutError};
use core::marker::PhantomData;
use core::ptr::NonNull;

use crate::geometry::{Dimensions, MAX_HEIGHT, Tier, Tiering};
use crate::storage::sealed::Sealed;
use crate::storage::tables::{Tables, numbered_nodes};
use crate::storage::{Geometry, OneBlock, Storage, Tiers};

/// As [`Implicit`](crate::storage::Implicit), with each offset in as few bits as it needs. For comparison.
///
/// # Examples
/// ```
/// use tiered_vec::{TieredVec, allocator_api2::alloc::Global, storage::PackedImplicit};
///
/// let mut v: TieredVec<u32, Global, PackedImplicit> = (0..100_000).collect();
/// v.insert(50_000, 7);
/// assert_eq!((v[50_000], v[50_001]), (7, 50_000));
/// ```
#[derive(Debug)]
pub struct PackedImplicit<G = Tiers<4>>(PhantomData<G>);

impl<G: Geometry> Storage for PackedImplicit<G> {}

impl<G: Geometry> OneBlock for PackedImplicit<G> {}

impl<G: Geometry> Sealed for PackedImplicit<G> {
    type Geometry = G;
    type Tables = BitArrays;
    type Pool = ();
}

/// An offset has at most 31 bits and starts within a byte, so one of these always covers it.
type Window = [u8; 8];

/// One little-endian array of bit fields per tier, and a window's worth of padding.
#[derive(Clone, Copy, Debug)]
pub struct BitArrays {
    tiers: [NonNull<u8>; MAX_HEIGHT - 1],
}

/// Eight fields of `bits` bits take `bits` bytes. A node has more slots than its offset has bits,
/// so counting that way cannot overflow.
fn tier_bytes<G: Tiering>(dims: &Dimensions<G>, tier: usize) -> usize {
    dims.nodes(tier).div_ceil(8) * dims.tier(tier).bits() as usize
}

impl BitArrays {
    /// The window that holds a node's offset, the field's place in it, and the field's mask.
    ///
    /// # Safety
    /// The requirements of [`Tables`] apply.
    #[inline(always)]
    unsafe fn field<G: Tiering>(
        &self,
        tier: Tier<G>,
        node: usize,
    ) -> (NonNull<Window>, usize, u64) {
        let bits = tier.bits() as usize;
        let first_bit = node * bits;
        // SAFETY: the field starts inside its tier's array.
        let window = unsafe { self.tiers[tier.level].add(first_bit / 8) };
        (window.cast(), first_bit % 8, (1 << bits) - 1)
    }
}

impl<G: Tiering> Tables<G> for BitArrays {
    numbered_nodes!();

    const NONE: Self = Self { tiers: [NonNull::dangling(); MAX_HEIGHT - 1] };

    fn layout(dims: &Dimensions<G>) -> Result<Layout, LayoutError> {
        let bytes: usize = (0..dims.depth()).map(|tier| tier_bytes(dims, tier)).sum();
        Layout::array::<u8>(bytes + size_of::<Window>())
    }

    unsafe fn over(memory: NonNull<u8>, dims: &Dimensions<G>) -> Self {
        let mut tiers = [memory; MAX_HEIGHT - 1];
        for tier in 1..dims.depth() {
            // SAFETY: the layout is the sum of these sizes.
            tiers[tier] = unsafe { tiers[tier - 1].add(tier_bytes(dims, tier - 1)) };
        }
        Self { tiers }
    }

    #[inline(always)]
    unsafe fn offset(&self, _: &Dimensions<G>, tier: Tier<G>, node: usize) -> usize {
        // SAFETY: the padding keeps the last window inside the allocation, which was zeroed.
        unsafe {
            let (window, shift, mask) = self.field(tier, node);
            (u64::from_le_bytes(window.read()) >> shift & mask) as usize
        }
    }

    #[inline(always)]
    unsafe fn set_offset(&mut self, _: &Dimensions<G>, tier: Tier<G>, node: usize, offset: usize) {
        // SAFETY: the padding keeps the window inside the allocation. Its other bits are written
        // back unchanged.
        unsafe {
            let (window, shift, mask) = self.field(tier, node);
            let others = u64::from_le_bytes(window.read()) & !(mask << shift);
            window.write((others + ((offset as u64) << shift)).to_le_bytes());
        }
    }
}
