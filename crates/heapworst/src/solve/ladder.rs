//! Which method answers which problem and size.
//!
//! The methods are tried from the first to the last, until one says that no other is needed. A new
//! one takes a row in [`METHODS`], a file in `methods/`, and any threshold of its own in `tuning.rs`.

use super::context::Context;
use super::ends::{Answer, Ends};
use super::methods::{
    Next, baseline, constructed, distinct, every_input, lengthened, parts, predicted, stored,
    theorem, turns, walk,
};
use super::question::Question;
use super::tuning::{self, Effort};
use crate::{CONSTRUCTION_LIMIT, Result};

struct Method {
    /// Whether to try it, given the ends so far.
    applies: fn(Question, Effort, &Ends) -> bool,
    run: fn(Context, Question, &mut Ends) -> Result<Next>,
}

/// In these notes K is the number of keys that the heap holds, which is N in a sort.
///
/// "Asks" names every other question that a method asks of its context. The asking ends, because
/// each such question comes earlier in this order: it has no later keys, or fewer keys, or no ties,
/// or it is for the plain bottom-up model, or for that model's whole sort, or it has the baseline
/// effort. No method goes back on any of those.
const METHODS: [Method; 12] = [
    // A theorem, where the heap has one for these keys and this workload. O(1). It answers. With
    // later keys, its input is made by `turns` if it is wanted. If it covers just one phase, a
    // heap of up to 4,096 keys is left to `turns`, which also tells what the other phases cost.
    Method { applies: |_, _, _| true, run: theorem::run },
    // The stored result of a long search, for a binary heap of distinct keys. The series in
    // `data/witnesses.txt` end between 12 and 29 keys. One sort. It answers.
    Method {
        applies: |question, _, _| question.is_a_sort() && question.n <= tuning::SEARCHED_UP_TO,
        run: stored::run,
    },
    // An input of known cost within a few comparisons of the limits: for a classic extraction with
    // equal keys, pushes or more children. O(log N). It answers if it attains the upper end, or
    // if N is too large for a chain to do better.
    Method { applies: |question, _, _| question.is_a_sort(), run: predicted::run },
    // Where some work is fading out, the answer without it comes first. Asks the same question with
    // less effort. It answers if it attains the upper end.
    Method {
        applies: |question, effort, _| effort.baseline(question) != effort,
        run: baseline::run,
    },
    // For a small heap with later keys, the searched maxima of its build and its extraction may be
    // below their limits. Asks those two phases of the sort of K keys.
    Method {
        applies: |question, _, _| {
            !question.is_a_sort() && question.held() <= tuning::SEARCHED_UP_TO
        },
        run: parts::run,
    },
    // The later keys' turns, undone on a heavy heap. O(K log K) for each pattern tried, whatever N
    // is. Asks up to three phases of the sort of K keys. It answers if it attains the upper end.
    Method {
        applies: |question, effort, ends| {
            !question.is_a_sort() && may_construct(question, effort, ends)
        },
        run: turns::run,
    },
    // A real run of every input, for a few keys that no walk covers. Up to N! runs. It answers.
    Method {
        applies: |question, _, _| {
            question.n <= tuning::every_input_up_to(question.problem) && !walk::covers(question)
        },
        run: every_input::run,
    },
    // With ties and later keys, the input for distinct keys may be the heavier. Asks for it.
    Method {
        applies: |question, effort, ends| {
            !question.is_a_sort()
                && question.problem.has_ties()
                && may_construct(question, effort, ends)
        },
        run: distinct::run,
    },
    // Constructions, each really sorted. O(N log N) for each plan tried. With ties it asks for
    // distinct keys, and for a binary heap it may ask the bottom-up model, in the same phase and
    // then for the whole sort.
    Method {
        applies: |question, effort, ends| {
            question.is_a_sort() && may_construct(question, effort, ends)
        },
        run: constructed::run,
    },
    // The input for N − 1 with one key more, in about 150 ways. Asks N − 1, which asks N − 2, and
    // so on: that is the chain.
    Method {
        applies: |question, effort, ends| {
            question.is_a_sort() && effort.chains(question.n) && !ends.meet()
        },
        run: lengthened::run,
    },
    // A walk back through the sort's steps, in search of a heavier input. A fixed number of guesses.
    // It answers if it gets to its end.
    Method { applies: |question, _, _| walk::covers(question), run: walk::for_a_heavier_input },
    // Further walks, which rule out one cost after another from the upper end down. About twice as
    // many guesses.
    Method {
        applies: |question, effort, _| effort.walks_for_the_upper_end && walk::covers(question),
        run: walk::for_the_upper_end,
    },
];

/// An input is constructed only to stand beside an upper end.
fn may_construct(question: Question, effort: Effort, ends: &Ends) -> bool {
    effort.constructs && question.held() <= CONSTRUCTION_LIMIT && ends.upper().is_some()
}

pub(super) fn try_methods(context: Context, question: Question) -> Result<Answer> {
    let mut ends = Ends::of(question);
    for method in &METHODS {
        if (method.applies)(question, context.effort, &ends)
            && (method.run)(context, question, &mut ends)? == Next::Stop
        {
            break;
        }
    }
    ends.into_answer(question)
}

#[test]
fn a_heap_with_no_theory_is_tried_in_full_and_then_has_no_bound() {
    use crate::{Model, Phase, Problem, Status};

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
