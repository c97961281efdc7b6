//! What a copy of the single edits knows about its elements at compile time.

use core::marker::PhantomData;

/// A class of elements. A function that takes one as `C` requires that the vector's elements belong
/// to it, and no contract repeats that.
pub(crate) trait Class {
    /// The elements' size, unless it is known only at run time.
    const SIZE: Option<usize>;
    /// The elements' alignment is at least this.
    const ALIGN: usize = 1;
}

/// All elements.
pub(crate) struct AnySize;

impl Class for AnySize {
    const SIZE: Option<usize> = None;
}

/// The elements of `N` bytes, which must not be zero.
pub(crate) struct Bytes<const N: usize>;

impl<const N: usize> Class for Bytes<N> {
    const SIZE: Option<usize> = Some(N);
}

/// The elements with the size and the alignment of `T`, which must have a size.
pub(crate) struct Like<T>(PhantomData<T>);

impl<T> Class for Like<T> {
    const SIZE: Option<usize> = Some(size_of::<T>());
    const ALIGN: usize = align_of::<T>();
}
