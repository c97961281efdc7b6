//! Operations that change nothing.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use arbitrary::Arbitrary;
use tiered_vec::storage::Storage;

use super::elements::{Element, Tiered, digest, into_keys, keys};
use super::inputs::{Place, Span, Walk};
use super::pair::Effect::Keeps;
use super::pair::Pair;

#[derive(Clone, Copy, Debug, Arbitrary)]
pub enum Read {
    EveryIndex,
    Iter(Walk),
    Range(Span, Walk),
    Slices { span: Span, backwards: bool },
    Chunks(Place, Walk),
    Windows(Walk),
    Gather(Place, u8),
    Search(Place),
    Contains(Span),
    Compare(Place),
}

impl Read {
    pub fn apply<T: Element, S: Storage>(self, pair: &mut Pair<T, S>) {
        let len = pair.len();
        let contents: Vec<T> = pair.tiered.to_vec();
        match self {
            Self::EveryIndex => both!(pair, Keeps, |v| {
                let ends = keys(v.first().into_iter().chain(v.last()));
                // SAFETY: the index is below the length.
                let middle = (len != 0).then(|| unsafe {
                    [T::key(v.get_unchecked(len / 2)), T::key(v.get_unchecked_mut(len / 2))]
                });
                let all = keys((0..=len).filter_map(|at| v.get(at)));
                all.into_iter().chain(ends).chain(middle.into_iter().flatten()).collect()
            }),
            Self::Iter(walk) => both!(pair, Keeps, |v| walk.over(v.iter(), T::key)),
            Self::Range(span, walk) => pair.compare(
                Keeps,
                |v| walk.over(v.range(span.within(len)), T::key),
                |v| walk.over(v[span.within(len)].iter(), T::key),
            ),
            Self::Slices { span, backwards } => pair.compare(
                Keeps,
                |v| {
                    let slices = v.slices(span.within(len));
                    let mut slices: Vec<_> =
                        if backwards { slices.rev().collect() } else { slices.collect() };
                    if backwards {
                        slices.reverse();
                    }
                    assert!(slices.iter().all(|slice| !slice.is_empty()));
                    keys(slices.into_iter().flatten())
                },
                |v| keys(&v[span.within(len)]),
            ),
            Self::Chunks(size, walk) => both!(pair, Keeps, |v| {
                walk.over(v.chunks(1 + size.up_to(len + 1) / 3), |chunk| digest(keys(chunk)))
            }),
            Self::Windows(walk) => both!(pair, Keeps, |v| {
                let single = walk.over(v.array_windows::<1>(), |[element]| element.key());
                [single, walk.over(v.array_windows::<3>(), |window| digest(keys(window)))].concat()
            }),
            Self::Gather(stride, count) => {
                let count = if len == 0 { 0 } else { usize::from(count) };
                let indexes: Vec<_> = (0..count).map(|n| n * stride.up_to(len) % len).collect();
                pair.compare(
                    Keeps,
                    |v| {
                        let mut target: Vec<T> = (0..count as u32).map(T::new).collect();
                        v.gather(&indexes, &mut target);
                        into_keys(target)
                    },
                    |v| keys(indexes.iter().map(|&at| &v[at])),
                );
            }
            Self::Search(place) => {
                // Which of equal elements is found is unspecified, so only the key is compared.
                let wanted = place.below(len).map_or(0, |at| contents[at].key()) + len as u32 % 2;
                let wanted = T::new(wanted);
                let is_sorted = contents.is_sorted();
                both!(pair, Keeps, |v| {
                    let found = v.binary_search(&wanted);
                    let by_key = v.binary_search_by_key(&wanted.key(), T::key);
                    let point = v.partition_point(|x| *x < wanted);
                    assert!(point <= len && v.is_sorted() == is_sorted);
                    let seen = [found, by_key, Err(point)]
                        .map(|result| result.map_or_else(|at| !(at as u32), |at| v[at].key()));
                    if is_sorted { seen.to_vec() } else { Vec::new() }
                });
            }
            Self::Contains(span) => {
                let range = span.within(len);
                let (head, tail) = (&contents[..range.start], &contents[range.start..]);
                let (middle, wanted) = (&contents[range.clone()], T::new(range.end as u32));
                both!(pair, Keeps, |v| {
                    let edges = [head, middle, tail].map(|x| [v.starts_with(x), v.ends_with(x)]);
                    edges
                        .into_iter()
                        .flatten()
                        .chain([v.contains(&wanted)])
                        .map(u32::from)
                        .collect()
                });
            }
            Self::Compare(place) => {
                let mut other = contents.clone();
                if let Some(element) = other.get_mut(place.up_to(2 * len)) {
                    *element = T::new(len as u32);
                }
                let mut twin = Tiered::<T, S>::default();
                twin.extend_from_slice(&other);
                let hasher = BuildHasherDefault::<DefaultHasher>::default();
                pair.compare(
                    Keeps,
                    |v| {
                        let same_hash = hasher.hash_one(&*v) == hasher.hash_one(&twin);
                        let order = Ord::cmp(&*v, &twin) as u32;
                        vec![(*v == twin).into(), (*v == other).into(), same_hash.into(), order]
                    },
                    |v| {
                        let equal = u32::from(*v == other);
                        vec![equal, equal, equal, Ord::cmp(&*v, &other) as u32]
                    },
                );
            }
        }
    }
}
