//! What the model needs to know of a storage.

use tiered_vec::storage::*;

use super::elements::{Element, Tiered};

/// Gives generic code the method that only storages of one block have.
pub trait ModelStorage: Storage + Sized {
    fn make_contiguous<T: Element>(_: &mut Tiered<T, Self>) -> Option<&mut [T]> {
        None
    }
}

impl<G: Geometry> ModelStorage for Implicit<G> {
    fn make_contiguous<T: Element>(vector: &mut Tiered<T, Self>) -> Option<&mut [T]> {
        Some(vector.make_contiguous())
    }
}

impl<G: Geometry> ModelStorage for PackedImplicit<G> {
    fn make_contiguous<T: Element>(vector: &mut Tiered<T, Self>) -> Option<&mut [T]> {
        Some(vector.make_contiguous())
    }
}

impl ModelStorage for Elastic {}
impl<G: Geometry> ModelStorage for Lazy<G> {}
impl<G: Geometry> ModelStorage for PackedLazy<G> {}
impl<G: Geometry> ModelStorage for Original<G> {}
impl<G: Geometry> ModelStorage for OptimizedOriginal<G> {}
