//! The sorted types keep what std's do, whatever a batch or its order does on the way.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

use rayon::prelude::*;
use serde::Deserialize;
use serde::de::value::{Error, MapDeserializer, SeqDeserializer};
use tiered_vec::{SortedMap, SortedSet, SortedVec};

use crate::support::{Event, Liar, fuse};

/// No total order, because NaN equals everything.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(transparent)]
struct Float(f64);

impl Eq for Float {}

impl Ord for Float {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.partial_cmp(&other.0).unwrap_or(Ordering::Equal)
    }
}

impl PartialOrd for Float {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[test]
#[cfg_attr(miri, ignore = "rayon's threads outlive the test")]
fn an_order_that_is_not_total_makes_no_panic() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..50 {
        let mut numbers =
            Vec::from_iter((0..100).map(|n| if n < 10 { f64::NAN } else { random.f64() }));
        random.shuffle(&mut numbers);
        let floats = Vec::from_iter(numbers.iter().copied().map(Float));
        let sequence = || SeqDeserializer::<_, Error>::new(numbers.iter().copied());
        let entries = MapDeserializer::<_, Error>::new(numbers.iter().map(|&key| (key, ())));

        let mut set = SortedSet::<Float>::deserialize(sequence()).unwrap();
        let mut multiset = SortedVec::<Float>::deserialize(sequence()).unwrap();
        let mut map = SortedMap::<Float, ()>::deserialize(entries).unwrap();
        set.extend(&floats);
        multiset.extend(&floats);
        map.extend(floats.iter().map(|&key| (key, ())));
        let parallel: SortedSet<Float> = floats.into_par_iter().collect();
        assert!(multiset.len() == 200 && set.len() == map.len() && !parallel.is_empty());
    }
}

#[test]
fn a_panic_keeps_the_earlier_items() {
    let items = || Liar::exactly((0..1000_u32).map(|number| number * 7 % 1000), 1000);
    let (mut multiset, mut set, mut map) = (SortedVec::new(), SortedSet::new(), SortedMap::new());
    fuse::with(Event::Call, 999, || multiset.extend(items()));
    fuse::with(Event::Call, 999, || set.extend(items()));
    fuse::with(Event::Call, 999, || map.extend(items().map(|key| (key, ()))));
    assert_eq!([multiset.len(), set.len(), map.len()], [999; 3]);
}

#[test]
fn a_leaked_extraction_loses_nothing() {
    let len = if cfg!(miri) { 100 } else { 10_000 };
    let mut map: SortedMap<u32, ()> = (0..len).map(|key| (key, ())).collect();
    let mut set: SortedSet<u32> = (0..len).collect();
    let mut extractions = (map.extract_if(0..20, |_, ()| true), set.extract_if(0..20, |_| true));
    assert!(extractions.0.nth(19).is_some() && extractions.1.nth(19).is_some());
    // As in std, the borrows end here, because there is nothing to drop.
    assert!(map.into_keys().eq(20..len) && set.into_iter().eq(20..len));
}

#[test]
#[cfg_attr(miri, ignore = "rayon's threads outlive the test")]
fn a_parallel_collect_keeps_what_it_does_for_std() {
    // Zero equals its negative, and only their texts differ.
    let keys = || (0..5000).into_par_iter().map(|n| Float(if n < 9 { -0.0 } else { 0.0 }));
    let (ours, theirs): (SortedSet<_>, BTreeSet<_>) = (keys().collect(), keys().collect());
    assert_eq!(format!("{ours:?}"), format!("{theirs:?}"));
    let entries = || keys().zip(0..5000);
    let (ours, theirs): (SortedMap<_, _>, BTreeMap<_, _>) =
        (entries().collect(), entries().collect());
    assert_eq!(format!("{ours:?}"), format!("{theirs:?}"));
}
