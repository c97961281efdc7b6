//! What the iterators that move elements out share.

/// The iterator traits of a type that keeps an `Owned` in `elements`. `Vec`'s iterators differ in
/// how they drop what they skip, so the methods behind `nth` and `nth_back` are arguments, and
/// further methods of `Iterator` may follow.
macro_rules! owning_iterator {
    ($name:ty, $nth:ident, $nth_back:ident $(, $method:item)*) => {
        impl<T, A: Allocator, S: Storage> $name {
            pub(crate) fn rest(&self) -> Iter<'_, T, S> {
                Iter::new(self.elements.rest())
            }
        }

        impl<T, A: Allocator, S: Storage> Iterator for $name {
            type Item = T;

            #[inline]
            fn next(&mut self) -> Option<T> {
                self.elements.next()
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.elements.size_hint()
            }

            #[inline]
            fn nth(&mut self, n: usize) -> Option<T> {
                self.elements.$nth(n)
            }

            #[inline]
            fn fold<B, F: FnMut(B, T) -> B>(self, init: B, f: F) -> B {
                self.elements.fold(init, f)
            }

            $($method)*

            fn count(self) -> usize {
                self.len()
            }
        }

        impl<T, A: Allocator, S: Storage> DoubleEndedIterator for $name {
            #[inline]
            fn next_back(&mut self) -> Option<T> {
                self.elements.next_back()
            }

            #[inline]
            fn nth_back(&mut self, n: usize) -> Option<T> {
                self.elements.$nth_back(n)
            }

            #[inline]
            fn rfold<B, F: FnMut(B, T) -> B>(self, init: B, f: F) -> B {
                self.elements.rfold(init, f)
            }
        }

        impl<T, A: Allocator, S: Storage> ExactSizeIterator for $name {}
        impl<T, A: Allocator, S: Storage> core::iter::FusedIterator for $name {}
    };
}
pub(super) use owning_iterator;
