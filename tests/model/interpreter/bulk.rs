//! Operations that remove or replace many elements.

use std::mem::{self, ManuallyDrop};

use arbitrary::Arbitrary;
use tiered_vec::__internals::check_invariants;
use tiered_vec::TieredVec;
use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::Storage;

use super::elements::{Element, Tiered, into_keys, keys};
use super::inputs::{Count, Filter, Place, Span, Walk};
use super::pair::Effect::{Edits, Keeps, Leaks, Removes};
use super::pair::{Pair, Refused, nothing};
use crate::support::{Event, Liar, fuse};

#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum Bulk {
    Truncate(Count),
    ResizeDown(Count),
    Drain(Span, Walk),
    Splice {
        span: Span,
        count: Count,
        walk: Walk,
        hinted: bool,
    },
    ExtractIf(Span, Filter, Count),
    Leak(Guard, Span, Walk),
    Retain(Filter),
    RetainMut(Filter),
    Dedup(Dedup),
    SplitOff {
        at: Place,
        fallible: bool,
    },
    /// Splits and appends, with the two parts in their old order or the other.
    Rejoin {
        at: Place,
        swaps: bool,
    },
    Whole(Whole),
}

#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum Guard {
    Drain,
    Splice,
    ExtractIf(Filter),
}

#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum Dedup {
    Equal,
    By,
    ByKey,
}

/// Operations on all elements. They are one variant of [`Bulk`] so that they stay rare.
#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum Whole {
    Clear,
    IntoIter(Walk),
    Fill,
    FillWith,
    Clone,
    TryClone,
    CloneFrom(Count),
    CloneFromSlice,
    /// Only vectors in `Global` have these, so they run on a copy with the same shape and edits.
    IntoVec {
        boxed: bool,
        edits: [Place; 3],
    },
}

fn key<T: Element>(element: T) -> u32 {
    element.key()
}

impl Bulk {
    pub fn apply<T: Element, S: Storage>(self, pair: &mut Pair<T, S>) {
        let (len, value) = (pair.len(), pair.fresh_value());
        match self {
            Self::Truncate(count) => {
                let kept = (len + 1).saturating_sub(pair.count(count));
                both!(pair, Removes, |v| nothing(v.truncate(kept)));
            }
            Self::ResizeDown(count) => {
                let kept = len.saturating_sub(pair.count(count));
                both!(pair, Removes, |v| nothing(v.resize(kept, T::new(value))));
            }
            Self::Drain(span, walk) => {
                both!(pair, Removes, |v| walk.over(v.drain(span.within(len)), key));
            }
            Self::Splice { span, count, walk, hinted } => {
                let source = match hinted {
                    true => pair.fresh_source(count),
                    false => Liar::new(pair.fresh_values(count), 0, None),
                };
                let items = || source.clone().map(T::new);
                both!(pair, Edits, |v| {
                    // Lent, because `last` leaks its result when the iterator's drop panics.
                    let mut splice = v.splice(span.within(len), items());
                    let seen = walk.over(&mut splice, key);
                    drop(splice);
                    seen
                });
            }
            Self::ExtractIf(span, filter, limit) => {
                let limit = pair.count(limit);
                both!(pair, Removes, |v| {
                    into_keys(v.extract_if(span.within(len), |x| filter.accepts(x)).take(limit))
                });
            }
            Self::Leak(guard, span, walk) if T::IS_TRACKED => guard.leak(pair, span, walk),
            Self::Leak(_, span, walk) => Self::Drain(span, walk).apply(pair),
            Self::Retain(filter) => {
                both!(pair, Removes, |v| nothing(v.retain(|x| filter.accepts(x))));
            }
            Self::RetainMut(filter) => both!(pair, Removes, |v| {
                nothing(v.retain_mut(|x| {
                    *x = T::new(x.key() + 1);
                    filter.accepts(x)
                }))
            }),
            Self::Dedup(dedup) => {
                let bucket = |x: &mut T| {
                    fuse::burn(Event::Call);
                    x.key() / 2
                };
                both!(pair, Removes, |v| nothing(match dedup {
                    Dedup::Equal => v.dedup(),
                    Dedup::By => v.dedup_by(|later, earlier| bucket(later) == bucket(earlier) + 1),
                    Dedup::ByKey => v.dedup_by_key(bucket),
                }));
            }
            Self::SplitOff { at, fallible: false } => {
                both!(pair, Edits, |v| into_keys(v.split_off(at.up_to(len))));
            }
            Self::SplitOff { at, fallible: true } => pair.compare_fallible(
                Edits,
                |v| {
                    let tail = v.try_split_off(at.up_to(len));
                    assert!(tail.is_ok() || v.len() == len, "a failed split lost elements");
                    let tail = tail.map_err(|_| Refused)?;
                    check_invariants(&tail);
                    Ok(into_keys(tail))
                },
                |v| into_keys(v.split_off(at.up_to(len))),
            ),
            Self::Rejoin { at, swaps } => {
                if swaps {
                    // The tail takes the vector's place.
                    pair.reserved = 0;
                }
                both!(pair, Edits, |v| {
                    let mut other = v.split_off(at.up_to(len));
                    if swaps {
                        mem::swap(v, &mut other);
                    }
                    v.append(&mut other);
                    other.extend((value..value + 3).map(T::new));
                    into_keys(other)
                });
            }
            Self::Whole(operation) => operation.apply(pair),
        }
    }
}

