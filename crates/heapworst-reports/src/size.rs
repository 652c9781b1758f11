//! Sizes, spans and shards as people type them. All arithmetic is exact.

use std::ops::RangeInclusive;
use std::str::FromStr;

use heapworst::MAX_SIZE;
use heapworst_messages::{ensure, message};

use crate::Error;

/// A cause, and its remedy.
type Fault = (&'static str, &'static str);

const MALFORMED: Fault = ("not a size", "type a whole number such as 1000000, 1e6 or 2^20-4");
const NEGATIVE: Fault = ("a size cannot be negative", "use 0 or more");
const FRACTIONAL: Fault = ("a size cannot be a fraction", "use a whole number");
const TOO_LARGE: Fault = ("too large", "use a size up to 2^63-1 (9223372036854775807)");

/// Reads `1000000`, `1_000_000`, `1,000,000`, `1e6`, `2.5e6`, `2^20`, `2^20-4` or `2^20+1`.
pub fn parse_size(text: &str) -> Result<u64, Error> {
    let size = sum(text.trim()).and_then(|size| {
        u64::try_from(size).ok().filter(|&size| size <= MAX_SIZE).ok_or(TOO_LARGE)
    });
    size.map_err(|(cause, remedy)| message!("{cause}", remedy).into())
}

fn sum(text: &str) -> Result<u128, Fault> {
    if let Some(rest) = text.strip_prefix('-') {
        return Err(term(rest).err().filter(|f| *f == MALFORMED).unwrap_or(NEGATIVE));
    }
    // The sign of an exponent does not start a new term.
    let is_operator = |&(at, _): &(usize, &str)| !text[..at].ends_with(['e', 'E', '^']);
    match text.match_indices(['+', '-']).find(is_operator) {
        None => term(text),
        Some((at, sign)) => {
            let (left, right) = (term(text[..at].trim())?, term(text[at + 1..].trim())?);
            if sign == "+" {
                left.checked_add(right).ok_or(TOO_LARGE)
            } else {
                left.checked_sub(right).ok_or(NEGATIVE)
            }
        }
    }
}

fn term(text: &str) -> Result<u128, Fault> {
    if let Some((base, exponent)) = text.split_once('^') {
        let (base, exponent) = (integer(base)?, signed(exponent)?);
        let exponent = u32::try_from(exponent).map_err(|_| FRACTIONAL)?;
        return base.checked_pow(exponent).ok_or(TOO_LARGE);
    }
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, "0"));
    // In much of the world 1.000 is a thousand, so it is never read as one.
    if !is_digits(fraction) || (mantissa == text && fraction == "000") {
        return Err(MALFORMED);
    }
    integer(whole)?;
    let fraction = fraction.trim_end_matches('0');
    let digits = integer(&(whole.replace([',', '_'], "") + fraction))?;
    let scale = i64::from(signed(exponent)?) - fraction.len() as i64;
    let power = u32::try_from(scale.abs()).ok().and_then(|scale| 10_u128.checked_pow(scale));
    match power {
        _ if digits == 0 => Ok(0),
        _ if scale >= 0 => power.and_then(|p| p.checked_mul(digits)).ok_or(TOO_LARGE),
        Some(power) if digits % power == 0 => Ok(digits / power),
        _ => Err(FRACTIONAL),
    }
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Digits, grouped by underscores or in threes by commas.
fn integer(text: &str) -> Result<u128, Fault> {
    let well_grouped = match text.split_once(',') {
        Some((head, tail)) => {
            is_digits(head)
                && head.len() <= 3
                && !head.starts_with('0')
                && tail.split(',').all(|group| group.len() == 3 && is_digits(group))
        }
        None => text.split('_').all(is_digits),
    };
    if !well_grouped {
        return Err(MALFORMED);
    }
    text.replace([',', '_'], "").parse().map_err(|_| TOO_LARGE)
}

/// An exponent. Past `i32` its exact value cannot matter.
fn signed(text: &str) -> Result<i32, Fault> {
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    let value = i32::try_from(integer(digits)?).unwrap_or(i32::MAX);
    Ok(if text.starts_with('-') { -value } else { value })
}

