//! The storage with an elastic root, and its tables.

use core::alloc::{Layout, LayoutError};
use core::ptr::NonNull;

use super::Storage;
use super::pool::LeafPool;
use super::sealed::Sealed;
use super::tables::{SeparateLeaves, Tables, numbered_nodes, own_leaves};
use crate::geometry::{Dimensions, ElasticTiers, GROUP_BITS, Tier};
use crate::moves::add_to_all;

/// The one geometry of this storage.
type G = ElasticTiers;

/// Separate leaves under a root whose children hold any number of elements within a range, so that
/// an edit stays in one child. It is this crate's own extension of the paper's structure.
///
/// It edits about as fast as a counted tree, moves no element to grow, and splits and joins by handing leaves
/// over. Reads are still O(1), but slower than [`Implicit`](super::Implicit)'s.
///
/// - Up to 10 KiB it is one ring (6 KiB on 32-bit targets). Beyond 64 KiB and 48 elements, growth
///   moves no element, and a single edit at most a few children's. A child has 96 KiB or more.
///   On a microcontroller a child has 6 KiB or more, and the spare leaves add 17%.
/// - The leaves follow the length, as with [`Lazy`](super::Lazy). It holds about 8% more of them than
///   the elements fill, so that within `capacity()` no order of edits allocates. The tables stay at
///   about 1% of the greatest length, until `shrink_to_fit`, [`Growth::shrinking`](crate::Growth::shrinking)
///   or a `split_off` gives them back.
/// - `split_off` hands the leaves of the shorter part over, and so does `append` if the allocator is
///   zero-sized. They copy a part that is short, or whose widths differ. They also copy if the giver
///   has a reservation that covers its elements, even one from `reserve(0)` or `with_capacity`.
/// - Its [`Shape`](crate::Shape) has three widths: children, leaves in a child's ring (16 or more),
///   and slots in a leaf (2 or more). The first is only how many children the tables start with,
///   and is what the growth factor applies to. They are for children of 3/8 of a ring, and all rings
///   together have at most `isize::MAX` slots.
///
/// # Complexity
/// With c children, one for each 96 KiB or more, these take the place of the methods' own bounds:
///
/// | call | worst case | amortized |
/// |---|---|---|
/// | indexing | O(1) | O(1) |
/// | a push or a pop | O(c), to move or grow the tables | O(1) |
/// | an edit of k elements | O(c + k), and a few children's elements | O(c + k) |
/// | `split_off`, `append` | O(c), and a few children's elements | the same |
///
/// Amortized, the c in an edit is a few thousand additions at most, eight to an instruction, and one
/// more for each 30 MiB or so.
///
/// # Examples
/// ```
/// use tiered_vec::{TieredVec, allocator_api2::alloc::Global, storage::Elastic};
///
/// let mut v: TieredVec<u32, Global, Elastic> = (0..1_000_000).collect();
/// v.insert(500_000, 7);
/// let mut tail = v.split_off(500_000); // moves less than a leaf of elements
/// tail.append(&mut v);
/// assert_eq!((tail[0], tail[500_001]), (7, 0));
/// ```
#[derive(Debug)]
#[non_exhaustive]
pub struct Elastic;

impl Storage for Elastic {}

impl Sealed for Elastic {
    type Geometry = ElasticTiers;
    type Tables = ElasticTables;
    type Pool = LeafPool;
}

/// The positions that one child's elements have in its node's ring.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Child {
    /// That of the first element. It also tells the node.
    pub(crate) start: usize,
    pub(crate) count: usize,
}

/// Which children an elastic root has. They are numbered in order, from `first` to before `end`.
#[derive(Clone, Copy, Debug)]
pub struct Directory {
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
    /// The index that the last search for an edit ended on, and its child's number. This is only a
    /// guess at the next edit's child, so nothing has to keep it right.
    pub(crate) found: (usize, usize),
}

impl Directory {
    /// How many numbers there are. Half are spare, so that either end can take children.
    #[inline(always)]
    pub(crate) fn numbers(dims: &Dimensions<G>) -> usize {
        2 * dims.nodes(1)
    }
}

/// An address and an offset for each leaf, and the directory. Which leaves are attached follows
/// from the children.
#[derive(Clone, Copy, Debug)]
pub struct ElasticTables {
    pointers: NonNull<NonNull<u8>>,
    offsets: NonNull<u16>,
    pub(crate) directory: Directory,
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
        let (mut layout, mut starts) = (Layout::new::<()>(), [0; 7]);
        for (array, start) in arrays.into_iter().zip(&mut starts) {
            (layout, *start) = layout.extend(array)?;
        }
        Ok((layout, starts))
    }

    #[inline]
    const fn at(
        [pointers, offsets, buckets, marks, group_marks, entries, roster]: [NonNull<u8>; 7],
    ) -> Self {
        let directory = Directory {
            buckets: buckets.cast(),
            marks: marks.cast(),
            group_marks: group_marks.cast(),
            entries: entries.cast(),
            roster: roster.cast(),
            first: 0,
            end: 0,
            credit: 0,
            found: (0, usize::MAX),
        };
        Self { pointers: pointers.cast(), offsets: offsets.cast(), directory }
    }
}

/// Only leaves have offsets here. A child's is part of its entry in the directory.
impl Tables<G> for ElasticTables {
    numbered_nodes!();
    own_leaves!();

    const IS_ELASTIC: bool = true;
    const NONE: Self = Self::at([NonNull::dangling(); 7]);

    #[inline]
    fn layout(dims: &Dimensions<G>) -> Result<Layout, LayoutError> {
        Ok(Self::parts(dims)?.0)
    }

    #[inline]
    unsafe fn over(memory: NonNull<u8>, dims: &Dimensions<G>) -> Self {
        // SAFETY: `memory` fits the layout, so `parts` succeeded for it and every part lies inside.
        unsafe { Self::at(Self::parts(dims).unwrap_unchecked().1.map(|start| memory.add(start))) }
    }

    #[inline]
    unsafe fn init(&mut self, dims: &Dimensions<G>) {
        for node in 0..dims.nodes(1) {
            let free = Child { start: node * dims.tier(1).places(), count: 0 };
            // SAFETY: the roster has an entry for each node.
            unsafe { self.directory.roster.add(node).write(free) };
        }
    }

    #[inline(always)]
    unsafe fn offset(&self, _: &Dimensions<G>, tier: Tier<G>, leaf: usize) -> usize {
        debug_assert_eq!(tier.level, 0);
        // SAFETY: every leaf has an offset.
        unsafe { self.offsets.add(leaf).read().into() }
    }

    #[inline(always)]
    unsafe fn set_offset(&mut self, _: &Dimensions<G>, tier: Tier<G>, leaf: usize, offset: usize) {
        debug_assert_eq!(tier.level, 0);
        // SAFETY: every leaf has an offset, and the new one fits by fact 2.
        unsafe { self.offsets.add(leaf).write(offset as u16) }
    }
}

impl SeparateLeaves<usize> for ElasticTables {
    #[inline(always)]
    unsafe fn first_slot(&self, leaf: usize) -> NonNull<u8> {
        #[cfg(test)]
        crate::testing::tally::note_leaf();
        // SAFETY: the leaf is attached, so `attach` has stored its address.
        unsafe { self.pointers.add(leaf).read() }
    }

    #[inline]
    unsafe fn attach(&mut self, leaf: usize, slots: NonNull<u8>) {
        // SAFETY: every leaf has an address and an offset.
        unsafe {
            self.pointers.add(leaf).write(slots);
            self.offsets.add(leaf).write(0);
        }
    }
}
