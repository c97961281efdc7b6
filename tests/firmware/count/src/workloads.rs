//! What is counted. Each figure includes its loop, and the arithmetic that picks an index.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::hint::black_box;

use board::clock::count;

use crate::contenders::{Element, Map, Queue, Sequence};

const ROUNDS: u32 = 400;
/// How many elements a `drain` takes, and how many are typed in one place.
const FEW: usize = 8;

/// Instructions for each call, or for each element of a scan.
#[derive(Clone, Copy, Default)]
pub struct Counts {
    pub edit: u32,
    pub worst_edit: u32,
    pub read: u32,
    pub push: u32,
    pub queue: u32,
    pub scan: u32,
    pub drain: u32,
    pub typing: u32,
    /// Of everything that was read or removed, so that the contenders can be compared.
    pub checksum: u32,
}

impl Counts {
    /// The mean edit, the worst edit and the read.
    pub fn summary(&self) -> String {
        format!("{}; {}; {}", self.edit, self.worst_edit, self.read)
    }
}

/// A linear congruential generator, which needs no wide multiplication and no division.
pub struct Random(pub u32);

impl Random {
    /// `bound` must fit 16 bits.
    #[inline(always)]
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        ((self.0 >> 16) as usize * bound) >> 16
    }
}

/// The mean over `ROUNDS` rounds of `calls` each. The collection is hidden anew in each round, so
/// nothing stays in registers from one call to the next.
fn mean<C: ?Sized>(
    collection: &mut C,
    checksum: &mut u32,
    calls: usize,
    mut round: impl FnMut(&mut C, &mut Random) -> u32,
) -> u32 {
    let total = count(|| {
        let mut random = Random(*checksum);
        let mut sum = 0_u32;
        for _ in 0..ROUNDS {
            sum = sum.wrapping_add(round(black_box(&mut *collection), &mut random));
        }
        *checksum ^= sum;
    });
    let calls = ROUNDS * calls as u32;
    (total + calls / 2) / calls
}

#[inline(never)]
pub fn sequence<T: Element, Q: Sequence<T>>(len: usize) -> Counts {
    let mut counts = Counts::default();
    let mut sequence = Q::default();
    counts.push = count(|| (0..len).for_each(|n| sequence.push(T::from_number(n)))) / len as u32;

    // This scrambles the offsets. The length never rises, so no call needs more room.
    let mut random = Random(1);
    for _ in 0..len.clamp(500, 2000) {
        let (from, to) = (random.below(len), random.below(len));
        let mut element = T::from_number(0);
        let removal = count(|| element = sequence.remove(from));
        let insertion = count(|| sequence.insert(to, element));
        counts.worst_edit = counts.worst_edit.max(removal).max(insertion);
    }

    let checksum = &mut counts.checksum;
    counts.edit = mean(&mut sequence, checksum, 2, |sequence, random| {
        let element = sequence.remove(random.below(len));
        sequence.insert(random.below(len), element);
        element.number()
    });
    counts.read = mean(&mut sequence, checksum, 1, |sequence, random| {
        sequence.get(random.below(len)).number()
    });
    counts.scan = count(|| {
        let mut sum = 0_u32;
        for element in black_box(&sequence).iter() {
            sum = sum.rotate_left(1) ^ element.number();
        }
        *checksum ^= sum;
    })
    .div_ceil(len as u32);
    for _ in 0..ROUNDS / 4 {
        let start = random.below(len - FEW);
        counts.drain += count(|| {
            *checksum ^= sequence.drain(start..start + FEW).map(|x| x.number()).sum::<u32>();
        });
        (0..FEW).for_each(|n| sequence.insert(random.below(len - FEW), T::from_number(n)));
    }
    counts.drain /= ROUNDS / 4;
    counts.queue = mean(&mut sequence, checksum, 2, |sequence, _| {
        let element = sequence.pop_front();
        sequence.push(element);
        element.number()
    });
    // Makes room, so that no typing has to.
    (0..FEW).for_each(|_| *checksum ^= sequence.pop_front().number());
    counts.typing = mean(&mut sequence, checksum, 2 * FEW, |sequence, random| {
        sequence.type_and_erase(random.below(len - FEW), FEW)
    });
    counts
}

/// The low half makes each key unique, and the high half puts it at a random rank.
#[inline(always)]
fn key_for(entry: usize, random: &mut Random) -> u32 {
    (random.below(1 << 16) << 16 | entry) as u32
}

/// Inserts `len` entries in random order, and returns their keys.
pub fn fill<M: Map + ?Sized>(map: &mut M, len: usize) -> Vec<u32> {
    let mut random = Random(2);
    let keys: Vec<u32> = (0..len).map(|entry| key_for(entry, &mut random)).collect();
    keys.iter().for_each(|&key| assert!(map.insert(key, key).is_none()));
    keys
}

/// The mean `get` of one of `keys`.
#[inline(never)]
pub fn get<M: Map + ?Sized>(map: &mut M, keys: &[u32], checksum: &mut u32) -> u32 {
    mean(map, checksum, 1, |map, random| *map.get(keys[random.below(keys.len())]).unwrap())
}

/// Fills in `edit`, `worst_edit` and `read`, which is `get`. The map must be empty.
#[inline(never)]
pub fn map<M: Map + ?Sized>(map: &mut M, len: usize) -> Counts {
    let mut counts = Counts::default();
    let mut keys = fill(map, len);
    let mut random = Random(1);
    // scapegoat's worst edit comes once in `len` rounds.
    for _ in 0..(2 * len).max(500) {
        let entry = random.below(len);
        let removal = count(|| assert!(map.remove(keys[entry]).is_some()));
        keys[entry] = key_for(entry, &mut random);
        let insertion = count(|| assert!(map.insert(keys[entry], 1).is_none()));
        counts.worst_edit = counts.worst_edit.max(removal).max(insertion);
    }

    counts.edit = mean(map, &mut counts.checksum, 2, |map, random| {
        let entry = random.below(len);
        let key = &mut keys[entry];
        let value = map.remove(*key).unwrap();
        *key = key_for(entry, random);
        map.insert(*key, *key).unwrap_or(value)
    });
    counts.read = get(map, &keys, &mut counts.checksum);
    counts
}

/// Fills in `edit`: the mean of taking out the next timer, and of setting it again with a random delay.
/// The queue must be empty.
#[inline(never)]
pub fn queue<Q: Queue + ?Sized>(queue: &mut Q, len: usize) -> Counts {
    /// A key's low bits are its timer's number. The others are a deadline, on a clock that runs down.
    const NUMBER_BITS: u32 = 12;
    assert!(len <= 1 << NUMBER_BITS);
    let delayed = |key: u32, random: &mut Random| key - ((random.below(512) as u32) << NUMBER_BITS);

    let mut counts = Counts::default();
    let mut random = Random(1);
    (0..len as u32).for_each(|timer| queue.push(delayed(!timer, &mut random), timer));
    let round = |queue: &mut Q, random: &mut Random| {
        let (key, timer) = queue.pop().unwrap();
        queue.push(delayed(key, random), timer);
        timer
    };
    (0..len).for_each(|_| _ = round(queue, &mut random));
    counts.edit = mean(queue, &mut counts.checksum, 2, round);
    counts
}
