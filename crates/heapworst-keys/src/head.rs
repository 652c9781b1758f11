//! The start of a text, from which its layout is settled.

use crate::options::Options;
use crate::wrappers::Wrappers;

#[derive(Clone, Copy)]
pub struct Head<'a> {
    pub text: &'a str,
    /// Whether `text` is the whole file.
    pub is_complete: bool,
    pub wrappers: Wrappers,
    pub options: &'a Options,
    /// Whether the keys are words.
    pub as_text: bool,
}

impl Head<'_> {
    /// The line on which the byte at `offset` stands.
    pub fn line_of(self, offset: usize) -> u64 {
        1 + self.text[..offset].matches('\n').count() as u64
    }
}
