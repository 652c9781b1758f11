//! The models, and the libraries that follow each.

use std::fmt;

use heapworst::{Evidence, Loop, Model, Order};

use crate::Report;

const LEGEND: &str = "\
A model is one exact way to build and empty a heap. Under each are the libraries that follow it.
Every name here is a --model. The word after a library says how we know that it follows its model:
  run       our tests run the real library
  recorded  it was run once, and our tests replay its counts
  read      we only read its source
The first of a library's loops is its default, except that a pushed C++ heap pops and pushes.";

/// Each model, with the libraries that follow it.
#[derive(Clone, Copy, Debug)]
pub struct ModelsReport;

fn names(loops: Vec<Loop>) -> Vec<&'static str> {
    loops.into_iter().map(Loop::name).collect()
}

serialize_as!(ModelsReport, |_| {
    let library = |own: Model| {
        object! {
            name: own.library(),
            title: own.title(),
            about: own.about(),
            order: own.order().name(),
            evidence: own.evidence().map(Evidence::name),
            arity: (!own.needs_arity()).then(|| own.arity()),
            can_push: own.can_push(),
            can_replace: own.can_replace(),
            can_remove: own.can_remove(),
            can_change: own.can_change(),
            top_loops: names(own.top_loops()),
            merge_loops: names(own.merge_loops()),
            tie_rule: own.tie_rule().to_string(),
            other_names: own.other_names(),
            caveat: own.caveat(),
        }
    };
    Vec::from_iter(Model::all().map(|own| {
        object! { model: own.name(), about: own.about(), libraries: Vec::from_iter(own.libraries().map(library)) }
    }))
});

impl Report for ModelsReport {}

impl fmt::Display for ModelsReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        writeln!(out, "{LEGEND}")?;
        for model in Model::all() {
            writeln!(out, "\n{}: {}", model.name(), model.about())?;
            model.libraries().try_for_each(|library| write_library(library, out))?;
        }
        Ok(())
    }
}

fn write_library(own: Model, out: &mut fmt::Formatter) -> fmt::Result {
    let order = if own.order() == Order::Min { " (min-heap)" } else { "" };
    writeln!(
        out,
        "    {:20} {:9} {}{order}",
        own.own_name(),
        own.evidence().map_or("", Evidence::name),
        own.title()
    )?;
    let (top, merge) = (names(own.top_loops()), names(own.merge_loops()));
    let those = |all: [(bool, &'static str); 3]| {
        Vec::from_iter(all.into_iter().filter_map(|(can, it)| can.then_some(it)))
    };
    let flags = those([
        (own.can_push(), "--push"),
        (!top.is_empty(), "--top"),
        (!merge.is_empty(), "--merge"),
    ]);
    let verbs = those([
        (own.can_replace(), "replace"),
        (own.can_remove(), "remove"),
        (own.can_change(), "change"),
    ]);
    let extras = [
        ("code", vec![own.about()]),
        ("needs", Vec::from_iter(own.needs_arity().then_some("--arity"))),
        ("takes", flags),
        ("top-k loops", top),
        ("merge loops", merge),
        ("scripts may also", if own.can_push() { verbs } else { vec![] }),
        ("also called", own.other_names().to_vec()),
        ("caveat", Vec::from_iter(own.caveat())),
    ];
    let mut shown = extras.into_iter().filter(|(_, words)| !words.is_empty());
    shown.try_for_each(|(label, words)| writeln!(out, "{:34} {label}: {}", "", words.join(", ")))
}
