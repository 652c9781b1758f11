//! Whether the commas and spaces of a list separate its keys, or belong to them.

use heapworst_messages::{Message, Result, choose, on};
use itertools::Itertools;

use crate::collector::Collector;
use crate::decode::Text;
use crate::lexer::{Lexer, Token};
use crate::marks;
use crate::number::{FINE_SPACES, Mark, Number, has_padded_group, is_number};
use crate::token::has_number;
use crate::wrappers::Head;

#[derive(Default)]
pub struct Joiners {
    /// The separators that are part of a key where they stand between two digits.
    pub marks: Vec<char>,
    /// Whether nothing shows what such a comma is. Then the first one is refused, wherever it stands.
    pub are_commas_in_doubt: bool,
}

/// The start of a list.
#[derive(Default)]
struct Sample {
    /// The cells of each line or innermost list, after its number. A comma or a space between digits is within one.
    rows: Vec<(u64, Vec<String>)>,
    /// Those between two cells.
    separators: Vec<char>,
    /// Whether any two cells have only blanks between them.
    has_loose_cells: bool,
    /// Whether brackets, a merge, a count or a separator at the first line's end show that a row holds several keys.
    are_rows_lists: bool,
    has_quoted: bool,
    has_header: bool,
    decimal: Option<Mark>,
}

/// The refusal of `word`, which may be one number or several.
pub fn one_or_several(word: &str, may_be_a_table: bool) -> Message {
    marks::one_or_several(word).or_any(match may_be_a_table {
        true => {
            vec![on("list").adding("for several"), choose("column", "N").adding("for a column")]
        }
        false => vec!["put a comma and a space between keys".into()],
    })
}

/// For the list that begins at `start`. It also tells `keys` what the list shows of them.
pub fn settle(
    head: Head,
    start: usize,
    are_rows_lists: bool,
    has_header: bool,
    keys: &mut Collector,
) -> Result<Joiners> {
    let own = &head.text[start..];
    if keys.are_words() {
        // Where commas separate, a word may hold spaces.
        let marks = Vec::from_iter(own.contains([',', ';', '，', '、']).then_some(' '));
        return Ok(Joiners { marks, are_commas_in_doubt: false });
    }
    let decimal = head.options.decimal;
    let mut sample = Sample { are_rows_lists, has_header, decimal, ..Sample::default() };
    sample.fill(head.text, start, keys.skip);
    keys.marks.has_semicolons = sample.separators.contains(&';');
    keys.may_be_text = are_rows_lists || sample.is_a_column() || !has_number(own);
    let is_one_list = (head.options.list || head.wrappers.is_r_vector) && decimal.is_none();
    let has_signs = [",-", ",−", ",+"].iter().any(|pair| own.contains(pair));
    let commas = if has_signs { Some(false) } else { sample.are_commas_in_numbers(is_one_list) };
    let spaces = !is_one_list && sample.are_spaces_in_numbers()?;
    let is_grouped = |word: &str| !word.contains(FINE_SPACES) || is_number(word);
    let fine = sample.words().nth(1).is_some() && sample.words().all(is_grouped);
    let marks = FINE_SPACES.map(|own| (own, fine)).into_iter();
    let marks = marks.chain([(',', commas != Some(false)), (' ', spaces)]).filter(|own| own.1);
    Ok(Joiners { marks: marks.map(|own| own.0).collect(), are_commas_in_doubt: commas.is_none() })
}

fn words(cells: &[String]) -> impl Iterator<Item = &str> + Clone {
    cells.iter().flat_map(|cell| cell.split(' '))
}

impl Sample {
    /// It leaves out the cells that the first `skip` values fill.
    fn fill(&mut self, text: &str, start: usize, mut skip: usize) {
        let (mut text, mut last) = (Text::of(text), Token::Newline);
        let mut lexer = Lexer::new(&mut text, start, [&FINE_SPACES[..], &[',', ' ']].concat());
        let mut cells = vec![];
        // The reader reports any error. Here one may only mean that the sample ends within a string.
        while let Ok(Some(token)) = lexer.next() {
            match &token {
                Token::Word(word) if word.split([',', ' ']).count() <= skip => {
                    skip -= word.split([',', ' ']).count();
                }
                Token::Word(word) => cells.push(word.trim_end_matches('.').into()),
                // Its own marks say nothing of the others.
                Token::Quoted(_) => cells.push("0".into()),
                Token::Separator(_) => {}
                _ if cells.is_empty() => {}
                _ => {
                    self.are_rows_lists |=
                        self.rows.is_empty() && matches!(last, Token::Separator(_));
                    let line = lexer.line - u64::from(token == Token::Newline);
                    self.rows.push((line, std::mem::take(&mut cells)));
                }
            }
            match (&last, matches!(token, Token::Word(_) | Token::Quoted(_)) && cells.len() > 1) {
                (Token::Separator(separator), true) => self.separators.push(*separator),
                (_, follows_a_cell) => self.has_loose_cells |= follows_a_cell,
            }
            self.has_quoted |= matches!(token, Token::Quoted(_));
            last = token;
        }
        self.rows.extend((!cells.is_empty()).then_some((lexer.line, cells)));
        let values = self.words().flat_map(|word| word.split(',')).count();
        let is_a_count = |first: &[String]| first == [values.saturating_sub(1).to_string()];
        self.are_rows_lists |= matches!(&self.rows[..], [(_, first), _] if is_a_count(first));
    }

