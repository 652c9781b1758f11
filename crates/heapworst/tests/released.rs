//! Every public item of each release, used as a program may have used it. If this file stops
//! compiling, so does someone's program. A later release adds its own test; none is ever changed.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::fmt::Debug;
use std::hash::Hash;
use std::iter::FusedIterator;
use std::ops::ControlFlow;
use std::sync::atomic::AtomicBool;

use heapworst::claims::{self, Claim};
use heapworst::formula::{self, Function, Value};
use heapworst::game::{self, Game, Heap, Move, Strategy};
use heapworst::*;

/// Each item has that type.
macro_rules! typed {
    ($($type:ty = $($item:expr),+;)*) => {$($(let _: $type = $item;)+)*};
}

/// Each type has those traits.
macro_rules! implement {
    ($($type:ty),+: $($traits:tt)+) => {{
        fn check<T: Debug + Send + Sync + Clone + $($traits)+>() {}
        $(check::<$type>();)+
    }};
}

type Name = &'static str;
type Compare = fn(&u8, &u8) -> Ordering;
type Visit = fn(&[u32]) -> ControlFlow<u8>;
type Formula = fn(u64) -> u128;

#[test]
#[rustfmt::skip]
#[allow(clippy::type_complexity, reason = "the types are what is being pinned")]
fn the_items_of_5b39771_keep_their_types() {
    assert_eq!((MAX_SIZE, Heap::LIMIT), ((1_u64 << 63) - 1, 10_000_000_u64));
    const { assert!(CONSTRUCTION_LIMIT >= 10_000_000_u64) };
    typed! {
        fn(u64) -> Result<Counts> = bound;
        fn(u64) -> std::result::Result<Input, Error> = worst_input;
        fn(&mut [u8]) -> Result<()> = arrange::<u8>;
        fn(&mut [u8]) -> Counts = heapsort::<u8>;
        fn(&mut [u8], Compare) -> Counts = heapsort_by::<u8>;
        fn(&mut [u32], Phase) -> Result<()> = fill_stepwise::<u32>;
        fn() -> Result<Vec<Game>> = hereditary_heaps;

        fn(&Input) -> u64 = Input::len;
        fn(&Input) -> bool = Input::is_empty;
        fn(&Input, u64) -> Option<u64> = Input::key;
        fn(&Input) -> Iter<'_> = Input::iter, |input| input.into_iter();
        fn(&Input) -> Result<Reader<'_, i64>> = Input::reader::<i64>;
        fn(&Input, &mut [usize]) -> Result<()> = Input::fill::<usize>, Input::fill_parallel::<usize>;
        fn(&Input) -> Result<Vec<i32>> = Input::to_vec::<i32>;
        fn(&Input, &mut [u8], Compare) -> Result<()> = Input::arrange_by::<u8>;
        fn(&mut Reader<'static, u64>, u64, &mut [u64]) -> Result<()> = Reader::read;

        fn() -> Option<Model> = || Model::all().clone().next();
        fn(Model) -> Option<Model> = |model| model.libraries().clone().next();
        fn(Model) -> Name = Model::name, Model::about;
        fn(Model) -> Option<Name> = Model::library;
        fn(Model) -> Option<Evidence> = Model::evidence;
        fn(Model) -> Order = Model::order;
        fn(Model, Order) -> Model = Model::with_order;
        fn(Model, usize) -> Option<usize> = Model::parent;
        fn(&str) -> Result<Model> = str::parse;
        fn(Order) -> Name = Order::name, |order| match order { Order::Max | Order::Min => "" };
        fn(Evidence) -> Name = Evidence::name;
        fn(Status) -> Name = Status::name;
        fn(Phase) -> Name = Phase::name;
        fn(Cost) -> Name = Cost::name;
        Evidence = Evidence::Run, Evidence::Recorded, Evidence::Read;
        Status = Status::Proved, Status::Searched, Status::Bracketed;
        Phase = Phase::All, Phase::Build, Phase::Extract;
        Cost = Cost::Comparisons, Cost::Swaps;
        Goal = Goal::Worst, Goal::Best;
        Progress = &|_: u64, _: u64| ();

        fn(Model) -> Problem = Problem::new;
        fn(Problem, Phase) -> Problem = Problem::with_phase;
        fn(Problem, Cost) -> Result<Problem> = Problem::with_cost;
        fn(Problem) -> (Model, Phase, Cost) = |p| (p.model(), p.phase(), p.cost());
        fn(Problem, u64) -> Result<Bound> = Problem::bound, Problem::quick_bound;
        fn(Problem, u64) -> Result<Input> = Problem::input;
        fn(Problem, u64) -> Result<Lightest> = Problem::lightest;
        fn(Problem, Event) -> Option<u32> = Problem::step_limit;
        fn(Problem, &mut [u8], Compare) -> Counts = Problem::count_by::<u8>;
        fn(Problem, &mut [u8], Compare, fn(Event)) -> Counts = Problem::observe_by::<u8>;
        fn(Problem, u64, &mut dyn FnMut(u64)) -> Result<Verification> = |p, n, heard| p.verify(n, heard);
        fn(Problem, u64) -> u128 = Problem::verify_memory;
        fn(Problem, Goal) -> u64 = Problem::search_limit;
        fn(Problem) -> u64 = Problem::census_limit, Problem::worst_census_limit;
        fn(Problem, u64, Goal, Progress) -> Result<Optimum> = Problem::search;
        fn(Problem, u64, Progress) -> Result<Census> = Problem::census, Problem::worst_census;
        fn(Problem, u64, Visit) -> Result<Option<u8>> = Problem::each_worst::<u8>;

        fn(&Bound) -> Status = Bound::status;
        fn(&Bound) -> Option<u128> = Bound::exact, Bound::attained;
        fn(&Bound) -> u128 = Bound::upper;
        fn(&Bound, Phase) -> Option<u128> = Bound::share;
        fn(&Bound, u128) -> Option<bool> = Bound::is_worst_case;
        fn(Counts) -> u128 = Counts::total, |c| c.build, |c| c.extract;
        fn(Counts, Phase) -> u128 = Counts::of;
        fn(Lightest) -> (Input, u128, Status) = |l| (l.input, l.cost, l.status);
        fn(Optimum) -> (u128, Vec<u32>, Counts) = |o| (o.cost, o.witness, o.counts);
        fn(Verification) -> (Bound, Counts) = |v| (v.bound, v.counted);
        fn(&Verification) -> bool = Verification::passed, |v| v.is_permutation && v.is_sorted && v.counts_agree;
        fn(&Census) -> &BTreeMap<u32, u128> = Census::histogram;
        fn(&Census) -> u128 = Census::inputs, Census::sum, Census::worst_inputs;
        fn(&Census) -> (u128, u128) = Census::mean;
        fn(&Census) -> u32 = Census::min, Census::max;
        fn(Event) -> (Phase, usize, usize, bool) = |event| match event {
            Event::Step { phase, node, len, .. } => (phase, node, len, false),
            Event::Compare { a, b, sinks, .. } => (Phase::All, a, b, sinks),
            Event::Swap { a, b, .. } | Event::Retire { from: a, to: b, .. } => (Phase::All, a, b, false),
            _ => unreachable!(),
        };
        Error = Error::TooLarge { what: "", n: 0_u64, limit: 0_u64 },
            Error::OutOfRange { first: 0_u64, count: 0_u64, n: 0_u64 },
            Error::KeyTooNarrow { n: 0_u64, type_name: "" }, Error::WrongLength { n: 0_u64, len: 0_usize },
            Error::Duplicate { first: 0_usize, second: 0_usize }, Error::NoSuchIndex { index: 0_usize, n: 0_usize },
            Error::NoSuchKey { key: 0_u32, n: 0_usize }, Error::NotBelow { top: 0_usize, node: 0_usize },
            Error::InvalidMove { index: 0_usize, key: 0_u32, cap: 0_u32 }, Error::NotAPermutation,
            Error::NotAHeap { parent: 0_usize, child: 0_usize }, Error::UnknownModel { name: String::new(), nearest: "" },
            Error::NoSwaps { model: "" }, Error::NoLightest, Error::Overflow, Error::OutOfMemory { bytes: 0_u128 };

        Formula = formula::build_max, formula::extract_max, formula::par_payoff, formula::upper_payoff;
        fn(u64) -> u32 = formula::digit_term, formula::delayed_loss, formula::max_credit, formula::par_loss, formula::win_loss;
        fn(u64) -> bool = formula::c;
        fn(u64, u64) -> u32 = formula::sift_max;
        &[Function] = Function::ALL;
        fn(&str) -> Option<Function> = Function::named;
        fn(Function) -> Name = Function::name, Function::about;
        fn(Function) -> bool = Function::is_integer;
        fn(Function, u64) -> Option<Value> = Function::at;
        fn(Value) -> f64 = Value::approximate;
        Value = Value::Integer(0_u128), Value::Real(0_f64);

        fn(u64, u64) -> Option<u32> = game::credit;
        fn(&mut [u8], usize, usize) -> Result<u8> = game::pull_down::<u8>;
        fn(&mut [u8], usize) -> Result<()> = game::un_fix_heap::<u8>;
        fn(Move) -> (usize, u32, u32, u32) = |m| (m.index, m.key, m.credit, m.loss);
        fn(Vec<u32>) -> Result<Heap> = Heap::new;
        fn(&Heap) -> &[u32] = Heap::keys;
        fn(&Heap) -> usize = Heap::size;
        fn(&Heap) -> Option<Move> = |heap| heap.valid_moves().clone().next();
        fn(&mut Heap, usize) -> Result<Move> = Heap::un_remove_max;
        fn(&mut Heap) -> Option<Move> = Heap::remove_max;
        fn(&Heap) -> Box<dyn Iterator<Item = Heap>> = |heap| Box::new(heap.residues());
        fn(&Heap) -> Vec<Move> = Heap::creative_sequence;
        fn(&Heap) -> Vec<u32> = Heap::unbuild;
        fn() -> Game = Game::new;
        fn(Heap) -> Game = Game::from;
        fn(&Game) -> &Heap = Game::heap;
        fn(&Game) -> &[Move] = Game::moves;
        fn(&mut Game, usize) -> Result<Move> = Game::play;
        fn(&mut Game, u32) -> Result<Move> = Game::pull;
        fn(&mut Game) -> Option<Move> = Game::undo;
        fn(&Game) -> Option<Game> = |game| game.successors().next();
        fn(&Game) -> u128 = Game::payoff, Game::loss;
        fn(&Game, u32) -> u128 = Game::level_loss;
        fn(&Game, u32) -> Option<Move> = Game::hint;
        Strategy = Strategy::Par, Strategy::Win, Strategy::Z;
        fn(Strategy, u64) -> Result<Game> = Strategy::play;

        fn() -> Result<Vec<Claim>> = claims::recompute;
        fn(Formula, Formula) -> Result<Vec<Claim>> = claims::recompute_with;
        fn(&Claim) -> bool = Claim::is_accounted_for, |c| c.holds;
        fn(Claim) -> (Name, String, String, Name, Option<Name>) = |c| (c.claim, c.printed, c.computed, c.range, c.correction);
    }
    implement!(Model, Order, Phase, Cost, Goal, Counts: Copy + Eq + Hash + Default);
    implement!(Evidence, Status, Strategy: Copy + Eq + Hash);
    implement!(Problem, Bound, Verification, Event, Move: Copy + Eq);
    implement!(Problem, Game, Heap: Default + Eq);
    implement!(Optimum, Census, Claim: Eq);
    implement!(Input, Lightest, Reader<'static, u32>: Sized);
    implement!(Iter<'static>: FusedIterator<Item = u64>);
    implement!(Error: std::error::Error + Eq);
    implement!(Heap: Ord + Hash);
    implement!(Value: Copy + PartialEq);
    implement!(Function: Copy);
    implement!(u32, u64, usize, i32, i64: Key);
}

#[test]
#[rustfmt::skip]
#[allow(clippy::type_complexity, reason = "the types are what is being pinned")]
fn the_items_of_985348b_keep_their_types() {
    type Own = Solver<'static>;
    type Rival = Adversary<'static>;
    type Judge = Referee<'static>;
    type Sort = fn(&mut [u32], heapworst::Compare);
    type Ask = fn(&[Vec<u32>], bool) -> std::result::Result<Vec<u64>, u8>;
    type Run<'a> = &'a mut dyn FnMut(Judge) -> Result<Judge>;
    type Tied = Input<MayRepeat>;

    const { assert!(MAX_ARITY >= 256_usize && CONSTRUCTION_LIMIT >= 100_000_000_u64) };
    const { assert!(SEEDED_LIMIT >= 100_000_000_u64 && FALLBACK_LIMIT >= 10_000_000_u64) };
    typed! {
        fn(Input) -> Input<Permutation> = |input| input;
        fn(Input) -> Tied = Input::into;
        fn(&Tied) -> (u64, bool, Option<u64>) = |keys| (keys.len(), keys.is_empty(), keys.key(1));
        fn(&Tied) -> Iter<'_> = Input::iter, |keys| keys.into_iter();
        fn(&Tied) -> Result<Reader<'_, u32>> = Input::reader::<u32>;
        fn(&Tied, &mut [u32]) -> Result<()> = Input::fill::<u32>, Input::fill_parallel::<u32>;
        fn(&Tied) -> Result<Vec<u32>> = Input::to_vec::<u32>;

        fn(Model) -> &'static [Name] = Model::other_names;
        fn(Model) -> TieRule = Model::tie_rule;
        fn(Model, TieRule) -> Model = Model::with_tie_rule;
        fn(Model) -> usize = Model::arity;
        fn(Model, usize) -> Result<Model> = Model::with_arity;
        fn(Model) -> bool = Model::can_push, Model::can_replace;
        fn() -> Option<TieRule> = || TieRule::all().clone().next();
        fn(TieRule) -> [bool; 3] = |rule| [rule.right_wins, rule.sinks_on, rule.climbs_on];
        fn(&str) -> Result<TieRule> = str::parse;
        fn(Operation) -> Name = Operation::name;
        Operation = Operation::Push, Operation::Pop, Operation::Replace;
        Phase = Phase::Select;
        fn(Counts) -> u128 = |counts| counts.select;
        fn(Verification) -> bool = |outcome| outcome.is_allowed;
        fn(Event) -> (usize, usize, bool) = |event| match event {
            Event::Compare { a, b, is_tie, .. } => (a, b, is_tie),
            Event::Enter { from, to, .. } => (from, to, false),
            _ => unreachable!(),
        };

        fn(Problem, bool) -> Problem = Problem::with_ties;
        fn(Problem, bool) -> Result<Problem> = Problem::with_push;
        fn(Problem, u64) -> Result<Problem> = Problem::with_top;
        fn(Problem, u64) -> Problem = Problem::with_seed;
        fn(Problem) -> bool = Problem::is_pushed, Problem::has_ties, Problem::is_the_papers;
        fn(Problem) -> Option<u64> = Problem::top;
        fn(Problem, u64) -> Result<Tied> = Problem::keys;
        fn(Problem, &[Operation], fn(usize, usize) -> Ordering, fn(Event)) -> Result<ScriptRun> = Problem::run_script;
        fn(ScriptRun) -> (Vec<Outcome>, Vec<usize>) = |run| (run.outcomes, run.heap);
        fn(&ScriptRun) -> (u128, Option<u128>) = |run| (run.total(), run.upper());
        fn(Outcome) -> (Operation, Option<usize>, Option<usize>, u32, Option<u32>) = |o| (o.operation, o.added, o.popped, o.cost, o.limit);

        fn(Problem) -> Own = Problem::solver;
        fn(Own, Progress<'static>) -> Own = Solver::reporting_to;
        fn(Own, &'static AtomicBool) -> Own = Solver::cancelled_by;
        fn(Own) -> Problem = Solver::problem;
        fn(Own, Problem) -> Own = Solver::of;
        fn(Own, &mut [u8], Compare) -> Result<Counts> = Solver::count_by::<u8>;
        fn(Own, u64) -> Result<Bound> = Solver::bound;
        fn(Own, u64) -> Result<Input> = Solver::input;
        fn(Own, u64) -> Result<Tied> = Solver::keys;
        fn(Own, u64) -> Result<(Bound, Tied)> = Solver::bound_and_keys;
        fn(Own, u64) -> Result<Lightest> = Solver::lightest;
        fn(Own, u64) -> Result<Verification> = Solver::verify;
        fn(Own, u64, Goal) -> Result<Optimum> = Solver::search;
        fn(Own, u64) -> Result<Census> = Solver::census, Solver::worst_census;
        fn(Own, u64, Visit) -> Result<Option<u8>> = Solver::each_worst::<u8>;

        fn(Ask) -> std::result::Result<Identification, u8> = identify::<u8>;
        fn(Identification) -> (Problem, usize, Option<Difference>, Option<TieRule>, Vec<Problem>) = |i| (i.problem, i.probes, i.difference, i.tie_rule, i.libraries);
        fn(Difference) -> (Vec<u32>, u128, u128, usize) = |d| (d.keys, d.expected, d.got, d.count);

        fn(u64, Sort) -> Result<Fallback> = fallback;
        fn(Fallback) -> (Vec<u32>, u128, u64, u128, Model, u128) = |f| (f.keys, f.total, f.range, f.fallback, f.model, f.shortfall);
        fn(u64) -> Rival = Adversary::new;
        fn(Rival, Progress<'static>) -> Rival = Adversary::reporting_to;
        fn(Rival, &'static AtomicBool) -> Rival = Adversary::cancelled_by;
        fn(Rival, Sort) -> Result<Fallback> = Adversary::against;
        fn(Rival, Run) -> Result<Fallback> = Adversary::against_runs::<Error>;
        fn(&Judge) -> &[u32] = Referee::settled;
        fn(&Judge, u32) -> Option<u32> = Referee::rank;
        fn(&Judge) -> bool = Referee::has_heard_enough;
        fn(&mut Judge, u32, u32) -> Result<Ordering> = Referee::compare;
        Introsort = Introsort::Rust, Introsort::Libstdcxx;
        fn(Introsort, &mut [u32], &mut dyn FnMut(u32, u32) -> Ordering) = Introsort::sort;

        Error = Error::AmbiguousModel { name: String::new(), candidates: vec![("", "")] },
            Error::Unsupported { name: "", missing: "", fix: "" }, Error::BadArity { arity: 0_usize },
            Error::NothingKept, Error::EmptyHeap { operation: "", number: 0_usize }, Error::NoFallback,
            Error::Quadratic, Error::NotDeterministic, Error::NoSuchItem { item: 0_u32, n: 0_u64 },
            Error::UnknownTieRule { text: String::new() }, Error::NotDistinct,
            Error::NoBound { model: "", limit: 0_u64 }, Error::Cancelled;
    }
    implement!(TieRule: Copy + Eq + Hash + Default + std::fmt::Display);
    implement!(Problem, Operation, Introsort: Copy + Eq + Hash);
    implement!(Outcome: Copy + Eq);
    implement!(ScriptRun, Identification, Difference, Fallback: Eq);
    implement!(Tied, Permutation, MayRepeat: Sized);
    fn is_shared<T: Send + Sync>(_: Option<T>) {}
    is_shared(None::<Judge>);
    let (solver, rival) = (Problem::default().solver(), Adversary::new(0));
    is_shared(Some([(solver, rival); 2]));
}
