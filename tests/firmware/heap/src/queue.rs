//! A queue of timers, sorted by deadline. Nothing here panics when the heap is full.

use core::borrow::Borrow;

use tiered_vec::SortedVec;
use tiered_vec::storage::Implicit;

use crate::heap::Heap;

/// A timer's deadline, and an id that no other has.
pub type Key = (u16, u16);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Timer {
    pub key: Key,
    pub message: [u32; 3],
}

impl Borrow<Key> for Timer {
    fn borrow(&self) -> &Key {
        &self.key
    }
}

/// `try_insert` schedules a timer or hands it back, `take` cancels one by its key, and
/// `pop_first_if` takes out one that is due.
pub type Queue<S = Implicit> = SortedVec<Timer, Heap, S>;
