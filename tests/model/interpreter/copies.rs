//! Operations that only vectors of plain data have.

use std::io::{BufRead, IoSlice, Read, Write};

use arbitrary::Arbitrary;
use bytemuck::{Pod, cast_slice, cast_slice_mut};
use tiered_vec::__internals::check_invariants;
use tiered_vec::TieredVec;
use tiered_vec::storage::Storage;

use super::elements::{Element, keys};
use super::inputs::{Count, Place, Span};
use super::pair::{Effect, Pair, nothing};

#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum Copying {
    In(Span, Route),
    Out(Span, Route),
    FromSlice,
    Zeroed(Count),
    Within(Span, Place),
    /// `copy_within`, `copy_out` and `copy_from_slice`, in a view.
    InView(Span, Span, Place),
    ExtendByReference(Count),
    /// Only for `u8`.
    Io(Io),
}

#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum Route {
    Elements,
    Bytes,
    ByteSlices,
}

#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum Io {
    Read(Count),
    Consume,
    Write(Count),
    WriteVectored(Count),
}

impl Copying {
    pub fn apply<T: Element + Pod, S: Storage>(self, pair: &mut Pair<T, S>) {
        let (len, value) = (pair.len(), pair.fresh_value());
        let elements = |count: usize| (value..).take(count).map(T::new).collect::<Vec<_>>();
        match self {
            Self::In(span, route) => {
                let range = span.within(len);
                let source = elements(range.len());
                pair.compare(
                    Effect::Keeps,
                    |v| {
                        nothing(match route {
                            Route::Elements => v.copy_in(range.start, &source),
                            Route::Bytes => v.copy_in_bytes(range.start, cast_slice(&source)),
                            Route::ByteSlices => {
                                let mut bytes: &[u8] = cast_slice(&source);
                                for run in v.byte_slices_mut(range.clone()) {
                                    bytes.read_exact(run).unwrap();
                                }
                            }
                        })
                    },
                    |v| nothing(v[range.clone()].copy_from_slice(&source)),
                );
            }
            Self::Out(span, route) => {
                let range = span.within(len);
                let mut target = elements(range.len());
                pair.compare(
                    Effect::Keeps,
                    |v| {
                        match route {
                            Route::Elements => v.copy_out(range.start, &mut target),
                            Route::Bytes => {
                                v.copy_out_bytes(range.start, cast_slice_mut(&mut target))
                            }
                            Route::ByteSlices => {
                                let runs: Vec<_> = v.byte_slices(range.clone()).collect();
                                cast_slice_mut(&mut target).copy_from_slice(&runs.concat());
                            }
                        }
                        keys(&target)
                    },
                    |v| keys(&v[range.clone()]),
                );
            }
            Self::FromSlice => {
                both!(pair, Effect::Keeps, |v| nothing(v.copy_from_slice(&elements(len))));
            }
            Self::Zeroed(count) => {
                let zeroes = TieredVec::<T, _>::zeroed_in(pair.count(count), T::Heap::default());
                check_invariants(&zeroes);
                let bytes = zeroes.byte_slices(..).flatten();
                assert!(bytes.eq(&vec![0; pair.count(count) * size_of::<T>()]));
            }
            Self::Within(span, place) => {
                let to = place.up_to(len - span.within(len).len());
                both!(pair, Effect::Keeps, |v| nothing(v.copy_within(span.within(len), to)));
            }
            Self::InView(view, source, to) => {
                let view = view.within(len);
                let source = source.within(view.len());
                let (to, new) = (to.up_to(view.len() - source.len()), elements(source.len()));
                pair.compare(
                    Effect::Keeps,
                    |v| {
                        let (mut view, mut copy) = (v.view_mut(view.clone()), new.clone());
                        view.copy_within(source.clone(), to);
                        view.as_view().copy_out(source.start, &mut copy);
                        view.view_mut(source.clone()).copy_from_slice(&new);
                        keys(&copy)
                    },
                    |v| {
                        let view = &mut v[view.clone()];
                        view.copy_within(source.clone(), to);
                        let copy = keys(&view[source.clone()]);
                        view[source.clone()].copy_from_slice(&new);
                        copy
                    },
                );
            }
            Self::ExtendByReference(count) => {
                let source = elements(pair.count(count));
                // A size hint counts only once the vector is full, so a refusal may come half-way.
                let piecemeal = source.len() > pair.tiered.capacity() - len;
                let effect = if piecemeal { Effect::Edits } else { Effect::Inserts(source.len()) };
                both!(pair, effect, |v| nothing(v.extend(&source)));
            }
            Self::Io(_) => {}
        }
    }
}

impl Io {
    pub fn apply<S: Storage>(self, pair: &mut Pair<u8, S>) {
        match self {
            Self::Read(count) => {
                let count = pair.count(count);
                pair.compare(
                    Effect::Removes,
                    |v| {
                        let mut buffer = vec![0; count];
                        let read = v.read(&mut buffer).unwrap();
                        keys(&buffer[..read])
                    },
                    |v| v.drain(..count.min(v.len())).map(u32::from).collect(),
                );
            }
            Self::Consume => {
                let available = pair.tiered.fill_buf().unwrap().len();
                assert_eq!(available == 0, pair.len() == 0);
                pair.compare(
                    Effect::Removes,
                    |v| {
                        let seen = keys(v.fill_buf().unwrap());
                        v.consume(available);
                        seen
                    },
                    |v| v.drain(..available).map(u32::from).collect(),
                );
            }
            Self::Write(count) => {
                let bytes: Vec<_> = pair.fresh_values(count).map(u8::new).collect();
                both!(
                    pair,
                    Effect::Inserts(bytes.len()),
                    |v| vec![v.write(&bytes).unwrap() as u32]
                );
            }
            Self::WriteVectored(count) => {
                let bytes: Vec<_> = pair.fresh_values(count).map(u8::new).collect();
                let parts: Vec<_> = bytes.chunks(bytes.len() / 2 + 1).map(IoSlice::new).collect();
                both!(pair, Effect::Edits, |v| vec![v.write_vectored(&parts).unwrap() as u32]);
            }
        }
    }
}
