//! The sorts that `records` searches, and on which `brackets` compares two commits.

use std::error::Error;

use heapworst::{Cost, Model, Order, Problem};
use itertools::iproduct;

/// The numbers of children for a bare model, and for a library that takes any.
const ARITIES: [usize; 6] = [2, 3, 4, 5, 8, 16];
const LIBRARY_ARITIES: [usize; 8] = [2, 3, 4, 5, 6, 7, 8, 16];

/// Each child may win a tie, and an equal key may stop, sink on or climb on.
const RULES: [&str; 6] =
    ["left", "right", "left,sinks-on", "right,sinks-on", "left,climbs-on", "right,climbs-on"];

/// A problem, and the flags that name it.
pub struct Sort {
    #[allow(dead_code, reason = "only one of the two programs prints them")]
    pub flags: String,
    pub problem: Problem,
    /// The others are asked only at the sizes that an exhaustive search may cover.
    pub is_common: bool,
}

/// Each model in each way that it can be used, with the usual numbers of children. The two that are no plain
/// heaps have a theorem for everything, and so no records.
pub fn sorts() -> Result<Vec<Sort>, Box<dyn Error>> {
    let mut sorts = vec![];
    let models = Model::all().filter(|model| model.is_a_plain_heap());
    for (model, arity, is_pushed) in iproduct!(models, ARITIES, [false, true]) {
        let Ok(model) = model.with_arity(arity) else { continue };
        let Ok(plain) = Problem::new(model).with_push(is_pushed) else { continue };
        let push = if is_pushed { " --push" } else { "" };
        let mut add = |more: &str, problem, is_common| {
            let flags = format!("--model {} --arity {arity}{push}{more}", model.name());
            sorts.push(Sort { flags, problem, is_common });
        };
        add("", plain, arity <= 4);
        if let Ok(swaps) = plain.with_cost(Cost::Swaps) {
            add(" --cost swaps", swaps, arity <= 4);
        }
        for rule in RULES {
            let tied = Problem::new(model.with_tie_rule(rule.parse()?)).with_push(is_pushed)?;
            let is_common = (arity == 2 && !is_pushed) || (arity <= 4 && rule == "left");
            add(&format!(" --ties --tie-rule {rule}"), tied.with_ties(true), is_common);
        }
    }
    Ok(sorts)
}

/// Each library's sort, as a max-heap, in each way that it can be used.
pub fn library_sorts() -> Vec<Problem> {
    let libraries =
        Model::all().flat_map(Model::libraries).flat_map(|own| match own.needs_arity() {
            true => Vec::from_iter(LIBRARY_ARITIES.iter().flat_map(|&arity| own.with_arity(arity))),
            false => vec![own],
        });
    let ways = iproduct!(libraries, [false, true], [Cost::Comparisons, Cost::Swaps], [false, true]);
    let offered = ways.flat_map(|(library, is_pushed, cost, has_ties)| {
        Problem::new(library.with_order(Order::Max))
            .with_ties(has_ties)
            .with_push(is_pushed)?
            .with_cost(cost)
    });
    offered.collect()
}
