//! What turns into a parallel iterator, and what collects one.

mod iterators;

pub use iterators::{IntoParIter, ParIter, ParIterMut};
use rayon::iter::Map;
use rayon::prelude::*;

use crate::allocation::Allocator;
use crate::sorted_map::{SortedMap, both, both_mut};
use crate::sorted_set::{SortedSet, element, into_element};
use crate::sorted_vec::SortedVec;
use crate::storage::Storage;
use crate::vector::TieredVec;
use crate::view::{View, ViewMut};

macro_rules! sources {
    ($([$($generics:tt)*] $source:ty => $iter:ty, |$it:ident| $make:expr;)+) => {$(
        impl<$($generics)*, S: Storage> IntoParallelIterator for $source {
            type Item = <$iter as ParallelIterator>::Item;
            type Iter = $iter;

            fn into_par_iter(self) -> $iter {
                let $it = self;
                $make
            }
        }
    )+};
}

sources! {
    ['a, T: Sync, A: Allocator] &'a TieredVec<T, A, S> => ParIter<'a, T, S>, |it| ParIter(it.iter());
    ['a, T: Send, A: Allocator] &'a mut TieredVec<T, A, S> => ParIterMut<'a, T, S>,
        |it| ParIterMut(it.iter_mut());
    [T: Send, A: Allocator + Send] TieredVec<T, A, S> => IntoParIter<T, A, S>, |it| IntoParIter(it);

    ['a, T: Sync] View<'a, T, S> => ParIter<'a, T, S>, |it| ParIter(it.iter());
    ['a, T: Sync] &View<'a, T, S> => ParIter<'a, T, S>, |it| ParIter(it.iter());
    ['a, T: Send] ViewMut<'a, T, S> => ParIterMut<'a, T, S>, |it| ParIterMut(it.into_iter());
    ['a, T: Sync] &'a ViewMut<'_, T, S> => ParIter<'a, T, S>, |it| ParIter(it.iter());
    ['a, T: Send] &'a mut ViewMut<'_, T, S> => ParIterMut<'a, T, S>, |it| ParIterMut(it.iter_mut());

    ['a, T: Sync, A: Allocator] &'a SortedVec<T, A, S> => ParIter<'a, T, S>, |it| ParIter(it.iter());
    [T: Send, A: Allocator + Send] SortedVec<T, A, S> => IntoParIter<T, A, S>,
        |it| IntoParIter(it.into_tiered());

    ['a, K: Sync, V: Sync, A: Allocator] &'a SortedMap<K, V, A, S>
        => Map<ParIter<'a, (K, V), S>, fn(&'a (K, V)) -> (&'a K, &'a V)>,
        |it| ParIter(it.entries.iter()).map(both);
    ['a, K: Send + Sync, V: Send, A: Allocator] &'a mut SortedMap<K, V, A, S>
        => Map<ParIterMut<'a, (K, V), S>, fn(&'a mut (K, V)) -> (&'a K, &'a mut V)>,
        |it| ParIterMut(it.entries.iter_mut()).map(both_mut);
    [K: Send, V: Send, A: Allocator + Send] SortedMap<K, V, A, S> => IntoParIter<(K, V), A, S>,
        |it| IntoParIter(it.entries);

    ['a, T: Sync, A: Allocator] &'a SortedSet<T, A, S>
        => Map<ParIter<'a, (T, ()), S>, fn(&'a (T, ())) -> &'a T>,
        |it| ParIter(it.map.entries.iter()).map(element);
    [T: Send, A: Allocator + Send] SortedSet<T, A, S> => Map<IntoParIter<(T, ()), A, S>, fn((T, ())) -> T>,
        |it| IntoParIter(it.map.entries).map(into_element);
}

/// The traits that collect, for a type with `Extend<$item>`. As with std's collections, the threads
/// make the items into `Vec`s on the global heap, and one thread then adds those in order. `collect`
/// fills a `$collected`, and converts that.
macro_rules! sinks {
    ($([$($generics:tt)*] $name:ty, from $collected:ty: $item:ty, $borrowed:ty = $copy:expr, where [$($bounds:tt)*];)+) => {$(
        impl<$($generics)*, A: Allocator, S: Storage> ParallelExtend<$item> for $name {
            fn par_extend<I: IntoParallelIterator<Item = $item>>(&mut self, items: I) {
                items.into_par_iter().collect_vec_list().into_iter().for_each(|part| self.extend(part));
            }
        }

        impl<'a, $($generics)*, A: Allocator, S: Storage> ParallelExtend<$borrowed> for $name
        where
            $($bounds)*
        {
            fn par_extend<I: IntoParallelIterator<Item = $borrowed>>(&mut self, items: I) {
                self.par_extend(items.into_par_iter().map($copy));
            }
        }

        impl<$($generics)*, A: Allocator + Default, S: Storage> FromParallelIterator<$item> for $name {
            fn from_par_iter<I: IntoParallelIterator<Item = $item>>(items: I) -> Self {
                let mut collection = <$collected>::default();
                collection.par_extend(items);
                collection.into()
            }
        }
    )+};
}

sinks! {
    [T: Send] TieredVec<T, A, S>, from Self: T, &'a T = |&it| it, where [T: Copy + Sync];
    [T: Ord + Send] SortedVec<T, A, S>, from TieredVec<T, A, S>: T, &'a T = |&it| it, where [T: Copy + Sync];
    [T: Ord + Send] SortedSet<T, A, S>, from Self: T, &'a T = |&it| it, where [T: Copy + Sync];
    [K: Ord + Send, V: Send] SortedMap<K, V, A, S>, from Self: (K, V),
        (&'a K, &'a V) = |(&key, &value)| (key, value), where [K: Copy + Sync, V: Copy + Sync];
}
