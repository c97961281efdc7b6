//! Programs that must not compile. Each follows a twin that does, and differs from it in one place,
//! so that it cannot fail for another reason. (Only nightly rustdoc checks the error codes.)

/// A covariant `IterMut` could store a short borrow among long ones. The error has no code.
///
/// ```
/// use tiered_vec::IterMut;
/// fn coerce<'a>(it: IterMut<'a, &'static u8>) -> IterMut<'a, &'static u8> {
///     it
/// }
/// ```
///
/// ```compile_fail
/// use tiered_vec::IterMut;
/// fn coerce<'a>(it: IterMut<'a, &'static u8>) -> IterMut<'a, &'a u8> {
///     it
/// }
/// ```
mod iter_mut_is_invariant {}

/// A covariant `ChunksMut` could store a short borrow among long ones. The error has no code.
///
/// ```
/// use tiered_vec::ChunksMut;
/// fn coerce<'a>(it: ChunksMut<'a, &'static u8>) -> ChunksMut<'a, &'static u8> {
///     it
/// }
/// ```
///
/// ```compile_fail
/// use tiered_vec::ChunksMut;
/// fn coerce<'a>(it: ChunksMut<'a, &'static u8>) -> ChunksMut<'a, &'a u8> {
///     it
/// }
/// ```
mod chunks_mut_is_invariant {}

/// A covariant `CursorMut` could store a short borrow among long ones. The error has no code.
///
/// ```
/// use tiered_vec::CursorMut;
/// fn coerce<'a>(it: CursorMut<'a, &'static u8>) -> CursorMut<'a, &'static u8> {
///     it
/// }
/// ```
///
/// ```compile_fail
/// use tiered_vec::CursorMut;
/// fn coerce<'a>(it: CursorMut<'a, &'static u8>) -> CursorMut<'a, &'a u8> {
///     it
/// }
/// ```
mod cursor_mut_is_invariant {}

/// A covariant `SlicesMut` could store a short borrow among long ones. The error has no code.
///
/// ```
/// use tiered_vec::SlicesMut;
/// fn coerce<'a>(it: SlicesMut<'a, &'static u8>) -> SlicesMut<'a, &'static u8> {
///     it
/// }
/// ```
///
/// ```compile_fail
/// use tiered_vec::SlicesMut;
/// fn coerce<'a>(it: SlicesMut<'a, &'static u8>) -> SlicesMut<'a, &'a u8> {
///     it
/// }
/// ```
mod slices_mut_is_invariant {}

/// A covariant `ExtractIf` could store a short borrow among long ones. The error has no code.
///
/// ```
/// use tiered_vec::ExtractIf;
/// fn coerce<'a>(it: ExtractIf<'a, &'static u8, ()>) -> ExtractIf<'a, &'static u8, ()> {
///     it
/// }
/// ```
///
/// ```compile_fail
/// use tiered_vec::ExtractIf;
/// fn coerce<'a>(it: ExtractIf<'a, &'static u8, ()>) -> ExtractIf<'a, &'a u8, ()> {
///     it
/// }
/// ```
mod extract_if_is_invariant {}

/// A covariant `Splice` could store a short borrow among long ones. The error has no code.
///
/// ```
/// use core::iter::Empty;
/// use tiered_vec::Splice;
/// fn coerce<'a>(it: Splice<'a, Empty<&'static u8>>) -> Splice<'a, Empty<&'static u8>> {
///     it
/// }
/// ```
///
/// ```compile_fail
/// use core::iter::Empty;
/// use tiered_vec::Splice;
/// fn coerce<'a>(it: Splice<'a, Empty<&'static u8>>) -> Splice<'a, Empty<&'a u8>> {
///     it
/// }
/// ```
mod splice_is_invariant {}

/// A vector cannot outlive its arena.
///
/// ```
/// use tiered_vec::{TieredVec, adapter::FromApi02};
/// let arena = bumpalo::Bump::new();
/// let user = TieredVec::<u8, _>::new_in(FromApi02(&arena));
/// drop(user);
/// drop(arena);
/// ```
///
/// ```compile_fail,E0505
/// use tiered_vec::{TieredVec, adapter::FromApi02};
/// let arena = bumpalo::Bump::new();
/// let user = TieredVec::<u8, _>::new_in(FromApi02(&arena));
/// drop(arena);
/// drop(user);
/// ```
mod vector_stays_within_its_arena {}

/// Nor can the iterator that took over its memory.
///
/// ```
/// use tiered_vec::{TieredVec, adapter::FromApi02};
/// let arena = bumpalo::Bump::new();
/// let user = TieredVec::<u8, _>::new_in(FromApi02(&arena)).into_iter();
/// drop(user);
/// drop(arena);
/// ```
///
/// ```compile_fail,E0505
/// use tiered_vec::{TieredVec, adapter::FromApi02};
/// let arena = bumpalo::Bump::new();
/// let user = TieredVec::<u8, _>::new_in(FromApi02(&arena)).into_iter();
/// drop(arena);
/// drop(user);
/// ```
mod into_iter_stays_within_its_arena {}

/// A borrowing iterator cannot outlive its vector.
///
/// ```
/// let vector = tiered_vec::tiered_vec![1];
/// let iter = vector.iter();
/// drop(iter);
/// drop(vector);
/// ```
///
/// ```compile_fail,E0505
/// let vector = tiered_vec::tiered_vec![1];
/// let iter = vector.iter();
/// drop(vector);
/// drop(iter);
/// ```
mod iter_stays_within_its_vector {}

