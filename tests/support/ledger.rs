//! Elements whose every birth and drop is written down. Each thread has one ledger.

use std::cell::RefCell;
use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::{fmt, mem};

use super::fuse::{self, Event};

/// What a double drop during unwinding adds to [`live`].
pub const DOUBLE_DROP: usize = 1 << 24;

#[derive(Default)]
struct Ledger {
    /// By serial number.
    is_alive: Vec<bool>,
    live: usize,
    live_units: usize,
    dropped: Vec<u32>,
}

thread_local! {
    static LEDGER: RefCell<Ledger> = RefCell::default();
}

/// The number of elements made and not yet dropped.
pub fn live() -> usize {
    LEDGER.with_borrow(|ledger| ledger.live + ledger.live_units)
}

/// The values of the [`Tracked`] dropped since the last call, in order.
pub fn take_drops() -> Vec<u32> {
    LEDGER.with_borrow_mut(|ledger| mem::take(&mut ledger.dropped))
}

/// Forgets everything, leaks included. No older element may be used afterwards.
pub fn reset() {
    LEDGER.take();
}

/// Asserts that nothing leaked, and starts afresh.
#[track_caller]
pub fn assert_all_dropped() {
    assert_eq!(live(), 0, "elements leaked");
    reset();
}

/// Panics when dropped twice or used after its drop. It owns no memory, so a test may leak it
/// under a leak detector. Dropping, cloning and comparing burn the fuse.
pub struct Tracked {
    serial: u32,
    value: u32,
}

impl Tracked {
    pub fn new(value: u32) -> Self {
        LEDGER.with_borrow_mut(|ledger| {
            ledger.is_alive.push(true);
            ledger.live += 1;
            // From 1, so that zeroed memory is no element.
            Self { serial: ledger.is_alive.len() as u32, value }
        })
    }

    pub fn value(&self) -> u32 {
        let is_alive = LEDGER.with_borrow(|ledger| ledger.is_alive.get(self.entry()).copied());
        assert_eq!(is_alive, Some(true), "element {} is dropped or was never made", self.value);
        self.value
    }

    fn entry(&self) -> usize {
        self.serial.wrapping_sub(1) as usize
    }
}

impl From<u32> for Tracked {
    fn from(value: u32) -> Self {
        Self::new(value)
    }
}

impl Drop for Tracked {
    fn drop(&mut self) {
        // A second failure while unwinding would abort and hide the first, but must not pass
        // unseen behind an injected panic: it shows as a wrong count of live elements.
        let value = if std::thread::panicking() { self.value } else { self.value() };
        LEDGER.with_borrow_mut(|ledger| {
            match ledger.is_alive.get_mut(self.entry()) {
                Some(is_alive) if *is_alive => (*is_alive, ledger.live) = (false, ledger.live - 1),
                _ => ledger.live += DOUBLE_DROP,
            }
            ledger.dropped.push(value);
        });
        fuse::burn(Event::Drop);
    }
}

impl Clone for Tracked {
    fn clone(&self) -> Self {
        fuse::burn(Event::Clone);
        Self::new(self.value())
    }
}

impl Ord for Tracked {
    fn cmp(&self, other: &Self) -> Ordering {
        fuse::burn(Event::Compare);
        self.value().cmp(&other.value())
    }
}

impl PartialOrd for Tracked {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Tracked {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Tracked {}

impl Hash for Tracked {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value().hash(state);
    }
}

impl fmt::Debug for Tracked {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value().fmt(f)
    }
}

/// A zero-sized element. Having no identity, it can only be counted.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TrackedUnit(());

impl TrackedUnit {
    pub fn new() -> Self {
        LEDGER.with_borrow_mut(|ledger| ledger.live_units += 1);
        Self(())
    }
}

impl Clone for TrackedUnit {
    fn clone(&self) -> Self {
        fuse::burn(Event::Clone);
        Self::new()
    }
}

impl Drop for TrackedUnit {
    fn drop(&mut self) {
        LEDGER.with_borrow_mut(|ledger| {
            ledger.live_units = ledger.live_units.checked_sub(1).expect("more drops than elements");
        });
        fuse::burn(Event::Drop);
    }
}
