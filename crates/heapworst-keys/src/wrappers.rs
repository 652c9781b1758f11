//! What programs and documents put around keys: code fences, the rules and bars of printed tables,
//! arrows, footers, R's `[1]` and LaTeX. They are blanked, so every line keeps its number.

use heapworst_messages::Result;
use itertools::Itertools;

use crate::decode::Text;
use crate::options::Options;
use crate::token::{is_heading, starts_with_error_value};

/// The most lines above the keys: a title, a subtitle and a header, with one to spare.
pub const MOST_HEADINGS: usize = 4;

const BARS: [char; 5] = ['|', '│', '┃', '┆', '║'];
const LINKS: [&str; 7] = ["<->", "-->", "->", "=>", "→", "|", "│"];

#[rustfmt::skip]
const LATEX: [(&str, &str); 21] = [
    (r"\langle", "⟨"), (r"\rangle", "⟩"), (r"\left", ""), (r"\right", ""), (r"\{", "{"),
    (r"\}", "}"), (r"\lbrack", "["), (r"\rbrack", "]"), (r"\infty", "∞"), (r"\ldots", "…"),
    (r"\dots", "…"), (r"\quad", " "), (r"\,", " "), (r"\;", " "), (r"\ ", " "), (r"\(", ""),
    (r"\)", ""), (r"\[", ""), (r"\]", ""), ("$", ""), ("~", " "),
];

/// A line that is neither blank nor a comment.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub number: u64,
    pub offset: usize,
    pub text: &'a str,
}

impl Line<'_> {
    pub fn end(self) -> usize {
        self.offset + self.text.len()
    }
}

pub fn lines(head: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    let lines = head.split_inclusive('\n').zip(1..).scan(0, |next, (line, number)| {
        let offset = *next + line.len() - line.trim_start().len();
        *next += line.len();
        Some(Line { number, offset, text: line.trim() })
    });
    lines.filter(|line| !is_blank(line.text) && !is_comment(line.text))
}

/// A spreadsheet's empty row is blank too. But `""` alone is how a single column shows a missing value.
pub fn is_blank(line: &str) -> bool {
    line.chars().all(|c| ",;\"\t ".contains(c)) && line != "\"\""
}

pub fn is_comment(text: &str) -> bool {
    (text.starts_with('#') && !starts_with_error_value(text)) || text.starts_with("// ")
}

/// The start of a text without its wrappers, from which its layout is settled.
#[derive(Clone, Copy)]
pub struct Head<'a> {
    pub text: &'a str,
    /// Whether `text` is the whole file.
    pub is_complete: bool,
    pub wrappers: Wrappers,
    pub options: &'a Options,
    /// Whether the keys are words.
    pub as_text: bool,
}

impl Head<'_> {
    pub fn names_a_column(self) -> bool {
        self.options.column.is_some() || self.options.label.is_some()
    }

    /// The line on which the byte at `offset` stands.
    pub fn line_of(self, offset: usize) -> u64 {
        1 + self.text[..offset].matches('\n').count() as u64
    }
}

/// The wrappers that the start of a text shows. Only those are looked for in the rest.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Wrappers {
    is_fenced: bool,
    is_latex: bool,
    pub has_rules: bool,
    has_bars: bool,
    /// What is drawn between the keys of the only line.
    link: Option<&'static str>,
    /// The line of a box's divider. Above it, all but the header is a title or the columns' types.
    divider: u64,
    /// How many lines of comments open the text, if some of them are a banner of `#`.
    banner: u64,
    /// The line of the header that stands on a rule.
    pub ruled_header: Option<u64>,
    /// R printed it, so its rows are one list.
    pub is_r_vector: bool,
    /// pandas printed it, so its first column is an index.
    pub is_series: bool,
}

fn is_fence(line: &str) -> bool {
    (line.starts_with("```") || line.starts_with("~~~")) && !line[3..].trim().contains(' ')
}

fn is_rule(line: &str) -> bool {
    let is_drawn = |c| "-=+|: ".contains(c) || ('─'..='╿').contains(&c);
    line.chars().all(is_drawn)
        && (line.contains("--")
            || line.contains(['=', '─', '═'])
            || (line.contains('-') && line.len() > 2))
}

fn is_series_footer(line: &str) -> bool {
    line.starts_with("dtype: ") || (line.starts_with("Name: ") && line.contains(", dtype: "))
}

/// What follows the `[17]` with which R starts each line.
fn after_r_index(line: &str) -> Option<&str> {
    let (index, rest) = line.strip_prefix('[')?.split_once("] ")?;
    index.parse::<u64>().is_ok().then_some(rest)
}

/// The arrow or the bar between the keys of a text's only line. Words may hold those themselves, so
/// there it needs spaces around it, no comma beside it, and no other line but a box's.
fn link_of(head: &str, options: &Options) -> Option<&'static str> {
    let only = lines(head).filter(|line| !is_rule(line.text)).exactly_one().ok()?.text;
    let is_alone = head.trim() == only || (only.starts_with(BARS) && head.starts_with(['┌', '+']));
    let is_between = |link: &&str| match options.text || options.takes_words {
        true => is_alone && only.contains(&format!(" {link} ")) && !head.contains([',', '#']),
        false => only.contains(link),
    };
    LINKS.into_iter().find(is_between).filter(|_| options.column.is_none() && !only.contains('"'))
}

