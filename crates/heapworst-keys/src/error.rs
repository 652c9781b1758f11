//! The one error that leaves this crate. Within it, errors are `anyhow`'s.

use std::io::{self, ErrorKind};

/// Why there are no keys. Its text names the line, the cause and the fix.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    message: String,
    is_lack_of_memory: bool,
}

impl Error {
    pub(crate) fn new(message: String) -> Self {
        Self { message, is_lack_of_memory: false }
    }

    /// Whether more memory would have let the reading go on.
    pub fn is_lack_of_memory(&self) -> bool {
        self.is_lack_of_memory
    }
}

pub fn out_of_memory(fix: &str) -> anyhow::Error {
    io::Error::new(ErrorKind::OutOfMemory, format!("out of memory: {fix}")).into()
}

pub fn is_out_of_memory(error: &anyhow::Error) -> bool {
    error.downcast_ref().map(io::Error::kind) == Some(ErrorKind::OutOfMemory)
}

pub fn public<T>(outcome: anyhow::Result<T>) -> Result<T, Error> {
    outcome.map_err(|error| Error {
        message: format!("{error:#}"),
        is_lack_of_memory: is_out_of_memory(&error),
    })
}
