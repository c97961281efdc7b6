//! What turns into a parallel iterator, and what collects one.

mod iterators;

use allocator_api2::alloc::Allocator;
pub use iterators::{IntoParIter, ParIter, ParIterMut};
use rayon::iter::Map;
use rayon::prelude::*;

use crate::error::infallible;
use crate::sorted::SortedVec;
use crate::sorted_map::batch::{by_key, replace, update};
use crate::sorted_map::gather::Gatherer;
use crate::sorted_map::{SortedMap, both, both_mut};
use crate::sorted_set::{SortedSet, element, into_element};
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

/// Each thread collects into `Vec`s on the global heap, which are then appended in order.
impl<T: Send, A: Allocator, S: Storage> ParallelExtend<T> for TieredVec<T, A, S> {
    fn par_extend<I: IntoParallelIterator<Item = T>>(&mut self, items: I) {
        items.into_par_iter().collect_vec_list().into_iter().for_each(|part| self.extend(part));
    }
}

impl<'a, T: Copy + Send + Sync, A: Allocator, S: Storage> ParallelExtend<&'a T>
    for TieredVec<T, A, S>
{
    fn par_extend<I: IntoParallelIterator<Item = &'a T>>(&mut self, items: I) {
        self.par_extend(items.into_par_iter().copied());
    }
}

impl<T: Send, A: Allocator + Default, S: Storage> FromParallelIterator<T> for TieredVec<T, A, S> {
    fn from_par_iter<I: IntoParallelIterator<Item = T>>(items: I) -> Self {
        let mut vector = Self::default();
        vector.par_extend(items);
        vector
    }
}

/// The items are made in parallel, and then sorted on one thread.
impl<T: Ord + Send, A: Allocator + Default, S: Storage> FromParallelIterator<T>
    for SortedVec<T, A, S>
{
    fn from_par_iter<I: IntoParallelIterator<Item = T>>(items: I) -> Self {
        TieredVec::from_par_iter(items).into()
    }
}

impl<T: Ord + Send, A: Allocator, S: Storage> ParallelExtend<T> for SortedVec<T, A, S> {
    fn par_extend<I: IntoParallelIterator<Item = T>>(&mut self, items: I) {
        self.extend(items.into_par_iter().collect_vec_list().into_iter().flatten());
    }
}

impl<'a, T: Ord + Copy + Send + Sync, A: Allocator, S: Storage> ParallelExtend<&'a T>
    for SortedVec<T, A, S>
{
    fn par_extend<I: IntoParallelIterator<Item = &'a T>>(&mut self, items: I) {
        self.par_extend(items.into_par_iter().copied());
    }
}

/// The entries in sorted batches, each with every key once. Each thread gathers its own, so the
/// memory follows the distinct keys.
fn in_batches<K: Ord + Send, V: Send>(
    entries: impl IntoParallelIterator<Item = (K, V)>,
    update: impl Fn(&mut (K, V), &mut (K, V)) -> bool + Sync,
) -> impl Iterator<Item = (K, V)> {
    let new = || Gatherer::new(|batch: &mut TieredVec<(K, V)>| batch.sort_by(by_key), &update);
    let gathered = entries.into_par_iter().fold(new, |mut batch, entry| {
        infallible(batch.add(entry, 0));
        batch
    });
    gathered.map(Gatherer::finish).collect_vec_list().into_iter().flatten().flatten()
}

/// The entries are made and sorted in parallel, and then merged on one thread.
impl<K: Ord + Send, V: Send, A: Allocator + Default, S: Storage> FromParallelIterator<(K, V)>
    for SortedMap<K, V, A, S>
{
    fn from_par_iter<I: IntoParallelIterator<Item = (K, V)>>(items: I) -> Self {
        in_batches(items, replace).collect()
    }
}

impl<K: Ord + Send, V: Send, A: Allocator, S: Storage> ParallelExtend<(K, V)>
    for SortedMap<K, V, A, S>
{
    fn par_extend<I: IntoParallelIterator<Item = (K, V)>>(&mut self, items: I) {
        self.extend(in_batches(items, update));
    }
}

impl<'a, K: Ord + Copy + Send + Sync, V: Copy + Send + Sync, A: Allocator, S: Storage>
    ParallelExtend<(&'a K, &'a V)> for SortedMap<K, V, A, S>
{
    fn par_extend<I: IntoParallelIterator<Item = (&'a K, &'a V)>>(&mut self, items: I) {
        self.par_extend(items.into_par_iter().map(|(&key, &value)| (key, value)));
    }
}

impl<T: Ord + Send, A: Allocator + Default, S: Storage> FromParallelIterator<T>
    for SortedSet<T, A, S>
{
    fn from_par_iter<I: IntoParallelIterator<Item = T>>(items: I) -> Self {
        Self { map: items.into_par_iter().map(|item| (item, ())).collect() }
    }
}

impl<T: Ord + Send, A: Allocator, S: Storage> ParallelExtend<T> for SortedSet<T, A, S> {
    fn par_extend<I: IntoParallelIterator<Item = T>>(&mut self, items: I) {
        self.map.par_extend(items.into_par_iter().map(|item| (item, ())));
    }
}

impl<'a, T: Ord + Copy + Send + Sync, A: Allocator, S: Storage> ParallelExtend<&'a T>
    for SortedSet<T, A, S>
{
    fn par_extend<I: IntoParallelIterator<Item = &'a T>>(&mut self, items: I) {
        self.par_extend(items.into_par_iter().copied());
    }
}
