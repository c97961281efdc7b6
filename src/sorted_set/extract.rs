//! Takes elements out of a range as a filter accepts them.

use super::{SortedSet, element, into_element};
use crate::sorted::methods::*;
use crate::sorted_map::extract::extract_if;

extract_if! {
    SortedSet<T>,
    vector: map.entries,
    key: T,
    held: (T, ()),
    element: T, via: into_element,
    peek: element,
    filter: FnMut(&T), called: (element, ()) => (element),
    example: "|&key| key != 30",
}