/// `A..B` with both ends included, or a single size. It is never empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    pub(crate) first: u64,
    pub(crate) last: u64,
}

impl Span {
    /// The sizes from `first` to `last`, if that is at least one and none is too large.
    pub fn new(first: u64, last: u64) -> Result<Self, Error> {
        ensure!(
            first <= last,
            "the range is empty",
            format!("put the smaller end first, as {last}..{first}")
        );
        ensure!(last <= MAX_SIZE, "too large", "use a size up to 2^63-1");
        Ok(Self { first, last })
    }

    pub(crate) fn largest(spans: &[Self]) -> u64 {
        spans.iter().map(|span| span.last).max().unwrap_or(0)
    }

    pub(crate) fn each(spans: &[Self]) -> impl Iterator<Item = u64> {
        spans.iter().flat_map(|span| span.sizes())
    }

    /// How many sizes there are.
    pub fn count(self) -> u64 {
        self.last - self.first + 1
    }

    /// The sizes.
    pub fn sizes(self) -> RangeInclusive<u64> {
        self.first..=self.last
    }
}

impl FromStr for Span {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let (first, last) = text.split_once("..").unwrap_or((text, text));
        let (first, last) = (parse_size(first)?, parse_size(last.trim_start_matches('='))?);
        Self::new(first, last)
    }
}

/// `K/M`: the K-th of M consecutive parts, from 1.
#[derive(Clone, Copy, Debug)]
pub struct Shard {
    index: u64,
    count: u64,
}

impl Shard {
    /// This shard's share of `positions`. Shares differ by one key at most, and may be empty.
    pub(crate) fn of(self, positions: std::ops::Range<u64>) -> std::ops::Range<u64> {
        let len = u128::from(positions.end - positions.start);
        let seam = |k: u64| positions.start + (len * u128::from(k) / u128::from(self.count)) as u64;
        seam(self.index - 1)..seam(self.index)
    }
}

impl FromStr for Shard {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let (index, count) =
            text.split_once('/').ok_or_else(|| message!("not a shard", "type K/M, such as 1/4"))?;
        let (index, count) = (parse_size(index)?, parse_size(count)?);
        ensure!((1..=count).contains(&index), "shards count from 1", "use K/M with K from 1 to M");
        Ok(Self { index, count })
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    #[test]
    fn every_spelling_is_exact() {
        for text in ["1000000", "1_000_000", "1,000,000", "1e6", "1E+6", "10^6", "0.1e7", "1e7-9e6"]
        {
            assert_eq!(parse_size(text), Ok(1_000_000), "{text}");
        }
        assert_eq!(parse_size("2^20-4"), Ok(1_048_572));
        assert_eq!(parse_size("2^63-1"), Ok(MAX_SIZE));
        assert_eq!(parse_size("9.007199254740993e15"), Ok(9_007_199_254_740_993));
    }

    #[test]
    fn each_fault_is_named() {
        for (texts, cause) in [
            (
                &["", "ten", "1,00", "0,500", "1__0", "1e", "2^", "0x10", "1.000", "1 0"][..],
                "not a",
            ),
            (&["-1", "2^2-5", "-1e30"], "negative"),
            (&["1.5", "1e-3", "2^-1", "1.2345e3"], "fraction"),
            (&["2^63", "1e19", "1e999999999999", "9^9999"], "too large"),
        ] {
            for text in texts {
                assert!(parse_size(text).unwrap_err().to_string().contains(cause), "{text}");
            }
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 3000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

        #[test]
        fn printed_sizes_read_back(n in 0..=MAX_SIZE, shift in 0..63) {
            let n = n >> shift;
            let grouped = crate::text::grouped(n);
            for text in [format!("{n:e}"), grouped.replace(',', "_"), grouped, format!("2^63-{}", (1 << 63) - n)] {
                prop_assert_eq!(parse_size(&text), Ok(n), "{}", text);
            }
        }

        #[test]
        fn what_is_accepted_agrees_with_floating_point(text in "[0-9eE.+^_,é-]{0,8}") {
            if let (Ok(size), Ok(float)) = (parse_size(&text), text.parse::<f64>()) {
                prop_assert_eq!(size as f64, float);
            }
        }
    }
}
