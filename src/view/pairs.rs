//! Walks two sequences side by side, a common piece at a time, however each is split.

use core::ops::ControlFlow::{self, Break, Continue};

/// `&[T]` or `&mut [T]`.
pub(crate) trait Piece: Default {
    fn len(&self) -> usize;
    fn split_at(self, count: usize) -> (Self, Self);
}

impl<T> Piece for &[T] {
    #[inline]
    fn len(&self) -> usize {
        <[T]>::len(self)
    }

    #[cfg_attr(tiered_vec_inlines, inline(always))]
    fn split_at(self, count: usize) -> (Self, Self) {
        <[T]>::split_at(self, count)
    }
}

impl<T> Piece for &mut [T] {
    #[inline]
    fn len(&self) -> usize {
        <[T]>::len(self)
    }

    #[inline]
    fn split_at(self, count: usize) -> (Self, Self) {
        self.split_at_mut(count)
    }
}

/// Shows `visit` pieces of equal length, until it breaks or either sequence ends.
#[inline]
pub(crate) fn try_for_each_pair<L: Piece, R: Piece, B>(
    left: impl IntoIterator<Item = L>,
    right: impl IntoIterator<Item = R>,
    mut visit: impl FnMut(L, R) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let (mut right_runs, mut right) = (right.into_iter(), R::default());
    for mut left in left {
        while left.len() != 0 {
            if right.len() == 0 {
                let Some(run) = right_runs.next() else { return Continue(()) };
                right = run;
            }
            let count = left.len().min(right.len());
            let (now_left, now_right);
            ((now_left, left), (now_right, right)) = (left.split_at(count), right.split_at(count));
            visit(now_left, now_right)?;
        }
    }
    Continue(())
}

/// Compares two sequences of equal length.
#[inline]
pub(crate) fn runs_equal<'a, T: PartialEq<U> + 'a, U: 'a>(
    left: impl IntoIterator<Item = &'a [T]>,
    right: impl IntoIterator<Item = &'a [U]>,
) -> bool {
    try_for_each_pair(left, right, |a, b| if a == b { Continue(()) } else { Break(()) })
        .is_continue()
}

/// Clones one sequence over another, as far as the shorter goes.
#[inline]
pub(crate) fn clone_runs<'a, T: Clone + 'a>(
    target: impl IntoIterator<Item = &'a mut [T]>,
    source: impl IntoIterator<Item = &'a [T]>,
) {
    let _: ControlFlow<()> = try_for_each_pair(target, source, |target, source| {
        target.clone_from_slice(source);
        Continue(())
    });
}
