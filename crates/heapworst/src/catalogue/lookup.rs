//! Finding a model by what people call it.

use std::str::FromStr;

use super::Model;
use crate::{Error, Result};

fn own_name(model: Model) -> &'static str {
    model.library().unwrap_or(model.name())
}

/// Every name, with what it means. A name that several libraries share occurs for each.
fn names() -> impl Iterator<Item = (&'static str, Model)> {
    let models = Model::all().chain(Model::all().flat_map(Model::libraries));
    models.flat_map(|model| {
        let names = std::iter::once(own_name(model)).chain(model.other_names().iter().copied());
        names.map(move |name| (name, model))
    })
}

impl FromStr for Model {
    type Err = Error;

    fn from_str(typed: &str) -> Result<Self> {
        let (name, wanted) = (typed.to_owned(), typed.trim().to_lowercase());
        let meant = names().filter(|(known, _)| known.eq_ignore_ascii_case(&wanted));
        let meant = Vec::from_iter(meant.map(|(_, model)| model));
        match meant[..] {
            [only] => Ok(only),
            [] => Err(Error::UnknownModel { name, nearest: nearest(&wanted) }),
            _ => {
                let candidates = meant.into_iter().map(|model| (own_name(model), model.about()));
                Err(Error::AmbiguousModel { name, candidates: candidates.collect() })
            }
        }
    }
}

/// The name that `wanted` may be a slip for, or an empty one. A heap that merely sounds like one of
/// ours must not be sent to that one's numbers.
fn nearest(wanted: &str) -> &'static str {
    let slips = |name: &str| {
        let name = name.to_lowercase();
        // `java` is a part of `java-pq`, and `heapq.heapify` is a call in `heapq`.
        let is_part = name.split('-').next() == Some(wanted)
            || wanted.split_once('.').is_some_and(|(module, _)| module == name);
        let slips = strsim::damerau_levenshtein(&name, wanted);
        (is_part || slips <= (name.len() / 4).clamp(1, 2)).then_some(slips)
    };
    let near = names().filter_map(|(name, _)| Some((slips(name)?, name)));
    near.min_by_key(|&(slips, _)| slips).map_or("", |(_, name)| name)
}
