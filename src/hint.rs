//! Hints that only newer compilers have. `build.rs` says which; without one, the code is the same
//! but may be slower.

/// Chooses without a branch. Unoptimised, that hint would only add a dozen calls.
#[cfg_attr(tiered_vec_inlines, inline(always))]
pub(crate) fn select<V>(condition: bool, if_true: V, if_false: V) -> V {
    #[cfg(all(tiered_vec_rust_1_88, tiered_vec_inlines))]
    return core::hint::select_unpredictable(condition, if_true, if_false);
    #[cfg(not(all(tiered_vec_rust_1_88, tiered_vec_inlines)))]
    if condition { if_true } else { if_false }
}

/// Marks the calling branch as rare.
#[cfg_attr(tiered_vec_inlines, inline(always))]
pub(crate) fn cold_path() {
    #[cfg(tiered_vec_rust_1_95)]
    core::hint::cold_path();
}
