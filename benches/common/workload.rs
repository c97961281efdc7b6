//! What is timed.

use std::hint::black_box;
use std::time::{Duration, Instant};

use fastrand::Rng;
use tiered_vec::TieredVec;
use tiered_vec::allocator_api2::alloc::Global;
use tiered_vec::storage::Storage;

use super::indexes::Indexes;
use super::sequence::{Element, Sequence};

pub const SCAN_LEN: usize = 10_000;
pub const GATHER_LEN: usize = 256;

/// Random indexes are drawn inside the timed loop, unless the work says that they are listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Work {
    Read,
    /// Reads at indexes from an array, so that nothing hides the cost of translation.
    ListedRead,
    /// Each index depends on the element read before.
    DependentRead,
    Gather,
    Sum,
    SumOfAll,
    SumInForLoop,
    CopyOut,
    Search,
    /// Pushes up to the length, from empty.
    Push,
    Insert,
    Remove,
    /// The mean of an insertion and a removal, in turn.
    Edit,
}

impl Work {
    /// The rows of the paper's table.
    pub const PAPER: [Self; 7] = [
        Self::Read,
        Self::DependentRead,
        Self::Sum,
        Self::Insert,
        Self::Push,
        Self::Search,
        Self::Remove,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Read => "random read",
            Self::ListedRead => "read at listed indexes",
            Self::DependentRead => "dependent read",
            Self::Gather => "gather of 256",
            Self::Sum => "sum of a range",
            Self::SumOfAll => "sum by iter",
            Self::SumInForLoop => "sum in a for loop",
            Self::CopyOut => "copy_out of a range",
            Self::Search => "binary search",
            Self::Push => "push from empty",
            Self::Insert => "insert",
            Self::Remove => "remove",
            Self::Edit => "edit",
        }
    }

    /// How many elements one repetition handles. Reports are per element.
    pub fn elements(self, len: usize) -> usize {
        match self {
            Self::Gather => GATHER_LEN,
            Self::Sum | Self::SumInForLoop | Self::CopyOut => SCAN_LEN.min(len),
            Self::Push | Self::SumOfAll => len,
            _ => 1,
        }
    }
}

pub trait Contender {
    fn time(&mut self, work: Work, times: u64) -> Duration;
}

/// Times a chain of steps, each of which takes the last one's result.
#[inline(never)]
pub fn repeat(times: u64, mut step: impl FnMut(u32) -> u32) -> Duration {
    let start = Instant::now();
    black_box((0..times).fold(0, |last, _| step(last)));
    start.elapsed()
}

/// Inserts and then removes in batches, so that the length stays near `len`, and times one kind.
pub fn time_half(work: Work, times: u64, len: usize, mut edit: impl FnMut(bool)) -> Duration {
    let (mut left, mut elapsed) = (times, Duration::ZERO);
    while left != 0 {
        let batch = left.min((len as u64 / 4).clamp(1, 1024));
        for inserts in [true, false] {
            let took = repeat(batch, |_| {
                edit(inserts);
                0
            });
            if inserts == (work == Work::Insert) {
                elapsed += took;
            }
        }
        left -= batch;
    }
    elapsed
}

/// Enough pairs of edits to turn every leaf several times.
pub fn scrambling_edits(len: usize) -> u64 {
    (len as u64 / 500).max(2000)
}

pub fn pushed<Q: Sequence>(mut sequence: Q, len: usize) -> Q {
    for number in 0..len {
        sequence.push(Element::new(number as u32));
    }
    sequence
}

/// One of ours, grown by `push` and then scrambled by random edits.
pub fn scrambled<E: Element, S: Storage>(len: usize) -> Subject<TieredVec<E, Global, S>> {
    Subject::grown(len).scrambled()
}

/// The same for any sequence, ready to be compared.
pub fn contender<Q: Sequence + 'static>(len: usize) -> Box<dyn Contender> {
    Box::new(Subject::<Q>::grown(len).scrambled())
}

/// A sequence under test.
pub struct Subject<Q> {
    pub sequence: Q,
    rng: Rng,
    /// Enough of them that the elements they lead to do not stay in cache.
    listed_indexes: Vec<usize>,
    next_listed: usize,
    sorted: bool,
}

impl<Q: Sequence> Subject<Q> {
    pub fn new(sequence: Q) -> Self {
        Self {
            sequence,
            rng: Rng::with_seed(1),
            listed_indexes: Vec::new(),
            next_listed: 0,
            sorted: false,
        }
    }

    pub fn grown(len: usize) -> Self {
        Self::new(pushed(Q::default(), len))
    }

