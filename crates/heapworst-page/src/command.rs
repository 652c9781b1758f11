//! The command that gives the same answer, as a POSIX shell reads it.

use heapworst_reports::{Group, Takes};
use itertools::Itertools;
use serde::Serialize;

use crate::question::Question;

/// Longer keys or scripts go in a file.
const LONGEST_TYPED: usize = 2000;

#[derive(Clone, Serialize)]
pub struct Command {
    line: String,
    /// What to know before it is run.
    remarks: Vec<String>,
    /// What it prints, where that is the answer.
    output: Option<String>,
}

impl Command {
    pub fn new(name: &str) -> Self {
        Self { line: format!("heapworst {name}"), remarks: vec![], output: None }
    }

    pub fn argument(mut self, text: &str) -> Self {
        self.line += &format!(" {}", quoted(text));
        self
    }

    pub fn option(self, name: &str, value: &str) -> Self {
        match value.starts_with('-') {
            true => self.argument(&format!("--{name}={value}")),
            false => self.argument(&format!("--{name}")).argument(value),
        }
    }

    pub fn writing(self, file: &str) -> Self {
        self.argument("-o").argument(file)
    }

    /// Adds the question's options of these `groups`.
    pub fn flags(self, question: &Question, groups: &[Group]) -> Self {
        let options = question.options().filter(|(flag, _)| groups.contains(&flag.group));
        options.fold(self, |own, (flag, value)| match flag.takes {
            Takes::Nothing => own.argument(&format!("--{}", flag.name)),
            _ => own.option(flag.name, value),
        })
    }

    /// Adds the question's keys, after any `flag` that they need, and its script.
    pub fn source(self, question: &Question, flag: Option<&str>) -> Self {
        let with_keys = |own, keys| flag.into_iter().fold(own, Self::argument).keys(question, keys);
        let Some(script) = question.get("ops") else {
            return with_keys(self, question.get("keys").unwrap_or_default());
        };
        let own = question.get("keys").into_iter().fold(self, with_keys);
        // Without a line break, the command may take a script such as `q.pop` for a file's name.
        let is_plainly_a_script = script.contains([';', '\n'])
            || script.starts_with("push ")
            || script.starts_with("heapify ");
        match can_be_typed(script) {
            true if is_plainly_a_script => own.option("ops", script),
            true => own.option("ops", &format!("{script}\n")),
            false => own.saving("the script", "script.txt").option("ops", "script.txt"),
        }
    }

    /// Only a plain list of integers goes as arguments. Other text is piped in, so that the command
    /// reads it as a file, just as the page does.
    fn keys(mut self, question: &Question, keys: &str) -> Self {
        if !can_be_typed(keys) {
            return self.saving("the keys", "keys.txt").argument("keys.txt");
        }
        let is_plain = |word: &str| {
            word.strip_prefix('-').unwrap_or(word).bytes().all(|byte| byte.is_ascii_digit())
        };
        let words = Vec::from_iter(keys.trim_end().split(' '));
        let are_arguments = words.len() > 1
            && words.iter().all(|word| is_plain(word) && !["", "-"].contains(word))
            && !question.has("text")
            && !question.has("merge");
        if are_arguments {
            return words.into_iter().fold(self, Self::argument);
        }
        let lines = keys.strip_suffix('\n').unwrap_or(keys).split('\n').map(quoted).join(" ");
        self.line = format!("printf '%s\\n' {lines} | {} -", self.line);
        self
    }

    fn saving(self, what: &str, file: &str) -> Self {
        self.remarking(format!("First save {what} as {file}."))
    }

    pub fn remarking(mut self, remark: String) -> Self {
        self.remarks.push(remark);
        self
    }

    pub fn printing(self, output: &impl ToString) -> Self {
        Self { output: Some(output.to_string()), ..self }
    }
}

/// Whether `text` is short, and cannot steer the terminal that it is pasted into.
fn can_be_typed(text: &str) -> bool {
    let is_safe = |line: &str| heapworst_pictures::words::printable(line) == line;
    text.len() <= LONGEST_TYPED && text.split('\n').all(is_safe)
}

fn quoted(text: &str) -> String {
    // Only a NUL cannot be quoted. No option with one is valid, so its command is refused either way.
    shlex::try_quote(text).map_or_else(|_| "''".to_owned(), String::from)
}
