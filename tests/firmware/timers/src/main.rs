//! Firmware that keeps its timers in order of their deadlines, with no heap and no unsafe code.
//!
//! This is the program to copy. It ends the emulator, with a failing exit status after a panic.

#![no_std]
#![no_main]
#![deny(unsafe_code)]

use core::mem::MaybeUninit;
use core::panic::PanicInfo;

use cortex_m_semihosting::{debug, hprintln};
use tiered_vec::adapter::FromBuffer;
use tiered_vec::storage::TwoTiers;
use tiered_vec::{SortedMap, buffer_len};

const MOST_TIMERS: usize = 600;
const LEN: usize = buffer_len::<(Key, Timer)>(MOST_TIMERS);

/// A deadline, and an id that tells timers with the same deadline apart.
type Key = (u16, u16);

#[derive(Debug, PartialEq)]
struct Timer {
    message: u32,
}

type Timers = SortedMap<Key, Timer, FromBuffer<'static>, TwoTiers>;

fn timer(id: u16) -> (Key, Timer) {
    ((id.wrapping_mul(389) % 1000, id), Timer { message: id.into() })
}

/// Takes out the earliest timer, if it is due.
fn next_due(timers: &mut Timers, now: u16) -> Option<(Key, Timer)> {
    timers.first_entry().filter(|first| first.key().0 <= now).map(|first| first.remove_entry())
}

#[cortex_m_rt::entry]
fn main() -> ! {
    // cortex-m-rt hands out this static once, as a `&'static mut`.
    static mut BUFFER: [MaybeUninit<(Key, Timer)>; LEN] = [const { MaybeUninit::uninit() }; LEN];

    let mut timers: Timers = SortedMap::in_buffer(BUFFER);
    let capacity = timers.capacity() as u16;
    assert!(usize::from(capacity) >= MOST_TIMERS);

    // Schedule timers until one is refused. That one comes back in the error.
    let refused = (0..).map(timer).find_map(|(key, timer)| timers.try_insert(key, timer).err());
    assert_eq!(refused.map(|error| error.into_inner()), Some(timer(capacity)));

    // Cancel every third, and let the others fire.
    for (key, timer) in (0..capacity).step_by(3).map(timer) {
        assert_eq!(timers.remove(&key), Some(timer));
    }
    let mut fired = 0;
    for now in 0..1000 {
        while let Some(((deadline, id), due)) = next_due(&mut timers, now) {
            assert!(deadline == now && id % 3 != 0 && due.message == u32::from(id));
            fired += 1;
        }
    }
    assert_eq!((fired, timers.len()), (capacity - capacity.div_ceil(3), 0));

    hprintln!("room for {} timers in {} bytes", capacity, LEN * size_of::<(Key, Timer)>());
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
