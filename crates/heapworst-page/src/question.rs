//! A question as the page's address holds it: each option's text, under the name of its flag.

use std::collections::BTreeMap;

use heapworst::Problem;
use heapworst_reports::heapworst_messages::message;
use heapworst_reports::{Flag, Group, Request, Takes, parse_size};
use itertools::Itertools;
use serde::{Deserialize, Serialize};

use crate::refusal::{Refusal, Result};
use crate::voice::fields;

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

    /// Its options about the heap and the cost alone.
    pub fn without_its_text(&self) -> Self {
        let kept =
            self.options().filter(|(flag, _)| [Group::Heap, Group::Measure].contains(&flag.group));
        Self(kept.map(|(flag, value)| (flag.name.to_owned(), value.to_owned())).collect())
    }

    /// What tells its files from those of another question, such as `500-libstdc++-top-5`.
    pub fn file_stem(&self, keys: u64) -> String {
        let word = |(flag, value): (&Flag, &str)| match flag.takes {
            Takes::Nothing => flag.name.to_owned(),
            _ if flag.name == "model" => value.trim().to_owned(),
            _ => format!("{}-{}", flag.name, value.trim()),
        };
        let heap = self.without_its_text();
        let stem = [keys.to_string()].into_iter().chain(heap.options().map(word)).join("-");
        stem.replace(|c: char| !c.is_ascii_alphanumeric() && !"+.-".contains(c), "_")
    }

    pub fn size(&self) -> Result<u64> {
        parse_size(self.get("n").unwrap_or_default()).map_err(|error| error.about("N").into())
    }

    /// Each option that it has a value for.
    pub fn options(&self) -> impl Iterator<Item = (&'static Flag, &str)> {
        fields().filter_map(|flag| Some((flag, self.get(flag.name)?)))
    }

    pub fn request(&self) -> Result<Request> {
        let mut request = Request::default();
        for (flag, value) in self.options() {
            if flag.takes == Takes::Nothing && value != "1" {
                let doubt =
                    message!("the link says neither on nor off", "tick it again, or clear it");
                return Err(Refusal::from(doubt).of(flag));
            }
            request.set(flag.name, value).map_err(|error| Refusal::from(error).of(flag))?;
        }
        Ok(request)
    }

    pub fn problem(&self) -> Result<Problem> {
        Ok(self.request()?.choices.problem()?)
    }
}
