//! A script whose first keys come from elsewhere, as those beside `--ops` do.

use std::io::Read;

use heapworst_keys::{Keys, Options};

use super::Script;
use crate::Result;

/// The command line and the page share these. They are no stable interface.
#[doc(hidden)]
impl Script {
    /// [`read`](Self::read) for a script that will be [joined to](Self::joined_to) `start`. The options
    /// that say where a file's keys lie are then for those alone.
    pub fn read_beside(
        name: &str,
        bytes: impl Read,
        options: &Options,
        start: Option<&Keys>,
    ) -> Result<(Self, Keys)> {
        let Some(start) = start else { return Self::read(name, bytes, options) };
        let mut own = Options::default();
        (own.text, own.decimal, own.limit) = (options.text, options.decimal, options.limit);
        Self::read_after(name, bytes, &own, Some(start.are_words()))
    }

    /// The script that starts from `start`, with all its keys. If those are to be pushed, it opens so.
    pub fn joined_to(self, start: Option<Keys>, own: Keys, pushes: bool) -> Result<(Self, Keys)> {
        let Some(start) = start else { return Ok((self, own)) };
        let script = self.starting_with(start.len())?;
        let script = if pushes { script.building_first() } else { script };
        Ok((script, Keys::joined(vec![start, own])?))
    }
}
