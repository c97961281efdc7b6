//! A counted B+ tree of `u32`: the peer that does the same job by index.
//!
//! It has 32-way nodes of running totals and 2 KiB leaves. It splits but never merges, which
//! flatters it slightly, and holds under 2^31 elements.

use std::hint::select_unpredictable;
use std::ops::{Index, IndexMut};

use super::sequence::Sequence;

const FAN: usize = 32;
const LEAF: usize = 512;
const MAX_HEIGHT: usize = 8;
/// The running total of a child that is not there.
const UNUSED: u32 = i32::MAX as u32;

type Leaf = [u32; LEAF];

#[derive(Clone)]
#[repr(align(64))]
struct Inner {
    /// How many elements each child and those before it hold.
    ends: [u32; FAN],
    children: [u32; FAN],
}

impl Inner {
    const EMPTY: Self = Self { ends: [UNUSED; FAN], children: [0; FAN] };

    /// The child that holds `index`, and how many elements lie before it. The comparisons are
    /// signed so that they vectorise.
    #[inline]
    fn child(&self, index: u32) -> (usize, u32) {
        let passed = self.ends.iter().map(|&end| u32::from(end as i32 <= index as i32));
        let child = passed.sum::<u32>() as usize;
        let before = self.ends[child.wrapping_sub(1) % FAN];
        (child % FAN, select_unpredictable(child == 0, 0, before))
    }

    #[inline]
    fn add(&mut self, from: usize, change: i32) {
        for (child, end) in self.ends.iter_mut().enumerate() {
            let counts = (child as i32 >= from as i32) & (*end != UNUSED);
            *end = end.wrapping_add_signed(change & -i32::from(counts));
        }
    }

    fn len(&self) -> usize {
        self.child(UNUSED - 1).0
    }

    /// Moves the second half of a full node to a new one.
    fn split(&mut self) -> Self {
        let (mut right, kept) = (Self::EMPTY, self.ends[FAN / 2 - 1]);
        for child in 0..FAN / 2 {
            right.ends[child] = std::mem::replace(&mut self.ends[FAN / 2 + child], UNUSED) - kept;
            right.children[child] = self.children[FAN / 2 + child];
        }
        right
    }
}

pub struct CountedTree {
    inner: Vec<Inner>,
    #[allow(clippy::vec_box, reason = "growing the list must not move the leaves")]
    leaves: Vec<Box<Leaf>>,
    root: usize,
    height: usize,
    len: u32,
}

/// Fills nodes to three quarters.
impl FromIterator<u32> for CountedTree {
    fn from_iter<I: IntoIterator<Item = u32>>(items: I) -> Self {
        let mut leaves = vec![Box::new([0; LEAF])];
        // The number of each node of one level, and its elements.
        let mut level = vec![(0_u32, 0_u32)];
        for item in items {
            if level[leaves.len() - 1].1 as usize == LEAF / 4 * 3 {
                level.push((leaves.len() as u32, 0));
                leaves.push(Box::new([0; LEAF]));
            }
            let (leaf, count) = &mut level[leaves.len() - 1];
            leaves[*leaf as usize][*count as usize] = item;
            *count += 1;
        }
        let (mut inner, mut height) = (Vec::new(), 0);
        while height == 0 || level.len() > 1 {
            let parent = |group: &[(u32, u32)]| {
                let (mut node, mut total) = (Inner::EMPTY, 0);
                for (child, &(number, count)) in group.iter().enumerate() {
                    total += count;
                    (node.ends[child], node.children[child]) = (total, number);
                }
                inner.push(node);
                (inner.len() as u32 - 1, total)
            };
            level = level.chunks(FAN / 4 * 3).map(parent).collect();
            height += 1;
        }
        Self { inner, leaves, root: level[0].0 as usize, height, len: level[0].1 }
    }
}

impl Default for CountedTree {
    fn default() -> Self {
        Self::from_iter([])
    }
}

