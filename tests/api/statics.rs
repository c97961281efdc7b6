//! Collections that `in_static!` declares. `tests/compile_fail.md` has what it must refuse.

#![forbid(unsafe_code)]

use std::sync::Mutex;
use std::thread;

use tiered_vec::{SortedMap, SortedSet, SortedVec, TieredVec, fixed, in_static};

use crate::scaled;

/// More than a row, so that the offsets are in use.
const LEN: usize = scaled(3001, 601);

/// Each number below `LEN` once, out of order.
fn scattered() -> impl Iterator<Item = u64> {
    (0..LEN as u64).map(|step| step * 389 % LEN as u64)
}

fn has_tiers(shape: tiered_vec::Shape) -> bool {
    shape.capacity() > shape.widths()[0]
}

#[test]
fn a_vector_takes_edits_until_it_is_full() {
    in_static! {
        static VECTOR: Mutex<fixed::TieredVec<'static, u64>> =
            |buffer: [u64; LEN]| Mutex::new(TieredVec::in_buffer(buffer));
    }
    let mut vector = VECTOR.lock().unwrap();
    assert!(vector.capacity() >= LEN && has_tiers(vector.shape()));
    let mut model = Vec::new();
    for element in 0..vector.capacity() as u64 {
        vector.insert(model.len() / 3, element);
        model.insert(model.len() / 3, element);
    }
    assert_eq!(vector.try_push(7).unwrap_err().into_inner(), 7);
    assert_eq!(*vector, model);
}

#[test]
fn the_sorted_types_are_filled_from_other_threads() {
    in_static! {
        static SORTED: Mutex<fixed::SortedVec<'static, u64>> =
            |buffer: [u64; LEN]| Mutex::new(SortedVec::in_buffer(buffer));
        static SET: Mutex<fixed::SortedSet<'static, u64>> =
            |buffer: [u64; LEN]| Mutex::new(SortedSet::in_buffer(buffer));
        static MAP: Mutex<fixed::SortedMap<'static, u64, String>> =
            |buffer: [(u64, String); LEN]| Mutex::new(SortedMap::in_buffer(buffer));
    }
    thread::scope(|scope| {
        for first in 0..2 {
            scope.spawn(move || {
                for key in scattered().skip(first).step_by(2) {
                    SORTED.lock().unwrap().insert(key);
                    SET.lock().unwrap().insert(key);
                    MAP.lock().unwrap().insert(key, key.to_string());
                }
            });
        }
    });
    let keys = 0..LEN as u64;
    assert!(has_tiers(SORTED.lock().unwrap().as_tiered().shape()));
    assert!(SORTED.lock().unwrap().iter().copied().eq(keys.clone()));
    assert!(SET.lock().unwrap().iter().copied().eq(keys.clone()));
    let taken = std::mem::take(&mut *MAP.lock().unwrap());
    assert!(taken.into_iter().eq(keys.map(|key| (key, key.to_string()))));
}

#[test]
fn a_buffer_may_have_no_bytes() {
    in_static! {
        static NO_ROOM: Mutex<fixed::TieredVec<'static, u64>> =
            |buffer: [u64; 0]| Mutex::new(TieredVec::in_buffer(buffer));
        static UNITS: Mutex<fixed::TieredVec<'static, ()>> =
            |buffer: [(); LEN]| Mutex::new(TieredVec::in_buffer(buffer));
    }
    assert_eq!(NO_ROOM.lock().unwrap().try_push(7).unwrap_err().into_inner(), 7);
    let mut units = UNITS.lock().unwrap();
    (0..LEN).for_each(|len| units.insert(len / 2, ()));
    assert_eq!(units.len(), LEN);
}

#[test]
fn a_static_in_a_function_is_one_collection() {
    fn push<T>() -> usize {
        in_static! {
            static CALLS: Mutex<fixed::TieredVec<'static, usize>> =
                |buffer: [usize; 3]| Mutex::new(TieredVec::in_buffer(buffer));
        }
        let mut calls = CALLS.lock().unwrap();
        calls.push(size_of::<T>());
        calls.iter().sum()
    }
    assert_eq!([push::<u8>(), push::<u8>(), push::<u32>()], [1, 2, 6]);
}

#[test]
fn attributes_and_visibility_reach_the_static() {
    #[no_implicit_prelude]
    mod declared {
        ::tiered_vec::in_static! {
            #[cfg(any())]
            pub static CHOSEN: Missing = |buffer: [Missing; MISSING]| missing();
            /// The other one is left out.
            pub(super) static CHOSEN: ::tiered_vec::fixed::SortedSet<'static, u8> =
                |slots: [u8; 2 + 3]| ::tiered_vec::SortedSet::in_buffer(slots);
        }
    }
    assert_eq!(declared::CHOSEN.capacity(), 5);
}
