//! How each front end spells an option or a command.

use crate::{Step, Value};

/// How a front end's users name an option.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Voice {
    /// As on the command line: `--tie-rule left`, `--top K`.
    Flags,
    /// As in Python: `tie_rule='left'`, `top=K`.
    Keywords,
    /// As the fields of Rust's types: `tie_rule` as left, `top` as K.
    Fields,
}

impl Voice {
    /// The verb of `step`, and its other words.
    pub(crate) fn spell(self, step: &Step) -> (&'static str, String) {
        match (step, self) {
            (Step::Edit(words), _) => ("", words.clone()),
            (Step::Set(option, value), _) => ("use", self.name(option) + &self.value(value)),
            (Step::Drop(option), _) => ("drop", self.name(option)),
            (Step::Ask(command), Self::Flags) => ("use", format!("`heapworst {command}`")),
            (Step::Ask(command), Self::Keywords) => ("use", format!("`heapworst.{command}()`")),
            (Step::Ask(command), Self::Fields) => ("use", format!("`{command}`")),
        }
    }

    fn name(self, option: &str) -> String {
        match self {
            Self::Flags => format!("--{option}"),
            Self::Keywords => format!("{}=", option.replace('-', "_")),
            Self::Fields => format!("`{}`", option.replace('-', "_")),
        }
    }

    fn value(self, value: &Value) -> String {
        let text = match value {
            Value::On if self == Self::Keywords => "True",
            Value::On => return String::new(),
            Value::Open(placeholder) => placeholder,
            Value::Is(text) => text,
        };
        let is_plain = |c: char| c.is_alphanumeric() || "-+_.,=".contains(c);
        match (self, value) {
            (Self::Flags, Value::Is(_)) if !text.chars().all(is_plain) => {
                format!(" '{}'", text.replace('\'', r"'\''"))
            }
            (Self::Flags, _) => format!(" {text}"),
            (Self::Keywords, Value::Is(_)) if text.parse::<u64>().is_err() => {
                format!("'{}'", text.escape_debug())
            }
            (Self::Keywords, _) => text.to_owned(),
            (Self::Fields, _) => format!(" as {text}"),
        }
    }
}

#[test]
fn each_voice_spells_the_options_and_leaves_the_cause_alone() {
    use crate::{ask, choose, message, on, set, without};
    let refusal = message!(
        "no \" --top 3\"",
        choose("top", "K").and(on("ties")),
        set("column", "it's mine").adding("for those"),
        without("tie-rule"),
        ask("models")
    );
    for (voice, remedies) in [
        (
            Voice::Flags,
            r"use --top K --ties, --column 'it'\''s mine' for those, drop --tie-rule, or use `heapworst models`",
        ),
        (
            Voice::Keywords,
            r"use top=K and ties=True, column='it\'s mine' for those, drop tie_rule=, or use `heapworst.models()`",
        ),
        (
            Voice::Fields,
            "use `top` as K and `ties`, `column` as it's mine for those, drop `tie_rule`, or use `models`",
        ),
    ] {
        assert_eq!(refusal.say(voice), format!("no \" --top 3\": {remedies}"));
    }
}
