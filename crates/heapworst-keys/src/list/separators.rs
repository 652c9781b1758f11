//! Whether the commas and spaces of a list separate its keys, or belong to them.

use heapworst_messages::{Message, choose, message, on};
use itertools::Itertools;

use crate::collector::as_one_number;
use crate::decode::{Text, quote};
use crate::error::Result;
use crate::lexer::{Lexer, Token};
use crate::number::{FINE_SPACES, Mark, Number, has_padded_group, is_number};

#[derive(Default)]
pub struct Separators {
    /// Those that are part of a key where they stand between two digits.
    pub joiners: Vec<char>,
    /// Whether nothing shows what such a comma is. Then the first one is refused, wherever it stands.
    pub are_commas_in_doubt: bool,
}

/// One line, or one list within it.
#[derive(Default)]
struct Row {
    line: u64,
    /// Any comma or single space between two digits is still within a cell.
    cells: Vec<String>,
    quoted: usize,
    separators: Vec<char>,
    is_continued: bool,
}

impl Row {
    fn words(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells.iter().flat_map(|cell| cell.split(' '))
    }

    fn has_only_separated_cells(&self) -> bool {
        self.cells.len() + self.quoted <= self.separators.len() + 1
    }
}

/// The start of a list.
pub struct Sample {
    rows: Vec<Row>,
    has_sign_after_comma: bool,
}

/// The refusal of `word`, which may be one number or several. The rows of a table may also be chosen from.
pub fn one_or_several(word: &str, may_be_a_table: bool) -> Message {
    let shown = quote(word);
    let doubt = message!("{shown} may be one number or several").or_any(as_one_number(word));
    match may_be_a_table {
        true => doubt
            .or(on("list").adding("for several"))
            .or(choose("column", "N").adding("for a table's column")),
        false => doubt.or("put a comma and a space between the keys"),
    }
}

impl Sample {
    /// The rows from `start` on, without those that the first `skip` values fill.
    pub fn of(text: &str, start: usize, mut skip: usize) -> Self {
        let has_sign_after_comma =
            [",-", ",−", ",+"].iter().any(|pair| text[start..].contains(pair));
        let (mut text, mut rows, mut row) = (Text::of(text), vec![], Row::default());
        let mut lexer = Lexer::new(&mut text, start, [&FINE_SPACES[..], &[',', ' ']].concat());
        // The reader reports any error. Here it may only mean that the sample ends within a string.
        while let Ok(Some(token)) = lexer.next() {
            match token {
                Token::Word(word) => {
                    row.cells.push(word.trim_end_matches('.').into());
                    (row.line, row.is_continued) = (lexer.line, false);
                }
                Token::Quoted(_) => row.quoted += 1,
                Token::Separator(separator) => {
                    row.separators.push(separator);
                    row.is_continued = true;
                }
                _ => rows.push(std::mem::take(&mut row)),
            }
        }
        let is_skipped = |row: &Row| {
            let values = row.quoted + row.words().flat_map(|word| word.split(',')).count();
            skip.checked_sub(values).map(|left| skip = left).is_some()
        };
        let rows = rows.into_iter().chain([row]).filter(|row| row.cells.len() + row.quoted > 0);
        Self { rows: rows.skip_while(is_skipped).collect(), has_sign_after_comma }
    }

    pub fn uses(&self, separator: char) -> bool {
        self.rows.iter().any(|row| row.separators.contains(&separator))
    }

    pub fn is_a_column(&self) -> bool {
        self.rows.iter().all(|row| row.words().count() + row.quoted == 1)
    }

    pub fn first_word(&self) -> Option<&str> {
        self.words().next()
    }

    fn words(&self) -> impl Iterator<Item = &str> + Clone {
        self.rows.iter().flat_map(Row::words)
    }

    /// For a list whose every value was said to be a key.
    pub fn in_one_list(&self) -> Separators {
        let has_own_commas = self.could_join_commas(None) && self.has_other_separators();
        let joiners = self.fine_spaces().chain(has_own_commas.then_some(',')).collect();
        Separators { joiners, are_commas_in_doubt: false }
    }

