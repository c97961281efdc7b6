//! The two vectors, and everything that is checked after an operation.

use std::ops::Range;

use tiered_vec::__internals::check_invariants;
use tiered_vec::storage::Storage;

use super::elements::{Element, Heap, Tiered, keys};
use super::inputs::{Count, Setup};
use super::{ElementFault, Fault};
use crate::support::{Liar, Refusal, TestAllocator, fuse, is_elastic, ledger, rotated_in};

/// What an operation promises, above all when a fault interrupts it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Effect {
    /// Adds this many elements. Within capacity it does not call the allocator, and a refusal
    /// changes nothing.
    Inserts(usize),
    /// Changes nothing if interrupted.
    Keeps,
    /// Leaves the elements in some order if interrupted.
    Permutes,
    /// Removes elements, and succeeds even if the allocator fails.
    Removes,
    /// Leaves what `Vec` leaves if user code interrupts it.
    Edits,
    /// Leaks a guard. This many elements remain at the front, and the rest may leak.
    Leaks(usize),
}

/// The allocator's failure, as a fallible method reported it.
pub struct Refused;

/// What an operation returned, as numbers.
pub type Outcome = Result<Vec<u32>, Refused>;

pub struct Pair<T: Element, S: Storage> {
    pub tiered: Tiered<T, S>,
    reference: Vec<T>,
    pub fault: Option<Fault>,
    /// The length that room has been reserved for. The capacity never falls below it.
    pub reserved: usize,
    allocator: TestAllocator,
    largest_count: usize,
    next_value: u32,
    leaked: usize,
}

/// What one of the vectors did.
struct Observation {
    /// `None` after an injected panic.
    outcome: Option<Outcome>,
    drops: Vec<u32>,
    leaked: usize,
}

impl<T: Element, S: Storage> Pair<T, S> {
    pub fn new(setup: &Setup) -> Self {
        let excess = setup.excess_bytes.map_or(0, usize::from);
        let mut allocator = TestAllocator::new().over_allocating(excess);
        if setup.always_moves {
            allocator = allocator.always_moving();
        }
        let (mut tiered, largest_count, reserved);
        if let Some(widths) = setup.widths {
            let shape = widths.shape::<S>();
            // An elastic child has 12 elements or more, and a gap should be able to span several.
            let most = if is_elastic::<S>() { 160 } else { shape.capacity().min(100) };
            let len = setup.len.up_to(most);
            tiered =
                rotated_in(T::Heap::with(&allocator), shape, len, setup.rotation.into(), T::new);
            if !setup.keeps_reservation {
                tiered.shrink_to(shape.capacity());
            }
            largest_count = if is_elastic::<S>() { 40 } else { 24 };
            reserved = if setup.keeps_reservation { shape.capacity() } else { 0 };
        } else {
            // Under the fuzzers, the library's own thresholds are small.
            let is_small = cfg!(any(miri, fuzzing));
            let bytes = if is_elastic::<S>() { 16 << 10 } else { 4096 };
            largest_count = if is_small { 32 } else { (bytes / size_of::<T>().max(1)).max(64) };
            tiered = Tiered::<T, S>::with_storage_in(T::Heap::with(&allocator));
            let len = setup.len.up_to(2 * largest_count);
            reserved = if setup.keeps_reservation { len } else { 0 };
            tiered.reserve_exact(reserved);
            let unused = reserved * usize::from(setup.rotation) / 256;
            tiered.extend((0..(len - unused) as u32).map(T::new));
        }
        let next_value = tiered.len() as u32;
        let reference = (0..next_value).map(T::new).collect();
        let pair = Self {
            tiered,
            reference,
            fault: None,
            reserved,
            allocator,
            largest_count,
            next_value,
            leaked: 0,
        };
        pair.check();
        pair
    }

    pub fn len(&self) -> usize {
        self.reference.len()
    }

