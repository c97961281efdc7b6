//! Keys that can panic or lie, for the models of the sorted types.

use std::borrow::Borrow;
use std::cell::Cell;
use std::cmp::Ordering;

use arbitrary::Arbitrary;

use crate::support::{Event, Tracked, fuse};

thread_local! {
    /// While it is not zero, its bits decide the comparisons.
    pub static LIE: Cell<u32> = const { Cell::new(0) };
}

/// The greatest key that an input names.
pub const MOST: u8 = 23;

/// There are few, so that many elements are equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Key(pub u8);

impl<'a> Arbitrary<'a> for Key {
    fn arbitrary(input: &mut arbitrary::Unstructured<'a>) -> arbitrary::Result<Self> {
        input.int_in_range(0..=MOST).map(Self)
    }
}

impl Ord for Key {
    fn cmp(&self, other: &Self) -> Ordering {
        fuse::burn(Event::Compare);
        match LIE.replace(LIE.get().rotate_left(3)) {
            0 => self.0.cmp(&other.0),
            lie => (lie % 3).cmp(&1),
        }
    }
}

impl PartialOrd for Key {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Ordered by its key alone. The serial number shows the order among equals.
#[derive(Clone, Debug)]
pub struct Entry(pub Key, pub Tracked);

/// An entry's key and serial number, which sort as a `SortedVec` should keep them.
pub type Seen = (u8, u32);

pub fn seen(entry: impl Borrow<Entry>) -> Seen {
    (entry.borrow().0.0, entry.borrow().1.value())
}

impl Borrow<Key> for Entry {
    fn borrow(&self) -> &Key {
        &self.0
    }
}

impl Ord for Entry {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

impl PartialOrd for Entry {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Entry {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl Eq for Entry {}

#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum Kind {
    Implicit,
    Lazy,
    Elastic,
}

#[derive(Clone, Copy, Debug, Arbitrary)]
pub struct Setup {
    pub storage: Kind,
    pub has_tiny_shape: bool,
    pub shrinks: bool,
}
