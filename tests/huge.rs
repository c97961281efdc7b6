//! Tests that need gigabytes. Run them with
//! `cargo test --release --test huge -- --ignored --nocapture --test-threads 1`.

#![cfg(all(target_pointer_width = "64", not(miri)))]

use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::{Elastic, Implicit, Lazy, PackedLazy, Storage};
use tiered_vec::{TieredVec, TryReserveError};

const HUNDRED_MILLION: usize = 100_000_000;

fn edits_on_both_sides_of_the_32_bit_limit<S: Storage>() {
    const LIMIT: usize = 1 << 32;
    // A prime, so that an index that loses high bits reads another value.
    const PERIOD: usize = 251;
    let original = |index: usize| (index % PERIOD) as u8;
    let block: Vec<u8> = (0..PERIOD << 12).map(original).collect();
    let mut vector = TieredVec::<u8, Global, S>::default();
    // Room on the far side, so that edits near the limit cross many nodes.
    let len = (LIMIT + LIMIT / 16).next_multiple_of(block.len());
    vector.reserve_exact(len + block.len());
    (0..len / block.len()).for_each(|_| vector.extend_from_slice(&block));

    let places = [5, LIMIT / 2 + 3, LIMIT - 1, LIMIT, LIMIT + 1, LIMIT + 99_999, len - 5];
    for &place in places.iter().rev() {
        vector.insert(place, 255);
    }
    for (earlier, place) in places.into_iter().enumerate() {
        assert_eq!([vector[place + earlier], vector[place + earlier + 1]], [255, original(place)]);
    }
    places.into_iter().for_each(|place| assert_eq!(vector.remove(place), 255));

    vector.insert_slice(LIMIT - 2000, &[254; 5000]);
    assert!(vector.drain(LIMIT - 2000..LIMIT + 3000).eq([254; 5000]));
    vector.insert_slice(LIMIT - 2000, &block);
    assert!(vector.drain(LIMIT - 2000..LIMIT - 2000 + block.len()).eq(block.iter().copied()));
    let mut tail = vector.split_off(LIMIT + 7);
    assert_eq!((vector.len(), tail[0]), (LIMIT + 7, original(LIMIT + 7)));
    vector.append(&mut tail);

    assert_eq!((vector.len(), vector.iter().len()), (len, len));
    let mut copy = vec![0; block.len()];
    for start in (0..len).step_by(block.len()) {
        vector.copy_out(start, &mut copy);
        assert!(copy == block, "wrong contents after index {start}");
    }
    vector.range_mut(..LIMIT + 5).for_each(|element| *element = 0);
    vector.range_mut(LIMIT + 5..).for_each(|element| *element = 1);
    assert_eq!(vector.partition_point(|&element| element == 0), LIMIT + 5);
    println!("{len} u8 in shape {}: {} bytes", vector.shape(), vector.allocation_size());
}

#[test]
#[ignore = "needs 5 GB of memory"]
fn implicit_beyond_32_bits() {
    edits_on_both_sides_of_the_32_bit_limit::<Implicit>();
}

#[test]
#[ignore = "needs 5 GB of memory"]
fn packed_lazy_beyond_32_bits() {
    edits_on_both_sides_of_the_32_bit_limit::<PackedLazy>();
}

#[test]
#[ignore = "needs 5 GB of memory"]
fn elastic_beyond_32_bits() {
    edits_on_both_sides_of_the_32_bit_limit::<Elastic>();
}

#[test]
#[ignore = "if it fails, it may first take all the memory there is"]
fn beyond_the_largest_capacity_is_an_immediate_error() {
    fn check<S: Storage>() {
        let mut vector = TieredVec::<u8, Global, S>::default();
        for capacity in [isize::MAX as usize + 1, usize::MAX] {
            assert_eq!(vector.try_reserve_exact(capacity), Err(TryReserveError::CapacityOverflow));
            assert_eq!(vector.allocation_size(), 0);
        }
    }
    check::<Implicit>();
    check::<Elastic>();
    check::<Lazy>();
    check::<PackedLazy>();
}

#[test]
#[ignore = "reserves 400 MB"]
fn with_capacity_holds_about_what_vec_does() {
    let held = TieredVec::<u32>::with_capacity(HUNDRED_MILLION).allocation_size();
    let ratio = held as f64 / (4 * HUNDRED_MILLION) as f64;
    println!("with_capacity(10^8) of u32: {held} bytes, {ratio:.4} times Vec's");
    assert!((1.0..=1.01).contains(&ratio));
}

#[cfg(target_os = "linux")]
mod resident {
    use std::process::Command;
    use std::{env, fs};

    use super::*;

    const IS_CHILD: &str = "TIERED_VEC_MEASURE_RESIDENT";

    fn resident_bytes() -> usize {
        let status = fs::read_to_string("/proc/self/status").unwrap();
        let line = status.lines().find_map(|line| line.strip_prefix("VmRSS:")).unwrap();
        line.trim_end_matches("kB").trim().parse::<usize>().unwrap() * 1024
    }

    /// Measures in a fresh process, where no other test's freed memory can be reused.
    fn follows_the_contents<T: From<u8>, S: Storage>(test: &str) {
        if env::var_os(IS_CHILD).is_none() {
            let child = Command::new(env::current_exe().unwrap())
                .args([&format!("resident::{test}"), "--exact", "--ignored", "--nocapture"])
                .env(IS_CHILD, "1")
                .output()
                .unwrap();
            let output = String::from_utf8_lossy(&child.stdout);
            let figure = output.lines().find(|line| line.contains("times the contents"));
            println!("{}", figure.expect("the child measures"));
            return assert!(child.status.success(), "{}", String::from_utf8_lossy(&child.stderr));
        }
        let before = resident_bytes();
        let mut vector = TieredVec::<T, Global, S>::default();
        (0..HUNDRED_MILLION).for_each(|value| vector.push(T::from(value as u8)));
        let contents = std::hint::black_box(&vector).len() * size_of::<T>();
        let ratio = (resident_bytes() - before) as f64 / contents as f64;
        println!("{test}: resident memory rose by {ratio:.4} times the contents");
        assert!(ratio <= 1.1);
    }

    macro_rules! cases {
        ($($test:ident: $element:ty, $storage:ty;)+) => {$(
            #[test]
            #[ignore = "pushes 10^8 elements"]
            fn $test() {
                follows_the_contents::<$element, $storage>(stringify!($test));
            }
        )+};
    }

    cases! {
        lazy_u8: u8, Lazy;
        lazy_u32: u32, Lazy;
        packed_lazy_u8: u8, PackedLazy;
        packed_lazy_u32: u32, PackedLazy;
    }
}
