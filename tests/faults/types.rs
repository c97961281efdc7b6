//! Auto traits and variance. These tests fail by not compiling.

use std::cell::Cell;
use std::marker::PhantomData;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::rc::Rc;
use std::sync::MutexGuard;
use std::{alloc, vec};

use static_assertions::{assert_impl_all, assert_not_impl_any};
use tiered_vec::adapter::FromGlobalAlloc;
use tiered_vec::allocator_api2::alloc::{AllocError, Allocator, Global};
use tiered_vec::storage::*;
use tiered_vec::{
    ArrayWindows, Chunks, ChunksMut, CursorMut, Drain, ExtractIf, IntoIter, Iter, IterMut, Slices,
    SlicesMut, Splice, TieredVec, View, ViewMut, Windows,
};

type SendOnly = Cell<u8>;
type SyncOnly = MutexGuard<'static, u8>;

/// An allocator with the auto traits of `M`.
struct Marked<M>(PhantomData<M>);

// SAFETY: it hands out no block.
unsafe impl<M> Allocator for Marked<M> {
    fn allocate(&self, _: alloc::Layout) -> Result<std::ptr::NonNull<[u8]>, AllocError> {
        Err(AllocError)
    }

    unsafe fn deallocate(&self, _: std::ptr::NonNull<u8>, _: alloc::Layout) {}
}

/// Asserts that a type, written in terms of `M`, is `Send` and `Sync` exactly when `M` is.
macro_rules! follows {
    ($($subject:ty),+ $(,)?) => {$(
        const _: () = {
            type Subject<M> = $subject;
            assert_impl_all!(Subject<u8>: Send, Sync);
            assert_impl_all!(Subject<SendOnly>: Send);
            assert_not_impl_any!(Subject<SendOnly>: Sync);
            assert_impl_all!(Subject<SyncOnly>: Sync);
            assert_not_impl_any!(Subject<SyncOnly>: Send);
        };
    )+};
}

macro_rules! auto_traits_as_for_vec {
    ($($storage:ty),+) => {$(
        follows!(
            TieredVec<M, Global, $storage>,
            TieredVec<u8, Marked<M>, $storage>,
            IntoIter<M, Global, $storage>,
            IntoIter<u8, Marked<M>, $storage>,
            Drain<'static, M, Global, $storage>,
            Drain<'static, u8, Marked<M>, $storage>,
            Splice<'static, vec::IntoIter<M>, Global, $storage>,
            Splice<'static, vec::IntoIter<u8>, Marked<M>, $storage>,
            ExtractIf<'static, M, (), Global, $storage>,
            ExtractIf<'static, u8, M, Global, $storage>,
            ExtractIf<'static, u8, (), Marked<M>, $storage>,
            CursorMut<'static, M, Global, $storage>,
            CursorMut<'static, u8, Marked<M>, $storage>,
            IterMut<'static, M, $storage>,
            SlicesMut<'static, M, $storage>,
            ChunksMut<'static, M, $storage>,
            ViewMut<'static, M, $storage>,
        );
        assert_impl_all!(Iter<'static, SyncOnly, $storage>: Send, Sync);
        assert_impl_all!(Slices<'static, SyncOnly, $storage>: Send, Sync);
        assert_impl_all!(Chunks<'static, SyncOnly, $storage>: Send, Sync);
        assert_impl_all!(ArrayWindows<'static, SyncOnly, 2, $storage>: Send, Sync);
        assert_impl_all!(View<'static, SyncOnly, $storage>: Send, Sync, Copy);
        assert_impl_all!(Windows<'static, SyncOnly, $storage>: Send, Sync, Clone);
        assert_not_impl_any!(View<'static, SendOnly, $storage>: Send, Sync, UnwindSafe);
        assert_not_impl_any!(Windows<'static, SendOnly, $storage>: Send, Sync);
        assert_not_impl_any!(ViewMut<'static, u8, $storage>: Clone, UnwindSafe);
        assert_not_impl_any!(Chunks<'static, SendOnly, $storage>: Send, Sync);
        assert_not_impl_any!(ArrayWindows<'static, SendOnly, 2, $storage>: Send, Sync);
        assert_not_impl_any!(Iter<'static, SendOnly, $storage>: Send, Sync);
        assert_not_impl_any!(Slices<'static, SendOnly, $storage>: Send, Sync);

        assert_impl_all!(TieredVec<u8, Global, $storage>: UnwindSafe, RefUnwindSafe, Unpin);
        assert_impl_all!(IntoIter<u8, Global, $storage>: UnwindSafe, RefUnwindSafe, Unpin);
        assert_impl_all!(Iter<'static, u8, $storage>: UnwindSafe, RefUnwindSafe, Unpin);
        assert_impl_all!(TieredVec<SendOnly, Global, $storage>: UnwindSafe);
        assert_not_impl_any!(TieredVec<SendOnly, Global, $storage>: RefUnwindSafe);
        assert_not_impl_any!(TieredVec<&'static mut u8, Global, $storage>: UnwindSafe);
        assert_not_impl_any!(IterMut<'static, u8, $storage>: UnwindSafe);
    )+};
}

auto_traits_as_for_vec!(
    Implicit,
    Elastic,
    Lazy,
    PackedLazy,
    Original<AnyHeight>,
    OptimizedOriginal,
    PackedImplicit
);

assert_not_impl_any!(FromGlobalAlloc<'static, Rc<()>>: Send, Sync);

type Long = &'static str;

#[expect(dead_code, reason = "the coercions are the test")]
mod covariance {
    use super::*;

    fn vector<'a, S: Storage>(it: TieredVec<Long, Global, S>) -> TieredVec<&'a str, Global, S> {
        it
    }

    fn allocator<'a, S: Storage>(
        it: TieredVec<u8, &'static Global, S>,
    ) -> TieredVec<u8, &'a Global, S> {
        it
    }

    fn iter<'a, S: Storage>(it: Iter<'static, Long, S>) -> Iter<'a, &'a str, S> {
        it
    }

    fn view<'a, S: Storage>(it: View<'static, Long, S>) -> View<'a, &'a str, S> {
        it
    }

    fn view_mut<'a, S: Storage>(it: ViewMut<'static, Long, S>) -> ViewMut<'a, Long, S> {
        it
    }

    fn windows<'a, S: Storage>(it: Windows<'static, Long, S>) -> Windows<'a, &'a str, S> {
        it
    }

    fn slices<'a, S: Storage>(it: Slices<'static, Long, S>) -> Slices<'a, &'a str, S> {
        it
    }

    fn into_iter<'a, S: Storage>(it: IntoIter<Long, Global, S>) -> IntoIter<&'a str, Global, S> {
        it
    }

    fn drain<'a, S: Storage>(it: Drain<'static, Long, Global, S>) -> Drain<'a, &'a str, Global, S> {
        it
    }
}
