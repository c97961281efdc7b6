//! Operations that move elements around.

use std::any::Any;
use std::cmp::Ordering;
use std::mem;
use std::ops::Range;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use arbitrary::Arbitrary;

use super::elements::{Element, digest, keys};
use super::inputs::{Place, Span, Walk};
use super::pair::Effect::{Edits, Keeps, Permutes};
use super::pair::{Pair, nothing};
use super::storages::ModelStorage;
use crate::support::{Event, fuse};

#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum Order {
    Swap(Place, Place),
    SwapDisjoint(Place, Place),
    WriteEnds,
    Reverse,
    RotateLeft(Place),
    RotateRight(Place),
    MakeContiguous,
    /// All elements, or a view of some.
    Sort(Sort, Option<Span>),
    /// The element of a rank, among all or in a view of some.
    Select(Place, Option<Span>),
    WriteRange(Span, Walk),
    WriteSlices(Span),
    WriteChunks(Place, Walk),
}

#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum Sort {
    Stable,
    By,
    ByKey,
    ByCachedKey,
    Unstable,
    UnstableBy,
    UnstableByKey,
}

/// Changes an element, and returns its old key.
pub fn bump<T: Element>(element: &mut T) -> u32 {
    mem::replace(element, T::new(element.key() + 3)).key()
}

impl Order {
    pub fn apply<T: Element, S: ModelStorage>(self, pair: &mut Pair<T, S>) {
        let len = pair.len();
        match self {
            Self::Swap(a, b) => {
                if let Some((a, b)) = a.below(len).zip(b.below(len)) {
                    both!(pair, Keeps, |v| nothing(v.swap(a, b)));
                }
            }
            Self::SwapDisjoint(a, b) => both!(pair, Keeps, |v| {
                let elements = v.get_disjoint_mut([a.up_to(len), b.up_to(len)]);
                vec![u32::from(elements.map(|[a, b]| mem::swap(a, b)).is_ok())]
            }),
            Self::WriteEnds => pair.compare(
                Edits,
                |v| {
                    let front = [v.first_mut().map(bump), v.front_mut().map(bump)];
                    let back = [v.last_mut().map(bump), v.back_mut().map(bump)];
                    front
                        .into_iter()
                        .chain(back)
                        .chain([v.get_mut(1).map(bump)])
                        .flatten()
                        .collect()
                },
                |v| {
                    let last = len.wrapping_sub(1);
                    [0, 0, last, last, 1].iter().filter_map(|&at| v.get_mut(at).map(bump)).collect()
                },
            ),
            Self::Reverse => both!(pair, Keeps, |v| nothing(v.reverse())),
            Self::RotateLeft(n) => both!(pair, Keeps, |v| nothing(v.rotate_left(n.up_to(len)))),
            Self::RotateRight(n) => both!(pair, Keeps, |v| nothing(v.rotate_right(n.up_to(len)))),
            Self::MakeContiguous => pair.compare(
                Keeps,
                |v| S::make_contiguous(v).map(|slice| keys(&*slice)).unwrap_or_else(|| keys(&*v)),
                |v| keys(&*v),
            ),
            Self::Sort(sort, span) => sort.apply(pair, span.map(|span| span.within(len))),
            Self::Select(rank, span) => select(pair, rank, span.map(|span| span.within(len))),
            Self::WriteRange(span, walk) => pair.compare(
                Edits,
                |v| walk.over(v.range_mut(span.within(len)), bump),
                |v| walk.over(v[span.within(len)].iter_mut(), bump),
            ),
            Self::WriteChunks(size, walk) => {
                let size = 1 + size.up_to(len + 1) / 3;
                pair.compare(
                    Edits,
                    |v| walk.over(v.chunks_mut(size), |chunk| digest(chunk.map(bump))),
                    |v| walk.over(v.chunks_mut(size), |chunk| digest(chunk.iter_mut().map(bump))),
                );
            }
            Self::WriteSlices(span) => pair.compare(
                Edits,
                |v| {
                    // Collected first: each slice must outlive the iterator's later steps.
                    let slices: Vec<_> = v.slices_mut(span.within(len)).collect();
                    slices.into_iter().flatten().map(bump).collect()
                },
                |v| v[span.within(len)].iter_mut().map(bump).collect(),
            ),
        }
    }
}

/// Evaluates the body with the vector, or with a view of the range if there is one.
macro_rules! whole_or_view {
    ($v:ident, $range:ident, $body:expr) => {
        match $range.clone() {
            None => $body,
            Some(range) => {
                let mut $v = $v.view_mut(range);
                $body
            }
        }
    };
}

