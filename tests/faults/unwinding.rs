//! User code panics at its n-th call, for every n. What is left, and the order of the drops, must
//! be as with `Vec`.

use std::mem::take;

use tiered_vec::storage::Storage;
use tiered_vec::{SortedMap, SortedSet};

use crate::contents::{LEN, STRIDE, assert_usable, tracked, values};
use crate::support::{Event, Liar, TestVec, Tracked, fuse, ledger, on_main_storages, rotated};

on_main_storages!(
    drop_panics,
    drop_panics_in_an_owner,
    drop_panics_in_last,
    clone_panics,
    an_iterator_panics,
    a_predicate_panics,
    a_comparison_panics,
);

#[derive(Debug, PartialEq)]
struct Outcome {
    finished: bool,
    drops: Vec<u32>,
    left: Vec<u32>,
}

type Action<'a, V> = &'a dyn Fn(&mut V);

fn compare<S: Storage>(
    name: &str,
    event: Event,
    on_vec: Action<Vec<Tracked>>,
    on_tiered: Action<TestVec<Tracked, S>>,
) {
    for survivors in (0..).step_by(STRIDE) {
        let mut model = tracked(0..LEN as u32);
        let finished = fuse::with(event, survivors, || on_vec(&mut model)).is_some();
        let drops = ledger::take_drops();
        let expected =
            Outcome { finished, drops, left: model.iter().map(Tracked::value).collect() };
        drop(model);
        let leaked_by_vec = ledger::live();
        ledger::reset();

        let mut vector = rotated(LEN, Tracked::new);
        let finished = fuse::with(event, survivors, || on_tiered(&mut vector)).is_some();
        let outcome = Outcome { finished, drops: ledger::take_drops(), left: values(&vector) };
        assert_eq!(outcome, expected, "{name}, after {survivors} calls");
        assert_usable(&mut vector);
        let allocator = vector.allocator().clone();
        drop(vector);
        assert!(ledger::live() <= leaked_by_vec, "{name} leaks after {survivors} calls");
        assert_eq!(allocator.live_blocks(), 0, "{name}, after {survivors} calls");
        ledger::reset();
        if finished {
            return assert_ne!(survivors, 0, "{name} never reaches the fuse");
        }
    }
}

macro_rules! like_vec {
    ($event:expr, $v:ident => $($action:expr),+ $(,)?) => {$(
        compare::<S>(stringify!($action), $event, &|$v| _ = $action, &|$v| _ = $action);
    )+};
}

/// Reports a call of user code.
fn called<R>(result: R) -> R {
    fuse::burn(Event::Call);
    result
}

fn drop_panics<S: Storage>() {
    like_vec!(Event::Drop, v =>
        v.truncate(3),
        v.clear(),
        v.resize_with(3, || unreachable!()),
        v.drain(2..17),
        v.drain(12..27).next_back(),
        v.drain(2..17).nth(9),
        v.drain(2..17).nth_back(9),
        v.splice(2..17, (50..53).map(Tracked::new)).nth(9),
        v.splice(2..17, (50..53).map(Tracked::new)).nth_back(9),
        v.drain(2..17).for_each(drop),
        v.splice(2..17, (50..53).map(Tracked::new)),
        v.retain(|it| it.value() % 3 == 0),
        v.dedup_by_key(|it| it.value() / 3),
        v.fill_with(|| Tracked::new(50)),
    );
}

fn drop_panics_in_an_owner<S: Storage>() {
    like_vec!(Event::Drop, v =>
        take(v),
        take(v).into_iter(),
        take(v).into_iter().nth(9),
        take(v).into_iter().nth_back(9),
        take(v).into_iter().for_each(drop),
    );
}

/// `Vec` leaks the element that `last` was about to return, so it is no model for the drops here.
#[allow(clippy::double_ended_iterator_last, reason = "its drops are under test")]
fn drop_panics_in_last<S: Storage>() {
    let len = LEN as u32;
    let cases: [(Action<TestVec<Tracked, S>>, _, _); 3] = [
        (&|v| _ = take(v).into_iter().last(), 0..len, vec![]),
        (&|v| _ = v.drain(2..17).last(), 2..17, vec![]),
        (&|v| _ = v.splice(2..17, [Tracked::new(50)]).last(), 2..17, vec![50]),
    ];
    for (action, removed, inserted) in cases {
        for survivors in (0..removed.len()).step_by(STRIDE) {
            let mut vector = rotated(LEN, Tracked::new);
            assert!(fuse::with(Event::Drop, survivors, || action(&mut vector)).is_none());
            assert_eq!(ledger::take_drops(), Vec::from_iter(removed.clone()));
            let left = (0..removed.start).chain(inserted.clone()).chain(removed.end..len);
            assert_eq!(values(&vector), Vec::from_iter(left));
            assert_usable(&mut vector);
            drop(vector);
            ledger::assert_all_dropped();
        }
    }
}

