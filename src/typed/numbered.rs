//! Lends the elements as one slice, each beside its index, which makes any sort a stable one.

use allocator_api2::alloc::Allocator;

use super::Buffer;
use super::fill::{empty_slots, move_into};
use super::owned::Owned;
use crate::error::TryReserveError;
use crate::storage::{Implicit, Storage};

impl<T, A: Allocator, S: Storage> Buffer<T, A, S> {
    /// The slice comes from the buffer's own allocator, and the elements return in the order that
    /// `work` leaves. If that panics, they are dropped.
    pub(crate) fn with_numbered(
        &mut self,
        work: impl FnOnce(&mut [(T, usize)]),
    ) -> Result<(), TryReserveError> {
        let (len, slots) = (self.len(), &mut self.raw.slots);
        let mut numbered = Buffer::<(T, usize), &A, Implicit>::new(&self.raw.alloc);
        numbered.make_exact_room(len)?;
        // SAFETY: the slots are this buffer's.
        let elements = unsafe { Owned::take_all(slots) };
        assert!(numbered.extend(elements.zip(0..len)).is_ok(), "there is room");
        work(numbered.make_contiguous().expect("it keeps one block"));

        let (mut elements, mut filled) = (numbered.into_owned().map(|(element, _)| element), 0);
        // SAFETY: nothing has changed the slots, so `0..len` is still backed, and empty.
        // `move_into` counts those that it fills.
        unsafe {
            while let Some(run) = slots.next_run(&mut (filled..len), Self::SIZE) {
                move_into(empty_slots(run, usize::MAX), &mut elements, &mut filled);
            }
            slots.set_len(filled);
        }
        Ok(())
    }
}
