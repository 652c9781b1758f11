//! Whether the commas and spaces of a list separate its keys, or belong to them.

use anyhow::{Context, Result, anyhow, bail, ensure};
use itertools::Itertools;

use crate::lexer::{Lexer, Token};
use crate::number::{FINE_SPACES, Mark, Number, is_number};
use crate::quote;

/// The words of one line. Commas and fine spaces between digits are still within them.
#[derive(Default)]
pub struct Row {
    pub line: u64,
    words: Vec<String>,
    /// Whether a word in quotation marks was seen. Its commas are its own.
    has_quoted: bool,
    separators: Vec<char>,
    pub ends_with_separator: bool,
}

/// Without those that the first `skip` values fill.
pub fn rows(text: &str, first_line: u64, mut skip: usize) -> Result<Vec<Row>> {
    let mut lexer = Lexer::over(text, [&FINE_SPACES[..], &[',']].concat());
    lexer.line = first_line;
    let (mut rows, mut row) = (vec![], Row::default());
    while let Some(token) = lexer.next().with_context(|| format!("line {}", lexer.line))? {
        row.has_quoted |= matches!(token, Token::Quoted(_));
        match token {
            Token::Newline => rows.push(std::mem::take(&mut row)),
            Token::Word(word) | Token::Quoted(word) => {
                row.words.push(word.trim_end_matches('.').into());
                (row.line, row.ends_with_separator) = (lexer.line, false);
            }
            Token::Separator(separator) => {
                row.separators.push(separator);
                row.ends_with_separator = true;
            }
            Token::Open(_) | Token::Close(_) => {}
        }
    }
    let is_skipped = |row: &Row| {
        let values = row.words.iter().map(|word| word.split(',').count()).sum();
        skip.checked_sub(values).map(|left| skip = left).is_some()
    };
    Ok(rows
        .into_iter()
        .chain([row])
        .filter(|row| !row.words.is_empty())
        .skip_while(is_skipped)
        .collect())
}

pub struct Sample {
    pub rows: Vec<Row>,
    pub is_bracketed: bool,
    pub has_header: bool,
    pub has_sign_after_comma: bool,
    pub is_one_list: bool,
    pub decimal: Option<Mark>,
}

/// Whether a group after the first starts with 0, as no key of its own would.
fn has_padded_group(word: &str) -> bool {
    let mut later_groups = word.split([',', ' ']).skip(1);
    later_groups.any(|group| matches!(group.as_bytes(), [b'0', b'0'..=b'9', ..]))
}

impl Sample {
    pub fn uses(&self, separator: char) -> bool {
        self.rows.iter().any(|row| row.separators.contains(&separator))
    }

    fn words(&self) -> impl Iterator<Item = &str> + Clone {
        self.rows.iter().flat_map(|row| &row.words).map(String::as_str)
    }

