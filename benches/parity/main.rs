//! `cargo measure parity`: times the calls that the standard library's sequences have too.

#[path = "../common/ballast.rs"]
mod ballast;
mod cases;
#[path = "../common/indexes.rs"]
mod indexes;
#[allow(dead_code, reason = "the report uses the rest")]
#[path = "../report/page.rs"]
mod page;
mod reasons;
mod subject;

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use cases::{Case, Limit, Peer, Timer};
use page::{Table, duration, figure};
use subject::{Container, Element, Inputs, Large};

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

const LENGTHS: [usize; 3] = [5, 1000, 1_000_000];
const STORAGES: [&str; 3] = ["Implicit", "Lazy", "Elastic"];
/// With its set-up.
const SAMPLE: Duration = Duration::from_micros(500);
/// A case gets more rounds, up to the most, while it has taken less than this.
const CASE: Duration = Duration::from_millis(60);
const MOST_ROUNDS: usize = 9;

struct Row {
    case: &'static str,
    element: &'static str,
    element_size: usize,
    len: usize,
    /// Its place in `STORAGES`.
    storage: usize,
    peer: &'static str,
    nanoseconds: f64,
    ratio: f64,
    limit: f64,
}

/// A vector that the cases share, and its inputs.
struct Contender<'a, T, V>(V, Inputs<'a, T, V>);

type Job<'a> = Box<dyn FnMut(u64) -> Duration + 'a>;

impl<'a, T: Element, V: Container<T>> Contender<'a, T, V> {
    fn new(all: &'a [T], shuffled: &'a [T]) -> Self {
        Self(V::used(all), Inputs::new(all, shuffled))
    }

    fn job(&mut self, timer: Timer<T, V>) -> Job<'_> {
        // Growing or sorting in an earlier case may have undone the offsets.
        if self.0.fingerprint() != self.1.twin.fingerprint() {
            self.0 = V::used(self.1.all);
        }
        Box::new(move |times| timer(&mut self.0, &self.1, times))
    }
}

