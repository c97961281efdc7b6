//! The usual widths, which reads and single edits have as constants, under a narrow root.

use tiered_vec::storage::{Implicit, Lazy, Storage};

use crate::{check, counting, shaped};

/// The elements lie round the end of the root, and so in two nodes of every tier.
fn edit_round_the_end<S: Storage>(widths: &[usize]) {
    let (mut vector, mut expected) = (shaped::<S>(widths), counting(6000));
    vector.extend_from_slice(&expected[3000..]);
    expected[..3000].iter().rev().for_each(|&value| vector.push_front(value));
    for step in 1..12 {
        let (to, from) = (step * 523, 6000 - step * 499);
        vector.insert(to, 0);
        expected.insert(to, 0);
        assert_eq!(vector.remove(from), expected.remove(from));
    }
    check(&vector, &expected);
    assert!((0..6000).step_by(7).all(|index| vector[index] == expected[index]));
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn each_set_of_usual_widths() {
    for widths in [[8, 1, 1, 1024], [2, 1, 32, 1024], [2, 16, 32, 1024]] {
        edit_round_the_end::<Implicit>(&widths);
        edit_round_the_end::<Lazy>(&widths);
    }
    edit_round_the_end::<Implicit>(&[2, 32, 16, 2048]);
    edit_round_the_end::<Lazy>(&[2, 32, 32, 1024]);
}
