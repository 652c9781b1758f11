//! A question as the page's address holds it: each option's text, under the name of its flag.

use std::collections::BTreeMap;

use heapworst::Problem;
use heapworst_keys::Options;
use heapworst_reports::{Choices, named, parse_size};
use serde::{Deserialize, Serialize};

use crate::refusal::{Refusal, Result};

/// The flags that choose a heap and its workload.
pub const HEAP_FLAGS: &[&str] =
    &["model", "order", "arity", "heapify", "push", "top", "merge", "loop", "ties", "tie-rule"];
/// Those that say what is measured.
pub const MEASURE_FLAGS: &[&str] = &["phase", "cost"];
/// Those that say how keys are read.
pub const READING_FLAGS: &[&str] = &["text", "list", "column", "label", "decimal", "skip"];
/// Those of them all that take no value.
pub const SWITCHES: &[&str] = &["heapify", "push", "ties", "text", "list"];

#[derive(Clone, Default, Deserialize, Serialize)]
pub struct Question(BTreeMap<String, String>);

impl Question {
    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.get(name).map(String::as_str)
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    /// The options that such flags as `--push --loop replace` set.
    pub fn of_flags(flags: &str) -> Self {
        let options = flags.split("--").map(str::trim).filter(|flag| !flag.is_empty());
        let options = options.map(|flag| flag.split_once(' ').unwrap_or((flag, "1")));
        Self(options.map(|(name, value)| (name.to_owned(), value.to_owned())).collect())
    }

    /// The options that have `prefix` before their names, without it.
    pub fn under(&self, prefix: &str) -> Self {
        let own = |(name, value): (&String, &String)| {
            Some((name.strip_prefix(prefix)?.to_owned(), value.clone()))
        };
        Self(self.0.iter().filter_map(own).collect())
    }

    /// The same question, in which `options` take the place of its own.
    pub fn with_all(&self, options: &Self) -> Self {
        Self(self.0.clone().into_iter().chain(options.0.clone()).collect())
    }

    pub fn with(&self, name: &str, value: &str) -> Self {
        let mut own = self.clone();
        own.0.insert(name.to_owned(), value.to_owned());
        own
    }

    fn parsed<T, E: Into<Refusal>>(
        &self,
        name: &str,
        parse: impl Fn(&str) -> std::result::Result<T, E>,
    ) -> Result<Option<T>> {
        let parsed = self.get(name).map(parse).transpose();
        parsed.map_err(|error| error.into().about(&format!("--{name}")))
    }

    pub fn size(&self) -> Result<u64> {
        parse_size(self.get("n").unwrap_or_default())
            .map_err(|error| Refusal::from(error).about("N"))
    }

    pub fn choices(&self) -> Result<Choices> {
        let mut choices = Choices::default();
        choices.model = self.parsed("model", str::parse)?.unwrap_or_default();
        choices.order = self.parsed("order", named)?;
        choices.arity = self.parsed("arity", parse_size)?;
        choices.heapify = self.has("heapify");
        choices.push = self.has("push");
        choices.top = self.parsed("top", parse_size)?;
        choices.merge = self.parsed("merge", parse_size)?;
        choices.r#loop = self.parsed("loop", named)?;
        choices.ties = self.has("ties");
        choices.tie_rule = self.parsed("tie-rule", str::parse)?;
        choices.phase = self.parsed("phase", named)?.unwrap_or_default();
        choices.cost = self.parsed("cost", named)?.unwrap_or_default();
        Ok(choices)
    }

    pub fn problem(&self) -> Result<Problem> {
        Ok(self.choices()?.problem()?)
    }

    pub fn reading(&self) -> Result<Options> {
        let mut options = Options::default();
        options.text = self.has("text");
        options.list = self.has("list");
        options.column = self.get("column").map(String::from);
        options.label = self.get("label").map(String::from);
        options.decimal = self.parsed("decimal", named)?;
        let skip = self.parsed("skip", parse_size)?;
        options.skip = skip.map(|skip| usize::try_from(skip).unwrap_or(usize::MAX));
        Ok(options)
    }
}
