//! `split_off` and `append` under the elastic root, which hand leaves over.

use std::collections::HashSet;

use tiered_vec::__internals::check_invariants;
use tiered_vec::TieredVec;
use tiered_vec::storage::Elastic;

use crate::support::{Refusal, TestAllocator, TestVec, ThreadHeap, fuse, rotated_in};
use crate::{counting, every, shape};

type Vector = TieredVec<u32, ThreadHeap, Elastic>;

const LEN: usize = 120;
/// A child has up to 28 elements, and mending a seam moves fewer than two least children's.
const MOST_MOVED: usize = 24;

/// With no reservation.
fn scrambled(widths: &[usize], len: usize, first: u32) -> Vector {
    let mut vector = rotated_in(ThreadHeap::default(), shape(widths), len, 1, |it| first + it);
    vector.shrink_to_fit();
    vector
}

fn addresses<'a>(elements: impl IntoIterator<Item = &'a u32>) -> HashSet<(u32, *const u32)> {
    elements.into_iter().map(|element| (*element, &raw const *element)).collect()
}

#[track_caller]
fn check(front: &Vector, back: &Vector, len: usize) {
    check_invariants(front);
    check_invariants(back);
    assert!(front.iter().chain(back).eq(&counting(len)));
    let bytes = front.allocation_size() + back.allocation_size();
    assert_eq!(bytes, ThreadHeap::accounts().live_bytes());
}

#[test]
fn a_split_at_every_index_and_the_join_move_few_elements() {
    let mut vector = scrambled(&[1, 16, 2], LEN, 0);
    for at in every(LEN + 1) {
        let before = addresses(&vector);
        let mut tail = vector.split_off(at);
        assert_eq!(vector.len(), at);
        check(&vector, &tail, LEN);
        let between = addresses(vector.iter().chain(&tail));
        // A side of under 14 is copied.
        let moved = before.difference(&between).count();
        let shorter = at.min(LEN - at);
        assert!(if shorter < 14 { moved == shorter } else { moved <= 1 }, "split at {at}");
        assert!(vector.capacity() <= at + 4 && tail.capacity() <= tail.len() + 4);

        vector.append(&mut tail);
        assert_eq!(tail.len(), 0);
        check(&vector, &tail, LEN);
        assert!(between.difference(&addresses(&vector)).count() < MOST_MOVED, "join at {at}");
    }
}

/// The part of it that is copied back may then be two runs.
#[test]
fn a_split_inside_a_turned_leaf() {
    let mut vector = scrambled(&[1, 16, 8], 200, 0);
    for at in every(200) {
        let value = vector.remove(at / 2);
        vector.insert(at / 2, value);
        let mut tail = vector.split_off(at);
        check(&vector, &tail, 200);
        vector.append(&mut tail);
    }
}

#[test]
fn any_two_lengths_join() {
    for (front, back) in every(45 * 46).map(|pair| (pair % 45, pair / 45)) {
        let mut vector = scrambled(&[1, 16, 2], front, 0);
        let mut other = scrambled(&[1, 16, 2], back, front as u32);
        vector.append(&mut other);
        check(&vector, &other, front + back);
    }
}

#[test]
fn reservations_outlast_a_split_and_a_join() {
    for reserved in every(LEN + 20) {
        let mut vector = Vector::default();
        vector.reshape(shape(&[1, 16, 2]));
        vector.reserve_exact(reserved);
        vector.extend(counting(LEN));
        let mut tail = vector.split_off(30);
        check(&vector, &tail, LEN);
        assert!(vector.capacity() >= reserved);
        vector.clear();
        assert!(vector.capacity() >= reserved, "the reservation went with the tail");
        vector.extend(counting(30));

        let (mut whole, moved) = (scrambled(&[1, 16, 2], 0, 0), addresses(&tail));
        whole.reserve_exact(LEN);
        ThreadHeap::accounts().refuse_after(0, Refusal::Panic);
        whole.append(&mut vector);
        whole.append(&mut tail);
        ThreadHeap::accounts().stop_refusing();
        assert!(vector.capacity() >= reserved && whole.capacity() >= LEN);
        assert!(moved.difference(&addresses(&whole)).count() < MOST_MOVED);
        drop(tail);
        check(&whole, &vector, LEN);
    }
}

#[test]
fn other_widths_and_other_heaps_are_copied() {
    for widths in [[1, 32, 2], [1, 16, 4]] {
        let (mut vector, mut other) = (scrambled(&[1, 16, 2], 50, 0), scrambled(&widths, 70, 50));
        vector.append(&mut other);
        check(&vector, &other, LEN);
    }
    // Each allocator checks that the blocks which it frees are its own.
    let in_own_heap = |first: u32| -> TestVec<u32, Elastic> {
        let mut vector =
            rotated_in(TestAllocator::new(), shape(&[1, 16, 2]), 60, 0, |it| first + it);
        vector.shrink_to_fit();
        vector
    };
    let mut vector = in_own_heap(0);
    vector.append(&mut in_own_heap(60));
    crate::check(&vector, &counting(LEN));
}

#[test]
fn a_refusal_leaves_both_as_they_were() {
    let (accounts, state) =
        (ThreadHeap::accounts(), |it: &Vector| (it.len(), it.capacity(), it.shape()));
    for refusal in [Refusal::Fail, Refusal::Panic] {
        let (mut vector, mut tail) = (scrambled(&[1, 16, 2], LEN, 0), Vector::default());
        for (splits, at) in [(true, 41), (false, 0), (true, 80), (false, 0)] {
            let (before, refusals) = ([state(&vector), state(&tail)], accounts.refusals());
            for survivors in 0.. {
                accounts.refuse_after(survivors, refusal);
                let result = fuse::catch(|| match splits {
                    true => vector.try_split_off(at).map(|split| tail = split),
                    false => vector.try_append(&mut tail),
                });
                accounts.stop_refusing();
                check(&vector, &tail, LEN);
                if accounts.refusals() == refusals + survivors {
                    assert!(result == Some(Ok(())) && survivors > 1);
                    break;
                }
                assert_eq!([state(&vector), state(&tail)], before);
            }
            vector.shrink_to_fit();
        }
    }
}

#[test]
fn a_swap_leaves_each_vector_its_growth_its_widths_and_its_reservation() {
    let growth = tiered_vec::Growth::factor(5, 4).unwrap();
    for widths in [[1, 16, 2], [1, 32, 2]] {
        for reserved in [[0, 0], [10, 0], [0, 10], [10, 5], [5, 10], [LEN - 4, 0], [0, LEN]] {
            let mut pair = [&widths, &[1, 16, 2]].map(|widths| scrambled(widths, 0, 0));
            pair.iter_mut().zip(reserved).for_each(|(vector, room)| vector.reserve_exact(room));
            let [mut short, mut long] = pair;
            short.set_growth(growth);
            short.extend(0..5);
            long.extend(5..LEN as u32);
            short.append(&mut long);
            check(&short, &long, LEN);
            assert_eq!((short.growth(), long.growth()), (growth, Default::default()));
            assert_eq!(short.shape().widths()[1..], widths[1..]);
            short.clear();
            assert!(short.capacity() >= reserved[0] && long.capacity() >= reserved[1]);
        }
    }
}
