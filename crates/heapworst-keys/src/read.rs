//! The three ways in: for keys, for the runs of a merge, and for a script.

use std::io::Read;

use heapworst_messages::{Message, Result, ensure, message, refuse, without};

use crate::collector::{Collector, Kind};
use crate::decode::Text;
use crate::keys::Keys;
use crate::list::{self, Run};
use crate::number::Mark;
use crate::options::{Binary, Options};
use crate::script::{self, Operations, Verbs};
use crate::token::{has_number, is_among, is_heading};
use crate::wrappers::{self, Head, Line, is_comment, lines};
use crate::{binary, nested, table, words};

/// Reads all of `bytes`, in constant memory apart from the keys.
pub fn read(mut bytes: impl Read, options: &Options) -> Result<Keys> {
    read_any(&mut bytes, options, &mut read_text)
}

/// Chooses the reader for the layout that the start of `text` shows.
fn read_text(text: &mut Text, mut head: Head, keys: &mut Collector) -> Result<()> {
    let names_a_column = head.names_a_column();
    if !names_a_column {
        keys.infer_kind(head.text, || has_no_numbers(head));
        head.as_text = keys.are_words();
    }
    let start = list::find_start(head, keys);
    if let Some(start) = start.filter(|&start| nested::starts(&head.text[start..], names_a_column))
    {
        return nested::read(text, start, keys);
    }
    if ((start.is_none() && keys.kind != Kind::Letters) || names_a_column)
        && let Some(table) = table::settle(head, keys)?
    {
        return table::read(text, &table, keys);
    }
    ensure_unused(head.options, "label", "labels come from a column of a table, and this is none")?;
    match head.as_text {
        true => words::read(text, head, start, keys),
        false => list::read(text, head, start, keys),
    }
}

fn has_no_numbers(head: Head) -> bool {
    let is_words = |line: Line| {
        !has_number(line.text) || (is_heading(line.text) && list::bracket_in(line).is_none())
    };
    lines(head.text).next().is_some() && lines(head.text).all(is_words) && !table::is_evident(head)
}

/// Reads the runs of a merge: one on each line, or a list of lists. Returns their keys, run after
/// run. A binary file is one run.
///
/// ```
/// let (keys, runs) = heapworst_keys::read_runs(&b"[[1, 4],\n [2]]"[..], &Default::default())?;
/// assert_eq!(keys.integers(), Some(&[1, 4, 2][..]));
/// assert!(runs.iter().map(|run| (run.line, run.len)).eq([(1, 2), (2, 1)]));
/// # Ok::<(), heapworst_keys::Error>(())
/// ```
pub fn read_runs(mut bytes: impl Read, options: &Options) -> Result<(Keys, Vec<Run>)> {
    ensure_unused(options, "column label list skip", "each line or list in this file is a run")?;
    let mut runs = None;
    let keys = read_any(&mut bytes, options, &mut |text, head, keys| {
        list::read_runs(text, head, keys).map(|read| runs = Some(read))
    })?;
    let runs = runs.unwrap_or_else(|| vec![Run { line: 1, len: keys.len() }]);
    Ok((keys, runs))
}

/// Reads a script whose operations are `verbs`, and its keys in their order. If other keys are to come before
/// those, `follows_words` says whether they [are words](Keys::are_words).
pub fn read_operations<V: Verbs>(
    mut bytes: impl Read,
    verbs: &V,
    options: &Options,
    follows_words: Option<bool>,
) -> Result<(Keys, Operations<V::Meaning>)> {
    ensure_unused(options, "skip doubtful-rows input-format", "a script is text, read whole")?;
    let (mut text, mut keys) = (Text::open(&mut bytes as &mut dyn Read)?, Collector::new(options));
    wrappers::drop_fence(&mut text)?;
    if follows_words == Some(true) && !options.text {
        keys.kind = Kind::Letters;
    }
    let operations = script::read(&mut text, verbs, follows_words.is_some(), &mut keys)?;
    if operations.placed.is_empty() {
        keys.note(message!("the script holds no operations"));
    }
    Ok((keys.finish()?, operations))
}

/// Reads a binary file, or has `take` read the text without its wrappers.
fn read_any(
    bytes: &mut dyn Read,
    options: &Options,
    take: &mut dyn FnMut(&mut Text, Head, &mut Collector) -> Result<()>,
) -> Result<Keys> {
    ensure_unused(options, "verbs by", "these are keys, and no script")?;
    let (mut start, mut keys) = (vec![], Collector::new(options));
    bytes.take(binary::NPY_MAGIC.len() as u64).read_to_end(&mut start)?;
    let (bytes, is_npy) = (start.as_slice().chain(bytes), start == binary::NPY_MAGIC);
    if let Some(format) = options.binary.or(is_npy.then_some(Binary::Npy)) {
        let fits = format == Binary::Npy || !is_npy;
        ensure!(fits, "this is a NumPy file, which says its own type", without("input-format"));
        ensure_unused(options, "text column label", "a binary file is one list of numbers")?;
        keys.marks.known = Some(Mark::Point);
        binary::read(bytes, format, &mut keys)?;
    } else {
        let mut text = Text::open(bytes)?;
        let mut comments = text.head().lines().map(str::trim).filter(|line| is_comment(line));
        // C has no empty array, so that of `generate 0` holds a filler.
        if !comments.clone().any(|line| line == "#define HEAPWORST_LEN 0") {
            let wants_numbers = !options.text && !options.takes_words;
            let is_all_comments = wants_numbers && lines(text.head()).next().is_none();
            if is_all_comments && comments.any(|line| !line.contains("# ") && has_number(line)) {
                refuse!("each line starts as a comment does, but may hold keys", "remove each #");
            }
            let wrappers = wrappers::drop_from(&mut text, options)?;
            let (start, is_complete) = (text.head().to_owned(), text.is_complete());
            let head = Head { text: &start, is_complete, wrappers, options, as_text: options.text };
            take(&mut text, head, &mut keys)?;
        }
    }
    if keys.len() == 0 {
        keys.note(message!("the input holds no keys"));
    }
    keys.finish()
}

/// Refuses any of the options with these `names`, since they would do nothing.
fn ensure_unused(options: &Options, names: &str, cause: &str) -> Result<()> {
    let given = [
        ("column", options.column.is_some()),
        ("label", options.label.is_some()),
        ("text", options.text),
        ("list", options.list),
        ("skip", options.skip.is_some()),
        ("doubtful-rows", options.doubtful_rows.is_some()),
        ("input-format", options.binary.is_some()),
        ("verbs", options.verbs.is_some()),
        ("by", options.by.is_some()),
    ];
    let unused = given.into_iter().filter(|(name, is_given)| *is_given && is_among(name, names));
    let fix = unused.map(|(name, _)| without(name)).reduce(|all, next| all.and(next));
    fix.map_or(Ok(()), |fix| Err(Message::new(cause).or(fix).into()))
}
