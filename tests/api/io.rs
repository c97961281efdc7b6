//! A vector of bytes is a queue to `std::io`.

use std::io::{BufRead, ErrorKind, IoSlice, Read, Write};

use tiered_vec::TieredVec;
use tiered_vec::storage::Lazy;

use crate::support::rotated;

#[test]
fn reads_take_from_the_front() {
    let mut queue = rotated::<_, Lazy>(30, |value| value as u8);
    let mut head = [0; 7];
    queue.read_exact(&mut head).unwrap();
    assert_eq!(head, [0, 1, 2, 3, 4, 5, 6]);
    let mut rest = Vec::new();
    assert_eq!(queue.read_to_end(&mut rest).unwrap(), 23);
    assert!(rest.into_iter().eq(7..30));
    assert_eq!(queue.read_exact(&mut head).unwrap_err().kind(), ErrorKind::UnexpectedEof);
    assert_eq!(queue.fill_buf().unwrap(), [0_u8; 0]);
}

#[test]
fn lines_and_characters_may_span_leaves() {
    let text = "größer\n\n€€€€ and more";
    let queue = rotated::<_, Lazy>(text.len(), |at| text.as_bytes()[at as usize]);
    assert!(queue.lines().map(Result::unwrap).eq(text.lines()));
}

#[test]
fn writes_append() {
    let mut queue = TieredVec::from("a");
    write!(queue, "{:03}", 7).unwrap();
    assert_eq!(queue.write_vectored(&[b"xy".as_slice(), b"", b"z"].map(IoSlice::new)).unwrap(), 3);
    queue.flush().unwrap();
    assert_eq!(queue, b"a007xyz");
}
