//! A script whose first keys come from elsewhere, as those beside `--ops` do.

use std::io::Read;

use heapworst_keys::{Keys, Options};
use heapworst_messages::Step;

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
        let mut own = options.clone();
        (own.column, own.label, own.skip, own.doubtful_rows, own.binary) = Default::default();
        let is_for_the_start = |step: &Step| matches!(step, Step::Set("column" | "label", _));
        Self::read_after(name, bytes, &own, Some(start.are_words())).map_err(|error| {
            error.map(|mut message| {
                let count = message.remedies.len();
                message.remedies.retain(|remedy| !remedy.steps.iter().any(is_for_the_start));
                let inside = (message.remedies.len() < count)
                    .then(|| "put the first keys in the script, and name its column".into());
                message.or_any(inside)
            })
        })
    }

    /// `options` without those that are for a script alone.
    pub fn options_beside(options: &Options) -> Options {
        let mut own = options.clone();
        (own.verbs, own.by) = (None, None);
        own
    }

    /// The script that starts from `start`, with all its keys. If those are to be pushed, it opens so.
    pub fn joined_to(self, start: Option<Keys>, own: Keys, pushes: bool) -> Result<(Self, Keys)> {
        let Some(start) = start else { return Ok((self, own)) };
        let script = self.starting_with(start.len())?;
        let script = if pushes { script.building_first() } else { script };
        Ok((script, Keys::joined(vec![start, own])?))
    }
}
