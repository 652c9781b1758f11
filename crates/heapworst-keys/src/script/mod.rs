//! Scripts as people write them. A `line` is cut into statements, and each `statement` has a verb and
//! `arguments`, whose `entries` are keys with their labels. Each part is understood, or the line is refused.

mod arguments;
mod entries;
mod line;
mod statement;
mod syntax;

use heapworst::Name;
use heapworst_messages::{Result, choose, ensure, refuse};

use crate::collector::{Collector, Kind};
use crate::decode::{Text, ensure_unicode, quote};
use crate::memory::try_push;
use crate::options::{By, LIMIT};
use crate::token::{has_number, is_among, is_letter};
use arguments::Arguments;
use entries::Entry;
use statement::Statement;
pub use statement::{Takes, Verbs};

/// What a header calls the column of the verbs.
const HEADERS: &str = "op ops operation operations command commands cmd action verb type event";
/// Words that say more of a key than its name, and those that join it to another.
const QUALIFIERS: &str = "twice thrice times minus negative hundred thousand million billion";
const PROSE: &str = "from to through thru until between with at of by or into key value priority";
const A_CHANGE: &str = "write `change OLD NEW` to put one key in another's place";

/// What a script says, apart from its keys.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Operations<V> {
    /// The line of each operation, and its meaning.
    pub placed: Vec<(u64, V)>,
    /// How many keys the first operation gave as an [array](Takes::Array).
    pub first_keys: usize,
    /// The indices of the keys that have such a name, in order. Their values mean nothing.
    pub names: Vec<(usize, Name)>,
}

struct Reader<'a, 'b, V: Verbs> {
    verbs: &'a V,
    keys: &'a mut Collector<'b>,
    operations: Operations<V::Meaning>,
    follows_keys: bool,
    seen: Seen,
}

#[derive(Default)]
struct Seen {
    statements: usize,
    /// The line that says how many statements there are, and that number.
    count: Option<(u64, usize)>,
    header: Vec<String>,
    has_ended: bool,
    /// Its name, which is empty until a call gives one.
    heap: String,
    /// The first two names that calls have given before a key. They are labels, unless one is also the heap's.
    names: Vec<String>,
}

pub fn read<V: Verbs>(
    text: &mut Text,
    verbs: &V,
    follows_keys: bool,
    keys: &mut Collector,
) -> Result<Operations<V::Meaning>> {
    let operations = Operations { placed: vec![], first_keys: 0, names: vec![] };
    let mut reader = Reader { verbs, keys, operations, follows_keys, seen: Seen::default() };
    text.each_line(|number, line| {
        let before = reader.operations.placed.len();
        reader.keys.line = number;
        reader.read_line(line).map(|()| reader.operations.placed.len() > before)
    })?;
    if let Seen { count: Some((line, count)), statements, has_ended, .. } = reader.seen {
        let fits = count == statements || (has_ended && count == statements - 1);
        ensure!(fits, at line, "this counts {count} operations, but {statements} follow", "correct it");
    }
    Ok(reader.operations)
}

impl<V: Verbs> Reader<'_, '_, V> {
    fn read_line(&mut self, line: &str) -> Result<()> {
        for piece in line::split(line, self.verbs, self.keys.kind == Kind::Text) {
            let statement = Statement::parse(piece, self.verbs);
            // A code such as `3` cannot open a script by taking a key from an empty heap, so it is a count.
            let may_open = self.seen.statements == 0 && !(statement.is_some() && self.follows_keys);
            if may_open && self.takes_as_opening(piece, line) {
                return Ok(());
            }
            ensure_unicode(piece)?;
            let Some(statement) = statement else {
                let (piece, listed) = (quote(piece), format!("write {}", self.verbs.listed()));
                refuse!("{piece} is not an operation",
                    listed, choose("verbs", "WORD=VERB") => "for a word of your own");
            };
            ensure!(!self.seen.has_ended, "this comes after the script's end", "remove that end");
            self.seen.statements += 1;
            self.seen.has_ended = statement.takes == Takes::End;
            self.take(&statement)?;
        }
        Ok(())
    }

    /// Whether `line`, whose first piece is this, is a count or a header.
    fn takes_as_opening(&mut self, piece: &str, line: &str) -> bool {
        let cells = syntax::words(line).into_iter().map(|cell| cell.trim_matches(['"', ':']));
        let (cells, seen) = (Vec::from_iter(cells.map(String::from)), &mut self.seen);
        let is_alone = cells.get(1).is_none_or(|next| next.starts_with(['#', '/']));
        let what = match piece.trim_end_matches(',').parse() {
            Ok(count) if is_alone && seen.count.is_none() => {
                seen.count = Some((self.keys.line, count));
                "the number of operations"
            }
            _ if cells.first().is_some_and(|first| is_among(first, HEADERS))
                && !has_number(line) =>
            {
                seen.header = cells[1..].to_vec();
                "a header"
            }
            _ => return false,
        };
        self.keys.leave_out(self.keys.line, line, what);
        true
    }

