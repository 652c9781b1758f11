//! What a queue is asked, and what it answers.

use std::fmt;

use crate::Operation;

/// One thing that [`check`](crate::check()) asks of a queue. It is displayed as a driver reads it.
///
/// An *ID* stands for one entry. IDs count from 0 in the order in which the entries came, and start again
/// with each queue. A call names only an entry that is still there, and never pops an empty queue.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant explains its fields")]
pub enum Call {
    /// Start an empty queue.
    New,
    /// Start a queue from these keys. Each one's ID is its index.
    Heapify(Vec<i64>),
    /// Add an entry.
    Push { id: usize, key: i64 },
    /// Take out an entry with the best key, and give its ID.
    Pop,
    /// Take out this entry.
    Remove { id: usize },
    /// Give this entry another key, which may be higher, lower or the same.
    Change { id: usize, key: i64 },
}

impl Call {
    pub(super) fn operation(&self) -> Option<Operation> {
        Some(match self {
            Self::New => return None,
            Self::Heapify(_) => Operation::Heapify,
            Self::Push { .. } => Operation::Push,
            Self::Pop => Operation::Pop,
            Self::Remove { .. } => Operation::Remove,
            Self::Change { .. } => Operation::Change,
        })
    }
}

impl fmt::Display for Call {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.operation().map_or("new", Operation::name))?;
        match self {
            Self::New | Self::Pop => Ok(()),
            Self::Heapify(keys) => keys.iter().try_for_each(|key| write!(out, " {key}")),
            Self::Push { id, key } | Self::Change { id, key } => write!(out, " {id} {key}"),
            Self::Remove { id } => write!(out, " {id}"),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Said {
    Done,
    Popped(usize),
    Lacking,
    Other(String),
}

/// A queue's answer to a [`Call`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answer {
    pub(super) said: Said,
    pub(super) comparisons: Option<u64>,
}

impl Answer {
    /// The answer to anything but a pop.
    pub const DONE: Self = Self { said: Said::Done, comparisons: None };
    /// The queue has no such operation, which is then left out of the tests.
    pub const LACKING: Self = Self { said: Said::Lacking, comparisons: None };

    /// The answer to a pop. `None` is for a queue that found itself empty, which is a failure.
    pub fn popped(id: Option<usize>) -> Self {
        Self { said: id.map_or(Said::Done, Said::Popped), comparisons: None }
    }

    /// The same answer, from an operation that made so many comparisons.
    #[must_use]
    pub fn counting(self, comparisons: u64) -> Self {
        Self { comparisons: Some(comparisons), ..self }
    }

    /// A line of a driver's output. One that makes no sense is kept, to be shown as a failure.
    pub fn read(line: &str) -> Self {
        let understood = || {
            let mut words = line.split_whitespace();
            let said = match words.next()? {
                "-" => Said::Done,
                "?" => return Some(Self::LACKING),
                id => Said::Popped(id.parse().ok()?),
            };
            let comparisons = words.next().map(str::parse).transpose().ok()?;
            words.next().is_none().then_some(Self { said, comparisons })
        };
        let shown = || Said::Other(line.trim().chars().take(80).collect());
        understood().unwrap_or_else(|| Self { said: shown(), comparisons: None })
    }
}

/// What one start of a queue gave.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Transcript {
    /// Its answers, in order. After a crash, those that it was holding back are missing.
    pub answers: Vec<Answer>,
    /// How it crashed or hung, if it did.
    pub crash: Option<String>,
}
