//! What each step of a sort, of top-k or of a merge is called.

use heapworst::{Loop, Phase, Problem};
use itertools::Itertools;

use crate::cast::Cast;
use crate::step::Step;

impl Step {
    /// The title speaks of positions, and the caption of keys.
    pub fn name(&mut self, problem: Problem, cast: &Cast) {
        let (node, len) = (self.node, self.len);
        let key = cast.text(self.before[node - 1]);
        let leaving = self.leaving().map(|key| cast.text(key)).join(" and ");
        (self.title, self.caption) = match self.phase {
            Phase::Build if node == len && len > 1 => {
                (format!("build: position {node} climbs"), format!("push {key}"))
            }
            Phase::Build => {
                (format!("build: sift position {node}"), format!("sift {key} at position {node}"))
            }
            Phase::Select => {
                let stays_out = self.leaving().eq([self.before[node - 1]]);
                let caption = match stays_out {
                    true => format!("drop {key}"),
                    false => format!("take in {key} in place of {leaving}"),
                };
                (format!("select: position {node} {}", turn(problem)), caption)
            }
            _ => (format!("extract from {len} keys"), format!("extract {leaving}")),
        };
    }
}

/// What a later key does.
fn turn(problem: Problem) -> &'static str {
    match (problem.loop_kind(), problem.merge()) {
        (Some(Loop::PushPop), _) => "is pushed, before a pop",
        (Some(Loop::PopPush), Some(_)) => "is pushed, after a pop",
        (_, Some(_)) => "replaces the root",
        _ => "meets the root",
    }
}
