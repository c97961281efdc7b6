//! Makes the same random edits to a queue and to a plain array, and panics if they differ.

use fastrand::Rng;
use tiered_vec::InsertError;
use tiered_vec::storage::Storage;

use crate::heap;
use crate::queue::{Key, Queue, Timer};

/// The heap cannot hold more timers than this.
pub const MAX_TIMERS: usize = heap::SIZE / size_of::<Timer>();

/// The message follows from the key, which keeps the array small.
fn timer(key @ (deadline, id): Key) -> Timer {
    Timer { key, message: [id.into(), !u32::from(id), deadline.into()] }
}

pub struct Checker<'a, S: Storage> {
    pub queue: &'a mut Queue<S>,
    /// The first `len` are the keys of the timers that the queue should hold.
    keys: &'a mut [Key],
    len: usize,
    now: u16,
    next_id: u16,
    rng: Rng,
}

impl<'a, S: Storage> Checker<'a, S> {
    pub fn new(queue: &'a mut Queue<S>, keys: &'a mut [Key]) -> Self {
        Self { queue, keys, len: 0, now: 0, next_id: 0, rng: Rng::with_seed(1) }
    }

    /// Schedules a timer, and returns whether there was memory for it.
    pub fn schedule(&mut self) -> bool {
        let key = (self.now + self.rng.u16(1..1000), self.next_id);
        self.next_id += 1;
        let outcome = self.queue.try_insert(timer(key)).map_err(InsertError::into_inner);
        match outcome {
            Ok(index) => {
                assert_eq!(index, self.keys[..self.len].partition_point(|&other| other < key));
                self.keys.copy_within(index..self.len, index + 1);
                self.keys[index] = key;
                self.len += 1;
            }
            Err(refused) => assert_eq!(refused, timer(key)),
        }
        self.compare();
        outcome.is_ok()
    }

    /// Cancels a random timer. There must be one.
    pub fn cancel(&mut self) {
        let index = self.rng.usize(..self.len);
        let cancelled = self.queue.take(&self.keys[index]);
        self.removed(index, cancelled);
    }

    /// Moves the clock to the earliest timer and lets it fire. There must be one.
    fn expire(&mut self) {
        self.now = self.keys[0].0;
        let expired = self.queue.pop_first_if(|timer| timer.key.0 <= self.now);
        self.removed(0, expired);
    }

    /// Fills the queue to `most` timers, then makes `edits` random edits that stay within that.
    pub fn churn(&mut self, most: usize, edits: usize) {
        while self.len < most {
            assert!(self.schedule(), "the heap ran out at {} timers", self.len);
        }
        for _ in 0..edits {
            if self.len == 0 || (self.len < most && self.rng.bool()) {
                assert!(self.schedule(), "the heap ran out at {} timers", self.len);
            } else if self.rng.bool() {
                self.cancel();
            } else {
                self.expire();
            }
        }
    }

    fn removed(&mut self, index: usize, found: Option<Timer>) {
        assert_eq!(found, Some(timer(self.keys[index])));
        self.keys.copy_within(index + 1..self.len, index);
        self.len -= 1;
        self.compare();
    }

    fn compare(&self) {
        let expected = self.keys[..self.len].iter().map(|&key| timer(key));
        assert!(self.queue.iter().copied().eq(expected), "the queue differs from the array");
    }
}
