//! `--keys`: putting the user's own keys, or their whole rows, in the input's order.

use std::ffi::OsStr;
use std::io::Read;

use anyhow::{Context, Result, bail, ensure};
use heapworst::Problem;
use heapworst_keys::{Keys, Options};
use heapworst_reports::{Generate, Host};

use super::Args;
use super::own_keys::{unframed, write_own_keys, write_text};
use super::rows::{self, is_json};
use super::runs::Punctuation;
use crate::input::{is_replaced, open};
use crate::output::{KeyFormat, Output, Work, note, printable_json};

impl Args {
    pub(super) fn arrange(&self, problem: Problem, name: &OsStr, out: &mut Output) -> Result<()> {
        Generate::ensure_distinct(problem)?;
        let mut needs = Options::default();
        (needs.keeps_spellings, needs.takes_words) = (true, true);
        if problem.merge().is_some() {
            return self.arrange_in_runs(problem, name, needs, out);
        }
        // A file may be rearranged in place, if all of it is written back.
        let is_whole = self.range.is_none() && self.shard.is_none();
        if self.rows || (is_whole && is_replaced(name, out)) {
            return self.arrange_the_file(problem, name, self.reading.options(needs), out);
        }
        let format = out.choose_for_keys(self.format)?;
        let keys = self.reading.read(&[name.to_owned()], needs, out)?;
        write_own_keys(&keys, &self.order(problem, &keys)?, format, out)
    }

    /// Keys are spelt as in JSON, so that a run of any words fits on a line.
    fn arrange_in_runs(
        &self,
        problem: Problem,
        name: &OsStr,
        needs: Options,
        out: &mut Output,
    ) -> Result<()> {
        ensure!(!self.rows, "rows cannot be written as runs: drop --rows or --merge");
        let format = out.choose(self.format, KeyFormat::Lines)?;
        let keys = self.reading.read(&[name.to_owned()], needs, out)?;
        let is_numeric = (0..keys.len()).all(|index| !keys.json_text(index).starts_with('"'));
        ensure!(
            matches!(format, KeyFormat::Lines | KeyFormat::Json)
                || (format == KeyFormat::Csv && is_numeric),
            "these keys cannot be written as runs in this format: use lines or json"
        );
        let (mut order, n) = (self.order(problem, &keys)?.into_iter(), keys.len() as u64);
        let input = Work::new("constructing").run(|host| host.solver_of(problem).keys(n))?;
        let spell = |bytes: &mut Vec<u8>| {
            let key = order.next().map(|index| keys.json_text(index)).unwrap_or_default();
            bytes.extend(printable_json(&key).bytes());
        };
        Punctuation::of(format)?.write(input.runs(), self.request().positions(n)?, spell, out)
    }

    /// For `--rows`, and for a file that is its own output. Nothing in it may be lost.
    fn arrange_the_file(
        &self,
        problem: Problem,
        name: &OsStr,
        mut options: Options,
        out: &mut Output,
    ) -> Result<()> {
        let ((mut bytes, name), mut file) = (open(name, None)?, vec![]);
        bytes.read_to_end(&mut file).context(name.clone())?;
        options.keeps_lines = true;
        let keys = heapworst_keys::read(&file[..], &options).context(name.clone())?;
        keys.notes().iter().for_each(|text| note(text));
        let order = self.order(problem, &keys)?;
        let moved = || rows::moved(&file, &options, &keys, &order);
        if self.rows {
            let own = if is_json(&file) { "json" } else { "csv" };
            ensure!(
                own == "json" || !out.wants_json(),
                "--rows keeps the file's own format: drop --json"
            );
            if out.extension() != own {
                out.ensure_no_promise("--rows keeps the format that the rows came in")?;
            }
            return write_text(&moved().context(name)?, out);
        }

        let format = out.choose_for_keys(self.format)?;
        if !self.reading.takes_a_part() && holds_only(&keys, &file, &options, format) {
            return write_own_keys(&keys, &order, format, out);
        }
        let keeps_its_format = self.format.is_none() && (!out.wants_json() || is_json(&file));
        let obstacle = match moved() {
            Ok(moved) if keeps_its_format => {
                note("whole rows are moved, so that the rest of the file is kept");
                return write_text(&moved, out);
            }
            Ok(_) => "keep its format, so that whole rows can move, or write to another file",
            Err(_) => "write to another file",
        };
        bail!("{name} holds more than its keys, and that would be lost: {obstacle}")
    }

    /// The index of the key for each position.
    fn order(&self, problem: Problem, keys: &Keys) -> Result<Vec<usize>> {
        let arrange = |host: Host| self.request().arrange(host, problem, self.n, keys);
        Ok(Work::new("constructing").run(arrange)?)
    }
}

/// Whether each letter and digit of `file` is in a key, or in a header that `format` writes again.
fn holds_only(keys: &Keys, file: &[u8], options: &Options, format: KeyFormat) -> bool {
    if options.binary.is_some() || file.starts_with(b"\x93NUMPY") {
        return true;
    }
    let (body, _, has_bad_bytes) = encoding_rs::UTF_8.decode(unframed(file, keys, format));
    let signs = |text: &str| text.chars().filter(|c| c.is_alphanumeric()).count();
    !has_bad_bytes && signs(&body) <= (0..keys.len()).map(|at| signs(keys.spelling(at))).sum()
}
