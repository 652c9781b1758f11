//! A script as a user gives it.

mod labels;
mod running;
mod verbs;

use std::cmp::Ordering;
use std::io::Read;

use heapworst::{Name, Operation, Order, Phase, Plan, Problem};
use heapworst_keys::{Keys, Options};
use heapworst_messages::{ensure, without};

use crate::Result;
pub(crate) use labels::Labelled;
use verbs::Language;
pub use verbs::Verb;

/// Operations on one heap. Its keys are apart from it: first any that it starts from, and then those
/// that each operation takes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Script {
    operations: Vec<Operation>,
    first_keys: usize,
    /// The keys that are only a name, in order.
    names: Vec<(usize, Name)>,
    /// The first verb that says each order, with its line.
    orders: Vec<(Order, u64)>,
    /// The index of each change whose verb says which way it goes, with that way.
    directions: Vec<(usize, Ordering)>,
    /// That of the first verb that is one of Python's functions.
    pythons_line: Option<u64>,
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
            pythons_line: placed.iter().find(|(_, verb)| verb.is_pythons).map(|&(line, _)| line),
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
        let language = Language::with(options.verbs.as_deref())?;
        let (keys, read) =
            heapworst_keys::read_operations(bytes, &language, &options, follows_words)
                .map_err(|error| error.about(name))?;
        let lines = read.placed.iter().filter(|(_, verb)| verb.operation.is_some());
        let script = Self {
            first_keys: read.first_keys,
            place: Some((name.to_owned(), lines.map(|&(line, _)| line).collect())),
            first_line: read.placed.first().map(|&(line, _)| line).filter(|_| read.first_keys > 0),
            names: read.names,
            ..Self::of_placed(&read.placed)
        };
        Ok((script, keys))
    }

    /// The same script, with `count` keys before its own. They are the array that it starts from, which
    /// must be a heap unless the script opens with `heapify`.
    pub fn starting_with(mut self, count: usize) -> Result<Self> {
        ensure!(
            count == 0 || self.first_keys == 0,
            "the script has keys of its own to start from",
            "drop those",
            "drop the ones beside it"
        );
        self.first_keys += count;
        self.names.iter_mut().for_each(|(key, _)| *key += count);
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
            "a script says itself what is done",
            without("merge").and(without("top")).and(without("phase"))
        );
        Ok(())
    }

    /// Its operations and its start, as the library takes them, without the labels.
    pub fn plan(&self) -> Plan<'_> {
        Plan::new(&self.operations).starting_with(self.first_keys).naming(&self.names)
    }

    /// That of an operation, by its index. In a script that was not read, it is the operation's number.
    #[doc(hidden)]
    pub fn line(&self, index: usize) -> u64 {
        self.place.as_ref().map_or(index as u64 + 1, |(_, lines)| lines[index])
    }
}
