//! One state as it is drawn: a tree, its array, and the keys that are elsewhere.

use heapworst::Model;
use itertools::Itertools;

use crate::cast::{Cast, Name};
use crate::layout::Layout;
use crate::recording::Work;
use crate::state::State;

/// A row of keys that are not in the array lists only so many.
const MOST_IN_A_ROW: usize = 30;
pub const SUBSCRIPTS: &str = "Equal keys are numbered in the order in which they were given";

#[derive(Debug)]
pub struct Panel {
    /// Its first line is the main one.
    pub caption: Vec<String>,
    pub layout: Layout,
    /// The array, if it is shown: the heap, and then the sorted keys.
    pub cells: Vec<Name>,
    /// The lines for the keys that are elsewhere: a name such as `waiting`, and those keys.
    pub rows: Vec<(&'static str, String)>,
}

impl Panel {
    /// A tree alone.
    pub fn bare(layout: Layout) -> Self {
        Self { caption: vec![], layout, cells: vec![], rows: vec![] }
    }

    pub fn new(model: Model, work: Work, cast: &Cast, state: &State) -> Self {
        let names = |keys: &[usize]| keys.iter().map(|&key| cast.names[key].clone()).collect_vec();
        let mut rows = vec![];
        if !state.out.is_empty() {
            let skipped = state.out.len().saturating_sub(MOST_IN_A_ROW);
            let gap = if skipped > 0 { "… " } else { "" };
            rows.push((work.fate(), format!("{gap}{}", cast.listed(&state.out[skipped..]))));
        }
        if state.waiting.iter().any(|keys| !keys.is_empty()) {
            rows.push(("waiting", waiting(work, cast, &state.waiting)));
        }
        let cells = [names(&state.heap), names(&state.sorted)].concat();
        Self { cells, rows, ..Self::bare(Layout::new(model, names(&state.heap))) }
    }

    pub fn make_plain(&mut self) {
        self.caption.clear();
        self.layout
            .nodes
            .iter_mut()
            .for_each(|node| (node.is_marked, node.is_violation) = (false, false));
    }

    /// The lines under its tree, as text.
    pub fn text_below(&self) -> String {
        let (heap, sorted) = self.cells.split_at(self.layout.nodes.len().min(self.cells.len()));
        let parts = [heap, sorted].into_iter().filter(|names| !names.is_empty());
        let array = parts.map(|names| names.iter().map(Name::text).join(" ")).join(" | ");
        let rows = [("array", array)].into_iter().chain(self.rows.iter().cloned());
        rows.filter(|(_, keys)| !keys.is_empty())
            .map(|(name, keys)| format!("{name:8} {keys}\n"))
            .collect()
    }
}

/// The start of each list. A merge's runs stand in brackets.
fn waiting(work: Work, cast: &Cast, lists: &[Vec<usize>]) -> String {
    let room = (MOST_IN_A_ROW / lists.len()).max(1);
    let start = |keys: &Vec<usize>| {
        let gap = if keys.len() > room { " …" } else { "" };
        let listed = cast.listed(&keys[..keys.len().min(room)]) + gap;
        if work == Work::Merge { format!("[{listed}]") } else { listed }
    };
    let gap = if lists.len() > MOST_IN_A_ROW { " …" } else { "" };
    lists.iter().take(MOST_IN_A_ROW).map(start).join(" ") + gap
}
