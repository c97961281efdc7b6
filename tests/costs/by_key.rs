//! An element whose comparisons are counted.

use std::cell::Cell;
use std::cmp::Ordering;

use crate::support::{Event, fuse};

thread_local! {
    static COMPARISONS: Cell<usize> = const { Cell::new(0) };
}

/// Ordered by its first number alone. Comparing burns the fuse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct ByKey(pub u32, pub u32);

impl Ord for ByKey {
    fn cmp(&self, other: &Self) -> Ordering {
        fuse::burn(Event::Compare);
        COMPARISONS.set(COMPARISONS.get() + 1);
        self.0.cmp(&other.0)
    }
}

impl PartialOrd for ByKey {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

pub fn comparisons(work: impl FnOnce()) -> usize {
    COMPARISONS.set(0);
    work();
    COMPARISONS.get()
}
