//! Where a script comes from: a file, standard input, or the value of `--ops` itself.

use std::ffi::OsStr;
use std::io::{Cursor, Read};
use std::path::Path;

use anyhow::{Result, ensure};
use heapworst::Problem;
use heapworst_keys::{Keys, Options};
use heapworst_reports::{Choices, Script, Verb};

use super::{Needs, Source, open, read};
use crate::output::{Output, note_all};

impl Source {
    /// The script of `--ops`, if there is one, with all its keys and the problem that it runs under.
    pub fn read_script(
        &self,
        choices: Choices,
        needs: Needs,
        out: &Output,
    ) -> Result<Option<(Problem, Script, Keys)>> {
        let Some(ops) = &self.ops else { return Ok(None) };
        Script::check(choices.problem()?)?;
        ensure!(
            ops != "-" || self.arguments.iter().all(|own| own != "-"),
            "standard input can hold the keys or the script, but not both: put one in a file"
        );
        let options = self.reading.options(Needs { spellings: true, ..needs });
        let start = (!self.arguments.is_empty())
            .then(|| self.read_start(&Script::options_beside(&options), out))
            .transpose()?;
        let (bytes, name) = open_script(ops, out)?;
        let (script, keys) = Script::read_beside(&name, bytes, &options, start.as_ref())?;
        note_all(keys.notes());
        let problem = choices.problem_for(&script)?;
        let (script, keys) = script.joined_to(start, keys, choices.push)?;
        Ok(Some((problem, script, keys)))
    }

    /// Elsewhere a lone number is taken for a mistaken size, but a heap may well start with one key.
    fn read_start(&self, options: &Options, out: &Output) -> Result<Keys> {
        match &self.arguments[..] {
            [key] if key.to_string_lossy().parse::<f64>().is_ok() && !Path::new(key).exists() => {
                read(&[format!("[{}]", key.display()).into()], options, out)
            }
            arguments => read(arguments, options, out),
        }
    }
}

fn open_script(ops: &OsStr, out: &Output) -> Result<(Box<dyn Read>, String)> {
    if ops == "-" || Path::new(ops).exists() {
        return open(ops, out);
    }
    ensure!(
        is_typed(&ops.to_string_lossy()),
        "cannot open {}: no file has this name. Check the path, or type a script such as 'insert 5 9; deleteMax'",
        ops.display()
    );
    Ok((Box::new(Cursor::new(ops.as_encoded_bytes().to_vec())), "the script typed".into()))
}

/// Whether `text` spells operations, and so is not a mistyped file name.
fn is_typed(text: &str) -> bool {
    let first = text.split_whitespace().next().unwrap_or_default();
    first.parse::<Verb>().is_ok()
        || text.contains([';', '\n'])
        || text.ends_with(')')
        || (text.contains(' ') && !text.contains(['.', '/', '\\']))
}
