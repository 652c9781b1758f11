//! The game at a prompt. The dialogue goes to standard error, so the final report can be saved.

use std::io::{self, BufRead, Read, Write};

use anyhow::{Context, Result, bail, ensure};
use heapworst::game::Game;
use heapworst_reports::GameReport;

use crate::output::tell;

const DRAWN: usize = GameReport::MOST_DRAWN;
const RULES: &str = "\
Grow a heap that takes many comparisons to empty. Each move undoes a pop: it pulls one key down to a
new last position, and earns that pop's comparisons as its credit. Try to keep the loss at 0.";
const HELP: &str =
    "Type a key to pull it down, @POSITION to name it by its position, undo, hint or quit.";
const HINT_LOOKS_AHEAD: u32 = GameReport::HINT_LOOKS_AHEAD;
const LONGEST_LINE: u64 = 1000;

pub fn play(game: &mut Game) -> Result<()> {
    ensure!(
        game.heap().size() <= DRAWN,
        "interactive play takes up to {DRAWN} keys: start smaller"
    );
    let mut screen = io::stderr();
    write!(screen, "{RULES}\n{HELP}\n{}", GameReport::position(game))?;
    loop {
        write!(screen, "pull> ")?;
        let mut line = vec![];
        let read = io::stdin().lock().take(LONGEST_LINE).read_until(b'\n', &mut line)?;
        ensure!((read as u64) < LONGEST_LINE, "that line is too long. {HELP}");
        let line = String::from_utf8_lossy(&line);
        if read == 0 || matches!(line.trim(), "q" | "quit" | "exit") {
            return Ok(writeln!(screen)?);
        }
        match obey(game, line.trim()) {
            Ok(answer) => write!(screen, "{answer}")?,
            Err(reason) => tell("refused", &reason.to_string()),
        }
    }
}

fn obey(game: &mut Game, command: &str) -> Result<String> {
    let played = match command {
        "" | "?" | "help" => return Ok(format!("{HELP}\n")),
        "h" | "hint" => {
            let best = game.hint(HINT_LOOKS_AHEAD).context("there is no move")?;
            let reason = format!("it loses least over the next {HINT_LOOKS_AHEAD} moves");
            return Ok(format!("hint: pull {} (position {}); {reason}\n", best.key, best.index));
        }
        "u" | "undo" => {
            let undone = game.undo().context("there is no move to undo")?;
            return Ok(format!(
                "took back the pull of {}\n{}",
                undone.key,
                GameReport::position(game)
            ));
        }
        _ if game.heap().size() == DRAWN => {
            bail!("the heap is as large as it can be here: undo or quit")
        }
        _ => match command.strip_prefix('@') {
            Some(position) => game.play(position.trim().parse().ok().context(HELP)?)?,
            None => game.pull(command.parse().ok().context(HELP)?)?,
        },
    };
    Ok(format!(
        "pulled {}: credit {}, loss {}\n{}",
        played.key,
        played.credit,
        played.loss,
        GameReport::position(game)
    ))
}
