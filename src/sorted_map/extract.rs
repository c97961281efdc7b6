//! Takes entries out of a range as a filter accepts them, for the map and for the set.

use super::{SortedMap, both};
use crate::sorted::methods::*;

/// The method `extract_if` and its iterator. The arguments are those of [`crate::sorted::methods`], and:
///
/// - `held` is what the vector holds, and `peek` makes of that what `Debug` shows.
/// - `called` takes what the vector holds apart into the filter's arguments.
/// - `example` is a filter that rejects only the key 30.
macro_rules! extract_if {
    (
        $Type:ident<$($P:ident),+>,
        vector: $($vector:ident).+,
        key: $Key:ident,
        held: $Held:ty,
        element: $Element:ty $(, via: $own:path)?,
        peek: $peek:path,
        filter: FnMut($($Argument:ty),+), called: $held:pat => ($($argument:ident),+),
        example: $example:literal,
    ) => {
        impl<$($P,)+ A: Allocator, S: Storage> $Type<$($P,)+ A, S>
        where
            $Key: Ord,
        {
            /// Takes out and yields the elements in a range of keys that `filter` accepts. It is shown them
            /// in order.
            ///
            /// If the iterator is dropped early or leaked, or `filter` panics, the elements not yet yielded
            /// stay. A range that ends before it starts is empty.
            ///
            /// # Examples
            /// ```
            #[doc = sample!($Type, mut)]
            #[doc = concat!("let taken = sorted.extract_if(15.., ", $example, ");")]
            #[doc = concat!("assert!(taken.eq([", literals!($Type, "20" => "'b'"), "]));")]
            /// assert_eq!(sorted.len(), 2);
            /// ```
            ///
            /// Takes the time of a search, O(1) for each element in the range, and k edits. If the iterator
            /// is consumed by `fold`, `for_each`, `count` or `last`, they become one edit of k elements.
            /// [`retain`](Self::retain) and [`drain`](Self::drain) too are faster than k edits.
            #[inline]
            pub fn extract_if<F, R>(&mut self, keys: R, filter: F) -> ExtractIf<'_, $($P,)+ R, F, A, S>
            where
                R: RangeBounds<$Key>,
                F: FnMut($($Argument),+) -> bool,
            {
                let unjudged = self.by_key::<$Key>().between(keys.start_bound(), keys.end_bound());
                let elements = &mut self.$($vector).+.elements;
                ExtractIf { elements, unjudged, filter, keys: PhantomData }
            }
        }

        #[doc = concat!("The elements that [`", stringify!($Type), "::extract_if`] removes.")]
        ///
        /// The collection is whole after each call of `next`, so dropping or leaking the iterator loses
        /// nothing.
        #[must_use = "iterators are lazy; `retain` removes elements without yielding them"]
        pub struct ExtractIf<
            'a,
            $($P,)+
            R,
            F,
            A: Allocator = $crate::allocation::Global,
            S: Storage = $crate::storage::Elastic,
        > {
            elements: &'a mut Elements<$Held, A, S>,
            unjudged: ops::Range<usize>,
            filter: F,
            /// The range has become indexes. The parameter is there because std's type has it.
            keys: PhantomData<fn() -> R>,
        }

        impl<$($P,)+ R, F: FnMut($($Argument),+) -> bool, A: Allocator, S: Storage> Iterator
            for ExtractIf<'_, $($P,)+ R, F, A, S>
        {
            type Item = $Element;

            #[inline]
            fn next(&mut self) -> Option<$Element> {
                // It is empty while the filter runs. So after a panic there, nothing more is yielded, as
                // in std.
                let ops::Range { start, end } = mem::take(&mut self.unjudged);
                let span = self.elements.span_mut().part(start..end);
                let mut rest = $crate::iter::IterMut::new(span.lend_mut());
                let index = start + rest.position(|$held| (self.filter)($($argument),+))?;
                self.unjudged = index..end - 1;
                Some($($own)?(self.elements.at(index).ok()?.remove()))
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                (0, Some(self.unjudged.len()))
            }

            fn fold<B, G: FnMut(B, $Element) -> B>(mut self, mut folded: B, mut combine: G) -> B {
                // A leaked sieve would lose elements, but no caller can reach this one. Its destructor
                // closes the gap, also after a panic in either closure.
                let mut sieve = $crate::typed::Sieve::new(self.elements, self.unjudged);
                while let Some(taken) = sieve.next_rejected(|$held| !(self.filter)($($argument),+)) {
                    folded = combine(folded, $($own)?(taken));
                }
                folded
            }
        }

        impl<$($P,)+ R, F: FnMut($($Argument),+) -> bool, A: Allocator, S: Storage> FusedIterator
            for ExtractIf<'_, $($P,)+ R, F, A, S>
        {
        }

        impl<$($P: fmt::Debug,)+ R, F, A: Allocator, S: Storage> fmt::Debug
            for ExtractIf<'_, $($P,)+ R, F, A, S>
        {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let next = self.unjudged.clone().next().and_then(|index| self.elements.get(index));
                f.debug_struct("ExtractIf").field("peek", &next.map($peek)).finish_non_exhaustive()
            }
        }
    };
}

pub(crate) use extract_if;

extract_if! {
    SortedMap<K, V>,
    vector: entries,
    key: K,
    held: (K, V),
    element: (K, V),
    peek: both,
    filter: FnMut(&K, &mut V), called: (key, value) => (key, value),
    example: "|&key, _| key != 30",
}
