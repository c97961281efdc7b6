//! The kinds of fault that other Rust collections have shipped, each as a test.
//! What must not compile is in `tests/compile_fail.md`.

#[path = "../support/mod.rs"]
mod support;

mod allocator_freedoms;
mod allocator_refusals;
mod arithmetic;
mod batches;
mod borrows;
mod contents;
mod cursor;
mod elements;
mod full_memory;
#[cfg(all(unix, not(miri)))]
mod guard_pages;
mod misuse;
mod sorted_refusals;
mod types;
mod unwinding;
