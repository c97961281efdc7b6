//! Lookups and edits in one map, for several kinds of key. No key is made while the clock runs.

use std::collections::VecDeque;
use std::time::Duration;

use super::for_each_crate;
use crate::common::indexes::Indexes;
use crate::common::workload::repeat;

/// Times so many edits if its first argument is true, and else so many lookups.
pub type Timer = Box<dyn FnMut(bool, u64) -> Duration>;

/// With fewer keys, a branch predictor would learn the edits of a small map by heart.
const FEWEST_KEYS: usize = 1 << 14;

/// A bijection that looks random.
fn scattered(number: usize) -> u64 {
    let mixed = (number as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (mixed ^ mixed >> 32).wrapping_mul(0xd6e8_feb8_6659_fd93)
}

/// Like a struct that derives `Ord`. Many comparisons need the second field.
fn pair(number: usize) -> (u32, u32) {
    (scattered(number) as u32 >> 29, crate::common::peers::key(number as u32))
}

fn word(number: usize) -> String {
    format!("{:016x}", scattered(number))
}

fn path(number: usize) -> String {
    format!("projects/collections/target/release/deps/{}.rlib", word(number))
}

fn borrowed(number: usize) -> &'static str {
    static WORDS: std::sync::LazyLock<Vec<String>> =
        std::sync::LazyLock::new(|| (0..2_000_000).map(word).collect());
    &WORDS[number]
}

/// The keys take turns: the map has `len` consecutive ones, from `oldest` on, and the others wait. So
/// every edit succeeds, at a random place.
macro_rules! map {
    ($len:expr, $key:expr, $value:expr) => {{
        let (len, count) = ($len, (2 * $len).max(FEWEST_KEYS));
        let probes = Vec::from_iter((0..count).map($key));
        let mut map = Map::new();
        (0..len).for_each(|number| _ = map.insert($key(number), $value(number)));
        let mut waiting = VecDeque::from_iter((len..count).map(|it| ($key(it), $value(it))));
        let mut oldest = 0;
        let mut indexes = Indexes::new(1);
        let mut time = move |edits: bool, times: u64| {
            let wrapped = |number: usize| if number < count { number } else { number - count };
            if !edits {
                return repeat(times, |found| {
                    let wanted = &probes[wrapped(oldest + indexes.below(len))];
                    std::hint::black_box(map.get(wanted).expect("the key is in the map"));
                    found + 1
                });
            }
            let pair = |_| {
                let (key, value) = waiting.pop_front().expect("half of the keys wait");
                map.insert(key, value);
                waiting
                    .push_back(map.remove_entry(&probes[oldest]).expect("the key is in the map"));
                oldest = wrapped(oldest + 1);
                0
            };
            repeat(times, pair) / 2
        };
        time(true, len as u64 / 2);
        Box::new(time) as Timer
    }};
}

/// Makes std's map and each contender's, with this many entries.
type Maps = fn(usize) -> Vec<Timer>;

pub const KINDS: [(&str, Maps); 6] = [
    ("`u64` to `u64`", |len| for_each_crate!(map, len, scattered, scattered)),
    ("`u64` to `String`", |len| for_each_crate!(map, len, scattered, word)),
    ("pairs of `u32` to `u64`", |len| for_each_crate!(map, len, pair, scattered)),
    ("`String` to `u64`", |len| for_each_crate!(map, len, word, scattered)),
    ("`&str` to `u64`", |len| for_each_crate!(map, len, borrowed, scattered)),
    ("paths with a common prefix", |len| for_each_crate!(map, len, path, scattered)),
];
