//! An input of any size, which computes its keys on demand.

use std::marker::PhantomData;
use std::ops::Range;

use super::{Iter, Key, Reader, Source};
use crate::error::try_vec;
use crate::watch::Watch;
use crate::{Error, Result};

/// A permutation of `1..=N`, made by [`worst_input`](crate::worst_input) or
/// [`Problem::input`](crate::Problem::input). An `Input<MayRepeat>`, made by
/// [`Problem::keys`](crate::Problem::keys), holds any keys within `1..=N`.
#[derive(Clone, Debug)]
pub struct Input<Kind = Permutation> {
    pub(super) keys: Keys,
    kind: PhantomData<Kind>,
}

/// Marks an [`Input`] that holds each key once.
#[derive(Clone, Copy, Debug)]
pub enum Permutation {}

/// Marks an [`Input`] that may hold equal keys.
#[derive(Clone, Copy, Debug)]
pub enum MayRepeat {}

#[derive(Clone, Debug)]
pub(super) struct Keys {
    pub n: u64,
    pub source: Source,
    /// For a min-heap, each key `k` becomes `n + 1 − k`.
    pub mirrored: bool,
}

impl From<Input> for Input<MayRepeat> {
    fn from(input: Input) -> Self {
        Self { keys: input.keys, kind: PhantomData }
    }
}

impl<Kind> Input<Kind> {
    pub(crate) fn new(n: u64, source: Source, mirrored: bool) -> Self {
        Self { keys: Keys { n, source, mirrored }, kind: PhantomData }
    }

    /// The number of keys.
    pub fn len(&self) -> u64 {
        self.keys.n
    }

    /// Whether there are no keys.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The key at `position`, counting from 1, or `None` outside `1..=N`. Takes O(log N) time.
    ///
    /// ```
    /// let input = heapworst::worst_input(10_u64.pow(12))?;
    /// assert_eq!(input.key(2), Some(137_438_954_470));
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn key(&self, position: u64) -> Option<u64> {
        let Keys { n, ref source, mirrored } = self.keys;
        let key = (1..=n).contains(&position).then(|| source.key(position, n))?;
        Some(if mirrored { n - key + 1 } else { key })
    }

    /// The keys in order, in O(1) time each and constant memory. `nth` and `skip` jump at once.
    ///
    /// ```
    /// let input = heapworst::worst_input(10_u64.pow(12))?;
    /// assert!(input.iter().skip(2).take(3).eq([7, 274_877_906_977, 10]));
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn iter(&self) -> Iter<'_> {
        Iter::new(&self.keys)
    }

    /// A reader for the keys at any range of positions. It fails if `K` cannot hold N.
    pub fn reader<K: Key>(&self) -> Result<Reader<'_, K>> {
        super::key::check_fits::<K>(self.len())?;
        Ok(Reader::new(&self.keys))
    }

    /// Writes all the keys to a slice of length N, on this thread, in O(1) time each.
    ///
    /// ```
    /// let mut keys = [0_u32; 5];
    /// heapworst::worst_input(5)?.fill(&mut keys)?;
    /// assert_eq!(keys, [2, 4, 3, 5, 1]);
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn fill<K: Key>(&self, keys: &mut [K]) -> Result<()> {
        self.check_length(keys.len())?;
        self.reader()?.read(1, keys)
    }

    /// [`fill`](Self::fill) on all cores, or on the threads of the `rayon` pool that it is called in.
    ///
    /// ```
    /// let (input, mut keys) = (heapworst::worst_input(1 << 21)?, vec![0_u64; 1 << 21]);
    /// input.fill_parallel(&mut keys)?;
    /// assert!(input.iter().eq(keys));
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn fill_parallel<K: Key>(&self, keys: &mut [K]) -> Result<()> {
        const SHARE: usize = 1 << 20;
        self.check_length(keys.len())?;
        let reader = self.reader()?;
        let parts = keys.chunks_mut(SHARE).zip((1..).step_by(SHARE));
        let read = |(part, first)| reader.clone().read(first, part);
        Watch::NONE.share_out(parts, read).into_iter().collect()
    }

    /// All the keys in a new vector. A lack of memory is an error, not an abort.
    pub fn to_vec<K: Key>(&self) -> Result<Vec<K>> {
        let mut reader = self.reader()?;
        let mut keys = try_vec(K::wrap(0), self.len())?;
        reader.read(1, &mut keys)?;
        Ok(keys)
    }

    /// The positions of each run of a merge's input, whose keys come run after run. In any other
    /// input, each key is a run of its own.
    ///
    /// ```
    /// let input = heapworst::Problem::default().with_merge(4)?.input(1 << 60)?;
    /// assert_eq!(input.runs().map(|run| run.end - run.start).sum::<u64>(), 1 << 60);
    /// assert!(input.runs().all(|run| input.key(run.start) >= input.key(run.end - 1)));
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn runs(&self) -> impl Iterator<Item = Range<u64>> + Clone {
        let (listed, next) = match &self.keys.source {
            Source::Laps(laps) => (laps.run_ends(), 1),
            Source::Tournament(runs) => (&[][..], self.len() - runs + 1),
            _ => (&[][..], 1),
        };
        let single = listed.last().map_or(next, |last| last + 1)..=self.len();
        let ends = listed.iter().copied().chain(single);
        ends.scan(1, |first, last| Some(std::mem::replace(first, last + 1)..last + 1))
    }

    /// Each of the [`runs`](Self::runs) in a new vector.
    pub fn to_runs<K: Key>(&self) -> Result<Vec<Vec<K>>> {
        let mut reader = self.reader()?;
        let read = |run: Range<u64>| {
            let mut keys = try_vec(K::wrap(0), run.end - run.start)?;
            reader.read(run.start, &mut keys).map(|()| keys)
        };
        self.runs().map(read).collect()
    }

    pub(super) fn check_length(&self, len: usize) -> Result<()> {
        let n = self.len();
        if len as u64 == n { Ok(()) } else { Err(Error::WrongLength { n, len }) }
    }
}

impl<'a, Kind> IntoIterator for &'a Input<Kind> {
    type Item = u64;
    type IntoIter = Iter<'a>;

    fn into_iter(self) -> Iter<'a> {
        self.iter()
    }
}
