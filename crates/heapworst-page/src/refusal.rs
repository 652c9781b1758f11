//! Why the page has no answer.

use heapworst_reports::heapworst_messages::message;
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

    /// Its place is apart from its other words, since someone who pressed a button has seen no script.
    pub fn json(self) -> Value {
        let mut message = *self.message;
        let line = message.line.take().map(|line| format!("line {line}"));
        let place = Vec::from_iter(message.subject.take().into_iter().chain(line));
        json!({
            "text": say(&message),
            "place": place,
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
