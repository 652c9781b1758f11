//! A heap with its order, arity and tie rule, under the name of a model or a library.

use super::heaps::{BareModel, MODELS};
use super::libraries::LIBRARIES;
use super::library::{Evidence, Filling, Library, Purpose, Replacing};
use crate::limits::MAX_ARITY;
use crate::sort::{Asking, Changing, Heap, Repair, Shape};
use crate::theory::Theory;
use crate::{Error, Feature, Loop, Operation, Order, Result, TieRule};

/// One exact way to build and to empty a heap, which fixes how many comparisons every input takes. The
/// default is `classic`, the textbook's.
///
/// Parse one from the name of a model or of a library, in any letter case. A *library* is a real
/// implementation or a textbook's. It follows a model, with its own order, arity and tie rule. A name that
/// does not tell which code is meant, such as `std::priority_queue`, is refused.
///
/// ```
/// use heapworst::{Model, Order};
///
/// let model: Model = "cpython".parse()?;
/// assert_eq!((model.name(), model.order()), ("bottom-up", Order::Min));
/// assert_eq!("heapq".parse(), Ok(model));
/// # Ok::<(), heapworst::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Model {
    bare: &'static BareModel,
    library: Option<&'static Library>,
    order: Order,
    ties: TieRule,
    shape: Shape,
    needs_arity: bool,
    /// Whether it was named by its library's own merge, which leaves its caller no choices.
    is_the_merge_call: bool,
}

impl Default for Model {
    fn default() -> Self {
        Self {
            bare: &MODELS[0],
            library: None,
            order: Order::Max,
            ties: TieRule::LEFT,
            shape: Shape::BINARY,
            needs_arity: false,
            is_the_merge_call: false,
        }
    }
}

