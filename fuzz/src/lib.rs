//! The tests' model, compiled once for all fuzz targets.

#[path = "../../tests/model/interpreter/mod.rs"]
pub mod interpreter;
#[path = "../../tests/model/moves.rs"]
pub mod moves;
#[path = "../../tests/support/mod.rs"]
mod support;

use arbitrary::{Arbitrary, Unstructured};
use interpreter::{Setup, Step, Subject};

/// Longer runs reach no more states, and slow the fuzzer down.
const MAX_STEPS: usize = 128;

/// A vector to start from, and steps of type `S`.
#[derive(Debug)]
pub struct Scenario<S> {
    subject: Subject,
    setup: Setup,
    steps: Vec<S>,
}

// A derived `Vec` would end at the first even byte, and leave most of the input unused.
impl<'a, S: Arbitrary<'a>> Arbitrary<'a> for Scenario<S> {
    fn arbitrary(input: &mut Unstructured<'a>) -> arbitrary::Result<Self> {
        let (subject, setup) = input.arbitrary()?;
        let mut steps = Vec::new();
        while !input.is_empty() && steps.len() < MAX_STEPS {
            steps.push(input.arbitrary()?);
        }
        Ok(Self { subject, setup, steps })
    }
}

impl<S> Scenario<S> {
    pub fn run(self, to_step: impl Fn(S) -> Step) {
        let steps: Vec<_> = self.steps.into_iter().map(to_step).collect();
        self.subject.run(&self.setup, &steps);
    }
}
