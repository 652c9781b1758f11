//! How far each search goes. A limit is the last size that takes about a minute on two cores, or the last
//! whose states fit in the search's codes.

use super::{Goal, Query, replay};
use crate::game::{Build, Extract};
use crate::{Cost, Phase};

fn every_input_limit(query: Query) -> u64 {
    match (query.workload.is_merge, query.has_ties) {
        (false, false) => 12,
        (false, true) | (true, false) => 10,
        (true, true) => 8,
    }
}

pub(crate) fn search_limit(query: Query) -> u64 {
    let Some(game) = query.game() else {
        return if replay::covers(query) { walk_limit(query) } else { every_input_limit(query) };
    };
    let (worst, best) = match game.extract {
        Extract::Classic => (33, 27),
        Extract::BottomUp => (29, 27),
        Extract::FullDescent => (27, 27),
        Extract::TwoAtATime => (21, 17),
    };
    let is_pushed = game.build == Build::Insertion;
    match (game.phase, query.goal) {
        (Phase::Build, _) => 33,
        (Phase::All, _) if is_pushed && game.extract != Extract::Classic => 14,
        (Phase::All, Goal::Worst) if is_pushed => 18,
        (_, Goal::Worst) => worst,
        (_, Goal::Best) => best,
    }
}

fn walk_limit(query: Query) -> u64 {
    let is_pushed = query.theory.build_game() == Some(Build::Insertion);
    let (is_wide, extract) = (query.workload.shape.arity > 2, query.theory.extract_game());
    match extract {
        _ if is_wide && is_pushed => 12,
        Some(Extract::Classic) if is_wide && !query.has_ties => 18,
        _ if is_wide => 13,
        Some(Extract::BottomUp | Extract::FullDescent)
            if is_pushed && query.phase == Phase::All =>
        {
            12
        }
        _ if is_pushed && query.phase == Phase::All => 14,
        Some(Extract::Classic) => 25,
        Some(Extract::FullDescent) => 17,
        _ => 15,
    }
}

pub(crate) fn census_limit(query: Query) -> u64 {
    match query.census_game() {
        None => every_input_limit(query),
        Some(game) if game.phase == Phase::Build => 31,
        Some(game) if game.extract == Extract::TwoAtATime => 19,
        Some(_) => 21,
    }
}

pub(crate) fn worst_census_limit(query: Query) -> u64 {
    let few_are_worst = query.census_game().is_some_and(|game| {
        (game.extract, game.cost) == (Extract::Classic, Cost::Comparisons)
            && game.phase != Phase::Build
    });
    if few_are_worst { 33 } else { census_limit(query) }
}

/// Up to this size, running every input takes a fraction of a second.
pub(crate) fn every_input_at_once(query: Query) -> u64 {
    if query.has_ties || query.workload.is_merge { 8 } else { 10 }
}
