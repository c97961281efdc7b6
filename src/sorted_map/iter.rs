//! The map's iterators. Each shows a part of what one of the vector's yields.

use core::fmt::{self, Debug};
use core::iter::FusedIterator;

use super::{both, both_mut, drop_other};
use crate::allocation::{Allocator, Global};
use crate::iter;
use crate::storage::{Elastic, Storage};

/// The traits that all of them have. `$project` makes an item of an entry.
///
/// `Debug` asks for `$shown` and does `$show`, and with `rising` the items come in their own order.
macro_rules! iterator {
    (
        [$($generics:tt)*] $name:ty: $item:ty = $project:expr;
        debug [$($shown:ident),+] |$this:ident, $f:ident| $show:expr
        $(; rising $rising:ty)?
    ) => {
        impl<$($generics)*> Iterator for $name {
            type Item = $item;

            $crate::iter::forward!(Iterator to 0, $project);

            $(
                fn min(self) -> Option<$rising> {
                    $crate::iter::keep_one(self, Self::next)
                }

                fn max(self) -> Option<$rising> {
                    self.last()
                }
            )?
        }

        impl<$($generics)*> DoubleEndedIterator for $name {
            $crate::iter::forward!(DoubleEndedIterator to 0, $project);
        }

        impl<$($generics)*> ExactSizeIterator for $name {}
        impl<$($generics)*> FusedIterator for $name {}

        impl<$($generics)*> Debug for $name where $($shown: Debug),+ {
            fn fmt(&self, $f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let $this = &self.0;
                $show
            }
        }
    };
}

pub(crate) use iterator;

fn list(f: &mut fmt::Formatter<'_>, items: impl Iterator<Item: Debug>) -> fmt::Result {
    f.debug_list().entries(items).finish()
}

/// One that borrows the map, through `$inner`.
macro_rules! borrowing {
    ($(#[$doc:meta])* $name:ident($inner:ident) $($traits:tt)+) => {
        $(#[$doc])*
        #[must_use = "iterators are lazy"]
        pub struct $name<'a, K, V, S: Storage = Elastic>(pub(crate) iter::$inner<'a, (K, V), S>);

        impl<K, V, S: Storage> Default for $name<'_, K, V, S> {
            fn default() -> Self {
                Self(Default::default())
            }
        }

        iterator!(['a, K, V, S: Storage] $name<'a, K, V, S> $($traits)+);
    };
}

/// One that owns entries, through `$inner`.
macro_rules! owning {
    ($(#[$doc:meta])* $name:ident($inner:ident $(, $a:lifetime)?) : $($traits:tt)+) => {
        $(#[$doc])*
        pub struct $name<
            $($a,)?
            K,
            V,
            A: Allocator = Global,
            S: Storage = Elastic,
        >(pub(crate) iter::$inner<$($a,)? (K, V), A, S>);

        iterator!([$($a,)? K, V, A: Allocator, S: Storage] $name<$($a,)? K, V, A, S>: $($traits)+);
    };
}

borrowing! {
    /// The entries, from [`SortedMap::iter`](crate::SortedMap::iter).
    Iter(Iter): (&'a K, &'a V) = both;
    debug [K, V] |it, f| list(f, it.clone());
    rising (&'a K, &'a V)
}

borrowing! {
    /// The entries, with mutable values, from [`SortedMap::iter_mut`](crate::SortedMap::iter_mut).
    IterMut(IterMut): (&'a K, &'a mut V) = both_mut;
    debug [K, V] |it, f| list(f, it.rest());
    rising (&'a K, &'a mut V)
}

borrowing! {
    /// Some entries, from [`SortedMap::range`](crate::SortedMap::range).
    Range(Iter): (&'a K, &'a V) = both;
    debug [K, V] |it, f| list(f, it.clone());
    rising (&'a K, &'a V)
}

borrowing! {
    /// Some entries, with mutable values, from [`SortedMap::range_mut`](crate::SortedMap::range_mut).
    RangeMut(IterMut): (&'a K, &'a mut V) = both_mut;
    debug [K, V] |it, f| list(f, it.rest());
    rising (&'a K, &'a mut V)
}

borrowing! {
    /// The keys, from [`SortedMap::keys`](crate::SortedMap::keys).
    Keys(Iter): &'a K = |entry| &entry.0;
    debug [K] |it, f| list(f, it.clone().map(|entry| &entry.0));
    rising &'a K
}

borrowing! {
    /// The values, from [`SortedMap::values`](crate::SortedMap::values).
    Values(Iter): &'a V = |entry| &entry.1;
    debug [V] |it, f| list(f, it.clone().map(|entry| &entry.1))
}

borrowing! {
    /// The values, mutably, from [`SortedMap::values_mut`](crate::SortedMap::values_mut).
    ValuesMut(IterMut): &'a mut V = |entry| &mut entry.1;
    debug [V] |it, f| list(f, it.rest().map(|entry| &entry.1))
}

owning! {
    /// The entries by value, from [`SortedMap::into_iter`](crate::SortedMap::into_iter).
    IntoIter(IntoIter): (K, V) = |entry| entry;
    debug [K, V] |it, f| list(f, it.rest())
}

owning! {
    /// The keys by value, from [`SortedMap::into_keys`](crate::SortedMap::into_keys).
    IntoKeys(IntoIter): K = |(key, value)| drop_other(key, value);
    debug [K] |it, f| list(f, it.rest().map(|entry| &entry.0));
    rising K
}

owning! {
    /// The values by value, from [`SortedMap::into_values`](crate::SortedMap::into_values).
    IntoValues(IntoIter): V = |(key, value)| drop_other(value, key);
    debug [V] |it, f| list(f, it.rest().map(|entry| &entry.1))
}

owning! {
    /// Entries that are being removed, from [`SortedMap::drain`](crate::SortedMap::drain).
    Drain(Drain, 'a): (K, V) = |entry| entry;
    debug [K, V] |it, f| list(f, it.rest())
}

macro_rules! clones {
    ($($name:ident),+) => {$(
        impl<K, V, S: Storage> Clone for $name<'_, K, V, S> {
            fn clone(&self) -> Self {
                Self(self.0.clone())
            }
        }
    )+};
}

clones!(Iter, Range, Keys, Values);

/// The traits of those that own a whole map.
macro_rules! owners {
    ($($name:ident),+) => {$(
        impl<K, V, A: Allocator, S: Storage> Unpin for $name<K, V, A, S> {}

        impl<K, V, A: Allocator + Default, S: Storage> Default for $name<K, V, A, S> {
            fn default() -> Self {
                Self(Default::default())
            }
        }
    )+};
}

owners!(IntoIter, IntoKeys, IntoValues);
