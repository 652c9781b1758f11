//! The `heapworst` command line, as a library for its own binary and for the Python package.
//!
//! Nothing here is a stable interface. Programs use the crates `heapworst` and
//! `heapworst-reports`, or the command.
#![doc(hidden)]

mod commands;
mod driver;
mod input;
mod memory;
mod options;
mod output;
mod signals;

use std::ffi::OsString;

use clap::FromArgMatches;
use heapworst_reports::{Error, Voice};
use itertools::Itertools;

use commands::{CheckFailed, Cli, Verdict};
pub use memory::{free_memory, search_threads};
pub use output::png;
use output::{Output, is_closed_pipe};

fn run(cli: Cli) -> anyhow::Result<Verdict> {
    let mut out = Output::open(cli.output.as_deref(), cli.json)?;
    let verdict = cli.command.run(&mut out)?;
    verdict.after(out.finish())
}

/// An error and its causes, with each fix in terms of flags.
fn message(error: &anyhow::Error) -> String {
    let say = |cause: &(dyn std::error::Error + 'static)| {
        let library = cause.downcast_ref::<heapworst::Error>().cloned().map(Error::from);
        let own = library.as_ref().or(cause.downcast_ref());
        own.map_or_else(|| cause.to_string(), |own| own.say(Voice::Flags))
    };
    error.chain().map(say).join(": ")
}

/// Runs a command, given with the program's name first, and returns its exit status.
pub fn main(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let mut command = Cli::grouped();
    let matches =
        command.clone().get_matches_from(input::shield_negative_lists(arguments.into_iter()));
    match run(
        Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.format(&mut command).exit())
    ) {
        Ok(Verdict::Done) => 0,
        Ok(Verdict::CheckFailed) => 1,
        Err(error) if is_closed_pipe(&error) => 0,
        Err(error) => {
            signals::end_if_signalled();
            output::tell("error", &message(&error));
            if error.is::<CheckFailed>() { 1 } else { 2 }
        }
    }
}
