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

fn nearest(wanted: &str) -> &'static str {
    let likeness = |name: &str| {
        let name = name.to_lowercase();
        let overlaps = name.contains(wanted) || (name.len() > 4 && wanted.contains(&name));
        f64::from(u8::from(overlaps)) + strsim::jaro_winkler(&name, wanted)
    };
    let names = names().map(|(name, _)| name);
    names.max_by(|a, b| likeness(a).total_cmp(&likeness(b))).unwrap_or_default()
}
