//! The one drop guard, for clean-ups that must happen even if user code or the allocator unwinds.

use core::ops::{Deref, DerefMut};

/// Lends a value, and shows it to `on_drop` at the end of the scope. `mem::forget` defuses it.
pub(crate) struct ScopeGuard<T, F: FnMut(&mut T)> {
    value: T,
    on_drop: F,
}

impl<T, F: FnMut(&mut T)> ScopeGuard<T, F> {
    #[inline]
    pub(crate) fn new(value: T, on_drop: F) -> Self {
        Self { value, on_drop }
    }
}

impl<T, F: FnMut(&mut T)> Deref for ScopeGuard<T, F> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T, F: FnMut(&mut T)> DerefMut for ScopeGuard<T, F> {
    #[inline]
    fn deref_mut(&mut self) -> &mut T {
        &mut self.value
    }
}

impl<T, F: FnMut(&mut T)> Drop for ScopeGuard<T, F> {
    #[inline]
    fn drop(&mut self) {
        (self.on_drop)(&mut self.value);
    }
}
