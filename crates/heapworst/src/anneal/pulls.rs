//! Changing the moves of the game that grows a sort's heap, which works for distinct keys.
//!
//! A change may make a later move invalid. That move then pulls the first valid node on the way down its
//! smaller children, or else the new position's parent. The moves are changed in sweeps from the first to
//! the last, so the heap before the changed one is always at hand.

use std::cell::Cell;

use Change::*;

use super::Form;
use crate::construct::unbuild_heavily;
use crate::game::{Build, Extract, pull_credit};
use crate::random::Random;
use crate::search::Query;
use crate::sort::Shape;
use crate::tree::{lg, slot};
use crate::{Counts, Phase};

/// What a move pulls in place of its node.
#[derive(Clone, Copy, PartialEq)]
enum Change {
    /// The node of one of the [`LATER_MOVES`], which then pulls this one.
    Exchange,
    Parent,
    Child,
    /// A node that is [`NEAR`] to it in the array.
    Neighbour,
    /// Any node, with each depth about as likely.
    AnyDepth,
    /// One of the [`PARENTS_AHEAD`] that will soon get children, or a child of one.
    ParentAhead,
    LeafAhead,
}

/// Each change, as often as it is to be tried.
#[rustfmt::skip]
const CHANGES: [Change; 12] = [
    Exchange, Exchange, Exchange, Parent, Child, Neighbour, AnyDepth, AnyDepth, AnyDepth, ParentAhead, ParentAhead, LeafAhead,
];
const LATER_MOVES: usize = 6;
const NEAR: usize = 4;
const PARENTS_AHEAD: usize = 24;

/// A trial that falls further behind the game seldom catches up, and is not played to its end.
const RECOVERABLE: u64 = 10;

/// What stays the same while a game changes.
#[derive(Clone, Copy)]
struct Rules {
    query: Query,
    build: Build,
    /// The extraction whose credits predict the cost, in a binary heap that has any.
    credited: Option<Extract>,
    /// Whether keys leave in pairs. The first pull of a pair then fills the later position. A few heaps have
    /// no such game, and start from a nearby one.
    in_pairs: bool,
}

impl Rules {
    /// For a heap of `size` keys: how many may be pulled, and the position that the pulled one fills.
    #[inline(always)]
    fn next(self, size: usize) -> (usize, usize) {
        match (self.in_pairs, (self.query.n - size) % 2) {
            (true, 0) => (size, size + 2),
            (true, _) if size > 1 => (size - 1, size),
            _ => (size, size + 1),
        }
    }

    /// Plays `node` on a `heap` of `size` keys, or the move that stands in for it. Returns that move and
    /// its credit.
    #[inline(always)]
    fn pull(self, shape: Shape, heap: &mut [u32], size: usize, mut node: usize) -> (usize, u64) {
        let (len, position) = self.next(size);
        let parent = shape.parent(position);
        while heap[slot(node)] > heap[slot(parent)] {
            let first = shape.first_child(node);
            let children = first..(first + shape.arity).min(len + 1);
            node = children.min_by_key(|&child| heap[slot(child)]).unwrap_or(parent);
        }
        shape.unreplace(heap, position, node, size as u32 + 1);
        let credit =
            |extract| pull_credit(extract, self.query.workload.cost, node as u64, len as u64);
        (node, self.credited.map_or(0, credit).into())
    }
}

#[derive(Clone, Default)]
struct Game {
    /// By size: the node that is pulled there, and the credits of all the moves before it.
    moves: Vec<usize>,
    credits: Vec<u64>,
    /// The heap that it ends in.
    heap: Vec<u32>,
}

pub(super) struct Pulls {
    rules: Rules,
    game: Game,
    counts: Counts,
    /// The size whose move is changed next, and the heap of that size.
    size: usize,
    before: Vec<u32>,
    /// It is kept between tries only for its memory.
    trial: Game,
}

