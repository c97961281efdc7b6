//! The tables of an elastic root.

use core::alloc::{Layout, LayoutError};
use core::ptr::NonNull;

use crate::geometry::{Dimensions, ElasticTiers, Tier};
use crate::moves::add_to_all;
use crate::raw::{LeafTables, behind_pool};
use crate::tables::{Tables, numbered_nodes};
use crate::tuning::{GROUP_BITS, IS_FAST};

/// The one geometry of this storage.
type G = ElasticTiers;

/// The positions that one child's elements have in its node's ring.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Child {
    /// That of the first element. It also tells the node.
    pub(crate) start: usize,
    pub(crate) count: usize,
}

/// Where the arrays of an elastic root lie, but for that of the leaves' addresses.
#[derive(Clone, Copy)]
pub(crate) struct Arrays {
    /// For each number, the child's `start`, rotated right by a ring's bits: the offset is at the
    /// top, where a sum wraps round the ring by itself.
    pub(crate) entries: *mut usize,
    /// One for each node. Those after as many as there are children name the free nodes, and the
    /// rest are for a regrouping to work in.
    pub(crate) roster: *mut Child,
    /// For each bucket of places, a child's number. Each claimed place in the bucket lies in that
    /// child or the next.
    pub(crate) buckets: *mut u32,
    /// For each number, the mark of the child's first place. At `end`, that of the place after all.
    /// This array and the next have the excess that `add_to_all` needs.
    pub(crate) marks: *mut u32,
    /// For each group of numbers, what is to be added to their marks. All are zero unless
    /// `groups_marks()`.
    pub(crate) group_marks: *mut u32,
    /// For each leaf, its offset.
    offsets: *mut u16,
}

impl Arrays {
    /// The arrays that follow the addresses at `pointers`, and the address at which they end. The leaves are
    /// a multiple of 16, so no array needs padding.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn behind(pointers: *mut NonNull<u8>, dims: &Dimensions<G>) -> (Self, usize) {
        let (leaves, nodes, numbers) = (dims.nodes(0), dims.nodes(1), Directory::numbers(dims));
        let offsets = pointers.wrapping_add(leaves).cast::<u16>();
        let entries = offsets.wrapping_add(leaves).cast::<usize>();
        let roster = entries.wrapping_add(numbers).cast::<Child>();
        let buckets = roster.wrapping_add(nodes).cast::<u32>();
        let marks = buckets.wrapping_add(nodes << (dims.tier(1).bits() - dims.bucket_bits()));
        let group_marks = marks.wrapping_add(numbers + add_to_all::BLOCK);
        let end = group_marks.wrapping_add((numbers >> GROUP_BITS) + add_to_all::BLOCK).addr();
        (Self { entries, roster, buckets, marks, group_marks, offsets }, end)
    }
}

/// Which children an elastic root has. They are numbered in order, from `first` to before `end`.
#[derive(Clone, Copy)]
pub(crate) struct Directory {
    pub(crate) first: usize,
    pub(crate) end: usize,
    /// How far the marks may yet move before the buckets must be written again.
    pub(crate) credit: usize,
}

impl Directory {
    /// How many numbers there are. Half are spare, so that either end can take children.
    #[inline]
    pub(crate) fn numbers(dims: &Dimensions<G>) -> usize {
        2 * dims.nodes(1)
    }
}

/// What the tables start with.
pub(super) struct Header {
    pub(super) directory: Directory,
    arrays: Arrays,
}

/// The header, the address of each leaf, and the other arrays. Which leaves are attached follows from the
/// children.
#[derive(Clone, Copy)]
pub(crate) struct ElasticTables {
    pub(super) header: *mut Header,
}

impl ElasticTables {
    /// Where the arrays lie. A fast build works that out anew, because the compiler can take arithmetic out
    /// of a caller's loop, but not a load.
    ///
    /// # Safety
    /// The requirements of [`Tables`] apply.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(crate) unsafe fn arrays(&self, dims: &Dimensions<G>) -> Arrays {
        // SAFETY: `init` has written the header, from the same arguments.
        unsafe {
            if const { IS_FAST } {
                Arrays::behind(self.pointer(0), dims).0
            } else {
                (*self.header).arrays
            }
        }
    }

    /// Where a leaf's address is kept.
    ///
    /// # Safety
    /// The requirements of [`Tables`] apply.
    #[inline]
    unsafe fn pointer(&self, leaf: usize) -> *mut NonNull<u8> {
        // SAFETY: the addresses are aligned as the header is, and so follow it at once.
        unsafe { self.header.add(1).cast::<NonNull<u8>>().add(leaf) }
    }
}

/// Only leaves have offsets here. A child's is part of its entry in the directory.
impl Tables<G> for ElasticTables {
    numbered_nodes!();

    /// The block alone leads to these tables.
    type Anchor = ();
    const NO_ANCHOR: () = ();

    #[inline]
    fn layout(dims: &Dimensions<G>) -> Result<Layout, LayoutError> {
        // A ring has 16 leaves or more, so all arrays take under 16 bytes for each, and `behind` cannot wrap.
        Layout::array::<[u8; 16]>(dims.nodes(0))?;
        let bytes = Arrays::behind(core::ptr::null_mut(), dims).1;
        Layout::from_size_align(size_of::<Header>() + bytes, align_of::<Header>())
    }

    unsafe fn anchor(_: NonNull<u8>, _: &Dimensions<G>) {}

    #[inline]
    fn at(block: NonNull<u8>, (): ()) -> Self {
        Self { header: behind_pool(block) }
    }

    #[inline]
    unsafe fn init(&self, dims: &Dimensions<G>) {
        // SAFETY: the memory fits the layout, so the header and every array lie inside. The roster has an
        // entry for each node.
        unsafe {
            let arrays = Arrays::behind(self.pointer(0), dims).0;
            self.header
                .write(Header { directory: Directory { first: 0, end: 0, credit: 0 }, arrays });
            for node in 0..dims.nodes(1) {
                arrays
                    .roster
                    .add(node)
                    .write(Child { start: node * dims.tier(1).places(), count: 0 });
            }
        }
    }

    #[inline]
    unsafe fn offset(&self, dims: &Dimensions<G>, tier: Tier<G>, leaf: usize) -> usize {
        debug_assert_eq!(tier.level, 0);
        // SAFETY: every leaf has an offset.
        unsafe { self.arrays(dims).offsets.add(leaf).read().into() }
    }

    #[inline]
    unsafe fn set_offset(&self, dims: &Dimensions<G>, tier: Tier<G>, leaf: usize, offset: usize) {
        debug_assert_eq!(tier.level, 0);
        // SAFETY: every leaf has an offset, and the new one fits by fact 2.
        unsafe { self.arrays(dims).offsets.add(leaf).write(offset as u16) }
    }

    #[inline]
    unsafe fn own_slots(&self, leaf: usize) -> Option<NonNull<u8>> {
        #[cfg(test)]
        crate::testing::tally::note_leaf();
        // SAFETY: the leaf is attached, so `attach` has stored its address.
        Some(unsafe { self.pointer(leaf).read() })
    }
}

impl LeafTables<G> for ElasticTables {
    #[inline]
    unsafe fn attach(&self, leaf: usize, slots: NonNull<u8>) {
        // SAFETY: every leaf has an address and an offset.
        unsafe {
            self.pointer(leaf).write(slots);
            (*self.header).arrays.offsets.add(leaf).write(0);
        }
    }
}
