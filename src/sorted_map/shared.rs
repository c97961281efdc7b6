//! The methods that the other sorted types have too.

use super::batch::{by_key, update};
use super::by_key::compared_with;
use super::{Drain, IntoIter, Iter, Range, SortedMap, both};
use crate::sorted::merge::{self, Equals};
use crate::sorted::methods::*;

constructors!(SortedMap<K, V>, vector: entries, element: (K, V));

capacity_methods!(SortedMap<K, V>, vector: entries);

methods_by_index! {
    SortedMap<K, V>,
    vector: entries,
    element: (K, V),
    borrowed: (&K, &V), via: both,
    range: Range,
    wrappers: [Iter, Range, Drain],
}

methods_by_key! {
    SortedMap<K, V>,
    key: K,
    borrowed: (&K, &V), via: both,
    range: Range,
    get_index_of: |map, key| Some(map.entries.elements.span().find::<K>(compared_with(key)).ok()?.0),
    /// If the range's start is above its end, or both are the same key and excluded. As in
    /// `BTreeMap`, an empty map may let that pass.
    checks_as_btree: true,
}

batch_methods! {
    SortedMap<K, V>,
    key: K,
    element: (K, V),
    insert: (key, value) => (key, value),
    /// Of two equal keys this map's stays, with the other's value.
    try_append: |map, other| {
        merge::append(&mut map.entries, &mut other.entries, by_key, Equals::Coalesce(update))?;
        // Equal keys have left room unused.
        map.entries.elements.trim();
        Ok(())
    },
}

standard_traits! {
    SortedMap<K, V>,
    vector: entries,
    element: (K, V),
    borrowed: (&'a K, &'a V),
    /// Only with its own type, so that the other side of a comparison needs no annotation.
    compares_with: [] Self,
    wrappers: [IntoIter],
}
