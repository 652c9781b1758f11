//! A refusal, which each front end words for its own users.

use std::fmt;

use heapworst::{Feature, Loop, Model, Operation, Order};
use heapworst_messages::{Message, Remedy, Voice, ask, choose, message, on, set, without};

/// A result with this crate's [`Error`].
pub type Result<T> = std::result::Result<T, Error>;

/// Why there is no report. `Display` gives its [message](Self::message) in the voice of Rust's fields, and
/// [`say`](Self::say) in any.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    message: Box<Message>,
    underlying: Option<Box<heapworst::Error>>,
    is_lack_of_memory: bool,
}

impl Error {
    pub(crate) fn no_room(message: Message) -> Self {
        Self { is_lack_of_memory: true, ..message.into() }
    }

    /// The same error, with a `change` to its message.
    pub(crate) fn map(self, change: impl FnOnce(Message) -> Message) -> Self {
        Self { message: change(*self.message).into(), ..self }
    }

    /// The same error, said of `subject`, such as a file.
    #[must_use]
    pub fn about(self, subject: impl fmt::Display) -> Self {
        self.map(|message| message.about(subject))
    }

    /// Its cause, its place and its remedies.
    pub fn message(&self) -> &Message {
        &self.message
    }

    /// The message, with options named as a front end's users name them.
    pub fn say(&self, voice: Voice) -> String {
        self.message.say(voice)
    }

    /// The error of the crate `heapworst`, if that was the one to refuse.
    pub fn underlying(&self) -> Option<&heapworst::Error> {
        self.underlying.as_deref()
    }

    /// Whether more memory would have let the work go on.
    pub fn is_lack_of_memory(&self) -> bool {
        self.is_lack_of_memory
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.message.fmt(out)
    }
}

impl std::error::Error for Error {}

impl From<Message> for Error {
    fn from(message: Message) -> Self {
        Self { message: message.into(), underlying: None, is_lack_of_memory: false }
    }
}

/// Where the fix of one of `heapworst`'s errors is a method of its own, the remedy is the option that users have.
impl From<heapworst::Error> for Error {
    fn from(error: heapworst::Error) -> Self {
        use heapworst::Error as Own;
        let identify = || ask("identify").adding("to find which model a heap of your own follows");
        let message = match &error {
            Own::UnknownModel { name, nearest: "" } => {
                message!(
                    "no model or library is called {name:?}",
                    ask("models").adding("for the names"),
                    identify()
                )
            }
            Own::AmbiguousModel { name, cause, candidates, .. } if candidates.is_empty() => {
                message!("{name:?} {cause}", identify())
            }
            Own::AmbiguousModel { name, cause, candidates, options } => {
                let setting = |&(option, value): &(&'static str, &'static str)| match value {
                    "" => on(option),
                    "K" => choose(option, value),
                    _ => set(option, value),
                };
                let candidate = |(name, title): &(&str, &str)| {
                    options
                        .iter()
                        .map(setting)
                        .fold(set("model", name), Remedy::and)
                        .adding(format!("({title})"))
                };
                message!("{name:?} {cause}").or_any(candidates.iter().map(candidate))
            }
            Own::NoArity { name } => message!(
                "{name} has no default number of children",
                choose("arity", "D").adding("with yours")
            ),
            Own::Unsupported { name, missing } => {
                message!("{name} has no {missing}").or_any(instead_of(*missing, name))
            }
            Own::WrongRuns { k, runs } => {
                let all = set("merge", runs).adding("if that is all, since a blank line is no run");
                message!("the number of runs is {runs}, and not {k}")
                    .or("give each run a line, a list or a file of its own")
                    .or_any((*runs > 0).then_some(all))
            }
            Own::RunOutOfOrder { run, key, order } => {
                let (order, way) =
                    (order.name(), if *order == Order::Max { "descending" } else { "ascending" });
                message!(
                    "run {run} is out of order at its position {key}, since a {order}-heap merges {way} runs",
                    "sort each run that way"
                )
            }
            Own::NoFallback => message!(
                "the sort never fell back on a heapsort that heapworst knows",
                ask("adversary").adding("for a heavy input to any code"),
                "try a larger N"
            ),
            Own::Quadratic => message!(
                "the sort turns quadratic instead of falling back on a heapsort, since it made over 8·N·log₂N comparisons",
                ask("adversary").adding("for an input that shows it")
            ),
            Own::NoCounts => message!(
                "the queue gives no counts, so it cannot be held to a model",
                "give the comparisons after each answer",
                without("model")
            ),
            Own::NotAMerge => message!("only a merge takes runs", choose("merge", "K")),
            Own::NeedsRuns => {
                message!("a merge takes its keys in runs", "give those", without("merge"))
            }
            other => Message::new(other),
        };
        let is_lack_of_memory = matches!(error, Own::OutOfMemory { .. });
        Self { message: message.into(), underlying: Some(error.into()), is_lack_of_memory }
    }
}

/// What to do if the heap with this `name` lacks a feature.
fn instead_of(missing: Feature, name: &str) -> Vec<Remedy> {
    let (model, another): (Model, _) =
        (name.parse().unwrap_or_default(), ask("models").adding("to find a heap that has one"));
    match missing {
        Feature::Operation(Operation::Remove | Operation::Change) => {
            let bare = set("model", model.name()).and(set("order", model.order().name()));
            let has_own_arity = !model.needs_arity() && model.arity() != 2;
            let bare = if has_own_arity { bare.and(set("arity", model.arity())) } else { bare };
            let scripted = model.can_remove().then(|| "script a remove and a push".into());
            scripted.into_iter().chain([bare.adding("for a similar heap that has one")]).collect()
        }
        Feature::Operation(Operation::Replace) => vec!["script a pop and a push".into(), another],
        Feature::Operation(Operation::Heapify) => vec![without("heapify")],
        Feature::Loop(Loop::Replace) => vec![
            set("loop", "pop-push").adding("for an answer that also says what one sift would save"),
        ],
        Feature::Loop(_) | Feature::MergeByPushPop => vec![without("loop")],
        Feature::Arity => {
            vec![without("arity"), ask("models").adding("to find a heap that takes any")]
        }
        Feature::Seed => vec![without("seed")],
        _ => vec![another],
    }
}

impl From<heapworst_pictures::Error> for Error {
    fn from(error: heapworst_pictures::Error) -> Self {
        match error {
            heapworst_pictures::Error::Library(error) => error.into(),
            heapworst_pictures::Error::Refused(message) => message.into(),
            other => Message::new(other).into(),
        }
    }
}

impl From<heapworst_keys::Error> for Error {
    fn from(error: heapworst_keys::Error) -> Self {
        Self { is_lack_of_memory: error.is_lack_of_memory(), ..error.message().clone().into() }
    }
}

/// The answer, or `None` if the heap has no bound.
pub(crate) fn if_known<T>(answer: heapworst::Result<T>) -> Result<Option<T>> {
    match answer {
        Err(heapworst::Error::NoBound { .. }) => Ok(None),
        answer => Ok(Some(answer?)),
    }
}
