//! One program, written for `BTreeMap`, runs on both maps.

use std::panic::{UnwindSafe, catch_unwind};

use tiered_vec::SortedMap;

pub fn message<R>(action: impl FnOnce() -> R + UnwindSafe) -> String {
    let payload = catch_unwind(action).err().expect("it panics");
    let literal = payload.downcast_ref::<&str>().map(|text| text.to_string());
    literal.unwrap_or_else(|| *payload.downcast().unwrap()).replace("BTree", "Sorted")
}

macro_rules! program {
    ($name:ident: $($module:ident)::+, $map:ident) => {
        fn $name() -> Vec<String> {
            use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
            use std::ops::Bound::Excluded;

            use $($module)::+ as module;
            use module::{Entry, $map as Map};

            /// Neither `Ord` nor `Clone`.
            #[derive(Debug, Default)]
            struct Opaque;

            static EMPTY: Map<u8, u8> = Map::new();
            fn shorten<'a>(it: Map<&'static str, &'static u8>) -> Map<&'a str, &'a u8> {
                it
            }
            fn is_unwind_safe(_: impl UnwindSafe) {}
            fn is_unpin(_: impl Unpin) {}

            let new = || Map::from([("b", 2), ("a", 1), ("c", 3), ("b", 4)].map(|(k, v)| (k.to_owned(), v)));
            let (mut map, mut seen) = (new(), Vec::new());
            macro_rules! show {
                ($value:expr) => {
                    seen.push(format!("{}: {:#?}", stringify!($value), $value))
                };
            }
            show!((&map, &EMPTY, shorten(Map::new()), map["b"], map.get("z"), map.is_empty()));
            show!((map.iter(), map.keys(), map.values(), map.range::<str, _>(..)));
            show!(map.iter_mut());
            show!(map.values_mut());
            show!(map.range_mut("b".to_owned()..));
            show!((new().into_iter(), new().into_keys(), new().into_values()));
            show!((map.iter().max(), map.keys().min(), map.values().max(), map.values().last()));
            show!((new().into_keys().max(), new().into_values().max(), new().into_iter().nth_back(1)));
            show!((map.iter().clone().len(), map.keys().rev().nth(1), map.values().rfold(0, |a, b| 9 * a + b)));
            show!(module::Iter::<u8, u8>::default());
            show!(module::ValuesMut::<u8, u8>::default());
            show!(module::IntoKeys::<u8, Opaque>::default());
            show!(map.entry("b".into()));
            show!(map.entry("z".into()));
            show!(map.entry("yy".into()).or_insert_with_key(String::len));
            show!(map.entry("x".into()).or_default());
            for key in ["a", "a", "q"] {
                match map.entry(key.into()) {
                    Entry::Occupied(entry) => show!(entry.remove()),
                    Entry::Vacant(entry) => show!(entry.into_key()),
                }
            }
            for (key, value) in &mut map {
                *value += key.len();
            }
            let hash = BuildHasherDefault::<DefaultHasher>::default().hash_one(&map);
            show!((hash, map.cmp(&new()), map < new(), map == map.clone(), map.remove("c")));

            let mut numbers: Map<_, _> = (0..20).map(|key| (key % 7, key)).collect();
            numbers.extend(&Map::from([(3, 0), (9, 9)]));
            assert!(numbers != [(1, 2)].into());
            show!((numbers.split_off(&5), &numbers));
            show!(numbers.entry(2).insert_entry(20));
            show!(numbers.entry(-1).insert_entry(21).remove_entry());
            let mut odd: module::ExtractIf<'_, _, _, std::ops::RangeFrom<i32>, _> =
                numbers.extract_if(1.., |key, _| key % 2 == 1);
            show!((format!("{odd:?}"), odd.next(), &odd));
            drop(odd);
            show!(numbers.extract_if((Excluded(3), Excluded(2)), |_, _| true).count());
            show!(message(|| numbers[&77]));
            show!(message(|| numbers.range((Excluded(2), Excluded(2))).count()));
            show!(message(|| numbers.range((Excluded(3), Excluded(2))).count()));
            show!(EMPTY.range((Excluded(3), Excluded(2))));

            let mut opaque = Map::new();
            opaque.extend([(1, Opaque)]);
            opaque.append(&mut Map::from([(2, Opaque)]));
            show!(opaque);
            is_unwind_safe(Map::from([(1, &mut 2)]));
            is_unpin(Map::from([(std::marker::PhantomPinned, std::marker::PhantomPinned)]));
            is_unpin(Map::from([(1, std::marker::PhantomPinned)]).into_keys());
            seen
        }
    };
}

program!(on_ours: tiered_vec::sorted_map, SortedMap);
program!(on_theirs: std::collections::btree_map, BTreeMap);

#[test]
fn a_program_for_btree_map_sees_the_same() {
    let (ours, theirs) = (on_ours(), on_theirs());
    assert_eq!(ours.len(), theirs.len());
    ours.into_iter().zip(theirs).for_each(|(ours, theirs)| assert_eq!(ours, theirs));
}

#[test]
fn entries_know_their_index() {
    let mut map: SortedMap<_, _> = (0..5).map(|key| (2 * key, ())).collect();
    assert_eq!([3, 4, 9].map(|key| map.entry(key).index()), [2, 2, 5]);
    assert!(message(move || map.remove_index(5)).contains("index (is 5)"));
}

#[test]
fn an_exhausted_extraction_may_be_leaked() {
    for taken in [15, 16, 17, 400] {
        let mut map: SortedMap<_, _> = (0..1000).map(|key| (key, ())).collect();
        let mut least = map.extract_if(.., |&key, ()| key < taken);
        assert_eq!(least.by_ref().count(), taken);
        _ = std::mem::ManuallyDrop::new(least);
        assert!(map.into_keys().eq(taken..1000));
    }
}

#[test]
#[allow(clippy::forget_non_drop, reason = "it must stay safe to leak")]
fn a_leaked_extraction_keeps_what_it_has_not_yielded() {
    for taken in [0, 1, 16, 17, 400] {
        let mut map: SortedMap<_, _> = (0..1000).map(|key| (key, ())).collect();
        let mut even = map.extract_if(100.., |key, ()| key % 2 == 0);
        assert_eq!(even.by_ref().take(taken).count(), taken);
        std::mem::forget(even);
        let was_taken = |key: &usize| key % 2 == 0 && (100..100 + 2 * taken).contains(key);
        assert!(map.into_keys().eq((0..1000).filter(|key| !was_taken(key))), "after {taken}");
    }
}

#[test]
fn a_fold_that_panics_keeps_what_it_has_not_yielded() {
    let len = crate::scaled(5000, 100);
    let fatal = len / 2;
    for filter_panics in [true, false] {
        let mut map: SortedMap<_, _> = (0..len).map(|key| (key, Box::new(key))).collect();
        let even = map.extract_if(10.., |&key, _| {
            assert!(!filter_panics || key != fatal);
            key % 2 == 0
        });
        let fold = || even.for_each(|(key, _)| assert_ne!(key, fatal));
        assert!(catch_unwind(std::panic::AssertUnwindSafe(fold)).is_err());
        let taken = 10..fatal + usize::from(!filter_panics);
        let kept = (0..len).filter(|key| key % 2 == 1 || !taken.contains(key));
        assert!(map.into_values().map(|value| *value).eq(kept));
    }
}
