//! Whole tasks, each with the same source text for every contender.

use std::hint::black_box;

use super::for_each_crate;
use crate::common::heap;
use crate::common::measure::Job;
use crate::common::workload::{repeat, time_building};

const FIELDS: [&str; 12] = [
    "id",
    "name",
    "created_at",
    "tags",
    "owner",
    "size",
    "url",
    "description",
    "parent",
    "kind",
    "updated_at",
    "license",
];
const OBJECTS: usize = 500;
const SETS: u64 = 2000;
const LARGE: u64 = 300_000;

/// Declares `Value`, a tree of small maps such as a JSON document is, and `document`, which makes one.
macro_rules! declare_document {
    () => {
        #[derive(Clone, PartialEq)]
        enum Value {
            Number(u64),
            Text(String),
            List(Vec<Value>),
            Object(Map<String, Value>),
        }

        fn value(random: &mut fastrand::Rng, depth: u32) -> Value {
            match random.u32(..if depth == 0 { 6 } else { 8 }) {
                0..3 => Value::Number(random.u64(..)),
                3..6 => Value::Text(FIELDS[random.usize(..FIELDS.len())].into()),
                6 => Value::List((0..random.u32(..4)).map(|_| value(random, depth - 1)).collect()),
                _ => object(random, depth - 1),
            }
        }

        fn object(random: &mut fastrand::Rng, depth: u32) -> Value {
            let mut object = Map::new();
            for field in &FIELDS[..random.usize(1..=FIELDS.len())] {
                object.insert(String::from(*field), value(random, depth));
            }
            Value::Object(object)
        }

        fn document() -> Value {
            let mut random = fastrand::Rng::with_seed(1);
            Value::List((0..OBJECTS).map(|_| object(&mut random, 2)).collect())
        }
    };
}

macro_rules! document {
    () => {{
        declare_document!();
        let round = |_| {
            let original = black_box(document());
            assert!(black_box(original.clone()) == original);
            0
        };
        Box::new(move |times| repeat(times, round)) as Job<'_>
    }};
}

macro_rules! document_bytes {
    () => {{
        declare_document!();
        heap::usage(document).1.held as f64
    }};
}

/// A map of sets of three, whose keys come in no order.
macro_rules! sets_of_three {
    () => {{
        let mut sets = Map::<u64, Set<u64>>::new();
        for number in 0..3 * SETS {
            let key = number * 7919 % SETS;
            sets.entry(key).or_insert_with(Set::new).insert(number * 40_503 % 65_521);
        }
        sets
    }};
}

macro_rules! build_sets {
    () => {
        Box::new(|times: u64| (0..times).map(|_| time_building(|| sets_of_three!())).sum())
            as Job<'_>
    };
}

macro_rules! sets_bytes {
    () => {
        heap::usage(|| sets_of_three!()).1.held as f64
    };
}

/// indexset's map has no `extend`, so it gets the loop that std's is.
trait ExtendByInsertion {
    fn extend(&mut self, entries: impl Iterator<Item = (u64, u64)>);
}

impl ExtendByInsertion for indexset::BTreeMap<u64, u64> {
    fn extend(&mut self, entries: impl Iterator<Item = (u64, u64)>) {
        entries.for_each(|(key, value)| _ = self.insert(key, value));
    }
}

macro_rules! extend_small {
    () => {{
        let round = |_| {
            let mut map = Map::new();
            for key in black_box([20_u64, 40, 60]) {
                map.insert(key, key);
            }
            let new = black_box([30, 35, 50, 55]).into_iter().filter(|key| key % 10 == 0);
            map.extend(new.map(|key| (key, key)));
            assert_eq!(black_box(&map).len(), 5);
            0
        };
        Box::new(move |times| repeat(times, round)) as Job<'_>
    }};
}

/// Times a function of two large sets, which are made from the numbers below `LARGE`.
macro_rules! two_sets {
    ($left:expr, $right:expr, $is_apart:expr) => {{
        let left = Set::<u64>::from_iter((0..LARGE).map($left));
        let right = Set::<u64>::from_iter((0..LARGE).map($right));
        let round = move |_: u32| {
            let (left, right) = black_box((&left, &right));
            match $is_apart {
                true => assert!(left.is_disjoint(right)),
                false => {
                    assert_eq!(left.intersection(right).map(black_box).count() as u64, LARGE / 3)
                }
            }
            0
        };
        Box::new(move |times| repeat(times, &round)) as Job<'_>
    }};
}

/// Makes a job for std, and one for each contender.
type Jobs = fn() -> Vec<Job<'static>>;

pub const TIMED: [(&str, Jobs); 5] = [
    ("build, clone, compare and drop a document", || for_each_crate!(document)),
    ("build a map of 2,000 sets of three", || for_each_crate!(build_sets)),
    ("make a map of three, and `extend` it by a filter of two", || for_each_crate!(extend_small)),
    ("`is_disjoint` of large sets that lie apart", || {
        for_each_crate!(two_sets, |number| number, |number| LARGE + number, true)
    }),
    ("`intersection` of 300,000 multiples of 2 and of 3", || {
        for_each_crate!(two_sets, |number| 2 * number, |number| 3 * number, false)
    }),
];

/// Counts the bytes that std holds, and those of each contender.
type Bytes = fn() -> Vec<f64>;

pub const WEIGHED: [(&str, Bytes); 2] = [
    ("memory of the document", || for_each_crate!(document_bytes)),
    ("memory of the sets of three", || for_each_crate!(sets_bytes)),
];
