//! Walking a range from both ends, with skips that cross runs.

use tiered_vec::storage::Implicit;

use crate::support::rotated;
use crate::{counting, every};

#[test]
fn skips_from_both_ends_agree_with_a_slice() {
    let (vector, plain) = (rotated::<_, Implicit>(21, |value| value), counting(21));
    for first in every(23) {
        for second in every(23) {
            let (mut ours, mut theirs) = (vector.iter(), plain.iter());
            for (from_front, from_back) in [(0, 0), (first, second), (1, 2), (0, 0)] {
                assert_eq!(ours.nth(from_front), theirs.nth(from_front));
                assert_eq!(ours.nth_back(from_back), theirs.nth_back(from_back));
                assert_eq!(ours.len(), theirs.len());
                assert!(ours.clone().eq(theirs.clone()));
                assert!(ours.clone().rev().eq(theirs.clone().rev()));
            }
        }
    }
}

#[test]
fn retain_crosses_runs() {
    for divisor in 1..6 {
        let (mut vector, mut plain) = (rotated::<_, Implicit>(27, |value| value), counting(27));
        vector.retain(|value| value % divisor != 0);
        plain.retain(|value| value % divisor != 0);
        crate::check(&vector, &plain);
    }
}

#[test]
fn zero_sized_elements_are_one_run() {
    let mut vector = tiered_vec::tiered_vec![(); 9];
    vector.insert(4, ());
    assert!(vector.slices(2..).map(<[()]>::len).eq([8]));
    assert!(vector.slices(2..).rev().map(<[()]>::len).eq([8]));
}

#[test]
fn copies_cross_the_runs_of_both_sides() {
    for at in every(22) {
        let mut vector = rotated::<_, Implicit>(21, |value| value);
        let mut copy = vec![0; 21 - at];
        vector.copy_out(at, &mut copy);
        assert_eq!(copy, counting(21)[at..]);

        let mut tail = vector.split_off(at);
        assert_eq!(tail, copy);
        vector.append(&mut tail);
        drop(tail);
        crate::check(&vector, &counting(21));
    }
}
