//! Runs sequences of operations on a `TieredVec` and a `Vec`, and compares them after each.
//!
//! Proptest and the fuzzers share this module. Each group of operations has a file that both
//! defines and applies it.

#![allow(clippy::unit_arg, reason = "`nothing(call)` adapts a call that returns nothing")]

/// Runs one expression on the tiered vector and on the `Vec`, through [`Pair::compare`].
macro_rules! both {
    ($pair:expr, $effect:expr, |$vector:ident| $body:expr) => {
        $pair.compare($effect, |$vector| $body, |$vector| $body)
    };
}

mod bulk;
mod copies;
mod cursor;
pub mod elements;
mod inputs;
mod insertion;
mod memory;
mod order;
mod pair;
mod reads;
mod removal;
mod storages;
pub(crate) mod subjects;
mod views;

use arbitrary::Arbitrary;

use crate::support::{Event, Refusal, ledger};
use elements::Element;
pub use inputs::Setup;
use pair::Pair;

#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum Operation {
    Insert(insertion::InsertOne),
    InsertMany(insertion::InsertMany),
    Remove(removal::Removal),
    Bulk(bulk::Bulk),
    Order(order::Order),
    Memory(memory::Memory),
    Read(reads::Read),
    Copy(copies::Copying),
    Cursor(cursor::Session),
    View(views::OnView),
}

/// What goes wrong during one operation.
#[derive(Clone, Copy, Debug)]
pub enum Fault {
    Element(ElementFault),
    Allocator(AllocatorFault),
}

#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum ElementFault {
    Panic {
        event: Event,
        survivors: Few,
    },
    /// Iterators claim this length, and orderings are inconsistent.
    Lie {
        len: u8,
    },
}

#[derive(Clone, Copy, Debug, Arbitrary)]
pub struct AllocatorFault {
    refusal: Refusal,
    survivors: Few,
}

/// A number below 32, and most often near zero, so that a fault strikes before the operation ends.
#[derive(Clone, Copy, Debug, Arbitrary)]
pub struct Few(u8);

impl Few {
    fn get(self) -> usize {
        usize::from((self.0 % 32) >> (self.0 / 32))
    }
}

pub type Step = (Operation, Option<Fault>);

/// Takes the steps, and panics at the first difference from `Vec`, broken invariant or leak.
pub fn run<T: Element, S: storages::ModelStorage>(setup: &Setup, steps: &[Step]) {
    ledger::reset();
    let mut pair = Pair::<T, S>::new(setup);
    for &(operation, fault) in steps {
        pair.fault = fault;
        match operation {
            Operation::Insert(operation) => operation.apply(&mut pair),
            Operation::InsertMany(operation) => operation.apply(&mut pair),
            Operation::Remove(operation) => operation.apply(&mut pair),
            Operation::Bulk(operation) => operation.apply(&mut pair),
            Operation::Order(operation) => operation.apply(&mut pair),
            Operation::Memory(operation) => operation.apply(&mut pair),
            Operation::Read(operation) => operation.apply(&mut pair),
            Operation::Copy(operation) => T::copy(operation, &mut pair),
            Operation::View(operation) => operation.apply(&mut pair),
            Operation::Cursor(session) => session.apply(&mut pair),
        }
    }
    pair.finish();
}
