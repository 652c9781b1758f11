//! A user's array, or a state of a run, as a tree with a path and the places where it is not a heap.

use heapworst::{Model, Order, Problem};
use heapworst_messages::{Result, ensure};

use crate::cast::Cast;
use crate::keys::{Keys, MOST_KEYS, ensure_drawable, first_array, runs};
use crate::panel::Panel;
use crate::recording::Work;
use crate::state::State;
use crate::words::{heap_title, title};
use crate::{After, Recording, Tree};

/// The path that a tree highlights.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mark {
    /// None.
    #[default]
    Nothing,
    /// The sift of this step of the run, from 1, in the heap as that step begins.
    Sift(usize),
    /// From the root to this position.
    Path(usize),
}

impl Tree {
    /// The tree of `keys` in the problem's heap, marking each key that belongs above its parent.
    /// In top-k, that holds the first K, and in a merge the first key of each run. The others are
    /// listed below it.
    pub fn marked(problem: Problem, keys: &(impl Keys + ?Sized), mark: Mark) -> Result<Self> {
        ensure_drawable(problem)?;
        if let Mark::Sift(number) = mark {
            return Recording::without_standing(problem, keys)?.sift(number);
        }
        let (model, work, runs) = (problem.model(), Work::of(problem), runs(problem, keys)?);
        let mut heap = first_array(keys, runs.as_deref())?;
        let held = problem.capacity().map_or(MOST_KEYS, |k| k.min(MOST_KEYS as u64) as usize);
        let later = heap.split_off(held.min(heap.len()));
        let waiting = match runs {
            Some(runs) => runs.iter().map(|run| run[1..].to_vec()).collect(),
            None => vec![later],
        };
        let state = State { heap, waiting, ..State::default() };
        let heading = match work {
            Work::Sort => heap_title(model),
            _ => format!("{}: at the start", title(problem)),
        };
        let is_the_default = work == Work::Sort
            && (model.name(), model.library(), model.order())
                == (Model::default().name(), None, Order::Max);
        let mut tree = Self::of_state(model, work, &Cast::new(keys, |_| true), state, heading);
        // Whoever gave the array need not be shown it.
        tree.panel.cells.clear();
        Self { omits_its_heading: is_the_default, ..tree }.with_mark(model, mark)
    }

    fn of_state(model: Model, work: Work, cast: &Cast, state: State, heading: String) -> Self {
        let mut panel = Panel::new(model, work, cast, &state);
        let rank = |index: usize| cast.ranks[state.heap[index]];
        for (index, node) in panel.layout.nodes.iter_mut().enumerate() {
            node.is_violation = node.parent.is_some_and(|parent| match model.order() {
                Order::Max => rank(index) > rank(parent),
                Order::Min => rank(index) < rank(parent),
            });
        }
        let has_subscripts = cast.has_subscripts;
        Self {
            panel,
            heading,
            omits_its_heading: false,
            has_subscripts,
            array: state.heap,
            path: vec![],
        }
    }

    fn with_mark(self, model: Model, mark: Mark) -> Result<Self> {
        let (Mark::Path(end), n) = (mark, self.array.len()) else { return Ok(self) };
        ensure!(
            (1..=n).contains(&end),
            "there is no position {end}, since this heap has {n}",
            "count them from 1"
        );
        let mut path = Vec::from_iter(std::iter::successors(Some(end), |&at| model.parent(at)));
        path.reverse();
        Ok(self.with_path(path))
    }

    /// Leaves out any position beyond the heap that is drawn, such as that of a turn's push.
    fn with_path(mut self, mut path: Vec<usize>) -> Self {
        path.retain(|&position| position <= self.array.len());
        path.iter().for_each(|position| self.panel.layout.nodes[position - 1].is_marked = true);
        Self { path, ..self }
    }
}

impl Recording {
    /// The heap at a `moment` of the run, with its array and the keys that are elsewhere.
    /// [`Mark::Sift`] names a moment of its own.
    ///
    /// ```
    /// use heapworst_pictures::{After, Mark, Recording};
    ///
    /// let sort = Recording::of(Default::default(), &[1, 2, 3][..])?;
    /// assert_eq!(sort.tree(After::Build, Mark::Nothing)?.array(), [2, 1, 0]);
    /// # Ok::<(), heapworst_pictures::Error>(())
    /// ```
    pub fn tree(&self, moment: After, mark: Mark) -> Result<Tree> {
        if let Mark::Sift(number) = mark {
            return self.sift(number);
        }
        let done = self.done_at(moment)?;
        let when = match moment {
            After::Step(0) => "at the start".to_owned(),
            After::Step(number) => format!("after step {number}, {}", self.steps[done - 1].caption),
            After::Build => "after the build".to_owned(),
            After::Select => "after the last later key".to_owned(),
            After::End => "at the end".to_owned(),
        };
        self.tree_of(self.state_after(done), &when).with_mark(self.problem.model(), mark)
    }

    fn sift(&self, number: usize) -> Result<Tree> {
        ensure!(number > 0, "there is no step 0", "count them from 1");
        let index = self.done_at(After::Step(number))? - 1;
        let (step, mut state) = (&self.steps[index], self.state_after(index));
        // A key that is about to climb in stands at the heap's end, and a script's comes there first.
        let entering = step.moves.first().map(|first| crate::step::parts(first.event));
        let is_pushing = step.len > state.heap.len();
        state.heap = step.before[..step.len].to_vec();
        if let (true, Some(("enter", from, to))) = (is_pushing, entering) {
            state.heap[to - 1] = step.before[from - 1];
        }
        state.waiting.iter_mut().for_each(|keys| keys.retain(|key| !state.heap.contains(key)));
        let when = format!("before step {number}, {}", step.caption);
        Ok(self.tree_of(state, &when).with_path(step.path()))
    }

    fn tree_of(&self, state: State, when: &str) -> Tree {
        let heading = format!("{}: {when}", self.heading());
        Tree::of_state(self.problem.model(), self.work, &self.cast, state, heading)
    }
}
