//! The one error of the reader, the pictures and the reports.

use std::{fmt, io};

use crate::library::message_of;
use crate::{Message, Remedy, Voice};

/// A result with this crate's [`Error`].
pub type Result<T> = std::result::Result<T, Error>;

/// Why there is no answer. `Display` gives its [message](Self::message) in the voice of Rust's fields, and
/// [`say`](Self::say) in any.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    message: Box<Message>,
    underlying: Option<Box<heapworst::Error>>,
    is_lack_of_memory: bool,
}

impl Error {
    /// The error of work that more memory would have let go on.
    pub fn no_room(message: Message) -> Self {
        Self { is_lack_of_memory: true, ..message.into() }
    }

    /// The same error, with a `change` to its message.
    #[must_use]
    pub fn map(self, change: impl FnOnce(Message) -> Message) -> Self {
        Self { message: change(*self.message).into(), ..self }
    }

    /// The same error, said of `subject`, such as a file.
    #[must_use]
    pub fn about(self, subject: impl fmt::Display) -> Self {
        self.map(|message| message.about(subject))
    }

    /// The same error, said of `line` unless it has one already.
    #[must_use]
    pub fn at(self, line: u64) -> Self {
        self.map(|message| message.at(line))
    }

    /// The same error, with one more remedy.
    #[must_use]
    pub fn or(self, remedy: impl Into<Remedy>) -> Self {
        self.map(|message| message.or(remedy))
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

impl From<heapworst::Error> for Error {
    fn from(error: heapworst::Error) -> Self {
        let is_lack_of_memory = matches!(error, heapworst::Error::OutOfMemory { .. });
        let message = message_of(&error).into();
        Self { message, underlying: Some(error.into()), is_lack_of_memory }
    }
}

/// One of ours may have passed through a reader, such as the parser of CSV.
impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        let is_lack_of_memory = error.kind() == io::ErrorKind::OutOfMemory;
        let other = |own| Self { is_lack_of_memory, ..Message::new(own).into() };
        error.downcast().unwrap_or_else(other)
    }
}