    fn take(&mut self, statement: &Statement<V::Meaning>) -> Result<()> {
        let (&Statement { verb, takes, .. }, options) = (statement, self.keys.options);
        let arguments = Arguments::of(statement, options.by);
        self.ensure_one_heap(statement.receiver, &arguments)?;
        if self.keys.len() == 0 && !self.follows_keys && self.keys.kind == Kind::Numbers {
            let words = || arguments.text.split(|c: char| !c.is_alphanumeric());
            let are_letters = words().any(is_letter) && !words().any(has_number);
            self.keys.kind = if are_letters { Kind::Letters } else { Kind::Numbers };
        }
        let entries = arguments.entries(&self.seen.header, self.keys);
        let mut entries = entries
            .map_err(|error| if takes == Takes::Key { error.or(A_CHANGE) } else { error })?;
        self.ensure_no_prose(&entries, takes)?;
        if let (Takes::OldAndNew, [new]) = (takes, &mut entries[..])
            && !new.label.is_empty()
        {
            // In `decreaseKey(D, 2)`, the label names the old key.
            let label = std::mem::take(&mut new.label);
            entries.insert(0, Entry { label, ..Entry::default() });
        }
        let (count, placed) = (entries.len(), &mut self.operations.placed);
        let (fits, needs, other) = match takes {
            Takes::Nothing | Takes::End => {
                (count == 0, "no key", "write `remove KEY` to take out that key")
            }
            Takes::Key => (count == 1, "one key", A_CHANGE),
            Takes::Keys => (count > 0, "a key", "remove it"),
            Takes::KeysInTheHeap => (count > 0, "a key", "write pop if you mean the root"),
            Takes::OldAndNew => (count == 2, "the old key and then the new one", "remove it"),
            Takes::Array => {
                (count == 0 || placed.is_empty(), "keys only at the start", "push them")
            }
        };
        ensure!(fits, "{verb} takes {needs}", "correct it", other);
        let times = if matches!(takes, Takes::Keys | Takes::KeysInTheHeap) { count } else { 1 };
        let (most, advice) = options.limit.unwrap_or(LIMIT);
        ensure!(placed.len() / 2 < most, "the script is too long", advice);
        (0..times).try_for_each(|_| try_push(placed, (self.keys.line, statement.meaning)))?;
        self.operations.first_keys += if takes == Takes::Array { count } else { 0 };
        for (place, entry) in entries.iter().enumerate() {
            let is_sought =
                takes == Takes::KeysInTheHeap || (takes, place) == (Takes::OldAndNew, 0);
            self.push(entry, is_sought.then_some(&arguments))?;
        }
        Ok(())
    }

    /// A key that is in the heap comes with the arguments that it is `sought_by`.
    fn push(&mut self, entry: &Entry, sought_by: Option<&Arguments>) -> Result<()> {
        let by = self.keys.options.by;
        let name = match (entry.key, sought_by) {
            (None, None) => {
                self.keys.may_be_text = !entry.label.contains(syntax::OPENERS);
                return Err(self.keys.no_key(&entry.label).into());
            }
            (None, Some(_)) => Some(Name::Label),
            (Some(key), Some(arguments)) => match (arguments.by(by)?, key.parse()) {
                (By::Value, _) => None,
                (By::Position, Ok(position @ 1..)) => Some(Name::Position(position)),
                (By::Arrival, Ok(number @ 1..)) => Some(Name::Arrival(number)),
                _ => refuse!("positions and arrivals are whole numbers from 1", "correct this one"),
            },
            (Some(_), None) => None,
        };
        match name {
            Some(name) => {
                try_push(&mut self.operations.names, (self.keys.len(), name))?;
                self.keys.push_blank()?;
            }
            None => self.keys.push(entry.key.unwrap_or_default())?,
        }
        self.keys.describe(&entry.label, None)
    }

    fn ensure_one_heap(&mut self, receiver: &str, arguments: &Arguments) -> Result<()> {
        let Seen { heap: first, names, .. } = &mut self.seen;
        let own = match arguments.name {
            Some((name, true)) => name,
            Some((name, false)) if names.len() < 2 && names.iter().all(|own| own != name) => {
                names.push(name.into());
                receiver
            }
            _ => receiver,
        };
        if first.is_empty() {
            first.push_str(own);
        }
        let labels = names.iter().map(String::as_str).filter(|_| names.contains(first));
        let other = labels.chain([own]).find(|name| !name.is_empty() && name != first);
        let Some((first, second)) = other.map(|other| (quote(first), quote(other))) else {
            return Ok(());
        };
        refuse!("the calls are on two heaps, {first} and {second}", "give each a script of its own")
    }

    /// A label that only its place marks may be prose about the keys, or another operation.
    fn ensure_no_prose(&self, entries: &[Entry], takes: Takes) -> Result<()> {
        let are_several = entries.len() > 1;
        let are_uneven =
            takes != Takes::OldAndNew && entries.iter().any(|own| own.label.is_empty());
        let is_a_verb = |text: &str| {
            let is_whole = |own: &Statement<_>| own.takes == Takes::Nothing && own.rest.is_empty();
            Statement::parse(text, self.verbs).is_some_and(|own| are_several || is_whole(&own))
        };
        let is_prose = |word| is_among(word, QUALIFIERS) || (are_several && is_among(word, PROSE));
        for Entry { label, .. } in
            entries.iter().filter(|own| own.is_label_bare && own.key.is_some())
        {
            let mut starts = label.match_indices(' ').map(|(at, _)| at + 1).chain([0]);
            let has_verb = starts.any(|at| is_a_verb(&label[at..]));
            if has_verb || are_uneven || label.split([' ', '(', ')']).any(is_prose) {
                let label = quote(label);
                let fix =
                    if has_verb { "put a semicolon before an operation" } else { "list each key" };
                refuse!("{label} may be a label, or may say more", fix, "put a label in quotes");
            }
        }
        Ok(())
    }
}