impl Pulls {
    /// The game that grows the heap which `input` builds, if the query has one.
    pub fn new(query: Query, input: &[u32]) -> Option<Self> {
        let Query { workload, theory, n, .. } = query;
        let is_a_sort = !workload.is_merge && n <= workload.capacity;
        let counts_pops = matches!(query.phase, Phase::All | Phase::Extract);
        if !is_a_sort || !counts_pops || query.has_ties || n < 4 {
            return None;
        }
        let credited = theory.extract_game().filter(|_| workload.shape == Shape::BINARY);
        let in_pairs = credited == Some(Extract::TwoAtATime);
        let rules = Rules { query, build: theory.build_game()?, credited, in_pairs };
        let mut heap = input.to_vec();
        workload.make_heap(&mut heap);
        let mut game = Game { moves: vec![1; n], credits: vec![0; n + 1], heap: heap.clone() };
        for size in (2..n).rev() {
            let ((len, position), end) = (rules.next(size), Cell::new(1));
            heap[0] = heap[slot(position)];
            workload.cost_of(&mut heap, &|tape| end.set(tape.sink(1, len)));
            game.moves[size] = end.get();
        }
        let (trial, counts) = (game.clone(), Counts::default());
        let mut own = Self { rules, game, counts, size: n, before: heap, trial };
        own.advance();
        own.play_the_trial(u64::MAX / 2);
        own.counts = own.count(&own.trial.heap);
        own.game.clone_from(&own.trial);
        Some(own)
    }

    /// Whether the heap alone decides the cost. The classic build can cost its most on the way to any.
    pub fn reaches_every_cost(&self) -> bool {
        self.rules.query.phase == Phase::Extract || self.rules.build == Build::Classic
    }

    /// Goes on to the next size, or begins another sweep.
    fn advance(&mut self) {
        let (rules, size) = (self.rules, self.size);
        if size + 1 < rules.query.n {
            rules.pull(rules.query.workload.shape, &mut self.before, size, self.game.moves[size]);
            self.size += 1;
        } else {
            self.before[0] = 1;
            rules.pull(rules.query.workload.shape, &mut self.before, 1, 1);
            self.size = 2;
        }
    }

    /// Changes the trial's move at this size, and says whether it is now another valid one.
    fn change_the_trial(&mut self, random: &mut Random) -> bool {
        let (shape, size, moves) = (self.rules.query.workload.shape, self.size, &self.game.moves);
        let ((len, position), old) = (self.rules.next(size), moves[size]);
        let (parent, later) = (shape.parent(position), size + 1 + random.below(LATER_MOVES));
        let any_child =
            |node, random: &mut Random| shape.first_child(node) + random.below(shape.arity);
        let change = CHANGES[random.below(CHANGES.len())];
        let node = match change {
            Exchange => moves.get(later).copied().unwrap_or(old),
            Parent => shape.parent(old),
            Child => any_child(old, random),
            Neighbour => (old + random.below(2 * NEAR + 1)).saturating_sub(NEAR),
            AnyDepth => {
                let nodes = 2 << random.below(lg(len as u64) as usize + 1);
                1 + random.below(nodes)
            }
            ParentAhead => parent + random.below(PARENTS_AHEAD),
            LeafAhead => any_child(parent + random.below(PARENTS_AHEAD), random),
        };
        let is_valid =
            (1..=len).contains(&node) && self.before[slot(node)] <= self.before[slot(parent)];
        if node == old || !is_valid {
            return false;
        }
        self.trial.moves[size..].copy_from_slice(&moves[size..]);
        self.trial.moves[size] = node;
        if change == Exchange {
            self.trial.moves[later] = old;
        }
        true
    }

    /// Plays the trial from this size on. It gives up unless its credits come within `slack` of the game's.
    fn play_the_trial(&mut self, slack: u64) -> bool {
        // A constant shape divides by shifting.
        match self.rules.query.workload.shape {
            Shape::BINARY => self.play_the_trial_in(Shape::BINARY, slack),
            shape => self.play_the_trial_in(shape, slack),
        }
    }

