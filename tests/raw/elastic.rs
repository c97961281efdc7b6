//! The elastic root in its narrowest shape: a child has 12 to 28 elements, and the drift is 2.

use std::collections::{HashMap, VecDeque};

use fastrand::Rng;
use tiered_vec::__internals::{check_invariants, children, entries_mut};
use tiered_vec::ShapeError::{NodeTooLarge, Overflow, TooNarrow, TooSmall};
use tiered_vec::storage::Elastic;

use crate::support::{TestAllocator, TestVec, rotated_in};
use crate::{check, counting, every, shape, shaped};

type Vector = TestVec<u32, Elastic>;

const NARROWEST: [usize; 3] = [1, 16, 2];
const STEPS: usize = if cfg!(miri) { 60 } else { 1500 };

fn scrambled(len: usize, room: usize) -> Vector {
    let mut vector = rotated_in(TestAllocator::new(), shape(&NARROWEST), len, 0, |value| value);
    vector.reserve_exact(room - len);
    vector
}

fn addresses(vector: &Vector) -> HashMap<u32, *const u32> {
    vector.iter().map(|element| (*element, &raw const *element)).collect()
}

/// How many of the elements that stay have another address after `edit`.
fn moved(vector: &mut Vector, edit: impl FnOnce(&mut Vector)) -> usize {
    let before = addresses(vector);
    edit(vector);
    addresses(vector)
        .iter()
        .filter(|(value, now)| before.get(value).is_some_and(|it| it != *now))
        .count()
}

#[test]
fn gaps_of_every_width_at_every_index() {
    let (len, mut vector) = (50, scrambled(50, 110));
    let calls = vector.allocator().calls();
    for (index, width) in every(51 * 60).map(|pair| (pair % 51, pair / 51 + 1)) {
        let (mut expected, new) = (counting(len), Vec::from_iter((1000..).take(width)));
        vector.copy_in(0, &expected);
        vector.insert_slice(index, &new);
        expected.splice(index..index, new);
        check(&vector, &expected);
        let gap = index * 7 % 51..index * 7 % 51 + width;
        assert!(vector.drain(gap.clone()).eq(expected.drain(gap)));
        check(&vector, &expected);
    }
    assert_eq!(vector.allocator().calls(), calls, "the room was reserved");
}

/// Where to insert and where to remove, in a vector of this length, at this step.
type Pattern = fn(&mut Rng, usize, usize) -> [usize; 2];

const PATTERNS: [Pattern; 7] = [
    |random, len, _| [random.usize(..=len), random.usize(..=len)],
    |_, len, _| [len / 3, len / 3],
    |_, len, _| [len / 4, len * 3 / 4],
    |_, len, _| [len - len.min(1), len.min(1)],
    |_, len, _| [len, 0],
    |_, len, _| [0, len],
    |_, len, step| [step * 13 % (len + 1), step * 11 % (len + 1)],
];

/// Full to the last reserved place, so a leaf or a node too few would show.
#[test]
fn no_order_of_edits_allocates_within_a_reservation() {
    for (pattern, room) in PATTERNS.into_iter().zip([120, 61, 96, 72, 47, 48, 108]) {
        let (mut vector, mut expected) = (shaped::<Elastic>(&NARROWEST), Vec::new());
        vector.reserve_exact(room);
        let (calls, mut random) = (vector.allocator().calls(), Rng::with_seed(1));
        for step in 0..STEPS {
            let [to, _] = pattern(&mut random, expected.len(), step);
            vector.insert(to, step as u32);
            expected.insert(to, step as u32);
            check(&vector, &expected);
            if expected.len() == room {
                let [_, from] = pattern(&mut random, room - 1, step);
                assert_eq!(vector.remove(from), expected.remove(from));
            }
        }
        while let Some(last) = expected.len().checked_sub(1) {
            let [_, from] = pattern(&mut random, last, last);
            assert_eq!(vector.remove(from), expected.remove(from));
            check(&vector, &expected);
        }
        assert_eq!(vector.allocator().calls(), calls);
    }
}

#[test]
fn an_edit_moves_few_elements_and_rarely_a_child() {
    let (mut vector, mut random) = (shaped::<Elastic>(&[1, 16, 8]), Rng::with_seed(1));
    let (len, mut all) = (if cfg!(miri) { 100 } else { 500 }, 0);
    vector.extend(0..len);
    for step in 0..STEPS as u32 {
        let index = random.usize(..vector.len());
        let count = match step / 500 == 1 {
            true => moved(&mut vector, |vector| _ = vector.remove(index)),
            false => moved(&mut vector, |vector| vector.insert(index, len + step)),
        };
        // Half a leaf, one from each of half a ring's leaves, and a child of under 48 that merges.
        assert!(count <= 4 + 8 + 48, "{count} moved at step {step}");
        all += count;
    }
    assert!(all < 5 * STEPS, "{all} moved in all");
}

