//! An easier game that bounds the real one: its final leaves can always be pulled.
//!
//! The key at a node that never gets a child matters only in deciding whether that node may be
//! pulled. Setting it to 0 keeps every real move, with its credit, and merges far more states.

use std::ops::ControlFlow::{Break, Continue};

use super::rules::Rules;
use super::state::{Code, Small};
use super::table::Table;
use crate::Result;
use crate::watch::Watch;

/// What is known of the least loss from a state on.
#[derive(Clone, Copy)]
struct Range {
    floor: u8,
    attained: u8,
}

impl Default for Range {
    fn default() -> Self {
        Self { floor: 0, attained: u8::MAX }
    }
}

pub(super) struct EasierGame<'a> {
    rules: &'a Rules,
    watch: Watch<'a>,
    ranges: Vec<Table<Code, Range>>,
}

impl<'a> EasierGame<'a> {
    pub fn new(rules: &'a Rules, watch: Watch<'a>) -> Self {
        Self { rules, watch, ranges: (0..rules.n).map(|_| Table::new()).collect() }
    }

    /// A floor above `budget` for the loss from `heap` on, if even the easier game has one.
    pub fn floor_above(&self, heap: &Small, budget: u8) -> Result<Option<u8>> {
        let inner = self.rules.n / 2;
        // Where keys leave in pairs, a leaf's key can change a credit.
        if heap.len() <= inner || self.rules.stride > 1 {
            return Ok(None);
        }
        Ok(Some(self.least_loss(*heap, budget)?).filter(|&loss| loss > budget))
    }

    /// A loss within `budget` that the easier game attains, or else a floor above `budget`.
    fn least_loss(&self, mut heap: Small, budget: u8) -> Result<u8> {
        if heap.len() == self.rules.n {
            return Ok(0);
        }
        heap.keys_mut()[self.rules.n / 2..].fill(0);
        let (table, code) = (&self.ranges[heap.len()], self.rules.encode(&heap));
        let known = table.get(&code);
        if known.attained <= budget {
            return Ok(known.attained);
        }
        if known.floor > budget {
            return Ok(known.floor);
        }
        self.watch.check()?;
        let mut least = u8::MAX;
        let outcome = self.rules.each_move(&heap, budget, |loss, next| {
            match self.least_loss(*next, budget - loss) {
                Ok(rest) if loss + rest > budget => least = least.min(loss + rest),
                rest => return Break(rest.map(|rest| loss + rest)),
            }
            Continue(())
        });
        let loss = match outcome {
            Break(attained) => attained?,
            Continue(least_untried) => least.min(least_untried),
        };
        table.update(code, |known| match loss <= budget {
            true => Range { attained: known.attained.min(loss), ..known },
            false => Range { floor: known.floor.max(loss), ..known },
        })?;
        Ok(loss)
    }
}
