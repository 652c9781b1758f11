//! Whether the commas and spaces of a list separate its keys, or belong to them.

use anyhow::{Context, Result, bail, ensure};
use itertools::Itertools;

use crate::decode::Text;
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

/// The start of a list.
#[derive(Default)]
pub struct Sample {
    pub rows: Vec<Row>,
    pub is_bracketed: bool,
    pub has_header: bool,
    pub has_sign_after_comma: bool,
    pub is_one_list: bool,
    pub decimal: Option<Mark>,
    /// What to do if a word that is in doubt is several keys.
    pub for_several: &'static str,
}

pub fn one_or_several(word: &str, for_several: &str) -> String {
    let (word, mark) =
        (quote(word), if word.contains(',') { "comma or --decimal point" } else { "point" });
    format!(
        "{word} may be one number or several. For one, add --decimal {mark}; for several, {for_several}"
    )
}

/// Whether a group after the first starts with 0, as no key of its own would.
pub fn has_padded_group(word: &str) -> bool {
    let mut later_groups = word.split([',', ' ']).skip(1);
    later_groups.any(|group| matches!(group.as_bytes(), [b'0', b'0'..=b'9', ..]))
}

impl Sample {
    /// The rows of `text`, which starts on `line`, without those that the first `skip` values fill.
    pub fn of(text: &str, line: u64, mut skip: usize, for_several: &'static str) -> Result<Self> {
        let has_sign_after_comma = [",-", ",−", ",+"].iter().any(|pair| text.contains(pair));
        let (mut text, mut rows, mut row) = (Text::of(text), vec![], Row::default());
        let mut lexer =
            Lexer { line, ..Lexer::new(&mut text, [&FINE_SPACES[..], &[',']].concat()) };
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
        let rows = rows.into_iter().chain([row]).filter(|row| !row.words.is_empty());
        let rows = rows.skip_while(is_skipped).collect();
        Ok(Self { rows, has_sign_after_comma, for_several, ..Self::default() })
    }

    pub fn uses(&self, separator: char) -> bool {
        self.rows.iter().any(|row| row.separators.contains(&separator))
    }

    /// Whether a line has a comma between two digits, and also words with only spaces between them.
    pub fn mixes_commas_and_spaces(&self) -> bool {
        self.rows.iter().any(|row| {
            let commas = row.separators.iter().filter(|&&separator| separator == ',').count();
            row.words.iter().any(|word| word.contains(',')) && row.words.len() > commas + 1
        })
    }

    fn words(&self) -> impl Iterator<Item = &str> + Clone {
        self.rows.iter().flat_map(|row| &row.words).map(String::as_str)
    }

    /// The marks under which each of `words` that is only digits and marks is one number.
    fn marks<'w>(&self, words: impl Iterator<Item = &'w str> + Clone) -> Vec<Mark> {
        let numeric =
            words.filter(|word| !word.contains(|c: char| c.is_alphabetic() && !"eE".contains(c)));
        let mut marks = self.decimal.map_or(vec![Mark::Point, Mark::Comma], |mark| vec![mark]);
        marks.retain(|&mark| numeric.clone().all(|word| Number::parse(word, mark).is_some()));
        marks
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
        ensure!(is_certain, "line {line}: {}", one_or_several(word, self.for_several));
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
        let is_padded = joined.iter().any(|line| has_padded_group(line));
        let is_certain = self.decimal.is_some() || self.has_header || is_padded;
        ensure!(is_certain, "line {}: {}", row.line, one_or_several(line, self.for_several));
        Ok(true)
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
    /// table without a header, and are refused.
    pub fn is_grid(&self, cells: &[Vec<String>]) -> Result<bool> {
        let [first, _, ..] = &self.rows[..] else { return Ok(false) };
        let is_continued =
            self.rows[..self.rows.len() - 1].iter().all(|row| row.ends_with_separator);
        if is_continued || cells.iter().all(|row| row.len() == 1) {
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
