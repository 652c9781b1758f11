//! Why the page has no answer.

use heapworst_reports::{Error, Voice};

pub type Result<T> = std::result::Result<T, Refusal>;

#[derive(Debug)]
pub struct Refusal {
    pub message: String,
    /// Whether the command can do what the browser cannot.
    pub is_too_large: bool,
}

impl Refusal {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), is_too_large: false }
    }

    pub fn too_large(message: impl Into<String>) -> Self {
        Self { message: message.into(), is_too_large: true }
    }

    /// The same refusal, said of `subject`.
    pub fn about(self, subject: &str) -> Self {
        Self { message: format!("{subject}: {}", self.message), ..self }
    }
}

/// The page labels each option with its flag, so messages name those.
impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        match error.is_lack_of_memory() {
            true => Self::too_large("this needs more memory than a browser can spare"),
            false => Self::new(error.say(Voice::Flags)),
        }
    }
}

impl From<heapworst::Error> for Refusal {
    fn from(error: heapworst::Error) -> Self {
        Error::from(error).into()
    }
}

impl From<heapworst_keys::Error> for Refusal {
    fn from(error: heapworst_keys::Error) -> Self {
        Error::from(error).into()
    }
}

impl From<serde_json::Error> for Refusal {
    fn from(error: serde_json::Error) -> Self {
        Self::new(format!("the question cannot be read ({error}): type it again"))
    }
}
