//! What the iterators that borrow a vector share.

/// The iterator traits of `Iter` and `IterMut`, which keep a `Lent` in `elements`.
macro_rules! element_iterator {
    ($name:ident, $item:ty, $iter:ident) => {
        impl<'a, T, S: Storage> Iterator for $name<'a, T, S> {
            type Item = $item;

            #[inline]
            fn next(&mut self) -> Option<$item> {
                self.elements.next()
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                (self.elements.len(), Some(self.elements.len()))
            }

            #[inline]
            fn nth(&mut self, n: usize) -> Option<$item> {
                self.elements.skip_front(n);
                self.next()
            }

            #[inline]
            fn fold<B, F: FnMut(B, $item) -> B>(mut self, mut acc: B, mut f: F) -> B {
                while let Some(run) = self.elements.next_run_of_pass() {
                    acc = run.$iter().fold(acc, &mut f);
                }
                acc
            }

            fn count(self) -> usize {
                self.len()
            }

            fn last(mut self) -> Option<$item> {
                self.next_back()
            }
        }

        impl<'a, T, S: Storage> DoubleEndedIterator for $name<'a, T, S> {
            #[inline]
            fn next_back(&mut self) -> Option<$item> {
                self.elements.next_back()
            }

            #[inline]
            fn nth_back(&mut self, n: usize) -> Option<$item> {
                self.elements.take_back(n);
                self.next_back()
            }

            #[inline]
            fn rfold<B, F: FnMut(B, $item) -> B>(mut self, mut acc: B, mut f: F) -> B {
                while let Some(run) = self.elements.next_run_back() {
                    acc = run.$iter().rfold(acc, &mut f);
                }
                acc
            }
        }

        impl<T, S: Storage> ExactSizeIterator for $name<'_, T, S> {}
        impl<T, S: Storage> core::iter::FusedIterator for $name<'_, T, S> {}

        impl<T, S: Storage> Default for $name<'_, T, S> {
            fn default() -> Self {
                Self { elements: Default::default() }
            }
        }

        #[cfg(feature = "rayon")]
        impl<T, S: Storage> $name<'_, T, S> {
            /// The first `count` elements, and the rest.
            pub(crate) fn split(mut self, count: usize) -> (Self, Self) {
                (Self { elements: self.elements.take_front(count) }, self)
            }
        }
    };
}
pub(super) use element_iterator;
