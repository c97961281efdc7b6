//! Operations that remove or replace one element.

use std::mem;

use arbitrary::Arbitrary;
use tiered_vec::storage::Storage;

use super::elements::{Element, into_keys};
use super::inputs::{Filter, Place};
use super::pair::Effect::{Edits, Removes};
use super::pair::{Pair, nothing};

#[derive(Clone, Copy, Debug, Arbitrary)]
pub struct Removal(Method, Place);

#[derive(Clone, Copy, Debug, Arbitrary)]
enum Method {
    Remove,
    TryRemove,
    SwapRemove,
    SwapRemoveBack,
    SwapRemoveFront,
    Pop,
    PopBack,
    PopFront,
    PopIf(Filter),
    PopBackIf(Filter),
    PopFrontIf(Filter),
    Replace,
    Assign,
}

impl Removal {
    pub fn apply<T: Element, S: Storage>(self, pair: &mut Pair<T, S>) {
        /// Compares two calls that return an optional element.
        macro_rules! takes {
            (|$v:ident| $tiered:expr, $reference:expr) => {
                pair.compare(Removes, |$v| into_keys($tiered), |$v| into_keys($reference))
            };
        }
        let (len, value) = (pair.len(), pair.fresh_value());
        let (inside, any) = (self.1.below(len), self.1.up_to(len));
        match self.0 {
            Method::Remove => both!(pair, Removes, |v| into_keys(inside.map(|at| v.remove(at)))),
            Method::TryRemove => takes!(|v| v.try_remove(any), (any < len).then(|| v.remove(any))),
            Method::SwapRemove => {
                both!(pair, Removes, |v| into_keys(inside.map(|at| v.swap_remove(at))));
            }
            Method::SwapRemoveBack => {
                takes!(|v| v.swap_remove_back(any), (any < len).then(|| v.swap_remove(any)));
            }
            Method::SwapRemoveFront => takes!(
                |v| v.swap_remove_front(any),
                (any < len).then(|| {
                    v.swap(0, any);
                    v.remove(0)
                })
            ),
            Method::Pop => takes!(|v| v.pop(), v.pop()),
            Method::PopBack => takes!(|v| v.pop_back(), v.pop()),
            Method::PopFront => takes!(|v| v.pop_front(), (len > 0).then(|| v.remove(0))),
            Method::PopIf(filter) => {
                both!(pair, Removes, |v| into_keys(v.pop_if(|last| filter.accepts(last))));
            }
            Method::PopBackIf(filter) => takes!(
                |v| v.pop_back_if(|last| filter.accepts(last)),
                v.pop_if(|last| filter.accepts(last))
            ),
            Method::PopFrontIf(filter) => takes!(
                |v| v.pop_front_if(|first| filter.accepts(first)),
                v.first().is_some_and(|first| filter.accepts(first)).then(|| v.remove(0))
            ),
            Method::Replace => takes!(
                |v| inside.map(|at| v.replace(at, T::new(value))),
                inside.map(|at| mem::replace(&mut v[at], T::new(value)))
            ),
            Method::Assign => both!(pair, Edits, |v| {
                nothing(inside.into_iter().for_each(|at| v[at] = T::new(value)))
            }),
        }
    }
}
