//! What `SortedVec`, `SortedMap` and `SortedSet` share: searching, merging, sorting and most of their methods.

pub(crate) mod keys;
pub(crate) mod merge;
pub(crate) mod methods;
pub(crate) mod sort;
