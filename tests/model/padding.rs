//! Padding and a pointer through each kind of move that the elastic root has, for MemorySanitizer
//! and Miri to watch. The rest is shared with the paper's root, whose model has such a subject.

use tiered_vec::__internals::check_invariants;
use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::Elastic;
use tiered_vec::{Shape, TieredVec};

#[test]
fn padded_elements_stay_whole_among_elastic_children() {
    let element = |number: usize| (Box::new(number), number as u8);
    // The second widths are the usual ones, which have code of their own.
    for (widths, len) in [([1, 16, 4], 200), ([1, 64, 256], 700)] {
        let mut ours = TieredVec::<_, Global, Elastic>::from_iter((0..len).map(element));
        ours.reshape(Shape::new(&widths).unwrap());
        let mut model = Vec::from_iter((0..len).map(element));
        let mut random = fastrand::Rng::with_seed(1);
        for step in 0..if cfg!(miri) { 6 } else { 300 } {
            let [to, from, at] = [(); 3].map(|()| random.usize(..=len));
            let new = (step..step + [1, 3, 40][step % 3]).map(element);
            let removed = from..from + new.len();
            ours.splice(to..to, new.clone());
            model.splice(to..to, new);
            assert!(ours.drain(removed.clone()).eq(model.drain(removed)));
            let mut tail = ours.split_off(at);
            ours.append(&mut tail);
            check_invariants(&ours);
            assert_eq!(ours, model);
        }
    }
}
