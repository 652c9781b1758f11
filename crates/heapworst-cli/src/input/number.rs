//! Numbers as people write them, held exactly.

use anyhow::{Result, anyhow};
use clap::ValueEnum;

use super::quote;

/// The decimal mark. The other one may group thousands.
#[derive(Clone, Copy, Debug, Default, PartialEq, ValueEnum)]
pub enum Mark {
    /// 1,234.5
    #[default]
    Point,
    /// 1.234,5
    Comma,
}

/// No-break and thin spaces. They may group thousands, or stand for ordinary spaces.
pub(super) const FINE_SPACES: [char; 4] = ['\u{a0}', '\u{202f}', '\u{2009}', '\u{2007}'];
const INFINITE: i64 = i64::MAX;
const SPREADSHEET_ERRORS: [&str; 7] =
    ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!"];

/// `±0.digits × 10^exponent`. The digits neither start nor end with 0, and zero has none.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Number {
    negative: bool,
    digits: String,
    exponent: i64,
}

impl Number {
    pub fn parse(text: &str, mark: Mark) -> Option<Self> {
        let unsigned = text.strip_prefix(['-', '−', '–']);
        let negative = unsigned.is_some();
        let text = unsigned.or(text.strip_prefix('+')).unwrap_or(text);
        if ["inf", "infinity", "∞"].iter().any(|word| text.eq_ignore_ascii_case(word)) {
            return Some(Self { negative, digits: "1".into(), exponent: INFINITE });
        }
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let exponent: i32 = exponent.replace('−', "-").parse().ok()?;
        let (point, other) = if mark == Mark::Point { ('.', ',') } else { (',', '.') };
        let (whole, fraction) = mantissa.split_once(point).unwrap_or((mantissa, ""));
        let is_grouping = |c: char| c == other || " '’_".contains(c) || FINE_SPACES.contains(&c);
        let mut digits = String::new();
        for (place, group) in whole.split(is_grouping).enumerate() {
            let is_lead = (1..=3).contains(&group.len()) && !group.starts_with('0');
            if group.len() < whole.len() && !(if place == 0 { is_lead } else { group.len() == 3 }) {
                return None;
            }
            digits += group;
        }
        digits += fraction;
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let significant = digits.trim_start_matches('0');
        let exponent = i64::from(exponent) + significant.len() as i64 - fraction.len() as i64;
        Some(match significant.trim_end_matches('0') {
            "" => Self { negative: false, digits: String::new(), exponent: 0 },
            digits => Self { negative, digits: digits.into(), exponent },
        })
    }

    /// [`parse`](Self::parse), with the reason if it fails.
    pub fn read(text: &str, mark: Mark) -> Result<Self> {
        Self::parse(text, mark).ok_or_else(|| {
            let reason = match text {
                _ if is_missing_value(text) => "has no place in an order: remove it",
                _ if text.contains("...") || text.contains('…') => {
                    "stands for keys that were left out: print them all, or use numpy.save"
                }
                _ if is_number(text) => {
                    "has another decimal mark than the keys before it: set one with --decimal"
                }
                _ => "is not a number: correct it, or add --text to compare strings",
            };
            anyhow!("{} {reason}", quote(text))
        })
    }

    pub fn to_i64(&self) -> Option<i64> {
        let zeros = u32::try_from(self.exponent.checked_sub(self.digits.len() as i64)?).ok()?;
        let digits: i64 = if self.digits.is_empty() { 0 } else { self.digits.parse().ok()? };
        let magnitude = digits.checked_mul(10_i64.checked_pow(zeros)?)?;
        Some(if self.negative { -magnitude } else { magnitude })
    }

    /// Bytes that sort as the numbers do: the sign, the exponent, the digits and an end.
    pub fn sortable(&self) -> Vec<u8> {
        if self.digits.is_empty() {
            return vec![1];
        }
        let exponent = (self.exponent ^ i64::MIN).to_be_bytes();
        let mut bytes = [&[2], &exponent[..], self.digits.as_bytes(), &[0]].concat();
        if self.negative {
            bytes.iter_mut().for_each(|byte| *byte = !*byte);
            bytes[0] = 0;
        }
        bytes
    }

