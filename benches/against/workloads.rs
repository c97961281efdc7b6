//! The workloads, for one copy of the crate. They use only what every revision has.

use std::hint::black_box;

use super::subject::allocator_api2::alloc::Global;
use super::subject::storage::{Elastic, Implicit, Lazy, Storage};
use super::subject::{SortedMap, TieredVec};
use crate::{Job, Workload};

const LENGTHS: [usize; 5] = [1000, 10_000, 100_000, 1_000_000, 10_000_000];

/// A generator so cheap that it hides none of a read's time.
struct Random(u64);

impl Random {
    #[inline(always)]
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(0x5851_F42D_4C95_7F2D).wrapping_add(1);
        (((self.0 >> 32) * bound as u64) >> 32) as usize
    }
}

/// A job that shows `step` the subject, its length and a generator, and adds up what that returns.
fn job<C: 'static>(
    mut subject: C,
    len: usize,
    step: impl Fn(&mut C, usize, &mut Random) -> usize + 'static,
) -> Job {
    #[inline(never)]
    fn repeat<C>(
        subject: &mut C,
        (len, times, seed): (usize, u64, u64),
        step: impl Fn(&mut C, usize, &mut Random) -> usize,
    ) {
        let mut random = Random(seed);
        black_box(
            (0..times).fold(0_usize, |sum, _| sum.wrapping_add(step(subject, len, &mut random))),
        );
    }
    let mut seed = 0;
    Box::new(move |times| {
        seed += 1;
        repeat(&mut subject, (len, times, seed), &step);
    })
}

/// `element(0)` and so on, grown by pushes and with their offsets scrambled by edits.
fn scrambled<T, S: Storage>(len: usize, element: fn(usize) -> T) -> TieredVec<T, Global, S> {
    let (mut vector, mut random) = (TieredVec::default(), Random(1));
    (0..len).for_each(|index| vector.push(element(index)));
    for _ in 0..len.min(20_000) {
        let element = vector.remove(random.below(len));
        vector.insert(random.below(len), element);
    }
    vector.iter_mut().zip(0..).for_each(|(slot, index)| *slot = element(index));
    vector
}

fn edits<T: 'static, S: Storage>(len: usize, element: fn(usize) -> T) -> Job {
    job(scrambled::<T, S>(len, element), len, |vector, len, random| {
        let element = vector.remove(random.below(len));
        vector.insert(random.below(len), element);
        0
    })
}

fn on_a_vector<S: Storage>(call: &str, len: usize) -> Job {
    let vector = || scrambled::<u32, S>(len, |index| index as u32);
    match call {
        "read" => job(vector(), len, |v, len, random| v[random.below(len)] as usize),
        "search" => job(vector(), len, |v, len, random| {
            v.binary_search(&(random.below(len) as u32)).unwrap_or(0)
        }),
        "edit" => edits::<u32, S>(len, |index| index as u32),
        "edit-12-bytes" => edits::<[u32; 3], S>(len, |index| [index as u32; 3]),
        "wide-edit" => job(vector(), len, |v, len, random| {
            let start = random.below(len - 16);
            v.drain(start..start + 16);
            v.insert_slice(random.below(len - 16), &[0; 16]);
            0
        }),
        "push" => job((), len, |(), len, _| {
            let mut vector = TieredVec::<u32, Global, S>::default();
            (0..len as u32).for_each(|value| vector.push(value));
            black_box(&vector).len()
        }),
        "queue" => job(vector(), len, |v, _, _| {
            let first = v.pop_front().unwrap_or(0);
            v.push(first);
            first as usize
        }),
        "sum" => job(vector(), len, |v, _, _| {
            black_box(&*v).iter().fold(0_u32, |sum, &it| sum.wrapping_add(it)) as usize
        }),
        "for-loop" => job(vector(), len, |v, _, _| {
            let mut sum = 0_u32;
            for &element in black_box(&*v) {
                sum = sum.wrapping_add(element);
            }
            sum as usize
        }),
        "copy-out" => job((vector(), vec![0; len]), len, |(v, target), _, _| {
            v.copy_out(0, black_box(target));
            0
        }),
        _ => unreachable!("no such call: {call}"),
    }
}

/// Every call finds its key. An edit removes one, and inserts it again.
fn on_a_map<K: Ord + Clone + 'static, S: Storage>(
    call: &str,
    len: usize,
    key: fn(u64) -> K,
) -> Job {
    let keys =
        Vec::from_iter((0..len as u64).map(|it| key(it.wrapping_mul(0x9E37_79B9_7F4A_7C15))));
    let collect =
        |keys: &[K]| SortedMap::<K, u64, Global, S>::from_iter(keys.iter().cloned().zip(0..));
    if call == "collect" {
        return job(keys, len, move |keys, _, _| black_box(collect(keys)).len());
    }
    let (collected, inserted) = keys.split_at(len - len.min(20_000));
    let mut map = collect(collected);
    inserted.iter().for_each(|key| _ = map.insert(key.clone(), 0));
    match call {
        "get" => job((map, keys), len, |(map, keys), len, random| {
            map.get(&keys[random.below(len)]).map_or(0, |&value| value as usize)
        }),
        _ => job((map, keys), len, |(map, keys), len, random| {
            let entry = map.remove_entry(&keys[random.below(len)]);
            entry.map_or(0, |(key, value)| usize::from(map.insert(key, value).is_some()))
        }),
    }
}

fn on_a_storage<S: Storage>(storage: &str) -> Vec<Workload> {
    let mut all: Vec<Workload> = Vec::new();
    let mut add = |call: &str, lengths: &[usize], make: fn(usize) -> Job| {
        for &len in lengths {
            let name = format!(
                "{call} {storage} {}",
                if len < 1000 { len.to_string() } else { format!("{len:e}") }
            );
            all.push((name, Box::new(move || make(len))));
        }
    };
    macro_rules! vector {
        ($($call:literal)+) => { $(add($call, &LENGTHS, |len| on_a_vector::<S>($call, len));)+ };
    }
    vector!("read" "search" "edit" "push" "queue" "sum" "for-loop" "wide-edit" "copy-out" "edit-12-bytes");
    add("push", &[20], |len| on_a_vector::<S>("push", len));
    add("map get", &LENGTHS, |len| on_a_map::<u64, S>("get", len, |it| it));
    add("map edit", &LENGTHS, |len| on_a_map::<u64, S>("edit", len, |it| it));
    add("map collect", &LENGTHS[..4], |len| on_a_map::<u64, S>("collect", len, |it| it));
    add("text get", &LENGTHS[..4], |len| on_a_map::<_, S>("get", len, |it| format!("{it:x}")));
    add("text edit", &LENGTHS[..4], |len| on_a_map::<_, S>("edit", len, |it| format!("{it:x}")));
    all
}

pub fn all() -> Vec<Workload> {
    let storages = [
        on_a_storage::<Implicit>("Implicit"),
        on_a_storage::<Lazy>("Lazy"),
        on_a_storage::<Elastic>("Elastic"),
    ];
    storages.into_iter().flatten().collect()
}
