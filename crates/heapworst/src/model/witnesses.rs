//! The results of long searches, as `examples/witnesses.rs` wrote them.

use std::sync::LazyLock;

use crate::search::Query;
use crate::{Cost, Goal, Model, Phase};

struct Witness {
    /// Its `n` is the number of keys.
    query: Query,
    keys: Vec<u32>,
}

/// A line is `model phase cost goal total: keys`. The total is for people, and for the tests.
fn parse(line: &str) -> Option<Witness> {
    let (fields, keys) = line.split_once(':')?;
    let [model, phase, cost, goal, _] = Vec::from_iter(fields.split(' '))[..] else { return None };
    let keys: Vec<u32> =
        keys.split_whitespace().map(|key| key.parse().ok()).collect::<Option<_>>()?;
    let query = Query {
        method: Model::all().find(|known| known.name() == model)?.method(),
        phase: [Phase::All, Phase::Extract].into_iter().find(|known| known.name() == phase)?,
        cost: [Cost::Comparisons, Cost::Swaps].into_iter().find(|known| known.name() == cost)?,
        goal: if goal == "best" { Goal::Best } else { Goal::Worst },
        n: keys.len(),
    };
    Some(Witness { query, keys })
}

static WITNESSES: LazyLock<Vec<Witness>> =
    LazyLock::new(|| include_str!("../../data/witnesses.txt").lines().filter_map(parse).collect());

/// The optimal inputs that are known for the query's problem, by rising size. For the extraction
/// they are heaps, and the build does not matter.
pub(super) fn witnesses(query: Query) -> impl DoubleEndedIterator<Item = &'static [u32]> + Clone {
    let is_wanted = move |witness: &&Witness| {
        let own = witness.query;
        (own.method.extract, own.phase, own.cost, own.goal)
            == (query.method.extract, query.phase, query.cost, query.goal)
            && (own.method.build == query.method.build || own.phase == Phase::Extract)
    };
    WITNESSES.iter().filter(is_wanted).map(|witness| &witness.keys[..])
}

/// The optimal input for the query, if it is known.
pub(super) fn witness(query: Query) -> Option<&'static [u32]> {
    witnesses(query).find(|keys| keys.len() == query.n)
}
