//! A line for each call that `Vec`, `VecDeque` or a slice has too.
//!
//! A line gives the name, the [`Limit`], how the call is timed, and the call on a vector `v` with
//! the [`Inputs`] `x`. The peer's call follows `=>` if it is spelt differently. Calls that would
//! change the length come in pairs.

use std::collections::{BinaryHeap, VecDeque};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::hint::black_box;
use std::io::{BufRead, Read, Write};
use std::mem::take;
use std::time::Duration;

use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::{Elastic, Implicit, Lazy};
use tiered_vec::{TieredVec, tiered_vec};

use crate::subject::{Element, Inputs};

/// The most that a call may take over the peer's: on `Implicit`, and with separate leaves.
#[derive(Clone, Copy)]
pub struct Limit(pub f64, pub f64);

const PASS: Limit = Limit(2.0, 2.0);
const SORT: Limit = Limit(2.0, 2.5);
const ORDER: Limit = Limit(3.0, 3.0);
const SINGLE: Limit = Limit(3.0, 3.0);
const UNZIP: Limit = Limit(3.0, 4.0);
const OTHER: Limit = Limit(2.0, 3.0);

pub type Ours<T, S> = TieredVec<T, Global, S>;
pub type Timer<T, V> = fn(&mut V, &Inputs<'_, T, V>, u64) -> Duration;

type LazyTimers<T> = (Timer<T, Ours<T, Lazy>>, Timer<T, Ours<T, Elastic>>);

pub enum Peer<T> {
    Vec(Timer<T, Vec<T>>),
    VecDeque(Timer<T, VecDeque<T>>),
}

pub struct Case<T> {
    pub name: &'static str,
    pub limit: Limit,
    pub peer: Peer<T>,
    pub implicit: Timer<T, Ours<T, Implicit>>,
    /// `None` for a call that only one block has.
    pub lazy: Option<LazyTimers<T>>,
}

macro_rules! timer {
    (repeated, $v:ident, $x:ident, $call:expr) => {
        |vector, $x, times| $x.repeated(vector, times, |$v| _ = black_box($call))
    };
    (afresh, $v:ident, $x:ident, $call:expr) => {
        |_, x, times| x.afresh(x.all, times, |$v, $x| _ = black_box($call))
    };
    (shuffled, $v:ident, $x:ident, $call:expr) => {
        |_, x, times| x.afresh(x.shuffled, times, |$v, $x| _ = black_box($call))
    };
}

macro_rules! cases {
    (@first $call:expr $(, $unused:expr)?) => { $call };
    (@lazy lazy, $timer:expr) => { Some(($timer, $timer)) };
    (@lazy one_block, $timer:expr) => { None };
    ($storages:ident $peer:ident |$v:ident, $x:ident|
        $($name:literal $limit:ident $how:ident $call:expr $(=> $theirs:expr)?;)+) => {
        [$(Case::<T> {
            name: $name,
            limit: $limit,
            peer: Peer::<T>::$peer(timer!($how, $v, $x, cases!(@first $($theirs,)? $call))),
            implicit: timer!($how, $v, $x, $call),
            lazy: cases!(@lazy $storages, timer!($how, $v, $x, $call)),
        }),+]
    };
}

/// An empty vector of the same type.
fn new<V: Default>(_: &V) -> V {
    V::default()
}

fn collect<V: FromIterator<T>, T>(_: &V, items: impl Iterator<Item = T>) -> V {
    items.collect()
}

fn unzip<V: Default + Extend<T>, T: Clone>(_: &V, items: &[T]) -> (V, V) {
    items.iter().map(|item| (item.clone(), item.clone())).unzip()
}

fn add(sum: u32, element: &impl Element) -> u32 {
    sum.wrapping_add(element.key())
}

fn sum<'a, T: Element>(elements: impl IntoIterator<Item = &'a T>) -> u32 {
    elements.into_iter().fold(0, add)
}

fn sum_in_for_loop<'a, T: Element>(elements: impl IntoIterator<Item = &'a T>) -> u32 {
    let mut sum = 0;
    for element in elements {
        sum = add(sum, element);
    }
    sum
}

fn hash(value: &impl std::hash::Hash) -> u64 {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(value)
}

