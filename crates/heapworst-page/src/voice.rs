//! Messages in the page's terms. An option is a field of its form, and there are no other commands.

use heapworst_reports::heapworst_messages::{Step, Value};
use heapworst_reports::{FLAGS, Flag, Group, Message, Takes};

/// The options that the page has a field for. Its keys are always text, and it makes no seeded input.
pub fn fields() -> impl Iterator<Item = &'static Flag> {
    FLAGS.iter().filter(|flag| flag.group != Group::Seed && flag.name != "input-format")
}

fn field(name: &str) -> Option<&'static Flag> {
    fields().find(|flag| flag.name == name)
}

/// A remedy that the page cannot follow is left out.
pub fn say(message: &Message) -> String {
    message.say_by(&|step| match step {
        Step::Edit(words) => Some(("", words.clone())),
        Step::Set(name, value) => {
            let Flag { caption, takes, .. } = field(name)?;
            Some(match (value, takes) {
                (Value::On, _) => ("tick", format!("“{caption}”")),
                (Value::Open(_), _) => ("set", format!("“{caption}”")),
                (Value::Is(own), Takes::OneOf(all)) => (
                    "set",
                    format!("“{caption}” to “{}”", all.iter().find(|choice| choice.0 == own)?.1),
                ),
                (Value::Is(own), _) => ("set", format!("“{caption}” to {own}")),
            })
        }
        Step::Drop(name) => Some(("clear", format!("“{}”", field(name)?.caption))),
        Step::Ask("models") => Some(("look", format!("under “{}”", field("model")?.caption))),
        Step::Ask(_) => None,
    })
}

/// The options that the remedies name.
pub fn options_in(message: &Message) -> impl Iterator<Item = &'static str> {
    let steps = message.remedies.iter().flat_map(|remedy| &remedy.steps);
    steps.filter_map(|step| {
        if let Step::Set(name, _) | Step::Drop(name) = step { Some(*name) } else { None }
    })
}
