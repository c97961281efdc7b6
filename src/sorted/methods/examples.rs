//! Text for the examples of shared methods, so that each type's page shows that type.

/// Spells out a list of elements, each given as `"key" => "value"`. Only a map shows the values.
macro_rules! literals {
    (SortedMap, $key:literal => $value:literal $(, $($rest:tt)+)?) => {
        concat!("(", $key, ", ", $value, ")" $(, ", ", literals!(SortedMap, $($rest)+))?)
    };
    ($Type:ident, $key:literal => $value:literal $(, $($rest:tt)+)?) => {
        concat!($key $(, ", ", literals!($Type, $($rest)+))?)
    };
}

/// The start of an example. It binds `sorted` to a collection with the keys 10, 20 and 30.
macro_rules! sample {
    ($Type:ident $(, $mutable:tt)?) => {
        concat!(
            "# use tiered_vec::*;\n",
            "let ", $(stringify!($mutable), " ",)? "sorted = ", stringify!($Type),
            "::from([", literals!($Type, "10" => "'a'", "20" => "'b'", "30" => "'c'"), "]);",
        )
    };
}

pub(crate) use {literals, sample};