    pub fn scrambled(self) -> Self {
        let edits = scrambling_edits(self.sequence.len());
        self.after_edits(edits)
    }

    pub fn after_edits(mut self, pairs: u64) -> Self {
        self.time(Work::Edit, pairs);
        self
    }

    fn time_listed(&mut self, times: u64, mut read: impl FnMut(&Q, &[usize]) -> u32) -> Duration {
        let len = self.sequence.len();
        let count = len.next_power_of_two().clamp(4096, 1 << 22);
        self.listed_indexes.resize_with(count, || self.rng.usize(..len));
        repeat(times, |sum| {
            self.next_listed = (self.next_listed + GATHER_LEN) & (count - 1);
            sum ^ read(&self.sequence, &self.listed_indexes[self.next_listed..][..GATHER_LEN])
        })
    }

    fn time_search(&mut self, times: u64) -> Duration {
        let len = self.sequence.len();
        if !std::mem::replace(&mut self.sorted, true) {
            (0..len).for_each(|index| self.sequence[index] = Element::new(2 * index as u32));
        }
        let (sequence, mut rng) = (&self.sequence, self.rng.fork());
        repeat(times, move |_| {
            let wanted = rng.u32(..2 * len as u32);
            assert_eq!(sequence.search(Element::new(wanted)), wanted % 2 == 0);
            0
        })
    }
}

impl<Q: Sequence> Contender for Subject<Q> {
    fn time(&mut self, work: Work, times: u64) -> Duration {
        let (sequence, mut rng) = (&mut self.sequence, self.rng.fork());
        let (len, mut indexes) = (sequence.len(), Indexes::new(rng.u64(..)));
        let count = SCAN_LEN.min(len);
        let mut buffer = vec![Q::Item::new(0); count.max(GATHER_LEN)];
        self.sorted &= !matches!(work, Work::Insert | Work::Remove | Work::Edit);
        match work {
            Work::Read => read_at_random(sequence, indexes, times),
            Work::DependentRead => read_dependently(sequence, indexes, times),
            Work::ListedRead => {
                let read = |sequence: &Q, indexes: &[usize]| {
                    indexes.iter().fold(0, |sum, &index| sum ^ sequence[index].number())
                };
                self.time_listed(times, read) / GATHER_LEN as u32
            }
            Work::Gather => self.time_listed(times, |sequence, indexes| {
                sequence.gather(indexes, &mut buffer[..GATHER_LEN]);
                black_box(&buffer)[0].number()
            }),
            Work::Sum => repeat(times, |sum| sum ^ sequence.sum(rng.usize(..=len - count), count)),
            Work::SumOfAll => repeat(times, |sum| sum ^ black_box(&*sequence).sum(0, len)),
            Work::SumInForLoop => repeat(times, |sum| {
                sum ^ sequence.sum_in_for_loop(rng.usize(..=len - count), count)
            }),
            Work::CopyOut => repeat(times, |_| {
                sequence.copy_out(rng.usize(..=len - count), &mut buffer[..count]);
                black_box(&buffer)[0].number()
            }),
            Work::Search => self.time_search(times),
            Work::Push => (0..times).map(|_| time_building(|| pushed(Q::default(), len))).sum(),
            Work::Insert | Work::Remove => time_half(work, times, len, |inserts| {
                if inserts {
                    sequence.insert(indexes.below(sequence.len() + 1), Element::new(7));
                } else {
                    black_box(sequence.remove(indexes.below(sequence.len())));
                }
            }),
            Work::Edit => {
                let pair = move |sum: u32| {
                    sequence.insert(indexes.below(len + 1), Element::new(7));
                    sum ^ sequence.remove(indexes.below(len + 1)).number()
                };
                repeat(times, pair) / 2
            }
        }
    }
}

/// Times `build`, but not the drop of what it built.
pub fn time_building<R>(build: impl FnOnce() -> R) -> Duration {
    let start = Instant::now();
    let _built = black_box(build());
    start.elapsed()
}

#[inline(never)]
fn read_at_random<Q: Sequence>(sequence: &Q, mut indexes: Indexes, times: u64) -> Duration {
    let (len, start) = (sequence.len(), Instant::now());
    black_box((0..times).fold(0, |sum, _| sum ^ sequence[indexes.below(len)].number()));
    start.elapsed()
}

#[inline(never)]
fn read_dependently<Q: Sequence>(sequence: &Q, mut indexes: Indexes, times: u64) -> Duration {
    let (len, start) = (sequence.len(), Instant::now());
    black_box((0..times).fold(0, |last, _| sequence[indexes.below_after(last, len)].number()));
    start.elapsed()
}
