//! Why the page has no answer.

use heapworst_reports::heapworst_messages::{Step, message};
use heapworst_reports::{Error, Flag, Message};
use serde_json::{Value, json};

use crate::voice::{options_in, say};

pub type Result<T> = std::result::Result<T, Refusal>;

#[derive(Debug)]
pub struct Refusal {
    message: Box<Message>,
    /// The option whose value is wrong.
    option: Option<&'static str>,
    /// Whether the command can do what the browser cannot.
    is_too_large: bool,
}

impl Refusal {
    pub fn too_large(cause: impl std::fmt::Display) -> Self {
        Self { is_too_large: true, ..Message::new(cause).into() }
    }

    /// The same refusal, said of an option's field.
    pub fn of(self, flag: &Flag) -> Self {
        let message = self.message.about(format_args!("“{}”", flag.caption)).into();
        Self { message, option: Some(flag.name), ..self }
    }

    /// The same refusal for someone who pressed a button, and so wrote no line and named a key by its value.
    pub fn of_a_button(mut self) -> Self {
        (self.message.subject, self.message.line) = (None, None);
        self.message.remedies.retain(|own| !matches!(own.steps[..], [Step::Set("by", _), ..]));
        self
    }

    pub fn json(self) -> Value {
        let message = *self.message;
        json!({
            "text": say(&message),
            "options": Vec::from_iter(options_in(&message).chain(self.option)),
            "isTooLarge": self.is_too_large,
        })
    }
}

impl From<Message> for Refusal {
    fn from(message: Message) -> Self {
        Self { message: message.into(), option: None, is_too_large: false }
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        match error.is_lack_of_memory() {
            true => Self::too_large("this needs more memory than a browser can spare"),
            false => error.message().clone().into(),
        }
    }
}

impl From<heapworst::Error> for Refusal {
    fn from(error: heapworst::Error) -> Self {
        Error::from(error).into()
    }
}

impl From<serde_json::Error> for Refusal {
    fn from(error: serde_json::Error) -> Self {
        message!("the question cannot be read ({error})", "type it again").into()
    }
}
