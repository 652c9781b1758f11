//! The results of long searches, as `examples/witnesses.rs` wrote them.

use super::Problem;
use crate::{Goal, Model, Phase};

/// Each line is `model phase cost goal total: keys`. The lines with the same four words are a
/// series, which has each size from 0 on. `tests/core/heavy.rs` really sorts every line.
const STORED: &str = include_str!("../../data/witnesses.txt");

/// An optimal input. For the extraction it is a heap.
pub(super) struct Witness {
    pub cost: u128,
    keys: &'static str,
}

impl Witness {
    pub fn keys(&self) -> Option<Vec<u32>> {
        self.keys.split_whitespace().map(|key| key.parse().ok()).collect()
    }
}

/// The stored inputs for a problem, by size.
pub(super) fn witnesses(problem: Problem, goal: Goal) -> impl Iterator<Item = Witness> {
    let mut lines =
        STORED.lines().filter(move |_| !problem.has_ties() && problem.model().arity() == 2);
    // A series opens with the line for no keys.
    let heading =
        lines.find_map(|line| line.strip_suffix("0:").filter(|&own| is_about(own, problem, goal)));
    let empty = heading.map(|_| Witness { cost: 0, keys: "" });
    empty.into_iter().chain(lines.map_while(move |line| {
        let (cost, keys) = line.strip_prefix(heading?)?.split_once(':')?;
        Some(Witness { cost: cost.parse().ok()?, keys })
    }))
}

/// The stored input of `n` keys.
pub(super) fn witness(problem: Problem, goal: Goal, n: u64) -> Option<Vec<u32>> {
    witnesses(problem, goal).nth(usize::try_from(n).ok()?)?.keys()
}

/// Models share a series if they do the same in the phases that are measured.
fn is_about(heading: &str, problem: Problem, goal: Goal) -> bool {
    let deeds = |problem: Problem| {
        let theory = problem.theory();
        let build = if problem.phase() == Phase::Extract { None } else { Some(theory.build?.name) };
        Some((build, theory.extract?.name))
    };
    let mut words = heading.split_whitespace();
    let (name, extreme) = (words.next(), if goal == Goal::Best { "best" } else { "worst" });
    let stored = || Model::all().find(|model| Some(model.name()) == name).map(Problem::new);
    words.eq([problem.phase().name(), problem.cost().name(), extreme])
        && stored()
            .is_some_and(|stored| deeds(stored.with_phase(problem.phase())) == deeds(problem))
}

#[test]
fn every_line_is_found_under_its_own_model() {
    let mut found = 0;
    for heading in STORED.lines().filter_map(|line| line.strip_suffix("0:")) {
        let [model, phase, cost, goal] = Vec::from_iter(heading.split_whitespace())[..] else {
            panic!("{heading}")
        };
        let phase = if phase == "all" { Phase::All } else { Phase::Extract };
        let cost = if cost == "swaps" { crate::Cost::Swaps } else { crate::Cost::Comparisons };
        let goal = if goal == "best" { Goal::Best } else { Goal::Worst };
        let problem =
            Problem::new(model.parse().unwrap()).with_phase(phase).with_cost(cost).unwrap();
        for (n, stored) in witnesses(problem, goal).enumerate() {
            let mut keys = stored.keys().unwrap();
            assert_eq!(keys.len(), n, "{heading}");
            assert!(n as u64 <= super::tuning::SEARCHED_UP_TO);
            assert_eq!(problem.workload().count(&mut keys).of(phase), stored.cost, "{heading}{n}");
            found += 1;
        }
    }
    assert_eq!(found, STORED.lines().filter(|line| !line.starts_with('#')).count());
}
