//! Finding a model by what people call it.

use std::str::FromStr;

use super::Model;
use super::unclear::UNCLEAR;
use crate::{Error, Result};

fn models() -> impl Iterator<Item = Model> {
    Model::all().chain(Model::all().flat_map(Model::libraries))
}

/// Every name, with what it means.
fn names() -> impl Iterator<Item = (&'static str, Model)> {
    models().flat_map(|model| {
        let names = std::iter::once(model.own_name()).chain(model.other_names().iter().copied());
        names.map(move |name| (name, model.called(name)))
    })
}

impl FromStr for Model {
    type Err = Error;

    fn from_str(typed: &str) -> Result<Self> {
        let wanted = typed.trim().to_lowercase();
        let found = names().find(|(name, _)| name.eq_ignore_ascii_case(&wanted));
        found.map(|(_, model)| model).ok_or_else(|| refusal(typed.to_owned(), &wanted))
    }
}

fn refusal(name: String, wanted: &str) -> Error {
    let candidate = |model: Model| (model.own_name(), model.title());
    let is_wanted = |name: &&str| name.eq_ignore_ascii_case(wanted);
    if let Some(unclear) = UNCLEAR.iter().find(|own| own.names.iter().any(is_wanted)) {
        let row = |&library: &&str| models().find(|&model| model.own_name() == library);
        let candidates = unclear.libraries.iter().filter_map(row).map(candidate).collect();
        let (cause, options) = (unclear.cause, unclear.options);
        return Error::AmbiguousModel { name, cause, candidates, options };
    }
    // So `zig` is the start of `zig-heapsort` and of `zig-pq`.
    let begun = models().filter(|&model| model.own_name().split('-').next() == Some(wanted));
    let candidates = Vec::from_iter(begun.map(candidate));
    match candidates[..] {
        [] => Error::UnknownModel { name, nearest: misspelt(wanted).unwrap_or_default() },
        [(nearest, _)] => Error::UnknownModel { name, nearest },
        _ => Error::AmbiguousModel {
            name,
            cause: "can mean several things",
            candidates,
            options: &[],
        },
    }
}

/// The name that `wanted` is a slip for, if all that it could be a slip for mean one heap.
fn misspelt(wanted: &str) -> Option<&'static str> {
    let near = Vec::from_iter(names().filter(|(name, _)| is_a_slip(wanted, &name.to_lowercase())));
    let &(name, model) = near.first()?;
    near.iter().all(|&(_, other)| other == model).then_some(name)
}

/// A heap that merely sounds like one of ours must not be sent to that one's numbers. Other digits are
/// another version, and another letter in a short name is another word, as `libev` is to `libuv`.
fn is_a_slip(typed: &str, name: &str) -> bool {
    const SHORT: usize = 5;
    let digits = |text: &str| String::from_iter(text.chars().filter(char::is_ascii_digit));
    let is_another_word = name.len() <= SHORT && strsim::hamming(typed, name) == Ok(1);
    strsim::damerau_levenshtein(typed, name) <= (name.len() / 4).clamp(1, 2)
        && digits(typed) == digits(name)
        && !is_another_word
}

#[test]
fn a_name_is_in_one_place_and_each_candidate_is_a_row() {
    let refused = UNCLEAR.iter().flat_map(|own| own.names).copied();
    let mut seen = std::collections::HashSet::new();
    for name in names().map(|(name, _)| name).chain(refused) {
        assert!(seen.insert(name.to_lowercase()), "{name}");
    }
    for &library in UNCLEAR.iter().flat_map(|own| own.libraries) {
        assert_eq!(library.parse().map(Model::library), Ok(Some(library)));
    }
}