/// The vector is out of reach while a gap is open in it.
///
/// ```
/// let mut vector = tiered_vec::tiered_vec![1];
/// let drain = vector.drain(..);
/// drop(drain);
/// vector.first();
/// ```
///
/// ```compile_fail,E0502
/// let mut vector = tiered_vec::tiered_vec![1];
/// let drain = vector.drain(..);
/// vector.first();
/// drop(drain);
/// ```
mod drain_is_exclusive {}

/// What the elements borrow is not dropped before the vector.
///
/// ```
/// let text = String::new();
/// let mut vector = tiered_vec::TieredVec::new();
/// vector.push(&text);
/// ```
///
/// ```compile_fail,E0597
/// let mut vector = tiered_vec::TieredVec::new();
/// let text = String::new();
/// vector.push(&text);
/// ```
mod borrowed_elements_outlive_the_vector {}

/// `Storage` can be named in a bound, but not implemented.
///
/// ```
/// use tiered_vec::storage::Storage;
/// #[derive(Clone, Copy, Debug)]
/// struct Mine;
/// fn generic<X: Storage>(_: Mine) {}
/// ```
///
/// ```compile_fail,E0277
/// use tiered_vec::storage::Storage;
/// #[derive(Clone, Copy, Debug)]
/// struct Mine;
/// impl Storage for Mine {}
/// ```
mod storage_is_sealed {}

/// `Geometry` can be named in a bound, but not implemented.
///
/// ```
/// use tiered_vec::storage::Geometry;
/// #[derive(Clone, Copy, Debug)]
/// struct Mine;
/// fn generic<X: Geometry>(_: Mine) {}
/// ```
///
/// ```compile_fail,E0277
/// use tiered_vec::storage::Geometry;
/// #[derive(Clone, Copy, Debug)]
/// struct Mine;
/// impl Geometry for Mine {}
/// ```
mod geometry_is_sealed {}

/// A covariant `ViewMut` could store a short borrow among long ones. The error has no code.
///
/// ```
/// use tiered_vec::ViewMut;
/// fn coerce<'a>(it: ViewMut<'a, &'static u8>) -> ViewMut<'a, &'static u8> {
///     it
/// }
/// ```
///
/// ```compile_fail
/// use tiered_vec::ViewMut;
/// fn coerce<'a>(it: ViewMut<'a, &'static u8>) -> ViewMut<'a, &'a u8> {
///     it
/// }
/// ```
mod view_mut_is_invariant {}

/// An edit moves the elements that a view refers to.
///
/// ```
/// let mut v = tiered_vec::tiered_vec![1, 2];
/// let view = v.view(..);
/// view.len();
/// v.push(3);
/// ```
///
/// ```compile_fail,E0502
/// let mut v = tiered_vec::tiered_vec![1, 2];
/// let view = v.view(..);
/// v.push(3);
/// view.len();
/// ```
mod a_view_borrows_the_vector {}

/// The halves of a view overlap it.
///
/// ```
/// let mut v = tiered_vec::tiered_vec![1, 2];
/// let mut all = v.view_mut(..);
/// let (mut front, _) = all.split_at_mut(1);
/// front[0] = 0;
/// all[0] = 0;
/// ```
///
/// ```compile_fail,E0499
/// let mut v = tiered_vec::tiered_vec![1, 2];
/// let mut all = v.view_mut(..);
/// let (mut front, _) = all.split_at_mut(1);
/// all[0] = 0;
/// front[0] = 0;
/// ```
mod halves_borrow_their_view {}

/// What a `ViewMut` lends, to read, does not outlive the next write.
///
/// ```
/// let mut v = tiered_vec::tiered_vec![1, 2];
/// let mut all = v.view_mut(..);
/// let first = all.as_view().first();
/// drop(first);
/// all[0] = 0;
/// ```
///
/// ```compile_fail,E0502
/// let mut v = tiered_vec::tiered_vec![1, 2];
/// let mut all = v.view_mut(..);
/// let first = all.as_view().first();
/// all[0] = 0;
/// drop(first);
/// ```
mod as_view_borrows_its_view {}

/// One tier is too few.
///
/// ```
/// use tiered_vec::{TieredVec, allocator_api2::alloc::Global, storage::*};
/// TieredVec::<u8, Global, Implicit<Tiers<2>>>::default();
/// ```
///
/// ```compile_fail,E0277
/// use tiered_vec::{TieredVec, allocator_api2::alloc::Global, storage::*};
/// TieredVec::<u8, Global, Implicit<Tiers<1>>>::default();
/// ```
mod at_least_two_tiers {}

/// Seven tiers are too many.
///
/// ```
/// use tiered_vec::{TieredVec, allocator_api2::alloc::Global, storage::*};
/// TieredVec::<u8, Global, Implicit<Tiers<6>>>::default();
/// ```
///
/// ```compile_fail,E0277
/// use tiered_vec::{TieredVec, allocator_api2::alloc::Global, storage::*};
/// TieredVec::<u8, Global, Implicit<Tiers<7>>>::default();
/// ```
mod at_most_six_tiers {}

/// Separate leaves cannot become one slice.
///
/// ```
/// use tiered_vec::{TieredVec, allocator_api2::alloc::Global, storage::*};
/// TieredVec::<u8, Global, Implicit>::default().make_contiguous();
/// ```
///
/// ```compile_fail,E0599
/// use tiered_vec::{TieredVec, allocator_api2::alloc::Global, storage::*};
/// TieredVec::<u8, Global, Lazy>::default().make_contiguous();
/// ```
mod make_contiguous_needs_one_block {}
