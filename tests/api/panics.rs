//! Bad indexes and ranges panic in the words of `Vec`, and change nothing.

use std::ops::Bound::{Excluded, Included, Unbounded};
use std::panic::{AssertUnwindSafe, catch_unwind};

use tiered_vec::storage::Implicit;
use tiered_vec::{Shape, TieredVec};

use crate::support::{TestVec, rotated};

const LEN: usize = 5;

fn message(action: impl FnOnce()) -> Option<String> {
    let payload = catch_unwind(AssertUnwindSafe(action)).err()?;
    let literal = payload.downcast_ref::<&str>().map(|text| text.to_string());
    Some(literal.unwrap_or_else(|| *payload.downcast().unwrap()))
}

/// Returns the panic's message, if there was one, after checking that it left no trace.
fn outcome(action: impl FnOnce(&mut TestVec<u32, Implicit>)) -> Option<String> {
    let mut vector = rotated(LEN, |value| value);
    let message = message(|| action(&mut vector))?;
    assert_eq!(vector, [0, 1, 2, 3, 4], "changed by: {message}");
    Some(message)
}

macro_rules! assert_panics_like_vec {
    ($v:ident => $($call:expr),+ $(,)?) => {$({
        let expected = message(|| {
            #[allow(unused_mut)]
            let mut $v: Vec<u32> = (0..LEN as u32).collect();
            _ = $call;
        });
        assert_eq!(outcome(|$v| _ = $call), expected, stringify!($call));
    })+};
}

/// The view has the middle three elements, so some bad indexes are good ones of the vector.
macro_rules! assert_panics_like_a_slice {
    ($v:ident => $($call:expr),+ $(,)?) => {$({
        let expected = message(|| {
            let $v = &mut [1, 2, 3][..];
            _ = $call;
        });
        let found = outcome(|vector| {
            #[allow(unused_mut)]
            let mut $v = vector.view_mut(1..4);
            _ = $call;
        });
        assert_eq!(found, expected, stringify!($call));
    })+};
}

#[test]
fn views() {
    for index in [0, 2, 3, 4, 5, usize::MAX] {
        assert_panics_like_a_slice!(v =>
            v[index],
            &mut v[index],
            v.swap(0, index),
            v.split_at_mut(index),
            v.rotate_left(index),
            v.rotate_right(index),
            v.chunks_mut(index),
            v.copy_within(..index, 0),
            v.copy_within(..1, index),
            v.copy_from_slice(&[7; 5][..index.min(5)]),
        );
        let slice = [1, 2, 3];
        assert_eq!(outcome(|v| _ = v.view(1..4)[index]), message(|| _ = slice[index]));
        assert_eq!(outcome(|v| _ = v.view(1..4).view(index..)), message(|| _ = &slice[index..]));
        assert_eq!(outcome(|v| _ = v.view(1..4).slices(..index)), message(|| _ = &slice[..index]));
        assert_panics_like_vec!(v => v.split_at(index), v.split_at_mut(index), v.windows(index));
    }
}

#[test]
fn indexes() {
    for index in [LEN - 1, LEN, LEN + 1, usize::MAX] {
        assert_panics_like_vec!(v =>
            v[index],
            &mut v[index],
            v.insert(index, 9),
            v.insert_mut(index, 9),
            v.remove(index),
            v.swap_remove(index),
            v.swap(0, index),
            v.swap(index, 0),
            v.split_off(index),
        );
    }
}

#[test]
fn ranges() {
    let places = [0, 2, LEN, LEN + 1, usize::MAX];
    let bounds = || places.iter().flat_map(|&at| [Included(at), Excluded(at)]).chain([Unbounded]);
    for range in bounds().flat_map(|start| bounds().map(move |end| (start, end))) {
        let expected = message(|| drop(vec![0; LEN].drain(range)));
        let messages = [
            outcome(|v| drop(v.drain(range))),
            outcome(|v| drop(v.splice(range, [7]))),
            outcome(|v| v.extract_if(range, |_| true).for_each(drop)),
            outcome(|v| v.extend_from_within(range)),
            outcome(|v| _ = v.range(range)),
            outcome(|v| _ = v.range_mut(range)),
            outcome(|v| _ = v.slices(range)),
            outcome(|v| _ = v.slices_mut(range)),
            outcome(|v| _ = v.byte_slices(range)),
        ];
        // When several things are wrong with a range, which one std names varies by release.
        let has_one_fault = matches!(range, (Included(0) | Unbounded, _))
            || matches!(range, (Included(_), Unbounded))
            || range == (Included(LEN + 1), Excluded(usize::MAX))
            || range == (Included(LEN), Excluded(2));
        for message in messages {
            assert_eq!(message.is_some(), expected.is_some(), "{range:?}");
            if has_one_fault {
                assert_eq!(message, expected, "{range:?}");
            }
        }
    }
}

#[test]
fn lengths_and_capacities() {
    // For `Copy` elements, a slice's message is that of `copy_from_slice`.
    let expected = message(|| [String::new()].clone_from_slice(&[]));
    assert_eq!(outcome(|v| v.clone_from_slice(&[1, 2])), expected);
    assert_panics_like_vec!(v =>
        v.copy_from_slice(&[1, 2]),
        v.copy_within(1..3, 4),
        v.copy_within(1..9, 0),
        v.chunks(0),
        v.chunks_mut(0),
        v.array_windows::<0>(),
        v.reserve(usize::MAX),
        v.reserve_exact(usize::MAX),
        v.resize(usize::MAX, 0),
        v.resize_with(usize::MAX, || 0),
    );
    assert_eq!(
        message(|| drop(TieredVec::<u32>::with_capacity(usize::MAX))),
        message(|| drop(Vec::<u32>::with_capacity(usize::MAX)))
    );
}

#[test]
fn methods_that_vec_lacks() {
    let small = Shape::new(&[1, 1, 1, 2]).unwrap();
    let cases = [
        (outcome(|v| _ = v.replace(5, 0)), "the len is 5 but the index is 5"),
        (outcome(|v| v.insert_slice(6, &[1])), "(is 6) should be <= len (is 5)"),
        (outcome(|v| v.rotate_left(6)), "(is 6) should be <= len (is 5)"),
        (outcome(|v| v.rotate_right(6)), "(is 6) should be <= len (is 5)"),
        (outcome(|v| v.copy_in(4, &[7, 7])), "end index 6 out of range"),
        (outcome(|v| v.copy_out(usize::MAX, &mut [0; 2])), "out of range"),
        (outcome(|v| v.copy_in_bytes(0, &[7; 5])), "5 bytes are no whole number"),
        (outcome(|v| v.gather(&[0, 1], &mut [0])), "2 indexes for a target of length 1"),
        (outcome(|v| v.reshape(small)), "too small for len (is 5)"),
    ];
    for (message, part) in cases {
        assert!(message.as_ref().is_some_and(|it| it.contains(part)), "{message:?}: {part}");
    }
}

#[test]
fn a_cursor_names_the_number_and_the_length() {
    let beyond = Some("cursor index (is 6) should be <= len (is 5)".into());
    assert_eq!(outcome(|v| _ = v.cursor_mut(6)), beyond);
    assert_eq!(outcome(|v| v.cursor_mut(5).seek(6)), beyond);
    for count in [4, usize::MAX] {
        let too_few =
            |side| Some(format!("cannot discard {count} elements {side} index 2: the len is 5"));
        assert_eq!(outcome(|v| v.cursor_mut(2).discard_next(count)), too_few("after"));
        assert_eq!(outcome(|v| v.cursor_mut(2).discard_prev(count)), too_few("before"));
    }
}
