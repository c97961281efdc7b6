//! The methods that the other sorted types have too.

use super::{Drain, IntoIter, Iter, Range, SortedSet, element, into_element};
use crate::sorted::methods::*;

constructors!(SortedSet<T>, vector: map.entries, element: T);

capacity_methods!(SortedSet<T>, vector: map.entries);

methods_by_index! {
    SortedSet<T>,
    vector: map.entries,
    element: T, via: into_element,
    borrowed: &T, via: element,
    range: Range,
    wrappers: [Iter, Range, Drain],
}

methods_by_key! {
    SortedSet<T>,
    key: T,
    borrowed: &T, via: element,
    range: Range,
    get_index_of: |set, key| set.map.get_index_of(key),
    /// If the range's start is above its end, or both are the same key and excluded. As in
    /// `BTreeSet`, an empty set may let that pass.
    checks_as_btree: true,
}

element_methods! {
    SortedSet<T>,
    vector: map.entries,
    borrowed: &T, via: element,
    contains: |set, key| set.map.contains_key(key),
    get: |set, key| Some(set.map.get_key_value(key)?.0),
    take: |set, key| set.map.remove_entry(key).map(into_element),
}

batch_methods! {
    SortedSet<T>,
    key: T,
    element: T,
    insert: element => (element),
    /// Of two equal elements, this set's stays.
    try_append: |set, other| set.map.try_append(&mut other.map),
}

standard_traits! {
    SortedSet<T>,
    vector: map.entries,
    element: T,
    borrowed: &'a T,
    compares_with: [] Self,
    wrappers: [IntoIter],
}
