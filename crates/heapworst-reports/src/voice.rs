//! One message, in the words of each front end.
//!
//! Messages are written once, with each option spelt as its flag. Users' own text stands in double
//! quotes, and is left alone.

/// How a front end's users name an option.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Voice {
    /// As on the command line: `--tie-rule`, `--top K`.
    Flags,
    /// As in Python: `tie_rule=`, `top=K`.
    Keywords,
    /// As the fields of this crate's types: `tie_rule`, `top` as K.
    Fields,
}

/// The options that take no value.
const SWITCHES: [&str; 8] = ["best", "heapify", "list", "push", "steps", "text", "ties", "worst"];
/// The words that a message gives as an option's value. So it does models, libraries, numbers, and the letter K.
const VALUES: [&str; 12] = [
    "comma", "point", "extract", "select", "max", "min", "npy", "u32le", "u64le", "all", "replace",
    "pop-push",
];

fn is_a_value(word: &str) -> bool {
    VALUES.contains(&word) || word.parse::<heapworst::Model>().is_ok()
}

impl Voice {
    /// `message` with its options named in this voice.
    pub fn say(self, message: &str) -> String {
        if self == Self::Flags {
            return message.to_owned();
        }
        let (mut said, mut rest) = (String::new(), message);
        while let Some(start) = rest.find('"') {
            let (quoted, after) = split_quoted(&rest[start..]);
            said += &(self.reword(&rest[..start]) + quoted);
            rest = after;
        }
        said + &self.reword(rest)
    }

    fn reword(self, text: &str) -> String {
        let list = if self == Self::Keywords { "`heapworst.models()`" } else { "`ModelsReport`" };
        let text = text.replace("`heapworst models`", list);
        let (mut said, mut rest) = (String::new(), text.as_str());
        while let Some((before, after)) = rest.split_once(" --") {
            let (name, after) = split_word(after);
            let (word, after_value) = after.strip_prefix(' ').map_or(("", after), split_word);
            let is_value = is_a_value(word) || word == "K" || word.parse::<u64>().is_ok();
            said += &format!("{before} {}", self.option(name, is_value.then_some(word)));
            rest = if is_value { after_value } else { after };
        }
        said + rest
    }

    fn option(self, flag: &str, value: Option<&str>) -> String {
        let name = flag.replace('-', "_");
        match (self, value) {
            _ if flag.is_empty() => "--".to_owned(),
            (Self::Keywords, Some(word)) if is_a_value(word) => format!("{name}='{word}'"),
            (Self::Keywords, Some(value)) => format!("{name}={value}"),
            (Self::Keywords, None) if SWITCHES.contains(&flag) => format!("{name}=True"),
            (Self::Keywords, None) => format!("{name}="),
            (_, Some(value)) => format!("`{name}` as {value}"),
            (_, None) => format!("`{name}`"),
        }
    }
}

/// The quoted text that `text` starts with, and the rest. A user's text may hold quotes too, so only
/// one that ends a word can end it.
fn split_quoted(text: &str) -> (&str, &str) {
    let ends_a_word =
        |&end: &usize| text[end..].chars().next().is_none_or(|next| " :,.;)".contains(next));
    let mut ends = text.match_indices('"').skip(1).map(|(at, _)| at + 1);
    text.split_at(ends.find(ends_a_word).unwrap_or(1))
}

/// The word that `text` starts with, and the rest.
fn split_word(text: &str) -> (&str, &str) {
    let is_inside = |c: char| c.is_ascii_alphanumeric() || "-+_.".contains(c);
    let word = text.split(|c| !is_inside(c)).next().unwrap_or(text);
    // A point is inside `numpy-2.3`, but may also end a sentence.
    text.split_at(word.trim_end_matches('.').len())
}

#[test]
fn options_are_reworded_and_quoted_text_is_not() {
    let message =
        r#"no " --top 3": add --top K and --ties, or give --tie-rule one, or --model libstdc++"#;
    assert_eq!(Voice::Flags.say(message), message);
    assert_eq!(
        Voice::Keywords.say(message),
        r#"no " --top 3": add top=K and ties=True, or give tie_rule= one, or model='libstdc++'"#
    );
    for quoted in [r#""5"""#, r#""a"b --top""#, r#""""#] {
        let said = Voice::Keywords.say(&format!("{quoted} is no number: add --text"));
        assert_eq!(said, format!("{quoted} is no number: add text=True"));
    }
    assert_eq!(Voice::Fields.say("drop --top and --phase"), "drop `top` and `phase`");
}
