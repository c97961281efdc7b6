//! Reads an editing trace: JSON, gzipped or not. It is in UTF-8, unless a byte order mark says UTF-16.
//!
//! ```json
//! {"startContent": "", "endContent": "hi", "txns": [{"patches": [[0, 0, "hi"]]}]}
//! ```
//!
//! A patch is `[position, deleted, inserted]`, counted in Unicode code points.

use std::fs;
use std::io::Read;
use std::path::Path;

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

/// Reads the trace at `path` and checks the range of each patch. The error says why it is no trace.
pub fn load(path: &Path) -> Result<Trace, String> {
    let text = read_text(path)?;
    let file: File = serde_json::from_str(&text).map_err(|error| explain(&error, &text))?;

    let start: Vec<char> = file.start_content.chars().collect();
    let mut len = start.len();
    let mut patches = Vec::new();
    for (position, deleted, inserted) in file.txns.into_iter().flat_map(|txn| txn.patches) {
        if position > len || deleted > len - position {
            let number = patches.len() + 1;
            let edit = match deleted {
                0 => "inserts".to_owned(),
                _ => format!("deletes {deleted} characters"),
            };
            return Err(format!(
                "patch {number} is out of range: it {edit} at position {position} of a text of {len}"
            ));
        }
        let inserted: Vec<char> = inserted.chars().collect();
        len = len - deleted + inserted.len();
        patches.push(Patch { position, deleted, inserted });
    }
    Ok(Trace { start, end: file.end_content.chars().collect(), patches })
}

/// A syntax error gives only a place, so the message quotes what stands there, such as a comment.
fn explain(error: &serde_json::Error, text: &str) -> String {
    if text.trim().is_empty() {
        return "the file is empty".to_owned();
    }
    if !error.is_syntax() {
        return format!("not a valid trace: {error}");
    }
    let line = text.lines().nth(error.line().saturating_sub(1)).unwrap_or_default();
    let rest = line.get(error.column().saturating_sub(1)..).unwrap_or(line);
    let found: String = rest.chars().take(20).collect();
    format!("not valid JSON: {error}, where the file has {found:?}")
}

fn read_text(path: &Path) -> Result<String, String> {
    let mut bytes = fs::read(path).map_err(|error| format!("cannot read the file: {error}"))?;
    if bytes.starts_with(&GZIP_MAGIC) {
        let mut unzipped = Vec::new();
        MultiGzDecoder::new(bytes.as_slice())
            .read_to_end(&mut unzipped)
            .map_err(|error| format!("broken gzip data: {error}"))?;
        bytes = unzipped;
    }
    let (text, encoding, is_malformed) = encoding_rs::UTF_8.decode(&bytes);
    if is_malformed {
        return Err(format!("the text is not valid {}; save it as UTF-8", encoding.name()));
    }
    Ok(text.into_owned())
}
