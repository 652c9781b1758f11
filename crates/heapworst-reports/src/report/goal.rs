//! What a player of the game is told about its goal.

use heapworst::formula::extract_max;
use heapworst::game::{Game, Outlook};
use heapworst_messages::ensure;

use crate::text::quantity;
use crate::{Result, parse_size};

/// The size at which a game's payoff is to be the greatest possible. It parses from that size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GameGoal(usize);

impl Default for GameGoal {
    /// The largest heap that a game can make with no loss.
    fn default() -> Self {
        Self(12)
    }
}

impl std::str::FromStr for GameGoal {
    type Err = crate::Error;

    fn from_str(text: &str) -> Result<Self> {
        let (keys, most) = (parse_size(text.trim())?, Game::LARGEST_GOAL);
        ensure!((2..=most as u64).contains(&keys), "a goal has 2 to {most} keys", "try 12");
        Ok(Self(keys as usize))
    }
}

impl GameGoal {
    /// Its size.
    pub fn keys(self) -> usize {
        self.0
    }

    /// The greatest payoff.
    fn most(self) -> String {
        quantity(extract_max(self.0 as u64), "comparisons")
    }

    /// It, in words.
    pub fn aim(self) -> String {
        format!(
            "The goal is a heap of {} keys that takes {} to empty. No game does better.",
            self.0,
            self.most()
        )
    }

    /// How `game` stands, and the same in words.
    pub fn verdict(self, game: &Game) -> Result<(Outlook, String)> {
        let outlook = game.outlook(self.0)?;
        let Outlook::Lost { undo, is_certain } = outlook else {
            let words = match outlook {
                Outlook::Won => format!("You won, with {} at {} keys.", self.most(), self.0),
                _ => "The goal is still within reach.".to_owned(),
            };
            return Ok((outlook, words));
        };
        let loss = match (game.heap().size() >= self.0, is_certain) {
            (true, _) => "You missed the goal.",
            (false, true) => "The goal is out of reach from here.",
            (false, false) => "No way to the goal was found from here.",
        };
        Ok((outlook, format!("{loss} Undo {}, and you can win.", quantity(undo as u64, "moves"))))
    }
}