    /// Turns small once the vector is long, which bounds the cost of a step.
    pub fn count(&self, Count(count): Count) -> usize {
        let largest = if self.len() > 6 * self.largest_count { 2 } else { self.largest_count };
        usize::from(count) * (largest + 1) / 256
    }

    pub fn fresh_value(&mut self) -> u32 {
        self.next_value += 1;
        self.next_value - 1
    }

    pub fn fresh_values(&mut self, count: Count) -> Range<u32> {
        let first = self.next_value;
        self.next_value += self.count(count) as u32;
        first..self.next_value
    }

    /// The length that iterators claim in this step, if they lie.
    pub fn lie(&self) -> Option<usize> {
        match self.fault {
            Some(Fault::Element(ElementFault::Lie { len })) => Some(self.count(Count(len)) * 4 / 3),
            _ => None,
        }
    }

    /// Fresh values, from an iterator that burns the fuse and may lie.
    pub fn fresh_source(&mut self, count: Count) -> Liar<Range<u32>> {
        let values = self.fresh_values(count);
        Liar::exactly(values.clone(), self.lie().unwrap_or(values.len()))
    }

    /// For an operation whose answer to a failed allocation would be to abort.
    pub fn refuse_by_panic(&mut self) {
        if let Some(Fault::Allocator(fault)) = &mut self.fault {
            fault.refusal = Refusal::Panic;
        }
    }

    /// Applies an infallible operation to both vectors.
    pub fn compare(
        &mut self,
        effect: Effect,
        mut on_tiered: impl FnMut(&mut Tiered<T, S>) -> Vec<u32>,
        mut on_reference: impl FnMut(&mut Vec<T>) -> Vec<u32>,
    ) {
        if effect != Effect::Removes {
            self.refuse_by_panic();
        }
        self.judge(effect, &mut |tiered| Ok(on_tiered(tiered)), &mut on_reference);
    }

    /// Applies an operation that reports the allocator's failures.
    pub fn compare_fallible(
        &mut self,
        effect: Effect,
        mut on_tiered: impl FnMut(&mut Tiered<T, S>) -> Outcome,
        mut on_reference: impl FnMut(&mut Vec<T>) -> Vec<u32>,
    ) {
        self.judge(effect, &mut on_tiered, &mut on_reference);
    }

    fn judge(
        &mut self,
        effect: Effect,
        on_tiered: &mut dyn FnMut(&mut Tiered<T, S>) -> Outcome,
        on_reference: &mut dyn FnMut(&mut Vec<T>) -> Vec<u32>,
    ) {
        let (capacity, shape) = (self.tiered.capacity(), self.tiered.shape());
        let (calls, refusals) = (self.allocator.calls(), self.allocator.refusals());
        if let Some(Fault::Allocator(fault)) = self.fault {
            self.allocator.refuse_after(fault.survivors.get(), fault.refusal);
        }
        let found = observe(self.fault, &mut self.tiered, Tiered::<T, S>::len, on_tiered);
        self.allocator.stop_refusing();
        self.leaked += found.leaked;
        check_invariants(&self.tiered);

        if matches!(effect, Effect::Inserts(count) if count <= capacity - self.len()) {
            assert_eq!(self.allocator.calls(), calls, "an allocator call within capacity");
        }
        let was_refused = self.allocator.refusals() > refusals;
        if matches!(found.outcome, Some(Err(Refused))) {
            assert!(was_refused, "an error without a cause");
            if !matches!(effect, Effect::Edits | Effect::Leaks(_)) {
                assert_eq!((self.tiered.capacity(), self.tiered.shape()), (capacity, shape));
            }
        }
        let completed = matches!(found.outcome, Some(Ok(_)));
        match effect {
            Effect::Leaks(kept) => {
                assert!(self.tiered.len() >= kept, "elements before the range are lost");
                assert_eq!(keys(self.tiered.range(..kept)), keys(&self.reference[..kept]));
                self.follow_tiered();
            }
            _ if !completed
                && (was_refused || matches!(effect, Effect::Keeps | Effect::Permutes)) =>
            {
                assert_eq!(found.leaked, 0, "an interrupted operation leaked");
                self.check_interrupted(effect);
            }
            _ => self.check_against_reference(effect, found, on_reference),
        }
        self.check();
    }

