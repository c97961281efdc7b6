//! Collections in a borrowed buffer. `tests/model/buffer.rs` checks their edits.

use std::mem::MaybeUninit;

use serde::Deserialize;
use static_assertions::{assert_impl_all, assert_not_impl_any};
use tiered_vec::adapter::FromBuffer;
use tiered_vec::storage::TwoTiers;
use tiered_vec::{SortedMap, SortedSet, SortedVec, TieredVec, TryReserveError};

assert_impl_all!(TieredVec<u8, FromBuffer<'static>, TwoTiers>: Send, Sync);
assert_not_impl_any!(TieredVec<std::rc::Rc<u8>, FromBuffer<'static>, TwoTiers>: Send, Sync);
assert_not_impl_any!(FromBuffer<'static>: Clone);

#[test]
fn an_empty_buffer_is_full_unless_the_elements_have_no_size() {
    let mut vector = TieredVec::<u32, _, _>::in_buffer(&mut []);
    assert_eq!(vector.try_push(7).unwrap_err().into_inner(), 7);
    assert!(matches!(vector.try_reserve(1), Err(TryReserveError::AllocError { .. })));
    assert_eq!(vector.try_reserve(usize::MAX), Err(TryReserveError::CapacityOverflow));

    let mut units = TieredVec::<(), _, _>::in_buffer(&mut []);
    assert!(units.try_push(()).is_ok() && units.capacity() == usize::MAX);
}

#[test]
fn a_full_collection_refuses_a_whole_batch() {
    let mut buffers = [[MaybeUninit::uninit(); 4]; 2];
    let [mut set, mut other] = buffers.each_mut().map(|buffer| SortedSet::in_buffer(buffer));
    set.extend([1, 5, 9]);
    other.extend([2, 6]);
    assert!(set.try_append(&mut other).is_err());
    assert!(set.iter().eq(&[1, 5, 9]) && other.iter().eq(&[2, 6]));
    assert!(set.union(&other).eq(&[1, 2, 5, 6, 9]));

    other.pop_last();
    set.append(&mut other);
    assert!(set.iter().eq(&[1, 2, 5, 9]) && other.is_empty() && other.capacity() == 4);
    assert_eq!(set.try_extend([5, 7]).unwrap_err().into_inner(), 7);
}

#[test]
fn each_collection_is_read_in_place() {
    /// Reads what fits, and then what does not, each time into the same buffer.
    fn check<C: for<'de> Deserialize<'de> + serde::Serialize>(
        mut place: C,
        [fits, stored, too_much]: [&str; 3],
    ) {
        for _ in 0..2 {
            C::deserialize_in_place(&mut serde_json::Deserializer::from_str(fits), &mut place)
                .unwrap();
            assert_eq!(serde_json::to_string(&place).unwrap(), stored);
            let error = C::deserialize_in_place(
                &mut serde_json::Deserializer::from_str(too_much),
                &mut place,
            );
            assert!(error.unwrap_err().to_string().contains("the buffer is full"));
        }
    }
    let mut buffer = [MaybeUninit::<u8>::uninit(); 3];
    check(TieredVec::in_buffer(&mut buffer), ["[3,1,2]", "[3,1,2]", "[1,2,3,4]"]);
    check(SortedVec::in_buffer(&mut buffer), ["[3,1,1]", "[1,1,3]", "[1,2,3,4]"]);
    check(SortedSet::in_buffer(&mut buffer), ["[3,1,2,1,3]", "[1,2,3]", "[1,2,3,4]"]);
    let mut pairs = [MaybeUninit::<(u8, u8)>::uninit(); 2];
    check(
        SortedMap::in_buffer(&mut pairs),
        [r#"{"2":1,"1":2,"2":3}"#, r#"{"1":2,"2":3}"#, r#"{"1":0,"2":0,"3":0}"#],
    );
}

#[test]
fn embedded_io_fills_a_buffer_and_empties_it() {
    use embedded_io_07::{Error, ErrorKind, Read, Write};

    let mut buffer = [MaybeUninit::uninit(); 8];
    let mut queue = TieredVec::in_buffer(&mut buffer);
    let mut read = [0; 5];
    assert_eq!(
        (queue.write(b"0123456789"), queue.read(&mut read), &read),
        (Ok(8), Ok(5), b"01234")
    );
    assert_eq!(queue.write(b"abcdefg"), Ok(5));
    assert_eq!(queue.write(b"x").unwrap_err().kind(), ErrorKind::OutOfMemory);
    assert_eq!(queue, *b"567abcde");
}