    fn words(&self) -> impl Iterator<Item = &str> + Clone {
        self.rows.iter().flat_map(|(_, cells)| words(cells))
    }

    fn cells(&self) -> impl Iterator<Item = (u64, &str)> + Clone {
        self.rows.iter().flat_map(|(line, cells)| cells.iter().map(|cell| (*line, &**cell)))
    }

    fn is_a_column(&self) -> bool {
        self.words().count() == self.rows.iter().map(|(line, _)| line).dedup().count()
    }

    /// Whether each cell could be one number, and so nothing but separators parts the keys.
    fn are_cells_whole(&self) -> bool {
        !self.has_loose_cells
            && self.cells().all(|(_, cell)| !cell.contains(' ') || is_number(cell))
    }

    /// `None` if either may be meant.
    fn are_commas_in_numbers(&self, is_one_list: bool) -> Option<bool> {
        let has_comma = |word: &str| word.contains(',');
        let numeric = self
            .words()
            .filter(|word| !word.contains(|c: char| c.is_alphabetic() && c != 'e' && c != 'E'));
        let fits = |mark| numeric.clone().all(|word| Number::parse(word, mark).is_some());
        let is_seen = self.words().any(has_comma);
        if is_seen && !self.decimal.map_or_else(|| Mark::ALL.into_iter().any(fits), fits) {
            return Some(false);
        }
        let has_others = self.separators.iter().any(|&own| own != ',') && self.are_cells_whole();
        let is_csv = self.has_quoted && self.separators.contains(&',');
        if self.decimal.is_some() || has_others || is_one_list || is_csv {
            return Some(self.decimal.is_some() || has_others);
        }
        let is_padded = self.words().any(has_padded_group);
        let mut rows = self.rows.iter().map(|(_, cells)| words(cells));
        if rows.any(|mut row| row.clone().count() > 1 && (is_padded || row.any(has_comma))) {
            return is_padded.then_some(true);
        }
        if self.are_rows_lists || self.rows.len() == 1 {
            return (is_seen && !is_padded).then_some(false);
        }
        // A table has the same commas in each row. A wrapped list has some in each but the last, and ever fewer.
        let commas = self.words().map(|word| word.matches(',').count()).collect_vec();
        let inner = &commas[..commas.len().saturating_sub(1)];
        let is_marked = is_padded
            || self.words().any(|word| has_comma(word) && word.contains('.'))
            || (fits(Mark::Point) && !commas.iter().rev().is_sorted());
        let is_no_list = self.has_header || inner.iter().skip(1).contains(&0);
        let is_certain =
            (is_no_list && self.is_a_column()) || (is_marked && !inner.iter().all_equal());
        is_certain.then_some(true)
    }

    /// Whether each cell is one number, with spaces between its thousands.
    fn are_spaces_in_numbers(&self) -> Result<bool> {
        let is_padded = self.cells().any(|(_, cell)| has_padded_group(cell));
        let is_alone = self.cells().nth(1).is_none();
        let are_separators =
            (self.are_rows_lists && self.separators.is_empty()) || (is_alone && !is_padded);
        let spaced = self.cells().find(|(_, cell)| cell.contains(' '));
        let Some((line, spaced)) = spaced.filter(|_| self.are_cells_whole() && !are_separators)
        else {
            return Ok(false);
        };
        let is_ragged = !self.cells().map(|(_, cell)| cell.matches(' ').count()).all_equal();
        match self.decimal.is_some() || (is_padded && !is_alone) || (self.has_header && is_ragged) {
            true => Ok(true),
            false => Err(one_or_several(spaced, !self.are_rows_lists).at(line).into()),
        }
    }
}
