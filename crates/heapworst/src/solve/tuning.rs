//! The sizes at which the solver changes its ways, each with its reason. Three more are not ours to
//! tune: the public [`CONSTRUCTION_LIMIT`](crate::CONSTRUCTION_LIMIT), the most keys that a walk's
//! array holds, and the length of each stored series.
//!
//! None of them can make an answer wrong. They decide how long it takes and how narrow it is, and
//! `examples/brackets.rs` shows what a change does to the brackets.
//!
//! Work that pays only at small sizes fades out over a range of sizes. If it stopped at one size,
//! the size before would take a hundred times as long as that one.

use super::methods::walk;
use super::question::Question;
use super::{Problem, Standing};
use crate::construct::PLANS;
use crate::game::{Build, Extract};
use crate::search::{Query, replay};
use crate::sort::Shape;
use crate::{Cost, Goal, Phase};

/// How hard to work on a question. The questions that it leads to get the same effort.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Effort {
    /// Whether to make inputs whose cost only a real run tells.
    pub constructs: bool,
    /// The size at which the chain starts, if there is one. Each larger input is tried as the one
    /// before it with a key more.
    chain_start: Option<u64>,
    /// How many plans for growing a heap to try, of all [`PLANS`]. With 0 it is the likeliest for
    /// the size, and the unlikely constructions are left out.
    pub plans: usize,
    /// How many patterns to try for the later keys, of all [`PATTERNS`]. With 0 it is the likeliest.
    pub patterns: usize,
    /// Whether to walk for the sake of the upper end alone.
    pub walks_for_the_upper_end: bool,
}

impl Effort {
    /// For an answer whose input is the best that we can make.
    pub fn full(question: Question) -> Self {
        let held = question.held();
        let past = |size: u64| held.saturating_sub(size);
        let fading = |all: usize, size, step| {
            (all as u64).saturating_sub(past(size).div_ceil(step)) as usize
        };
        Self {
            constructs: true,
            chain_start: (held <= CHAINED_UP_TO)
                .then(|| LINKS_LOST_A_KEY * past(WHOLE_CHAIN_UP_TO)),
            plans: fading(PLANS, ALL_PLANS_UP_TO, KEYS_TO_LOSE_A_PLAN),
            patterns: match question.is_a_sort() {
                true => 0,
                false => fading(PATTERNS, ALL_PATTERNS_UP_TO, KEYS_TO_LOSE_A_PATTERN),
            },
            walks_for_the_upper_end: true,
        }
    }

    /// For an upper end that is as low as the full effort's, beside a lower end that is nearly as
    /// high. It leaves out the chain and the unlikely plans, which take most of the time.
    pub fn brief(question: Question) -> Self {
        // So few keys take no time under any number of plans.
        let plans = if question.held() <= CHAINED_UP_TO { PLANS } else { 0 };
        Self { chain_start: None, plans, ..Self::full(question) }
    }

    /// For what theorems and predictions give, in a few microseconds.
    pub const ARITHMETIC: Self = Self {
        constructs: false,
        chain_start: None,
        plans: 0,
        patterns: 0,
        walks_for_the_upper_end: false,
    };

    /// The same effort without the work that is fading out at the question's size.
    pub fn baseline(self, question: Question) -> Self {
        let is_past_the_whole_chain = question.held() > WHOLE_CHAIN_UP_TO;
        Self {
            chain_start: self.chain_start.filter(|_| !is_past_the_whole_chain),
            plans: if self.plans == PLANS { PLANS } else { 0 },
            patterns: if self.patterns == PATTERNS || question.is_a_sort() {
                self.patterns
            } else {
                0
            },
            ..self
        }
    }

    /// The same effort for an input from which another is made. Nobody reads its upper end.
    pub fn for_keys(self) -> Self {
        Self { walks_for_the_upper_end: false, ..self }
    }

    /// Whether the input for `n` keys may be made from the one for `n − 1`.
    pub fn chains(self, n: u64) -> bool {
        self.chain_start.is_some_and(|start| n > start)
    }
}

// Searches within an answer.

/// No stored search and no walk covers a larger heap. Past it, arithmetic gives the upper end.
pub(super) const SEARCHED_UP_TO: u64 = replay::MOST_KEYS as u64;

/// Fewer keys have at most three inputs, which are simply run.
pub(super) const WALKED_FROM: u64 = 3;

/// No walk has closed a bracket for a larger heap.
const CLOSED_BY_WALKS_UP_TO: u64 = 24;

/// Up to this size, running every input takes a fraction of a second.
pub(super) fn every_input_up_to(problem: Problem) -> u64 {
    if problem.has_ties() || problem.merge().is_some() { 8 } else { 10 }
}

