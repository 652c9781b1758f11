//! The one error type of the pictures.

use std::fmt::Display;

/// Why there is no picture.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The crate `heapworst` refused.
    #[error(transparent)]
    Library(#[from] heapworst::Error),
    /// There is no such picture. The text names the cause and the fix.
    #[error("{0}")]
    Refused(String),
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

pub(crate) fn require(holds: bool, otherwise: impl Display) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::Refused(otherwise.to_string())) }
}
