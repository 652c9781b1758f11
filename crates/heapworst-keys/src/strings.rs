//! Many short strings, held so that a lack of memory is an error.

use heapworst_messages::{Result, ensure};

use crate::memory::{reserve, try_push};

/// The most bytes in all for keys that are not 64-bit integers.
const MOST_BYTES: usize = 1 << 31;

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

    #[inline]
    pub fn push(&mut self, string: &[u8]) -> Result<()> {
        let end = self.bytes.len() + string.len();
        ensure!(end <= MOST_BYTES, "the keys take more than 2 GB", "split the file");
        reserve(&mut self.bytes, string.len())?;
        self.bytes.extend_from_slice(string);
        try_push(&mut self.ends, end as u32)
    }

    pub fn get(&self, index: usize) -> &[u8] {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.bytes[start as usize..self.ends[index] as usize]
    }

    /// For strings that were pushed as text.
    pub fn text(&self, index: usize) -> &str {
        str::from_utf8(self.get(index)).unwrap_or_default()
    }

    pub fn remove_first(&mut self) {
        if !self.ends.is_empty() {
            let len = self.ends.remove(0);
            self.bytes.drain(..len as usize);
            self.ends.iter_mut().for_each(|end| *end -= len);
        }
    }
}