#[test]
fn an_edit_moves_only_toward_the_nearer_edge_of_its_child() {
    // Pushes leave children of seven leaves.
    const CHILD: usize = 56;
    let moved_by = |edit: &dyn Fn(&mut Vector)| {
        let mut vector = shaped::<Elastic>(&[6, 16, 8]);
        vector.extend(counting(3 * CHILD));
        moved(&mut vector, edit)
    };
    // The widths between are made of single edits.
    for (within, width) in every(2 * CHILD).map(|pair| (pair / 2, [1, 6][pair % 2])) {
        let (index, nearer) = (CHILD + within, within.min(CHILD - within));
        let passed_on = |distance: usize| distance.min(7 + width * (distance / 8));
        let insert = |width| moved_by(&|vector| vector.insert_slice(index, &vec![999; width]));
        assert!(insert(width) <= passed_on(nearer), "{width} in at {within}");
        assert_eq!(insert(CHILD), nearer, "a whole child in at {within}");
        if let Some(after) = CHILD.checked_sub(within + width) {
            let count = moved_by(&|vector| _ = vector.drain(index..index + width));
            assert!(count <= passed_on(within.min(after)), "{width} out at {within}");
        }
    }
}

/// Takes elements off one end and puts them on the other.
fn travel(vector: &mut Vector, to_back: bool, steps: usize) {
    let mut expected = VecDeque::from(vector.to_vec());
    for _ in every(steps) {
        if to_back {
            let first = vector.pop_front().unwrap();
            vector.push(first);
            expected.rotate_left(1);
        } else {
            let last = vector.pop().unwrap();
            vector.push_front(last);
            expected.rotate_right(1);
        }
        check(vector, expected.make_contiguous());
    }
}

/// A short queue stays in one child, and runs out of places. A longer one runs out of numbers.
#[test]
fn a_queue_travels_through_the_root_in_both_directions() {
    for to_back in [true, false] {
        for (children, len, steps) in [(1, 5, 300), (20, 100, 750), (20, 2, 340)] {
            let mut vector = shaped::<Elastic>(&[children, 16, 2]);
            vector.extend(0..len);
            travel(&mut vector, to_back, steps);
            // The last is now near an end of the root, and goes on while it is empty at each push.
            vector.truncate(1);
            travel(&mut vector, to_back, 100);
        }
    }
}