/// Whether a heap with later keys is so small that every order of its first keys takes a few hundredths
/// of a second. One more key would take ten times as long.
pub(super) fn has_few_states(question: Question) -> bool {
    !question.is_a_sort() && question.held() <= if question.problem.has_ties() { 7 } else { 8 }
}

/// A search of states takes a fifth of a second for so many heaps. A binary one of 11 distinct keys has
/// 19,200, and one of 12 four times as many.
pub(super) const MOST_HEAPS: usize = 20_000;

/// How many guesses one walk may make.
pub(super) fn guesses(question: Question) -> u64 {
    /// About ten milliseconds' worth. A chain has a walk at each size.
    const FEW: u64 = 200_000;
    let (theory, arity) = (question.problem.theory(), question.problem.model().arity());
    let has_a_step_more = theory.build_game() == Some(Build::OddPrefix) && question.n % 2 == 1;
    let only_sinks = theory.extract_game() == Some(Extract::Classic)
        && (question.phase() == Phase::Extract || theory.build_game() == Some(Build::Classic));
    match question.n {
        // Every walk of so few keys ends soon, so each of these sizes is exact.
        ..=8 => u64::MAX,
        // With these, it gets to its end at the sizes at which the other builds' walks do.
        ..=13 if has_a_step_more => 5 * FEW,
        // Under every tie rule, such a walk that achieves anything does so within 54,000 guesses.
        _ if only_sinks && arity == 2 => 60_000,
        _ => FEW,
    }
}

/// How many guesses a walk for a heavier input may make. Without a chain it starts from a lighter one,
/// and seldom gets to its end. The walks for the upper end then do its job.
pub(super) fn guesses_for_an_input(question: Question, effort: Effort) -> u64 {
    if effort.chain_start.is_some() { guesses(question) } else { guesses(question) / 20 }
}

// The chain.

/// Up to this size the chain starts from no keys. Small heaps are too irregular for the plans, and
/// a chain keeps each size at least as heavy as the one before. It fades from 129 to 146.
pub(super) const WHOLE_CHAIN_UP_TO: u64 = 128;
/// Each further key moves the chain's start up by so many. The links with walks cost the most, and
/// this spreads their loss over four sizes.
const LINKS_LOST_A_KEY: u64 = 8;
/// The last size whose chain has a link. Answers are cached up to here, as only chains ask again.
pub(super) const CHAINED_UP_TO: u64 =
    (LINKS_LOST_A_KEY * WHOLE_CHAIN_UP_TO - 1) / (LINKS_LOST_A_KEY - 1);

// Constructions.

/// From this size on, a bottom-up construction searches its last moves. It does for the last level
/// what the chain does for smaller heaps.
pub(super) const STEERED_FROM: u64 = 129;

/// Up to this size any plan may win, and all of them together take a third of a second. Past it the
/// winner is nearly always among two that can be named beforehand.
const ALL_PLANS_UP_TO: u64 = 1 << 16;
/// So the plans fade from 65,537 to 71,168.
const KEYS_TO_LOSE_A_PLAN: u64 = 512;

/// Where a game begins a block or a level, it may lose up to about a hundred comparisons against the
/// game for one key fewer. Up to this size that matters, and so plans that end early are played too.
pub(super) const ENDS_EARLY_UP_TO: u64 = 12_000;

/// How many 1s to try in a heap of two values: as many as lie below the top of a complete subtree.
///
/// Each level that this subtree lacks takes one comparison off every climb, and each 1 that sinks
/// loses a whole climb. So about one key in every `depth` should be a 1.
pub(super) fn numbers_of_ones(shape: Shape, n: usize) -> impl Iterator<Item = usize> {
    let most = 4 * n / shape.path(n).count().max(4);
    let sizes = Vec::from_iter(shape.leftmost_path(1, most).skip(2).map(|first| first - 2));
    sizes.into_iter().rev().take(3)
}

/// Where keys climb past equal ones, one key in so many is a 2, and the others are 1s.
/// The best share falls as the heap grows.
pub(super) const PERIODS_OF_TWOS: [usize; 3] = [8, 16, 32];

/// At the sizes where all are tried, there are no more patterns: up to 32 on each of three heaps.
pub(super) const PATTERNS: usize = 96;
/// Up to this K, all of them together take a tenth of a second. What the best one gains is a few
/// comparisons, which matters ever less.
const ALL_PATTERNS_UP_TO: u64 = 4096;
/// So the patterns fade from K = 4,097 to 4,856.
const KEYS_TO_LOSE_A_PATTERN: u64 = 8;

// The effort behind each of the solver's quick questions.

/// For [`Solver::upper`](crate::Solver::upper), which needs a lower end only to start a walk.
pub(super) fn effort_for_upper(question: Question) -> Effort {
    if question.held() <= SEARCHED_UP_TO { Effort::brief(question) } else { Effort::ARITHMETIC }
}

