//! The traits of arbitrary, bytes, defmt and embedded-io, through those crates' own helpers.

use std::collections::{BTreeMap, BTreeSet};
use std::io::IoSlice;

use arbitrary::{Arbitrary, Unstructured};
use tiered_vec::storage::{Elastic, Implicit};
use tiered_vec::{Growth, Shape, SortedMap, SortedSet, SortedVec, TieredVec, TryReserveError};

use crate::support::{Refusal, TestAllocator, TestVec, rotated};

/// What a type makes of the bytes, in both ways, and how many it leaves in the first.
fn drawn<'a, C: Arbitrary<'a> + IntoIterator>(bytes: &'a [u8]) -> ([Vec<C::Item>; 2], usize) {
    let mut input = Unstructured::new(bytes);
    let both = [C::arbitrary(&mut input), C::arbitrary_take_rest(Unstructured::new(bytes))];
    (both.map(|it| it.unwrap().into_iter().collect()), input.len())
}

#[test]
fn the_same_bytes_give_the_same_elements() {
    let mut random = fastrand::Rng::with_seed(1);
    for len in 0..crate::scaled(200, 10) {
        // An even byte may end the collection, and few values make equal keys.
        let bytes =
            Vec::from_iter((0..len).map(|_| random.u8(..8) | u8::from(random.u8(..40) != 0)));
        let mut expected = drawn::<Vec<u16>>(&bytes);
        assert_eq!(drawn::<TieredVec<u16>>(&bytes), expected);
        expected.0.iter_mut().for_each(|elements| elements.sort());
        assert_eq!(drawn::<SortedVec<u16>>(&bytes), expected);
        assert_eq!(drawn::<SortedMap<u8, u16>>(&bytes), drawn::<BTreeMap<u8, u16>>(&bytes));
        assert_eq!(drawn::<SortedSet<u8>>(&bytes), drawn::<BTreeSet<u8>>(&bytes));
    }
    assert_eq!(TieredVec::<u16>::size_hint(0), Vec::<u16>::size_hint(0));
}

#[test]
fn a_buf_has_a_chunk_for_each_run() {
    use bytes::Buf;

    let mut queue = rotated::<_, Elastic>(30, |value| value as u8);
    let mut chunks = [IoSlice::new(&[]); 40];
    let count = queue.chunks_vectored(&mut chunks);
    assert!(count > 2 && chunks[..count].iter().map(|chunk| &**chunk).eq(queue.slices(..)));
    assert_eq!((queue.chunks_vectored(&mut chunks[..2]), queue.chunk()), (2, &*chunks[0]));

    assert_eq!((queue.get_u8(), queue.get_u64()), (0, 0x0102_0304_0506_0708));
    queue.advance(3);
    assert_eq!(queue.copy_to_bytes(queue.remaining()), Vec::from_iter(12..30));
    assert!(queue.is_empty() && queue.chunk().is_empty());
}

#[test]
#[should_panic = "out of range"]
fn a_buf_cannot_advance_beyond_its_end() {
    bytes::Buf::advance(&mut TieredVec::from([1_u8]), 2);
}

#[test]
fn embedded_io_reads_what_was_written() {
    use embedded_io_07::{BufRead, Read, ReadExactError, ReadReady, Write, WriteReady};

    let mut queue = rotated::<_, Implicit>(20, |value| value as u8);
    write!(queue, "{}", 42).unwrap();
    assert_eq!((queue.write(&[]), queue.flush(), queue.write_ready()), (Ok(0), Ok(()), Ok(true)));
    assert_eq!(queue.fill_buf().unwrap()[0], 0);
    queue.consume(3);
    let mut read = [0; 16];
    assert_eq!((queue.read_exact(&mut read), read[0], read[15]), (Ok(()), 3, 18));
    assert_eq!((queue.read(&mut read), &read[..3]), (Ok(3), &[19, b'4', b'2'][..]));
    assert_eq!((queue.read_ready(), queue.read(&mut read)), (Ok(true), Ok(0)));
    assert_eq!(queue.read_exact(&mut read), Err(ReadExactError::UnexpectedEof));
}

