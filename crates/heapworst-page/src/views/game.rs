//! The paper's game of pull downs.

use heapworst::formula::extract_max;
use heapworst::game::{Game, Move, Outlook};
use heapworst_pictures::page::binary_tree;
use heapworst_pictures::words::grouped;
use heapworst_reports::heapworst_messages::message;
use heapworst_reports::{Error, GameGoal, GameReport, Opening, quantity};
use itertools::Itertools;
use serde_json::{Value, json};

use super::Summary;
use crate::command::Command;
use crate::question::Question;
use crate::refusal::{Refusal, Result};
use crate::work::Work;

/// The game after the question's pulls, and the command that plays them.
fn played(work: &Work, question: &Question, goal: GameGoal) -> Result<(Game, Command)> {
    let words = question.get("pulls").unwrap_or_default().trim().split_terminator(',');
    let pulls: Vec<u32> = words.map(|word| word.trim().parse()).try_collect().map_err(|_| {
        message!(
            "these are not the keys of a game",
            "use whole numbers separated by commas, such as 1,1,2"
        )
    })?;
    let mut command = Command::new("play");
    if !pulls.is_empty() {
        command = command.option("pulls", &pulls.iter().join(","));
    }
    if question.has("goal") {
        command = command.option("goal", &goal.keys().to_string());
    }
    work.announce(&command);
    let game = work.run(|host| Opening::Pulls(pulls).play(host))?;
    if game.heap().size() > GameReport::MOST_DRAWN {
        let most = GameReport::MOST_DRAWN;
        return Err(Refusal::too_large(format!("the page's game ends at {most} keys")));
    }
    Ok((game, command))
}

fn json_of(own: Move) -> Value {
    json!({"box": own.index - 1, "key": own.key, "credit": own.credit})
}

pub fn game(work: &Work, question: &Question) -> Result<Value> {
    let goal = question.get("goal").map_or(Ok(GameGoal::default()), str::parse);
    let goal = goal.map_err(|error: Error| error.about("the goal"))?;
    let (game, command) = played(work, question, goal)?;
    let (outlook, verdict) = goal.verdict(&game)?;
    let (report, n) = (GameReport(game.clone()), game.heap().size());
    let maximum = extract_max(n as u64);
    let is_over = n == GameReport::MOST_DRAWN;
    let (keys, cost) =
        (quantity(n as u64, "distinct keys"), quantity(game.payoff(), "comparisons"));
    let standing = match maximum - game.payoff() {
        0 => format!("No heap of {keys} takes more, so yours is a worst case."),
        gap => format!(
            "The worst heap of {keys} takes {}, so you are {} short.",
            grouped(maximum),
            grouped(gap)
        ),
    };
    // The standing at this size and the verdict on the goal may seem to disagree.
    let reason = match (maximum == game.payoff(), outlook) {
        (false, Outlook::Open(_)) => {
            Some("You can still win, since the way to your goal need not be the best at each size.")
        }
        (true, Outlook::Lost { is_certain: true, .. }) if n < goal.keys() => Some(
            "Yet its keys stand where later moves must score less, so it cannot grow into the goal.",
        ),
        _ => None,
    };
    let ending = is_over
        .then(|| "The heap is as large as the page draws it, so the game ends here.".to_owned());
    let summary = Summary {
        subject: format!("{}, {keys}", quantity(game.moves().len() as u64, "moves")),
        headline: format!("Your score is {}", grouped(game.payoff())),
        sentences: [format!("Emptying this heap takes {cost}. {standing}")]
            .into_iter()
            .chain(reason.map(str::to_owned))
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
        "heap": game.heap().keys(),
        "moves": Vec::from_iter(game.heap().valid_moves().filter(|_| !is_over).map(json_of)),
        "last": game.moves().last().copied().map(json_of),
        "input": game.heap().unbuild().iter().join(" "),
        "goal": goal.keys(),
        "aim": goal.aim(),
        "verdict": verdict,
        "outlook": match outlook {
            Outlook::Open(next) => json!({"kind": "open", "hint": json_of(next)}),
            Outlook::Lost { undo, .. } => json!({"kind": "lost", "undo": undo}),
            _ => json!({"kind": "won"}),
        },
    }))
}
