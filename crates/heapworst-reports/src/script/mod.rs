//! A script as a user gives it.

mod beside;
mod labels;
mod verbs;

use std::cmp::Ordering;
use std::io::Read;

use heapworst::{Operation, Order, Phase, Plan, Problem, ScriptRun};
use heapworst_keys::{Keys, Options, quote};
use heapworst_pictures::words::KEYS_OF_A_SCRIPT;

use crate::error::ensure;
use crate::{Error, Result};
pub(crate) use labels::Labelled;
use verbs::Language;
pub use verbs::Verb;

/// Operations on one heap. Its keys are apart from it: first any that it starts from, and then those
/// that each operation takes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Script {
    operations: Vec<Operation>,
    first_keys: usize,
    /// The keys that are only a label, in order.
    by_label: Vec<usize>,
    /// The first verb that says each order, with its line.
    orders: Vec<(Order, u64)>,
    /// The index of each change whose verb says which way it goes, with that way.
    directions: Vec<(usize, Ordering)>,
    has_pythons_verbs: bool,
    /// If it was read: the name of its file, and the line of each operation.
    place: Option<(String, Vec<u64>)>,
    /// The line that gave the first keys, if one did.
    first_line: Option<u64>,
}

impl From<Vec<Operation>> for Script {
    fn from(operations: Vec<Operation>) -> Self {
        Self { operations, ..Self::default() }
    }
}

impl Script {
    /// The script of these verbs. Any `heap` among them adds no operation.
    pub fn of_verbs(verbs: impl IntoIterator<Item = Verb>) -> Self {
        Self::of_placed(&Vec::from_iter((1..).zip(verbs)))
    }

    fn of_placed(placed: &[(u64, Verb)]) -> Self {
        let first_to_say = |order| placed.iter().find(|(_, verb)| verb.order == Some(order));
        let orders = [Order::Max, Order::Min].map(|order| Some((order, first_to_say(order)?.0)));
        let mut orders = Vec::from_iter(orders.into_iter().flatten());
        orders.sort_by_key(|&(_, line)| line);
        let verbs = placed.iter().map(|(_, verb)| verb).filter(|verb| verb.operation.is_some());
        let directed =
            verbs.clone().enumerate().filter_map(|(at, verb)| Some((at, verb.direction?)));
        Self {
            operations: verbs.clone().filter_map(|verb| verb.operation).collect(),
            orders,
            directions: directed.collect(),
            has_pythons_verbs: verbs.clone().any(|verb| verb.is_pythons),
            ..Self::default()
        }
    }

    /// Reads a script and its keys. Messages call it `name`.
    ///
    /// ```
    /// use heapworst_reports::{Choices, Host, Script, ScriptReport, Shown};
    ///
    /// let text = "insert 15 62 8; decreaseKey(62, 3); deleteMin";
    /// let (script, keys) = Script::read("the script", text.as_bytes(), &Default::default())?;
    /// let (problem, keys) = (Choices::default().problem_for(&script)?, Shown(&keys));
    /// let report = ScriptReport::new(Host::default(), problem, &script, &keys)?;
    /// assert!(report.to_string().contains("pop → 3"));
    /// # Ok::<(), heapworst_reports::Error>(())
    /// ```
    pub fn read(name: &str, bytes: impl Read, options: &Options) -> Result<(Self, Keys)> {
        Self::read_after(name, bytes, options, None)
    }

    /// [`read`](Self::read) for a script that may be about to [start with](Self::starting_with) other
    /// keys. `follows_words` then says whether those are words, and not numbers.
    pub fn read_after(
        name: &str,
        bytes: impl Read,
        options: &Options,
        follows_words: Option<bool>,
    ) -> Result<(Self, Keys)> {
        let mut options = options.clone();
        options.keeps_spellings = true;
        let (keys, read) =
            heapworst_keys::read_operations(bytes, &Language, &options, follows_words)
                .map_err(|error| Error::from(error).about(name))?;
        let lines = read.placed.iter().filter(|(_, verb)| verb.operation.is_some());
        let script = Self {
            first_keys: read.first_keys,
            place: Some((name.to_owned(), lines.map(|&(line, _)| line).collect())),
            first_line: read.placed.first().map(|&(line, _)| line).filter(|_| read.first_keys > 0),
            by_label: read.by_label,
            ..Self::of_placed(&read.placed)
        };
        Ok((script, keys))
    }

    /// The same script, with `count` keys before its own. They are the array that it starts from, which
    /// must be a heap unless the script opens with `heapify`.
    pub fn starting_with(mut self, count: usize) -> Result<Self> {
        ensure!(
            count == 0 || self.first_keys == 0,
            "the script has keys of its own to start from: drop those, or the ones beside --ops"
        );
        self.first_keys += count;
        self.by_label.iter_mut().for_each(|key| *key += count);
        Ok(self)
    }

    /// The same script, which opens with `heapify`. Under a problem that is pushed, that pushes its first keys.
    #[must_use]
    pub fn building_first(mut self) -> Self {
        if self.operations.first() != Some(&Operation::Heapify) {
            self.operations.insert(0, Operation::Heapify);
            self.place.iter_mut().for_each(|(_, lines)| lines.insert(0, 0));
            self.directions.iter_mut().for_each(|(index, _)| *index += 1);
        }
        self
    }

