use std::io::Write;

use anyhow::Result;
use clap::CommandFactory;
use clap_complete::Shell;
use clap_mangen::Man;

use super::Cli;
use crate::output::Output;

/// Print a shell's completion script
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst completions bash -o ~/.local/share/bash-completion/completions/heapworst
  heapworst completions fish -o ~/.config/fish/completions/heapworst.fish")]
pub struct Completions {
    /// The shell
    shell: Shell,
}

impl Completions {
    pub fn run(self, out: &mut Output) -> Result<()> {
        // The generator panics if a write fails, so it gets a buffer.
        let mut script = vec![];
        clap_complete::generate(self.shell, &mut Cli::command(), "heapworst", &mut script);
        Ok(out.write_all(&script)?)
    }
}

/// Print the man page
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst man -o ~/.local/share/man/man1/heapworst.1")]
pub struct ManPage {}

impl ManPage {
    /// One page, with a section for each command.
    pub fn run(self, out: &mut Output) -> Result<()> {
        let mut cli = Cli::command().disable_help_subcommand(true);
        cli.build();
        let whole = Man::new(cli.clone());
        whole.render_title(out)?;
        whole.render_name_section(out)?;
        for command in std::iter::once(&cli).chain(cli.get_subcommands()) {
            let (part, mut text) = (Man::new(command.clone()), vec![]);
            part.render_synopsis_section(&mut text)?;
            part.render_description_section(&mut text)?;
            part.render_options_section(&mut text)?;
            let text = String::from_utf8(text)?.replace(".SH ", ".SS ");
            let notes = command.get_after_help().map(ToString::to_string).unwrap_or_default();
            let title = command.get_bin_name().unwrap_or("heapworst").to_uppercase();
            writeln!(out, ".SH \"{title}\"\n{text}.PP\n.nf\n{}\n.fi", notes.replace('-', "\\-"))?;
        }
        Ok(())
    }
}
