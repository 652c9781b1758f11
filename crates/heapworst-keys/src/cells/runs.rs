//! The runs of a merge: a run on each line, or each in brackets of its own.

use anyhow::{Context, Result, ensure};
use itertools::Itertools;

use crate::decode::Text;
use crate::error::out_of_memory;
use crate::layout::Sample;
use crate::lexer::{Lexer, Token};
use crate::number::infer_mark;
use crate::token::{is_heading, without_suffix};
use crate::{Keys, Options, Run, quote};

const FOR_SEVERAL: &str = "put the same separator between all the keys";
const NO_NAMES: &str = "is not a number, and a file of runs holds nothing but keys: give a run on each line, or a list of lists. If the keys are strings, add --text";

/// Returns the separators that are parts of numbers. Runs of two keys are common, so a comma parts
/// keys unless something else parts them too.
fn settle(head: &str, options: &Options, keys: &mut Keys) -> Result<Vec<char>> {
    let mut sample = Sample::of(head, 1, 0, FOR_SEVERAL)?;
    sample.decimal = options.decimal;
    sample.is_one_list = head.contains('[') || !sample.mixes_commas_and_spaces();
    let joiners = sample.joiners()?;
    let rows = sample.cells(&joiners);
    let cells = rows.iter().zip(&sample.rows);
    let cells = cells.flat_map(|(cells, row)| cells.iter().map(|cell| (row.line, cell.as_str())));
    keys.mark = Some(match options.decimal {
        Some(mark) => mark,
        None => infer_mark(&cells.collect_vec(), sample.uses(';'), false)?,
    });
    Ok(joiners)
}

pub fn read_runs(text: &mut Text, options: &Options, keys: &mut Keys) -> Result<Vec<Run>> {
    let has_no_digits = !text.head().contains(|c: char| c.is_ascii_digit());
    let as_text = options.text || (options.takes_words && has_no_digits);
    keys.mark = None;
    let joiners = if as_text { vec![] } else { settle(text.head(), options, keys)? };
    let mut lexer = Lexer::new(text, joiners);
    lexer.as_text = as_text;
    let mut reader =
        Reader { lexer, keys, runs: vec![], open: vec![], run: None, has_lists: false };
    reader.read().with_context(|| format!("line {}", reader.lexer.line))?;
    Ok(reader.runs)
}

struct Reader<'a, 'b> {
    lexer: Lexer<'a, 'b>,
    keys: &'b mut Keys,
    runs: Vec<Run>,
    /// The closing bracket of each open one.
    open: Vec<char>,
    /// The run that has begun, with a key or a bracket.
    run: Option<Run>,
    /// Whether a list has closed within the present brackets, or on the present line.
    has_lists: bool,
}

impl Reader<'_, '_> {
    fn read(&mut self) -> Result<()> {
        const MIXED: &str = "keys stand beside a list: put each run in brackets, or each on a line";
        // The commas and semicolons that the next key may follow. A spreadsheet pads short rows with more.
        let mut spare = 0_i64;
        while let Some(token) = self.lexer.next()? {
            let empty = Run { line: self.lexer.line, len: 0 };
            match token {
                Token::Word(key) | Token::Quoted(key) => {
                    ensure!(!self.has_lists, MIXED);
                    ensure!(
                        spare >= 0,
                        "a cell before {} is empty: fill it, or close the gap",
                        quote(&key)
                    );
                    spare = 1;
                    let is_a_name = self.keys.is_empty() && !self.lexer.as_text && is_heading(&key);
                    ensure!(!is_a_name, "{} {NO_NAMES}", quote(&key));
                    self.keys.push(if self.lexer.as_text { &key } else { without_suffix(&key) })?;
                    self.lexer.text.gap.saw_key();
                    self.run.get_or_insert(empty).len += 1;
                }
                Token::Open(closer) => {
                    ensure!(self.run.is_none_or(|run| run.len == 0), MIXED);
                    ensure!(
                        self.open.len() < 2,
                        "a run holds a list: give a list of lists of keys"
                    );
                    self.open.push(closer);
                    (self.run, self.has_lists, spare) = (Some(empty), false, 0);
                }
                Token::Close(closer) => {
                    ensure!(
                        self.open.pop() == Some(closer),
                        "{closer} closes no bracket: remove it"
                    );
                    self.end_the_run()?;
                    self.has_lists = true;
                }
                Token::Newline if self.open.is_empty() => {
                    self.end_the_run()?;
                    (self.has_lists, spare) = (false, 0);
                }
                Token::Newline | Token::Separator('\t') => {}
                Token::Separator(_) => spare -= 1,
            }
        }
        ensure!(self.open.is_empty(), "a bracket is not closed: the runs may be cut short");
        self.end_the_run()
    }

    fn end_the_run(&mut self) -> Result<()> {
        self.runs.try_reserve(1).map_err(|_| out_of_memory("use fewer runs"))?;
        self.runs.extend(self.run.take());
        Ok(())
    }
}