/// Each job's median time in nanoseconds, over rounds in which they take turns.
fn medians(jobs: &mut [Job<'_>], fewest_rounds: usize) -> Vec<f64> {
    let (mut plans, mut samples) = (vec![1; jobs.len()], vec![Vec::new(); jobs.len()]);
    let (start, mut rounds) = (Instant::now(), 0);
    while rounds < fewest_rounds || rounds < MOST_ROUNDS && start.elapsed() < CASE {
        for ((job, times), samples) in jobs.iter_mut().zip(&mut plans).zip(&mut samples) {
            // The others have evicted its data.
            if rounds != 0 && *times > 1 {
                job(1);
            }
            samples.push(loop {
                let start = Instant::now();
                let timed = job(*times);
                if start.elapsed() >= SAMPLE {
                    break timed.as_secs_f64() * 1e9 / *times as f64;
                }
                *times *= 2;
            });
        }
        rounds += 1;
    }
    samples.iter_mut().for_each(|samples| samples.sort_by(f64::total_cmp));
    samples.iter().map(|samples| samples[(samples.len() - 1) / 2]).collect()
}

fn measure<T: Element>(mut cases: Vec<Case<T>>, words: &[String], rows: &mut Vec<Row>) {
    let (places, calls): (Vec<_>, Vec<_>) = words.iter().partition(|word| word.starts_with('@'));
    cases.retain(|case| calls.is_empty() || calls.iter().any(|word| case.name.contains(*word)));
    for len in LENGTHS {
        let names = [format!("@{}", T::NAME), format!("@{len}")];
        if cases.is_empty() || !places.iter().all(|word| names.contains(word)) {
            continue;
        }
        eprintln!("  {len} of {}", T::NAME);
        let all: Vec<T> = (0..len).map(|number| T::new(number, len)).collect();
        let mut shuffled = all.clone();
        fastrand::Rng::with_seed(1).shuffle(&mut shuffled);
        let (all, shuffled) = (&all, &shuffled);
        let (mut vec, mut deque) = (Contender::new(all, shuffled), Contender::new(all, shuffled));
        let mut implicit = Contender::new(all, shuffled);
        let (mut lazy, mut elastic) =
            (Contender::new(all, shuffled), Contender::new(all, shuffled));
        for case in &cases {
            let (peer, theirs) = match case.peer {
                Peer::Vec(timer) => ("Vec", vec.job(timer)),
                Peer::VecDeque(timer) => ("VecDeque", deque.job(timer)),
            };
            let mut jobs = vec![theirs, implicit.job(case.implicit)];
            jobs.extend(
                case.lazy.map(|(a, b)| [lazy.job(a), elastic.job(b)]).into_iter().flatten(),
            );

            let Limit(for_implicit, for_lazy) = case.limit;
            let limits = [for_implicit, for_lazy, for_lazy];
            let mut times = medians(&mut jobs, 1);
            // One slow sample is as likely to be noise, or a first touch of memory.
            if times[1..].iter().zip(limits).any(|(time, limit)| time / times[0] > limit) {
                times = medians(&mut jobs, 5);
            }
            rows.extend(times[1..].iter().zip(limits).enumerate().map(
                |(storage, (&time, limit))| Row {
                    case: case.name,
                    element: T::NAME,
                    element_size: size_of::<T>(),
                    len,
                    storage,
                    peer,
                    nanoseconds: time,
                    ratio: time / times[0],
                    limit,
                },
            ));
        }
    }
}

fn all_rows(rows: &[Row]) -> Table {
    let mut table =
        Table::new(["call", "element", "length", "storage", "ours", "peer", "ratio", "limit"]);
    for row in rows {
        let names =
            [row.case, row.element, &row.len.to_string(), STORAGES[row.storage]].map(String::from);
        let figures =
            [duration(row.nanoseconds), row.peer.into(), figure(row.ratio), row.limit.to_string()];
        table.row(names.into_iter().chain(figures));
    }
    table
}

/// For each reason, how many rows it puts above their limit, and the worst. `rows` has those first.
fn exceptions(rows: &[Row]) -> Table {
    let mut groups = BTreeMap::<_, Vec<&Row>>::new();
    for row in rows.iter().filter(|row| row.ratio > row.limit) {
        groups.entry(reasons::reason(row)).or_default().push(row);
    }
    let mut table = Table::new(["reason", "rows", "the worst", "ratio", "our time"]);
    for (reason, rows) in groups {
        let Row { case, len, element, storage, ratio, nanoseconds, .. } = *rows[0];
        let worst = format!("{case}; {len} of {element}, `{}`", STORAGES[storage]);
        table.row([
            reason.into(),
            rows.len().to_string(),
            worst,
            figure(ratio),
            duration(nanoseconds),
        ]);
    }
    table
}

/// `rows` must be as measured, with each of `Elastic` right after that of `Lazy`.
fn elastic_beside_lazy(rows: &[Row]) -> String {
    const LIMIT: f64 = 1.5;
    let pairs = rows.windows(2).filter(|pair| STORAGES[pair[1].storage] == "Elastic");
    let slower = pairs.clone().filter(|pair| pair[1].ratio > LIMIT * pair[0].ratio).count();
    let all = pairs.count();
    format!("`Elastic` takes over {LIMIT} times as long as `Lazy` in {slower} of {all} cases.")
}

fn main() -> Result {
    let words: Vec<String> = std::env::args().skip(1).filter(|word| word != "--bench").collect();
    let (_ballast, mut rows) = (ballast::take_scattered_pages(), Vec::new());
    measure(cases::for_bytes(), &words, &mut rows);
    measure(cases::for_copy::<u32>(), &words, &mut rows);
    measure(cases::for_any::<String>(), &words, &mut rows);
    measure(cases::for_copy::<Large>(), &words, &mut rows);
    if rows.is_empty() {
        return Err(format!("no call matches {words:?}").into());
    }
    let beside_lazy = elastic_beside_lazy(&rows);
    rows.sort_by(|a, b| (b.ratio / b.limit).total_cmp(&(a.ratio / a.limit)));
    println!("{}", all_rows(&rows));
    if !words.is_empty() {
        return Ok(());
    }
    let above = rows.iter().filter(|row| row.ratio > row.limit).count();
    println!(
        "{beside_lazy} {above} of {} rows are above their limit:\n\n{}",
        rows.len(),
        exceptions(&rows)
    );
    Ok(())
}
