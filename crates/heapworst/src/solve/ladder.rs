//! Which method answers which problem and size.
//!
//! The methods are tried from the first to the last, until one says that no other is needed. A new
//! one takes a row in [`METHODS`], a file in `methods/`, and any threshold of its own in `tuning.rs`.
//!
//! That list is the rule, and this is what usually comes of it. Read down to the first row that fits.
//! A test holds an example of each row.
//!
//! | Problem | Size | What gives the lower end | Status |
//! |---|---|---|---|
//! | The classic sort as in the paper, or its top-k by replacement | Any | `theorem` | Proved |
//! | The classic sort with equal keys | Any | `theorem` or `predicted` | Proved |
//! | Any other top-k, or a merge | K up to 8, any N | `turns`, then `states` | Exact |
//! | A loop that pops and pushes | A binary heap of up to 11 keys, any N | `turns`, then `states` | Exact, or nearly |
//! | Any other top-k, or a merge | Larger K, any N | `turns`, then `replaced` | Mostly bracketed |
//! | A sort of distinct keys in a binary heap | While its series lasts | `stored` | Searched |
//! | Any sort | Up to 32 keys | `constructed`, `lengthened`, then `walk` or `every_input` | Exact up to about 10 to 13 keys |
//! | Any sort | Up to 146 keys | `constructed`, `lengthened` | Bracketed |
//! | A classic extraction after pushes, or with more children | Larger | `predicted` | Bracketed, but narrowly |
//! | Any sort | Up to [`CONSTRUCTION_LIMIT`] | `constructed` | Bracketed |
//! | Any sort | Larger | Nothing | An upper end alone |

use super::context::Context;
use super::ends::{Answer, Ends};
use super::methods::{
    Next, baseline, constructed, distinct, every_input, lengthened, parts, predicted, replaced,
    states, stored, theorem, turns, walk,
};
use super::question::Question;
use super::tuning::{self, Effort};
use crate::{CONSTRUCTION_LIMIT, Result};

struct Method {
    /// Whether to try it, given the ends so far.
    applies: fn(Question, Effort, &Ends) -> bool,
    run: fn(Context, Question, &mut Ends) -> Result<Next>,
}

impl Method {
    fn try_on(&self, context: Context, question: Question, ends: &mut Ends) -> Result<Next> {
        match (self.applies)(question, context.effort, ends) {
            true => (self.run)(context, question, ends),
            false => Ok(Next::Continue),
        }
    }
}

/// In these notes K is the number of keys that the heap holds, which is N in a sort. "It answers" means
/// that no later method is tried.
///
/// "Asks" names every other question that a method asks of its context. The asking ends, because
/// each such question comes earlier, as words do in a dictionary. The first of these in which two
/// questions differ decides: no later keys, fewer keys, no ties, the loop `replace`, the plain bottom-up
/// model, `Phase::All`, the baseline effort.
const METHODS: [Method; 15] = [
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
    // A real run of every input, for a few keys that no other search covers. Up to N! runs. It answers.
    Method {
        applies: |question, _, _| {
            question.n <= tuning::every_input_up_to(question.problem)
                && !walk::covers(question)
                && !tuning::has_few_states(question)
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
    // Every state of a small heap, and the heaviest path through them. K! runs of the build, and
    // a few hundred passes over the states, whatever N is. It answers.
    Method {
        applies: |question, effort, ends| {
            effort.constructs && tuning::has_few_states(question) && !ends.meet()
        },
        run: states::from_every_order,
    },
    // The same for a somewhat larger heap that pops and pushes, whose bracket would be wide. One build
    // for each of up to 20,000 heaps. It answers, or comes within the build's few comparisons.
    Method {
        applies: |question, effort, ends| {
            question.pops_and_pushes()
                && !tuning::has_few_states(question)
                && may_construct(question, effort, ends)
        },
        run: states::from_every_heap,
    },
    // Under a loop that pops and pushes, the input for `replace` may be the heavier. Asks for it, and
    // runs it. O(K log K).
    Method {
        applies: |question, effort, ends| {
            question.pops_and_pushes() && may_construct(question, effort, ends)
        },
        run: replaced::run,
    },
    // Constructions, each really sorted. O(N log N) for each plan tried. With ties it asks for
    // distinct keys, and for a binary heap it may ask the bottom-up model, in the same phase and
    // then in `Phase::All`.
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
        if method.try_on(context, question, &mut ends)? == Next::Stop {
            break;
        }
    }
    ends.into_answer(question)
}

#[cfg(test)]
mod tests;
