//! The one error of this crate.

use heapworst_messages::{Message, message};

pub type Result<T> = std::result::Result<T, Error>;

/// Why there are no keys.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    message: Box<Message>,
    is_lack_of_memory: bool,
}

impl Error {
    /// Its cause, its line and its remedies.
    pub fn message(&self) -> &Message {
        &self.message
    }

    /// Whether more memory would have let the reading go on.
    pub fn is_lack_of_memory(&self) -> bool {
        self.is_lack_of_memory
    }

    pub(crate) fn or(mut self, edit: &str) -> Self {
        self.message.remedies.push(edit.into());
        self
    }

    pub(crate) fn at(mut self, line: u64) -> Self {
        self.message.line.get_or_insert(line);
        self
    }
}

impl From<Message> for Error {
    fn from(message: Message) -> Self {
        Self { message: message.into(), is_lack_of_memory: false }
    }
}

/// One of ours may have passed through the parser of CSV.
impl From<std::io::Error> for Error {
    fn from(error: std::io::Error) -> Self {
        let is_lack_of_memory = error.kind() == std::io::ErrorKind::OutOfMemory;
        error
            .downcast()
            .unwrap_or_else(|own| Self { is_lack_of_memory, ..Message::new(own).into() })
    }
}

impl std::fmt::Display for Error {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        self.message.fmt(out)
    }
}

impl std::error::Error for Error {}

/// `Vec::reserve`, with an error in place of an abort.
#[inline]
pub fn reserve<T>(items: &mut Vec<T>, more: usize) -> Result<()> {
    items.try_reserve(more).map_err(|_| {
        let message = message!("out of memory", "use fewer keys", "allow more memory");
        Error { is_lack_of_memory: true, ..message.into() }
    })
}

/// `Vec::push`, in the same way.
#[inline]
pub fn try_push<T>(items: &mut Vec<T>, item: T) -> Result<()> {
    reserve(items, 1).map(|()| items.push(item))
}
