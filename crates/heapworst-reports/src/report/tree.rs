//! An array as a tree.

use std::fmt;

use heapworst::Problem;
use heapworst_messages::{message, set};
use heapworst_pictures::{Keys, Mark, Tree};
use serde::Serialize;
use serde_json::value::RawValue;

use crate::fields::{json_key, labels};
use crate::{Host, Report, Result, runs};

/// An array as a tree, with the places where it is not a heap.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct TreeReport {
    /// The picture.
    #[serde(skip)]
    pub tree: Tree,
    keys: Vec<Option<Box<RawValue>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    labels: Option<Vec<Option<String>>>,
    /// Whether no key belongs above its parent.
    pub is_heap: bool,
    /// The positions of those that do.
    pub violations: Vec<usize>,
    /// The positions on the marked path.
    pub path: Vec<usize>,
}

impl TreeReport {
    /// The host gets a note if the keys are a heap only in the other order.
    pub fn new(
        host: Host,
        problem: Problem,
        keys: &(impl Keys + ?Sized),
        mark: Mark,
    ) -> Result<Self> {
        runs::check_shown(problem, keys)?;
        let tree = Tree::marked(problem, keys, mark)?;
        let is_as_given = !matches!(mark, Mark::Sift(_));
        let (held, n) = (tree.array().len(), keys.count());
        if is_as_given && held < n {
            let later = set("after", "select").adding("for the heap once all have come");
            host.note(message!(
                "the heap starts with {held} of the {n} keys, and the others wait",
                later
            ));
        }
        if is_as_given && !tree.violations().is_empty() && problem.merge().is_none() {
            let other = problem.model().order().opposite();
            let mirrored = Problem::new(problem.model().with_order(other));
            if Tree::marked(mirrored, keys, Mark::Nothing)?.violations().is_empty() {
                let other = other.name();
                host.note(message!(
                    "these keys are a {other}-heap",
                    set("order", other).adding("to draw them as one")
                ));
            }
        }
        Ok(Self::of(tree, keys))
    }

    pub(super) fn of(tree: Tree, keys: &(impl Keys + ?Sized)) -> Self {
        let violations = tree.violations();
        Self {
            labels: labels(keys, tree.array()),
            keys: tree.array().iter().map(|&key| json_key(keys, key)).collect(),
            is_heap: violations.is_empty(),
            violations,
            path: tree.path().to_vec(),
            tree,
        }
    }
}

impl Report for TreeReport {}

impl fmt::Display for TreeReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.tree.text())
    }
}
