//! The inputs that a heap is asked about, and how its replies compare with a model's counts.

use super::{Difference, Reply, Sought};
use crate::random::Random;
use crate::sort::{BETWEEN_RUNS, each_ordering, runs_of, sorted_by_key};
use crate::{Order, Problem, worst_input};

/// An array, or runs with [`BETWEEN_RUNS`] between them, and the heap's reply.
pub(crate) type Probe = (Vec<u32>, Reply);

/// Has the heap run each probe. The flag says whether they have ties.
pub(super) type Ask<'a, E> = dyn FnMut(&[Vec<u32>], bool) -> Result<Vec<Reply>, E> + 'a;

/// Most probes are the orderings of a few keys. One in so many tells nearly all that they do.
const SAMPLE: usize = 97;

/// By how much the heap's count exceeds the model's.
pub(super) fn error(problem: Problem, (keys, reply): &Probe) -> i128 {
    let expected = match problem.merge() {
        Some(_) => problem.merge_by(&runs_of(keys), Ord::cmp).unwrap_or_default(),
        None => problem.count_by(&mut keys.clone(), Ord::cmp),
    };
    i128::from(reply.comparisons) - expected.total() as i128
}

/// The probes by rising size.
pub(crate) struct Probes(pub Vec<Probe>);

impl Probes {
    pub fn answered<E>(sought: Sought, has_ties: bool, ask: &mut Ask<E>) -> Result<Self, E> {
        let arrays = match sought.work() {
            Sought::Merge(k, order) => runs(k as usize, order, has_ties),
            _ => arrays(has_ties),
        };
        let mut answers = ask(&arrays, has_ties)?;
        // A missing answer matches no model.
        if !has_ties || !answers.is_empty() || matches!(sought, Sought::Model(..)) {
            answers.resize(arrays.len(), Reply::counted(u64::MAX));
        }
        Ok(Self(arrays.into_iter().zip(answers).collect()))
    }

    /// The [`error`] of every `step`-th probe.
    fn errors(&self, problem: Problem, step: usize) -> impl Iterator<Item = i128> {
        self.0.iter().step_by(step).map(move |probe| error(problem, probe))
    }

    /// Among a sample of the probes: the size of the last that fits `problem`, and the first that does not.
    pub fn first_size_to_differ(&self, problem: Problem) -> Option<(usize, &Probe)> {
        let is_sampled = |(at, (keys, _)): &(usize, &Probe)| at % SAMPLE == 0 || keys.len() > 8;
        let mut last_alike = 0;
        for (_, probe) in self.0.iter().enumerate().filter(is_sampled) {
            if error(problem, probe) != 0 {
                return Some((last_alike, probe));
            }
            last_alike = probe.0.len();
        }
        None
    }

    pub fn fits(&self, problem: Problem) -> bool {
        [SAMPLE, 1].into_iter().all(|step| self.errors(problem, step).all(|error| error == 0))
    }

    pub fn first_difference(&self, problem: Problem) -> Option<Difference> {
        let mut wrong = self.errors(problem, 1).zip(&self.0).filter(|&(error, _)| error != 0);
        let (error, (keys, reply)) = wrong.next()?;
        let got = reply.comparisons;
        let (expected, got) = ((i128::from(got) - error) as u128, u128::from(got));
        let (count, gap) = (1 + wrong.count(), self.gap(problem)?);
        Some(Difference { keys: keys.clone(), expected, got, count, gap })
    }
}

/// Every ordering of a few keys, then special and random arrays up to 10,000.
fn arrays(has_ties: bool) -> Vec<Vec<u32>> {
    let (mut arrays, mut random) = (vec![], Random(1));
    for n in 1..=if has_ties { 7 } else { 8 } {
        each_ordering(n, has_ties, |keys| arrays.push(keys.to_vec()));
    }
    arrays = sorted_by_key(arrays, |keys| (keys.len(), keys.clone()));
    for n in (9..=130_u32).chain([255, 256, 257, 500, 1000, 1023, 1024, 1025, 5000, 10_000]) {
        let worst = worst_input(n.into()).and_then(|input| input.to_vec()).unwrap_or_default();
        let mut kinds = vec![];
        for special in [Vec::from_iter(1..=n), worst] {
            kinds.extend([special.iter().map(|key| n + 1 - key).collect(), special]);
        }
        for _ in 0..(1000 / n).max(2) {
            let mut keys = Vec::from_iter(1..=n);
            random.shuffle(&mut keys);
            kinds.push(keys);
        }
        for (keys, values) in kinds.iter_mut().zip([1, 2, 3, 2, 5, n / 2].into_iter().cycle()) {
            keys.iter_mut().filter(|_| has_ties).for_each(|key| *key = (*key * values).div_ceil(n));
        }
        arrays.extend(kinds);
    }
    arrays
}

/// Keys dealt at random into `k` runs. Some runs are favoured, so that the others end early.
fn runs(k: usize, order: Order, has_ties: bool) -> Vec<Vec<u32>> {
    let (mut all, mut random) = (vec![], Random(1));
    for n in [0, 1, 2, 3, 5, k + 8, 3 * k + 20, 10 * k + 200].map(|later| k + later) {
        for trial in 0..(20_000 / n).clamp(4, 100) {
            let favoured = if trial % 2 == 0 { k } else { k.div_ceil(3) };
            let mut dealt =
                Vec::from_iter((0..n).map(|at| if at < k { at } else { at % favoured } as u32));
            random.shuffle(&mut dealt);
            let values = if has_ties { [1, 2, 3, n.div_ceil(3)][trial % 4] } else { n };
            let mut runs = vec![vec![]; k];
            for (run, place) in dealt.into_iter().zip(0..) {
                let rank = if order == Order::Min { place + 1 } else { n - place };
                runs[run as usize].push((rank as u64 * values as u64).div_ceil(n as u64) as u32);
            }
            all.push(runs.join(&BETWEEN_RUNS));
        }
    }
    all
}
