//! Where every key is between two steps. Each picture of a run is drawn from these states.

use heapworst::Phase;
use heapworst_messages::{Result, choose, ensure, set};

use crate::Recording;
use crate::recording::Work;

/// A moment of a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum After {
    /// This step, from 1. Step 0 is the start.
    Step(usize),
    /// The build. In a script that is its opening `heap`, `heapify` or pushes.
    Build,
    /// The turn of the last later key, in top-k or a merge.
    Select,
    /// The last step. A sort's heap then still holds one key, which needs no step.
    End,
}

/// Keys are known by their indices.
#[derive(Debug, Default)]
pub struct State {
    pub heap: Vec<usize>,
    /// Those that follow the heap in its array, in their final places.
    pub sorted: Vec<usize>,
    /// Those that were popped, merged or dropped, in that order.
    pub out: Vec<usize>,
    /// Those that have yet to come to the heap. A merge has a list for each run.
    pub waiting: Vec<Vec<usize>>,
}

impl Recording {
    /// The array and the heap's length after `done` steps, whether or not those are measured.
    pub(crate) fn array_after(&self, done: usize) -> (&[usize], usize) {
        let array = self.steps.get(done).map_or(&self.last_array, |next| &next.before);
        let len = match self.steps[..done].last() {
            // A build may leave its last key to a step of its own, but is building on them all.
            Some(last) if last.phase == Phase::Build && self.work != Work::Script => {
                last.len.max(self.first_len)
            }
            Some(last) => last.len_after(),
            None => self.first_len,
        };
        (array, len)
    }

    /// What a trace shows of that. Beyond the heap, only an array that is sorted in place means anything.
    pub(crate) fn shown_after(&self, done: usize) -> (&[usize], usize) {
        let (array, len) = self.array_after(done);
        (if self.work.is_in_place() { array } else { &array[..len] }, len)
    }

    pub(crate) fn state_after(&self, done: usize) -> State {
        let ((array, len), steps) = (self.array_after(done), &self.steps[..done]);
        let mut has_come = vec![false; array.len()];
        let left = steps.iter().flat_map(|step| step.leaving());
        left.chain(array[..len].iter().copied()).for_each(|key| has_come[key] = true);
        let waiting =
            |keys: &[usize]| Vec::from_iter(keys.iter().copied().filter(|&key| !has_come[key]));
        let going_out = steps.iter().filter(|step| !self.sorts_in(step));
        let out = going_out.flat_map(|step| step.leaving()).filter(|&key| self.is_given_out(key));
        let has_tail = steps.last().is_some_and(|last| self.sorts_in(last));
        State {
            heap: array[..len].to_vec(),
            sorted: if has_tail { array[len..self.held()].to_vec() } else { vec![] },
            out: out.collect(),
            waiting: match self.work {
                Work::Script => vec![],
                Work::Merge => self.runs.iter().map(|run| waiting(run)).collect(),
                Work::Sort | Work::Top => vec![waiting(array)],
            },
        }
    }

    /// How many of all the steps are done at a moment. Only the measured ones have numbers.
    pub(crate) fn done_at(&self, moment: After) -> Result<usize> {
        let measured = Vec::from_iter(self.measured().map(|(index, _)| index));
        let leading = self.steps.iter().take_while(|step| step.phase == Phase::Build).count();
        // Where the measured phase would stand, if it has no steps.
        let gap = match self.problem.phase() {
            Phase::Build => 0,
            Phase::Select => leading,
            _ => self.steps.len(),
        };
        Ok(match moment {
            After::Step(0) => measured.first().copied().unwrap_or(gap),
            After::Step(number) => {
                let count = measured.len();
                ensure!(
                    number <= count,
                    "there is no step {number}, since this run has {count}",
                    "count them from 1"
                );
                measured[number - 1] + 1
            }
            After::Build => self.script_build.unwrap_or(leading),
            After::Select => {
                let has_it = self.problem.capacity().is_some();
                ensure!(
                    has_it,
                    "only top-k and merges have a select phase",
                    set("after", "build"),
                    set("after", "end"),
                    choose("after", "STEP")
                );
                let last = self.steps.iter().rposition(|step| step.phase == Phase::Select);
                last.map_or(leading, |index| index + 1)
            }
            After::End => measured.last().map_or(gap, |index| index + 1),
        })
    }
}
