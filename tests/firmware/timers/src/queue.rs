//! A queue of timers, sorted by deadline. Nothing here panics when the heap is full.

use tiered_vec::storage::{Implicit, Storage};
use tiered_vec::{InsertError, TieredVec};

use crate::heap::Heap;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Timer {
    pub deadline: u16,
    pub id: u16,
    pub message: [u32; 3],
}

pub type Queue<S = Implicit> = TieredVec<Timer, Heap, S>;

/// Adds a timer after those with the same deadline, or hands it back if the heap is full.
pub fn schedule<S: Storage>(queue: &mut Queue<S>, timer: Timer) -> Result<(), Timer> {
    let index = queue.partition_point(|other| other.deadline <= timer.deadline);
    queue.try_insert(index, timer).map_err(InsertError::into_inner)
}

/// Takes out a timer before it is due.
pub fn cancel<S: Storage>(queue: &mut Queue<S>, deadline: u16, id: u16) -> Option<Timer> {
    let first = queue.partition_point(|timer| timer.deadline < deadline);
    let skipped = queue.range(first..).position(|timer| timer.id == id)?;
    queue.try_remove(first + skipped)
}

/// Takes out the earliest timer, if it is due.
pub fn expire<S: Storage>(queue: &mut Queue<S>, now: u16) -> Option<Timer> {
    queue.pop_front_if(|timer| timer.deadline <= now)
}
