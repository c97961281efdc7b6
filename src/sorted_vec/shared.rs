//! The methods that the other sorted types have too.

use super::SortedVec;
use crate::iter::{Drain, IntoIter, Iter};
use crate::sorted::merge::{self, Equals, Never};
use crate::sorted::methods::*;

constructors!(SortedVec<T>, vector: vector, element: T);

capacity_methods!(SortedVec<T>, vector: vector);

methods_by_index! {
    SortedVec<T>,
    vector: vector,
    element: T,
    borrowed: &T,
    range: Iter,
}

methods_by_key! {
    SortedVec<T>,
    key: T,
    borrowed: &T,
    range: Iter,
    get_index_of: |sorted, key| Some(sorted.by_key().find_first(key).ok()?.0),
    /// If the range's start is above its end.
    checks_as_btree: false,
    split_off: #[must_use = "`drain` drops the other half"],
}

element_methods! {
    SortedVec<T>,
    vector: vector,
    borrowed: &T,
    contains: |sorted, key| {
        sorted.vector.elements.span().find::<T>(|it| it.borrow().cmp(key)).is_ok()
    },
    get: |sorted, key| Some(sorted.by_key().find_first(key).ok()?.1),
    take: |sorted, key| {
        let (index, _) = sorted.by_key().find_first(key).ok()?;
        sorted.vector.try_remove(index)
    },
}

batch_methods! {
    SortedVec<T>,
    key: T,
    element: T,
    insert: element => (element),
    /// Among equals, those of `self` come first.
    try_append: |sorted, other| {
        merge::append(&mut sorted.vector, &mut other.vector, T::cmp, Equals::<Never<T>>::Stay)
    },
}

standard_traits! {
    SortedVec<T>,
    vector: vector,
    element: T,
    borrowed: &'a T,
    compares_with: [B: Allocator, R: Storage] SortedVec<T, B, R>,
}
