//! The methods that the vector and the views have in common, each written once with its docs.
//!
//! They are macros and not a trait, so that a caller imports nothing and each type's page lists
//! them. A macro is invoked inside an `impl` block, whose file imports the names that the methods use.

pub(crate) mod access;
pub(crate) mod copy;
pub(crate) mod order;
pub(crate) mod search;

/// The methods of `&[T]`, for a type that has `len`, `get` and `span`.
///
/// - `sample` starts each example. It must bind `v` to the elements 10, 20 and 30.
/// - `lends_for` is the lifetime of the references that are returned.
/// - A search shows its closure references that live for `'a`. For `View` that is the type's own
///   lifetime. The other types pass `borrow: 'a`, which makes it that of `&self`.
macro_rules! reading_methods {
    (
        sample: $sample:literal,
        lends_for: $life:lifetime,
        $(borrow: $borrow:lifetime,)?
    ) => {
        $crate::view::shared::access::borrow_methods! {
            concat!("# use tiered_vec::*;\n", $sample), $life
        }
        $crate::view::shared::search::search_methods! {
            concat!("# use tiered_vec::*;\n", $sample) $(, $borrow)?
        }
        $crate::view::shared::copy::copy_out_methods! {
            concat!("# use tiered_vec::*;\n", $sample)
        }
    };
}

/// The methods of `&mut [T]`, for a type that has the reading methods, `get_mut` and `span_mut`.
///
/// The arguments are as in `reading_methods!`, but `sample` must bind `mut v` to 3, 1 and 2.
macro_rules! writing_methods {
    (
        sample: $sample:literal,
    ) => {
        $crate::view::shared::access::borrow_mut_methods! {}
        $crate::view::shared::order::order_methods! {
            concat!("# use tiered_vec::*;\n", $sample)
        }
        $crate::view::shared::copy::overwrite_methods! {
            concat!("# use tiered_vec::*;\n", $sample)
        }
    };
}

pub(crate) use {reading_methods, writing_methods};
