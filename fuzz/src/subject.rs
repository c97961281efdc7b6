//! Picks a pair of element type and storage from the list that the tests use too.

use arbitrary::Arbitrary;
use tiered_vec::storage::*;

use crate::interpreter::subjects::subjects;
use crate::interpreter::{Setup, Step, elements, run};
use crate::support;

macro_rules! subject {
    ($($group:ident { $($name:ident: $element:ty, $storage:ty;)+ })+) => {
        #[derive(Clone, Copy, Debug, Arbitrary)]
        #[allow(non_camel_case_types, reason = "they are named as their tests are")]
        pub enum Subject {
            $($($name,)+)+
        }

        impl Subject {
            pub fn run(self, setup: &Setup, steps: &[Step]) {
                match self {
                    $($(Self::$name => run::<$element, $storage>(setup, steps),)+)+
                }
            }
        }
    };
}

subjects!(subject);
