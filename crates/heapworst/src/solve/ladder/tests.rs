use super::*;
use crate::solve::Cache;
use crate::watch::Watch;
use crate::{Loop, Model, Phase, Problem, Status};

#[rustfmt::skip]
const NAMES: [&str; METHODS.len()] = [
    "theorem", "stored", "predicted", "baseline", "parts", "turns", "every_input", "distinct",
    "states", "states", "replaced", "constructed", "lengthened", "walk", "walk",
];

/// The methods that offer an input or move an end, and the status that they reach.
fn account(problem: Problem, n: u64) -> String {
    let (question, cache) = (Question::new(problem, n).unwrap(), Cache::default());
    let context = Context { effort: Effort::full(question), watch: Watch::NONE, cache: &cache };
    let (mut ends, mut names) = (Ends::of(question), vec![]);
    for (method, name) in METHODS.iter().zip(NAMES) {
        let before = format!("{ends:?}");
        let next = method.try_on(context, question, &mut ends).unwrap();
        names.extend((format!("{ends:?}") != before).then_some(name));
        if next == Next::Stop {
            break;
        }
    }
    names.dedup();
    format!("{}: {}", names.join(", "), ends.into_answer(question).unwrap().bound.status().name())
}

#[test]
fn each_row_of_the_overview_has_an_example() {
    let (classic, bottom_up) = (Problem::default(), Problem::new("bottom-up".parse().unwrap()));
    let wide = Problem::new(classic.model().with_arity(4).unwrap());
    let popping = bottom_up.with_loop(Loop::PopPush).unwrap();
    let tied = |name: &str| Problem::new(name.parse().unwrap()).with_ties(true);
    for (problem, n, expected) in [
        (classic, 500, "theorem: proved"),
        (classic.with_top(20).unwrap(), 100, "theorem: proved"),
        (bottom_up.with_top(5).unwrap(), 100, "parts, turns: searched"),
        (bottom_up.with_top(100).unwrap(), 1000, "turns: bracketed"),
        (classic.with_merge(4).unwrap(), 100, "turns: proved"),
        (popping.with_top(6).unwrap(), 100, "parts, turns, states: searched"),
        (popping.with_top(10).unwrap(), 100, "parts, turns, states: searched"),
        (popping.with_merge(100).unwrap(), 1000, "turns: bracketed"),
        (bottom_up, 20, "stored: searched"),
        (wide, 10, "constructed, lengthened, walk: searched"),
        (tied("two-at-a-time"), 6, "every_input: searched"),
        (bottom_up, 40, "constructed, lengthened: bracketed"),
        (tied("classic"), 500, "theorem: proved"),
        (tied("rust-sorted-vec"), 500, "predicted: proved"),
        (tied("rust-push"), 500, "predicted: bracketed"),
        (bottom_up, 500, "constructed: bracketed"),
        (bottom_up, CONSTRUCTION_LIMIT + 1, ": bracketed"),
    ] {
        assert_eq!(account(problem, n), expected, "{problem:?}, N = {n}");
    }
}

#[test]
fn a_heap_with_no_theory_is_tried_in_full_and_then_has_no_bound() {
    let problem = Problem::new(Model::unstudied());
    // The classic sort's maxima, from OEIS A350426.
    for (n, most) in (2..).zip([1, 3, 7, 12, 17, 22, 29]) {
        let bound = problem.bound(n).unwrap();
        assert_eq!((bound.exact(), bound.status()), (Some(most), Status::Searched));
    }
    for phase in [Phase::All, Phase::Build, Phase::Extract] {
        let refusal = problem.with_phase(phase).bound(11).unwrap_err();
        assert!(refusal.to_string().starts_with("no bound is known"), "{refusal}");
    }
    problem
        .observe_by(&mut [1, 2, 3], Ord::cmp, |event| assert_eq!(problem.step_limit(event), None));
}
