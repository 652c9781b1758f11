//! Many short strings, held so that a lack of memory is an error.

use anyhow::{Result, ensure};

use crate::error::out_of_memory;

/// The most bytes in all for keys that are not 64-bit integers.
const MOST_BYTES: usize = 1 << 31;

/// `Vec::reserve`, with an error in place of an abort.
#[inline]
pub fn reserve<T>(items: &mut Vec<T>, more: usize) -> Result<()> {
    items.try_reserve(more).map_err(|_| out_of_memory("use fewer keys, or allow more memory"))
}

/// Byte strings in one allocation, so that a lack of memory is always an error.
#[derive(Debug, Default)]
pub struct Strings {
    bytes: Vec<u8>,
    ends: Vec<u32>,
}

impl Strings {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    pub fn push(&mut self, string: &[u8]) -> Result<()> {
        let write = |bytes: &mut Vec<u8>| {
            bytes.extend_from_slice(string);
            true
        };
        self.push_with(string.len(), write).map(drop)
    }

    /// Lets `write` append a string of at most `most` bytes, and says whether it did.
    #[inline]
    pub fn push_with(
        &mut self,
        most: usize,
        write: impl FnOnce(&mut Vec<u8>) -> bool,
    ) -> Result<bool> {
        ensure!(
            self.bytes.len() + most <= MOST_BYTES,
            "the keys take more than 2 GB: split the file"
        );
        reserve(&mut self.bytes, most)?;
        reserve(&mut self.ends, 1)?;
        let is_written = write(&mut self.bytes);
        self.ends.extend(is_written.then_some(self.bytes.len() as u32));
        Ok(is_written)
    }

    pub fn get(&self, index: usize) -> &[u8] {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.bytes[start as usize..self.ends[index] as usize]
    }

    pub fn remove_first(&mut self) {
        if !self.ends.is_empty() {
            let len = self.ends.remove(0);
            self.bytes.drain(..len as usize);
            self.ends.iter_mut().for_each(|end| *end -= len);
        }
    }
}
