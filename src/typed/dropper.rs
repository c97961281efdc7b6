//! Drops a vector without a `Drop` that mentions its elements' type.
//!
//! The compiler assumes that a `Drop` which mentions `T` reads whatever `T` borrows. Here only a type
//! without `T` has one, and a `PhantomData<T>` beside it says that elements are dropped. So a vector of
//! references may outlive what they refer to, and one whose elements' own `Drop` could read it may not,
//! just as for a `Vec`.

use core::alloc::Layout;
use core::marker::PhantomData;
use core::mem;
use core::ops::{Deref, DerefMut};

use super::run_iter::RunIter;
use crate::allocation::Allocator;
use crate::raw::{RawVec, Slots};
use crate::scope_guard::ScopeGuard;
use crate::storage::Storage;

/// What it takes to drop a vector of some type.
struct Kind<S: Storage> {
    element: Layout,
    /// Drops all elements, unless they need no dropping.
    drop_elements: Option<unsafe fn(&Slots<S>)>,
}

/// Drops the elements, and leaves the length alone.
///
/// # Safety
/// The slots must hold elements of `T`, which are used no more.
unsafe fn drop_elements<T, S: Storage>(slots: &Slots<S>) {
    // SAFETY: the indexes below the length hold the elements.
    unsafe { RunIter::<T>::new(slots, 0..slots.len()).drop_all(slots) }
}

/// A vector's memory and elements, with no mention of their type.
pub(crate) struct Untyped<A: Allocator, S: Storage> {
    raw: RawVec<A, S>,
    /// That of a type which every element has.
    kind: &'static Kind<S>,
}

impl<A: Allocator, S: Storage> Untyped<A, S> {
    pub(super) fn slots(&self) -> &Slots<S> {
        &self.raw.slots
    }

    pub(crate) fn allocator(&self) -> &A {
        &self.raw.alloc
    }
}

impl<A: Allocator, S: Storage> Drop for Untyped<A, S> {
    #[inline]
    fn drop(&mut self) {
        let Kind { element, drop_elements } = self.kind;
        // SAFETY: the layout is the elements'. The guard runs last, when nothing uses the slots any more.
        let raw = ScopeGuard::new(&mut self.raw, |raw| unsafe { raw.resizer(element).free() });
        if let Some(drop_elements) = drop_elements {
            // SAFETY: the function is for the elements' type, and the vector is not used again.
            unsafe { drop_elements(&raw.slots) }
        }
    }
}

/// A vector's memory, which drops the elements in it and frees itself.
pub(super) struct Dropper<T, A: Allocator, S: Storage> {
    untyped: Untyped<A, S>,
    elements: PhantomData<T>,
}

impl<T, A: Allocator, S: Storage> Dropper<T, A, S> {
    const KIND: &'static Kind<S> = &Kind {
        element: Layout::new::<T>(),
        drop_elements: if mem::needs_drop::<T>() { Some(drop_elements::<T, S>) } else { None },
    };

    /// # Safety
    /// The memory must have been made for `T`, and the slots below its length hold elements.
    #[inline]
    pub(super) const unsafe fn new(raw: RawVec<A, S>) -> Self {
        Self { untyped: Untyped { raw, kind: Self::KIND }, elements: PhantomData }
    }

    /// As `deref`, for constant functions.
    #[inline]
    pub(super) const fn get(&self) -> &RawVec<A, S> {
        &self.untyped.raw
    }

    /// Forgets the elements' type.
    ///
    /// # Safety
    /// There must be no element, because nothing would then keep what those borrow alive.
    #[inline]
    pub(super) unsafe fn into_untyped(self) -> Untyped<A, S> {
        self.untyped
    }

    /// Must be called before an element can be added or overwritten. `deref_mut` calls it.
    ///
    /// A vector can be coerced to one of a supertype, say from `W<for<'a> fn(&'a u8)>` to
    /// `W<fn(&'static u8)>`. A `Drop` can tell those apart, so the new type's elements must not be
    /// dropped as the old type's. The other way round is sound, and a `Drain` that has been coerced
    /// brings it about.
    #[inline]
    pub(super) fn prepare_to_write(&mut self) {
        if const { mem::needs_drop::<T>() } {
            self.untyped.kind = Self::KIND;
        }
    }
}

impl<T, A: Allocator, S: Storage> Deref for Dropper<T, A, S> {
    type Target = RawVec<A, S>;

    #[inline]
    fn deref(&self) -> &RawVec<A, S> {
        &self.untyped.raw
    }
}

impl<T, A: Allocator, S: Storage> DerefMut for Dropper<T, A, S> {
    #[inline]
    fn deref_mut(&mut self) -> &mut RawVec<A, S> {
        self.prepare_to_write();
        &mut self.untyped.raw
    }
}
