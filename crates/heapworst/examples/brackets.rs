//! Sets the solver's brackets beside an earlier commit's.
//!
//! With no argument it prints a line for each question. Given a file of such lines from another commit, it
//! counts the ends that are better and worse now, and prints each worse answer. It fails if a library's
//! problem loses an exact answer, if an end is more than 1% worse, or if two brackets contradict each
//! other.

mod shared;

use std::collections::{BTreeMap, HashMap};
use std::error::Error;

use heapworst::{Phase, Problem};
use itertools::iproduct;
use rayon::prelude::*;
use shared::Sort;

/// The lower end and the upper end.
type Ends = [u128; 2];

/// The flags that ask it, its problem and its size.
type Question = (String, Problem, u64);

fn answer(problem: Problem, n: u64) -> Option<Ends> {
    let bound = problem.solver().on_threads(1).bound(n).ok()?;
    Some([bound.attained().unwrap_or(0), bound.upper()])
}

/// Every small size, and some larger ones on both sides of a power of two.
fn questions(Sort { flags, problem, is_common }: &Sort) -> Vec<Question> {
    let is_asked = |&held: &u64| *is_common || held <= 33;
    let sizes = (0..=130).chain([137, 146, 147, 255, 256, 257, 1000, 4097, 65_536, 65_537, 71_169]);
    let tops = (1..=34).chain([63, 64, 128, 129, 147, 1000, 4096, 4097, 4857]);
    let mut questions = vec![];
    for phase in [Phase::All, Phase::Build, Phase::Extract] {
        let (flags, sort) =
            (format!("{flags} --phase {}", phase.name()), problem.with_phase(phase));
        questions.extend(sizes.clone().filter(is_asked).map(|n| (format!("{n} {flags}"), sort, n)));
        for (k, later) in iproduct!(tops.clone().filter(is_asked), [1, 3, 1000]) {
            let n = k + later;
            questions
                .extend(sort.with_top(k).map(|top| (format!("{n} {flags} --top {k}"), top, n)));
        }
    }
    questions
}

/// What tells one sort from another, apart from its library's name.
fn deeds(sort: Problem) -> impl PartialEq {
    let (model, rule) = (sort.model(), sort.has_ties().then(|| sort.model().tie_rule()));
    (model.name(), model.arity(), sort.is_pushed(), sort.cost(), rule)
}

/// What has become of an answer. A fault is in capitals.
fn changes([lower, upper]: Ends, new: Option<Ends>, is_a_librarys: bool) -> Vec<&'static str> {
    let Some([low, high]) = new.filter(|&[low, high]| lower <= high && low <= upper) else {
        return vec!["CONTRADICTED"];
    };
    let (is_lost, is_far) =
        (lower == upper && low < high, 100 * low < 99 * lower || 100 * high > 101 * upper);
    let all = [
        ([low, high] == [lower, upper], "the same"),
        (low > lower, "a better lower end"),
        (high < upper, "a better upper end"),
        (lower < upper && low == high, "newly exact"),
        (low < lower, "a worse lower end"),
        (high > upper, "a worse upper end"),
        (is_lost && !is_a_librarys, "no longer exact"),
        (is_lost && is_a_librarys, "NO LONGER EXACT FOR A LIBRARY"),
        (is_far, "OVER 1% WORSE"),
    ];
    all.into_iter().filter_map(|(holds, change)| holds.then_some(change)).collect()
}

fn main() -> Result<(), Box<dyn Error>> {
    let questions = Vec::from_iter(shared::sorts()?.iter().flat_map(questions));
    let text = std::env::args().nth(1).map(std::fs::read_to_string).transpose()?;
    let mut earlier = HashMap::new();
    for line in text.iter().flat_map(|text| text.lines()) {
        let [question, lower, upper, ..] = Vec::from_iter(line.split('\t'))[..] else {
            return Err(format!("this program did not print the line {line:?}").into());
        };
        earlier.insert(question, [lower.parse()?, upper.parse()?]);
    }
    let asked =
        questions.par_iter().filter(|(flags, ..)| text.is_none() || earlier.contains_key(&**flags));
    let answers =
        Vec::from_par_iter(asked.map(|(flags, problem, n)| (flags, problem, answer(*problem, *n))));
    let libraries = Vec::from_iter(shared::library_sorts().into_iter().map(deeds));
    let mut tally = BTreeMap::<_, u32>::new();
    for (flags, &problem, new) in answers {
        let Some(&old) = earlier.get(&**flags) else {
            new.inspect(|[lower, upper]| println!("{flags}\t{lower}\t{upper}"));
            continue;
        };
        let changes = changes(old, new, libraries.contains(&deeds(problem)));
        if new.is_none_or(|[low, high]| low < old[0] || high > old[1]) {
            println!("{flags}: {old:?} is now {new:?}: {}", changes.join(", "));
        }
        changes.into_iter().for_each(|change| *tally.entry(change).or_default() += 1);
    }
    tally.iter().for_each(|(change, count)| println!("{count:8}  {change}"));
    let has_a_fault = tally.keys().any(|change| *change == change.to_uppercase());
    if has_a_fault || (text.is_some() && tally.is_empty()) {
        return Err("the earlier answers are not kept".into());
    }
    Ok(())
}
