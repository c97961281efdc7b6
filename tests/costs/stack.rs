//! Large elements are not copied through many frames, even in a debug build.

#![cfg(not(miri))]
#![allow(clippy::unit_arg, reason = "one macro takes calls with and without a result")]

use std::collections::VecDeque;
use std::hint::black_box;

use tiered_vec::{TieredVec, tiered_vec};

fn on_a_stack_of(bytes: usize, work: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(bytes).spawn(work).unwrap().join().unwrap();
}

const LARGE: usize = 128 << 10;

/// Not `Copy`, for which only the standard library can specialise.
#[derive(Clone)]
struct Large([u8; LARGE]);

fn large() -> Large {
    Large([1; LARGE])
}

/// How many large elements' worth of stack a call takes, found by painting the stack beforehand.
fn copies_on_the_stack<V>(vector: &mut V, call: fn(&mut V)) -> usize {
    const PAINT: u8 = 0xC3;
    const DEPTH: usize = 40 * LARGE;

    #[inline(never)]
    fn paint() -> usize {
        black_box(&mut [PAINT; DEPTH]).as_ptr().expose_provenance()
    }

    let bottom = paint();
    black_box(call)(vector);
    let byte = |at| std::ptr::with_exposed_provenance::<u8>(bottom + at);
    // SAFETY: this is the thread's own stack, which stays mapped. The reads are volatile, as for
    // any memory that the compiler does not manage, and Miri does not run this file.
    let deepest = (0..DEPTH).step_by(512).find(|&at| unsafe { byte(at).read_volatile() } != PAINT);
    (DEPTH - deepest.unwrap_or(DEPTH) + LARGE / 2) / LARGE
}

#[test]
fn each_call_keeps_at_most_twice_the_copies_that_std_does() {
    macro_rules! compare {
        ($peer:ident, |$v:ident| $($call:expr $(=> $theirs:expr)?),+) => {$({
            let start = || vec![large(); 4];
            let ours = copies_on_the_stack(&mut TieredVec::from(start()), |$v| _ = black_box($call));
            let theirs = compare!(@peer $peer::from(start()), $v, $($theirs,)? $call);
            assert!(ours <= 2 * theirs.max(1), "{}: {ours} to {theirs}", stringify!($call));
        })+};
        (@peer $start:expr, $v:ident, $call:expr $(, $unused:expr)?) => {
            copies_on_the_stack(&mut $start, |$v| _ = black_box($call))
        };
    }
    on_a_stack_of(128 * LARGE, || {
        compare!(Vec, |v|
            *v = tiered_vec![large(); 4] => *v = vec![large(); 4],
            v.push(large()), v.insert(1, large()), v.pop(), v.remove(1), v.swap_remove(1),
            v.resize(6, large()), v.resize_with(6, large), v.fill(large()),
            v.extend(Some(large())), v.extend_from_within(..), v.clone(), v.rotate_left(1),
            v.retain(|it| it.0[0] != 0), v.drain(1..3).next(), v.swap(0, 1), v.reverse(),
            v.splice(1..1, [large()]).count(), v.extract_if(.., |_| true).next(),
            std::mem::take(v).into_iter().next_back()
        );
        compare!(VecDeque, |v| v.push_front(large()), v.pop_front(), v.swap_remove_front(1));
    });
}

#[test]
fn a_rebuild_keeps_no_copy_of_an_element() {
    on_a_stack_of(256 << 10, || {
        let mut vector = TieredVec::<[[u8; 1024]; 1024]>::zeroed(20);
        vector.iter_mut().zip(0..).for_each(|(element, mark)| element[1023][1023] = mark);
        vector.drain(5..6);
        vector.reserve(20);
        vector.rotate_left(7);
        vector.shrink_to_fit();
        let marks = vector.iter().map(|element| element[1023][1023]);
        assert!(marks.eq((8..20).chain(0..5).chain(6..8)));
    });
}