impl Guard {
    fn leak<T: Element, S: Storage>(self, pair: &mut Pair<T, S>, span: Span, walk: Walk) {
        let range = span.within(pair.len());
        // `Vec` keeps nothing when its `ExtractIf` leaks.
        let kept = if matches!(self, Self::ExtractIf(_)) { 0 } else { range.start };
        let on_tiered = |v: &mut Tiered<T, S>| match self {
            Self::Drain => walk.start(&mut *ManuallyDrop::new(v.drain(range.clone())), &mut key),
            Self::Splice => {
                let splice = v.splice(range.clone(), (0..3).map(T::new));
                walk.start(&mut *ManuallyDrop::new(splice), &mut key)
            }
            Self::ExtractIf(filter) => {
                let extracted = v.extract_if(range.clone(), |x| filter.accepts(x));
                into_keys(ManuallyDrop::new(extracted).by_ref().take(2))
            }
        };
        pair.compare(Leaks(kept), on_tiered, |_| unreachable!("`Vec` has no say in what leaks"));
    }
}

impl Whole {
    fn apply<T: Element, S: Storage>(self, pair: &mut Pair<T, S>) {
        let value = pair.fresh_value();
        if matches!(self, Self::IntoIter(_) | Self::Clone) {
            // Another vector takes its place.
            pair.reserved = 0;
        }
        match self {
            Self::Clear => both!(pair, Removes, |v| nothing(v.clear())),
            Self::IntoIter(walk) => pair.compare(
                Removes,
                |v| {
                    let empty = Tiered::<T, S>::with_storage_in(v.allocator().clone());
                    walk.over(mem::replace(v, empty).into_iter(), key)
                },
                |v| walk.over(mem::take(v).into_iter(), key),
            ),
            Self::Fill => both!(pair, Edits, |v| nothing(v.fill(T::new(value)))),
            Self::FillWith => both!(pair, Edits, |v| {
                let mut values = Liar::new(value.., 0, None);
                nothing(v.fill_with(|| T::new(values.next().unwrap())))
            }),
            Self::Clone => both!(pair, Keeps, |v| nothing(*v = v.clone())),
            Self::TryClone => pair.compare_fallible(
                Keeps,
                |v| v.try_clone().map(into_keys).map_err(|_| Refused),
                |v| keys(&*v),
            ),
            Self::CloneFromSlice => {
                let source: Vec<T> = (value..).take(pair.len()).map(T::new).collect();
                both!(pair, Edits, |v| nothing(v.clone_from_slice(&source)));
            }
            Self::IntoVec { boxed, edits } => {
                let (mut copy, len) = (TieredVec::<T, Global, S>::default(), pair.len());
                if size_of::<T>() != 0 {
                    copy.reshape(pair.tiered.shape());
                }
                copy.extend(pair.tiered.iter().cloned());
                for index in edits.into_iter().filter_map(|place| place.below(len)) {
                    let element = copy.remove(index);
                    copy.push_front(element);
                    copy.rotate_left(index % 3 % len);
                }
                let expected = keys(&copy);
                let plain: Vec<T> =
                    if boxed { copy.into_boxed_slice().into() } else { copy.into_vec() };
                let mut adopted = TieredVec::<T>::from(plain);
                let bytes = adopted.allocation_size();
                adopted = adopted.into_vec().into();
                assert_eq!(adopted.allocation_size(), bytes, "a round trip changed the block");
                check_invariants(&adopted);
                assert_eq!(into_keys(adopted), expected);
            }
            Self::CloneFrom(count) => {
                let values = pair.fresh_values(count);
                let (tiered, reference): (Tiered<T, S>, Vec<T>) =
                    (values.clone().map(T::new).collect(), values.map(T::new).collect());
                pair.compare(
                    Edits,
                    |v| nothing(v.clone_from(&tiered)),
                    |v| nothing(v.clone_from(&reference)),
                );
            }
        }
    }
}
