//! Firmware whose `main` sets timers, and whose timer interrupt fires them in order of their deadlines.
//! It has no heap and no unsafe code.
//!
//! This is the program to copy. It ends the emulator, with a failing exit status after a panic.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

use core::cell::RefCell;
use core::panic::PanicInfo;

use cortex_m::peripheral::syst::SystClkSource;
use cortex_m_rt::{entry, exception};
use cortex_m_semihosting::{debug, hprintln};
use critical_section::Mutex;
use tiered_vec::{SortedMap, fixed, in_static};

const MOST_TIMERS: usize = 600;
/// A millisecond at 16 MHz.
const CYCLES_PER_TICK: u32 = 16_000;

/// A deadline, and an id that tells timers with the same deadline apart.
type Key = (u32, u16);

struct Timer {
    message: u32,
}

struct Scheduler {
    now: u32,
    timers: fixed::SortedMap<'static, Key, Timer>,
    /// The sum of the messages of the timers that have fired.
    delivered: u32,
}

in_static! {
    static SCHEDULER: Mutex<RefCell<Scheduler>> = |buffer: [(Key, Timer); MOST_TIMERS]| {
        let timers = SortedMap::in_buffer(buffer);
        Mutex::new(RefCell::new(Scheduler { now: 0, timers, delivered: 0 }))
    };
}

/// Runs `work` with interrupts off.
fn with_scheduler<R>(work: impl FnOnce(&mut Scheduler) -> R) -> R {
    critical_section::with(|cs| work(&mut SCHEDULER.borrow_ref_mut(cs)))
}

impl Scheduler {
    /// Sets a timer and returns its key, or hands the timer back if there is no room.
    fn set(&mut self, id: u16, delay: u32, timer: Timer) -> Result<Key, Timer> {
        let key = (self.now + delay, id);
        self.timers.try_insert(key, timer).map(|_| key).map_err(|full| full.into_inner().1)
    }

    /// Advances the clock, and fires the timers that are due.
    fn tick(&mut self) {
        self.now += 1;
        while let Some(due) = self.timers.first_entry().filter(|first| first.key().0 <= self.now) {
            assert_eq!(due.key().0, self.now, "a timer is late");
            self.delivered += due.remove().message;
        }
    }
}

#[exception]
fn SysTick() {
    with_scheduler(Scheduler::tick);
}

#[entry]
fn main() -> ! {
    let mut clock = cortex_m::Peripherals::take().unwrap().SYST;
    clock.set_clock_source(SystClkSource::Core);
    clock.set_reload(CYCLES_PER_TICK - 1);
    clock.clear_current();
    clock.enable_counter();

    let mut expected = 0;
    for id in 0..3000 {
        let message = u32::from(id);
        let delay = 1 + message * 389 % 500;
        let mut timer = Timer { message };
        let key = loop {
            match with_scheduler(|scheduler| scheduler.set(id, delay, timer)) {
                Ok(key) => break key,
                Err(refused) => timer = refused,
            }
            // Time starts once the map is full, so that every run meets a full map.
            clock.enable_interrupt();
            cortex_m::asm::wfi();
        };
        // Cancel every third timer, unless it has fired already.
        let is_cancelled =
            id % 3 == 0 && with_scheduler(|scheduler| scheduler.timers.remove(&key)).is_some();
        if !is_cancelled {
            expected += message;
        }
    }
    while with_scheduler(|scheduler| !scheduler.timers.is_empty()) {
        cortex_m::asm::wfi();
    }

    assert_eq!(with_scheduler(|scheduler| scheduler.delivered), expected);
    hprintln!("firmware passed");
    exit(debug::EXIT_SUCCESS)
}

#[panic_handler]
fn panic(info: &PanicInfo) -> ! {
    hprintln!("{}", info);
    exit(debug::EXIT_FAILURE)
}

fn exit(status: debug::ExitStatus) -> ! {
    debug::exit(status);
    loop {
        cortex_m::asm::wfi();
    }
}
