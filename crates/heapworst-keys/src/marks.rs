//! The decimal mark, which the first number of the whole file that has only one reading settles.

use std::net::Ipv4Addr;

use heapworst_messages::{Message, Remedy, message, on, set};
use itertools::Itertools;

use crate::decode::quote;
use crate::number::{Mark, Number};

#[derive(Default)]
pub struct Marks {
    pub known: Option<Mark>,
    /// Where semicolons separate, a point is as likely to group thousands as to start a fraction.
    pub has_semicolons: bool,
    /// How many of the keys say nothing against a decimal point, by having one or being no number.
    pub unplain: usize,
    /// The first number that is in doubt, and the first that is so only beside a whole number.
    doubts: [Option<Message>; 2],
}

impl Marks {
    /// Whether `spelling` is a number that does not show the mark, and so must wait for it.
    pub fn leaves_open(&mut self, spelling: &str, line: u64) -> bool {
        let is_an_address = spelling.parse::<Ipv4Addr>().is_ok();
        let [point, comma] = Mark::ALL.map(|mark| Number::parse(spelling, mark).map(|_| mark));
        if point.and(comma).is_none() && !(is_an_address && comma.is_some()) {
            self.known = point.or(comma);
            return false;
        }
        // Three digits follow any mark here. `1.234` is a fraction, but nobody prints 2.500 beside 999.
        let has_point = spelling.contains('.');
        let is_firm = spelling.contains(',') || is_an_address || (has_point && self.has_semicolons);
        if is_firm || (has_point && spelling.ends_with('0')) {
            let doubt = &mut self.doubts[usize::from(!is_firm)];
            doubt.get_or_insert_with(|| two_readings(spelling, is_an_address).at(line));
        }
        self.unplain += usize::from(has_point);
        true
    }

    /// Why the mark cannot be taken for a point, once all `count` keys have been seen.
    pub fn doubt(&mut self, count: usize) -> Option<Message> {
        let [firm, slight] = std::mem::take(&mut self.doubts);
        firm.or(slight.filter(|_| self.unplain < count)).filter(|_| self.known.is_none())
    }

    /// About the value of `cell`, under the likelier mark.
    pub fn approximate(&self, cell: &str) -> Option<f64> {
        let mark = self.known.or(self.has_semicolons.then_some(Mark::Comma)).unwrap_or_default();
        let number = || Number::parse(cell, mark).or_else(|| Number::parse(cell, Mark::Comma));
        let plain = cell.parse().ok().filter(|_| mark == Mark::Point);
        plain.or_else(|| number()?.to_json()?.parse().ok())
    }
}

/// For each number that `text` may be, the decimal mark that makes it so.
pub fn as_one_number(text: &str) -> impl Iterator<Item = Remedy> {
    let marks = Mark::ALL.into_iter().zip(["point", "comma"]);
    let values =
        marks.filter_map(|(mark, name)| Some((Number::parse(text, mark)?.to_json()?, name)));
    let values = values.dedup_by(|a, b| a.0 == b.0);
    values.map(|(value, name)| set("decimal", name).adding(format!("for {value:.40}")))
}

/// Its remedies are those for one number. The caller adds its own for several.
pub fn one_or_several(text: &str) -> Message {
    let shown = quote(text);
    message!("{shown} may be one number or several").or_any(as_one_number(text))
}

fn two_readings(text: &str, is_an_address: bool) -> Message {
    let shown = quote(text);
    let doubt = match is_an_address {
        true => message!("{shown} may be an address or a number", on("text") => "for words"),
        false => message!("{shown} may hold a decimal mark or a thousands separator"),
    };
    doubt.or_any(as_one_number(text))
}
