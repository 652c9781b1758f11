//! The options that several commands share. Their flags are made from the reports' table of them.

use std::marker::PhantomData;

use clap::builder::{PossibleValue, PossibleValuesParser};
use clap::error::ErrorKind;
use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};
use heapworst::Problem;
use heapworst_reports::{About, Choices, FLAGS, Flag, Group, Request, Takes, Voice};

use crate::output::{for_a_terminal, note};

/// The groups of options that a command takes.
pub trait Groups {
    const ALL: &[Group];
    /// Those of their options that it does not take.
    const WITHOUT: &[&str] = &[];
    /// The help of those that mean something else for it.
    const HELP: &[(&str, &str)] = &[];
}

macro_rules! groups {
    ($(#[$doc:meta])* $name:ident = $marker:ident: $($group:ident),+) => {
        $(#[$doc])*
        pub type $name = Flags<$marker>;
        pub enum $marker {}
        impl Groups for $marker {
            const ALL: &[Group] = &[$(Group::$group),+];
        }
    };
}

groups!(
    /// Which heap is meant, and what is done with it.
    Heapsort = OfAHeap: Heap
);
groups!(
    /// What is to be measured.
    Target = OfAMeasure: Heap, Measure
);
groups!(
    /// The same, and which of its inputs is meant.
    Seeded = OfAnInput: Heap, Measure, Seed
);
groups!(
    /// How to read a file of keys.
    Reading = OfAFile: Reading
);
groups!(
    /// The same for keys with labels, or a script.
    ReadingAny = OfASource: Reading, Script
);

const HELD_TO: (&str, &str) =
    ("model", "Fail unless your code counts just as this library or model does, on equal keys too");

/// What `check` holds a user's queue to.
pub enum OwnQueue {}

impl Groups for OwnQueue {
    const ALL: &[Group] = &[Group::Heap];
    const WITHOUT: &[&str] = &["top", "merge", "loop", "ties", "heapify"];
    const HELP: &[(&str, &str)] = &[
        HELD_TO,
        ("order", "Which key comes first [default: the library's own, or else it is found out]"),
        ("push", "With --model: your heapify pushes each key in turn"),
    ];
}

/// What `identify` is told of a user's program.
pub enum OwnWork {}

impl Groups for OwnWork {
    const ALL: &[Group] = &[Group::Heap];
    const WITHOUT: &[&str] = &["ties"];
    const HELP: &[(&str, &str)] = &[
        HELD_TO,
        (
            "order",
            "With --merge or --model: which key the root holds [default: the library's own, min in a merge, or else it is found out]",
        ),
        ("heapify", "With --model: your heap is filled from the whole array at once"),
        ("push", "With --model: it is filled by pushes. A library may be either, unless you say"),
        (
            "top",
            "COMMAND keeps the top K keys. This is needed if it prints just those, if K is over 1,024, or with --model",
        ),
        ("merge", "Give COMMAND K sorted runs to merge"),
    ];
}

/// The workload that `compare` gives to every heap.
pub enum ManyHeaps {}

impl Groups for ManyHeaps {
    const ALL: &[Group] = &[Group::Heap, Group::Measure];
    const HELP: &[(&str, &str)] = &[
        ("model", "Show only the ways of this library or model"),
        (
            "order",
            "Which key the root holds [default: each library's own in a sort. Otherwise that of the libraries named, min in a merge, or max]",
        ),
        ("arity", "Show only heaps with so many children of a node"),
        ("heapify", "Show only heaps that are filled from the whole array at once"),
        ("push", "Show only heaps that are filled by pushes"),
        ("loop", "Show only this way for a key to get into the full heap of --top or --merge"),
    ];
}

/// What the flags of some groups have set.
pub struct Flags<G>(pub Request, PhantomData<G>);

fn flags<G: Groups>() -> impl Iterator<Item = &'static Flag> {
    FLAGS.iter().filter(|flag| G::ALL.contains(&flag.group) && !G::WITHOUT.contains(&flag.name))
}

fn argument<G: Groups>(flag: &'static Flag) -> Arg {
    let default = if flag.default.is_empty() {
        String::new()
    } else {
        format!(" [default: {}]", flag.default)
    };
    let heading = matches!(flag.group, Group::Reading | Group::Script).then_some("Reading keys");
    let help = G::HELP.iter().find(|own| own.0 == flag.name);
    let help = help.map_or_else(|| format!("{}{default}", flag.help), |own| own.1.to_owned());
    let own = Arg::new(flag.name).long(flag.name).help(help).help_heading(heading);
    match flag.takes {
        Takes::Nothing => own.action(ArgAction::Set).num_args(0).default_missing_value("1"),
        Takes::Size(name) => own.value_name(name).allow_negative_numbers(true),
        // A code may be a minus sign.
        Takes::Text(name) => own
            .value_name(name)
            .allow_negative_numbers(true)
            .allow_hyphen_values(flag.name == "verbs"),
        Takes::OneOf(values) => {
            let values = values.iter().map(|&(name, help)| PossibleValue::new(name).help(help));
            own.value_name(flag.name.to_uppercase()).value_parser(PossibleValuesParser::new(values))
        }
    }
}

impl<G: Groups> Args for Flags<G> {
    fn augment_args(command: Command) -> Command {
        command.args(flags::<G>().map(argument::<G>))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<G: Groups> FromArgMatches for Flags<G> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut own = Self::from(Request::default());
        own.update_from_arg_matches(matches).map(|()| own)
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        for Flag { name, .. } in flags::<G>() {
            let Some(value) = matches.get_one::<String>(name) else { continue };
            self.0.set(name, value).map_err(|error| {
                let message = error.about(format_args!("--{name}")).say(Voice::Flags);
                clap::Error::raw(ErrorKind::ValueValidation, for_a_terminal(&message))
            })?;
        }
        Ok(())
    }
}

impl<G> From<Request> for Flags<G> {
    fn from(request: Request) -> Self {
        Self(request, PhantomData)
    }
}

impl<G> Flags<G> {
    /// Every answer under a library's name starts here, so this also gives that library's caveat.
    pub fn problem(&self) -> anyhow::Result<Problem> {
        let problem = self.0.choices.problem()?;
        if let Some(caveat) = About::new(problem).caveat() {
            note(&caveat);
        }
        Ok(problem)
    }

    /// The choices behind that [`problem`](Self::problem), to which a script's verbs may add.
    pub fn choices(&self) -> anyhow::Result<Choices> {
        self.problem().map(|_| self.0.choices)
    }
}
