//! The keys of one picture: how each is shown, and how they compare.

use itertools::Itertools;
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use crate::Keys;
use crate::words::{printable, with_label};

/// The most columns that a key and a label take in a picture.
const WIDEST_KEY: usize = 20;
const WIDEST_LABEL: usize = 30;

/// A user's text, made safe and short. The middle goes, since keys often differ at their end.
fn shortened(text: &str, widest: usize) -> String {
    let safe = printable(text);
    if safe.width() <= widest && safe.len() <= 8 * widest {
        return safe;
    }
    fn fitting<'a>(parts: impl Iterator<Item = &'a str>, mut room: usize) -> Vec<&'a str> {
        let fits = |part: &&str| {
            room.checked_sub(part.width().max(part.len() / 8).max(1))
                .map(|left| room = left)
                .is_some()
        };
        parts.take_while(fits).collect()
    }
    let mut end = fitting(safe.graphemes(true).rev(), widest / 4);
    end.reverse();
    format!("{}…{}", fitting(safe.graphemes(true), 2 * widest / 5).concat(), end.concat())
}

fn subscript(number: usize) -> String {
    let lowered = |digit: char| char::from_u32(u32::from('₀') + digit.to_digit(10)?);
    number.to_string().chars().filter_map(lowered).collect()
}

/// One key as a picture shows it. All its text is safe.
#[derive(Clone, Debug, Default)]
pub struct Name {
    pub key: String,
    /// It is empty if the key has none.
    pub label: String,
    /// The key with its label, and neither shortened.
    pub full: String,
}

impl Name {
    pub fn new(key: &str, label: Option<&str>) -> Self {
        let full = printable(&with_label(key, label));
        let label = shortened(label.unwrap_or_default(), WIDEST_LABEL);
        Self { key: shortened(key, WIDEST_KEY), label, full }
    }

    /// On one line, as `3:wash`.
    pub fn text(&self) -> String {
        with_label(&self.key, Some(self.label.as_str()).filter(|label| !label.is_empty()))
    }
}

#[derive(Debug)]
pub struct Cast {
    pub names: Vec<Name>,
    /// Each key as text, without any number that tells it from equal ones.
    pub unnumbered: Vec<String>,
    /// How many keys are less than each.
    pub ranks: Vec<usize>,
    pub has_ties: bool,
    /// Whether some keys carry a number that tells them from equal ones.
    pub has_subscripts: bool,
}

impl Cast {
    /// Equal keys without labels are numbered in the order in which they were given. Only the keys for
    /// which `is_shown` holds have a part in that, and in the ranks.
    pub fn new(keys: &(impl Keys + ?Sized), is_shown: impl Fn(usize) -> bool) -> Self {
        let all = 0..keys.count();
        let shown = all.clone().filter(|&key| is_shown(key)).collect_vec();
        let rank = |key| shown.iter().filter(|&&other| keys.compare(other, key).is_lt()).count();
        let ranks = all.clone().map(rank).collect_vec();
        let name = |key| Name::new(&keys.spelling(key), keys.label(key).as_deref());
        let mut names = all.map(name).collect_vec();
        let unnumbered = names.iter().map(Name::text).collect();
        let unlabelled = shown.iter().copied().filter(|&key| names[key].label.is_empty());
        let alike = unlabelled.into_group_map_by(|&key| ranks[key]);
        let mut has_subscripts = false;
        for equals in alike.values().filter(|equals| equals.len() > 1) {
            equals.iter().zip(1..).for_each(|(&key, number)| names[key].key += &subscript(number));
            has_subscripts = true;
        }
        let has_ties = !shown.iter().map(|&key| ranks[key]).all_unique();
        Self { names, unnumbered, ranks, has_ties, has_subscripts }
    }

    pub fn text(&self, key: usize) -> String {
        self.names[key].text()
    }

    pub fn listed(&self, keys: &[usize]) -> String {
        keys.iter().map(|&key| self.text(key)).join(" ")
    }
}