#[test]
fn edits_among_children_that_all_came_at_the_front() {
    let (mut vector, mut expected) = (shaped::<Elastic>(&[20, 16, 2]), counting(230));
    expected.iter().rev().for_each(|&value| vector.push_front(value));
    vector.insert(3, 0);
    expected.insert(3, 0);
    check(&vector, &expected);
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn edits_among_grouped_marks() {
    edit_among_grouped_marks(2_000);
    edit_among_grouped_marks(40_000);
}

/// Tables this large have a second level of marks, with one for each 14,000 elements or so.
fn edit_among_grouped_marks(len: usize) {
    let (mut vector, mut expected) = (shaped::<Elastic>(&[20_000, 16, 8]), counting(len));
    vector.extend_from_slice(&expected);
    let mut random = Rng::with_seed(1);
    for step in 0..300 {
        let [to, from] = PATTERNS[step % PATTERNS.len()](&mut random, expected.len(), step * 97);
        vector.insert(to, 0);
        expected.insert(to, 0);
        assert_eq!(vector.remove(from), expected.remove(from));
        if step % 60 == 3 {
            check(&vector, &expected);
        }
    }
    check(&vector, &expected);
}

/// An insertion attaches a leaf at one end, for one of credit. A push at the other end then claims
/// the rest of it, so that end moves far faster than the drift.
#[test]
fn an_end_that_grows_through_the_other_keeps_its_buckets() {
    for grows_back in [true, false] {
        let mut vector = shaped::<Elastic>(&[20, 16, 32]);
        vector.reserve_exact(2000);
        vector.extend(0..256);
        let push =
            |vector: &mut Vector, back| if back { vector.push(0) } else { vector.push_front(0) };
        for _ in 0..8 {
            vector.insert(if grows_back { vector.len() - 1 } else { 1 }, 0);
            push(&mut vector, !grows_back);
            (1..32).for_each(|_| push(&mut vector, grows_back));
            check_invariants(&vector);
        }
    }
}

#[test]
fn the_narrowest_ring_does_not_split_and_merge_in_turn() {
    let mut vector = shaped::<Elastic>(&[20, 16, 16]);
    let mut values = 0..;
    vector.extend(values.by_ref().take(4 * 112));
    // The second child then has `most` elements, and starts at a leaf's last slot.
    values.by_ref().take(111).for_each(|value| vector.insert(vector.len() - 2 * 112 - 1, value));
    vector.insert(113, values.next().unwrap());
    let mut all = 0;
    for inserts in [true, false, false, false, true, true].repeat(20) {
        all += match inserts {
            true => moved(&mut vector, |vector| vector.insert(113, values.next().unwrap())),
            false => moved(&mut vector, |vector| _ = vector.remove(113)),
        };
    }
    assert!(all < 300, "{all} moved");
}

#[test]
fn pushes_pops_and_new_tables_move_no_element() {
    let mut vector = scrambled(40, 40);
    vector.shrink_to_fit();
    let mut values = 1000..;
    for round in 0..if cfg!(miri) { 2 } else { 8 } {
        let count = moved(&mut vector, |vector| {
            for value in values.by_ref().take(100) {
                if round % 2 == 0 { vector.push(value) } else { vector.push_front(value) }
            }
            vector.drain(..15);
            vector.truncate(vector.len() - 15);
            vector.shrink_to_fit();
        });
        assert_eq!(count, 0);
        check(&vector, &vector.to_vec());
    }
}

#[test]
fn a_cursor_carries_its_gap_among_children() {
    let (mut vector, mut expected) = (shaped::<Elastic>(&NARROWEST), counting(3000));
    vector.extend_from_slice(&expected);
    let count = moved(&mut vector, |vector| {
        let mut cursor = vector.cursor_mut(0);
        for index in [5, 2900, 40, 45, 30, 2000, 1990, 0, 3000] {
            cursor.seek(index);
            (5000..5003).for_each(|value| cursor.insert_before(value));
            expected.splice(index..index, 5000..5003);
        }
    });
    assert!(count < 300, "{count} moved");
    check(&vector, &expected);
}

/// At an end, the gap may be all of a child.
#[test]
fn a_cursor_takes_its_gap_any_distance() {
    for (len, to) in every(14 * 19).map(|pair| (96 + pair % 14, pair / 14 * 5)) {
        for from in [0, 50, len - 6] {
            let (mut vector, mut expected) = (shaped::<Elastic>(&NARROWEST), counting(len));
            vector.extend_from_slice(&expected);
            let mut cursor = vector.cursor_mut(from);
            cursor.discard_next(6);
            expected.drain(from..from + 6);
            cursor.seek(to);
            cursor.insert_before(0);
            expected.insert(to, 0);
            drop(cursor);
            check(&vector, &expected);
        }
    }
}

#[test]
fn rotations_copies_and_searches_cross_children() {
    let (mut vector, expected) = (scrambled(70, 70), counting(70));
    for count in every(71) {
        vector.rotate_left(count);
        vector.rotate_right(count);
        vector.copy_within(..70 - count, count);
        assert!(vector.range(count..).eq(&expected[..70 - count]));
        vector.copy_in(0, &expected);
        check(&vector, &expected);
        assert_eq!(vector.partition_point(|&value| value < count as u32), count);
    }
}

#[test]
#[cfg_attr(
    tiered_vec_profile = "micro",
    ignore = "its figures are those of a processor with a cache"
)]
fn the_crate_picks_a_ring_and_then_the_usual_leaves() {
    for (room, widths) in [(6144, [6144, 1, 1]), (6145, [1, 64, 1024]), (24_577, [2, 64, 1024])] {
        let mut vector = Vector::default();
        vector.reserve_exact(room);
        assert_eq!(vector.shape(), shape(&widths));
    }
}

#[test]
fn room_costs_two_leaves_for_each_least_child() {
    let leaf_count = |vector: &Vector| vector.allocator().live_blocks() - 1;
    for (room, leaves) in [(1, 5), (2, 5), (3, 6), (8, 8), (9, 11), (12, 12), (20, 16), (21, 19)] {
        let mut vector = shaped::<Elastic>(&[9, 16, 2]);
        vector.reserve_exact(room);
        assert_eq!((leaf_count(&vector), vector.capacity()), (leaves, room.next_multiple_of(2)));
    }
}