/// The first row of a box that is drawn around a table, and the divider under its header.
fn box_of(head: &str) -> Option<(Line<'_>, Option<u64>)> {
    let mut drawn = lines(head).take(MOST_HEADINGS + 6).skip_while(|line| is_heading(line.text));
    drawn.next().filter(|top| top.text.starts_with(['┌', '╭', '┏', '╔']) && is_rule(top.text))?;
    let first = drawn.next().filter(|row| row.text.starts_with(BARS))?;
    let divider = drawn.take(3).find(|line| line.text.starts_with(['├', '╞', '┡', '┣', '╠']));
    Some((first, divider.map(|line| line.number)))
}

/// A line of `#` alone is a banner beside the words of a comment, and a narrow cell anywhere else.
fn banner_of(head: &str) -> u64 {
    let opening =
        head.lines().map(str::trim).take_while(|line| line.is_empty() || line.starts_with('#'));
    let has_words = opening.clone().any(|line| line.contains(char::is_alphabetic));
    let has_banner = opening.clone().any(|line| line.starts_with("##") && !is_comment(line));
    if has_words && has_banner { opening.count() as u64 } else { 0 }
}

fn is_fenced(head: &str) -> bool {
    lines(head).take(MOST_HEADINGS).any(|line| is_fence(line.text))
}

/// A script's arrows and bars are its own, so it has no wrapper but a code fence.
pub fn drop_fence(text: &mut Text) -> Result<()> {
    Wrappers { is_fenced: is_fenced(text.head()), ..Wrappers::default() }.apply(text)
}

pub fn drop_from(text: &mut Text, options: &Options) -> Result<Wrappers> {
    let banner = if options.text || options.takes_words { 0 } else { banner_of(text.head()) };
    let all = lines(text.head()).filter(|line| line.number > banner);
    let leading =
        Vec::from_iter(all.clone().filter(|line| !is_fence(line.text)).take(MOST_HEADINGS + 2));
    let first = leading.first().map_or("", |line| line.text);
    let is_maths = |(open, close): (&str, &str)| {
        first.starts_with(open)
            && (first == open || first[open.len()..].trim_end_matches('.').ends_with(close))
    };
    // Among words, dashes are a rule only in a table, or where they are as long as the word above.
    let underlines = |pair: &&[Line]| {
        let is_table = !options.text
            || options.column.is_some()
            || pair[1].text.contains(['|', '+', ' ', '┼']);
        is_rule(pair[1].text)
            && !is_rule(pair[0].text)
            && (is_table || (pair[1].text.len() > 2 && pair[1].text.len() >= pair[0].text.len()))
    };
    let (link, boxed) = (link_of(text.head(), options), box_of(text.head()));
    let underlined = leading.windows(2).find(underlines).map(|pair| pair[0]);
    let first_row = boxed.map(|(row, _)| row).or(underlined);
    let has_header = link.is_none() && boxed.is_none_or(|(_, divider)| divider.is_some());
    let r_keys = after_r_index(first).filter(|_| first.starts_with("[1]"));
    let wrappers = Wrappers {
        is_fenced: is_fenced(text.head()),
        is_latex: first.contains(r"\langle")
            || [("$", "$"), ("$$", "$$"), (r"\(", r"\)"), (r"\[", r"\]")].into_iter().any(is_maths),
        has_rules: first_row.is_some(),
        has_bars: first_row.is_some_and(|row| row.text.starts_with(BARS)),
        link,
        banner,
        divider: boxed.and_then(|(_, line)| line).filter(|_| options.skip.is_none()).unwrap_or(0),
        ruled_header: first_row.filter(|_| has_header).map(|header| header.number),
        is_r_vector: r_keys.is_some_and(|keys| !options.text || keys.trim_start().starts_with('"')),
        is_series: all.last().is_some_and(|line| is_series_footer(line.text)),
    };
    wrappers.apply(text).map(|()| wrappers)
}

impl Wrappers {
    fn apply(self, text: &mut Text) -> Result<()> {
        if self != Self::default() {
            text.rewrite_lines(Box::new(move |number, line| self.unwrap(number, line)))?;
        }
        Ok(())
    }

    fn unwrap(self, number: u64, line: &str) -> String {
        let bare = line.trim();
        let is_row_count = bare.starts_with('(') && (bare.ends_with(" rows)") || bare == "(1 row)");
        if (self.is_fenced && is_fence(bare))
            || (number <= self.banner && !bare.contains(char::is_alphanumeric))
            || (self.has_rules && (is_rule(bare) || is_row_count))
            || (number < self.divider && Some(number) != self.ruled_header)
            || (self.is_series && is_series_footer(bare))
        {
            return String::new();
        }
        let mut line = after_r_index(bare).filter(|_| self.is_r_vector).unwrap_or(line).to_owned();
        if let Some(link) = self.link {
            line = line.trim().trim_matches(BARS).replace(link, "\t");
        } else if self.has_rules {
            line = line.replace(BARS, "|");
        }
        if self.has_bars
            && let Some(inside) = line.trim().strip_prefix('|')
        {
            line = inside.strip_suffix('|').unwrap_or(inside).to_owned();
        }
        let commands = LATEX.iter().filter(|_| self.is_latex);
        commands.fold(line, |line, (command, plain)| line.replace(command, plain))
    }
}