    /// For interruptions that `Vec` cannot be made to share.
    fn check_interrupted(&mut self, effect: Effect) {
        if effect == Effect::Permutes {
            let (mut found, mut expected) = (keys(&self.tiered), keys(&self.reference));
            found.sort_unstable();
            expected.sort_unstable();
            assert_eq!(found, expected, "no permutation");
        }
        if !matches!(effect, Effect::Inserts(_) | Effect::Keeps) {
            self.follow_tiered();
        }
    }

    fn check_against_reference(
        &mut self,
        effect: Effect,
        found: Observation,
        on_reference: &mut dyn FnMut(&mut Vec<T>) -> Vec<u32>,
    ) {
        // Searches and sorts call user code in an order of their own.
        let fault = self.fault.filter(|_| !matches!(effect, Effect::Keeps | Effect::Permutes));
        let expected =
            observe(fault, &mut self.reference, Vec::len, &mut |vector| Ok(on_reference(vector)));
        self.leaked += expected.leaked;
        assert!(found.leaked <= expected.leaked, "leaked more than `Vec`");
        if effect == Effect::Removes && found.leaked == expected.leaked {
            assert_eq!(found.drops, expected.drops, "drop order");
        }
        assert_eq!(found.outcome.map(Result::ok), expected.outcome.map(Result::ok), "results");
    }

    fn follow_tiered(&mut self) {
        self.reference = self.tiered.iter().cloned().collect();
    }

    fn check(&self) {
        assert_eq!(keys(&self.tiered), keys(&self.reference), "contents");
        assert_eq!(self.tiered.len(), self.len());
        assert!(self.tiered.capacity() >= self.reserved, "reserved room is lost");
        if T::Heap::KEEPS_ACCOUNTS {
            assert_eq!(self.tiered.allocation_size(), self.allocator.live_bytes(), "bytes held");
        }
        if size_of::<T>() == 0 {
            assert_eq!((self.allocator.calls(), self.tiered.capacity()), (0, usize::MAX));
        }
    }

    pub fn finish(self) {
        let Self { tiered, reference, allocator, leaked, .. } = self;
        drop((tiered, reference));
        assert_eq!((allocator.live_blocks(), allocator.handles()), (0, 1), "memory leaked");
        assert_eq!(ledger::live(), leaked, "elements leaked");
    }
}

fn observe<T: Element, V: Extend<T>>(
    fault: Option<Fault>,
    vector: &mut V,
    len: fn(&V) -> usize,
    operation: &mut dyn FnMut(&mut V) -> Outcome,
) -> Observation {
    let elsewhere = |vector: &V| match T::IS_TRACKED {
        true => ledger::live().checked_sub(len(vector)).expect("dropped elements remain"),
        false => 0,
    };
    let before = elsewhere(vector);
    ledger::take_drops();
    if let Some(Fault::Element(ElementFault::Panic { event, survivors })) = fault {
        fuse::arm(event, survivors.get());
    }
    let outcome = fuse::catch(|| operation(vector));
    fuse::disarm();
    let leaked = elsewhere(vector).checked_sub(before).expect("dropped elements remain");
    assert!(leaked < ledger::DOUBLE_DROP, "an element was dropped twice");
    Observation { outcome, drops: ledger::take_drops(), leaked }
}

/// The outcome of a fallible method that returns nothing.
pub fn granted<E>(result: Result<(), E>) -> Outcome {
    result.map(|()| Vec::new()).map_err(|_| Refused)
}

/// The result of a method that returns nothing.
pub fn nothing((): ()) -> Vec<u32> {
    Vec::new()
}
