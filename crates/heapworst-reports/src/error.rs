//! A refusal, which each front end words for its own users.

use std::fmt;

use crate::Voice;

/// A result with this crate's [`Error`].
pub type Result<T> = std::result::Result<T, Error>;

/// Why there is no report. Its message names the cause and the fix. `Display` gives that in the
/// voice of Rust's fields, and [`say`](Self::say) in any.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    /// What the message is about, such as a file. That is the user's text, and is never reworded.
    subject: Option<String>,
    message: String,
    cause: Cause,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Cause {
    Underlying(Box<heapworst::Error>),
    NoRoom,
    Request,
}

impl Error {
    /// A bad request. `message` spells each option as its flag.
    pub(crate) fn new(message: impl fmt::Display) -> Self {
        Self { subject: None, message: message.to_string(), cause: Cause::Request }
    }

    pub(crate) fn no_room(message: String) -> Self {
        Self { cause: Cause::NoRoom, ..Self::new(message) }
    }

    /// The same error, said of `subject`.
    pub(crate) fn about(self, subject: impl fmt::Display) -> Self {
        Self { subject: Some(subject.to_string()), ..self }
    }

    /// The same error, with one more `fix`.
    pub(crate) fn or(self, fix: impl fmt::Display) -> Self {
        Self { message: format!("{}, or {fix}", self.message), ..self }
    }

    /// The message, with options named as a front end's users name them.
    pub fn say(&self, voice: Voice) -> String {
        let message = voice.say(&self.message);
        match &self.subject {
            Some(subject) => format!("{subject}: {message}"),
            None => message,
        }
    }

    /// The error of the crate `heapworst`, if that was the one to refuse.
    pub fn underlying(&self) -> Option<&heapworst::Error> {
        if let Cause::Underlying(error) = &self.cause { Some(error) } else { None }
    }

    /// Whether more memory would have let the work go on.
    pub fn is_lack_of_memory(&self) -> bool {
        self.cause == Cause::NoRoom
            || matches!(self.underlying(), Some(heapworst::Error::OutOfMemory { .. }))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.say(Voice::Fields))
    }
}

impl std::error::Error for Error {}

/// The fixes in `heapworst`'s errors name its own methods. Those are replaced here by the options that users have.
impl From<heapworst::Error> for Error {
    fn from(error: heapworst::Error) -> Self {
        let message = match &error {
            heapworst::Error::UnknownModel { name, nearest: "" } => format!(
                "no model or library is called {name:?}: `heapworst models` lists the names, and `identify` finds which model a heap follows"
            ),
            heapworst::Error::AmbiguousModel { name, cause, candidates, flags } => {
                format!("{name:?} {cause}{}", what_to_type(candidates, flags))
            }
            heapworst::Error::NoArity { name } => {
                format!("{name} has no default number of children: give yours, as in --arity 4")
            }
            heapworst::Error::Unsupported {
                name,
                missing: missing @ ("operation that removes a key" | "operation that changes a key"),
                ..
            } => {
                format!("{name} has no {missing} in heapworst: {}", offer_a_bare_model(name))
            }
            heapworst::Error::Unsupported { name, missing, fix } => {
                format!("{name} has no {missing}: {}", fix_by_options(missing).unwrap_or(fix))
            }
            heapworst::Error::WrongRuns { k, runs } => format!(
                "the number of runs is {runs}, which does not fit --merge {k}: give each a line, a list or a file of its own. No run may be empty, so a blank line is none"
            ),
            heapworst::Error::NotAMerge => "only a merge takes runs: add --merge K".to_owned(),
            heapworst::Error::NeedsRuns => {
                "a merge takes its keys in runs: give those, or drop --merge".to_owned()
            }
            other => other.to_string(),
        };
        Self { cause: Cause::Underlying(error.into()), ..Self::new(message) }
    }
}

/// A line for each library that an unclear name may mean.
fn what_to_type(candidates: &[(&str, &str)], flags: &str) -> String {
    let line = |(name, title): &(&str, &str)| {
        format!("\n  {} ({title})", format!("--model {name} {flags}").trim_end())
    };
    let lines = String::from_iter(candidates.iter().map(line));
    match candidates.len() {
        0 => ": `identify` finds which model a heap of your own follows".to_owned(),
        1 => format!(". If you mean this one, say so:{lines}"),
        _ => format!(". Say which you mean:{lines}"),
    }
}

/// The fix for a library that cannot remove a key, or cannot change one.
fn offer_a_bare_model(library: &str) -> String {
    let model: heapworst::Model = library.parse().unwrap_or_default();
    let arity = match model.arity() {
        _ if model.needs_arity() => ", with the same --arity".to_owned(),
        2 => String::new(),
        arity => format!(" --arity {arity}"),
    };
    let instead = if model.can_remove() { "script a remove and a push, or " } else { "" };
    let (name, order) = (model.name(), model.order().name());
    format!("{instead}use the bare model, which has one: --model {name} --order {order}{arity}")
}

fn fix_by_options(missing: &str) -> Option<&'static str> {
    Some(match missing {
        "push" | "top-k" | "merge" => "choose a heap that has one in `heapworst models`",
        "operation that replaces the root" => {
            "choose a heap that has one in `heapworst models`, or script a pop and a push"
        }
        "loop that replaces the root" => {
            "use --loop pop-push, whose answer also says what one sift would save"
        }
        "such loop" => "drop --loop, or choose a heap that has it in `heapworst models`",
        "such number of children" => {
            "drop --arity, or use the model classic, bottom-up, bottom-up-extract or insertion-build"
        }
        "seeded input for this problem" => {
            "drop --seed. Only the classic sort's comparisons have one, with two children, distinct keys, no pushes, no merge and no loop but replace"
        }
        _ => return None,
    })
}

impl From<heapworst_pictures::Error> for Error {
    fn from(error: heapworst_pictures::Error) -> Self {
        match error {
            heapworst_pictures::Error::Library(error) => error.into(),
            other => Self::new(other),
        }
    }
}

impl From<heapworst_keys::Error> for Error {
    fn from(error: heapworst_keys::Error) -> Self {
        if error.is_lack_of_memory() { Self::no_room(error.to_string()) } else { Self::new(error) }
    }
}

/// Returns an [`Error::new`] with the formatted message, unless the condition holds.
macro_rules! ensure {
    ($holds:expr, $($message:tt)+) => {
        let holds: bool = $holds;
        if !holds {
            return Err($crate::Error::new(format_args!($($message)+)));
        }
    };
}
pub(crate) use ensure;

/// The answer, or `None` if the heap has no bound.
pub(crate) fn if_known<T>(answer: heapworst::Result<T>) -> Result<Option<T>> {
    match answer {
        Err(heapworst::Error::NoBound { .. }) => Ok(None),
        answer => Ok(Some(answer?)),
    }
}
