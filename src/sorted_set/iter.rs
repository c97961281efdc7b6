//! The iterators over one set. Each shows the elements in the entries that one of the vector's yields.

use core::fmt::{self, Debug};
use core::iter::FusedIterator;
use core::panic::{RefUnwindSafe, UnwindSafe};

use super::{element, into_element};
use crate::allocation::{Allocator, Global};
use crate::iter::{self, debug_items};
use crate::sorted_map::iter::iterator;
use crate::storage::{Elastic, Storage};

macro_rules! borrowing {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[must_use = "iterators are lazy"]
        pub struct $name<'a, T, S: Storage = Elastic>(pub(super) iter::Iter<'a, (T, ()), S>);

        impl<T, S: Storage> Clone for $name<'_, T, S> {
            fn clone(&self) -> Self {
                Self(self.0.clone())
            }
        }

        impl<T, S: Storage> Default for $name<'_, T, S> {
            fn default() -> Self {
                Self(Default::default())
            }
        }

        iterator! {
            ['a, T, S: Storage] $name<'a, T, S>: &'a T = element;
            debug [T] |it, f| debug_items(f, stringify!($name), it.clone().map(element));
            rising &'a T
        }
    };
}

borrowing! {
    /// The elements, from [`SortedSet::iter`](crate::SortedSet::iter).
    Iter
}

borrowing! {
    /// Some elements, from [`SortedSet::range`](crate::SortedSet::range).
    Range
}

/// The elements by value, from [`SortedSet::into_iter`](crate::SortedSet::into_iter).
pub struct IntoIter<T, A: Allocator = Global, S: Storage = Elastic>(
    pub(super) iter::IntoIter<(T, ()), A, S>,
);

iterator! {
    [T, A: Allocator, S: Storage] IntoIter<T, A, S>: T = into_element;
    debug [T] |it, f| debug_items(f, "IntoIter", it.rest().map(element));
    rising T
}

impl<T, A: Allocator, S: Storage> Unpin for IntoIter<T, A, S> {}
impl<T: RefUnwindSafe, A: Allocator + UnwindSafe, S: Storage> UnwindSafe for IntoIter<T, A, S> {}

impl<T, A: Allocator + Default, S: Storage> Default for IntoIter<T, A, S> {
    fn default() -> Self {
        Self(Default::default())
    }
}

/// Elements that are being removed, from [`SortedSet::drain`](crate::SortedSet::drain).
pub struct Drain<'a, T, A: Allocator = Global, S: Storage = Elastic>(
    pub(super) iter::Drain<'a, (T, ()), A, S>,
);

iterator! {
    ['a, T, A: Allocator, S: Storage] Drain<'a, T, A, S>: T = into_element;
    debug [T] |it, f| debug_items(f, "Drain", it.rest().map(element))
}