    #[inline(always)]
    fn play_the_trial_in(&mut self, shape: Shape, slack: u64) -> bool {
        let (rules, game, trial, n) = (self.rules, &self.game, &mut self.trial, self.before.len());
        trial.heap.copy_from_slice(&self.before);
        let mut credits = game.credits[self.size];
        for size in self.size..n {
            let (node, credit) = rules.pull(shape, &mut trial.heap, size, trial.moves[size]);
            credits += credit;
            (trial.moves[size], trial.credits[size + 1]) = (node, credits);
            if credits + slack + RECOVERABLE < game.credits[size + 1] {
                return false;
            }
        }
        credits + slack >= game.credits[n]
    }

    fn unbuilt(&self, heap: &[u32]) -> Vec<u32> {
        let mut keys = heap.to_vec();
        unbuild_heavily(self.rules.build, self.rules.query.workload.shape, &mut keys);
        keys
    }

    fn count(&self, heap: &[u32]) -> Counts {
        self.rules.query.count(&mut self.unbuilt(heap))
    }

    /// The most that the build could gain from a change.
    fn room_in_the_build(&self) -> u128 {
        let Query { theory, scope, n, .. } = self.rules.query;
        let limit = theory.build.filter(|_| !self.reaches_every_cost());
        limit.map_or(0, |build| (build.limit)(scope, n as u64) - self.counts.build)
    }

    /// What the trial costs, which credits tell far sooner than a real sort does.
    fn count_the_trial(&self) -> Counts {
        let n = self.rules.query.n;
        if self.rules.credited.is_none() || self.rules.in_pairs || !self.reaches_every_cost() {
            return self.count(&self.trial.heap);
        }
        let extract = self.counts.extract + u128::from(self.trial.credits[n]);
        Counts { extract: extract - u128::from(self.game.credits[n]), ..self.counts }
    }
}

impl Form for Pulls {
    fn cost(&self) -> u128 {
        self.counts.of(self.rules.query.phase)
    }

    fn change(&mut self, random: &mut Random, slack: u128) {
        if self.change_the_trial(random)
            && self.play_the_trial((slack + self.room_in_the_build()) as u64)
        {
            let (counts, size) = (self.count_the_trial(), self.size);
            if counts.of(self.rules.query.phase) + slack >= self.cost() {
                self.counts = counts;
                self.game.moves[size..].copy_from_slice(&self.trial.moves[size..]);
                self.game.credits[size + 1..].copy_from_slice(&self.trial.credits[size + 1..]);
                std::mem::swap(&mut self.game.heap, &mut self.trial.heap);
            }
        }
        self.advance();
    }

    fn input(&self) -> Vec<u32> {
        self.unbuilt(&self.game.heap)
    }
}

#[test]
fn a_game_starts_as_its_heap_and_after_any_change_costs_what_a_real_sort_counts() {
    use crate::{Cost, Goal, Model, Problem};

    let (mut random, mut games) = (Random(1), 0);
    let (phases, costs) = ([Phase::All, Phase::Extract], [Cost::Comparisons, Cost::Swaps]);
    for (model, arity, phase, cost, n) in
        itertools::iproduct!(Model::all(), [2, 3], phases, costs, [4, 5, 40, 77])
    {
        let problem = model
            .with_arity(arity)
            .and_then(|own| Problem::new(own).with_phase(phase).with_cost(cost));
        let Ok(query) = problem.clone().map(|own| own.query(n, Goal::Worst)) else { continue };
        let mut keys = Vec::from_iter(1..=n as u32);
        random.shuffle(&mut keys);
        let Some(mut game) = Pulls::new(query, &keys) else { continue };
        query.workload.make_heap(&mut keys);
        assert!(game.game.heap == keys || game.rules.in_pairs, "{problem:?}");
        for slack in (0..3).cycle().take(300) {
            game.change(&mut random, slack);
            assert_eq!(
                game.cost(),
                query.count(&mut game.input()).of(phase),
                "{problem:?}, N = {n}"
            );
        }
        games += 1;
    }
    assert!(games > 100, "{games}");
}
