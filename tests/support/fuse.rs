//! Makes the n-th call of some user code panic. Each thread has one fuse.
//!
//! The panic starts with `resume_unwind`, which skips the panic hook: nothing is printed, and
//! libFuzzer's hook does not abort.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};

/// A kind of call into user code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, arbitrary::Arbitrary)]
pub enum Event {
    Drop,
    Clone,
    Compare,
    /// A closure or an iterator's `next`.
    Call,
}

/// The payload of an injected panic.
struct Injected;

thread_local! {
    static FUSE: Cell<Option<(Event, usize)>> = const { Cell::new(None) };
}

/// Lets `survivors` events of this kind pass, and makes the next one panic, once.
pub fn arm(event: Event, survivors: usize) {
    FUSE.set(Some((event, survivors)));
}

pub fn disarm() {
    FUSE.set(None);
}

/// Reports an event, and panics if its turn has come.
pub fn burn(event: Event) {
    if let Some((armed, survivors)) = FUSE.get()
        && armed == event
    {
        FUSE.set(survivors.checked_sub(1).map(|survivors| (armed, survivors)));
        if survivors == 0 {
            inject_panic();
        }
    }
}

/// Starts a quiet panic that [`catch`] stops.
pub fn inject_panic() -> ! {
    panic::resume_unwind(Box::new(Injected))
}

/// Returns `None` if an injected panic ended `action`. Any other panic carries on.
pub fn catch<R>(action: impl FnOnce() -> R) -> Option<R> {
    match panic::catch_unwind(AssertUnwindSafe(action)) {
        Ok(result) => Some(result),
        Err(payload) if payload.is::<Injected>() => None,
        Err(payload) => panic::resume_unwind(payload),
    }
}

/// Runs `action` with the fuse armed. Returns `None` if it blew.
pub fn with<R>(event: Event, survivors: usize, action: impl FnOnce() -> R) -> Option<R> {
    arm(event, survivors);
    let result = catch(action);
    disarm();
    result
}
