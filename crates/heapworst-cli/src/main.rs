//! The `heapworst` command line.

mod commands;
mod driver;
mod input;
mod memory;
mod options;
mod output;
mod signals;

use std::io::ErrorKind;
use std::process::ExitCode;

use clap::Parser;

use commands::{CheckFailed, Cli, Verdict};
use output::Output;

fn run(cli: Cli) -> anyhow::Result<Verdict> {
    let mut out = Output::open(cli.output.as_deref(), cli.json)?;
    let verdict = cli.command.run(&mut out)?;
    out.finish()?;
    Ok(verdict)
}

fn is_closed_pipe(error: &anyhow::Error) -> bool {
    let mut causes = error.chain().filter_map(|cause| cause.downcast_ref::<std::io::Error>());
    causes.any(|cause| cause.kind() == ErrorKind::BrokenPipe)
}

fn main() -> ExitCode {
    match run(Cli::parse_from(input::shield_negative_lists(std::env::args_os()))) {
        Ok(Verdict::Done) => ExitCode::SUCCESS,
        Ok(Verdict::CheckFailed) => ExitCode::from(1),
        Err(error) if is_closed_pipe(&error) => ExitCode::SUCCESS,
        Err(error) => {
            signals::end_if_signalled();
            output::tell("error", &format!("{error:#}"));
            ExitCode::from(if error.is::<CheckFailed>() { 1 } else { 2 })
        }
    }
}