impl Model {
    /// Every model, as a binary max-heap with no library.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        MODELS.iter().map(|bare| Self {
            bare,
            shape: bare.heap.shape(2).unwrap_or(Shape::BINARY),
            ..Self::default()
        })
    }

    /// The libraries that follow this model, each with its own order, arity and tie rule.
    pub fn libraries(self) -> impl Iterator<Item = Self> + Clone {
        let own = LIBRARIES.iter().filter(move |library| library.model == self.name());
        own.map(move |library| Self {
            library: Some(library),
            order: library.order,
            ties: library.ties,
            shape: self.heap().shape(library.arity.unwrap_or(2)).unwrap_or(self.shape),
            needs_arity: library.arity.is_none(),
            is_the_merge_call: false,
            ..self
        })
    }

    /// What `name`, which is one of its own, stands for.
    pub(super) fn called(self, name: &str) -> Self {
        let call = self.library.and_then(|library| library.merge_call);
        Self { is_the_merge_call: call == Some(name), ..self }
    }

    /// The name of its library's own merge, such as `heapq.merge`, if it was chosen by that. Such a call merges in
    /// one way, and does nothing else.
    pub fn merge_call(self) -> Option<&'static str> {
        self.library?.merge_call.filter(|_| self.is_the_merge_call)
    }

    /// The model's name, even if it was chosen by a library's.
    pub fn name(self) -> &'static str {
        self.bare.name
    }

    /// Its library's name, or else the model's. It is what a user types to choose it.
    pub fn own_name(self) -> &'static str {
        self.library().unwrap_or(self.name())
    }

    /// The library's name, if it was chosen by one.
    pub fn library(self) -> Option<&'static str> {
        self.library.map(|library| library.name)
    }

    /// What people know the library as, such as `Python: heapq`, or else a line about the model.
    pub fn title(self) -> &'static str {
        self.library.map_or(self.bare.about, |library| library.title)
    }

    /// The library's other names.
    pub fn other_names(self) -> &'static [&'static str] {
        self.library.map_or(&[], |library| library.other_names)
    }

    /// A line about the library's calls and version, or else about the model.
    pub fn about(self) -> &'static str {
        self.library.map_or(self.bare.about, |library| library.about)
    }

    /// What to know before comparing a real count with one under the library's name.
    ///
    /// ```
    /// let msvc: heapworst::Model = "msvc".parse()?;
    /// assert!(msvc.caveat().is_some_and(|caveat| caveat.contains("release build")));
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn caveat(self) -> Option<&'static str> {
        self.library?.caveat
    }

    /// How the library is known to follow the model.
    pub fn evidence(self) -> Option<Evidence> {
        self.library.map(|library| library.evidence)
    }

    /// Whether it is a max-heap or a min-heap.
    pub fn order(self) -> Order {
        self.order
    }

    /// The same model with another order, as with a reversed comparator.
    #[must_use]
    pub fn with_order(self, order: Order) -> Self {
        Self { order, ..self }
    }

    /// What it does with equal keys.
    pub fn tie_rule(self) -> TieRule {
        self.ties
    }

    /// The same model with another tie rule. All else stays the library's, so no count on distinct
    /// keys changes.
    #[must_use]
    pub fn with_tie_rule(self, ties: TieRule) -> Self {
        Self { ties, ..self }
    }

    /// The most children of a node.
    pub fn arity(self) -> usize {
        self.shape.arity
    }

    /// Whether its library has no default arity, and none has been chosen by
    /// [`with_arity`](Self::with_arity). Until one is, every answer that can fail is [`Error::NoArity`].
    /// Those that cannot, such as that of [`count_by`](crate::Problem::count_by), take the heap as binary.
    ///
    /// ```
    /// let boost: heapworst::Model = "boost".parse()?;
    /// assert!(heapworst::Problem::new(boost).budget(100).is_err());
    /// assert!(boost.needs_arity() && !boost.with_arity(8)?.needs_arity());
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn needs_arity(self) -> bool {
        self.needs_arity
    }

    pub(crate) fn check_arity(self) -> Result<()> {
        let name = self.library().filter(|_| self.needs_arity);
        name.map_or(Ok(()), |name| Err(Error::NoArity { name }))
    }

    /// The same heap with up to `arity` children a node. It fails if the model or the library has none.
    ///
    /// ```
    /// assert_eq!(heapworst::Model::default().with_arity(4)?.parent(5), Some(1));
    /// assert!("cpython".parse::<heapworst::Model>()?.with_arity(4).is_err());
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn with_arity(self, arity: usize) -> Result<Self> {
        if !(2..=MAX_ARITY).contains(&arity) {
            return Err(Error::BadArity { arity });
        }
        let is_offered =
            self.library.and_then(|library| library.arity).is_none_or(|own| own == arity);
        let shape = self.heap().shape(arity).filter(|_| is_offered);
        let shape = shape.ok_or(self.lacks(Feature::Arity))?;
        Ok(Self { shape, needs_arity: false, ..self })
    }

    /// Whether its array is a tree in which no key belongs above its parent. That is so for all but
    /// `weak-heap` and `loser-tree`, which keep a part of their state apart from the keys.
    pub fn is_a_plain_heap(self) -> bool {
        self.heap().notes_a_key() == 0
    }

    /// Whether it can be filled by pushes.
    pub fn can_push(self) -> bool {
        self.heap().is_a_queue()
            && self.library.is_none_or(|library| library.filling != Filling::Heapify)
    }

    /// Whether it can put a new key in the root's place as one operation.
    pub fn can_replace(self) -> bool {
        self.heap().is_a_queue() && self.replacing() != Replacing::Nowhere
    }

    /// Whether it can remove any key, and not just the root.
    pub fn can_remove(self) -> bool {
        self.removing().is_ok()
    }

    /// Whether it can change any key, as one operation.
    pub fn can_change(self) -> bool {
        self.changing().is_ok()
    }

    /// The loops by which it can keep the top K keys. The first is its default, for a heap that is heapified.
    ///
    /// ```
    /// use heapworst::{Loop, Model};
    ///
    /// assert_eq!("java-pq".parse::<Model>()?.top_loops(), [Loop::PopPush, Loop::PushPop]);
    /// assert_eq!("guava".parse::<Model>()?.top_loops(), []);
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn top_loops(self) -> Vec<Loop> {
        self.loops(Purpose::Top, false)
    }

    /// The loops by which it can merge. The first is its default.
    pub fn merge_loops(self) -> Vec<Loop> {
        self.loops(Purpose::Merge, true)
    }

    /// [`top_loops`](Self::top_loops) for a heap that is pushed.
    pub(crate) fn top_loops_after_pushes(self) -> Vec<Loop> {
        self.loops(Purpose::Top, true)
    }

    fn loops(self, purpose: fn(Loop) -> Purpose, is_the_users_loop: bool) -> Vec<Loop> {
        let mut loops = Loop::ALL.to_vec();
        if is_the_users_loop && self.replacing() == Replacing::InItsOwnTopK {
            loops.sort_by_key(|&own| own == Loop::Replace);
        }
        loops.retain(|&own| self.serves(purpose(own)));
        loops
    }

    fn replacing(self) -> Replacing {
        self.library.map_or(Replacing::Anywhere, |library| library.replacing)
    }

    fn serves(self, purpose: Purpose) -> bool {
        match (self.library.and_then(|library| library.purpose), purpose) {
            (Some(only), _) => only == purpose,
            // The next key of a run is not known until the root has left.
            (None, Purpose::Merge(Loop::PushPop)) => false,
            (None, Purpose::Merge(Loop::Replace)) => {
                self.heap().merges() && self.replacing() != Replacing::Nowhere
            }
            (None, Purpose::Top(Loop::Replace)) => self.can_replace(),
            (None, _) => self.can_push(),
        }
    }

    /// The first loop that it has, for either workload.
    pub(crate) fn own_loop(self) -> Loop {
        let serves =
            |&own: &Loop| self.serves(Purpose::Top(own)) || self.serves(Purpose::Merge(own));
        Loop::ALL.iter().copied().find(serves).unwrap_or_default()
    }

    /// Whether its name stands for one call that does top-k or a merge, and not for a whole heap.
    pub fn has_one_purpose(self) -> bool {
        self.library.is_some_and(|library| library.purpose.is_some())
    }

    /// Whether it is a library's heap that its user drives, and who so chooses how to fill it and how to
    /// loop. A bare model is one exact way, and so is a call such as `heapq.merge`.
    pub(crate) fn leaves_choices(self) -> bool {
        self.library.is_some() && !self.has_one_purpose() && !self.is_the_merge_call
    }

    /// What its library does with equal keys that nothing tells apart.
    pub(crate) fn own_tie_rule(self) -> TieRule {
        self.library.map_or(TieRule::LEFT, |library| library.ties)
    }

    /// The same model with the tie rule of its library's own merge.
    pub(crate) fn merging(self) -> Self {
        match self.library {
            Some(library) if library.merges_by_run => self.with_tie_rule(TieRule::BY_RUN),
            _ => self,
        }
    }

    pub(crate) fn pushes_on(self) -> bool {
        self.library.is_some_and(|library| library.pushes_on)
    }

    pub(crate) fn must_push(self) -> bool {
        self.library.is_some_and(|library| library.filling == Filling::Push)
    }

    pub(crate) fn tests_the_root(self) -> bool {
        self.library.is_some_and(|library| library.tests_the_root)
    }

    /// The heap that single operations run on, as in a script, a merge or a later key's turn.
    #[must_use]
    pub fn as_queue(self) -> Self {
        let name = self.library.and_then(|library| library.queue);
        let bare = MODELS.iter().find(|bare| Some(bare.name) == name);
        Self { bare: bare.unwrap_or(self.bare), ..self }
    }

    pub(crate) fn check_replace(self) -> Result<()> {
        if self.can_replace() {
            Ok(())
        } else {
            Err(self.lacks(Feature::Operation(Operation::Replace)))
        }
    }

    pub(crate) fn removing(self) -> Result<Repair> {
        let own = self.library.map_or(Some(self.heap().removing()), |library| library.removing);
        own.filter(|_| self.heap().is_a_queue())
            .ok_or(self.lacks(Feature::Operation(Operation::Remove)))
    }

    pub(crate) fn changing(self) -> Result<Changing> {
        let own = self.library.map_or(Some(Changing::Directed), |library| library.changing);
        own.filter(|_| self.heap().is_a_queue())
            .ok_or(self.lacks(Feature::Operation(Operation::Change)))
    }

    pub(crate) fn asking(self) -> Asking {
        self.library.map_or(Asking::ChildrenFirst, |library| library.asking)
    }

    pub(crate) fn lacks(self, missing: Feature) -> Error {
        Error::Unsupported { name: self.own_name(), missing }
    }

    pub(crate) fn shape(self) -> Shape {
        self.shape
    }

    /// The position of the parent of `position` in this model's heap. The root has none.
    pub fn parent(self, position: usize) -> Option<usize> {
        (position > 1).then(|| self.shape.parent(position))
    }

    /// A heap of which nothing is known.
    #[cfg(test)]
    pub(crate) fn unstudied() -> Self {
        let bare = const { &BareModel { name: "unstudied", theory: Theory::NONE, ..MODELS[0] } };
        Self { bare, ..Self::default() }
    }

    pub(crate) fn heap(self) -> &'static dyn Heap {
        self.bare.heap
    }

    pub(crate) fn theory(self) -> Theory {
        self.bare.theory
    }
}