#[test]
#[allow(clippy::double_ended_iterator_last, reason = "its drops are under test")]
fn drop_panics_while_a_sorted_iterator_gives_an_end() {
    let map = || SortedMap::<_, _>::from_iter(tracked(0..4).into_iter().zip(tracked(4..8)));
    let set = || SortedSet::<_>::from_iter(tracked(0..4));
    let actions: [&dyn Fn(); 8] = [
        &|| _ = map().into_iter().last(),
        &|| _ = map().into_keys().min(),
        &|| _ = map().into_keys().max(),
        &|| _ = map().into_values().last(),
        &|| _ = map().drain::<Tracked, _>(..).last(),
        &|| _ = set().into_iter().min(),
        &|| _ = set().into_iter().max(),
        &|| _ = set().drain::<Tracked, _>(..).last(),
    ];
    for action in actions {
        for survivors in 0..4 {
            assert!(fuse::with(Event::Drop, survivors, action).is_none());
            ledger::assert_all_dropped();
        }
    }
}

#[test]
fn drop_panics_in_a_backward_fold() {
    type S = tiered_vec::storage::Lazy;
    like_vec!(Event::Drop, v =>
        take(v).into_iter().rev().for_each(drop),
        v.drain(2..17).rev().for_each(drop),
    );
}

fn clone_panics<S: Storage>() {
    like_vec!(Event::Clone, v =>
        v.clone(),
        v.to_vec(),
        v.clone_from(&tracked(50..60).into_iter().collect()),
        v.clone_from(&tracked(50..120).into_iter().collect()),
        v.clone_from_slice(&tracked(50..50 + LEN as u32)),
        v.resize(70, Tracked::new(50)),
        v.extend_from_slice(&tracked(50..90)),
        v.extend_from_within(3..20),
        v.fill(Tracked::new(50)),
        take(v).into_iter().clone(),
    );
    for (index, end) in [(0, 90), (7, 90), (7, 52), (22, 90), (LEN, 90)] {
        compare::<S>(
            "insert_slice",
            Event::Clone,
            &|v| _ = v.splice(index..index, tracked(50..end).iter().cloned()),
            &|v| v.insert_slice(index, &tracked(50..end)),
        );
    }
}

fn an_iterator_panics<S: Storage>() {
    for hint in [0, 2, 8, 15, 40, 60] {
        let items = || Liar::new((50..90).map(Tracked::new), hint, None);
        like_vec!(Event::Call, v =>
            v.extend(items()),
            v.splice(3..9, items()),
            v.splice(20..20, items()),
            v.splice(20.., items()),
            std::mem::replace(v, items().collect()),
        );
    }
    like_vec!(Event::Call, v => v.resize_with(70, || called(Tracked::new(50))));
}

fn a_predicate_panics<S: Storage>() {
    like_vec!(Event::Call, v =>
        v.retain(|it| called(it.value() % 3 == 1)),
        v.retain_mut(|it| called(it.value() > 20)),
        v.extract_if(4..25, |it| called(it.value() % 3 != 1)).for_each(drop),
        v.dedup_by(|a, b| called(a.value() / 4 == b.value() / 4)),
        v.pop_if(|_| called(true)),
    );
}

/// The order after an interrupted sort is unspecified, so only the set is compared.
fn a_comparison_panics<S: Storage>() {
    let actions: [Action<TestVec<Tracked, S>>; 4] =
        [&|v| v.sort(), &|v| v.sort_unstable(), &|v| v.sort_by_cached_key(Tracked::clone), &|v| {
            _ = v.binary_search_by(|it| it.cmp(&v[3]))
        }];
    for action in actions {
        for survivors in (0..).step_by(STRIDE * STRIDE) {
            let mut vector = rotated(LEN, |index| Tracked::new(index * 12 % LEN as u32));
            let finished = fuse::with(Event::Compare, survivors, || action(&mut vector)).is_some();
            assert_usable(&mut vector);
            let mut left = values(&vector);
            left.sort_unstable();
            assert!(left.into_iter().eq(0..LEN as u32));
            drop(vector);
            ledger::assert_all_dropped();
            if finished {
                assert_ne!(survivors, 0);
                break;
            }
        }
    }
}