#[rustfmt::skip]
#[allow(unused_variables, clippy::unit_arg, clippy::unnecessary_sort_by, clippy::iter_nth)]
#[allow(clippy::into_iter_on_ref, reason = "a chunk is a slice for the peer, and an iterator for us")]
pub fn for_any<T: Element>() -> Vec<Case<T>> {
    let against_deque = cases! { lazy VecDeque |v, x|
        "index" SINGLE repeated v[x.index()].key();
        "get_mut" SINGLE repeated v.get_mut(x.index()).map(|it| it.key());
        "front, back" SINGLE repeated (v.front().map(T::key), v.back().map(T::key));
        "swap" SINGLE repeated { let (i, j) = (x.index(), x.index()); v.swap(i, j); v.swap(j, i) };
        "len, capacity" OTHER repeated (v.len(), v.is_empty(), v.capacity());
        "push_back, pop_back" OTHER repeated { v.push_back(x.one()); black_box(&mut *v).pop_back() };
        "push_front, pop_front" OTHER repeated { v.push_front(x.one()); black_box(&mut *v).pop_front() };
        "push_back_mut, pop_back_if" OTHER repeated { black_box(v.push_back_mut(x.one())); v.pop_back_if(|_| true) };
        "a queue" OTHER afresh for _ in 0..x.len() { let first = v.pop_front(); v.push_back(first.unwrap()) };
        "swap_remove_back, push_back" OTHER afresh for _ in 0..x.len() { let any = v.swap_remove_back(x.index()); v.push_back(any.unwrap()) };
        "swap_remove_front, push_front" OTHER afresh for _ in 0..x.len() { let any = v.swap_remove_front(x.index()); v.push_front(any.unwrap()) };
        "insert, remove" OTHER repeated { let at = x.index(); v.insert(at, x.one()); v.remove(at) };
        "insert, remove at the back" OTHER repeated { v.insert(x.len(), x.one()); v.remove(x.len()) };
        "insert, remove at the front" OTHER repeated { v.insert(0, x.one()); v.remove(0) };
        "extend by one, truncate" OTHER repeated { v.extend(Some(x.one())); v.truncate(x.len()) };
        "extend by few, truncate" OTHER repeated { v.extend(x.few().iter().cloned()); v.truncate(x.len()) };
        "extend by all, truncate" OTHER repeated { v.extend(x.all.iter().cloned()); v.truncate(x.len()) };
        "extend with no hint, truncate" OTHER repeated { v.extend(x.all.iter().filter(|it| it.key() != 0).cloned()); v.truncate(x.len()) };
        "resize by few" OTHER repeated { v.resize(x.len() + x.few().len(), x.one()); v.resize(x.len(), x.one()) };
        "resize by all" OTHER repeated { v.resize(2 * x.len(), x.one()); v.truncate(x.len()) };
        "resize_with" OTHER repeated { v.resize_with(2 * x.len(), T::default); v.truncate(x.len()) };
        "drain few at the front" OTHER afresh while v.len() >= 4 { v.drain(..x.few().len()); };
        "drain few at the back" OTHER afresh while v.len() >= 4 { black_box(v.drain(v.len() - x.few().len()..).map(|it| it.key()).max()); };
        "drain the middle" OTHER afresh drop(v.drain(x.len() / 3..x.len() / 2));
        "drain all" OTHER afresh v.drain(..).fold(0, |sum, it| add(sum, &it));
        "clear" OTHER afresh v.clear();
        "drop" OTHER afresh drop(take(v));
        "split_off, append few" OTHER repeated { let mut tail = v.split_off(x.len() - x.few().len()); v.append(&mut tail) };
        "split_off, append half" OTHER repeated { let mut tail = v.split_off(x.len() / 2); v.append(&mut tail) };
        "new, drop" OTHER repeated new(v);
        "new, reserve_exact, drop" OTHER repeated { let mut it = new(v); it.reserve_exact(x.len()); it };
        "push from empty" OTHER repeated { let mut it = new(v); x.all.iter().for_each(|one| it.push_back(one.clone())); it };
        "push_front from empty" OTHER repeated { let mut it = new(v); x.all.iter().for_each(|one| it.push_front(one.clone())); it };
        "collect" OTHER repeated collect(v, x.all.iter().cloned());
        "collect with no hint" OTHER repeated collect(v, x.all.iter().filter(|it| it.key() != 0).cloned());
        "unzip" UNZIP repeated unzip(v, x.all);
        "reserve what is there" OTHER repeated v.reserve(black_box(0));
        "reserve twice the room" OTHER afresh v.reserve(2 * x.len());
        "truncate, shrink_to_fit" OTHER afresh { v.truncate(x.len() / 2); v.shrink_to_fit() };
        "for loop" OTHER repeated sum_in_for_loop(&*v);
        "fold" OTHER repeated sum(&*v);
        "rfold" OTHER repeated sum(v.iter().rev());
        "range of few" OTHER repeated sum(v.range(x.index().min(x.len() - 4)..).take(x.few().len()));
        "iter_mut" OTHER repeated v.iter_mut().for_each(|it| _ = black_box(it));
        "position" OTHER repeated { let absent = black_box(u32::MAX); v.iter().position(|it| it.key() == absent) };
        "zip" OTHER repeated v.iter().zip(&x.twin).filter(|(a, b)| a.key() == b.key()).count();
        "nth" SINGLE repeated v.iter().nth(x.index()).map(T::key);
        "step_by" OTHER repeated sum_in_for_loop(v.iter().step_by(black_box(3)));
        "into_iter" OTHER afresh take(v).into_iter().fold(0, |sum, it| add(sum, &it));
        "binary_search" OTHER repeated v.binary_search(&x.all[x.index()]);
        "partition_point" OTHER repeated { let wanted = &x.all[x.index()]; v.partition_point(|it| it < wanted) };
        "hash" OTHER repeated hash(v);
        "Debug" OTHER repeated format!("{v:?}");
        "Vec::from" OTHER afresh Vec::from(take(v));
    };
    let against_vec = cases! { lazy Vec |v, x|
        "clone" PASS repeated v.clone();
        "clone_from" PASS repeated v.clone_from(&x.twin);
        "clone_from_slice" PASS repeated v.clone_from_slice(x.all);
        "to_vec" PASS repeated v.to_vec();
        "fill" PASS afresh v.fill(x.one());
        "fill_with" PASS afresh v.fill_with(T::default);
        "reverse twice" PASS repeated { v.reverse(); black_box(&mut *v).reverse() };
        "retain all" PASS repeated { let absent = black_box(u32::MAX); v.retain(|it| it.key() != absent) };
        "retain most" PASS shuffled v.retain(|it| it.key() % 8 != 0);
        "retain_mut half" PASS shuffled v.retain_mut(|it| it.key() % 2 == 0);
        "dedup" PASS afresh v.dedup();
        "dedup_by_key" PASS afresh v.dedup_by_key(|it| it.key() / 2);
        "extract_if" PASS shuffled v.extract_if(.., |it| it.key() % 8 == 0).count();
        "contains" PASS repeated v.contains(&T::default());
        "starts_with all" PASS repeated v.starts_with(x.all);
        "ends_with few" OTHER repeated v.ends_with(&x.all[x.len() - x.few().len()..]);
        "eq" PASS repeated *v == x.twin;
        "cmp" ORDER repeated Ord::cmp(&*v, &x.twin);
        "partial_cmp" ORDER repeated PartialOrd::partial_cmp(&*v, &x.twin);
        "is_sorted" PASS repeated v.is_sorted();
        "is_sorted_by_key" PASS repeated { let absent = black_box(u32::MAX); v.is_sorted_by_key(|it| it.key() == absent) };
        "sort of sorted" PASS repeated v.sort();
        "sort_unstable of sorted" PASS repeated v.sort_unstable();
        "sort" SORT shuffled v.sort();
        "sort_unstable" SORT shuffled v.sort_unstable();
        "sort_unstable_by_key, few keys" SORT shuffled v.sort_unstable_by_key(|it| it.key() % 4);
        "sort_unstable_by, reversed" SORT afresh v.sort_unstable_by(|a, b| b.cmp(a));
        "sort: select_nth_unstable" SORT shuffled { let middle = v.len() / 2; v.select_nth_unstable(middle).1.key() };
        "sort_by_cached_key" SORT shuffled v.sort_by_cached_key(T::key);
        "rotate by one" ORDER repeated { v.rotate_left(1); black_box(&mut *v).rotate_right(1) };
        "rotate by a third" ORDER afresh v.rotate_left(x.len() / 3);
        "rotate with one slot free" ORDER afresh { v.pop(); v.rotate_right(x.len() / 3) };
        "extend_from_slice of few" OTHER repeated { v.extend_from_slice(x.few()); v.truncate(x.len()) };
        "extend_from_slice of all" PASS repeated { v.extend_from_slice(x.all); v.truncate(x.len()) };
        "extend_from_within" PASS repeated { v.extend_from_within(..); v.truncate(x.len()) };
        "splice one for one" OTHER repeated { let at = x.index(); drop(v.splice(at..=at, [x.all[at].clone()])) };
        "splice few, drain" OTHER repeated { let at = x.index(); v.splice(at..at, x.few().iter().cloned()); drop(v.drain(at..at + x.few().len())) };
        "splice all" OTHER afresh drop(v.splice(1..2, x.all.iter().cloned()));
        "get_disjoint_mut" SINGLE repeated v.get_disjoint_mut([x.index(), x.index()]).is_ok();
        "chunks of 4" OTHER repeated v.chunks(x.few().len()).map(sum).max();
        "chunks_mut of 1,000" OTHER repeated v.chunks_mut(black_box(1000)).map(|it| it.into_iter().fold(0, |sum, it| add(sum, it))).max();
        "array_windows" OTHER repeated v.array_windows().filter(|[a, b]| a.key() < b.key()).count();
        "into_boxed_slice" OTHER afresh take(v).into_boxed_slice();
        "BinaryHeap::from" OTHER afresh BinaryHeap::from(take(v));
    };
    let only_in_one_block = cases! { one_block VecDeque |v, x|
        "make_contiguous" OTHER afresh v.make_contiguous().len();
        "insert, make_contiguous, in much room" OTHER afresh { v.reserve(1 << 20); for _ in 0..(200_000 / x.len()).clamp(1, 1000) { v.insert(x.index(), x.one()); v.make_contiguous(); } };
        "into_vec" OTHER afresh take(v).into_vec() => Vec::from(take(v));
        "with_capacity" OTHER repeated TieredVec::<T>::with_capacity(x.len()) => VecDeque::<T>::with_capacity(x.len());
        "from a Vec" OTHER repeated TieredVec::from(x.all.to_vec()) => VecDeque::from(x.all.to_vec());
        "the macro" OTHER repeated tiered_vec![x.one(); x.len()] => VecDeque::from(vec![x.one(); x.len()]);
    };
    against_deque.into_iter().chain(against_vec).chain(only_in_one_block).collect()
}