#[test]
fn embedded_io_writes_nothing_to_a_full_heap() {
    use embedded_io_07::{Error, ErrorKind, Write};

    let mut queue = TestVec::<u8, Implicit>::from_iter([1, 2]);
    queue.allocator().refuse_after(0, Refusal::Fail);
    let error = queue.write_all(&[7; 100]).unwrap_err();
    assert!(matches!(error, TryReserveError::AllocError { .. }));
    assert_eq!((error.kind(), queue.to_vec()), (ErrorKind::OutOfMemory, vec![1, 2]));
}

#[test]
fn embedded_io_writes_what_fits() {
    use embedded_io_07::{Error, ErrorKind, Write};

    let mut queue =
        TestVec::<u8, Implicit>::with_storage_in(TestAllocator::new().holding_at_most(128));
    queue.reserve_exact(128);
    assert!(queue.write_all(&[7; 300]).is_err() && queue.is_empty());
    assert_eq!((queue.write(&[7; 300]), queue.write(&[])), (Ok(128), Ok(0)));
    assert_eq!(queue.write(&[7]).unwrap_err().kind(), ErrorKind::OutOfMemory);
    assert_eq!(queue, [7; 128]);

    // A heap that has room, though not for all, is used too.
    let mut queue =
        TestVec::<u8, Implicit>::with_storage_in(TestAllocator::new().holding_at_most(128));
    assert_eq!(queue.write(&[7; 300]), Ok(queue.capacity()));
}

/// Without a linker script, defmt numbers each write's text as it goes. So two values log the same
/// bytes if they make the same writes with the same arguments.
fn logged(value: &(impl defmt::Format + Sync)) -> Vec<u8> {
    let log = || {
        defmt::println!("{}", value);
        defmt::export::fetch_bytes()
    };
    // Each thread counts from zero.
    std::thread::scope(|scope| scope.spawn(log).join().unwrap())
}

/// The `u32`s from `MARKED` up that occur in some bytes, less that.
fn marked(bytes: &[u8]) -> Vec<u8> {
    bytes
        .windows(4)
        .filter(|word| word[1..] == MARKED.to_le_bytes()[1..])
        .map(|word| word[0])
        .collect()
}

const MARKED: u32 = 0xABCD_EF00;

#[test]
fn defmt_gets_every_element_and_field_in_order() {
    let mut vector = TieredVec::from([2, 3, 5].map(|value| MARKED + value));
    vector.push_front(MARKED + 1);
    assert_eq!(marked(&logged(&vector)), [1, 2, 3, 5]);
    assert_eq!(logged(&vector.view(..)), logged(&vector));
    assert_eq!(logged(&SortedVec::from(vector.clone())), logged(&vector));
    assert_eq!(marked(&logged(&vector.view(1..3))), [2, 3]);
    let map = SortedMap::from([(MARKED + 4, MARKED), (MARKED + 1, MARKED + 9)]);
    assert_eq!(marked(&logged(&map)), [1, 9, 4, 0]);
    assert_eq!(marked(&logged(&SortedSet::from([MARKED + 4, MARKED + 1]))), [1, 4]);
    let mut buffer = [std::mem::MaybeUninit::<u32>::uninit(); 4];
    let mut in_buffer = TieredVec::in_buffer(&mut buffer);
    in_buffer.extend(&vector);
    assert_eq!(logged(&in_buffer), logged(&vector));

    let big = MARKED as usize;
    assert_eq!(marked(&logged(&vector.try_insert(big + 7, MARKED).unwrap_err())), [7]);
    let shape = Shape::new(&[1, big + 3, 1, 1]).unwrap();
    assert_eq!(marked(&logged(&vector.try_reshape(shape).unwrap_err())), [3]);
    assert!(!logged(&Growth::factor(1, 1).unwrap_err()).is_empty());
}
