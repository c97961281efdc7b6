//! Arguments that mean something for a vector of any length, so that no input is wasted.

use std::ops::Range;

use arbitrary::Arbitrary;
use tiered_vec::Shape;
use tiered_vec::storage::Storage;

use super::elements::Element;
use crate::support::rotated::{height, is_elastic, takes_any_widths};
use crate::support::{Event, TestVec, fuse};

/// The vector that the steps start from.
#[derive(Clone, Copy, Debug, Arbitrary)]
pub struct Setup {
    /// `None` leaves the shape to the vector, and makes every count larger, to outgrow one ring.
    pub widths: Option<Widths>,
    pub len: Place,
    pub rotation: u8,
    pub keeps_reservation: bool,
    pub excess_bytes: Option<u8>,
    pub always_moves: bool,
}

/// A tiny shape.
#[derive(Clone, Copy, Debug, Arbitrary)]
pub struct Widths {
    height: u8,
    tiers: [u8; 6],
}

impl Widths {
    /// A shape that the geometry of `S` accepts.
    pub fn shape<S: Storage>(self) -> Shape {
        if is_elastic::<S>() {
            let [children, leaves, slots, ..] = self.tiers.map(usize::from);
            let widths = [children % 5 + 1, [16, 16, 16, 32][leaves % 4], [2, 2, 4][slots % 3]];
            return Shape::new(&widths).unwrap();
        }
        let choices: &[usize] =
            if takes_any_widths::<S>() { &[2, 3, 1, 5, 4, 7] } else { &[2, 2, 1, 2, 4, 2] };
        let mut widths = self.tiers.map(|tier| choices[usize::from(tier) % choices.len()]);
        widths[0] = usize::from(self.tiers[0] % 5) + 1;
        let shape = Shape::new(&widths[..2 + usize::from(self.height % 5)]).unwrap();
        match TestVec::<(), S>::default().try_reshape(shape) {
            Ok(()) => shape,
            Err(_) => Shape::new(&widths[..height::<S>()]).unwrap(),
        }
    }
}

#[derive(Clone, Copy, Debug, Arbitrary)]
pub struct Place(u16);

impl Place {
    /// An index in `0..=last`.
    pub fn up_to(self, last: usize) -> usize {
        usize::from(self.0) % (last + 1)
    }

    /// An index in `0..len`, if there is one.
    pub fn below(self, len: usize) -> Option<usize> {
        Some(self.up_to(len.checked_sub(1)?))
    }
}

/// A range, short more often than long.
#[derive(Clone, Copy, Debug, Arbitrary)]
pub struct Span(Place, Place, u8);

impl Span {
    pub fn within(self, len: usize) -> Range<usize> {
        let start = self.0.up_to(len);
        start..start + (self.1.up_to(len - start) >> (self.2 % 4))
    }
}

/// A number of elements, which [`Pair::count`](super::Pair::count) scales.
#[derive(Clone, Copy, Debug, Arbitrary)]
pub struct Count(pub u8);

/// A predicate on keys.
#[derive(Clone, Copy, Debug, Arbitrary)]
pub struct Filter(u8);

impl Filter {
    pub fn accepts(self, element: &impl Element) -> bool {
        fuse::burn(Event::Call);
        self.0 >> (element.key() % 8) & 1 == 1
    }
}

/// How an iterator is used.
#[derive(Clone, Copy, Debug, Arbitrary)]
pub struct Walk {
    moves: [Option<Move>; 3],
    ending: Ending,
}

#[derive(Clone, Copy, Debug, Arbitrary)]
enum Move {
    Next,
    NextBack,
    Nth(u8),
    NthBack(u8),
}

#[derive(Clone, Copy, Debug, Arbitrary)]
enum Ending {
    Drop,
    Fold,
    FoldBack,
    Alternate,
    Last,
    Count,
}

impl Walk {
    /// Takes a few items from either end. Returns their keys and the lengths left.
    pub fn start<I>(self, items: &mut I, key: &mut impl FnMut(I::Item) -> u32) -> Vec<u32>
    where
        I: DoubleEndedIterator + ExactSizeIterator,
    {
        let mut seen = vec![items.len() as u32];
        for step in self.moves.into_iter().flatten() {
            let item = match step {
                Move::Next => items.next(),
                Move::NextBack => items.next_back(),
                Move::Nth(n) => items.nth(usize::from(n % 12)),
                Move::NthBack(n) => items.nth_back(usize::from(n % 12)),
            };
            seen.extend(item.map(&mut *key));
            seen.push(items.len() as u32);
        }
        seen
    }

    /// As [`start`](Self::start), and then uses the iterator up.
    pub fn over<I>(self, mut items: I, mut key: impl FnMut(I::Item) -> u32) -> Vec<u32>
    where
        I: DoubleEndedIterator + ExactSizeIterator,
    {
        let mut seen = self.start(&mut items, &mut key);
        match self.ending {
            // Dropped here, because a panic in a later drop would leak the return value.
            Ending::Drop => drop(items),
            Ending::Fold => items.for_each(|item| seen.push(key(item))),
            Ending::FoldBack => items.rev().for_each(|item| seen.push(key(item))),
            Ending::Alternate => {
                while let Some(item) = items.next() {
                    seen.push(key(item));
                    seen.extend(items.next_back().map(&mut key));
                }
                drop(items);
            }
            Ending::Last => seen.extend(items.last().map(key)),
            Ending::Count => seen.push(items.count() as u32),
        }
        seen
    }
}
