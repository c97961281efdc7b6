//! `cargo measure`: measures contenders in turn, and rewrites the tables and charts in `docs/`.

mod chart;
#[path = "../common/mod.rs"]
mod common;
mod editing;
#[path = "../../examples/replay/gap_buffer.rs"]
mod gap_buffer;
mod map;
mod memory;
mod narrow;
mod ordinary;
mod page;
mod paper;
mod performance;
mod reading;
mod set;
mod shapes;
mod storages;
mod sweep;
#[path = "../../examples/replay/text.rs"]
mod text;
#[path = "../../examples/replay/trace.rs"]
mod trace;

use std::path::PathBuf;
use std::process::{Command, ExitCode};

use page::Page;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

const USAGE: &str = "usage: cargo measure COMMAND
  performance [--quick] [TRACE...]  rewrite docs/performance.md
  paper [--quick]                   rewrite docs/paper.md
  parity [WORD...]                  time every call that std has too. A word picks calls, or as
                                    @u32 or @1000 the vectors
  SECTION [--quick] [TRACE...]      print one table of docs/performance.md: sizes, reading, storages,
                                    memory, keys, programs, map, set or editing
  sweep [--quick]                   look for steps in our time over std's, from 8 to 10^6 elements
  narrow [--quick]                  time edits of 2 to 16 elements beside single edits
  shapes BYTES LEN [SHAPE...]       time shapes such as 128-32-512, or search for good ones
--quick uses 10^6 elements in place of 10^8, and writes to target/report instead of docs.";

struct Options {
    /// The length that stands for 10^8.
    largest: usize,
    traces: Vec<PathBuf>,
    quick: bool,
}

impl Options {
    /// Each trace, with its name.
    fn load_traces(&self) -> Result<Vec<(String, trace::Trace)>> {
        if self.traces.is_empty() {
            eprintln!("  no trace was given, so the table has no rows for them");
        }
        let load = |path: &PathBuf| {
            let trace =
                trace::load(path).map_err(|error| format!("{}: {error}", path.display()))?;
            Ok((path.file_prefix().unwrap_or_default().to_string_lossy().into(), trace))
        };
        self.traces.iter().map(load).collect()
    }
}

fn run() -> Result {
    std::env::set_current_dir(page::root())?;
    let mut args: Vec<String> = std::env::args().skip(1).filter(|arg| arg != "--bench").collect();
    let quick = args.extract_if(.., |arg| arg == "--quick").count() != 0;
    let (command, rest) = args.split_first().ok_or(USAGE)?;
    let largest = if quick { 1_000_000 } else { 100_000_000 };
    let options = Options { largest, traces: rest.iter().map(PathBuf::from).collect(), quick };
    match command.as_str() {
        "-h" | "--help" => {
            println!("{USAGE}");
            Ok(())
        }
        "parity" => parity(rest),
        command => measure(command, rest, &options),
    }
}

fn measure(command: &str, rest: &[String], options: &Options) -> Result {
    let _ballast = common::ballast::take_scattered_pages();
    match command {
        "performance" => performance::report(options),
        "paper" => paper::report(options),
        "shapes" => shapes::report(rest),
        section => {
            let page = Page::open("performance", true)?;
            println!("{}", performance::section(section, options, &page)?);
            Ok(())
        }
    }
}

/// It takes minutes to compile, so it is a program of its own.
fn parity(words: &[String]) -> Result {
    let status =
        Command::new(env!("CARGO")).args(["bench", "--bench=parity", "--"]).args(words).status()?;
    if status.success() { Ok(()) } else { Err("the parity run failed".into()) }
}

fn main() -> ExitCode {
    run().map_or_else(
        |error| {
            eprintln!("{error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