    /// `are_rows_lists` if brackets or a merge show that a row holds several keys.
    pub fn separators(
        &self,
        are_rows_lists: bool,
        has_header: bool,
        decimal: Option<Mark>,
    ) -> Result<Separators> {
        let commas = self.are_commas_in_numbers(are_rows_lists, has_header, decimal);
        let spaces = self.are_spaces_in_numbers(are_rows_lists, has_header, decimal)?;
        let joiners = self.fine_spaces().chain((commas != Some(false)).then_some(','));
        let joiners = joiners.chain(spaces.then_some(' ')).collect();
        Ok(Separators { joiners, are_commas_in_doubt: commas.is_none() })
    }

    fn fine_spaces(&self) -> impl Iterator<Item = char> {
        let is_grouped = |word: &str| !word.contains(FINE_SPACES) || is_number(word);
        let join = self.words().nth(1).is_some() && self.words().all(is_grouped);
        FINE_SPACES.into_iter().filter(move |_| join)
    }

    /// Whether one decimal mark makes a number of each word that is only digits and marks.
    fn could_join_commas(&self, decimal: Option<Mark>) -> bool {
        let numeric = self
            .words()
            .filter(|word| !word.contains(|c: char| c.is_alphabetic() && !"eE".contains(c)));
        let fits = |mark| numeric.clone().all(|word| Number::parse(word, mark).is_some());
        !self.has_sign_after_comma && decimal.map_or_else(|| Mark::ALL.into_iter().any(fits), fits)
    }

    fn has_other_separators(&self) -> bool {
        (self.uses(';') || self.uses('\t')) && self.rows.iter().all(Row::has_only_separated_cells)
    }

    /// `None` if either may be meant.
    fn are_commas_in_numbers(
        &self,
        are_rows_lists: bool,
        has_header: bool,
        decimal: Option<Mark>,
    ) -> Option<bool> {
        let has_comma = |word: &str| word.contains(',');
        let (is_seen, is_padded) =
            (self.words().any(has_comma), self.words().any(has_padded_group));
        if is_seen && !self.could_join_commas(decimal) {
            return Some(false);
        }
        if decimal.is_some() || self.has_other_separators() {
            return Some(true);
        }
        let is_mixed =
            self.rows.iter().any(|row| row.words().any(has_comma) && row.words().nth(1).is_some());
        if are_rows_lists
            || self.rows.len() == 1
            || self.rows.first().is_some_and(|row| row.is_continued)
        {
            return if is_mixed {
                is_padded.then_some(true)
            } else {
                (is_seen && !is_padded).then_some(false)
            };
        }
        // A table has the same commas in each row, and a wrapped list has some in each but the last.
        let commas = self.words().map(|word| word.matches(',').count()).collect_vec();
        let has_bare_row =
            self.is_a_column() && commas.iter().skip(1).dropping_back(1).contains(&0);
        let has_both_marks = self.words().any(|word| has_comma(word) && word.contains('.'));
        let is_certain = (self.is_a_column() && has_header)
            || has_bare_row
            || (is_padded && is_mixed)
            || ((is_padded || has_both_marks) && !commas.iter().dropping_back(1).all_equal());
        is_certain.then_some(true)
    }

    /// Whether each cell is one number, with spaces between its thousands.
    fn are_spaces_in_numbers(
        &self,
        are_rows_lists: bool,
        has_header: bool,
        decimal: Option<Mark>,
    ) -> Result<bool> {
        let cells = self.rows.iter().flat_map(|row| row.cells.iter().map(|cell| (row.line, cell)));
        let Some((line, spaced)) = cells.clone().find(|(_, cell)| cell.contains(' ')) else {
            return Ok(false);
        };
        let is_padded = cells.clone().any(|(_, cell)| has_padded_group(cell));
        let is_separated = self.rows.iter().any(|row| !row.separators.is_empty());
        let is_alone = cells.clone().nth(1).is_none();
        if !cells.clone().all(|(_, cell)| is_number(cell))
            || !self.rows.iter().all(Row::has_only_separated_cells)
            || (are_rows_lists && !is_separated)
            || (is_alone && !is_padded)
        {
            return Ok(false);
        }
        let is_ragged = !cells.map(|(_, cell)| cell.matches(' ').count()).all_equal();
        match decimal.is_some() || (is_padded && !is_alone) || (has_header && is_ragged) {
            true => Ok(true),
            false => Err(one_or_several(spaced, !are_rows_lists).at(line).into()),
        }
    }
}