    /// The number in JSON's spelling, unless it is infinite.
    pub fn to_json(&self) -> Option<String> {
        let (sign, digits) = (if self.negative { "-" } else { "" }, &self.digits);
        let zeros = |count: i64| "0".repeat(count as usize);
        Some(match self.exponent {
            INFINITE => return None,
            _ if digits.is_empty() => "0".into(),
            whole @ 1.. if whole < digits.len() as i64 => {
                format!("{sign}{}.{}", &digits[..whole as usize], &digits[whole as usize..])
            }
            whole @ 1..=100 => format!("{sign}{digits}{}", zeros(whole - digits.len() as i64)),
            small @ -9..=0 => format!("{sign}0.{}{digits}", zeros(-small)),
            exponent => format!("{sign}0.{digits}e{exponent}"),
        })
    }
}

pub(super) fn is_number(text: &str) -> bool {
    [Mark::Point, Mark::Comma].into_iter().any(|mark| Number::parse(text, mark).is_some())
}

/// NaN and its kin, which must never pass for a header or a comment.
pub(super) fn is_missing_value(text: &str) -> bool {
    let text = text.trim_start_matches(['-', '+']);
    ["nan", "na", "n/a", "null", "none"].iter().any(|word| text.eq_ignore_ascii_case(word))
        || SPREADSHEET_ERRORS.iter().any(|error| text.starts_with(error))
}

/// Whether a line or a cell that is not a number can be a title or a header, and not a damaged key.
pub(super) fn is_heading(text: &str) -> bool {
    let letters = text.chars().filter(|c| c.is_alphabetic()).count();
    let starts_as_a_word = text.starts_with(|c: char| c.is_alphabetic() || "#\"'_".contains(c));
    let has_digits = text.contains(|c: char| c.is_ascii_digit());
    let is_wordy =
        if has_digits { letters >= 3 || (starts_as_a_word && letters >= 2) } else { letters >= 1 };
    // A title may hold a year, but a line that starts with a number, or lists some, holds keys.
    let mut words = text.split([' ', '\t', ',', ';', '#']).filter(|word| !word.is_empty());
    let holds_keys =
        words.next().is_some_and(is_number) || words.filter(|word| is_number(word)).count() > 1;
    is_wordy && !holds_keys && !is_missing_value(text)
}

/// The decimal mark under which all `cells` are numbers. An error is a cell that leaves doubt.
/// `leans_to_comma` says that the file looks European.
pub(super) fn infer_mark<'a>(cells: &[&'a str], leans_to_comma: bool) -> Result<Mark, &'a str> {
    let fits = |cell: &str, mark| Number::parse(cell, mark).is_some();
    if let Some(decisive) =
        cells.iter().find(|cell| fits(cell, Mark::Point) != fits(cell, Mark::Comma))
    {
        return Ok(if fits(decisive, Mark::Point) { Mark::Point } else { Mark::Comma });
    }
    // Each mark that is left has exactly three digits after it. Nobody prints 2.500 beside 999.
    let numbers = || cells.iter().copied().filter(|cell| is_number(cell));
    let has_plain = numbers().any(|cell| !cell.contains('.'));
    let is_doubtful = |cell: &&str| {
        cell.contains(',')
            || (cell.contains('.') && has_plain && (leans_to_comma || cell.ends_with('0')))
    };
    numbers().find(is_doubtful).map_or(Ok(Mark::Point), Err)
}

pub(super) fn doubtful_mark(line: u64, cell: &str) -> anyhow::Error {
    anyhow!(
        "line {line}: {} may have thousands or decimals: add --decimal point or --decimal comma",
        quote(cell)
    )
}
