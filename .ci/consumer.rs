//! A user's first program, which the steps `package` and `oldest` build outside the checkout.

#![forbid(unsafe_code)]

use std::sync::Mutex;

use tiered_vec::{SortedSet, SortedVec, TieredVec, fixed, in_static};

in_static! {
    static SEEN: Mutex<fixed::SortedSet<'static, u32>> =
        |buffer: [u32; 5000]| Mutex::new(SortedSet::in_buffer(buffer));
}

fn main() {
    let mut tiered: TieredVec<u32> = (0..100_000).collect();
    let mut plain: Vec<u32> = (0..100_000).collect();
    for step in 0..1000 {
        tiered.insert(step * 97, 7);
        plain.insert(step * 97, 7);
        assert_eq!(tiered.remove(step * 53), plain.remove(step * 53));
    }
    tiered.cursor_mut(500).insert_slice_before(&[1, 2, 3]);
    plain.splice(500..500, [1, 2, 3]);
    assert_eq!(tiered, plain);

    let sorted = SortedVec::from(tiered);
    plain.sort();
    assert_eq!(sorted.rank(&50_000), plain.partition_point(|&it| it < 50_000));

    let mut seen = SEEN.lock().unwrap();
    (0..5000).for_each(|step| assert!(seen.insert(step * 97 % 5000)));
    assert!(seen.iter().copied().eq(0..5000));
    println!("agrees with Vec; back end: {}", tiered_vec::backend());
}
