//! The methods of an iterator that wraps another.

/// Writes the methods of `Iterator` or of `DoubleEndedIterator`, inside an `impl` of that trait.
///
/// Each goes to the iterator in `self.$field`, and `$project`, if given, makes an item of what that
/// yields. The wrapper must be double-ended and know its length.
macro_rules! forward {
    (Iterator to $field:tt $(, $project:expr)?) => {
        #[inline]
        fn next(&mut self) -> Option<Self::Item> {
            self.$field.next()$(.map($project))?
        }

        #[inline]
        fn size_hint(&self) -> (usize, Option<usize>) {
            self.$field.size_hint()
        }

        #[inline]
        fn nth(&mut self, n: usize) -> Option<Self::Item> {
            self.$field.nth(n)$(.map($project))?
        }

        #[inline]
        fn fold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            self.$field$(.map($project))?.fold(init, f)
        }

        fn count(self) -> usize {
            self.len()
        }

        fn last(self) -> Option<Self::Item> {
            $crate::iter::keep_one(self, Self::next_back)
        }
    };
    (DoubleEndedIterator to $field:tt $(, $project:expr)?) => {
        #[inline]
        fn next_back(&mut self) -> Option<Self::Item> {
            self.$field.next_back()$(.map($project))?
        }

        #[inline]
        fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
            self.$field.nth_back(n)$(.map($project))?
        }

        #[inline]
        fn rfold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B {
            self.$field$(.map($project))?.rfold(init, f)
        }
    };
}

pub(crate) use forward;

/// Returns the item that `pick` takes, and drops the others.
///
/// A value that is already being returned leaks if dropping a parameter panics. So the iterator is
/// dropped first, while the item is still a local that unwinding would drop.
#[inline]
pub(crate) fn keep_one<I: Iterator>(
    mut items: I,
    pick: impl FnOnce(&mut I) -> Option<I::Item>,
) -> Option<I::Item> {
    let kept = pick(&mut items);
    drop(items);
    kept
}
