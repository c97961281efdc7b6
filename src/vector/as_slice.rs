//! The methods of a slice, which the vector shares with the views.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::mem;
use core::ops::RangeBounds;

use super::TieredVec;
use crate::allocation::Allocator;
use crate::iter::{Chunks, ChunksMut, Iter, IterMut, Slices, SlicesMut};
use crate::storage::Storage;
use crate::view::pairs::{clone_runs, runs_equal};
use crate::view::shared::{reading_methods, writing_methods};
use crate::view::{Sortable, View, ViewMut, Windows, reverse_runs};

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    reading_methods! {
        sample: "let v = tiered_vec![10, 20, 30];",
        lends_for: '_,
        borrow: 'a,
    }

    writing_methods! {
        sample: "let mut v = tiered_vec![3, 1, 2];",
    }
}