    /// The marks under which each of `words` that is only digits and marks is one number.
    fn marks<'w>(&self, words: impl Iterator<Item = &'w str> + Clone) -> Vec<Mark> {
        let numeric =
            words.filter(|word| !word.contains(|c: char| c.is_alphabetic() && !"eE".contains(c)));
        let marks = self.decimal.map_or(vec![Mark::Point, Mark::Comma], |mark| vec![mark]);
        marks
            .into_iter()
            .filter(|&mark| numeric.clone().all(|word| Number::parse(word, mark).is_some()))
            .collect()
    }

    /// The separators that are really parts of numbers.
    pub fn joiners(&self) -> Result<Vec<char>> {
        let mut joiners = vec![];
        let spaced = self.words().filter(|word| word.contains(FINE_SPACES)).collect_vec();
        if !spaced.is_empty()
            && self.words().count() > 1
            && spaced.iter().all(|word| is_number(word))
        {
            joiners.extend(FINE_SPACES);
        }
        if self.commas_are_in_numbers()? {
            joiners.push(',');
        }
        if self.spaces_are_in_numbers()? {
            joiners.push(' ');
        }
        Ok(joiners)
    }

    fn commas_are_in_numbers(&self) -> Result<bool> {
        let bare = self.rows.iter().filter(|row| !row.has_quoted);
        let mut bare = bare.flat_map(|row| row.words.iter().map(move |word| (row.line, word)));
        let Some((line, word)) = bare.find(|(_, word)| word.contains(',')) else {
            return Ok(false);
        };
        let marks = self.marks(self.words());
        if marks.is_empty() || self.has_sign_after_comma {
            return Ok(false);
        }
        let one_a_line = self.rows.iter().all(|row| row.words.len() == 1);
        let is_padded = self.words().any(has_padded_group);
        let has_own_separator = (self.uses(';') || self.uses('\t'))
            && self.rows.iter().all(|row| row.words.len() <= row.separators.len() + 1);
        if self.decimal.is_some() || has_own_separator {
            return Ok(true);
        }
        let is_plain_list = self.is_bracketed
            || (one_a_line && (self.rows.len() == 1 || self.rows[0].ends_with_separator));
        if self.is_one_list || (is_plain_list && !is_padded) {
            return Ok(false);
        }
        // A table has the same commas in each row, and a wrapped list in each but the last.
        let commas = self.words().map(|word| word.matches(',').count()).collect_vec();
        let is_ragged = !commas[..commas.len() - 1].iter().all_equal();
        let has_both_marks = self.words().any(|word| word.contains(',') && word.contains('.'));
        let is_certain = (self.has_header && one_a_line)
            || (is_ragged && (is_padded || has_both_marks || marks == [Mark::Point]))
            || (is_padded && !one_a_line);
        ensure!(
            is_certain,
            "line {line}: {} may be one number or several. For one, add --decimal comma or --decimal \
             point; for several, add --list, or choose one with --column",
            quote(word)
        );
        Ok(true)
    }

    /// Whether each line is one number with spaces between its thousands.
    fn spaces_are_in_numbers(&self) -> Result<bool> {
        let joined = self.rows.iter().map(|row| row.words.join(" ")).collect_vec();
        let is_candidate = !self.is_one_list
            && !self.is_bracketed
            && self.rows.len() > 1
            && self.rows.iter().all(|row| row.separators.is_empty())
            && joined.iter().all(|line| is_number(line));
        let spaced = self.rows.iter().zip(&joined).find(|(row, _)| row.words.len() > 1);
        let Some((row, line)) = spaced.filter(|_| is_candidate) else { return Ok(false) };
        if self.decimal.is_some()
            || self.has_header
            || joined.iter().any(|line| has_padded_group(line))
        {
            return Ok(true);
        }
        Err(anyhow!(
            "line {}: {} may be one number or several. For one, add --decimal point; for several, add --list",
            row.line,
            quote(line)
        ))
    }

    /// Each row's keys, as the reader will split them.
    pub fn cells(&self, joiners: &[char]) -> Vec<Vec<String>> {
        let cells = |row: &Row| {
            if joiners.contains(&' ') {
                return vec![row.words.join(" ")];
            }
            let splits = |c| {
                !row.has_quoted && (c == ',' || FINE_SPACES.contains(&c)) && !joiners.contains(&c)
            };
            row.words.iter().flat_map(|word| word.split(splits)).map(String::from).collect()
        };
        self.rows.iter().map(cells).collect()
    }

    /// Whether several rows hold several keys. If separators make them equally wide they may be a
    /// table without a header, and are refused unless a line of sizes announces them.
    pub fn is_grid(&self, cells: &[Vec<String>], is_announced: bool) -> Result<bool> {
        let [first, _, ..] = &self.rows[..] else { return Ok(false) };
        let is_continued =
            self.rows[..self.rows.len() - 1].iter().all(|row| row.ends_with_separator);
        if self.is_one_list
            || self.is_bracketed
            || is_continued
            || cells.iter().all(|row| row.len() == 1)
            || is_announced
        {
            return Ok(false);
        }
        let fields = |(row, cells): (&Row, &Vec<String>)| {
            1 + row.separators.len() + cells.len() - row.words.len()
        };
        match self.rows.iter().zip(cells).map(fields).all_equal_value() {
            Ok(width @ 2..) => bail!(
                "line {}: this looks like a table of {width} columns: choose one with --column, or add \
                 --list to read all the rows as one list",
                first.line
            ),
            _ => Ok(true),
        }
    }
}
