//! The choices that a library leaves to its user, and that a problem may leave open.

use std::hash::{Hash, Hasher};

use super::Problem;
use crate::{Model, Result, TieRule};

/// Which choices are still open.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Open {
    pub filling: bool,
    pub looping: bool,
    /// Whether a merge compares bare keys, or pairs each with its run's number.
    pub tie_rule: bool,
}

impl Open {
    /// Those of a sort under `model`, and of any loop that is added to it.
    pub fn of(model: Model) -> Self {
        let is_a_queue = model.leaves_choices() && model.can_push();
        let can_heapify = !model.must_push() && !model.heap().builds_by_pushes();
        Self { filling: is_a_queue && can_heapify, looping: is_a_queue, tie_rule: false }
    }
}

// Two problems are equal if they run alike, whatever each leaves open.
impl PartialEq for Open {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Open {}

impl Hash for Open {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl Problem {
    /// Each way to make the choices that it leaves open, as a problem that leaves none. One of them runs
    /// as this one does, and if nothing is open that is the only one. It fails if its cost has no
    /// meaning in some way.
    ///
    /// ```
    /// let top = heapworst::Problem::new("java-pq".parse()?).with_top(3)?;
    /// assert_eq!(top.ways()?.len(), 2 * 2);
    /// assert_eq!(top.with_push(true)?.ways()?.len(), 2);
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn ways(self) -> Result<Vec<Self>> {
        let fillings = if self.open.filling { vec![false, true] } else { vec![self.is_pushed] };
        let loops = match self.open.looping && self.capacity().is_some() {
            true => self.loops(),
            false => vec![self.looping],
        };
        let rules = match (self.open.tie_rule && self.merge().is_some(), self.model.tie_rule()) {
            (false, rule) => vec![rule],
            (true, rule) if rule.by_run => vec![rule, self.model.own_tie_rule()],
            (true, rule) => vec![rule, TieRule::BY_RUN],
        };
        let mut ways = vec![];
        for is_pushed in fillings {
            for &looping in &loops {
                let way = Self { is_pushed, looping, ..self.fixed() }.with_cost(self.cost)?;
                ways.extend(rules.iter().map(|&rule| way.with_tie_rule(rule)));
            }
        }
        Ok(ways)
    }

    /// The same problem, fixed to the way in which it runs.
    pub(crate) fn fixed(self) -> Self {
        Self { open: Open::default(), ..self }
    }
}
