//! A call that needs no more memory, or that can report the lack of it, does not abort without.

use std::io::{ErrorKind, IoSlice, Write};
use std::mem::MaybeUninit;
use std::panic::{AssertUnwindSafe, catch_unwind};

use serde::Deserialize;
use serde::de::value::{Error, MapDeserializer, SeqDeserializer};
use tiered_vec::adapter::FromBuffer;
use tiered_vec::storage::{Storage, TwoTiers};
use tiered_vec::{Growth, Shape, SortedMap, SortedSet, SortedVec, TieredVec};

use crate::support::{Refusal, TestAllocator, TestVec, ThreadHeap, on_main_storages};

on_main_storages!(
    keys_that_are_there_need_no_room,
    append_is_refused_only_if_the_result_does_not_fit,
    reading_in_place_keeps_the_heap,
    a_writer_takes_what_fits,
    shrinking_gives_up_on_a_full_heap,
);

/// A row, and more than a row of any storage holds.
const LENS: [u32; 2] = if cfg!(miri) { [4, 16] } else { [16, 3000] };

/// Fills all the room that `len` entries reserve, with even keys.
fn full_map<S: Storage>(len: u32) -> SortedMap<u32, u32, ThreadHeap, S> {
    let mut map = SortedMap::default();
    map.reserve_exact(len as usize);
    map.extend((0..map.capacity() as u32).map(|number| (2 * number, 0)));
    map
}

fn keys_that_are_there_need_no_room<S: Storage>() {
    let heap = ThreadHeap::accounts();
    for (len, step) in LENS.into_iter().flat_map(|len| [(len, 1), (len, 2), (len, 100)]) {
        let mut map = full_map::<S>(len);
        let (capacity, own) = (map.capacity(), Vec::from_iter(map.keys().copied().step_by(step)));
        let mut other = own.iter().map(|&key| (key, 2)).collect();
        heap.refuse_after(0, Refusal::Panic);
        map.extend(own.iter().map(|&key| (key, 1)));
        assert_eq!(map.values().sum::<u32>() as usize, own.len());
        map.append(&mut other);
        heap.stop_refusing();
        assert_eq!(map.values().sum::<u32>() as usize, 2 * own.len());
        assert_eq!((map.len(), map.capacity(), other.len()), (capacity, capacity, 0));
    }
}

fn append_is_refused_only_if_the_result_does_not_fit<S: Storage>() {
    let heap = ThreadHeap::accounts();
    for (len, new_keys) in LENS.into_iter().flat_map(|len| [(len, 3), (len, 4)]) {
        let mut map = full_map::<S>(len);
        map.drain_index(..3);
        let mut other = map.clone();
        other.extend((0..new_keys).map(|number| (len + 1 - 2 * number, 0)));
        let (before, other_before) = (map.clone(), other.clone());
        // The other's reservation is the greater, which keeps the two from swapping their memory.
        other.reserve(map.capacity());
        heap.refuse_all(true);
        let result = map.try_append(&mut other);
        heap.refuse_all(false);
        match new_keys {
            3 => assert!(result.is_ok() && map == other_before && other.is_empty()),
            _ => assert!(result.is_err() && map == before && other == other_before),
        }
    }
}

#[test]
fn sets_in_buffers_share_their_equal_elements() {
    let mut buffers = [[MaybeUninit::uninit(); 4]; 2];
    let [mut set, mut other] = buffers.each_mut().map(|buffer| SortedSet::in_buffer(buffer));
    set.extend([1, 2, 3]);
    other.extend([2, 3]);
    set.append(&mut other);
    assert!(set.iter().eq(&[1, 2, 3]) && other.is_empty());
}

