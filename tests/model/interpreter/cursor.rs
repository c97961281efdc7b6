//! A cursor's steps and edits, against an index into the `Vec`.

use std::mem::{self, ManuallyDrop};

use arbitrary::Arbitrary;
use tiered_vec::CursorMut;
use tiered_vec::storage::Storage;

use super::elements::{Element, Tiered};
use super::inputs::{Count, Place};
use super::pair::{Effect, Pair, Refused};
use crate::support::fuse;

#[derive(Clone, Copy, Debug, Arbitrary)]
pub struct Session {
    start: Place,
    actions: [Action; 8],
    /// One time in eight, the cursor is leaked.
    ending: u8,
}

#[derive(Clone, Copy, Debug, Arbitrary)]
enum Action {
    Seek(Place),
    Step { forward: bool, times: u8 },
    Peek,
    Get(Place),
    Type { before: bool, times: u8, fallible: bool },
    Paste { count: Count, fallible: bool },
    Remove { forward: bool },
    Discard { forward: bool, count: u8 },
}

/// What both sides of the comparison can do. An insertion returns whether there was room.
trait Edit<T> {
    fn place(&self) -> (usize, usize);
    fn seek(&mut self, index: usize);
    fn step(&mut self, forward: bool) -> Option<&mut T>;
    fn peek(&mut self, forward: bool) -> Option<&mut T>;
    fn get(&mut self, index: usize) -> Option<&mut T>;
    fn insert(&mut self, before: bool, element: T, fallible: bool) -> bool;
    fn paste(&mut self, elements: &[T], fallible: bool) -> bool;
    fn remove(&mut self, forward: bool) -> Option<T>;
    fn discard(&mut self, forward: bool, count: usize);
}

impl<T: Element, S: Storage> Edit<T> for CursorMut<'_, T, T::Heap, S> {
    fn place(&self) -> (usize, usize) {
        assert_eq!(self.is_empty(), self.get(0).is_none());
        (self.index(), self.len())
    }

    fn seek(&mut self, index: usize) {
        self.seek(index);
    }

    fn step(&mut self, forward: bool) -> Option<&mut T> {
        if forward { self.next() } else { self.prev() }
    }

    fn peek(&mut self, forward: bool) -> Option<&mut T> {
        if forward { self.peek_next() } else { self.peek_prev() }
    }

    fn get(&mut self, index: usize) -> Option<&mut T> {
        let shared = CursorMut::get(self, index).map(T::key);
        self.get_mut(index).inspect(|element| assert_eq!(Some(element.key()), shared))
    }

    fn insert(&mut self, before: bool, element: T, fallible: bool) -> bool {
        let key = element.key();
        let result = match (before, fallible) {
            (true, false) => Ok(self.insert_before(element)),
            (false, false) => Ok(self.insert_after(element)),
            (true, true) => self.try_insert_before(element),
            (false, true) => self.try_insert_after(element),
        };
        result.map_err(|error| assert_eq!(error.into_inner().key(), key)).is_ok()
    }

    fn paste(&mut self, elements: &[T], fallible: bool) -> bool {
        if fallible {
            return self.try_insert_slice_before(elements).is_ok();
        }
        self.insert_slice_before(elements);
        true
    }

    fn remove(&mut self, forward: bool) -> Option<T> {
        if forward { self.remove_next() } else { self.remove_prev() }
    }

    fn discard(&mut self, forward: bool, count: usize) {
        if forward { self.discard_next(count) } else { self.discard_prev(count) }
    }
}

struct Reference<'a, T>(&'a mut Vec<T>, usize);

impl<T> Reference<'_, T> {
    fn beside(&self, forward: bool) -> Option<usize> {
        self.1.checked_sub(usize::from(!forward)).filter(|&index| index < self.0.len())
    }
}

impl<T: Clone> Edit<T> for Reference<'_, T> {
    fn place(&self) -> (usize, usize) {
        (self.1, self.0.len())
    }

    fn seek(&mut self, index: usize) {
        self.1 = index;
    }

    fn step(&mut self, forward: bool) -> Option<&mut T> {
        let index = self.beside(forward)?;
        self.1 = index + usize::from(forward);
        self.get(index)
    }

    fn peek(&mut self, forward: bool) -> Option<&mut T> {
        self.get(self.beside(forward)?)
    }

    fn get(&mut self, index: usize) -> Option<&mut T> {
        self.0.get_mut(index)
    }

    fn insert(&mut self, before: bool, element: T, _: bool) -> bool {
        self.0.insert(self.1, element);
        self.1 += usize::from(before);
        true
    }

    fn paste(&mut self, elements: &[T], _: bool) -> bool {
        elements.iter().all(|element| self.insert(true, element.clone(), false))
    }

    fn remove(&mut self, forward: bool) -> Option<T> {
        self.1 = self.beside(forward)?;
        Some(self.0.remove(self.1))
    }

    fn discard(&mut self, forward: bool, count: usize) {
        self.1 -= if forward { 0 } else { count };
        self.0.drain(self.1..self.1 + count);
    }
}

