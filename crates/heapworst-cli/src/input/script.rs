//! Where a script comes from: a file, standard input, or the value of `--ops` itself.

use std::ffi::OsStr;
use std::io::{Cursor, Read};
use std::path::Path;

use anyhow::{Result, ensure};
use heapworst_keys::{Keys, Options};
use heapworst_reports::{Choices, Given, Script, Verb};

use super::{Source, open, read};
use crate::output::{Output, host};

impl Source {
    pub(super) fn read_script(
        &self,
        ops: &OsStr,
        choices: Choices,
        mut options: Options,
        out: &Output,
    ) -> Result<Given> {
        Script::check(choices.problem()?)?;
        ensure!(
            ops != "-" || self.arguments.iter().all(|own| own != "-"),
            "standard input can hold the keys or the script, but not both: put one in a file"
        );
        options.keeps_spellings = true;
        let start = (!self.arguments.is_empty())
            .then(|| self.read_start(&Given::options_of_a_start(&options), out))
            .transpose()?;
        let (bytes, name) = open_script(ops, out)?;
        Ok(Given::read_script(host(), choices, (bytes, &name), &options, start)?)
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
