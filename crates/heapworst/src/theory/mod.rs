//! What is known about a heap's cost. `docs/theory/` has the arguments.
//!
//! Every part is optional, and none has a default: a heap gets only what its row in the catalogue
//! names. Each sum here has at most 2^64 terms below 2^16, so `u128` never overflows.

pub(crate) mod build;
mod climbs;
pub(crate) mod extract;
pub(crate) mod landings;
mod sift;
pub(crate) mod whole;

use crate::generate::Source;
use crate::sort::{Loop, Repair, RootTest, Step, Turn};
use crate::{Cost, Counts, Phase, TieRule, game};

/// All that a limit depends on, apart from the heap and its size.
#[derive(Clone, Copy)]
pub(crate) struct Scope {
    pub cost: Cost,
    pub arity: u64,
    /// What equal keys do. Among distinct keys every rule acts as the default does.
    pub ties: TieRule,
    pub turn: Turn,
}

#[cfg(test)]
impl Scope {
    pub const PAPERS: Self =
        Self { cost: Cost::Comparisons, arity: 2, ties: TieRule::LEFT, turn: Turn::PARTIAL_SORT };
}

#[derive(Clone, Copy)]
pub(crate) struct Theory {
    pub build: Option<&'static BuildTheory>,
    pub extract: Option<&'static ExtractTheory>,
    /// The most that replacing the root of so many keys can cost.
    pub replace_limit: Option<fn(Scope, u64) -> u32>,
    /// One input that attains both phases' maxima. For the extraction it is the heap.
    pub both_attained_by: Option<fn(Cost, u64, Phase) -> Source>,
    /// All the maxima at once. It takes the place of the parts above.
    pub solved: Option<Solved>,
}

impl Theory {
    pub const NONE: Self = Self {
        build: None,
        extract: None,
        replace_limit: None,
        both_attained_by: None,
        solved: None,
    };

    /// What is known of each phase alone, and nothing of the two together.
    pub const fn of(build: &'static BuildTheory, extract: &'static ExtractTheory) -> Self {
        Self { build: Some(build), extract: Some(extract), ..Self::NONE }
    }

    pub const fn replacing_by_one_sift(self) -> Self {
        Self { replace_limit: Some(|scope, len| sift::sift_limit(scope, 1, len)), ..self }
    }

    pub const fn replacing_by_a_sink_and_a_climb(self) -> Self {
        Self { replace_limit: Some(sift::sink_and_climb_limit), ..self }
    }

    /// For the same heap, filled by pushes that each climb.
    pub fn pushed(self) -> Self {
        Self { build: self.build.map(|_| &build::INSERTION), both_attained_by: None, ..self }
    }

    /// The most that a step can cost, whatever the keys, if that is known.
    pub fn step_limit(self, scope: Scope, step: Step) -> Option<u32> {
        Some(match step {
            Step::Sift { top, len } => (self.build?.step_limit)(scope, top as u64, len as u64),
            Step::Climb { node } => (self.build?.step_limit)(scope, node as u64, node as u64),
            Step::Turn { len, .. } => self.turn_limit(scope, len as u64)?,
            Step::Pop { len: ..=1 } => 0,
            Step::Pop { len } => (self.extract?.step_limit)(scope, len as u64),
        })
    }

    /// The most for a later key's turn at a heap of `len` keys: any comparison with the root, and
    /// then a replacement, or a pop and a push.
    pub fn turn_limit(self, scope: Scope, len: u64) -> Option<u32> {
        let pop_and_push = |len: u64| {
            let pop = if len > 1 { (self.extract?.step_limit)(scope, len) } else { 0 };
            Some(pop + (self.pushed().build?.step_limit)(scope, len, len))
        };
        let moves = match scope.turn.kind {
            Loop::Replace => self.replace_limit?(scope, len),
            Loop::PopPush => pop_and_push(len)?,
            Loop::PushPop => pop_and_push(len.checked_add(1)?)?,
        };
        Some(
            moves + u32::from(scope.turn.test != RootTest::None && scope.cost == Cost::Comparisons),
        )
    }

    /// The most for a key that takes any other's place among `len`. It is known where a
    /// replacement's limit is, since both are made of the same sifts.
    pub fn repair_limit(self, scope: Scope, repair: Repair, len: u64) -> Option<u32> {
        self.replace_limit.map(|_| sift::repair_limit(scope, repair, len))
    }

    /// The most for removing any one of `len` keys.
    pub fn removal_limit(self, scope: Scope, repair: Repair, len: u64) -> Option<u32> {
        match repair {
            _ if len <= 1 => Some(0),
            Repair::LiftAndPop => {
                let lift =
                    if scope.cost == Cost::Swaps { sift::depth(scope.arity, len) } else { 0 };
                Some(lift + (self.extract?.step_limit)(scope, len))
            }
            Repair::ClimbThenSinkEvenIfLast if len == 2 => {
                Some(u32::from(scope.cost == Cost::Comparisons))
            }
            _ => self.repair_limit(scope, repair, len - 1),
        }
    }

    pub fn build_game(self) -> Option<game::Build> {
        self.build?.game
    }

    pub fn extract_game(self) -> Option<game::Extract> {
        self.extract?.game
    }
}

