//! The runs of a merge: a run on each line, or each in brackets of its own.

use anyhow::{Context, Result, ensure};
use itertools::Itertools;

use crate::decode::Text;
use crate::error::out_of_memory;
use crate::layout::Sample;
use crate::lexer::{Lexer, Token};
use crate::number::infer_mark;
use crate::token::{are_letters, is_heading, without_suffix};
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
    let as_text =
        options.text || (options.takes_words && has_no_digits) || are_letters(text.head());
    keys.mark = None;
    let joiners = if as_text { vec![] } else { settle(text.head(), options, keys)? };
    let mut lexer = Lexer::new(text, joiners);
    lexer.as_text = as_text;
    let mut reader =
        Reader { lexer, keys, runs: vec![], open: vec![], run: None, has_lists: false, spare: 0 };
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
    /// How many more commas or semicolons may come before the next key. Below 0 a cell is empty, which is
    /// allowed only at the end of a run, since a spreadsheet pads its short rows.
    spare: i64,
}

impl Reader<'_, '_> {
    fn read(&mut self) -> Result<()> {
        const MIXED: &str =
            "some keys stand beside a list, not in it: put each run in brackets, or each on a line";
        while let Some(token) = self.read_plain_numbers().and_then(|()| self.lexer.next())? {
            let empty = Run { line: self.lexer.line, len: 0 };
            match token {
                Token::Word(key) | Token::Quoted(key) => {
                    ensure!(!self.has_lists, MIXED);
                    ensure!(
                        self.spare >= 0,
                        "a cell before {} is empty: fill it, or close the gap",
                        quote(&key)
                    );
                    self.spare = 1;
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
                        "brackets nest more than two deep: give a list of lists of keys"
                    );
                    self.open.push(closer);
                    (self.run, self.has_lists, self.spare) = (Some(empty), false, 0);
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
                    (self.has_lists, self.spare) = (false, 0);
                }
                Token::Newline | Token::Separator('\t') => {}
                Token::Separator(_) => self.spare -= 1,
            }
        }
        ensure!(self.open.is_empty(), "a bracket is not closed: the runs may be cut short");
        self.end_the_run()
    }

    /// The fast path: within a run, takes the numbers that are followed by one space or comma.
    fn read_plain_numbers(&mut self) -> Result<()> {
        let is_plain = self.keys.is_fast && !self.lexer.as_text && self.lexer.joiners.is_empty();
        let Some(run) = self.run.as_mut().filter(|run| is_plain && run.len > 0 && self.spare >= 0)
        else {
            return Ok(());
        };
        let (rest, mut done) = (self.lexer.text.rest(), 0);
        for (at, byte) in rest.bytes().enumerate() {
            match byte {
                b'0'..=b'9' | b'.' | b'-' => {}
                b' ' | b',' if rest[done..at].ends_with(|c: char| c.is_ascii_digit()) => {
                    self.keys.push(&rest[done..at])?;
                    self.lexer.text.gap.saw_key();
                    (run.len, self.spare, done) = (run.len + 1, i64::from(byte == b' '), at + 1);
                }
                b' ' if done == at => done += 1,
                _ => break,
            }
        }
        self.lexer.text.consume(done);
        Ok(())
    }

    fn end_the_run(&mut self) -> Result<()> {
        self.runs.try_reserve(1).map_err(|_| out_of_memory("use fewer runs"))?;
        self.runs.extend(self.run.take());
        Ok(())
    }
}

#[test]
fn the_fast_path_reads_what_the_plain_one_does() {
    let words = ["7", "12", "12", "-3", "4.5", "1-", "6.", ""];
    let gaps = [" ", " ", " ", ",", ",", ", ", " ,", "\n", "[", "]", "\t", " #"];
    let (mut random, mut read) = (fastrand::Rng::with_seed(1), 0);
    for _ in 0..20_000 {
        let count = random.usize(..8);
        let piece = |_| [words[random.usize(..words.len())], gaps[random.usize(..gaps.len())]];
        let text = String::from_iter((0..count).flat_map(piece));
        let [fast, plain] = [true, false].map(|is_fast| {
            let options = Options { is_fast, keeps_spellings: true, ..Options::default() };
            let (keys, runs) = crate::read_runs(text.as_bytes(), &options)?;
            Ok::<_, crate::Error>(((0..keys.len()).map(|at| keys.spelling(at)).join(" "), runs))
        });
        assert_eq!(fast, plain, "{text:?}");
        read += usize::from(plain.is_ok_and(|(_, runs)| runs.iter().any(|run| run.len > 2)));
    }
    assert!(read > 100, "{read}");
}