/// The order on either side of the selected element is unspecified, so both vectors end up sorted.
fn select<T: Element, S: ModelStorage>(
    pair: &mut Pair<T, S>,
    rank: Place,
    range: Option<Range<usize>>,
) {
    let among = range.clone().unwrap_or(0..pair.len());
    let Some(rank) = rank.below(among.len()) else { return };
    let mut lie = pair.lie().map(|seed| fastrand::Rng::with_seed(seed as u64));
    let order: &mut dyn FnMut(&T, &T) -> Ordering = &mut |a, b| {
        fuse::burn(Event::Call);
        lie.as_mut().map_or_else(|| b.key().cmp(&a.key()), |lie| lie.u8(..3).cmp(&1))
    };
    let is_honest = pair.lie().is_none();
    pair.compare(
        Permutes,
        |v| {
            whole_or_view!(v, range, {
                allowing_complaint(&mut || {
                    let (before, selected, after) = v.select_nth_unstable_by(rank, &mut *order);
                    assert_eq!((before.len(), after.len()), (rank, among.len() - rank - 1));
                    let key = selected.key();
                    let is_split = before.iter().all(|it| it.key() >= key)
                        && after.iter().all(|it| it.key() <= key);
                    assert!(is_split || !is_honest);
                });
                nothing(v.sort_unstable())
            })
        },
        |v| nothing(v[among.clone()].sort_by_key(&T::key as &dyn Fn(&T) -> u32)),
    );
}

impl Sort {
    fn apply<T: Element, S: ModelStorage>(
        self,
        pair: &mut Pair<T, S>,
        range: Option<Range<usize>>,
    ) {
        if let Some(seed) = pair.lie() {
            return self.apply_inconsistently(pair, range, seed as u64);
        }
        let scrambled = |x: &T| {
            fuse::burn(Event::Call);
            x.key().wrapping_mul(0x9E37_79B1)
        };
        // Ties show whether a sort is stable.
        let coarse = |x: &T| scrambled(x) >> 29;
        let sorted = range.clone().unwrap_or(0..pair.len());
        let outside = |pair: &Pair<T, S>| {
            keys(pair.tiered.range(..sorted.start).chain(pair.tiered.range(sorted.end..)))
        };
        let before = outside(pair);
        pair.compare(
            Permutes,
            |v| {
                nothing(whole_or_view!(
                    v,
                    range,
                    match self {
                        Self::Stable => v.sort(),
                        Self::By => v.sort_by(|a, b| coarse(a).cmp(&coarse(b))),
                        Self::ByKey => v.sort_by_key(coarse),
                        Self::ByCachedKey => v.sort_by_cached_key(coarse),
                        Self::Unstable => v.sort_unstable(),
                        Self::UnstableBy =>
                            v.sort_unstable_by(|a, b| scrambled(a).cmp(&scrambled(b))),
                        Self::UnstableByKey => v.sort_unstable_by_key(scrambled),
                    }
                ))
            },
            |v| {
                let key: &dyn Fn(&T) -> u32 = match self {
                    Self::Stable | Self::Unstable => &T::key,
                    Self::By | Self::ByKey | Self::ByCachedKey => &coarse,
                    Self::UnstableBy | Self::UnstableByKey => &scrambled,
                };
                nothing(v[sorted.clone()].sort_by_key(key))
            },
        );
        assert_eq!(outside(pair), before, "a sort left its view");
    }

    /// Sorts by a random order, and then properly, which shows any lost element.
    fn apply_inconsistently<T: Element, S: ModelStorage>(
        self,
        pair: &mut Pair<T, S>,
        range: Option<Range<usize>>,
        seed: u64,
    ) {
        let (sorted, mut random) =
            (range.clone().unwrap_or(0..pair.len()), fastrand::Rng::with_seed(seed));
        let order: &mut dyn FnMut(&T, &T) -> Ordering =
            &mut |_, _| random.u64(..8).cmp(&(seed % 8));
        pair.compare(
            Permutes,
            |v| {
                whole_or_view!(v, range, {
                    allowing_complaint(&mut || match self {
                        Self::Unstable | Self::UnstableBy | Self::UnstableByKey => {
                            v.sort_unstable_by(&mut *order);
                        }
                        _ => v.sort_by(&mut *order),
                    });
                    nothing(v.sort_unstable())
                })
            },
            |v| nothing(v[sorted.clone()].sort_by_key(&T::key as &dyn Fn(&T) -> u32)),
        );
    }
}

/// A sort may panic when it notices an inconsistent order. That panic is hidden from the hook,
/// which aborts under libFuzzer.
fn allowing_complaint(sort: &mut dyn FnMut()) {
    fn is_complaint(payload: &(dyn Any + Send)) -> bool {
        payload.downcast_ref::<&str>().is_some_and(|message| message.contains("total order"))
    }
    static FILTER: Once = Once::new();
    FILTER.call_once(|| {
        let hook = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !is_complaint(info.payload()) {
                hook(info);
            }
        }));
    });
    if let Err(payload) = panic::catch_unwind(AssertUnwindSafe(sort))
        && !is_complaint(&*payload)
    {
        panic::resume_unwind(payload);
    }
}
