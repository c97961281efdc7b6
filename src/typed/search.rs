//! Binary search.

use core::ptr::NonNull;

use allocator_api2::alloc::Allocator;

use super::Buffer;
use crate::hint::select;
use crate::moves::prefetch;
use crate::storage::Storage;
use crate::tuning::FAVOURS_SPEED;

/// The `len` indexes from `base` on, of which the result is one.
#[derive(Clone, Copy)]
struct Candidates {
    base: usize,
    len: usize,
}

impl Candidates {
    /// Halves them until at most `few` are left, which must not be zero. Whatever `is_beyond` says,
    /// those left are some of these, and `slot` is given only these.
    #[inline(always)]
    fn narrowed<T>(
        self,
        few: usize,
        slot: impl Fn(usize) -> NonNull<T>,
        is_beyond: &mut impl FnMut(NonNull<T>) -> bool,
    ) -> Self {
        let Self { mut base, mut len } = self;
        if len <= few {
            return self;
        }
        let mut probe = slot(base + len / 2);
        while len > few {
            let middle = base + len / 2;
            len -= len / 2;
            // Both possible next probes are on their way while this one's cache miss is served.
            let (low, high) = (slot(base + len / 2), slot(middle + len / 2));
            prefetch(low.as_ptr());
            prefetch(high.as_ptr());
            let beyond = is_beyond(probe);
            base = select(beyond, base, middle);
            probe = select(beyond, low, high);
        }
        Self { base, len }
    }
}

impl<T, A: Allocator, S: Storage> Buffer<T, A, S> {
    /// The last element that `is_beyond` rejects, or else the first, with its index. Those that it
    /// accepts should all come last.
    #[inline]
    pub(crate) fn last_within<'a>(
        &'a self,
        mut is_beyond: impl FnMut(&'a T) -> bool,
    ) -> Option<(usize, &'a T)> {
        if self.len() == 0 {
            return None;
        }
        // SAFETY: the candidates are always some indexes below the length, and never none. Only
        // their slots are read.
        unsafe {
            let is_beyond = &mut |slot: NonNull<T>| is_beyond(slot.as_ref());
            let translate = |index| self.element_unchecked(index);
            let few = if FAVOURS_SPEED { self.slots().likely_run() } else { 1 };
            let Candidates { mut base, mut len } =
                Candidates { base: 0, len: self.len() }.narrowed(few, translate, is_beyond);
            if !FAVOURS_SPEED {
                return Some((base, translate(base).as_ref()));
            }

            // Within one run, no more translation is needed.
            let mut run = self.slots().first_run(base..base + len, Self::SIZE);
            while run.len < len {
                let next = self.slots().first_run(base + run.len..base + len, Self::SIZE);
                if is_beyond(next.first.cast()) {
                    break;
                }
                (base, len, run) = (base + run.len, len - run.len, next);
            }
            let slot = |at| run.first.cast::<T>().add(at);
            let at = Candidates { base: 0, len: run.len }.narrowed(1, slot, is_beyond).base;
            Some((base + at, slot(at).as_ref()))
        }
    }
}
