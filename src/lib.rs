//! A sequence with O(1) indexing and fast insertion and removal anywhere, in the memory of a `Vec`.
//!
//! ```
//! use tiered_vec::TieredVec;
//!
//! let mut v: TieredVec<u32> = (0..1_000_000).collect();
//! v.insert(500_000, 7); // moves a few hundred elements, not half a million
//! assert_eq!(v.remove(250_000), 250_000);
//! assert_eq!(v[499_999], 7);
//! ```
//!
//! [`TieredVec`] is the multi-tier vector of "Fast Dynamic Arrays" by Bille, Christiansen, Ettienne
//! and Gørtz (ESA 2017). It stands in for `Vec` and `VecDeque`, but is not one slice, and so lacks
//! [some of their methods](guides::coming_from_vec#methods-that-are-missing). [`ElasticVec`] extends
//! that structure, so that it has no long pause to grow, and splits and joins cheaply.
//!
//! | for | see |
//! |---|---|
//! | a range to pass round like a slice | [`View`], [`ViewMut`] |
//! | many edits close together | [`CursorMut`] |
//! | a map, a set or a multiset with ranks | [`SortedMap`], [`SortedSet`], [`SortedVec`], and [`guides::sorted`] |
//! | a collection with no heap, or in a `static` | [`fixed`], [`in_static!`] |
//! | which storage to pick | [`storage`] |
//! | what differs from `Vec`, and what to write instead | [`guides::coming_from_vec`] |
//! | buffers, allocators, fallible calls, flash and stack | [`guides::embedded`] |
//!
//! # How it works
//! The elements lie in short rings of *slots*, called *leaves*. An insertion shifts elements in a leaf
//! or two, and the other rings only change where they start. The rings form a tree of fixed height, whose
//! levels are its *tiers*. A [`Shape`] lists how wide each tier is, and a *rebuild* gives the vector a new
//! shape, as growing and shrinking do. A *run* is a stretch of elements that is contiguous in memory.
//!
//! The repository's `docs/design.md` explains the structure, and has the glossary.
//!
//! # Complexity
//! In each method's documentation, n is the length, h the height (4 by default), and k the number
//! of elements passed in or taken out. Bounds on edits hold for the widths that the crate picks,
//! with a capacity in proportion to n, and never exceed O(n + k). As in `Vec`, growth costs O(n)
//! now and then, which "amortized" spreads over the insertions. [`Elastic`](storage::Elastic#complexity)
//! has bounds of its own.
//!
//! # Features
//! | feature | brings |
//! |---|---|
//! | `std` (default) | AVX2 moves where the processor has them; `Read`, `BufRead` and `Write` for bytes; implies `alloc` |
//! | `alloc` | the global allocator as the default, conversions with `Vec`, stable sorts |
//! | `serde` | `Serialize` and `Deserialize`, in the same form as `Vec`, `BTreeMap` and `BTreeSet` |
//! | `rayon` | parallel iterators and `collect`; implies `std` |
//! | `arbitrary` | `Arbitrary`, with the elements that the same bytes give std's collections |
//! | `bytes` | `Buf` for bytes; implies `alloc` |
//! | `defmt` | `Format` for the collections, [`View`] and the errors |
//! | `embedded-io-07` | that crate's traits for bytes; on a full heap, a write takes what fits |
//! | `allocator-api2-02`, `allocator-api2-03` | [adapters](adapter) for those versions' allocators |
//! | `paper` | the paper's other storages and geometries, for comparison |
//!
//! With no feature, the crate needs no global allocator, and a failed allocation in a method that
//! returns no error panics. With `alloc` it goes to `handle_alloc_error`, as in `Vec`. A full buffer
//! always panics.

#![no_std]
#![deny(unsafe_code)]
#![allow(clippy::absurd_extreme_comparisons, reason = "the greatest threshold turns a path off")]

#[cfg(target_pointer_width = "16")]
compile_error!("tiered-vec does not support 16-bit targets");

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[allow(unsafe_code)]
pub mod adapter;
#[allow(unsafe_code)]
mod allocation;
mod bounds;
mod cursor;
mod error;
pub mod fixed;
mod geometry;
mod halving;
mod hint;
mod in_static;
mod integrations;
mod iter;
#[allow(unsafe_code)]
mod moves;
#[allow(unsafe_code)]
mod raw;
mod scope_guard;
mod sorted;
pub mod sorted_map;
pub mod sorted_set;
mod sorted_vec;
#[allow(unsafe_code)]
pub mod storage;
#[allow(unsafe_code)]
mod tables;
#[cfg(any(test, doctest, feature = "__internals"))]
mod testing;
mod traits;
mod tuning;
#[allow(unsafe_code)]
mod typed;
mod vector;
mod view;

#[cfg(feature = "alloc")]
pub use allocation::Global;
pub use allocator_api2;
pub use cursor::CursorMut;
pub use error::{GrowthError, InsertError, InsertErrorKind, ShapeError, TryReserveError};
pub use geometry::{Growth, Shape};
#[cfg(feature = "rayon")]
pub use integrations::rayon::{IntoParIter, ParIter, ParIterMut};
pub use iter::{
    ArrayWindows, Chunks, ChunksMut, Drain, ExtractIf, IntoIter, Iter, IterMut, Slices, SlicesMut,
    Splice,
};
pub use moves::backend;
#[doc(inline)]
pub use sorted_map::SortedMap;
#[doc(inline)]
pub use sorted_set::SortedSet;
pub use sorted_vec::SortedVec;
pub use vector::{ElasticVec, LazyVec, TieredVec, buffer_len};
pub use view::{View, ViewMut, Windows};

/// Hooks for this repository's tests, benchmarks and fuzzers. Not public API.
#[cfg(feature = "__internals")]
#[doc(hidden)]
pub mod __internals {
    pub use crate::testing::hooks::*;
}

/// For [`in_static!`]. Not public API.
#[doc(hidden)]
pub use core::mem::MaybeUninit as __MaybeUninit;

/// For [`tiered_vec!`]. Not public API.
#[cfg(feature = "alloc")]
#[doc(hidden)]
pub use alloc::vec as __vec;

/// For [`tiered_vec!`]. Unlike `From`, it tells the compiler what the elements should coerce to.
#[cfg(feature = "alloc")]
#[doc(hidden)]
#[inline]
pub fn __from_vec<T>(elements: alloc::vec::Vec<T>) -> TieredVec<T> {
    elements.into()
}

/// Makes a [`TieredVec`] as `vec!` makes a `Vec`.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// assert_eq!(tiered_vec![1, 2, 3], [1, 2, 3]);
/// assert_eq!(tiered_vec!['a'; 2], ['a', 'a']);
/// ```
///
/// Takes O(n) time.
#[cfg(feature = "alloc")]
#[macro_export]
macro_rules! tiered_vec {
    () => {
        $crate::TieredVec::new()
    };
    ($element:expr; $len:expr) => {
        $crate::__from_vec($crate::__vec![$element; $len])
    };
    ($($element:expr),+ $(,)?) => {
        $crate::__from_vec($crate::__vec![$($element),+])
    };
}

/// The guides. This module exists only in the documentation.
#[cfg(any(doc, doctest))]
pub mod guides {
    #[doc = include_str!("../docs/coming-from-vec.md")]
    pub mod coming_from_vec {}

    #[doc = include_str!("../docs/sorted.md")]
    pub mod sorted {}

    #[doc = include_str!("../docs/embedded.md")]
    pub mod embedded {}
}

/// Runs the README's examples.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
