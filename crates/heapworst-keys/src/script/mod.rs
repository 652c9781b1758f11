//! Scripts as people write them. A `line` is cut into statements, and each `statement` has a verb and
//! `arguments`, whose `entries` are keys with their labels. Each part is understood, or the line is refused.

mod arguments;
mod entries;
mod line;
mod statement;
mod syntax;
mod verbs;

use heapworst_messages::{choose, ensure, message, refuse};

use crate::collector::{Collector, Kind};
use crate::decode::{Text, ensure_unicode, quote};
use crate::error::{Result, try_push};
use crate::options::By;
use crate::token::{has_number, is_among, is_letter};
use arguments::Arguments;
use entries::Entry;
use statement::Statement;
pub use verbs::{Takes, Verbs};

/// What a header calls the column of the verbs.
const HEADERS: &str =
    "op ops operation operations command commands cmd action verb type event query";
/// Words that say more of a key than its name, and those that join it to another.
const REPEATS: &str = "twice thrice times";
const PROSE: &str =
    "from to through thru until between with at of by or for into key value priority";

/// What names a key in the heap, in the place of its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Name {
    /// Its label alone.
    Label,
    /// Its place in the array, from 1.
    Position(usize),
    /// Its place among the keys that entered, from 1.
    Arrival(usize),
}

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
    statements: usize,
    /// The line that says how many statements there are, and that number.
    count: Option<(u64, usize)>,
    header: Option<Vec<String>>,
    has_ended: bool,
    heap: Option<String>,
    /// Two of the names that calls have given before a key. They are labels, unless one is also the heap's.
    leading_names: Vec<String>,
}

pub fn read<V: Verbs>(
    text: &mut Text,
    verbs: &V,
    follows_words: Option<bool>,
    keys: &mut Collector,
) -> Result<Operations<V::Meaning>> {
    if follows_words == Some(true) && keys.kind == Kind::Numbers {
        keys.kind = Kind::Letters;
    }
    let mut reader = Reader {
        verbs,
        keys,
        operations: Operations { placed: vec![], first_keys: 0, names: vec![] },
        follows_keys: follows_words.is_some(),
        statements: 0,
        count: None,
        header: None,
        has_ended: false,
        heap: None,
        leading_names: vec![],
    };
    text.each_line(|number, line| {
        let before = reader.operations.placed.len();
        reader.read_line(number, line).map(|()| reader.operations.placed.len() > before)
    })?;
    let found = reader.statements;
    match reader.count {
        Some((line, count)) if count != found && count != found - usize::from(reader.has_ended) => {
            Err(message!(
                "this counts {count} operations, but {found} follow",
                "correct it",
                "remove it"
            )
            .at(line)
            .into())
        }
        _ => Ok(reader.operations),
    }
}

impl<V: Verbs> Reader<'_, '_, V> {
    fn read_line(&mut self, number: u64, line: &str) -> Result<()> {
        self.keys.line = number;
        let pieces = line::split(line, self.verbs, self.keys.kind == Kind::Text);
        if self.statements == 0 && self.opens_the_script(number, &pieces) {
            return Ok(());
        }
        for piece in pieces {
            ensure_unicode(piece)?;
            let Some(statement) = Statement::parse(piece, self.verbs) else {
                let (piece, listed) = (quote(piece), format!("write {}", self.verbs.listed()));
                refuse!(
                    "{piece} is not an operation",
                    listed,
                    choose("verbs", "WORD=VERB").adding("for a word of your own")
                );
            };
            ensure!(!self.has_ended, "this comes after the script's end", "remove that end");
            (self.statements, self.has_ended) =
                (self.statements + 1, statement.takes == Takes::End);
            self.take(number, &statement)?;
        }
        Ok(())
    }

    /// Takes a count or a header. A code that needs no key cannot open a script, since its heap is still empty.
    fn opens_the_script(&mut self, number: u64, pieces: &[&str]) -> bool {
        let has_verb = pieces.iter().any(|piece| Statement::parse(piece, self.verbs).is_some());
        let line = pieces.join(";");
        let cells = Vec::from_iter(
            syntax::words(&line).into_iter().map(|cell| cell.trim_matches(['"', ':'])),
        );
        match (&cells[..], line.trim_end_matches(',').parse()) {
            (_, Ok(count)) if self.count.is_none() && !(has_verb && self.follows_keys) => {
                self.keys.leave_out(number, &line, "the number of operations");
                self.count = Some((number, count));
            }
            ([first, names @ ..], _)
                if self.header.is_none()
                    && is_among(first, HEADERS)
                    && !has_number(&line)
                    && Statement::parse(first, self.verbs).is_none() =>
            {
                self.keys.leave_out(number, &line, "a header");
                self.header = Some(names.iter().map(|&name| name.into()).collect());
            }
            _ => return false,
        }
        true
    }

