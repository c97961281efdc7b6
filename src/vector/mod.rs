//! [`TieredVec`]: the public methods over the typed layer, a file per topic.

mod access;
mod as_slice;
mod bulk;
mod capacity;
mod construct;
mod copy;
mod extend;
mod in_buffer;
mod order;
mod single;

pub use in_buffer::buffer_len;

use crate::allocation::{Allocator, Global};
use crate::storage::{Elastic, Implicit, Lazy, Storage};
use crate::typed::{Elements, Span, SpanMut};

/// A growable sequence with O(1) indexing and fast insertion and removal anywhere.
///
/// All of its memory comes from `A`, and `S` is one of the [storages](crate::storage). The
/// [crate's documentation](crate#complexity) explains the terms of each method's complexity.
///
/// # Examples
/// ```
/// # use tiered_vec::*;
/// let mut v = TieredVec::new();
/// v.extend([1, 2, 4]);
/// v.insert(2, 3);
/// v.push_front(0);
/// assert_eq!(v, [0, 1, 2, 3, 4]);
/// ```
pub struct TieredVec<T, A: Allocator = Global, S: Storage = Implicit> {
    pub(crate) elements: Elements<T, A, S>,
}

impl<T, A: Allocator, S: Storage> TieredVec<T, A, S> {
    #[inline]
    fn span(&self) -> Span<'_, T, S> {
        self.elements.span()
    }

    #[inline]
    fn span_mut(&mut self) -> SpanMut<'_, T, S> {
        self.elements.span_mut()
    }
}

/// A [`TieredVec`] on the storage [`Elastic`].
///
/// Make one with `default` or `collect`. There is no `new`, because a second function of that name would
/// keep the compiler from inferring `TieredVec::new()`.
///
/// # Examples
/// ```
/// use tiered_vec::ElasticVec;
///
/// let mut v = ElasticVec::<u32>::default();
/// v.append(&mut (0..3).collect());
/// assert_eq!(v, [0, 1, 2]);
/// ```
pub type ElasticVec<T, A = Global> = TieredVec<T, A, Elastic>;

/// A [`TieredVec`] on the storage [`Lazy`]. Make one with `default` or `collect`, as for [`ElasticVec`].
pub type LazyVec<T, A = Global> = TieredVec<T, A, Lazy>;
