//! Operations on a view, against the same range of a slice. Its sorts and its copies of plain data
//! are with the vector's.

use std::borrow::Cow;

use arbitrary::Arbitrary;
use tiered_vec::storage::Storage;

use super::elements::{Element, digest, keys};
use super::inputs::{Place, Span, Walk};
use super::order::bump;
use super::pair::Effect::{Edits, Keeps};
use super::pair::{Pair, nothing};
use crate::support::Liar;

#[derive(Clone, Copy, Debug, Arbitrary)]
pub struct OnView(Span, Call);

#[derive(Clone, Copy, Debug, Arbitrary)]
enum Call {
    Get(Place),
    Split(Place),
    Iterate(Walk),
    Windows(Place, Walk),
    Chunks(Place, Walk),
    Compare(Span),
    Search(Place),
    Copy,
    GetMut(Place),
    Swap(Place, Place),
    Reverse,
    RotateLeft(Place),
    RotateRight(Place),
    Fill,
    FillWith,
    CloneFromSlice,
    WriteHalves(Place, Walk),
}

impl OnView {
    pub fn apply<T: Element, S: Storage>(self, pair: &mut Pair<T, S>) {
        let (range, value) = (self.0.within(pair.len()), pair.fresh_value());
        let (len, all) = (range.len(), pair.len());
        /// Runs one expression on the view and on the slice. It may name a second range.
        macro_rules! reads {
            (|$view:ident $(, $other:ident = $others:tt)?| $body:expr) => {
                pair.compare(
                    Keeps,
                    |v| {
                        let $view = v.view(range.clone());
                        $(let $other = v.view($others.within(all));)?
                        $body
                    },
                    |v| {
                        let $view = &v[range.clone()];
                        $(let $other = &v[$others.within(all)];)?
                        $body
                    },
                )
            };
        }
        macro_rules! writes {
            ($effect:expr, |$view:ident| $body:expr) => {
                pair.compare(
                    $effect,
                    |v| {
                        let mut $view = v.view_mut(range.clone());
                        $body
                    },
                    |v| {
                        let $view = &mut v[range.clone()];
                        $body
                    },
                )
            };
        }
        match self.1 {
            Call::Get(index) => reads!(|view| {
                let (index, (front, back)) = (index.up_to(len + 1), view.split_at(len / 2));
                let found =
                    [view.get(index), view.first(), view.last(), front.last(), back.first()];
                found.map(|element| element.map_or(u32::MAX, T::key)).into()
            }),
            Call::Split(mid) => reads!(|view| {
                let halves = view.split_at_checked(mid.up_to(len + 1));
                let mut seen = Vec::from_iter(
                    halves.map(|(front, back)| digest(keys(back)) ^ front.len() as u32),
                );
                for (end, rest) in [view.split_first(), view.split_last()].into_iter().flatten() {
                    seen.extend([end.key(), digest(keys(rest))]);
                }
                seen
            }),
            Call::Iterate(walk) => reads!(|view| walk.over(view.iter(), T::key)),
            Call::Windows(size, walk) => {
                let size = 1 + size.up_to(len.min(8));
                reads!(|view| walk.over(view.windows(size), |it| digest(it.iter().map(T::key))));
            }
            Call::Chunks(size, walk) => {
                let size = 1 + size.up_to(len + 1) / 3;
                reads!(|view| walk.over(view.chunks(size), |it| digest(keys(it))));
            }
            Call::Compare(span) => reads!(|view, other = span| {
                            let needle = other.to_vec();
                            let is_above = Ord::cmp(&view, &other).is_gt();
                            let falls = view.is_sorted_by(|a, b| a > b);
            let tests = [view == other, view < other, is_above, view.is_sorted(), falls, view.is_sorted_by_key(|it| it.key() / 8)];
                            let found = needle.first().is_some_and(|first| view.contains(first));
                            let finds = [found, view.starts_with(&needle), view.ends_with(&needle)];
                            // A result is leaked if dropping a local panics.
                            drop(needle);
                            tests.into_iter().chain(finds).map(u32::from).collect()
                        }),
            Call::Search(point) => pair.compare(
                Keeps,
                |v| {
                    // By address, so that any contents are partitioned, and no other probe passes.
                    let (view, point) = (v.view(range.clone()), point.up_to(len));
                    let index = |element: &T| view.iter().position(|it| std::ptr::eq(it, element));
                    let found = view.partition_point(|it| index(it).expect("a probe left") < point);
                    nothing(assert!(found == point || size_of::<T>() == 0))
                },
                |_| Vec::new(),
            ),
            Call::Copy => pair.compare(
                Keeps,
                |v| {
                    let copy = v.view(range.clone()).to_cow();
                    let is_one_run = v.slices(range.clone()).count() <= 1;
                    assert_eq!(matches!(copy, Cow::Borrowed(_)), is_one_run);
                    let seen = keys(&*copy);
                    drop(copy);
                    seen
                },
                |v| keys(&v[range.clone()]),
            ),
            Call::GetMut(index) => writes!(Edits, |view| {
                let ends = [view.first_mut().map(bump), view.last_mut().map(bump)];
                ends.into_iter()
                    .chain([view.get_mut(index.up_to(len + 1)).map(bump)])
                    .flatten()
                    .collect()
            }),
            Call::Swap(a, b) => {
                if let Some((a, b)) = a.below(len).zip(b.below(len)) {
                    writes!(Keeps, |view| nothing(view.swap(a, b)));
                }
            }
            Call::Reverse => writes!(Keeps, |view| nothing(view.reverse())),
            Call::RotateLeft(n) => writes!(Keeps, |view| nothing(view.rotate_left(n.up_to(len)))),
            Call::RotateRight(n) => writes!(Keeps, |view| nothing(view.rotate_right(n.up_to(len)))),
            Call::Fill => writes!(Edits, |view| nothing(view.fill(T::new(value)))),
            Call::FillWith => writes!(Edits, |view| {
                let mut values = Liar::new(value.., 0, None);
                nothing(view.fill_with(|| T::new(values.next().unwrap())))
            }),
            Call::CloneFromSlice => {
                let source: Vec<T> = (value..).take(len).map(T::new).collect();
                writes!(Edits, |view| nothing(view.clone_from_slice(&source)));
            }
            Call::WriteHalves(mid, walk) => writes!(Edits, |view| {
                let (front, back) = view.split_at_mut(mid.up_to(len));
                // Held while the other half is written.
                let held = Vec::from_iter(front);
                let mut seen = walk.over(IntoIterator::into_iter(back), bump);
                seen.extend(held.into_iter().map(bump));
                seen
            }),
        }
    }
}
