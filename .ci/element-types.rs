//! Uses the everyday methods on `[u32; 1]`, and with the feature `many` on up to `[u32; 21]`.

use std::hint::black_box;

use tiered_vec::TieredVec;

#[inline(never)]
fn use_vector<const N: usize>() {
    let mut vector = TieredVec::new();
    // The arguments are hidden, so that the optimiser keeps every path.
    for _ in 0..black_box(3) {
        vector.push(black_box([0_u32; N]));
        vector.insert(black_box(0), black_box([1; N]));
        black_box(vector.remove(black_box(0)));
        black_box(vector[black_box(0)]);
        for element in vector.iter() {
            black_box(element);
        }
    }
}

fn main() {
    macro_rules! each {
        ($($words:literal)+) => { $(use_vector::<$words>();)+ };
    }
    each!(1);
    #[cfg(feature = "many")]
    each!(2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21);
}