fn reading_in_place_keeps_the_heap<S: Storage>() {
    macro_rules! check {
        ($type:ty, $input:expr) => {
            for len in LENS {
                let (pool, growth) = (TestAllocator::new(), Growth::factor(5, 4).unwrap());
                let mut place = <$type>::with_storage_in(pool.clone());
                place.set_growth(growth);
                place.reserve_exact(len as usize);
                let before = (place.capacity(), pool.calls(), pool.live_bytes());
                Deserialize::deserialize_in_place($input((0..len).rev()), &mut place).unwrap();
                assert_eq!((place.len(), place.growth()), (len as usize, growth));
                place.clear();
                assert_eq!((place.capacity(), pool.calls(), pool.live_bytes()), before);
            }
        };
    }
    let entries = |keys: std::iter::Rev<_>| {
        MapDeserializer::<_, Error>::new(Iterator::map(keys, |key: u32| (key, key)))
    };
    check!(SortedVec<u32, _, S>, SeqDeserializer::<_, Error>::new);
    check!(SortedSet<u32, _, S>, SeqDeserializer::<_, Error>::new);
    check!(SortedMap<u32, u32, _, S>, entries);
}

fn a_writer_takes_what_fits<S: Storage>() {
    let mut queue = TestVec::<u8, S>::default();
    queue.reserve_exact(4);
    queue.allocator().refuse_all(true);
    assert_eq!(
        queue.write_vectored(&[b"ab".as_slice(), b"cde", b"f"].map(IoSlice::new)).unwrap(),
        4
    );
    let errors = [
        queue.write(b"x").unwrap_err(),
        queue.write_all(b"x").unwrap_err(),
        queue.write_vectored(&[IoSlice::new(b"x")]).unwrap_err(),
        write!(queue, "{}", 1).unwrap_err(),
    ];
    assert_eq!(errors.map(|error| error.kind()), [ErrorKind::OutOfMemory; 4]);
    assert!(queue.write(b"").unwrap() == 0 && queue == b"abcd");
}

#[test]
fn a_buffer_writes_as_a_slice_does() {
    fn results(mut writer: impl Write) -> [Result<usize, ErrorKind>; 3] {
        [writer.write(b"abcde"), writer.write(b"x"), writer.write_all(b"x").map(|()| 1)]
            .map(|result| result.map_err(|error| error.kind()))
    }
    let (mut buffer, mut slice) = ([MaybeUninit::uninit(); 4], [0; 4]);
    let mut queue = TieredVec::in_buffer(&mut buffer);
    assert_eq!(results(&mut queue), results(&mut slice[..]));
    assert_eq!(queue, slice);
}

fn shrinking_gives_up_on_a_full_heap<S: Storage>() {
    let mut vector = TestVec::<u32, S>::from_iter(0..10 * LENS[1]);
    vector.truncate(3);
    vector.allocator().refuse_all(true);
    vector.shrink_to_fit();
    vector.shrink_to_fit();
    assert_eq!(vector, [0, 1, 2]);
}

#[test]
fn a_full_buffer_says_so_and_only_panics() {
    type Full<'a> = TieredVec<u8, FromBuffer<'a>, TwoTiers>;
    let calls: [fn(&mut Full<'_>); 8] = [
        |full| full.push(0),
        |full| full.insert(1, 0),
        |full| full.extend([0]),
        |full| full.reserve(1),
        |full| _ = full.splice(1..1, [0]),
        |full| full.cursor_mut(1).insert_before(0),
        |full| full.reshape(Shape::new(&[2, 4]).unwrap()),
        |_| _ = TieredVec::<u8, _>::zeroed_in(1, FromBuffer::default()),
    ];
    let mut buffer = [MaybeUninit::uninit(); 2];
    let mut full = TieredVec::in_buffer(&mut buffer);
    full.extend([1, 2]);
    for call in calls {
        let panic = catch_unwind(AssertUnwindSafe(|| call(&mut full))).unwrap_err();
        assert_eq!(panic.downcast_ref(), Some(&"the buffer is full"));
        assert_eq!(full, [1, 2]);
    }
    let error = full.try_push(0).unwrap_err();
    assert_eq!(error.to_string(), "the buffer is full");
    assert!(format!("{error:?}").contains("the buffer is full"));
}
