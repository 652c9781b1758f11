//! The verbs of a script: the names that libraries and textbooks give them, and a user's own.

use std::cmp::Ordering;
use std::collections::HashMap;
use std::str::FromStr;
use std::sync::LazyLock;

use heapworst::{Operation, Order};
use heapworst_keys::{Takes, Verbs};
use heapworst_messages::{ensure, message, quote, refuse};

use crate::{Error, Result};

const LISTED: &str = "heap, heapify, push, pop, peek, replace, remove or change";

/// The other names of the main verbs, as a user would give them.
const SYNONYMS: &str = "build=heapify,make=heapify,insert=push,add=push,offer=push,enqueue=push,emplace=push,\
    poll=pop,dequeue=pop,extract=pop,top=peek,front=peek,delete=remove,del=remove,erase=remove,update=change,\
    empty=size,isempty=size,len=size,length=size";

/// A word that starts an operation. It parses from any of its names, in any letter case.
///
/// ```
/// use heapworst_reports::heapworst::{Operation, Order};
///
/// let verb: heapworst_reports::Verb = "deleteMin".parse()?;
/// assert_eq!((verb.operation, verb.order), (Some(Operation::Pop), Some(Order::Min)));
/// # Ok::<(), heapworst_reports::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verb {
    /// `None` for `size` and `end`, which do nothing, and for `heap`, which only gives the array to start from.
    pub operation: Option<Operation>,
    /// The order that its name says.
    pub order: Option<Order>,
    /// What follows it.
    pub takes: Takes,
    /// How a change's new key compares with the old one, if its name says that.
    pub(super) direction: Option<Ordering>,
    /// Whether it is one of the functions of Python's `heapq`.
    pub(super) is_pythons: bool,
}

impl FromStr for Verb {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        BUILT_IN.verb(name)
    }
}

/// Each verb, by its name in lower case and without hyphens, underscores or spaces.
#[derive(Clone)]
pub struct Language(HashMap<String, Verb>);

static BUILT_IN: LazyLock<Language> = LazyLock::new(|| {
    let verb = |operation, takes| Verb {
        operation,
        takes,
        order: None,
        direction: None,
        is_pythons: false,
    };
    let change = verb(Some(Operation::Change), Takes::OldAndNew);
    let main = [
        ("heap", verb(None, Takes::Array)),
        ("heapify", verb(Some(Operation::Heapify), Takes::Array)),
        ("push", verb(Some(Operation::Push), Takes::Keys)),
        ("pop", verb(Some(Operation::Pop), Takes::Nothing)),
        ("peek", verb(Some(Operation::Peek), Takes::Nothing)),
        ("replace", verb(Some(Operation::Replace), Takes::Key)),
        ("remove", verb(Some(Operation::Remove), Takes::KeysInTheHeap)),
        ("change", change),
        ("decrease", Verb { direction: Some(Ordering::Less), ..change }),
        ("increase", Verb { direction: Some(Ordering::Greater), ..change }),
        ("size", verb(None, Takes::Nothing)),
        ("end", verb(None, Takes::End)),
    ];
    let main = Language(main.into_iter().map(|(name, verb)| (name.to_owned(), verb)).collect());
    main.and(SYNONYMS).expect("each synonym names a main verb")
});

/// A code such as `-` or `1` keeps its marks.
fn normal(name: &str) -> String {
    let is_a_word = name.starts_with(char::is_alphabetic) && name.ends_with(char::is_alphabetic);
    name.chars()
        .filter(|c| !(is_a_word && "-_ ".contains(*c)))
        .flat_map(char::to_lowercase)
        .collect()
}

impl Language {
    /// The built-in verbs, and any of the user's own.
    pub fn with(own: Option<&str>) -> Result<Self> {
        BUILT_IN.and(own.unwrap_or_default())
    }

    /// The same, with the names that `pairs` gives, as in `1=push,2=pop`. They take the place of any others.
    fn and(&self, pairs: &str) -> Result<Self> {
        let mut own = HashMap::new();
        for pair in pairs.split(',').map(str::trim).filter(|pair| !pair.is_empty()) {
            let shown = quote(pair);
            let Some((name, verb)) =
                pair.rsplit_once('=').filter(|(name, _)| !name.trim().is_empty())
            else {
                refuse!(
                    "{shown} does not define a verb",
                    "write your word, = and the operation, as in 1=push"
                );
            };
            let verb = self.verb(verb.trim())?;
            let is_new =
                own.insert(normal(name.trim()), verb).is_none_or(|earlier| earlier == verb);
            ensure!(
                is_new,
                "{shown} gives a word a second meaning, since letter case does not count",
                "keep one"
            );
        }
        Ok(Self(self.0.clone().into_iter().chain(own).collect()))
    }

    fn verb(&self, name: &str) -> Result<Verb> {
        let shown = quote(name);
        Ok(self
            .named(&normal(name))
            .ok_or_else(|| message!("{shown} is not an operation", format!("write {LISTED}")))?)
    }

    /// A longer name is a verb with "heap", an order or "key" around it, as in `max-heap-insert`.
    fn named(&self, name: &str) -> Option<Verb> {
        if let Some(&verb) = self.0.get(name) {
            return Some(verb);
        }
        if !name.chars().all(char::is_alphabetic) {
            return None;
        }
        let orders = [
            ("minimum", Order::Min),
            ("maximum", Order::Max),
            ("min", Order::Min),
            ("max", Order::Max),
        ];
        let said =
            orders.into_iter().find_map(|(word, order)| Some((name.split_once(word)?, order)));
        let ((before, after), order) =
            said.map_or(((name, ""), None), |(parts, order)| (parts, Some(order)));
        let rest = [before, after].concat();
        let plain =
            rest.trim_start_matches("heap").trim_end_matches("heap").trim_end_matches("key");
        // In `deleteMin` the order names the root, but in `max-heap-delete` it is the heap's.
        let is_of_the_root = order.is_some() && !after.starts_with("heap");
        let verb = match plain {
            "" | "get" | "find" if is_of_the_root => BUILT_IN.0["peek"],
            "" if rest == "heap" => BUILT_IN.0["heap"],
            // A textbook's MAX-HEAPIFY is one sift, and no build.
            "ify" if !before.is_empty() => BUILT_IN.0["heapify"],
            _ if plain.chars().count() < 3 => return None,
            _ => *self.0.get(plain)?,
        };
        let is_a_pop = is_of_the_root && verb.operation == Some(Operation::Remove);
        let is_pythons = ["heappush", "heappop", "heapreplace"].contains(&name);
        Some(Verb { order, is_pythons, ..if is_a_pop { BUILT_IN.0["pop"] } else { verb } })
    }
}

impl Verbs for Language {
    type Meaning = Verb;

    fn find(&self, name: &str) -> Option<(Verb, Takes)> {
        self.named(&normal(name)).map(|verb| (verb, verb.takes))
    }

    fn listed(&self) -> String {
        LISTED.to_owned()
    }
}