/// For [`Solver::quick_bound`](crate::Solver::quick_bound). Any lower end that it shows must be the
/// cost of the generated input, so it makes the full effort or none. The full effort goes to small
/// heaps, and to later keys with all their patterns. Where an input `is_predicted`, it also goes to the
/// sizes at which the chain fades; past them, arithmetic gives that input's cost.
pub(super) fn effort_for_quick_bound(
    question: Question,
    is_predicted: impl FnOnce() -> bool,
) -> Effort {
    let has_lower_end = match question.held() {
        ..=SEARCHED_UP_TO => true,
        held if !question.is_a_sort() => held <= ALL_PATTERNS_UP_TO,
        n => n > WHOLE_CHAIN_UP_TO && n <= CHAINED_UP_TO && is_predicted(),
    };
    if has_lower_end { Effort::full(question) } else { Effort::ARITHMETIC }
}

/// For the first try of [`Solver::standing`](crate::Solver::standing). Past 2^20 keys, the caller
/// would wait many seconds to hear whether a cost is the maximum.
pub(super) fn effort_for_standing(question: Question) -> Effort {
    if question.held() > 1 << 20 { Effort::ARITHMETIC } else { Effort::brief(question) }
}

/// Whether the full effort is likely to tell more than the `first` try did: whether the cost is the
/// maximum, or else the maximum itself. Its walks take most of its time, so a light input waits for
/// them only if the bracket is narrower than one level of one sift. They seldom close a wider one.
pub(super) fn is_worth_the_full_effort(question: Question, first: Standing) -> bool {
    let width = first.upper.cost - first.upper.reached.unwrap_or(0);
    let is_narrow = width < question.problem.model().arity() as u128;
    let may_close = match walk::covers(question.without_later_keys()) {
        true => is_narrow && question.held() <= CLOSED_BY_WALKS_UP_TO,
        false => question.held() <= SEARCHED_UP_TO,
    };
    let is_light = first.is_worst_case == Some(false);
    let effort = effort_for_standing(question);
    width > 0 && (may_close || !is_light) && effort.constructs && effort != Effort::full(question)
}

// The searches that a caller asks for by name. Each limit is the last size that takes about a minute
// on two cores, or the last whose states fit in the search's codes.

fn every_input_limit(query: Query) -> u64 {
    match (query.workload.is_merge, query.has_ties) {
        (false, false) => 12,
        (false, true) | (true, false) => 10,
        (true, true) => 8,
    }
}

pub(super) fn search_limit(query: Query) -> u64 {
    let Some(game) = query.game() else {
        return if replay::covers(query) { walk_limit(query) } else { every_input_limit(query) };
    };
    let (worst, best) = match game.extract {
        Extract::Classic => (33, 27),
        Extract::BottomUp => (29, 27),
        Extract::FullDescent => (27, 27),
        Extract::TwoAtATime => (21, 17),
    };
    let is_pushed = game.build == Build::Insertion;
    match (game.phase, query.goal) {
        (Phase::Build, _) => 33,
        (Phase::All, _) if is_pushed && game.extract != Extract::Classic => 14,
        (Phase::All, Goal::Worst) if is_pushed => 18,
        (_, Goal::Worst) => worst,
        (_, Goal::Best) => best,
    }
}

fn walk_limit(query: Query) -> u64 {
    let is_pushed = query.theory.build_game() == Some(Build::Insertion);
    let (is_wide, extract) = (query.workload.shape.arity > 2, query.theory.extract_game());
    match extract {
        _ if is_wide && is_pushed => 12,
        Some(Extract::Classic) if is_wide && !query.has_ties => 18,
        _ if is_wide => 13,
        Some(Extract::BottomUp | Extract::FullDescent)
            if is_pushed && query.phase == Phase::All =>
        {
            12
        }
        _ if is_pushed && query.phase == Phase::All => 14,
        Some(Extract::Classic) => 25,
        Some(Extract::FullDescent) => 17,
        _ => 15,
    }
}

pub(super) fn census_limit(query: Query) -> u64 {
    match query.census_game() {
        None => every_input_limit(query),
        Some(game) if game.phase == Phase::Build => 31,
        Some(game) if game.extract == Extract::TwoAtATime => 19,
        Some(_) => 21,
    }
}

pub(super) fn worst_census_limit(query: Query) -> u64 {
    let few_are_worst = query.census_game().is_some_and(|game| {
        (game.extract, game.cost) == (Extract::Classic, Cost::Comparisons)
            && game.phase != Phase::Build
    });
    if few_are_worst { 33 } else { census_limit(query) }
}
