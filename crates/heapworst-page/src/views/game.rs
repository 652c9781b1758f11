//! The paper's game of pull downs.

use heapworst::game::{Game, Move};
use heapworst::{Phase, Problem};
use heapworst_pictures::page::binary_tree;
use heapworst_pictures::words::grouped;
use heapworst_reports::heapworst_messages::message;
use heapworst_reports::{BoundReport, GameReport, Opening, quantity};
use itertools::Itertools;
use serde_json::{Value, json};

use super::Summary;
use crate::command::Command;
use crate::question::Question;
use crate::refusal::{Refusal, Result};
use crate::work::Work;

/// The game after the question's pulls, and the command that plays them.
fn played(work: &Work, question: &Question) -> Result<(Game, Command)> {
    let words = question.get("pulls").into_iter().flat_map(|pulls| pulls.split(','));
    let pulls: Vec<u32> = words.map(|word| word.trim().parse()).try_collect().map_err(|_| {
        message!(
            "these are not the keys of a game",
            "use whole numbers separated by commas, such as 1,1,2"
        )
    })?;
    let command = match pulls.is_empty() {
        true => Command::new("play"),
        false => Command::new("play").option("pulls", &pulls.iter().join(",")),
    };
    work.announce(&command);
    if pulls.len() >= GameReport::MOST_DRAWN {
        let most = GameReport::MOST_DRAWN;
        return Err(Refusal::too_large(format!("the page's game ends at {most} keys")));
    }
    Ok((work.run(|host| Opening::Pulls(pulls).play(host))?, command))
}

fn json_of(own: Move) -> Value {
    json!({"box": own.index - 1, "key": own.key, "credit": own.credit, "loss": own.loss})
}

pub fn game(work: &Work, question: &Question) -> Result<Value> {
    let (game, command) = played(work, question)?;
    let (report, n) = (GameReport::new(&game), game.heap().size());
    let extraction = Problem::default().with_phase(Phase::Extract);
    let maximum = work.run(|host| BoundReport::new(host, extraction, n as u64))?.upper;
    let is_over = n == GameReport::MOST_DRAWN;
    let (keys, cost) =
        (quantity(n as u64, "distinct keys"), quantity(report.payoff, "comparisons"));
    let standing = match maximum - report.payoff {
        0 => format!("No heap of {keys} takes more, so yours is a worst case."),
        gap => format!(
            "The worst heap of {keys} takes {}, so you are {} short.",
            grouped(maximum),
            grouped(gap)
        ),
    };
    let ending = is_over
        .then(|| "The heap is as large as the page draws it, so the game ends here.".to_owned());
    let summary = Summary {
        subject: format!("{}, {keys}", quantity(game.moves().len() as u64, "moves")),
        headline: format!("Your score is {}", grouped(report.payoff)),
        sentences: [format!("Emptying this heap takes {cost}. {standing}")]
            .into_iter()
            .chain(ending)
            .collect(),
        parts: vec![],
        notes: vec![],
        command: command.printing(&report),
    };
    Ok(json!({
        "summary": summary,
        // The tree has a box for the next key too, and room for the longest key and credit.
        "tree": binary_tree(n + usize::from(!is_over), "0000", "+00"),
        "heap": report.heap,
        "moves": Vec::from_iter(game.heap().valid_moves().filter(|_| !is_over).map(json_of)),
        "last": game.moves().last().copied().map(json_of),
        "input": report.input.iter().join(" "),
    }))
}

pub fn hint(work: &Work, question: &Question) -> Result<Value> {
    let (game, _) = played(work, question)?;
    let ahead = GameReport::HINT_LOOKS_AHEAD;
    let best = game.hint(ahead).ok_or_else(|| message!("there is no move: undo one"))?;
    let sentence =
        format!("Pull down {}. No other key scores more over the next {ahead} moves.", best.key);
    Ok(json!({"move": json_of(best), "sentence": sentence}))
}