    /// The order that its verbs say, as `extract-min` does.
    pub fn order(&self) -> Option<Order> {
        self.orders.first().map(|&(order, _)| order)
    }

    /// Fails unless a script can run under `problem`. Running one checks this too, but a front end can
    /// ask before it reads any.
    pub fn check(problem: Problem) -> Result<()> {
        ensure!(
            problem.capacity().is_none() && problem.phase() == Phase::All,
            "a script says itself what is done: drop --merge, --top and --phase"
        );
        Ok(())
    }

    /// The same for this script, with so many keys.
    pub(crate) fn check_with(&self, problem: Problem, key_count: usize) -> Result<()> {
        Self::check(problem)?;
        ensure!(self.plan().key_count() == key_count, "{KEYS_OF_A_SCRIPT}");
        let (own, unit) = (problem.model().order(), self.unit());
        let refusal = match self.orders[..] {
            [(first, earlier), (second, line)] => self.at(
                line,
                format_args!(
                    "the verbs say both {} (here) and {} ({unit} {earlier}), but a heap has one order: change either",
                    second.name(),
                    first.name()
                ),
            ),
            [(said, line)] if said != own => self.at(
                line,
                format_args!(
                    "a verb says {said}, but this is a {}-heap: use --order {said}, or write pop",
                    own.name(),
                    said = said.name()
                ),
            ),
            _ => return Ok(()),
        };
        Err(refusal)
    }

    /// Its operations and its start, as the library takes them. That knows no labels.
    pub fn plan(&self) -> Plan<'_> {
        Plan::new(&self.operations).starting_with(self.first_keys)
    }

    pub(crate) fn labelled<'a, K: heapworst_pictures::Keys + ?Sized>(
        &'a self,
        keys: &'a K,
    ) -> Labelled<'a, K> {
        Labelled::new(keys, &self.by_label)
    }

    /// That of an operation, by its index. In a script that was not read, it is the operation's number.
    pub(crate) fn line(&self, index: usize) -> u64 {
        self.place.as_ref().map_or(index as u64 + 1, |(_, lines)| lines[index])
    }

    /// What its writer may not expect of `run`.
    pub(crate) fn doubts(
        &self,
        problem: Problem,
        run: &ScriptRun,
        keys: &impl heapworst_pictures::Keys,
    ) -> Vec<String> {
        let mut doubts = vec![];
        if problem.is_pushed() && self.operations.contains(&Operation::Heapify) {
            doubts.push("this heap is filled by pushes, so heapify pushes each key in turn".into());
        }
        if self.has_pythons_verbs && problem.model().library().is_none() {
            doubts.push(
                "the verbs choose no library: for Python's min-heap, add --model cpython".into(),
            );
        }
        let goes_the_other_way = |&&(index, said): &&(usize, Ordering)| {
            let done = run.outcomes[index];
            done.added
                .zip(done.removed())
                .is_some_and(|(new, old)| keys.compare(new, old) == said.reverse())
        };
        if let Some(&(index, _)) = self.directions.iter().find(goes_the_other_way) {
            let (unit, line) = (self.unit(), self.line(index));
            doubts.push(format!("{unit} {line}: the key goes the other way than its verb says; the two numbers are taken as the old key and the new one"));
        }
        doubts
    }

    /// The library's refusal, with its line and the user's own keys.
    pub(crate) fn explain<K: heapworst_pictures::Keys + ?Sized>(
        &self,
        error: heapworst::Error,
        keys: &Labelled<K>,
    ) -> Error {
        use heapworst::Error::{EmptyHeap, MissingKey, StartsOutOfOrder, Unsupported};
        use heapworst_pictures::Keys as _;
        match error {
            EmptyHeap { operation, number } if self.place.is_some() => self.at(
                self.line(number - 1),
                format_args!("cannot {operation}, since the heap is empty: push a key first"),
            ),
            MissingKey { operation, number, key } => self.at(
                self.line(number - 1),
                format_args!(
                    "cannot {operation} the key {}, since it is not in the heap: name one that is there at that step, by its value or its label, and not by its position{}",
                    keys.described(key),
                    if keys.label(key).is_some() { ". Any words after the verb are read as a label" } else { "" }
                ),
            ),
            StartsOutOfOrder { parent, child, order } => {
                let message = format!(
                    "the first keys are not a {}-heap, since {} at position {child} belongs above {} at {parent}: open the script with heapify, or change --order",
                    order.name(),
                    quote(&keys.spelling(child - 1)),
                    quote(&keys.spelling(parent - 1)),
                );
                self.first_line.map_or_else(|| Error::new(&message), |line| self.at(line, &message))
            }
            Unsupported { missing, .. } => {
                let is_missing = |own: &Operation| missing.starts_with(&format!("operation that {}", own.name()));
                match (self.operations.iter().position(is_missing), &self.place) {
                    (Some(index), Some((name, lines))) => {
                        Error::from(error).about(format_args!("{name}: line {}", lines[index]))
                    }
                    _ => error.into(),
                }
            }
            error => error.into(),
        }
    }

    fn unit(&self) -> &'static str {
        if self.place.is_some() { "line" } else { "operation" }
    }

    fn at(&self, line: u64, message: impl std::fmt::Display) -> Error {
        let error = Error::new(format_args!("{} {line}: {message}", self.unit()));
        self.place.iter().fold(error, |error, (name, _)| error.about(name))
    }
}