    fn take(&mut self, line: u64, statement: &Statement<V::Meaning>) -> Result<()> {
        let (&Statement { verb, takes, .. }, options) = (statement, self.keys.options);
        let arguments = Arguments::of(statement, options.by);
        self.ensure_one_heap(statement.receiver, &arguments)?;
        if matches!(takes, Takes::Nothing | Takes::End) && !arguments.text.is_empty() {
            let given = quote(arguments.text);
            refuse!(
                "{verb} takes no key, but has {given}",
                "write `remove KEY` to take out that key",
                "leave the verb alone if it is about the root"
            );
        }
        let is_first =
            self.keys.len() == 0 && !self.follows_keys && self.keys.kind == Kind::Numbers;
        if is_first
            && !has_number(&arguments.text.replace(':', " "))
            && arguments.text.split(|c: char| !c.is_alphanumeric()).any(is_letter)
        {
            self.keys.kind = Kind::Letters;
        }
        let numbering = arguments.numbering()?;
        let (ordinals, arguments) =
            if numbering.is_some() { arguments.split_ordinals()? } else { (vec![], arguments) };
        let mut entries =
            arguments.entries(self.header.as_deref().unwrap_or_default(), self.keys)?;
        self.ensure_no_prose(&entries, takes)?;
        if let (Takes::OldAndNew, [new @ Entry { key: Some(_), .. }], []) =
            (takes, &mut entries[..], &ordinals[..])
        {
            // In `decreaseKey(D, 2)`, the label names the old key.
            let label = std::mem::take(&mut new.label);
            entries.splice(..0, (!label.is_empty()).then(|| Entry { label, ..Entry::default() }));
        }
        let count = ordinals.len() + entries.len();
        match (takes, count) {
            (Takes::OldAndNew, ..=1 | 3..) => {
                refuse!("{verb} needs the old key and then the new one", "write both after it")
            }
            (Takes::Key | Takes::Keys | Takes::KeysInTheHeap, 0) => {
                refuse!("{verb} needs a key", "write one after it")
            }
            (Takes::Key, 2..) => refuse!(
                "{verb} takes one key",
                "write `change OLD NEW` to put a key in another's place"
            ),
            (Takes::Array, 1..) => {
                let is_first = self.operations.placed.is_empty();
                ensure!(
                    is_first,
                    "{verb} gives the keys that a script starts from",
                    "put it first",
                    "push them"
                );
                self.operations.first_keys = count;
            }
            _ => {}
        }
        let (most, advice) = options.limit;
        ensure!(self.operations.placed.len() / 2 < most, "the script is too long", advice);
        let times = if matches!(takes, Takes::Keys | Takes::KeysInTheHeap) { count } else { 1 };
        (0..times)
            .try_for_each(|_| try_push(&mut self.operations.placed, (line, statement.meaning)))?;
        let name = if numbering == Some(By::Position) { Name::Position } else { Name::Arrival };
        ordinals.iter().try_for_each(|&ordinal| self.push_name(name(ordinal)))?;
        for (entry, place) in entries.iter().zip(ordinals.len()..) {
            let is_sought =
                takes == Takes::KeysInTheHeap || (takes == Takes::OldAndNew && place == 0);
            match entry.key {
                Some(key) => self.keys.push(key)?,
                None if is_sought && (count == 1 || takes == Takes::OldAndNew) => {
                    self.push_name(Name::Label)?
                }
                None => return Err(self.keys.no_key(&entry.label).into()),
            }
            self.keys.describe(&entry.label, None)?;
        }
        Ok(())
    }

    fn push_name(&mut self, name: Name) -> Result<()> {
        try_push(&mut self.operations.names, (self.keys.len(), name))?;
        self.keys.push_blank()
    }

    fn ensure_one_heap(&mut self, receiver: &str, arguments: &Arguments) -> Result<()> {
        if let Some(name) = arguments.leading_name.filter(|&name| {
            self.leading_names.len() < 2 && self.leading_names.iter().all(|own| own != name)
        }) {
            self.leading_names.push(name.into());
        }
        let own = arguments.heap.or((!receiver.is_empty()).then_some(receiver));
        let first = match own {
            Some(own) => self.heap.get_or_insert_with(|| own.into()),
            None if let Some(first) = &self.heap => first,
            None => return Ok(()),
        };
        let leading = self
            .leading_names
            .iter()
            .map(String::as_str)
            .filter(|_| self.leading_names.contains(first));
        let Some(second) = own.into_iter().chain(leading).find(|name| name != first) else {
            return Ok(());
        };
        let (first, second) = (quote(first), quote(second));
        refuse!("the calls are on two heaps, {first} and {second}", "give each a script of its own")
    }

    /// A label that only its place marks may be prose about the keys, or another operation.
    fn ensure_no_prose(&self, entries: &[Entry], takes: Takes) -> Result<()> {
        let are_several = entries.iter().filter(|entry| entry.key.is_some()).count() > 1;
        let are_uneven =
            takes != Takes::OldAndNew && entries.iter().any(|entry| entry.label.is_empty());
        for Entry { label, key, .. } in entries.iter().filter(|entry| entry.is_label_bare) {
            let starts = label.match_indices(' ').map(|(at, _)| at + 1).chain([0]);
            let mut verbs = starts
                .filter_map(|at| Statement::parse(&label[at..], self.verbs))
                .filter(|_| key.is_some());
            let has_verb = verbs.any(|own| {
                are_several
                    || (own.takes == Takes::Nothing
                        && own.rest.is_empty()
                        && takes != Takes::OldAndNew)
            });
            let is_prose = |word| is_among(word, REPEATS) || (are_several && is_among(word, PROSE));
            if has_verb || are_uneven || label.split(' ').any(is_prose) {
                let label = quote(label);
                let prose = if has_verb {
                    "put a semicolon before an operation"
                } else {
                    "write out each key, and nothing else"
                };
                refuse!(
                    "{label} may be a label, or may say more than that",
                    prose,
                    "put a label in quotes"
                );
            }
        }
        Ok(())
    }
}
