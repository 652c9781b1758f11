//! The game at a prompt. The dialogue goes to standard error, so the final report can be saved.

use std::io::{self, BufRead, Read, Write};

use anyhow::{Context, Result, bail, ensure};
use heapworst::game::{Game, Outlook};
use heapworst_reports::{GameGoal, GameReport};

use crate::output::tell;

const DRAWN: usize = GameReport::MOST_DRAWN;
const RULES: &str = "\
Grow a heap that takes many comparisons to empty. Each move undoes a pop: it pulls one key down to a
new last position, and earns that pop's comparisons as its credit.";
const HELP: &str =
    "Type a key to pull it down, @POSITION to name it by its position, undo, hint, goal N or quit.";
const LONGEST_LINE: u64 = 1000;

pub fn play(game: &mut Game, mut goal: GameGoal) -> Result<()> {
    ensure!(
        game.heap().size() <= DRAWN,
        "interactive play takes up to {DRAWN} keys: start smaller"
    );
    let mut screen = io::stderr();
    write!(screen, "{RULES}\n{}\n{HELP}\n{}", goal.aim(), position(game, goal)?)?;
    loop {
        write!(screen, "pull> ")?;
        let mut line = vec![];
        let read = io::stdin().lock().take(LONGEST_LINE).read_until(b'\n', &mut line)?;
        ensure!((read as u64) < LONGEST_LINE, "that line is too long. {HELP}");
        let line = String::from_utf8_lossy(&line);
        if read == 0 || matches!(line.trim(), "q" | "quit" | "exit") {
            return Ok(writeln!(screen)?);
        }
        match obey(game, &mut goal, line.trim()) {
            Ok(answer) => write!(screen, "{answer}")?,
            Err(reason) => tell("refused", &reason.to_string()),
        }
    }
}

fn position(game: &Game, goal: GameGoal) -> Result<String> {
    Ok(format!("{}{}\n", GameReport::position(game), goal.verdict(game)?.1))
}

fn hint(game: &Game, goal: GameGoal) -> Result<String> {
    Ok(match goal.verdict(game)? {
        (Outlook::Open(next), _) => {
            format!(
                "hint: pull {} (position {}) to stay on the way to the goal\n",
                next.key, next.index
            )
        }
        (Outlook::Won, verdict) if game.heap().size() < DRAWN => {
            format!("{verdict} For more hints, type goal and a larger size.\n")
        }
        (_, verdict) => format!("{verdict}\n"),
    })
}

fn obey(game: &mut Game, goal: &mut GameGoal, command: &str) -> Result<String> {
    let done = match command {
        "" | "?" | "help" => return Ok(format!("{HELP}\n")),
        "h" | "hint" => return hint(game, *goal),
        "u" | "undo" => {
            format!(
                "took back the pull of {}",
                game.undo().context("there is no move to undo")?.key
            )
        }
        _ if command.starts_with("goal") => {
            *goal = command.trim_start_matches("goal").parse()?;
            goal.aim()
        }
        _ if game.heap().size() == DRAWN => {
            bail!("the heap is as large as it can be here: undo or quit")
        }
        _ => {
            let played = match command.strip_prefix('@') {
                Some(position) => game.play(position.trim().parse().ok().context(HELP)?)?,
                None => game.pull(command.parse().ok().context(HELP)?)?,
            };
            format!("pulled {}: credit {}, loss {}", played.key, played.credit, played.loss)
        }
    };
    Ok(format!("{done}\n{}", position(game, *goal)?))
}
