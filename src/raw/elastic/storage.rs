//! The storage that has the elastic root.

use super::Children;
use super::tables::ElasticTables;
use crate::geometry::ElasticTiers;
use crate::raw::{InLeaves, RawStorage, Separate};

/// Separate leaves under a root whose children hold any number of elements within a range, so that
/// an edit stays in one child. It is this crate's own extension of the paper's structure.
///
/// It edits about as fast as a counted tree, moves no element to grow, and splits and joins by handing leaves
/// over. Reads are still O(1), but slower than [`Implicit`](crate::storage::Implicit)'s.
///
/// - Up to a capacity of 24 KiB, or of 32 elements if that is more, it is one ring. Beyond that, growth
///   moves no element, and a single edit at most a few children's. A child has 96 KiB or more.
/// - On a microcontroller the ring ends at 6 KiB, a child has 6 KiB or more, and the spare leaves add 17%.
/// - The leaves follow the length, as with [`Lazy`](crate::storage::Lazy). It holds about 8% more of them than
///   the elements fill, so that within `capacity()` no order of edits allocates. Just beyond the one
///   ring, the spare leaves and the tables can more than double its memory.
/// - A large vector's tables stay at about 1% of the greatest length, until `shrink_to_fit`,
///   [`Growth::shrinking`](crate::Growth::shrinking) or a `split_off` gives them back.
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
/// use tiered_vec::ElasticVec;
///
/// let mut v: ElasticVec<u32> = (0..1_000_000).collect();
/// v.insert(500_000, 7);
/// let mut tail = v.split_off(500_000); // moves less than a leaf of elements
/// tail.append(&mut v);
/// assert_eq!((tail[0], tail[500_001]), (7, 0));
/// ```
#[derive(Debug)]
#[non_exhaustive]
pub struct Elastic;

impl RawStorage for Elastic {
    type Geometry = ElasticTiers;
    type Tables = ElasticTables;
    type Root = Children;
    type Memory = InLeaves;
}

impl Separate for Elastic {}
