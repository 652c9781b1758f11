//! The one error type of the pictures.

use heapworst_messages::Message;

/// Why there is no picture.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The crate `heapworst` refused.
    #[error(transparent)]
    Library(#[from] heapworst::Error),
    /// There is no such picture.
    #[error("{0}")]
    Refused(Message),
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl From<Message> for Error {
    fn from(message: Message) -> Self {
        Self::Refused(message)
    }
}
