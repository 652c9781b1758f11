//! A model: a build method, an extraction method and a key order, under a name.

use std::cmp::Ordering;
use std::str::FromStr;

use super::catalogue::{CLASSIC, FAMILIES, Family, LIBRARIES, Library};
use crate::sort::{Build, Method};
use crate::{Error, Result};

/// Which key a heap keeps at its root.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Order {
    /// The largest. Sorting in place leaves the keys ascending.
    #[default]
    Max,
    /// The smallest. Sorting in place leaves the keys descending.
    Min,
}

impl Order {
    /// `max` or `min`.
    pub fn name(self) -> &'static str {
        if self == Self::Max { "max" } else { "min" }
    }

    /// A comparison as a max-heap must see it.
    #[inline]
    pub(super) fn orient(self, ordering: Ordering) -> Ordering {
        if self == Self::Max { ordering } else { ordering.reverse() }
    }

    /// Turns a max-heap's input of `1..=N` into this order's.
    pub(super) fn mirror(self, keys: &mut [u32]) {
        if self == Self::Min {
            let n = keys.len() as u32;
            keys.iter_mut().for_each(|key| *key = n + 1 - *key);
        }
    }
}

/// How a library is known to follow its model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Evidence {
    /// The conformance suite runs the real library.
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

/// A heapsort, exact comparison for comparison on distinct keys. The default is `classic`.
/// Parse one from the name of a model or of a library.
///
/// ```
/// use heapworst::{Model, Order};
///
/// let model: Model = "cpython".parse()?;
/// assert_eq!((model.name(), model.order()), ("bottom-up", Order::Min));
/// # Ok::<(), heapworst::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Model {
    family: &'static Family,
    library: Option<&'static Library>,
    order: Order,
}

impl Default for Model {
    fn default() -> Self {
        Self { family: &CLASSIC, library: None, order: Order::Max }
    }
}

impl Model {
    /// Every model, as a max-heap.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        FAMILIES.into_iter().map(|family| Self { family, ..Self::default() })
    }

    /// The libraries that follow this model, each with its own key order.
    pub fn libraries(self) -> impl Iterator<Item = Self> + Clone {
        let own = LIBRARIES.iter().filter(move |library| library.family == self.family);
        own.map(move |library| Self { library: Some(library), order: library.order, ..self })
    }

    /// The model's name, even if it was chosen by a library's.
    pub fn name(self) -> &'static str {
        self.family.name
    }

    /// The library's name, if it was chosen by one.
    pub fn library(self) -> Option<&'static str> {
        self.library.map(|library| library.name)
    }

    /// A line about the library's calls and version, or else about the model.
    pub fn about(self) -> &'static str {
        self.library.map_or(self.family.about, |library| library.about)
    }

    /// How the library is known to follow the model.
    pub fn evidence(self) -> Option<Evidence> {
        self.library.map(|library| library.evidence)
    }

    /// The key order.
    pub fn order(self) -> Order {
        self.order
    }

    /// The same model with another key order, as with a reversed comparator.
    #[must_use]
    pub fn with_order(self, order: Order) -> Self {
        Self { order, ..self }
    }

    /// The position of the parent of `position` in this model's heap. The root has none.
    pub fn parent(self, position: usize) -> Option<usize> {
        let has_extra_root = self.method().build == Build::SingleChildRoot;
        (position > 1).then(|| if has_extra_root { position.div_ceil(2) } else { position / 2 })
    }

    pub(super) fn method(self) -> Method {
        self.family.method
    }
}

impl FromStr for Model {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let wanted = name.trim().to_lowercase();
        let own_name = |model: &Self| model.library().unwrap_or(model.name());
        let known = Self::all().chain(Self::all().flat_map(Self::libraries));
        let likeness = |model: &Self| {
            let contains = own_name(model).contains(&wanted);
            f64::from(u8::from(contains)) + strsim::jaro_winkler(own_name(model), &wanted)
        };
        let nearest = known.max_by(|a, b| likeness(a).total_cmp(&likeness(b))).unwrap_or_default();
        if own_name(&nearest) == wanted {
            return Ok(nearest);
        }
        Err(Error::UnknownModel { name: name.to_owned(), nearest: own_name(&nearest) })
    }
}
