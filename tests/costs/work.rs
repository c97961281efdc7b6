//! Comparisons, clones, and elements that move.

use std::cmp::Ordering;
use std::sync::Mutex;

use tiered_vec::storage::{Implicit, Lazy, Storage};

use crate::support::{TestVec, on_every_storage, rotated};
use crate::{addresses, scrambled};

on_every_storage!(no_element_is_compared_with_itself, rotating_a_full_vector_moves_nothing);

const LEN: usize = if cfg!(miri) { 1500 } else { 20_000 };

fn no_element_is_compared_with_itself<S: Storage>() {
    for len in 0..=32 {
        for modulus in [1, 3, 31] {
            let mut vector = rotated::<_, S>(len, |index| Mutex::new(index * 12 % modulus));
            vector.sort_unstable_by(|a, b| a.try_lock().unwrap().cmp(&b.try_lock().unwrap()));
            assert!(vector.is_sorted_by_key(|it| *it.lock().unwrap()));
        }
    }
}

#[test]
fn sorting_knows_the_patterns() {
    type Compare<'a> = &'a mut dyn FnMut(&u32, &u32) -> Ordering;

    fn check<S: Storage>(
        sort: fn(&mut TestVec<u32, S>, Compare),
        key: fn(u32) -> u32,
        most: usize,
    ) {
        let (mut vector, mut comparisons) = (scrambled::<S>(LEN), 0);
        let calls = vector.allocator().calls();
        sort(&mut vector, &mut |a, b| {
            comparisons += 1;
            key(*a).cmp(&key(*b))
        });
        assert!(comparisons <= most, "{comparisons} comparisons");
        assert!(vector.is_sorted_by_key(|it| key(*it)) && vector.allocator().calls() == calls);
    }
    for key in [|value| value, |value: u32| !value, |_| 7] {
        check::<Lazy>(|v, compare| v.sort_unstable_by(compare), key, LEN);
        check::<Lazy>(|v, compare| v.sort_by(compare), key, LEN);
        check::<Implicit>(|v, compare| v.sort_unstable_by(compare), key, LEN);
    }
    check::<Lazy>(|v, compare| v.sort_unstable_by(compare), |value| value % 4, 6 * LEN);
}

#[test]
fn sorting_what_is_sorted_moves_nothing() {
    let mut vector = scrambled::<Implicit>(LEN);
    let before = addresses(&vector);
    vector.sort();
    vector.sort_unstable();
    assert!(addresses(&vector) == before);
}

fn rotating_a_full_vector_moves_nothing<S: Storage>() {
    let len = crate::support::tiny_shape::<S>().capacity();
    let mut vector = rotated::<_, S>(len, |value| value);
    let mut expected = addresses(&vector);
    vector.rotate_left(len / 3);
    expected.rotate_left(len / 3);
    // An elastic root is never full, so there the third that changes ends has to move.
    let still = if crate::support::is_elastic::<S>() { len - len / 3 } else { len };
    assert_eq!(addresses(&vector)[..still], expected[..still]);
}

/// Marks in vacant slots show whether their nodes were rotated.
#[test]
#[cfg_attr(miri, ignore = "too large")]
fn making_contiguous_touches_memory_in_proportion_to_the_length() {
    let mut vector = TestVec::<u32, Implicit>::default();
    vector.reserve_exact(1 << 24);
    vector.extend(0..3000);
    let block = (&raw const vector[0]).cast_mut();
    let far = (1..256).map(|part| block.wrapping_add((part << 16) + (1 << 15)));
    // SAFETY: these are slots of the block, far from the elements, and the vector is not borrowed.
    far.clone().zip(0..).for_each(|(slot, mark)| unsafe { slot.write(mark) });

    let mut expected = Vec::from_iter(0..3000);
    for index in [10, 2000, 700, 1499] {
        vector.insert(index, 7);
        expected.insert(index, 7);
        assert!(vector.make_contiguous() == expected);
    }
    // SAFETY: as above. Any move would have carried the marks along, still initialised.
    assert!(far.zip(0..).all(|(slot, mark)| unsafe { slot.read() } == mark));
}

#[test]
#[cfg(all(unix, not(miri)))]
fn a_filter_that_keeps_all_writes_nothing() {
    let mut vector: TestVec<[u64; 32], Implicit> = (0..1000).map(|value| [value; 32]).collect();
    // SAFETY: `sysconf` has no preconditions.
    let page = unsafe { libc::sysconf(libc::_SC_PAGESIZE) as usize };
    let middle = (&raw const vector[500]).map_addr(|address| address / page * page).cast_mut();
    // SAFETY: that page lies within the elements, and is writable again before they are freed.
    let protect = |access| assert_eq!(unsafe { libc::mprotect(middle.cast(), page, access) }, 0);
    protect(libc::PROT_READ);
    vector.retain(|_| true);
    vector.dedup();
    assert_eq!(vector.extract_if(.., |_| false).count(), 0);
    protect(libc::PROT_READ | libc::PROT_WRITE);
    assert_eq!(vector.len(), 1000);
}

/// It would also be a data race, if the other half of the vector were in another thread.
#[test]
fn a_view_changes_no_slot_and_calls_no_allocator() {
    fn rearrange<S: Storage>() {
        let mut vector = scrambled::<S>(LEN);
        let before = (addresses(&vector), vector.allocator().calls());
        let mut view = vector.view_mut(7..LEN - 7);
        view.rotate_left(LEN / 3);
        view.rotate_right(5);
        view.copy_within(9.., 0);
        view.sort_unstable();
        view.reverse();
        assert!((addresses(&vector), vector.allocator().calls()) == before);
    }
    rearrange::<tiered_vec::storage::Implicit>();
    rearrange::<tiered_vec::storage::Elastic>();
}
