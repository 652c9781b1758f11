//! The results of long searches, as `examples/witnesses.rs` wrote them.

use std::sync::LazyLock;

use super::Problem;
use crate::game::Build;
use crate::sort::is_permutation;
use crate::{Cost, Goal, Phase};

pub(super) struct Witness {
    pub keys: Vec<u32>,
    /// What they really cost.
    pub cost: u128,
}

/// The optimal input of each size from 0 on.
struct Series {
    problem: Problem,
    goal: Goal,
    witnesses: Vec<Witness>,
}

/// A line is `model phase cost goal total: keys`.
fn parse_line(line: &str) -> Option<(Problem, Goal, Witness)> {
    let (fields, keys) = line.split_once(':')?;
    let [model, phase, cost, goal, total] = Vec::from_iter(fields.split(' '))[..] else {
        return None;
    };
    let phase = [Phase::All, Phase::Extract].into_iter().find(|known| known.name() == phase)?;
    let cost = [Cost::Comparisons, Cost::Swaps].into_iter().find(|known| known.name() == cost)?;
    let (_, goal) =
        [("worst", Goal::Worst), ("best", Goal::Best)].into_iter().find(|g| g.0 == goal)?;
    let problem = Problem::new(model.parse().ok()?).with_phase(phase).with_cost(cost).ok()?;
    let keys: Vec<u32> =
        keys.split_whitespace().map(|key| key.parse().ok()).collect::<Option<_>>()?;
    let cost = problem.workload().count(&mut keys.clone()).of(phase);
    let is_sound = total.parse() == Ok(cost) && is_permutation(&keys, u64::from) == Ok(true);
    is_sound.then_some((problem, goal, Witness { keys, cost }))
}

/// Fails with the first line that is malformed, out of sequence, or does not cost its total.
fn parse(text: &str) -> Result<Vec<Series>, &str> {
    let mut all: Vec<Series> = vec![];
    for line in text.lines().filter(|line| !line.starts_with('#')) {
        let (problem, goal, witness) = parse_line(line).ok_or(line)?;
        if witness.keys.is_empty() {
            all.push(Series { problem, goal, witnesses: vec![] });
        }
        let is_next = |last: &&mut Series| {
            (last.problem, last.goal, last.witnesses.len()) == (problem, goal, witness.keys.len())
        };
        all.last_mut().filter(is_next).ok_or(line)?.witnesses.push(witness);
    }
    Ok(all)
}

/// The file is compiled in, and a test reads it, so only a build that fails its tests can panic.
static STORED: LazyLock<Vec<Series>> = LazyLock::new(|| {
    parse(include_str!("../../data/witnesses.txt"))
        .unwrap_or_else(|line| panic!("data/witnesses.txt has a bad line: {line}"))
});

/// The optimal inputs that are stored for a problem, by size. For the extraction they are heaps.
/// Models share them where the measured phases have the very same theory.
pub(super) fn witnesses(problem: Problem, goal: Goal) -> &'static [Witness] {
    let identity = |problem: Problem| {
        let (theory, phase) = (problem.theory(), problem.phase());
        let build = if phase == Phase::Extract { None } else { Some(theory.build? as *const _) };
        Some((
            build,
            theory.extract? as *const _,
            phase,
            problem.cost(),
            problem.has_ties(),
            problem.model().arity(),
        ))
    };
    let is_wanted = |series: &&Series| {
        series.goal == goal
            && identity(problem).is_some_and(|own| identity(series.problem) == Some(own))
    };
    STORED.iter().find(is_wanted).map_or(&[], |series| &series.witnesses)
}

impl Problem {
    /// The stored optimum, as an array.
    pub(super) fn stored(self, n: u64, goal: Goal) -> Option<Vec<u32>> {
        let keys =
            |problem| Some(witnesses(problem, goal).get(usize::try_from(n).ok()?)?.keys.clone());
        if self.phase() == Phase::Select {
            return None;
        }
        // The classic build can be at either extreme on the way to any heap.
        if self.phase() == Phase::Extract || self.theory().build_game() == Some(Build::Classic) {
            return Some(self.unbuilt(keys(self.with_phase(Phase::Extract))?, goal));
        }
        keys(self)
    }
}

#[test]
fn a_malformed_line_is_refused() {
    let start = "# note\nclassic all comparisons worst 0:\nclassic all comparisons worst 0: 1\n";
    let with =
        |line: &str| parse(&(start.to_owned() + line)).map(|all| all[0].witnesses.len()).ok();
    assert_eq!(with("classic all comparisons worst 1: 1 2"), Some(3));
    for line in [
        "classic all comparisons worst 2: 1 2",
        "classic all comparisons worst 1: 2 2",
        "classic all comparisons worst 1: 1 x",
        "classic all comparisons worst 3: 1 2 3",
        "classic all comparisons worse 1: 1 2",
        "classic all comparisons best 1: 1 2",
        "clasic all comparisons worst 1: 1 2",
        "classic all comparisons 1: 1 2",
        "classic all comparisons worst 1 1 2",
    ] {
        assert_eq!(with(line), None, "{line}");
    }
    assert!(!STORED.is_empty());
}
