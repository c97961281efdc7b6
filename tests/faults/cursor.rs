//! A cursor outlives panics and refusals, and can be leaked.

use tiered_vec::CursorMut;
use tiered_vec::storage::Storage;

use crate::contents::{LEN, STRIDE, assert_usable, tiny_capacity, tracked, values};
use crate::support::{
    Event, Refusal, TestAllocator, Tracked, fuse, ledger, on_main_storages, rotated,
};

on_main_storages!(clone_panics, drop_panics, a_refusal_changes_nothing, it_is_leaked);

fn seen<S: Storage>(cursor: &CursorMut<Tracked, TestAllocator, S>) -> (usize, Vec<u32>) {
    (cursor.index(), (0..).map_while(|index| cursor.get(index)).map(Tracked::value).collect())
}

fn clone_panics<S: Storage>() {
    for survivors in (0..20).step_by(STRIDE) {
        let mut vector = rotated::<_, S>(LEN, Tracked::new);
        let mut cursor = vector.cursor_mut(7);
        let paste = || cursor.insert_slice_before(&tracked(50..70));
        assert_eq!(fuse::with(Event::Clone, survivors, paste), None);
        cursor.insert_before(Tracked::new(99));
        drop(cursor);
        let expected = (0..7).chain(50..50 + survivors as u32).chain([99]).chain(7..LEN as u32);
        assert_eq!(values(&vector), Vec::from_iter(expected));
        drop(vector);
        ledger::assert_all_dropped();
    }
}

fn drop_panics<S: Storage>() {
    for (survivors, forward) in (0..12).step_by(STRIDE).flat_map(|n| [(n, true), (n, false)]) {
        let mut vector = rotated::<_, S>(LEN, Tracked::new);
        let mut cursor = vector.cursor_mut(if forward { 5 } else { 17 });
        let discard = || if forward { cursor.discard_next(12) } else { cursor.discard_prev(12) };
        assert_eq!(fuse::with(Event::Drop, survivors, discard), None);
        assert_eq!(ledger::take_drops(), Vec::from_iter(5..17));
        cursor.insert_after(Tracked::new(99));
        assert_eq!(seen(&cursor), (5, (0..5).chain([99]).chain(17..LEN as u32).collect()));
        drop(cursor);
        assert_usable(&mut vector);
        drop(vector);
        ledger::assert_all_dropped();
    }
}

fn a_refusal_changes_nothing<S: Storage>() {
    for refusal in [Refusal::Fail, Refusal::Panic] {
        for survivors in 0.. {
            let mut vector = rotated::<_, S>(tiny_capacity::<S>(), Tracked::new);
            let heap = vector.allocator().clone();
            let mut cursor = vector.cursor_mut(3);
            heap.refuse_after(0, Refusal::Fail);
            let error = cursor.try_insert_before(Tracked::new(99)).unwrap_err();
            assert_eq!(error.into_inner().value(), 99);
            heap.refuse_after(0, Refusal::Fail);
            let error = cursor.try_insert_after(Tracked::new(98)).unwrap_err();
            assert_eq!(error.into_inner().value(), 98);

            // The vector has to grow while a gap is open, and elsewhere.
            cursor.discard_next(2);
            cursor.seek(20);
            let (index, mut expected) = seen(&cursor);
            heap.refuse_after(survivors, refusal);
            let fitted = fuse::catch(|| cursor.try_insert_slice_before(&tracked(100..140)).is_ok());
            heap.stop_refusing();
            if fitted == Some(true) {
                expected.splice(20..20, 100..140);
            } else {
                assert_eq!(cursor.index(), index);
            }
            assert_eq!(seen(&cursor).1, expected);
            drop(cursor);
            assert_eq!(values(&vector), expected);
            drop(vector);
            ledger::assert_all_dropped();
            if fitted == Some(true) {
                assert_ne!(survivors, 0);
                break;
            }
        }
    }
}

fn it_is_leaked<S: Storage>() {
    let mut vector = rotated::<_, S>(LEN, Tracked::new);
    let mut cursor = vector.cursor_mut(20);
    cursor.discard_prev(15);
    cursor.insert_slice_before(&tracked(50..90));
    std::mem::forget(cursor);
    assert_usable(&mut vector);
    ledger::reset();
}
