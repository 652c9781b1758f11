//! What a user can do about a message.

use std::fmt::Display;

/// One way to mend a request: some steps that are all needed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Remedy {
    /// What to do.
    pub steps: Vec<Step>,
    /// Words that follow the steps, such as "if it is a count". They may be empty.
    pub purpose: String,
}

/// One thing to do. An option is known by its flag's name, without the dashes before it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    /// Something that takes no option, such as "save it as UTF-8".
    Edit(String),
    /// Give this option.
    Set(&'static str, Value),
    /// Leave this option out.
    Drop(&'static str),
    /// Use this command.
    Ask(&'static str),
}

/// What an option is set to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    /// It takes no value.
    On,
    /// Just this.
    Is(String),
    /// The user must choose it. This stands for it, as K does in `--top K`.
    Open(&'static str),
}

impl Remedy {
    /// The steps of both.
    #[must_use]
    pub fn and(mut self, other: impl Into<Self>) -> Self {
        self.steps.extend(other.into().steps);
        self
    }

    /// The same steps, followed by these words.
    #[must_use]
    pub fn adding(self, purpose: impl Display) -> Self {
        Self { purpose: purpose.to_string(), ..self }
    }

    /// The first step's verb, and all the rest.
    pub(crate) fn say_by(
        &self,
        spell: &dyn Fn(&Step) -> Option<(&'static str, String)>,
    ) -> Option<(&'static str, String)> {
        let (first_verb, mut said) = spell(self.steps.first()?)?;
        let mut last_verb = first_verb;
        for step in &self.steps[1..] {
            let (verb, words) = spell(step)?;
            // Flags stand side by side, so that they can be copied.
            said += &match verb {
                _ if verb == last_verb && verb == "use" && words.starts_with("--") => " ".into(),
                _ if verb == last_verb || verb.is_empty() => " and ".into(),
                _ => format!(" and {verb} "),
            };
            said += &words;
            last_verb = verb;
        }
        if !self.purpose.is_empty() {
            said += &format!(" {}", self.purpose);
        }
        Some((first_verb, said))
    }
}

impl From<Step> for Remedy {
    fn from(step: Step) -> Self {
        Self { steps: vec![step], purpose: String::new() }
    }
}

impl From<String> for Remedy {
    fn from(edit: String) -> Self {
        Step::Edit(edit).into()
    }
}

impl From<&str> for Remedy {
    fn from(edit: &str) -> Self {
        edit.to_owned().into()
    }
}

/// Give an option that takes no value.
pub fn on(option: &'static str) -> Remedy {
    Step::Set(option, Value::On).into()
}

/// Give an option this value.
pub fn set(option: &'static str, value: impl Display) -> Remedy {
    Step::Set(option, Value::Is(value.to_string())).into()
}

/// Give an option a value of your choice, which is shown as `placeholder`.
pub fn choose(option: &'static str, placeholder: &'static str) -> Remedy {
    Step::Set(option, Value::Open(placeholder)).into()
}

/// Leave an option out.
pub fn without(option: &'static str) -> Remedy {
    Step::Drop(option).into()
}

/// Use another command.
pub fn ask(command: &'static str) -> Remedy {
    Step::Ask(command).into()
}
