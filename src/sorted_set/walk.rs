//! Walks two sets side by side, in order. All four set operations are this walk.
//!
//! Each step compares the two next elements and passes the lesser, or both if they are equal. When one side
//! has had the lesser many times in a row, a search finds how long that goes on. So a walk of s elements
//! beside l makes O(s log l) comparisons.

use core::cmp::Ordering;

use super::element;
use crate::hint::{cold_path, select};
use crate::storage::Storage;
use crate::view::View;

/// A side that is this many times as long as the other searches as soon as it has had the lesser element.
/// Any other side searches when it has had this many in a row.
pub(super) const LOPSIDED: usize = 16;

/// Which elements an operation yields.
#[derive(Clone, Copy)]
pub(super) struct Yields {
    pub(super) only_left: bool,
    pub(super) common: bool,
    pub(super) only_right: bool,
}

pub(super) struct Walk<'a, T, S: Storage> {
    pub(super) left: Side<'a, T, S>,
    pub(super) right: Side<'a, T, S>,
}

/// The elements of one set that are still to come: those in `run`, and then those in `rest`.
pub(super) struct Side<'a, T, S: Storage> {
    run: &'a [(T, ())],
    rest: View<'a, (T, ()), S>,
    /// How many times in a row this side has had the lesser element.
    streak: usize,
    /// The streak at which it searches.
    patience: usize,
    /// How many of its next elements a search has shown to be less than all of the other side's.
    lead: usize,
}

impl<'a, T: Ord, S: Storage> Walk<'a, T, S> {
    pub(super) fn new(left: View<'a, (T, ()), S>, right: View<'a, (T, ()), S>) -> Self {
        Self { left: Side::new(left, right.len()), right: Side::new(right, left.len()) }
    }

    /// Of two equal elements, it yields the left one.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    pub(super) fn next(&mut self, yields: Yields) -> Option<&'a T> {
        loop {
            if yields.only_left && self.left.lead != 0 {
                return self.left.take();
            }
            if yields.only_right && self.right.lead != 0 {
                return self.right.take();
            }
            let (left, right) = match (self.left.peek(), self.right.peek()) {
                (Some(left), Some(right)) => (left, right),
                (Some(_), None) if yields.only_left => return self.left.take_unopposed(),
                (None, Some(_)) if yields.only_right => return self.right.take_unopposed(),
                _ => return None,
            };
            let order = left.cmp(right);
            self.left.step(order, right, yields.only_left);
            self.right.step(order.reverse(), left, yields.only_right);
            let is_yielded = (order.is_lt() & yields.only_left)
                | (order.is_eq() & yields.common)
                | (order.is_gt() & yields.only_right);
            if is_yielded {
                return Some(select(order.is_gt(), right, left));
            }
        }
    }
}

impl<'a, T, S: Storage> Side<'a, T, S> {
    fn new(rest: View<'a, (T, ()), S>, other_len: usize) -> Self {
        let patience = if other_len <= rest.len() / LOPSIDED { 1 } else { LOPSIDED };
        Self { run: &[], rest, streak: 0, patience, lead: 0 }
    }

    pub(super) fn len(&self) -> usize {
        self.run.len() + self.rest.len()
    }

    pub(super) fn remaining(&self) -> impl Iterator<Item = &'a T> + Clone + use<'a, T, S> {
        self.run.iter().chain(self.rest).map(element)
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn peek(&mut self) -> Option<&'a T> {
        if self.run.is_empty() {
            cold_path();
            self.run = self.rest.first_run();
            self.rest = self.rest.view(self.run.len()..);
        }
        self.run.first().map(element)
    }

    /// Passes the first element of the lead.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn take(&mut self) -> Option<&'a T> {
        let next = self.peek()?;
        self.run = &self.run[1..];
        self.lead -= 1;
        Some(next)
    }

    /// As `take`, once the other side has ended. That makes all of this one a lead.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn take_unopposed(&mut self) -> Option<&'a T> {
        self.lead = self.len();
        self.take()
    }

    /// Passes the element that was peeked at, unless `order` says that it is above `other`. What a search
    /// finds below `other` becomes the lead if it `is_yielded`, and else is passed too.
    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn step(&mut self, order: Ordering, other: &T, is_yielded: bool)
    where
        T: Ord,
    {
        // No branch depends on the order, which is as good as random when two sets interleave.
        self.run = &self.run[usize::from(order.is_le())..];
        self.streak = select(order.is_lt(), self.streak + 1, 0);
        if self.streak < self.patience {
            return;
        }
        cold_path();
        let below = count_below(self.run, self.rest, other);
        if is_yielded {
            self.lead = below;
        } else {
            let in_run = below.min(self.run.len());
            self.run = &self.run[in_run..];
            self.rest = self.rest.view(below - in_run..);
        }
    }
}

/// How many elements of `run`, and of the `rest` that follows it, are less than `bound`.
#[inline(never)]
fn count_below<T: Ord, S: Storage>(
    run: &[(T, ())],
    rest: View<'_, (T, ()), S>,
    bound: &T,
) -> usize {
    let is_below = |entry: &(T, ())| element(entry).cmp(bound).is_lt();
    match run.last() {
        Some(last) if !is_below(last) => run.partition_point(is_below),
        _ => run.len() + rest.partition_point(is_below),
    }
}

impl<T, S: Storage> Clone for Walk<'_, T, S> {
    fn clone(&self) -> Self {
        Self { left: Side { ..self.left }, right: Side { ..self.right } }
    }
}
