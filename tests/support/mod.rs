//! Elements, allocators and iterators that watch or misbehave, shared by the tests and the fuzzers.

#![allow(dead_code, unused_imports, unused_macros, reason = "each test binary uses a part")]

pub mod allocator;
pub mod fuse;
pub mod ledger;
pub mod liar;
pub mod rotated;
pub mod storages;

pub use allocator::{Refusal, TestAllocator, ThreadHeap};
pub use fuse::Event;
pub use ledger::{Tracked, TrackedUnit};
pub use liar::Liar;
pub use rotated::{TestVec, is_elastic, over_leaves, rotated, rotated_in, tiny_shape};
pub(crate) use storages::{on_every_storage, on_main_storages};
