//! A refusal or a note as data: its cause, its place and its remedies.
//!
//! A cause never spells an option or a command. Those are fields of a [`Remedy`], so each front end
//! can spell them as its users type them, and leave out what its users cannot do. An [`Error`] holds
//! such a message.
//!
//! ```
//! use heapworst_messages::{Voice, message, set};
//!
//! let refusal = message!(at 1, "this may be a count", set("skip", 1) => "if it is");
//! assert_eq!(refusal.say(Voice::Flags), "line 1: this may be a count: use --skip 1 if it is");
//! assert_eq!(refusal.say(Voice::Keywords), "line 1: this may be a count: use skip=1 if it is");
//! ```

mod error;
mod library;
mod remedy;
mod voice;

use std::fmt;

pub use error::{Error, Result};
pub use remedy::{Remedy, Step, Value, ask, choose, on, set, without};
pub use voice::Voice;

/// With more remedies than this, each gets a line of its own.
const MOST_IN_A_SENTENCE: usize = 4;

/// What is wrong or worth knowing, where, and what to do about it. `Display` gives it in the voice of
/// Rust's fields.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Message {
    /// What it is about, such as a file.
    pub subject: Option<String>,
    /// The line of that, from 1.
    pub line: Option<u64>,
    /// What is the matter.
    pub cause: String,
    /// What can be done. Any one of them is enough.
    pub remedies: Vec<Remedy>,
}

impl Message {
    /// A message with no place, and no remedy yet.
    pub fn new(cause: impl fmt::Display) -> Self {
        Self { subject: None, line: None, cause: cause.to_string(), remedies: vec![] }
    }

    /// The same message, said of `subject`.
    #[must_use]
    pub fn about(self, subject: impl fmt::Display) -> Self {
        Self { subject: Some(subject.to_string()), ..self }
    }

    /// The same message, said of `line` unless it has one already.
    #[must_use]
    pub fn at(self, line: u64) -> Self {
        Self { line: self.line.or(Some(line)), ..self }
    }

    /// The same message, with one more remedy.
    #[must_use]
    pub fn or(self, remedy: impl Into<Remedy>) -> Self {
        self.or_any([remedy.into()])
    }

    /// The same message, with each of these remedies too.
    #[must_use]
    pub fn or_any(mut self, remedies: impl IntoIterator<Item = Remedy>) -> Self {
        self.remedies.extend(remedies);
        self
    }

    /// The whole message, with its options and commands spelt in `voice`.
    pub fn say(&self, voice: Voice) -> String {
        self.say_by(&|step| Some(voice.spell(step)))
    }

    /// The same for a front end with a voice of its own. `spell` gives a step's verb and its other words.
    /// A remedy is left out if it has a step that cannot be spelt.
    pub fn say_by(&self, spell: &dyn Fn(&Step) -> Option<(&'static str, String)>) -> String {
        let subject = self.subject.iter().map(|subject| format!("{subject}: "));
        let line = self.line.iter().map(|line| format!("line {line}: "));
        let mut said = String::from_iter(subject.chain(line)) + &self.cause;
        let remedies = Vec::from_iter(self.remedies.iter().filter_map(|own| own.say_by(spell)));
        let mut last_verb = "";
        for (index, (verb, words)) in remedies.iter().enumerate() {
            let is_listed = remedies.len() > MOST_IN_A_SENTENCE;
            said += match index {
                0 if is_listed => ". Do one of these:\n  ",
                _ if is_listed => "\n  ",
                0 => ": ",
                _ if index + 1 < remedies.len() => ", ",
                _ => ", or ",
            };
            if !verb.is_empty() && (is_listed || *verb != last_verb) {
                said += &format!("{verb} ");
            }
            said += words;
            last_verb = verb;
        }
        said
    }
}

impl fmt::Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.say(Voice::Fields))
    }
}

/// Up to 40 characters of a user's text, in double quotes, for a cause.
pub fn quote(text: &str) -> String {
    let start = String::from_iter(text.chars().take(40));
    format!("\"{start}{}\"", if start.len() < text.len() { "…" } else { "" })
}

/// A number with commas between its thousands.
pub fn grouped(number: impl Into<u128>) -> String {
    let digits = number.into().to_string();
    Vec::from_iter(digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy)).join(",")
}

/// A [`Message`] from its cause, which is a format string, and then its remedies. `at LINE,` may come first, and
/// `=> WORDS` may [follow](Remedy::adding) a remedy.
#[macro_export]
macro_rules! message {
    (at $line:expr, $($message:tt)+) => {
        $crate::message!($($message)+).at($line)
    };
    ($cause:literal $(, $remedy:expr $(=> $purpose:expr)?)* $(,)?) => {
        $crate::Message::new(format_args!($cause))$(.or($remedy$(.adding($purpose))?))*
    };
}

/// Returns a [`message!`] as the error, unless the condition holds.
#[macro_export]
macro_rules! ensure {
    ($holds:expr, $($message:tt)+) => {
        let holds: bool = $holds;
        if !holds {
            return Err($crate::message!($($message)+).into());
        }
    };
}

/// Returns a [`message!`] as the error.
#[macro_export]
macro_rules! refuse {
    ($($message:tt)+) => {
        return Err($crate::message!($($message)+).into())
    };
}
