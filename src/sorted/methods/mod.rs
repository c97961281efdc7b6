//! The methods that the sorted types share, each written once with its documentation.
//!
//! A type's `shared.rs` imports all of this module and calls the macros. They take these arguments:
//!
//! | argument | meaning | for `SortedSet<T>` |
//! |---|---|---|
//! | `vector` | the path of fields to the tiered vector | `map.entries` |
//! | `element` | an element, as a caller owns it | `T` |
//! | `borrowed` | an element, as a caller borrows it | `&T` |
//! | `via` | after either of those, the function that makes it from what the vector holds | `into_element` |
//! | `range` | the iterator over a range | `Range` |
//! | `wrappers` | the constructors that wrap the vector's iterators | `Iter`, `Range`, `Drain` |
//!
//! `via` and `wrappers` are left out where there is nothing to convert. An argument that looks like a
//! closure is the body of a method whose signature and documentation are all that the types share.

mod batch;
mod by_index;
mod by_key;
mod capacity;
mod construct;
mod elements;
mod examples;
mod traits;

// A macro's names are looked up where it is called, so they are exported beside it.
pub(crate) use core::borrow::Borrow;
pub(crate) use core::cmp::Ordering;
pub(crate) use core::fmt;
pub(crate) use core::hash::{Hash, Hasher};
pub(crate) use core::iter::FusedIterator;
pub(crate) use core::marker::PhantomData;
pub(crate) use core::mem::{self, MaybeUninit};
pub(crate) use core::ops::{self, Bound, RangeBounds};

pub(crate) use batch::batch_methods;
pub(crate) use by_index::methods_by_index;
pub(crate) use by_key::methods_by_key;
pub(crate) use capacity::capacity_methods;
pub(crate) use construct::constructors;
pub(crate) use elements::element_methods;
pub(crate) use examples::{literals, sample};
pub(crate) use traits::standard_traits;

pub(crate) use super::keys::order_of_bounds;
pub(crate) use crate::adapter::FromBuffer;
pub(crate) use crate::allocation::Allocator;
pub(crate) use crate::error::{InsertError, TryReserveError, infallible};
pub(crate) use crate::geometry::Growth;
pub(crate) use crate::storage::{Storage, TwoTiers};
pub(crate) use crate::typed::{BlockPolicy, Elements};
pub(crate) use crate::vector::TieredVec;
