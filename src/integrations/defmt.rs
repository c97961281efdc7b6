//! Collections are logged in the brackets and commas that `Debug` uses, and errors by their variants
//! and fields. Each element follows its own `Format`, so a string has no quotes.

use defmt::{Format, Formatter, write};

use crate::allocation::Allocator;
use crate::error::{InsertError, TryReserveError};
use crate::sorted_map::SortedMap;
use crate::sorted_set::SortedSet;
use crate::sorted_vec::SortedVec;
use crate::storage::Storage;
use crate::vector::TieredVec;
use crate::view::View;

/// A slice's encoding needs all elements in one piece, so each is a write of its own.
fn separated(f: Formatter<'_>, mut items: impl Iterator<Item: Format>) {
    items.next().inspect(|first| write!(f, "{}", first));
    items.for_each(|item| write!(f, ", {}", item));
}

impl<T: Format, S: Storage> Format for View<'_, T, S> {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "[");
        separated(f, self.iter());
        write!(f, "]");
    }
}

impl<T: Format, A: Allocator, S: Storage> Format for TieredVec<T, A, S> {
    fn format(&self, f: Formatter<'_>) {
        self.view(..).format(f);
    }
}

impl<T: Format, A: Allocator, S: Storage> Format for SortedVec<T, A, S> {
    fn format(&self, f: Formatter<'_>) {
        self.as_tiered().format(f);
    }
}

impl<K: Format, V: Format, A: Allocator, S: Storage> Format for SortedMap<K, V, A, S> {
    fn format(&self, f: Formatter<'_>) {
        struct Entry<K, V>(K, V);

        impl<K: Format, V: Format> Format for Entry<K, V> {
            fn format(&self, f: Formatter<'_>) {
                write!(f, "{}: {}", self.0, self.1);
            }
        }

        write!(f, "{{");
        separated(f, self.iter().map(|(key, value)| Entry(key, value)));
        write!(f, "}}");
    }
}

impl<T: Format, A: Allocator, S: Storage> Format for SortedSet<T, A, S> {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "{{");
        separated(f, self.iter());
        write!(f, "}}");
    }
}

impl Format for TryReserveError {
    fn format(&self, f: Formatter<'_>) {
        match *self {
            Self::CapacityOverflow => write!(f, "CapacityOverflow"),
            Self::BUFFER_IS_FULL => write!(f, "AllocError(the buffer is full)"),
            Self::AllocError { layout } => write!(f, "AllocError {{ layout: {} }}", layout),
        }
    }
}

/// Leaves the value out, as `Debug` does.
impl<T> Format for InsertError<T> {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "InsertError {{ kind: {}, .. }}", self.kind());
    }
}
