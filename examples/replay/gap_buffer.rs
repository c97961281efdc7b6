//! A flat gap buffer: the peer for edits that lie close together.

use std::ops::Range;

#[derive(Debug)]
pub struct GapBuffer<T> {
    slots: Vec<T>,
    gap: Range<usize>,
}

impl<T: Copy + Default> GapBuffer<T> {
    /// Replaces `deleted` elements at `index`, which must all be there.
    #[inline]
    pub fn replace(&mut self, index: usize, deleted: usize, inserted: &[T]) {
        let Range { start, end } = self.gap;
        // Nothing moves that is about to go.
        if index + deleted < start {
            let moved = start - (index + deleted);
            self.slots.copy_within(index + deleted..start, end - moved);
            self.gap = index..end - moved;
        } else {
            if index > start {
                self.slots.copy_within(end..end + index - start, start);
            }
            self.gap = index..end + index + deleted - start;
        }
        if self.gap.len() < inserted.len() {
            self.widen(inserted.len());
        }
        match inserted {
            [] => {}
            &[element] => self.slots[index] = element,
            _ => self.slots[index..][..inserted.len()].copy_from_slice(inserted),
        }
        self.gap.start += inserted.len();
    }

    #[cold]
    fn widen(&mut self, at_least: usize) {
        let (len, more) = (self.slots.len(), at_least.max(self.slots.len()));
        self.slots.resize(len + more, T::default());
        self.slots.copy_within(self.gap.end..len, self.gap.end + more);
        self.gap.end += more;
    }
}

impl<T> FromIterator<T> for GapBuffer<T> {
    fn from_iter<I: IntoIterator<Item = T>>(elements: I) -> Self {
        Self { slots: Vec::from_iter(elements), gap: 0..0 }
    }
}

impl<T> From<GapBuffer<T>> for Vec<T> {
    fn from(GapBuffer { mut slots, gap }: GapBuffer<T>) -> Self {
        slots.drain(gap);
        slots
    }
}