#[test]
fn a_length_that_hovers_allocates_once() {
    for len in every(40).map(|len| len + 1) {
        let mut vector = shaped::<Elastic>(&[9, 16, 2]);
        (0..=len as u32).for_each(|value| vector.push(value));
        let calls = vector.allocator().calls();
        for _ in 0..3 {
            vector.remove(len / 2);
            vector.insert(len / 2, 0);
        }
        assert_eq!(vector.allocator().calls(), calls);
        vector.truncate(1);
        assert!(vector.capacity() <= 4, "memory follows the length");
    }
}

#[test]
#[cfg_attr(
    tiered_vec_profile = "micro",
    ignore = "its figures are those of a processor with a cache"
)]
fn shapes_are_checked_and_the_first_width_is_only_a_start() {
    let mut vector = scrambled(100, 100);
    let mut error = |widths: &[usize]| vector.try_reshape(shape(widths)).unwrap_err();
    assert_eq!(error(&[4, 8, 4]), TooNarrow { tier: 1, least: 16 });
    assert_eq!(error(&[4, 1, 4]), TooNarrow { tier: 1, least: 16 });
    assert_eq!(error(&[4, 16, 1]), TooNarrow { tier: 2, least: 2 });
    assert_eq!(error(&[4, 8, 4]).to_string(), "the width of tier 1 should be at least 16");
    assert_eq!(error(&[1, 1 << 15, 1 << 16]), NodeTooLarge { tier: 1, limit: 1 << 30 });
    assert_eq!(error(&[usize::MAX / 32, 16, 2]), Overflow);
    assert_eq!(error(&[usize::MAX / 64 - 3, 16, 2]), Overflow);
    #[cfg(target_pointer_width = "64")]
    assert_eq!(error(&[1 << 31, 16, 2]), Overflow);
    assert_eq!(error(&[99, 1, 1]), TooSmall { capacity: 99, len: 100 });

    for (asked, given) in
        [([1, 16, 2], [9, 16, 2]), ([30, 32, 4], [30, 32, 4]), ([100, 1, 1], [100, 1, 1])]
    {
        vector.reshape(shape(&asked));
        vector.reshape(vector.shape());
        assert_eq!(vector.shape(), shape(&given));
        check(&vector, &counting(100));
    }
    vector.extend(0..7000);
    assert_eq!(vector.shape().widths()[1], 64, "a plain ring is not for ever");

    let mut units = TestVec::<(), Elastic>::from_iter([(); 9]);
    assert_eq!(units.try_reshape(units.shape()), Ok(()));
    #[cfg(target_pointer_width = "64")]
    assert_eq!(units.try_reshape(shape(&[1, 1 << 14, 1 << 16])), Ok(()));
}

/// Each split shifts the list of children, so splitting all full ones would take quadratic time.
#[test]
fn an_insertion_splits_only_its_own_child() {
    let mut vector = shaped::<Elastic>(&[100, 16, 2]);
    vector.extend(0..20 * 14);
    // Pushes leave 14 in each child, and one with 28 is full.
    for child in (0..20).rev() {
        vector.insert_slice(14 * child + 7, &[0; 7]);
        vector.insert_slice(14 * child + 7, &[0; 7]);
    }
    assert_eq!(children(&vector), 20);
    vector.insert(100, 0);
    assert_eq!(children(&vector), 21);
    check_invariants(&vector);
}

/// A search leaves a guess at the next edit's child, which other edits may have made wrong.
#[test]
fn an_edit_checks_the_child_that_a_search_found() {
    for found in every(60) {
        for (shift, index) in
            [(0, found), (0, found + 1), (13, found), (29, found + 1), (40, found)]
        {
            let mut map =
                tiered_vec::SortedMap::<u32, (), _>::with_storage_in(TestAllocator::new());
            entries_mut(&mut map).reshape(shape(&NARROWEST));
            map.extend((0..110).map(|key| (key, ())));
            assert_eq!(map.insert(found as u32, ()), Some(()));

            let vector = entries_mut(&mut map);
            let mut expected = vector.to_vec();
            vector.drain(..shift);
            expected.drain(..shift);
            assert_eq!(vector.remove(index), expected.remove(index));
            vector.insert(index, (999, ()));
            expected.insert(index, (999, ()));
            check_invariants(vector);
            assert_eq!(*vector, expected);
        }
    }
}
