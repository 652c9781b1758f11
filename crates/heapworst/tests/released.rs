//! Every public item of the release 5b39771, used as a program may have used it. If this file stops
//! compiling, so does someone's program. A later release adds its own items; none is ever changed.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::fmt::Debug;
use std::hash::Hash;
use std::iter::FusedIterator;
use std::ops::ControlFlow;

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
fn the_released_functions_keep_their_types() {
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
