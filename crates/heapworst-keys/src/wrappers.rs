//! What programs and documents put around keys: code fences, the rules and bars of printed tables,
//! footers, R's `[1]` and LaTeX. They are blanked, so every line keeps its number.

use anyhow::Result;

use crate::Options;
use crate::decode::Text;
use crate::token::starts_with_error_value;

/// A title, a subtitle and a header, with one to spare.
pub const MOST_HEADINGS: usize = 4;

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

pub fn lines(head: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    let lines = head.split_inclusive('\n').zip(1..).scan(0, |next, (line, number)| {
        let offset = *next + line.len() - line.trim_start().len();
        *next += line.len();
        Some(Line { number, offset, text: line.trim() })
    });
    lines.filter(|line| line.text.contains(|c| !",;\"\t ".contains(c)) && !is_comment(line.text))
}

pub fn is_comment(text: &str) -> bool {
    (text.starts_with('#') && !starts_with_error_value(text)) || text.starts_with("// ")
}

/// Those that a text has. They are looked for only if its start shows them.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Wrappers {
    is_fenced: bool,
    is_latex: bool,
    has_bars: bool,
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

pub fn drop_from(text: &mut Text, options: &Options) -> Result<Wrappers> {
    let all = lines(text.head());
    let is_fenced = all.clone().take(MOST_HEADINGS).any(|line| is_fence(line.text));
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
    let ruled_header = leading.windows(2).find(underlines).map(|pair| pair[0]);
    let r_keys = after_r_index(first).filter(|_| first.starts_with("[1]"));
    let wrappers = Wrappers {
        is_fenced,
        is_latex: first.contains(r"\langle")
            || [("$", "$"), ("$$", "$$"), (r"\(", r"\)"), (r"\[", r"\]")].into_iter().any(is_maths),
        has_bars: ruled_header.is_some_and(|header| header.text.starts_with(['|', '│', '┃'])),
        ruled_header: ruled_header.map(|header| header.number),
        is_r_vector: r_keys.is_some_and(|keys| !options.text || keys.trim_start().starts_with('"')),
        is_series: all.last().is_some_and(|line| is_series_footer(line.text)),
    };
    if wrappers != Wrappers::default() {
        text.rewrite_lines(Box::new(move |line| wrappers.unwrap(line)))?;
    }
    Ok(wrappers)
}

impl Wrappers {
    fn unwrap(self, line: &str) -> String {
        let (bare, is_ruled) = (line.trim(), self.ruled_header.is_some());
        let is_row_count = bare.starts_with('(') && (bare.ends_with(" rows)") || bare == "(1 row)");
        if (self.is_fenced && is_fence(bare))
            || (is_ruled && (is_rule(bare) || is_row_count))
            || (self.is_series && is_series_footer(bare))
        {
            return String::new();
        }
        let mut line = after_r_index(bare).filter(|_| self.is_r_vector).unwrap_or(line).to_owned();
        if is_ruled {
            line = line.replace(['│', '┃'], "|");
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
