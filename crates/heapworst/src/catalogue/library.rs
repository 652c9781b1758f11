//! What a library's row says: the model that it follows, what it offers, and how we know.

use crate::sort::{Asking, Changing, Repair};
use crate::{Loop, Order, TieRule};

/// How a library is known to follow its model. The best comes first in their order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Evidence {
    /// This project's tests run the real library, and compare its counts with the model's.
    Run,
    /// The real library was run once, and the tests replay its counts.
    Recorded,
    /// Its source was only read.
    Read,
}

impl Evidence {
    /// `run`, `recorded` or `read`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Run => "run",
            Self::Recorded => "recorded",
            Self::Read => "read",
        }
    }
}

/// How a library's heap can get its first keys: by heapify alone, by pushes alone, or by either.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Filling {
    Heapify,
    Either,
    Push,
}

/// Where a library can put a new key in the root's place, as one operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Replacing {
    Nowhere,
    /// Its own top-k does so, on a heap that it heapified. A loop that its user writes pops and pushes.
    InItsOwnTopK,
    Anywhere,
}

/// The one workload that a name stands for. With no later keys, either is a sort.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Purpose {
    Top(Loop),
    Merge(Loop),
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub(super) struct Library {
    pub name: &'static str,
    /// What people know it as, with its language first.
    pub title: &'static str,
    pub model: &'static str,
    pub order: Order,
    pub ties: TieRule,
    /// Whether a pushed key goes on past an equal parent, though no other climbing key does.
    pub pushes_on: bool,
    /// Whether its own merge breaks ties by the run's number.
    pub merges_by_run: bool,
    /// The name of its own merge, if it also has a heap that its user drives.
    pub merge_call: Option<&'static str>,
    /// `None` if its user must choose.
    pub arity: Option<usize>,
    pub filling: Filling,
    pub replacing: Replacing,
    /// Whether that operation first compares the key with the root.
    pub tests_the_root: bool,
    /// How it removes any key, if it can.
    pub removing: Option<Repair>,
    /// How it changes any key, if it can.
    pub changing: Option<Changing>,
    /// The order of the comparisons in its classic sift.
    pub asking: Asking,
    /// The model that its single operations follow, where its sort takes another way.
    pub queue: Option<&'static str>,
    /// `None` for a heap that its user drives.
    pub purpose: Option<Purpose>,
    pub evidence: Evidence,
    pub about: &'static str,
    /// What to know before comparing a real count with ours. If an ordinary use of the name could pass our
    /// number, a caveat is no cure: change the name or the number.
    pub caveat: Option<&'static str>,
    /// Each means this row alone. A name that fits several belongs in `unclear.rs`.
    pub other_names: &'static [&'static str],
}

/// A binary heap that heapifies and pops, and does nothing else.
pub(super) const fn library(
    name: &'static str,
    title: &'static str,
    about: &'static str,
    (model, order, evidence): (&'static str, Order, Evidence),
) -> Library {
    Library {
        name,
        title,
        model,
        order,
        ties: TieRule::LEFT,
        pushes_on: false,
        merges_by_run: false,
        merge_call: None,
        arity: Some(2),
        filling: Filling::Heapify,
        replacing: Replacing::Nowhere,
        tests_the_root: false,
        removing: None,
        changing: None,
        asking: Asking::ChildrenFirst,
        queue: None,
        purpose: None,
        evidence,
        about,
        caveat: None,
        other_names: &[],
    }
}

impl Library {
    pub const fn pushes(self) -> Self {
        Self { filling: Filling::Either, ..self }
    }

    pub const fn only_pushes(self) -> Self {
        Self { filling: Filling::Push, ..self }
    }

    pub const fn replaces(self) -> Self {
        Self { replacing: Replacing::Anywhere, ..self }
    }

    pub const fn replaces_in_its_own_top_k(self) -> Self {
        Self { replacing: Replacing::InItsOwnTopK, ..self }
    }

    pub const fn tests_the_root(self) -> Self {
        Self { tests_the_root: true, ..self }
    }

    pub const fn removes(self, repair: Repair) -> Self {
        Self { removing: Some(repair), ..self }
    }

    pub const fn changes(self, way: Changing) -> Self {
        Self { changing: Some(way), ..self }
    }

    pub const fn asks_the_parent_first(self) -> Self {
        Self { asking: Asking::ParentFirst, ..self }
    }

    pub const fn queue(self, model: &'static str) -> Self {
        Self { queue: Some(model), ..self }
    }

    pub const fn only(self, purpose: Purpose) -> Self {
        Self { purpose: Some(purpose), ..self }
    }

    pub const fn pushes_on(self) -> Self {
        Self { pushes_on: true, ..self }
    }

    pub const fn merges_by_run(self) -> Self {
        Self { merges_by_run: true, ..self }
    }

    pub const fn merge_call(self, name: &'static str) -> Self {
        Self { merge_call: Some(name), ..self }
    }

    pub const fn caveat(self, caveat: &'static str) -> Self {
        Self { caveat: Some(caveat), ..self }
    }

    pub const fn arity(self, arity: Option<usize>) -> Self {
        Self { arity, ..self }
    }

    pub const fn ties(self, ties: TieRule) -> Self {
        Self { ties, ..self }
    }

    pub const fn also(self, other_names: &'static [&'static str]) -> Self {
        Self { other_names, ..self }
    }
}
