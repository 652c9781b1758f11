//! Numbers as people write them, held exactly.

/// The decimal mark. The other one may group thousands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mark {
    /// 1,234.5
    #[default]
    Point,
    /// 1.234,5
    Comma,
}

impl Mark {
    pub(crate) const ALL: [Self; 2] = [Self::Point, Self::Comma];
}

/// No-break and thin spaces. They may group thousands, or stand for ordinary spaces.
pub const FINE_SPACES: [char; 4] = ['\u{a0}', '\u{202f}', '\u{2009}', '\u{2007}'];
const INFINITE: i64 = i64::MAX;

/// `±0.digits × 10^exponent`. The digits neither start nor end with 0, and zero has none.
#[derive(Clone, Debug, PartialEq)]
pub struct Number {
    negative: bool,
    digits: String,
    exponent: i64,
}

impl Number {
    pub fn parse(text: &str, mark: Mark) -> Option<Self> {
        let is_wide = |c: char| ('！'..='～').contains(&c);
        if text.contains(is_wide) {
            let narrow =
                |c: char| if is_wide(c) { char::from((c as u32 - 0xfee0) as u8) } else { c };
            return Self::parse(&String::from_iter(text.chars().map(narrow)), mark);
        }
        let unsigned = text.strip_prefix(['-', '−', '–']);
        let negative = unsigned.is_some();
        let text = unsigned.or(text.strip_prefix('+')).unwrap_or(text);
        if ["inf", "infinity", "∞"].iter().any(|word| text.eq_ignore_ascii_case(word)) {
            return Some(Self { negative, digits: "1".into(), exponent: INFINITE });
        }
        for (prefix, radix) in [("0x", 16), ("0X", 16), ("0b", 2), ("0o", 8)] {
            if let Some(digits) =
                text.strip_prefix(prefix).filter(|digits| !digits.starts_with('+'))
            {
                let value = u128::from_str_radix(&digits.replace(['_', '\''], ""), radix).ok()?;
                return Self::parse(&format!("{}{value}", if negative { "-" } else { "" }), mark);
            }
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
            negate(&mut bytes);
        }
        bytes
    }

    pub fn sortable_integer(integer: impl ToString) -> Vec<u8> {
        Self::parse(&integer.to_string(), Mark::Point).map(|own| own.sortable()).unwrap_or_default()
    }

    /// The fast path of [`parse`](Self::parse) and [`sortable`](Self::sortable), for a sign, digits
    /// and a mark. It says whether `text` is such, and so whether `out` now holds the bytes.
    #[inline]
    pub fn plain_sortable(text: &str, mark: Mark, out: &mut Vec<u8>) -> bool {
        let unsigned = text.strip_prefix('-').unwrap_or(text).as_bytes();
        let (whole, rest) =
            unsigned.split_at(unsigned.iter().take_while(|byte| byte.is_ascii_digit()).count());
        let fraction =
            rest.strip_prefix(if mark == Mark::Point { b"." } else { b"," }).unwrap_or(rest);
        let zeros = whole.iter().chain(fraction).take_while(|&&digit| digit == b'0').count();
        if !fraction.iter().all(u8::is_ascii_digit) || zeros == whole.len() + fraction.len() {
            return false;
        }
        out.clear();
        out.push(2);
        out.extend(((whole.len() as i64 - zeros as i64) ^ i64::MIN).to_be_bytes());
        out.extend_from_slice(&whole[zeros.min(whole.len())..]);
        out.extend_from_slice(&fraction[zeros.saturating_sub(whole.len())..]);
        while out.pop_if(|digit| *digit == b'0').is_some() {}
        out.push(0);
        if text.starts_with('-') {
            negate(out);
        }
        true
    }

    /// A number that never falls as [`sortable`](Self::sortable) bytes rise: the sign, the exponent
    /// if it is small, and 15 digits.
    pub fn prefix(sortable: &[u8]) -> u64 {
        let flip = if sortable[0] == 0 { u8::MAX } else { 0 };
        let Some((exponent, digits)) = sortable[1..].split_first_chunk::<8>() else {
            return 1 << 63;
        };
        let exponent = i64::from_be_bytes(exponent.map(|byte| byte ^ flip)) ^ i64::MIN;
        let digit = |at: usize| digits.get(at).map_or(0, |byte| u64::from((byte ^ flip) & 15));
        let leading = if exponent.unsigned_abs() < 2000 {
            (0..15).fold(0, |sum, at| 10 * sum + digit(at))
        } else {
            0
        };
        let magnitude = ((exponent.clamp(-2000, 2000) + 2001) as u64) << 50 | leading;
        if flip == 0 { (1 << 63) + magnitude } else { (1 << 63) - magnitude }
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

fn negate(sortable: &mut [u8]) {
    sortable.iter_mut().for_each(|byte| *byte = !*byte);
    sortable[0] = 0;
}

pub fn is_number(text: &str) -> bool {
    // Only infinity starts with a letter.
    let is_a_word = text.starts_with(|c: char| c.is_ascii_alphabetic() && !"iI".contains(c));
    let fits = |mark| Number::parse(text, mark).is_some();
    !is_a_word && (text.parse::<i64>().is_ok() || Mark::ALL.into_iter().any(fits))
}

/// Whether a group after the first starts with 0, as no key of its own would.
pub fn has_padded_group(word: &str) -> bool {
    let mut later_groups = word.split([',', ' ']).skip(1);
    later_groups.any(|group| matches!(group.as_bytes(), [b'0', b'0'..=b'9', ..]))
}
