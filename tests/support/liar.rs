//! An iterator whose `size_hint` says whatever it is told to.

use super::fuse::{self, Event};

/// Yields the items of another iterator. Each `next` burns the fuse as an [`Event::Call`].
#[derive(Clone, Debug)]
pub struct Liar<I> {
    items: I,
    claimed: (usize, Option<usize>),
}

impl<I: Iterator> Liar<I> {
    /// Claims these bounds at first, and counts them down with each item.
    pub fn new(items: impl IntoIterator<IntoIter = I>, lower: usize, upper: Option<usize>) -> Self {
        Self { items: items.into_iter(), claimed: (lower, upper) }
    }

    /// Claims to have exactly `len` items.
    pub fn exactly(items: impl IntoIterator<IntoIter = I>, len: usize) -> Self {
        Self::new(items, len, Some(len))
    }
}

impl<I: Iterator> Iterator for Liar<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        fuse::burn(Event::Call);
        let (lower, upper) = self.claimed;
        self.claimed = (lower.saturating_sub(1), upper.map(|upper| upper.saturating_sub(1)));
        self.items.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.claimed
    }
}

impl<I: Iterator> ExactSizeIterator for Liar<I> {}