impl Session {
    pub fn apply<T: Element, S: Storage>(self, pair: &mut Pair<T, S>) {
        let start = self.start.up_to(pair.len());
        let counts = self.actions.map(|action| match action {
            Action::Type { times, .. } => pair.count(Count(times)).min(1 + usize::from(times % 8)),
            Action::Paste { count, .. } => pair.count(count),
            _ => 0,
        });
        let first_value = pair.fresh_values(Count(255)).start;
        let play = |editor: &mut dyn Edit<T>| self.play(editor, counts, first_value);
        let never_aborts = self.actions.iter().all(|action| {
            !matches!(
                action,
                Action::Type { fallible: false, .. } | Action::Paste { fallible: false, .. }
            )
        });
        if !never_aborts {
            pair.refuse_by_panic();
        }
        if T::IS_TRACKED && self.ending.is_multiple_of(8) {
            let leak = |v: &mut Tiered<T, S>| play(&mut *ManuallyDrop::new(v.cursor_mut(start)));
            return pair.compare_fallible(Effect::Leaks(0), leak, |_| unreachable!());
        }
        let (inserted, spare) = (counts.iter().sum(), pair.tiered.capacity() - pair.len());
        let only_adds = !self
            .actions
            .iter()
            .any(|it| matches!(it, Action::Remove { .. } | Action::Discard { .. }));
        let effect =
            if only_adds && inserted <= spare { Effect::Inserts(inserted) } else { Effect::Edits };
        let on_tiered = |v: &mut Tiered<T, S>| {
            let mut cursor = v.cursor_mut(start);
            let seen = play(&mut cursor);
            // Dropped here, because a panic in a later drop would leak the return value.
            drop(cursor);
            seen
        };
        let on_reference = |v: &mut Vec<T>| play(&mut Reference(v, start)).unwrap_or_default();
        pair.compare_fallible(effect, on_tiered, on_reference);
    }

    /// Returns all that it saw. After a panic in a discard, it goes on with the cursor.
    fn play<T: Element>(
        self,
        editor: &mut dyn Edit<T>,
        counts: [usize; 8],
        mut value: u32,
    ) -> Result<Vec<u32>, Refused> {
        let mut seen = Vec::new();
        let mut new = || {
            value += 1;
            T::new(value)
        };
        for (action, count) in self.actions.into_iter().zip(counts) {
            let (index, len) = editor.place();
            seen.extend([index as u32, len as u32]);
            let mut see =
                |element: Option<&mut T>| seen.push(element.map_or(u32::MAX, |it| it.key()));
            match action {
                Action::Seek(place) => editor.seek(place.up_to(len)),
                Action::Step { forward, times } => {
                    (0..times % 8).for_each(|_| see(editor.step(forward)))
                }
                Action::Peek => {
                    [false, true].into_iter().for_each(|forward| see(editor.peek(forward)))
                }
                Action::Get(place) => {
                    see(editor.get(place.up_to(len)).map(|it| mem::replace(it, new())).as_mut());
                }
                Action::Type { before, fallible, .. } => {
                    for _ in 0..count {
                        let place = editor.place();
                        if !editor.insert(before, new(), fallible) {
                            assert_eq!(editor.place(), place);
                            return Err(Refused);
                        }
                    }
                }
                Action::Paste { fallible, .. } => {
                    let elements: Vec<T> = (0..count).map(|_| new()).collect();
                    if !editor.paste(&elements, fallible) {
                        assert_eq!(editor.place(), (index, len));
                        return Err(Refused);
                    }
                }
                Action::Remove { forward } => see(editor.remove(forward).as_mut()),
                Action::Discard { forward, count } => {
                    let most = if forward { len - index } else { index };
                    let count = (usize::from(count) >> (count % 4 * 2)).min(most);
                    seen.push(fuse::catch(|| editor.discard(forward, count)).map_or(0, |()| 1));
                }
            }
        }
        Ok(seen)
    }
}
