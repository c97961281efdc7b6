//! Applies a trace's patches.

use std::time::{Duration, Instant};

use tiered_vec::TieredVec;

use crate::trace::{Patch, Trace};

/// A text that takes each patch by the cheapest calls that it has.
pub trait Text: FromIterator<char> + IntoIterator<Item = char> {
    fn apply(&mut self, patch: &Patch);
}

impl Text for TieredVec<char> {
    fn apply(&mut self, &Patch { position, deleted, ref inserted }: &Patch) {
        match (deleted, inserted.as_slice()) {
            (0, &[character]) => self.insert(position, character),
            (1, []) => _ = self.remove(position),
            (0, _) => self.insert_slice(position, inserted),
            (_, []) => _ = self.drain(position..position + deleted),
            _ => _ = self.splice(position..position + deleted, inserted.iter().copied()),
        }
    }
}

impl Text for Vec<char> {
    fn apply(&mut self, &Patch { position, deleted, ref inserted }: &Patch) {
        match (deleted, inserted.as_slice()) {
            (0, &[character]) => self.insert(position, character),
            (1, []) => _ = self.remove(position),
            (_, []) => _ = self.drain(position..position + deleted),
            _ => _ = self.splice(position..position + deleted, inserted.iter().copied()),
        }
    }
}

/// Times the patches, and then checks the text that they gave.
pub fn replay<T: Text>(trace: &Trace) -> Result<Duration, String> {
    let mut text: T = trace.start.iter().copied().collect();
    let started = Instant::now();
    for patch in &trace.patches {
        text.apply(patch);
    }
    let time = started.elapsed();

    let text: Vec<char> = text.into_iter().collect();
    if text != trace.end {
        let position = text.iter().zip(&trace.end).take_while(|(a, b)| a == b).count();
        return Err(format!("the final text differs from endContent at position {position}"));
    }
    Ok(time)
}
