//! One program, written for `BTreeSet`, runs on both sets.

use std::collections::BTreeSet;

use tiered_vec::SortedSet;

use crate::map::message;

macro_rules! program {
    ($name:ident: $($module:ident)::+, $set:ident) => {
        fn $name() -> Vec<String> {
            use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
            use std::marker::PhantomPinned;
            use std::ops::Bound::{Excluded, Included, Unbounded};
            use std::ops::RangeFull;
            use std::panic::UnwindSafe;

            use $($module)::+ as module;
            use module::$set as Set;

            static EMPTY: Set<u8> = Set::new();
            fn shorten<'a>(it: module::IntoIter<&'static str>) -> module::IntoIter<&'a str> {
                it
            }
            fn has_auto_traits(_: impl UnwindSafe + Unpin + Send + Sync) {}

            let new = || Set::from(["b", "a", "c", "b"].map(String::from));
            let (mut set, mut seen) = (new(), Vec::new());
            macro_rules! show {
                ($value:expr) => {
                    seen.push(format!("{}: {:#?}", stringify!($value), $value))
                };
            }
            show!((&set, &EMPTY, set.iter(), set.get("b"), set.contains("z"), set.first(), set.last()));
            show!((set.iter().max(), set.iter().min(), set.iter().len(), set.iter().rev().nth(1)));
            show!(set.range::<str, _>((Included("b"), Unbounded)).rev().collect::<Vec<_>>());
            show!((new().into_iter().next_back(), new().into_iter().len(), shorten(Set::from(["a"]).into_iter()).last()));
            show!((module::Iter::<u8>::default(), module::Range::<u8>::default().count()));
            show!(module::IntoIter::<u8>::default().len());
            show!((set.insert("a".into()), set.insert("d".into()), set.replace("d".into()), set.replace("e".into())));
            show!((set.remove("a"), set.take("b"), set.take("b"), set.pop_first(), set.pop_last(), &set));
            let hash = BuildHasherDefault::<DefaultHasher>::default().hash_one(&set);
            show!((hash, Ord::cmp(&set, &new()), set < new(), set == set.clone(), set != ["x".into()].into()));

            let (mut a, b): (Set<_>, Set<_>) = ((0..40).map(|it| it * 3 % 17).collect(), (10..25).collect());
            let (left, both): (module::Difference<'_, _>, module::Intersection<'_, _>) = (a.difference(&b), a.intersection(&b));
            let one: module::SymmetricDifference<'_, _> = a.symmetric_difference(&b);
            show!((left.clone().min(), left.max(), both.count(), one.last(), a.union(&b).sum::<i32>()));
            show!((&a - &b, &a ^ &b, &a & &b, &a | &Default::default()));
            show!((a.is_subset(&b), a.is_superset(&[1, 2].into()), a.is_disjoint(&b), EMPTY.is_subset(&EMPTY)));

            let mut odd: module::ExtractIf<'_, _, RangeFull, _> = a.extract_if(.., |it| it % 2 == 1);
            show!((format!("{odd:?}"), odd.next(), &odd));
            drop(odd);
            a.extend(&b);
            a.extend([77]);
            a.retain(|it| it % 5 != 0);
            let mut tail = a.split_off(&12);
            show!((&a, &tail));
            tail.append(&mut a);
            a.clone_from(&tail);
            tail.clear();
            show!((&a, &tail, (&a).into_iter().count()));
            show!(message(|| a.range((Excluded(2), Excluded(2))).count()));
            show!(message(|| a.range((Included(3), Included(2))).count()));
            has_auto_traits(Set::from([(&mut 2, PhantomPinned)]));
            has_auto_traits(Set::from([(&mut 2, PhantomPinned)]).into_iter());
            seen
        }
    };
}

program!(on_ours: tiered_vec::sorted_set, SortedSet);
program!(on_theirs: std::collections::btree_set, BTreeSet);

#[test]
fn a_program_for_btree_set_sees_the_same() {
    let (ours, theirs) = (on_ours(), on_theirs());
    assert_eq!(ours.len(), theirs.len());
    ours.into_iter().zip(theirs).for_each(|(ours, theirs)| assert_eq!(ours, theirs));
}

/// The model's sets have at most 256 elements, which is one leaf or two with the crate's own widths.
#[test]
fn long_sets_of_any_proportion_combine_as_std_s_do() {
    let mut random = fastrand::Rng::with_seed(3);
    let most = crate::scaled(8000, 300);
    // Elements come in clusters, so that each side has long streaks and short ones.
    let mut clusters = |len: usize, width: u32| {
        let mut set = SortedSet::new();
        while set.len() < len {
            let start = random.u32(..3 * most as u32);
            (start..start + width).for_each(|element| _ = set.insert(element));
        }
        set
    };
    for (len, width) in
        [(1, 1), (most / 200, 1), (most / 17, 3), (most / 15, 1), (most, 1), (most, 700)]
    {
        let (small, large) = (clusters(len, width), clusters(most, width));
        for (a, b) in [(&small, &large), (&large, &small)] {
            let [x, y] = [a, b].map(|set| BTreeSet::from_iter(set.iter().copied()));
            for (ours, theirs) in
                [(a - b, &x - &y), (a ^ b, &x ^ &y), (a & b, &x & &y), (a | b, &x | &y)]
            {
                assert!(ours.iter().eq(&theirs), "{len} in clusters of {width}");
                assert_eq!(
                    (ours.is_subset(a), ours.is_disjoint(b)),
                    (theirs.is_subset(&x), theirs.is_disjoint(&y))
                );
            }
        }
    }
}

#[test]
fn an_operation_shows_what_is_left_of_both_sets() {
    let (a, b) = (SortedSet::from([1, 2]), SortedSet::from([2, 3]));
    let mut union = a.union(&b);
    union.next();
    assert_eq!(format!("{union:?}"), "Union([2], [2, 3])");
}