/// Whether a classic sift among keys that are all equal follows the leftmost path, the longest, to its end.
fn sinks_fully(rule: TieRule) -> bool {
    !rule.right_wins && rule.sinks_on
}

/// Whether a bottom-up sift among such keys goes down that path, and climbs all the way back.
fn climbs_fully(rule: TieRule) -> bool {
    !rule.right_wins && rule.climbs_on
}

/// Maxima that hold for equal keys too, and one input of distinct keys that attains them all.
#[derive(Clone, Copy)]
pub(crate) struct Solved {
    /// Each phase's, for so many held keys and so many later ones.
    pub most: fn(u64, u64) -> Counts,
    /// The input, for so many held keys.
    pub input: fn(u64) -> Source,
}

/// Its limits hold for any keys under the scope's tie rule. So do an [`ExtractTheory`]'s.
pub(crate) struct BuildTheory {
    /// Heaps whose builds have the same name build alike.
    pub name: &'static str,
    /// The most that the step at `node` can cost in a heap of `len` keys.
    pub step_limit: fn(Scope, u64, u64) -> u32,
    /// The sum of those for `n` keys.
    pub limit: fn(Scope, u64) -> u128,
    /// Distinct keys that attain every limit at once, where they need not be constructed.
    pub attained_by: fn(Scope, u64) -> Option<Source>,
    /// Whether keys that are all equal do so under a tie rule.
    pub is_attained_by_equal_keys: fn(TieRule) -> bool,
    pub game: Option<game::Build>,
}

pub(crate) struct ExtractTheory {
    /// Heaps whose extractions have the same name extract alike.
    pub name: &'static str,
    /// A limit on the step that starts with `len ≥ 2` keys. It never falls as `len` grows.
    pub step_limit: fn(Scope, u64) -> u32,
    /// The keys that a step removes.
    pub stride: u64,
    /// Whether keys that are all equal attain every limit under a tie rule.
    pub is_attained_by_equal_keys: fn(TieRule) -> bool,
    pub distinct: Distinct,
    /// What equal keys add to the maximum for so many distinct ones, where that is proved.
    pub gain_from_ties: fn(Scope, u64) -> Option<Gain>,
    /// With any number of children: how far the `lagging` heap of so many keys is below the limits.
    pub lagging_loss: Option<fn(Scope, u64) -> u128>,
    pub game: Option<game::Extract>,
}

/// What is proved for distinct keys, beyond the steps' limits.
pub(crate) enum Distinct {
    /// The pop is bottom-up, and not every key can climb far: see [`climbs`] and [`landings`].
    FewClimbs,
    /// The maximum for two children, and a heap that attains it. With more children, every heap is
    /// `least_loss` or more below the limits.
    Maximum {
        cost: fn(Cost, u64) -> u128,
        heap: fn(Cost, u64) -> Source,
        least_loss: fn(Scope, u64) -> u128,
    },
}

/// What a search has shown: no heap of `size` keys costs more than `upper`.
#[derive(Clone, Copy, Default)]
pub(crate) struct Known {
    pub size: u64,
    pub upper: u128,
}

#[derive(Clone, Copy)]
pub(crate) enum Gain {
    Nothing,
    /// One comparison, on this input. For the extraction it is the heap. The classic build makes that
    /// heap from the other phases' input, at its own maximum.
    One(fn(u64, Phase) -> Source),
}

impl ExtractTheory {
    /// No heap of `n` distinct keys costs more. `known` is for a size that its steps pass through.
    pub fn upper(&self, scope: Scope, n: u64, known: Known) -> u128 {
        match self.distinct {
            Distinct::FewClimbs => climbs::upper(self, scope, n, known),
            Distinct::Maximum { least_loss, .. } if scope.arity != 2 => {
                self.sum_of_limits(scope, n, 1) - least_loss(scope, n)
            }
            Distinct::Maximum { cost: most, .. } => most(scope.cost, n),
        }
    }

    /// The sum of the limits of the steps that take `n` keys down to at most `rest ≥ 1`.
    pub fn sum_of_limits(&self, scope: Scope, n: u64, rest: u64) -> u128 {
        let (mut len, mut sum) = (n, 0);
        while len > rest {
            // Bisection finds the least size `high` that has this limit too.
            let limit = (self.step_limit)(scope, len);
            let (mut low, mut high) = (rest, len);
            while high - low > 1 {
                let middle = low.midpoint(high);
                *if (self.step_limit)(scope, middle) == limit { &mut high } else { &mut low } =
                    middle;
            }
            let steps = (len - high) / self.stride + 1;
            sum += u128::from(steps) * u128::from(limit);
            len -= steps * self.stride;
        }
        sum
    }
}

#[test]
fn step_limits_are_summed_as_a_plain_loop_would() {
    let theories = crate::Model::all().filter_map(|model| model.theory().extract);
    for (theory, n, rest) in itertools::iproduct!(theories, 0..300, [1, 2, 19, 64]) {
        let lens = (rest + 1..=n).rev().step_by(theory.stride as usize);
        let plain: u32 = lens.map(|len| (theory.step_limit)(Scope::PAPERS, len)).sum();
        assert_eq!(theory.sum_of_limits(Scope::PAPERS, n, rest), plain.into());
    }
}
