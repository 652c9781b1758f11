//! The exact maximum for a small heap and any number of later keys.
//!
//! An input is a path through the [`graph`] of heaps, so the worst input is the heaviest path with so
//! many turns. That is found for one turn, two turns and so on, until each heap's value gains the same
//! amount in every period. `docs/theory/loops.md` says why it then does so for ever.

mod graph;
mod keys;

pub(crate) use graph::every_heap;
use graph::{Move, State};

use super::Query;
use crate::Result;
use crate::construct::Stretched;
use crate::sort::sorted_by_key;
use crate::watch::Watch;

/// Every heap that the tests try has its period before so many turns.
const MOST_TURNS: usize = 2048;

/// Shows its argument each array with which the heap may be filled. Their keys are small.
pub(crate) type Starts<'a> = &'a dyn Fn(&mut dyn FnMut(&[u32]));

/// The heaviest input that begins with one of the starts.
pub(crate) struct Heaviest {
    pub input: Stretched,
    pub cost: u128,
    /// The most that any such input costs after its build.
    pub after_the_build: u128,
}

/// A move, and the state from which it is made.
type Leg = (usize, Move);

/// The heaviest path: `opening`, then `cycle` so many `times`, then `ending`.
#[derive(Default)]
struct Path {
    start: usize,
    opening: Vec<Leg>,
    cycle: Vec<Leg>,
    times: u64,
    ending: Vec<Leg>,
}

/// From `turns` on, each `length` more turns add the same to a state's value.
#[derive(Clone, Copy)]
struct Period {
    turns: usize,
    length: usize,
}

struct Values {
    states: Vec<State>,
    /// For each number of turns left and each state: the most that the rest can cost, and the index
    /// of the move that attains it.
    best: Vec<Vec<(u32, u8)>>,
}

/// For the query's held keys, and one or more `later` ones. It is `None` if no period shows.
pub(crate) fn heaviest(
    query: Query,
    starts: Starts,
    later: u64,
    watch: Watch,
) -> Result<Option<Heaviest>> {
    let states = graph::explore(query, starts, watch)?;
    // In a merge, a run's end takes no turn, and leads to a smaller heap, whose value is needed first.
    let by_size = sorted_by_key(0..states.len(), |&state| states[state].heap.len());
    let best = vec![states.iter().map(|state| (state.emptying, 0)).collect()];
    let mut values = Values { states, best };
    for turns in 1..=MOST_TURNS {
        watch.check()?;
        values.add_a_turn(&by_size);
        let period = match turns {
            _ if turns as u64 == later => Some(Period { turns, length: 1 }),
            _ if turns.is_power_of_two() => values.period(turns, later),
            _ => None,
        };
        if let Some(period) = period {
            return Ok(Some(values.heaviest(period, later, query.has_ties)));
        }
    }
    Ok(None)
}

impl Values {
    fn add_a_turn(&mut self, by_size: &[usize]) {
        let (fewer, mut now) = (&self.best[self.best.len() - 1], vec![(0, 0); self.states.len()]);
        for &state in by_size {
            let value = |step: &Move| {
                step.cost + if step.key.is_some() { fewer[step.to].0 } else { now[step.to].0 }
            };
            // Of equal moves this takes the last: the largest key, or else the end of a run.
            let best = self.states[state].moves.iter().map(value).zip(0..).max();
            now[state] = best.unwrap_or_default();
        }
        self.best.push(now);
    }

    /// The best moves from `state`, from when `turns` are left until `until` are. Returns where they end.
    fn follow(
        &self,
        mut state: usize,
        (mut turns, until): (usize, usize),
        legs: &mut Vec<Leg>,
    ) -> usize {
        while turns > until {
            let step = self.states[state].moves[usize::from(self.best[turns][state].1)];
            legs.push((state, step));
            (state, turns) = (step.to, turns - usize::from(step.key.is_some()));
        }
        state
    }

    fn through(
        &self,
        Period { turns, length }: Period,
        state: usize,
        legs: &mut Vec<Leg>,
    ) -> usize {
        self.follow(state, (turns, turns - length), legs)
    }

    fn gain(&self, Period { turns, length }: Period, state: usize) -> u32 {
        self.best[turns][state].0 - self.best[turns - length][state].0
    }

    /// A period that ends by `most` turns, and fits a whole number of times from there to `later`.
    fn period(&self, most: usize, later: u64) -> Option<Period> {
        let fitting = |length: usize| {
            let short = (length as u64 - (later - most as u64) % length as u64) as usize % length;
            Period { turns: most - short, length }
        };
        (1..=most / 2).map(fitting).find(|&period| self.lasts(period))
    }

    /// Whether no move leads to a greater gain, and the best moves keep theirs.
    fn lasts(&self, period: Period) -> bool {
        let (gain, mut states) = (|state| self.gain(period, state), 0..self.states.len());
        let Period { turns, length } = period;
        states.clone().all(|state| self.best[turns][state].0 >= self.best[turns - length][state].0)
            && states.clone().all(|state| {
                self.states[state].moves.iter().all(|step| gain(step.to) <= gain(state))
            })
            && states.all(|state| gain(self.through(period, state, &mut vec![])) == gain(state))
    }

    fn heaviest(&self, period: Period, later: u64, has_ties: bool) -> Heaviest {
        let periods = (later - period.turns as u64) / period.length as u64;
        // For each state that a start builds: what that costs, and the state's value.
        let starts = (0..self.states.len()).filter_map(|state| {
            let &(filling, _) = self.states[state].start.as_ref()?;
            let gain = if periods > 0 { self.gain(period, state) } else { 0 };
            let value = u128::from(self.best[period.turns][state].0)
                + u128::from(periods) * u128::from(gain);
            Some((state, u128::from(filling), value))
        });
        let totals = starts.clone().map(|(state, filling, value)| (filling + value, state));
        let (cost, start) = totals.max().unwrap_or_default();
        Heaviest {
            input: keys::along(&self.path(start, period, periods), &self.states, has_ties),
            cost,
            after_the_build: starts.map(|(.., value)| value).max().unwrap_or(0),
        }
    }

    /// The best moves from `start`, through so many `periods` and then to the end.
    fn path(&self, start: usize, period: Period, mut periods: u64) -> Path {
        // Each period takes the same moves from the same state, so the path soon repeats.
        let (mut path, mut state, mut seen) = (Path { start, ..Path::default() }, start, vec![]);
        while periods > 0 {
            if let Some(first) = seen.iter().position(|&(own, _)| own == state) {
                let per_cycle = (seen.len() - first) as u64;
                path.cycle = path.opening.split_off(seen[first].1);
                (path.times, periods) = (1 + periods / per_cycle, periods % per_cycle);
                break;
            }
            seen.push((state, path.opening.len()));
            (state, periods) = (self.through(period, state, &mut path.opening), periods - 1);
        }
        for _ in 0..periods {
            state = self.through(period, state, &mut path.ending);
        }
        self.follow(state, (period.turns, 0), &mut path.ending);
        path
    }
}
