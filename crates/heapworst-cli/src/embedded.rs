//! The commands within another program, with the same checks, messages and JSON. They print nothing.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use anyhow::{Result, anyhow};
use clap::{Args, FromArgMatches, ValueEnum};
use heapworst::{Identification, Input, Introsort, MayRepeat, Problem};

use crate::commands::{self, Cli};
use crate::memory::NoRoom;
use crate::options::Target;
use crate::output::Output;

fn parse<A: Args + FromArgMatches>(arguments: &[String]) -> Result<A> {
    let command = A::augment_args(clap::Command::new("heapworst").no_binary_name(true));
    let parsed =
        command.try_get_matches_from(arguments).and_then(|found| A::from_arg_matches(&found));
    parsed.map_err(|error| {
        let message = error.to_string();
        let cause = message.trim_start_matches("error: ").split("\n\n").next().unwrap_or_default();
        anyhow!("{}", cause.trim_end())
    })
}

/// What a command prints.
pub fn run(arguments: &[String], cancelled: Arc<AtomicBool>) -> Result<String> {
    let cli: Cli = parse(arguments)?;
    let mut out = Output::in_memory(cli.json, cancelled);
    cli.command.run(&mut out)?;
    out.into_text()
}

/// The problem that some flags choose.
pub fn problem(flags: &[String]) -> Result<Problem> {
    parse::<Target>(flags)?.problem(&Output::in_memory(true, Arc::default()))
}

/// The same, if a script can run under it.
pub fn scripted(flags: &[String]) -> Result<Problem> {
    problem(flags).and_then(commands::script::scripted)
}

/// The input that `generate`'s arguments ask for, and which of its positions.
pub fn generate(
    arguments: &[String],
    cancelled: Arc<AtomicBool>,
) -> Result<(Input<MayRepeat>, Range<u64>)> {
    parse::<commands::generate::Args>(arguments)?.make(&Output::in_memory(false, cancelled))
}

/// `count`'s JSON.
pub fn count(flags: &[String], keys: Vec<i64>, cancelled: Arc<AtomicBool>) -> Result<String> {
    let out = Output::in_memory(true, cancelled);
    Ok(commands::count::measure(problem(flags)?, keys, &out)?.1.to_string())
}

/// `identify`'s JSON.
pub fn identified(found: &Identification) -> String {
    commands::identify::report(found).0.to_string()
}

/// The sort that `--sort` names.
pub fn introsort(name: &str) -> Result<Introsort> {
    let sort = commands::fallback::Sort::from_str(name, true);
    Ok(sort
        .map_err(|_| anyhow!("no built-in sort is called {name:?}: use rust or libstdc++"))?
        .into())
}

/// Whether that is why some work was refused.
pub fn is_lack_of_memory(error: &anyhow::Error) -> bool {
    let is_io = error
        .downcast_ref::<std::io::Error>()
        .is_some_and(|own| own.kind() == std::io::ErrorKind::OutOfMemory);
    is_io
        || error.is::<NoRoom>()
        || matches!(error.downcast_ref(), Some(heapworst::Error::OutOfMemory { .. }))
}
