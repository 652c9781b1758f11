//! A user's array as a tree, with a path and the places where it is not a heap.

use heapworst::{Order, Problem};

use crate::error::{Result, require};
use crate::keys::{Keys, MOST_KEYS, first_array};
use crate::{Recording, Tree};

/// The path that a tree shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mark {
    /// None.
    #[default]
    Nothing,
    /// The sift of this step of the sort, from 1, in the heap as that step begins.
    Sift(usize),
    /// From the root to this position.
    Path(usize),
}

impl Tree {
    /// The tree of `keys` in the problem's heap, marking each key that belongs above its parent.
    /// In top-k, that holds the first K, and in a merge the first key of each run.
    pub fn marked(problem: Problem, keys: &(impl Keys + ?Sized), mark: Mark) -> Result<Self> {
        let (model, mut array, mut path) = (problem.model(), first_array(problem, keys)?, vec![]);
        array.truncate(problem.capacity().map_or(usize::MAX, |k| k.min(MOST_KEYS as u64) as usize));
        match mark {
            Mark::Nothing => {}
            Mark::Sift(number) => {
                let steps = Recording::without_standing(problem, keys)?.steps;
                let count = steps.len();
                require(
                    (1..=count).contains(&number),
                    format_args!("there is no step {number}: this sort has {count}, from 1"),
                )?;
                let step = &steps[number - 1];
                (array, path) = (step.before[..step.len].to_vec(), step.path());
                // A push before a pop goes beyond the heap that is drawn.
                path.retain(|&position| position <= step.len);
            }
            Mark::Path(end) => {
                let n = array.len();
                require(
                    (1..=n).contains(&end),
                    format_args!("there is no position {end}: use 1 to {n}"),
                )?;
                path.extend(std::iter::successors(Some(end), |&position| model.parent(position)));
                path.reverse();
            }
        }
        let mut tree = Self::new(model, array.iter().map(|&key| keys.spelling(key)));
        for (index, node) in tree.layout.nodes.iter_mut().enumerate() {
            let order = node.parent.map(|parent| keys.compare(array[index], array[parent]));
            node.is_violation = order
                .is_some_and(|o| if model.order() == Order::Max { o.is_gt() } else { o.is_lt() });
            node.is_on_path = path.contains(&(index + 1));
        }
        Ok(Self { array, path, ..tree })
    }

    /// The index of the key at each position.
    pub fn array(&self) -> &[usize] {
        &self.array
    }

    /// The positions on the marked path.
    pub fn path(&self) -> &[usize] {
        &self.path
    }

    /// The positions whose keys belong above their parents.
    pub fn violations(&self) -> Vec<usize> {
        let nodes = &self.layout.nodes;
        (1..=nodes.len()).filter(|position| nodes[position - 1].is_violation).collect()
    }
}
