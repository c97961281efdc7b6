//! The tests' model, compiled once for all fuzz targets.

#[path = "../../tests/model/buffer.rs"]
pub mod buffer;
#[path = "../../tests/model/interpreter/mod.rs"]
pub mod interpreter;
#[path = "../../tests/model/keys.rs"]
pub mod keys;
#[path = "../../tests/model/map.rs"]
pub mod map;
#[path = "../../tests/model/moves.rs"]
pub mod moves;
#[path = "../../tests/model/set.rs"]
pub mod set;
#[path = "../../tests/model/sorted.rs"]
pub mod sorted;
mod subject;
#[path = "../../tests/support/mod.rs"]
mod support;

use arbitrary::{Arbitrary, Unstructured};
use interpreter::{Setup, Step};
use subject::Subject;

/// A vector starts out rotated, so longer runs reach no more states, and only slow the fuzzer down.
const MAX_STEPS: usize = 8;

/// A vector to start from, and steps of type `S`.
#[derive(Debug)]
pub struct Scenario<V, S> {
    pub start: V,
    pub steps: Vec<S>,
}

/// A scenario for `TieredVec`'s model.
pub type Model<S> = Scenario<(Subject, Setup), S>;

// A derived `Vec` would end at the first even byte, and leave most of the input unused.
impl<'a, V: Arbitrary<'a>, S: Arbitrary<'a>> Arbitrary<'a> for Scenario<V, S> {
    fn arbitrary(input: &mut Unstructured<'a>) -> arbitrary::Result<Self> {
        let (start, mut steps) = (input.arbitrary()?, Vec::new());
        while !input.is_empty() && steps.len() < MAX_STEPS {
            steps.push(input.arbitrary()?);
        }
        Ok(Self { start, steps })
    }
}

impl<S> Model<S> {
    pub fn run(self, to_step: impl Fn(S) -> Step) {
        let (subject, setup) = self.start;
        subject.run(&setup, &self.steps.into_iter().map(to_step).collect::<Vec<_>>());
    }
}
