//! What a cursor moves and allocates.

use tiered_vec::storage::{Implicit, Lazy, Storage};

use crate::support::TestVec;
use crate::{addresses, scrambled};

const LEN: usize = if cfg!(miri) { 1500 } else { 20_000 };

#[test]
fn moving_and_reading_move_nothing() {
    let mut vector = scrambled::<Implicit>(LEN);
    let mut cursor = vector.cursor_mut(LEN / 3);
    cursor.discard_next(10);
    let before = addresses((0..).map_while(|index| cursor.get(index)));
    cursor.seek(0);
    while cursor.next().is_some() {}
    while cursor.prev().is_some() {}
    cursor.seek(LEN / 2);
    cursor.discard_prev(0);
    cursor.insert_slice_before(&[]);
    assert!(addresses((0..).map_while(|index| cursor.get(index))) == before);
}

#[test]
fn typing_rarely_moves_the_neighbours() {
    let mut vector = scrambled::<Implicit>(LEN);
    vector.reserve(1000);
    let (mut cursor, mut moves) = (vector.cursor_mut(LEN / 3), 0);
    for typed in 0..1000 {
        let neighbours = |cursor: &tiered_vec::CursorMut<u32, _>, typed| {
            addresses([LEN / 3 - 1, LEN / 3 + typed].map(|index| cursor.get(index).unwrap()))
        };
        let before = neighbours(&cursor, typed);
        cursor.insert_before(7);
        moves += usize::from(neighbours(&cursor, typed + 1) != before);
    }
    assert!((1..=8).contains(&moves), "{moves}");
}

#[test]
fn it_allocates_when_single_insertions_would() {
    fn check<S: Storage>() {
        let (mut plain, mut edited) = (TestVec::<u32, S>::default(), TestVec::<u32, S>::default());
        let heap = edited.allocator().clone();
        let (mut cursor, mut random) = (edited.cursor_mut(0), fastrand::Rng::with_seed(1));
        for value in 0..LEN as u32 {
            if random.u8(..) < 3 {
                cursor.seek(random.usize(..=cursor.len()));
            }
            plain.insert(cursor.index(), value);
            cursor.insert_before(value);
            assert_eq!(heap.calls(), plain.allocator().calls(), "at length {value}");
        }
        drop(cursor);
        assert!(edited == plain && edited.capacity() == plain.capacity());
    }
    check::<Implicit>();
    check::<Lazy>();
}

#[test]
#[cfg_attr(miri, ignore = "too large")]
fn memory_is_given_back_on_drop() {
    let mut vector = scrambled::<Lazy>(100_000);
    let heap = vector.allocator().clone();
    let (calls, bytes) = (heap.calls(), heap.live_bytes());
    let mut cursor = vector.cursor_mut(10);
    cursor.discard_next(80_000);
    cursor.seek(15_000);
    cursor.remove_prev();
    assert_eq!(heap.calls(), calls);
    drop(cursor);
    assert!(heap.live_bytes() < bytes / 3);
}

#[test]
fn an_open_gap_counts_as_room() {
    let mut vector = TestVec::<u32, Implicit>::default();
    vector.reserve_exact(100);
    let heap = vector.allocator().clone();
    let (calls, mut cursor) = (heap.calls(), vector.cursor_mut(0));
    // The second insertion opens a gap for more.
    (0..2).for_each(|value| cursor.insert_before(value));
    cursor.insert_slice_before(&[7; 98]);
    assert_eq!((cursor.len(), heap.calls()), (100, calls));
}
