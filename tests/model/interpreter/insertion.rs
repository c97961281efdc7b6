//! Operations that only add elements.

use arbitrary::Arbitrary;
use tiered_vec::storage::Storage;
use tiered_vec::{InsertError, InsertErrorKind};

use super::elements::{Element, into_keys};
use super::inputs::{Count, Place, Span};
use super::pair::{Effect, Outcome, Pair, granted, nothing};
use crate::support::{rotated_in, tiny_shape};

#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum InsertOne {
    At(Place, Form),
    Back(Form),
    Front(Form),
    PastTheEnd,
}

#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum Form {
    Plain,
    Mut,
    Try,
    WithinCapacity,
    /// `VecDeque`'s name, where it differs.
    Deque,
    DequeMut,
}

fn handed_back<T: Element>(result: Result<(), InsertError<T>>, value: u32) -> Outcome {
    granted(result.map_err(|error| assert_eq!(error.into_inner().key(), T::new(value).key())))
}

impl InsertOne {
    pub fn apply<T: Element, S: Storage>(self, pair: &mut Pair<T, S>) {
        let (len, value) = (pair.len(), pair.fresh_value());
        let new = || T::new(value);
        let (index, form) = match self {
            Self::At(place, form) => (place.up_to(len), form),
            Self::Back(form) => (len, form),
            Self::Front(form) => (0, form),
            Self::PastTheEnd => return insert_past_the_end(pair, value),
        };
        let on_reference = |v: &mut Vec<T>| nothing(v.insert(index, new()));
        match form {
            Form::Try => pair.compare_fallible(
                Effect::Inserts(1),
                |v| {
                    let result = match self {
                        Self::Back(_) => v.try_push(new()),
                        Self::Front(_) => v.try_push_front(new()),
                        _ => v.try_insert(index, new()),
                    };
                    handed_back(result, value)
                },
                on_reference,
            ),
            Form::WithinCapacity => {
                let fits = len < pair.tiered.capacity();
                pair.compare(
                    Effect::Inserts(usize::from(fits)),
                    |v| match self {
                        Self::Back(_) => into_keys(v.push_within_capacity(new()).err()),
                        _ => into_keys(v.insert_within_capacity(index, new()).err()),
                    },
                    |v| if fits { on_reference(v) } else { into_keys([new()]) },
                );
            }
            Form::Plain | Form::Deque => pair.compare(
                Effect::Inserts(1),
                |v| {
                    nothing(match (self, form) {
                        (Self::Back(_), Form::Plain) => v.push(new()),
                        (Self::Back(_), _) => v.push_back(new()),
                        (Self::Front(_), _) => v.push_front(new()),
                        _ => v.insert(index, new()),
                    })
                },
                on_reference,
            ),
            Form::Mut | Form::DequeMut => pair.compare(
                Effect::Inserts(1),
                |v| {
                    let element: *const T = match (self, form) {
                        (Self::Back(_), Form::Mut) => v.push_mut(new()),
                        (Self::Back(_), _) => v.push_back_mut(new()),
                        (Self::Front(_), _) => v.push_front_mut(new()),
                        _ => v.insert_mut(index, new()),
                    };
                    nothing(assert_eq!(element, &raw const v[index]))
                },
                on_reference,
            ),
        }
    }
}

fn insert_past_the_end<T: Element, S: Storage>(pair: &mut Pair<T, S>, value: u32) {
    let len = pair.len();
    pair.compare(
        Effect::Inserts(0),
        |v| {
            let error = v.try_insert(len + 1, T::new(value)).unwrap_err();
            assert_eq!(error.kind(), InsertErrorKind::OutOfBounds { index: len + 1, len });
            into_keys([error.into_inner()])
        },
        |_| into_keys([T::new(value)]),
    );
}

#[derive(Clone, Copy, Debug, Arbitrary)]
pub struct InsertMany {
    method: Method,
    count: Count,
    fallible: bool,
}

#[derive(Clone, Copy, Debug, Arbitrary)]
enum Method {
    InsertSlice(Place),
    Extend,
    ExtendFromSlice,
    ExtendFromWithin(Span),
    Resize,
    ResizeWith,
    Append,
}

impl InsertMany {
    pub fn apply<T: Element, S: Storage>(self, pair: &mut Pair<T, S>) {
        /// Runs the plain or the `try_` form on the tiered vector.
        macro_rules! either {
            ($effect:expr, |$v:ident| $plain:expr, $fallible:expr, $reference:expr) => {{
                let on_reference = |$v: &mut Vec<T>| nothing($reference);
                match self.fallible {
                    true => pair.compare_fallible($effect, |$v| granted($fallible), on_reference),
                    false => pair.compare($effect, |$v| nothing($plain), on_reference),
                }
            }};
        }
        let (len, count) = (pair.len(), pair.count(self.count));
        let (inserts, value) = (Effect::Inserts(count), pair.fresh_value());
        let source = pair.fresh_source(self.count);
        let elements: Vec<T> = source.clone().map(T::new).collect();
        match self.method {
            Method::InsertSlice(place) => {
                let index = place.up_to(len);
                either!(
                    inserts,
                    |v| v.insert_slice(index, &elements),
                    v.try_insert_slice(index, &elements),
                    drop(v.splice(index..index, elements.iter().cloned()))
                );
            }
            Method::Extend => {
                let items = || source.clone().map(T::new);
                let fits = count <= pair.tiered.capacity() - len;
                let effect = if fits { inserts } else { Effect::Edits };
                either!(effect, |v| v.extend(items()), v.try_extend(items()), v.extend(items()));
            }
            Method::ExtendFromSlice => either!(
                inserts,
                |v| v.extend_from_slice(&elements),
                v.try_extend_from_slice(&elements),
                v.extend_from_slice(&elements)
            ),
            Method::ExtendFromWithin(span) => {
                let start = span.within(len).start;
                let range = || start..len.min(start + count);
                either!(
                    Effect::Inserts(range().len()),
                    |v| v.extend_from_within(range()),
                    v.try_extend_from_within(range()),
                    v.extend_from_within(range())
                );
            }
            Method::Resize => either!(
                inserts,
                |v| v.resize(len + count, T::new(value)),
                handed_back(v.try_resize(len + count, T::new(value)), value).map(drop),
                v.resize(len + count, T::new(value))
            ),
            Method::ResizeWith => {
                let maker = || {
                    let mut values = source.clone();
                    move || T::new(values.next().unwrap())
                };
                either!(
                    inserts,
                    |v| v.resize_with(len + count, maker()),
                    v.try_resize_with(len + count, maker()),
                    v.resize_with(len + count, maker())
                );
            }
            Method::Append => {
                let shape = tiny_shape::<S>();
                let count = count.min(shape.capacity());
                let make = |index| T::new(value + index);
                let other = || rotated_in(T::Heap::default(), shape, count, value.into(), make);
                either!(
                    Effect::Inserts(count),
                    |v| v.append(&mut other()),
                    v.try_append(&mut other()),
                    v.extend((0..count as u32).map(make))
                );
            }
        }
    }
}
