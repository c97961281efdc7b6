//! The tables of an elastic root.

use core::alloc::{Layout, LayoutError};
use core::ptr::NonNull;

use crate::geometry::{Dimensions, ElasticTiers, Tier};
use crate::moves::add_to_all;
use crate::raw::{LeafTables, behind_pool};
use crate::tables::{Tables, numbered_nodes};
use crate::tuning::GROUP_BITS;

/// The one geometry of this storage.
type G = ElasticTiers;

/// The positions that one child's elements have in its node's ring.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Child {
    /// That of the first element. It also tells the node.
    pub(crate) start: usize,
    pub(crate) count: usize,
}

/// Which children an elastic root has. They are numbered in order, from `first` to before `end`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Directory {
    /// For each leaf, its offset.
    offsets: NonNull<u16>,
    /// For each bucket of places, a child's number. Each claimed place in the bucket lies in that
    /// child or the next.
    pub(crate) buckets: NonNull<u32>,
    /// For each number, the mark of the child's first place. At `end`, that of the place after all.
    /// This array and the next have the excess that `add_to_all` needs.
    pub(crate) marks: NonNull<u32>,
    /// For each group of numbers, what is to be added to their marks. All are zero unless
    /// `groups_marks()`.
    pub(crate) group_marks: NonNull<u32>,
    /// For each number, the child's `start`, rotated right by a ring's bits: the offset is at the
    /// top, where a sum wraps round the ring by itself.
    pub(crate) entries: NonNull<usize>,
    /// One for each node. Those after as many as there are children name the free nodes, and the
    /// rest are for a regrouping to work in.
    pub(crate) roster: NonNull<Child>,
    pub(crate) first: usize,
    pub(crate) end: usize,
    /// How far the marks may yet move before `buckets` must be written again.
    pub(crate) credit: usize,
}

impl Directory {
    /// How many numbers there are. Half are spare, so that either end can take children.
    #[inline(always)]
    pub(crate) fn numbers(dims: &Dimensions<G>) -> usize {
        2 * dims.nodes(1)
    }
}

/// The directory, the address of each leaf, and the directory's arrays. Which leaves are attached follows
/// from the children.
#[derive(Clone, Copy)]
pub(crate) struct ElasticTables {
    pub(super) directory: *mut Directory,
}

impl ElasticTables {
    /// The allocation, and where in it each array starts.
    #[inline]
    fn parts(dims: &Dimensions<G>) -> Result<(Layout, [usize; 7]), LayoutError> {
        let arrays = [
            Layout::array::<NonNull<u8>>(dims.nodes(0))?,
            Layout::array::<u16>(dims.nodes(0))?,
            Layout::array::<u32>(dims.places() >> dims.bucket_bits())?,
            Layout::array::<u32>(Directory::numbers(dims) + add_to_all::BLOCK)?,
            Layout::array::<u32>((Directory::numbers(dims) >> GROUP_BITS) + add_to_all::BLOCK)?,
            Layout::array::<usize>(Directory::numbers(dims))?,
            Layout::array::<Child>(dims.nodes(1))?,
        ];
        let (mut layout, mut starts) = (Layout::new::<Directory>(), [0; 7]);
        for (array, start) in arrays.into_iter().zip(&mut starts) {
            (layout, *start) = layout.extend(array)?;
        }
        Ok((layout, starts))
    }

    /// Where a leaf's address is kept.
    ///
    /// # Safety
    /// The requirements of [`Tables`] apply.
    #[inline]
    unsafe fn pointer(&self, leaf: usize) -> *mut NonNull<u8> {
        // SAFETY: the addresses are aligned as the directory is, and so follow it at once.
        unsafe { self.directory.add(1).cast::<NonNull<u8>>().add(leaf) }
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
        Ok(Self::parts(dims)?.0)
    }

    unsafe fn anchor(_: NonNull<u8>, _: &Dimensions<G>) {}

    #[inline]
    fn at(block: NonNull<u8>, (): ()) -> Self {
        Self { directory: behind_pool(block) }
    }

    #[inline]
    unsafe fn init(&self, dims: &Dimensions<G>) {
        // SAFETY: the memory fits the layout, so `parts` succeeded for it and every part lies inside. The
        // roster has an entry for each node.
        unsafe {
            let memory = NonNull::new_unchecked(self.directory).cast::<u8>();
            let [_, offsets, buckets, marks, group_marks, entries, roster] =
                Self::parts(dims).unwrap_unchecked().1.map(|start| memory.add(start));
            self.directory.write(Directory {
                offsets: offsets.cast(),
                buckets: buckets.cast(),
                marks: marks.cast(),
                group_marks: group_marks.cast(),
                entries: entries.cast(),
                roster: roster.cast(),
                first: 0,
                end: 0,
                credit: 0,
            });
            for node in 0..dims.nodes(1) {
                roster
                    .cast()
                    .add(node)
                    .write(Child { start: node * dims.tier(1).places(), count: 0 });
            }
        }
    }

    #[inline(always)]
    unsafe fn offset(&self, _: &Dimensions<G>, tier: Tier<G>, leaf: usize) -> usize {
        debug_assert_eq!(tier.level, 0);
        // SAFETY: every leaf has an offset.
        unsafe { (*self.directory).offsets.add(leaf).read().into() }
    }

    #[inline(always)]
    unsafe fn set_offset(&self, _: &Dimensions<G>, tier: Tier<G>, leaf: usize, offset: usize) {
        debug_assert_eq!(tier.level, 0);
        // SAFETY: every leaf has an offset, and the new one fits by fact 2.
        unsafe { (*self.directory).offsets.add(leaf).write(offset as u16) }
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
            (*self.directory).offsets.add(leaf).write(0);
        }
    }
}
