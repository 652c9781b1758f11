//! What the reader must know of a script's verbs. Their names and meanings are its caller's.

/// What follows a verb.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Takes {
    /// No key.
    Nothing,
    /// No key, and no later line.
    End,
    /// One key.
    Key,
    /// One or more keys, each of which is an operation of its own.
    Keys,
    /// The same, but the keys are in the heap already, so they may have other [names](super::Name).
    KeysInTheHeap,
    /// One key in the heap, and then a new one.
    OldAndNew,
    /// The array that the script starts from, or no key.
    Array,
}

/// The verbs that a script may use.
pub trait Verbs {
    /// What a verb stands for.
    type Meaning: Copy;

    /// `verb` is as the script spells it.
    fn find(&self, verb: &str) -> Option<(Self::Meaning, Takes)>;

    /// The main verbs, for a message.
    fn listed(&self) -> String;
}