#[rustfmt::skip]
#[allow(unused_variables, clippy::unit_arg)]
pub fn for_copy<T: Element + Copy>() -> Vec<Case<T>> {
    let against_vec = cases! { lazy Vec |v, x|
        "copy_from_slice" PASS repeated v.copy_from_slice(x.all);
        "copy_within of few" OTHER afresh for _ in 0..x.len() / 4 { let at = x.index().min(x.len() - 4); v.copy_within(at..at + x.few().len(), x.index() / 4) };
        "copy_within of most" PASS afresh v.copy_within(1.., black_box(0));
    };
    let against_deque = cases! { lazy VecDeque |v, x|
        "extend by references, truncate" OTHER repeated { v.extend(x.all); v.truncate(x.len()) };
    };
    for_any().into_iter().chain(against_vec).chain(against_deque).collect()
}

#[rustfmt::skip]
#[allow(unused_variables, clippy::unit_arg)]
pub fn for_bytes() -> Vec<Case<u8>> {
    type T = u8;
    let against_deque = cases! { lazy VecDeque |v, x|
        "write_all, read_exact of 4 bytes" OTHER afresh for _ in 0..x.len() { _ = v.write_all(x.few()); _ = v.read_exact(&mut black_box([0; 4])) };
        "read_to_end" OTHER afresh v.read_to_end(&mut Vec::new());
        "fill_buf, consume" OTHER afresh while v.fill_buf().is_ok_and(|it| !it.is_empty()) { v.consume(1) };
    };
    for_copy().into_iter().chain(against_deque).collect()
}
