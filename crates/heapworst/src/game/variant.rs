//! The builds and extractions that the game can undo. A heap's `Theory` may name one of each.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Build {
    Classic,
    BottomUp,
    /// Classic on the longest odd prefix; then the last key climbs.
    OddPrefix,
    /// Each key is pushed.
    Insertion,
}

impl Build {
    /// How many of `n` keys are sifted into a heap. The others then climb.
    pub fn sifted(self, n: usize) -> usize {
        match self {
            Self::Classic | Self::BottomUp => n,
            Self::OddPrefix if n > 0 => crate::tree::odd_prefix(n),
            Self::OddPrefix | Self::Insertion => n.min(1),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Extract {
    Classic,
    BottomUp,
    FullDescent,
    TwoAtATime,
}

impl Extract {
    /// The keys that one step removes.
    pub fn stride(self) -> usize {
        match self {
            Self::Classic | Self::BottomUp | Self::FullDescent => 1,
            Self::TwoAtATime => 2,
        }
    }
}
