//! `--keys`: putting the user's own keys, or their whole rows, in the input's order.

use std::ffi::OsStr;
use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use heapworst::Problem;
use heapworst_keys::{Keys, Options};
use heapworst_reports::{Generate, Host};

use super::Args;
use super::own_keys::{write_own_keys, write_text};
use super::rows::{self, is_json};
use super::runs::Punctuation;
use crate::input::{self, Needs};
use crate::output::{KeyFormat, Output, Work, note_of, printable_json};

impl Args {
    pub(super) fn arrange(&self, problem: Problem, name: &OsStr, out: &mut Output) -> Result<()> {
        Generate::ensure_distinct(problem)?;
        let options = self.reading.options(Needs { spellings: true, words: true, limit: None });
        if problem.merge().is_some() {
            return self.arrange_in_runs(problem, name, &options, out);
        }
        if self.rows {
            return self.arrange_rows(problem, name, options, out);
        }
        let format = out.choose_for_keys(self.format)?;
        let keys = input::read(&[name.to_owned()], &options, out)?;
        write_own_keys(&keys, &self.order(problem, &keys)?, format, out)
    }

    /// Keys are spelt as in JSON, so that a run of any words fits on a line.
    fn arrange_in_runs(
        &self,
        problem: Problem,
        name: &OsStr,
        options: &Options,
        out: &mut Output,
    ) -> Result<()> {
        ensure!(!self.rows, "rows cannot be written as runs: drop --rows or --merge");
        let format = out.choose(self.format, KeyFormat::Lines)?;
        let keys = input::read(&[name.to_owned()], options, out)?;
        let is_numeric = (0..keys.len()).all(|index| !keys.json_text(index).starts_with('"'));
        ensure!(
            matches!(format, KeyFormat::Lines | KeyFormat::Json)
                || (format == KeyFormat::Csv && is_numeric),
            "these keys cannot be written as runs in this format: use lines or json"
        );
        let (mut order, n) = (self.order(problem, &keys)?.into_iter(), keys.len() as u64);
        let input = Work::new("constructing")
            .run(|host| self.request().input(host.noting_to(&|_| ()), problem, n))?;
        let spell = |bytes: &mut Vec<u8>| {
            let key = order.next().map(|index| keys.json_text(index)).unwrap_or_default();
            bytes.extend(printable_json(&key).bytes());
        };
        Punctuation::of(format)?.write(input.runs(), self.request().positions(n)?, spell, out)
    }

    fn arrange_rows(
        &self,
        problem: Problem,
        path: &OsStr,
        mut options: Options,
        out: &mut Output,
    ) -> Result<()> {
        let ((mut bytes, name), mut file) = (input::open(path, out)?, vec![]);
        bytes.read_to_end(&mut file).context(name.clone())?;
        out.ensure_same_format(Path::new(path), is_json(&file))?;
        options.keeps_lines = true;
        let keys = heapworst_keys::read(&file[..], &options).context(name.clone())?;
        keys.notes().iter().for_each(note_of);
        let moved = rows::moved(&file, &options, &keys, &self.order(problem, &keys)?);
        write_text(&moved.context(name)?, out)
    }

    /// The index of the key for each position.
    fn order(&self, problem: Problem, keys: &Keys) -> Result<Vec<usize>> {
        let arrange = |host: Host| self.request().arrange(host, problem, self.n, keys);
        Ok(Work::new("constructing").run(arrange)?)
    }
}
