//! Tests each storage on a real heap, with no global allocator. A panic ends the emulator with a failing
//! exit status.

#![no_std]
#![no_main]

#[path = "../../../raw/alignments.rs"]
mod alignments;
mod checker;
mod heap;
mod queue;

use core::cell::RefCell;

use board::hprintln;
use critical_section::Mutex;
use tiered_vec::storage::{Elastic, Lazy, PackedLazy, Storage};
use tiered_vec::{Shape, SortedMap, TieredVec, fixed};

use crate::checker::{Checker, MAX_TIMERS};
use crate::queue::{Key, Queue};

/// Built at compile time, so an interrupt handler can share it with no lazy initialisation.
static TIMERS: Mutex<RefCell<Queue>> =
    Mutex::new(RefCell::new(const { Queue::new_in(heap::handle()) }));

const EDITS: usize = 2000;

/// How a queue gets its first shape.
#[derive(Clone, Copy)]
enum Start {
    /// Grows from nothing. At this size the crate keeps one ring.
    Empty,
    /// Reserves more than 2 KiB, so that the crate picks tiers.
    Reserved(usize),
    /// Takes these widths, and scales them as it grows.
    Widths(&'static [usize]),
}

#[board::entry]
fn main() -> ! {
    let stack = board::stack::paint();
    heap::init();
    // A static, so that the stack figure leaves it out.
    let keys = board::singleton!(: [Key; MAX_TIMERS] = [(0, 0); MAX_TIMERS]).unwrap();

    let starts = [
        Start::Empty,
        Start::Reserved(260),
        Start::Widths(&[3, 2, 2, 4]),
        Start::Widths(&[2, 4, 2, 8]),
    ];
    for start in starts {
        // Leaves a fresh queue in the static, since a queue remembers the widths it was given.
        let mut timers =
            critical_section::with(|cs| TIMERS.replace(cs, Queue::new_in(heap::handle())));
        exercise("Implicit", &mut timers, start, keys);
        exercise("Lazy", &mut Queue::<Lazy>::with_storage_in(heap::handle()), start, keys);
        let mut packed = Queue::<PackedLazy>::with_storage_in(heap::handle());
        exercise("PackedLazy", &mut packed, start, keys);
    }
    // Its own widths need more than this heap, beyond one ring.
    for start in [Start::Empty, Start::Widths(&[1, 16, 4])] {
        exercise("Elastic", &mut Queue::<Elastic>::with_storage_in(heap::handle()), start, keys);
    }
    hprintln!("peak stack: {} bytes", stack.peak());
    alignments::edit_at_each_alignment(heap::handle());
    hprintln!(
        "bytes of the heap: {}; of a vector: {}; of a default map: {}; of a map in a buffer: {}",
        heap::SIZE,
        size_of::<TieredVec<u32, heap::Heap>>(),
        size_of::<SortedMap<u32, u32, heap::Heap>>(),
        size_of::<fixed::SortedMap<'_, u32, u32>>()
    );
    hprintln!("firmware passed");
    board::exit()
}

#[inline(never)] // Keeps the storages' locals out of one frame.
fn exercise<S: Storage>(name: &str, queue: &mut Queue<S>, start: Start, keys: &mut [Key]) {
    let timers = match start {
        Start::Empty => 100,
        Start::Reserved(timers) => {
            queue.try_reserve_exact(timers).unwrap();
            timers
        }
        Start::Widths(widths) => {
            let mut empty = TieredVec::with_storage_in(heap::handle());
            empty.try_reshape(Shape::new(widths).unwrap()).unwrap();
            *queue = empty.into();
            100
        }
    };
    let mut checker = Checker::new(queue, keys);
    checker.churn(timers, EDITS);
    let (shape, bytes) = (checker.queue.as_tiered().shape(), heap::used());
    let has_tiers = shape.capacity() > shape.widths()[0];
    assert_eq!(has_tiers, !matches!(start, Start::Empty), "unexpected shape {shape}");

    // Run the heap dry. The checker sees that the refused timer comes back and nothing is lost.
    while checker.schedule() {}
    let when_dry = checker.queue.len();
    assert!(checker.queue.try_reserve(MAX_TIMERS).is_err());

    // Recover: cancelling timers makes room for others.
    for _ in 0..when_dry / 2 {
        checker.cancel();
    }
    checker.churn(when_dry * 3 / 4, EDITS / 4);

    queue.clear();
    queue.try_shrink_to_fit().unwrap();
    assert_eq!(heap::used(), 0, "memory leaked");
    hprintln!(
        "{}, shape {}: {} timers in {} bytes, dry at {}",
        name,
        shape,
        timers,
        bytes,
        when_dry
    );
}
