//! The allocator's n-th call fails or panics, for every n, in every fallible method.

use tiered_vec::storage::Storage;
use tiered_vec::{Growth, InsertError, Shape};

use crate::contents::{assert_usable, tiny_capacity, tracked, values};
use crate::support::{
    Refusal, TestAllocator, TestVec, Tracked, fuse, ledger, on_main_storages, rotated, tiny_shape,
};

on_main_storages!(growing, copying, shrinking, reshaping, extending, shrinking_on_removal);

/// Returns whether the method succeeded.
type Attempt<'a, S> = &'a dyn Fn(&mut TestVec<Tracked, S>) -> bool;

/// Sees the contents before and after an attempt, and whether it succeeded (`None` if it panicked).
type Judge<'a> = &'a dyn Fn(&[u32], &[u32], Option<bool>) -> bool;

fn refuse_each_call<S: Storage>(
    name: &str,
    make: &dyn Fn() -> TestVec<Tracked, S>,
    attempt: Attempt<S>,
    judge: Judge,
) {
    for refusal in [Refusal::Fail, Refusal::Panic] {
        for survivors in 0.. {
            let context = format!("{name}: {refusal:?} after {survivors} calls");
            let mut vector = make();
            let (allocator, before) = (vector.allocator().clone(), values(&vector));
            allocator.refuse_after(survivors, refusal);
            let succeeded = fuse::catch(|| attempt(&mut vector));
            allocator.stop_refusing();
            let after = values(&vector);
            assert!(judge(&before, &after, succeeded), "{context}: {succeeded:?}, {after:?}");
            assert_eq!(vector.allocation_size(), allocator.live_bytes(), "{context}");
            assert_usable(&mut vector);
            drop(vector);
            assert_eq!((ledger::live(), allocator.live_blocks()), (0, 0), "{context}");
            ledger::reset();
            if allocator.refusals() == 0 {
                assert!(succeeded == Some(true) && survivors != 0, "{context}: never refused");
                break;
            }
        }
    }
}

/// A failure changes nothing, and a success gives what an unhindered attempt gives.
fn all_or_nothing<S: Storage>(name: &str, len: usize, attempt: Attempt<S>) {
    let wrapped = || rotated(len, Tracked::new);
    // Only ever pushed to, which lets a rebuild resize in place.
    let straight = || {
        let mut vector = TestVec::default();
        vector.reshape(tiny_shape::<S>());
        vector.reserve_exact(tiny_capacity::<S>());
        vector.extend(tracked(0..len as u32));
        vector
    };
    let mut unhindered = wrapped();
    assert!(attempt(&mut unhindered), "{name}");
    let done = values(&unhindered);
    drop(unhindered);
    for make in [&wrapped as &dyn Fn() -> _, &straight] {
        refuse_each_call(name, make, attempt, &|before, after, succeeded| {
            after == if succeeded == Some(true) { &done } else { before }
        });
    }
}

macro_rules! each_all_or_nothing {
    ($len:expr, $v:ident => $($attempt:expr),+ $(,)?) => {$(
        all_or_nothing::<S>(stringify!($attempt), $len, &|$v| $attempt.is_ok());
    )+};
}

fn returns_99(error: InsertError<Tracked>) {
    assert_eq!(error.into_inner().value(), 99);
}

fn growing<S: Storage>() {
    each_all_or_nothing!(tiny_capacity::<S>(), v =>
        v.try_reserve(50),
        v.try_reserve_exact(50),
        v.try_push(Tracked::new(99)).map_err(returns_99),
        v.try_push_front(Tracked::new(99)).map_err(returns_99),
        v.try_insert(11, Tracked::new(99)).map_err(returns_99),
        v.try_resize(100, Tracked::new(99)).map_err(returns_99),
        v.try_resize_with(100, || Tracked::new(99)),
        v.try_insert_slice(11, &tracked(100..140)),
        v.try_extend_from_slice(&tracked(100..140)),
        v.try_extend_from_within(3..30),
        {
            let mut other = rotated(20, Tracked::new);
            let result = v.try_append(&mut other);
            assert_eq!(other.len(), if result.is_ok() { 0 } else { 20 });
            result
        },
    );
}

fn copying<S: Storage>() {
    each_all_or_nothing!(30, v =>
        v.try_clone().map(|copy| assert!(copy == *v)),
        v.try_split_off(9).map(|tail| assert!(values(&tail).into_iter().eq(9..30))),
    );
}

fn shrinking<S: Storage>() {
    each_all_or_nothing!(5, v => v.try_shrink_to_fit(), v.try_shrink_to(8));
}

fn reshaping<S: Storage>() {
    let doubled = |tier: usize| {
        let mut widths = tiny_shape::<S>().widths().to_vec();
        widths[tier] *= 2;
        Shape::new(&widths).unwrap()
    };
    let leaves = tiny_shape::<S>().widths().len() - 1;
    each_all_or_nothing!(30, v => v.try_reshape(doubled(0)), v.try_reshape(doubled(leaves)));
}

/// `try_extend` keeps what it had appended, and hands back the next item.
fn extending<S: Storage>() {
    for is_hinted in [false, true] {
        let attempt = |vector: &mut TestVec<Tracked, S>| {
            let items = (30..150).map(Tracked::new);
            let result = match is_hinted {
                true => vector.try_extend(items),
                false => vector.try_extend(items.filter(|_| true)),
            };
            result.map_err(|it| assert_eq!(it.into_inner().value() as usize, vector.len())).is_ok()
        };
        refuse_each_call("try_extend", &|| rotated(30, Tracked::new), &attempt, &|_, after, ok| {
            let lengths = if ok == Some(true) { 150..151 } else { 30..150 };
            lengths.contains(&after.len()) && after.iter().copied().eq(0..after.len() as u32)
        });
    }
}

/// A removal succeeds even when the smaller rebuild that follows it does not.
fn shrinking_on_removal<S: Storage>() {
    const LEN: u32 = if cfg!(miri) { 300 } else { 3000 };
    let make = || {
        let mut vector: TestVec<_, S> = tracked(0..LEN).into_iter().collect();
        vector.set_growth(Growth::default().shrinking(true));
        vector
    };
    let attempt = |vector: &mut TestVec<_, S>| vector.drain(2..LEN as usize - 1).len() != 0;
    refuse_each_call("drain", &make, &attempt, &|_, after, _| after == [0, 1, LEN - 1]);
}

#[test]
fn constructing() {
    type Construct = fn(TestAllocator) -> Option<tiered_vec::TieredVec<u32, TestAllocator>>;
    let constructors: [Construct; 2] = [
        |heap| TestVec::try_with_capacity_in(100_000, heap).ok(),
        |heap| TestVec::try_zeroed_in(100_000, heap).ok(),
    ];
    for construct in constructors {
        for refusal in [Refusal::Fail, Refusal::Panic] {
            for survivors in 0.. {
                let heap = TestAllocator::new();
                heap.refuse_after(survivors, refusal);
                let made = fuse::catch(|| construct(heap.clone())).flatten().is_some();
                assert_eq!((made, heap.live_blocks()), (heap.refusals() == 0, 0));
                if made {
                    break;
                }
            }
        }
    }
}
