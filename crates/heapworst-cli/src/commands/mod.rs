//! One file for each command.

mod adversary;
mod bound;
mod census;
mod check;
mod claims;
mod compare;
mod count;
mod counterexample;
mod draw;
mod fallback;
mod generate;
mod hereditary;
mod identify;
mod manual;
mod models;
mod play;
mod plot;
mod search;
mod table;
mod trace;
mod verify;

use std::path::PathBuf;

use anyhow::Result;
use clap::{CommandFactory, Parser, Subcommand};
use heapworst_reports::{Report, Voice};

use crate::output::{Output, is_closed_pipe};

/// Find how many comparisons a heap can make at worst, make the input that does it, and check by a real run
#[derive(Parser)]
#[command(
    name = "heapworst",
    version,
    after_help = "\
\"The paper\" is Suchenek's A Complete Worst-Case Analysis of Heapsort (arXiv:1504.01459).
A size can be typed as 1000000, 1_000_000, 1,000,000, 1e6, 2^20 or 2^20-4.
Exit status: 0 done; 1 a check failed; 2 bad usage, bad input, a size too large or an I/O error.

Examples:
  heapworst compare 1000
  heapworst bound 1e6
  heapworst generate 500 -o worst.txt
  heapworst count worst.txt
  heapworst verify 500"
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    /// Print one JSON value, with exact integers
    #[arg(long, global = true, display_order = 100)]
    pub json: bool,
    /// Write to FILE, replacing it only with a complete result
    #[arg(short, long, global = true, value_name = "FILE", display_order = 101)]
    pub output: Option<PathBuf>,
}

/// The commands in the help, by what a user wants.
const GROUPS: [(&str, &str); 6] = [
    ("Choose a heap", "compare models"),
    ("Find a heap's worst case, and its input", "bound generate verify table search census"),
    ("Run your own keys or script, and see it", "count trace draw plot"),
    ("Test your own code", "check identify adversary fallback counterexample"),
    ("Set up your shell", "completions man"),
    ("Follow the paper", "claims play hereditary"),
];

impl Cli {
    /// The command with its help in groups, which clap cannot list by itself.
    pub fn grouped() -> clap::Command {
        let (cli, mut groups) = (Self::command(), String::new());
        let (heading, name) = (cli.get_styles().get_header(), cli.get_styles().get_literal());
        for (title, names) in GROUPS {
            groups += &format!("{heading}{title}:{heading:#}\n");
            for own in names.split(' ').filter_map(|own| cli.find_subcommand(own)) {
                let about = own.get_about().unwrap_or_default();
                groups += &format!("  {name}{:14}{name:#}  {about}\n", own.get_name());
            }
            groups += "\n";
        }
        let options = format!("{heading}Options:{heading:#}\n{{options}}{{after-help}}");
        cli.help_template(format!("{{about}}\n\n{{usage-heading}} {{usage}}\n\n{groups}{options}"))
    }
}

/// How a command that ran to its end came out.
pub enum Verdict {
    Done,
    CheckFailed,
}

/// A failed check that leaves no result to write, so that the file of `-o` stays as it was.
#[derive(Debug)]
pub struct CheckFailed(heapworst_reports::Error);

impl std::fmt::Display for CheckFailed {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(&self.0.say(Voice::Flags))
    }
}

impl std::error::Error for CheckFailed {}

impl Verdict {
    /// Writes the report of a check.
    fn of(report: &impl Report, out: &mut Output) -> Result<Self> {
        if report.passed() { Self::Done } else { Self::CheckFailed }.after(out.report(report))
    }

    /// A verdict stands even if nobody is left to read about it.
    pub fn after(self, written: Result<()>) -> Result<Self> {
        match written {
            Err(error) if !is_closed_pipe(&error) => Err(error),
            _ => Ok(self),
        }
    }
}

impl From<()> for Verdict {
    fn from((): ()) -> Self {
        Self::Done
    }
}

/// Defines the commands, each of which runs by its arguments' method `run`.
macro_rules! commands {
    ($($name:ident($arguments:ty)),+ $(,)?) => {
        #[derive(Subcommand)]
        pub enum Command {
            $($name($arguments)),+
        }

        impl Command {
            pub fn run(self, out: &mut Output) -> Result<Verdict> {
                self.choose_format(out)?;
                match self {
                    $(Self::$name(arguments) => arguments.run(out).map(Verdict::from)),+
                }
            }
        }
    };
}

commands! {
    Compare(compare::Args), Models(models::Args),
    Bound(bound::Args), Generate(generate::Args), Verify(verify::Args), Table(table::Args),
    Search(search::Args), Census(census::Args),
    Count(count::Args), Trace(trace::Args), Draw(draw::Args), Plot(plot::Args),
    Check(check::Args), Identify(identify::Args), Adversary(adversary::Args), Fallback(fallback::Args),
    Counterexample(counterexample::Args),
    Completions(manual::Completions), Man(manual::ManPage),
    Claims(claims::Args), Play(play::Args), Hereditary(hereditary::Args),
}

impl Command {
    /// Holds the output to its extension before any work is done. A command writes a report unless
    /// it is named here.
    fn choose_format(&self, out: &mut Output) -> Result<()> {
        match self {
            // These have formats of their own, and choose among them.
            Self::Generate(_)
            | Self::Compare(_)
            | Self::Table(_)
            | Self::Adversary(_)
            | Self::Fallback(_)
            | Self::Trace(_)
            | Self::Draw(_)
            | Self::Plot(_) => Ok(()),
            Self::Search(args) if args.heavier => Ok(()),
            Self::Completions(_) | Self::Man(_) => out.ensure_no_promise("use another extension"),
            _ => out.choose_for_report(),
        }
    }
}
