//! Replays editing traces with a cursor and in three other ways, checks the final text, and prints
//! the times. `trace.rs` describes the format.

mod gap_buffer;
mod text;
mod trace;

use std::env;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use tiered_vec::storage::Implicit;

use crate::text::{Method, replay};

const USAGE: &str = "usage: replay FILE...";
const HELP: &str =
    "Replays recorded text editing on a TieredVec<char>, a gap buffer and a Vec<char>.

Each FILE is a trace in JSON, gzipped or not. Joseph Gentle publishes such recordings in the folder
sequential_traces of github.com/josephg/editing-traces.";

const RUNS: usize = 7;
const METHODS: [(&str, Method); 4] = [
    ("TieredVec, cursor", text::by_cursor::<Implicit>),
    ("TieredVec, single calls", text::by_calls::<Implicit>),
    ("flat gap buffer", text::in_gap_buffer),
    ("Vec", text::in_vec),
];

fn report(path: &Path) -> Result<(), String> {
    let trace = trace::load(path)?;
    let mut samples = METHODS.map(|_| Vec::new());
    // In turns, so that a busy machine slows all alike.
    for _ in 0..RUNS {
        for ((_, method), samples) in METHODS.into_iter().zip(&mut samples) {
            samples.push(replay(&trace, method)?);
        }
    }
    let (patches, len) = (trace.patches.len(), trace.end.len());
    println!("{}: {patches} patches give the right text of {len} characters", path.display());
    for ((name, _), mut samples) in METHODS.into_iter().zip(samples) {
        samples.sort_unstable();
        println!("  {name:<24}{:>9.2} ms", samples[RUNS / 2].as_secs_f64() * 1e3);
    }
    Ok(())
}

fn main() -> ExitCode {
    let paths: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    if paths.iter().any(|path| path == "-h" || path == "--help") {
        println!("{USAGE}\n\n{HELP}");
        return ExitCode::SUCCESS;
    }
    if paths.is_empty() {
        eprintln!("replay: no trace was given ({USAGE}; --help says where to find some)");
        return ExitCode::FAILURE;
    }
    let mut status = ExitCode::SUCCESS;
    for path in &paths {
        if let Err(error) = report(path) {
            eprintln!("replay: {}: {error}", path.display());
            status = ExitCode::FAILURE;
        }
    }
    status
}
