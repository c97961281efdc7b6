//! Replays editing traces on `TieredVec<char>` and `Vec<char>`, checks the final text, and prints
//! both times. `trace.rs` describes the format.
//!
//! ```text
//! cargo run --release --example replay -- FILE...
//! ```

mod text;
mod trace;

use std::env;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Duration;

use tiered_vec::TieredVec;

use crate::text::replay;

const RUNS: usize = 7;

fn median_ms(mut times: Vec<Duration>) -> f64 {
    times.sort_unstable();
    times[times.len() / 2].as_secs_f64() * 1e3
}

fn report(path: &Path) -> Result<(), String> {
    let trace = trace::load(path).map_err(|error| error.to_string())?;
    let (mut tiered, mut plain) = (Vec::new(), Vec::new());
    // In turns, so that a busy machine slows both alike.
    for _ in 0..RUNS {
        plain.push(replay::<Vec<char>>(&trace)?);
        tiered.push(replay::<TieredVec<char>>(&trace)?);
    }
    let (tiered, plain) = (median_ms(tiered), median_ms(plain));
    let (patches, len) = (trace.patches.len(), trace.end.len());
    println!("{}: {patches} patches give the right text of {len} characters", path.display());
    println!(
        "  TieredVec {tiered:.2} ms, Vec {plain:.2} ms (medians of {RUNS}); Vec / TieredVec = {:.2}",
        plain / tiered
    );
    Ok(())
}

fn main() -> ExitCode {
    let paths: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    if paths.is_empty() || paths.iter().any(|path| path == "-h" || path == "--help") {
        eprintln!("usage: replay FILE...  (editing traces in JSON, gzipped or not)");
        return if paths.is_empty() { ExitCode::FAILURE } else { ExitCode::SUCCESS };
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
