//! The `heapworst` command line, as a library for its own binary and for the Python package.
//!
//! Nothing here is a stable interface. Programs use the crate `heapworst`, or the command.
#![doc(hidden)]

mod commands;
mod driver;
pub mod embedded;
mod input;
mod memory;
mod options;
mod output;
mod signals;

use std::ffi::OsString;

use clap::Parser;

use commands::{CheckFailed, Cli, Verdict};
use output::{Output, is_closed_pipe};

fn run(cli: Cli) -> anyhow::Result<Verdict> {
    let mut out = Output::open(cli.output.as_deref(), cli.json)?;
    let verdict = cli.command.run(&mut out)?;
    verdict.after(out.finish())
}

/// Runs a command, given with the program's name first, and returns its exit status.
pub fn main(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    match run(Cli::parse_from(input::shield_negative_lists(arguments.into_iter()))) {
        Ok(Verdict::Done) => 0,
        Ok(Verdict::CheckFailed) => 1,
        Err(error) if is_closed_pipe(&error) => 0,
        Err(error) => {
            signals::end_if_signalled();
            output::tell("error", &format!("{error:#}"));
            if error.is::<CheckFailed>() { 1 } else { 2 }
        }
    }
}
