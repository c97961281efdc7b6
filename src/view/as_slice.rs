//! The methods of a slice, which the views share with the vector.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::mem;
use core::ops::RangeBounds;

use super::pairs::{clone_runs, runs_equal};
use super::shared::{reading_methods, writing_methods};
use super::{Sortable, View, ViewMut, Windows, reverse_runs};
use crate::iter::{Chunks, ChunksMut, Iter, IterMut, Slices, SlicesMut};
use crate::storage::Storage;

impl<'a, T, S: Storage> View<'a, T, S> {
    reading_methods! {
        sample: "let vector = tiered_vec![0, 10, 20, 30];\nlet v = vector.view(1..);",
        lends_for: 'a,
    }
}

impl<T, S: Storage> ViewMut<'_, T, S> {
    reading_methods! {
        sample: "let mut vector = tiered_vec![0, 10, 20, 30];\nlet v = vector.view_mut(1..);",
        lends_for: '_,
        borrow: 'a,
    }

    writing_methods! {
        sample: "let mut vector = tiered_vec![9, 3, 1, 2];\nlet mut v = vector.view_mut(1..);",
    }
}
