//! Random sequences of operations, against std's collections. Set `PROPTEST_CASES` for a longer run.

mod back_ends;
mod buffer;
mod drop_order;
mod interpreter;
mod keys;
mod large;
mod map;
mod moves;
mod padding;
mod set;
mod sorted;
#[path = "../support/mod.rs"]
mod support;

use arbitrary::{Arbitrary, Unstructured};
use interpreter::{Fault, Operation, Setup, Step, elements};
use proptest::collection::vec;
use proptest::prelude::{Strategy, any};
use proptest::test_runner::{Config, RngSeed, TestRunner};
use tiered_vec::storage::*;

/// Draws from the fuzzers' `Arbitrary` definitions, so that both explore the same operations.
fn drawn<T: for<'a> Arbitrary<'a> + std::fmt::Debug>() -> impl Strategy<Value = T> {
    any::<u64>().no_shrink().prop_map(|seed| {
        let mut bytes = [0; 96];
        fastrand::Rng::with_seed(seed).fill(&mut bytes);
        T::arbitrary(&mut Unstructured::new(&bytes)).unwrap()
    })
}

fn runner(cases: u32, seed: u64) -> TestRunner {
    let cases = match std::env::var("PROPTEST_CASES") {
        Ok(cases) => cases.parse().expect("PROPTEST_CASES is a number"),
        Err(_) if cfg!(miri) => 1,
        Err(_) if cfg!(tiered_vec_thorough) => cases,
        Err(_) => cases.div_ceil(4),
    };
    let rng_seed = RngSeed::Fixed(2017 + seed);
    TestRunner::new(Config { cases, failure_persistence: None, rng_seed, ..Config::default() })
}

const MOST_STEPS: usize = if cfg!(miri) { 20 } else { 80 };

/// For the models that take a setup and a list of operations.
fn check<V, S>(cases: u32, run: fn(V, &[S]))
where
    V: for<'a> Arbitrary<'a> + std::fmt::Debug,
    S: for<'a> Arbitrary<'a> + std::fmt::Debug,
{
    let result = runner(cases, 0).run(&(drawn(), vec(drawn(), 0..MOST_STEPS)), |(setup, steps)| {
        run(setup, &steps);
        Ok(())
    });
    result.unwrap_or_else(|failure| panic!("{failure}"));
}

#[test]
fn sorted_vec() {
    check(500, sorted::run);
}

#[test]
fn sorted_map() {
    check(300, map::run);
}

#[test]
fn sorted_set() {
    check(300, set::run);
}

#[test]
fn in_buffers() {
    check(200, buffer::run);
}

/// A model's `run`, and a name from which it gets cases of its own.
type Subject = (fn(&Setup, &[Step]), &'static str);

fn explore((run, name): Subject, tiny: bool, cases: u32, steps: impl Strategy<Value = Step>) {
    let setups = (drawn::<Setup>(), drawn())
        .prop_map(|(setup, widths)| Setup { widths: tiny.then_some(widths), ..setup });
    let inputs = (setups, vec(steps, 0..MOST_STEPS));
    let result = runner(cases, name.bytes().map(u64::from).sum()).run(&inputs, |(setup, steps)| {
        run(&setup, &steps);
        Ok(())
    });
    result.unwrap_or_else(|failure| panic!("{failure}"));
}

fn calm_steps() -> impl Strategy<Value = Step> {
    drawn::<Operation>().prop_map(|operation| (operation, None))
}

fn steps_with<F>(kind: fn(F) -> Fault) -> impl Strategy<Value = Step>
where
    F: for<'a> Arbitrary<'a> + std::fmt::Debug,
{
    drawn::<(Operation, Option<F>)>()
        .prop_map(move |(operation, fault)| (operation, fault.map(kind)))
}

macro_rules! model_tests {
    (quick { $($quick:tt)+ } thorough { $($thorough:tt)+ }) => {
        model_tests!($($quick)+);
        #[cfg(tiered_vec_thorough)]
        model_tests!($($thorough)+);
    };
    ($($name:ident: $element:ty, $storage:ty;)+) => {$(
        mod $name {
            use super::*;

            const SUBJECT: Subject = (interpreter::run::<$element, $storage>, stringify!($name));

            #[test]
            fn tiny_shapes() {
                explore(SUBJECT, true, 200, calm_steps());
            }

            #[test]
            fn automatic_shapes() {
                explore(SUBJECT, false, 10, calm_steps());
            }

            #[test]
            fn hostile_elements() {
                explore(SUBJECT, true, 200, steps_with(Fault::Element));
                explore(SUBJECT, false, 10, steps_with(Fault::Element));
            }

            #[test]
            fn hostile_allocators() {
                explore(SUBJECT, true, 200, steps_with(Fault::Allocator));
                explore(SUBJECT, false, 5, steps_with(Fault::Allocator));
            }
        }
    )+};
}

interpreter::subjects::subjects!(model_tests);
