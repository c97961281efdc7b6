//! A user's first program, which the `package` step builds outside the checkout.

use tiered_vec::TieredVec;

fn main() {
    let mut tiered: TieredVec<u32> = (0..100_000).collect();
    let mut plain: Vec<u32> = (0..100_000).collect();
    for step in 0..1000 {
        tiered.insert(step * 97, 7);
        plain.insert(step * 97, 7);
        assert_eq!(tiered.remove(step * 53), plain.remove(step * 53));
    }
    assert_eq!(tiered, plain);
    println!("agrees with Vec; back end: {}", tiered_vec::backend());
}