impl CountedTree {
    /// The leaf that holds `index`, the place in it, and the leaf's length.
    #[inline]
    fn find(&self, index: usize) -> (usize, usize, usize) {
        assert!(index < self.len as usize);
        let (mut at, mut rest, mut count) = (self.root, index as u32, 0);
        for _ in 0..self.height {
            let node = &self.inner[at];
            let (child, before) = node.child(rest);
            (at, rest, count) =
                (node.children[child] as usize, rest - before, node.ends[child] - before);
        }
        (at, rest as usize, count as usize)
    }

    /// Splits a full leaf, and then each node on the `path` to it that this fills.
    #[cold]
    fn split(&mut self, leaf: usize, path: &[(usize, usize)]) {
        let mut right = Box::new([0; LEAF]);
        right[..LEAF / 2].copy_from_slice(&self.leaves[leaf][LEAF / 2..]);
        self.leaves.push(right);
        let (mut new, mut moved) = (self.leaves.len() as u32 - 1, LEAF as u32 / 2);
        for &(at, child) in path.iter().rev() {
            let node = &mut self.inner[at];
            let len = node.len();
            node.ends.copy_within(child..len, child + 1);
            node.children.copy_within(child..len, child + 1);
            node.ends[child] -= moved;
            node.children[child + 1] = new;
            if len + 1 < FAN {
                return;
            }
            let right = node.split();
            (new, moved) = (self.inner.len() as u32, right.ends[FAN / 2 - 1]);
            self.inner.push(right);
        }
        let mut root = Inner::EMPTY;
        root.ends[..2].copy_from_slice(&[self.len - moved, self.len]);
        root.children[..2].copy_from_slice(&[self.root as u32, new]);
        (self.root, self.height) = (self.inner.len(), self.height + 1);
        self.inner.push(root);
    }
}

impl Index<usize> for CountedTree {
    type Output = u32;

    #[inline]
    fn index(&self, index: usize) -> &u32 {
        let (leaf, place, _) = self.find(index);
        &self.leaves[leaf][place]
    }
}

impl IndexMut<usize> for CountedTree {
    #[inline]
    fn index_mut(&mut self, index: usize) -> &mut u32 {
        let (leaf, place, _) = self.find(index);
        &mut self.leaves[leaf][place]
    }
}

impl Sequence for CountedTree {
    type Item = u32;

    fn len(&self) -> usize {
        self.len as usize
    }

    fn push(&mut self, element: u32) {
        self.insert(self.len(), element);
    }

    fn insert(&mut self, index: usize, element: u32) {
        assert!(index <= self.len());
        let mut path = [(0, 0); MAX_HEIGHT];
        let (mut at, mut rest, mut count) = (self.root, index as u32, 0);
        for step in &mut path[..self.height] {
            let node = &mut self.inner[at];
            let found = node.child(rest.saturating_sub(1));
            let (child, before) = if rest == 0 { (0, 0) } else { found };
            count = (node.ends[child] - before) as usize;
            node.add(child, 1);
            *step = (at, child);
            (at, rest) = (node.children[child] as usize, rest - before);
        }
        self.len += 1;
        let (leaf, place) = (&mut self.leaves[at], rest as usize);
        leaf.copy_within(place..count, place + 1);
        leaf[place] = element;
        if count + 1 == LEAF {
            self.split(at, &path[..self.height]);
        }
    }

    fn remove(&mut self, index: usize) -> u32 {
        assert!(index < self.len());
        let (mut at, mut rest, mut count) = (self.root, index as u32, 0);
        for _ in 0..self.height {
            let node = &mut self.inner[at];
            let (child, before) = node.child(rest);
            count = (node.ends[child] - before) as usize;
            node.add(child, -1);
            (at, rest) = (node.children[child] as usize, rest - before);
        }
        self.len -= 1;
        let (leaf, place) = (&mut self.leaves[at], rest as usize);
        let element = leaf[place];
        leaf.copy_within(place + 1..count, place);
        element
    }

    /// By one descent a leaf.
    fn sum(&self, mut start: usize, count: usize) -> u32 {
        let (end, mut sum) = (start + count, 0_u32);
        while start < end {
            let (leaf, place, len) = self.find(start);
            let run = &self.leaves[leaf][place..len.min(place + end - start)];
            sum = sum.wrapping_add(super::sequence::wrapping_sum(run.iter()));
            start += run.len();
        }
        sum
    }
}
