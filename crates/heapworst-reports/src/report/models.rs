//! The models, and the libraries that follow each.

use std::fmt;

use heapworst::{Loop, Model};
use serde::Serialize;

use crate::Report;

const LEGEND: &str = "\
A model is one exact way to build and empty a heap. Under each are the libraries that follow it.
Every name here is a --model. The word after a library says how we know that it follows its model:
  run       our tests run the real library
  recorded  it was run once, and our tests replay its counts
  read      we only read its source
The first of a library's loops is its default, except that a pushed C++ heap pops and pushes.";

/// Each model, with the libraries that follow it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(transparent)]
#[non_exhaustive]
pub struct ModelsReport {
    /// One row for each model.
    pub models: Vec<ModelRow>,
}

/// One model.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ModelRow {
    /// Its name.
    pub model: &'static str,
    /// A line about it.
    pub about: &'static str,
    /// The libraries that follow it.
    pub libraries: Vec<LibraryRow>,
}

/// One library. Each field is what the [`Model`]'s method of that name gives, in words.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the model's methods explain them")]
pub struct LibraryRow {
    pub name: &'static str,
    pub title: &'static str,
    pub about: &'static str,
    pub order: &'static str,
    pub evidence: &'static str,
    /// `None` if its user must choose.
    pub arity: Option<usize>,
    pub can_push: bool,
    pub can_replace: bool,
    pub can_remove: bool,
    pub can_change: bool,
    pub top_loops: Vec<&'static str>,
    pub merge_loops: Vec<&'static str>,
    pub tie_rule: String,
    pub other_names: &'static [&'static str],
    pub caveat: Option<&'static str>,
}

impl Default for ModelsReport {
    fn default() -> Self {
        let library = |own: Model| LibraryRow {
            name: own.library().unwrap_or_default(),
            title: own.title(),
            about: own.about(),
            order: own.order().name(),
            evidence: own.evidence().map_or("", |evidence| evidence.name()),
            arity: (!own.needs_arity()).then(|| own.arity()),
            can_push: own.can_push(),
            can_replace: own.can_replace(),
            can_remove: own.can_remove(),
            can_change: own.can_change(),
            top_loops: own.top_loops().into_iter().map(Loop::name).collect(),
            merge_loops: own.merge_loops().into_iter().map(Loop::name).collect(),
            tie_rule: own.tie_rule().to_string(),
            other_names: own.other_names(),
            caveat: own.caveat(),
        };
        let rows = Model::all().map(|model| ModelRow {
            model: model.name(),
            about: model.about(),
            libraries: model.libraries().map(library).collect(),
        });
        Self { models: rows.collect() }
    }
}

impl Report for ModelsReport {}

impl fmt::Display for ModelsReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        writeln!(out, "{LEGEND}")?;
        for row in &self.models {
            writeln!(out, "\n{}: {}", row.model, row.about)?;
            row.libraries.iter().try_for_each(|library| library.fmt(out))?;
        }
        Ok(())
    }
}

impl fmt::Display for LibraryRow {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let order = if self.order == "min" { " (min-heap)" } else { "" };
        writeln!(out, "    {:20} {:9} {}{order}", self.name, self.evidence, self.title)?;
        let abilities = [
            (self.can_push, "--push"),
            (!self.top_loops.is_empty(), "--top"),
            (!self.merge_loops.is_empty(), "--merge"),
        ];
        let flags = abilities.into_iter().filter_map(|(can, flag)| can.then_some(flag));
        let verbs = [
            (self.can_replace, "replace"),
            (self.can_remove, "remove"),
            (self.can_change, "change"),
        ];
        let verbs =
            verbs.into_iter().filter_map(|(can, verb)| (can && self.can_push).then_some(verb));
        let extras = [
            ("code", vec![self.about]),
            ("needs", Vec::from_iter(self.arity.is_none().then_some("--arity"))),
            ("takes", Vec::from_iter(flags)),
            ("top-k loops", self.top_loops.clone()),
            ("merge loops", self.merge_loops.clone()),
            ("scripts may also", Vec::from_iter(verbs)),
            ("also called", self.other_names.to_vec()),
            ("caveat", Vec::from_iter(self.caveat)),
        ];
        for (label, words) in extras.into_iter().filter(|(_, words)| !words.is_empty()) {
            writeln!(out, "{:34} {label}: {}", "", words.join(", "))?;
        }
        Ok(())
    }
}
