//! Reads an editing trace: JSON in UTF-8, gzipped or not, with or without a byte-order mark.
//!
//! ```json
//! {"startContent": "", "endContent": "hi", "txns": [{"patches": [[0, 0, "hi"]]}]}
//! ```
//!
//! A patch is `[position, deleted, inserted]`, counted in Unicode code points.

use std::io::{self, Read};
use std::path::Path;
use std::{fmt, fs};

use flate2::read::MultiGzDecoder;
use serde::Deserialize;

const GZIP_MAGIC: [u8; 2] = [0x1f, 0x8b];

/// A text and its edits. Every patch is in range when they are applied in order to `start`.
pub struct Trace {
    pub start: Vec<char>,
    /// The text that the file says the patches give.
    pub end: Vec<char>,
    pub patches: Vec<Patch>,
}

/// Replaces `deleted` characters at `position` with `inserted`.
pub struct Patch {
    pub position: usize,
    pub deleted: usize,
    pub inserted: Vec<char>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "an object with startContent, endContent and txns")]
struct File {
    start_content: String,
    end_content: String,
    txns: Vec<Transaction>,
}

#[derive(Deserialize)]
#[serde(expecting = "an object with patches")]
struct Transaction {
    patches: Vec<(usize, usize, String)>,
}

/// Why a file is not a trace.
#[derive(Debug)]
pub enum Error {
    Read(io::Error),
    Gzip(io::Error),
    Encoding,
    Json(serde_json::Error),
    OutOfRange { number: usize, position: usize, deleted: usize, len: usize },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Read(error) => write!(f, "cannot read the file: {error}"),
            Self::Gzip(error) => write!(f, "broken gzip data: {error}"),
            Self::Encoding => write!(f, "the text is not UTF-8; save it as UTF-8"),
            Self::Json(error) => write!(f, "not a valid trace: {error}"),
            Self::OutOfRange { number, position, deleted: 0, len } => write!(
                f,
                "patch {number} is out of range: it inserts at position {position} of a text of {len}"
            ),
            Self::OutOfRange { number, position, deleted, len } => write!(
                f,
                "patch {number} is out of range: it deletes {deleted} characters at position \
                 {position} of a text of {len}"
            ),
        }
    }
}

/// Reads the trace at `path` and checks the range of each patch.
pub fn load(path: &Path) -> Result<Trace, Error> {
    let text = read_text(path)?;
    let json = text.strip_prefix('\u{feff}').unwrap_or(&text);
    let file: File = serde_json::from_str(json).map_err(Error::Json)?;

    let start: Vec<char> = file.start_content.chars().collect();
    let mut len = start.len();
    let mut patches = Vec::new();
    for (position, deleted, inserted) in file.txns.into_iter().flat_map(|txn| txn.patches) {
        if position > len || deleted > len - position {
            return Err(Error::OutOfRange { number: patches.len() + 1, position, deleted, len });
        }
        let inserted: Vec<char> = inserted.chars().collect();
        len = len - deleted + inserted.len();
        patches.push(Patch { position, deleted, inserted });
    }
    Ok(Trace { start, end: file.end_content.chars().collect(), patches })
}

fn read_text(path: &Path) -> Result<String, Error> {
    let mut bytes = fs::read(path).map_err(Error::Read)?;
    if bytes.starts_with(&GZIP_MAGIC) {
        let mut unzipped = Vec::new();
        MultiGzDecoder::new(bytes.as_slice()).read_to_end(&mut unzipped).map_err(Error::Gzip)?;
        bytes = unzipped;
    }
    // JSON holds no zero byte, but ASCII saved as UTF-16 does, and would pass for UTF-8.
    if bytes.contains(&0) {
        return Err(Error::Encoding);
    }
    String::from_utf8(bytes).map_err(|_| Error::Encoding)
}
