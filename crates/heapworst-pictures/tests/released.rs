//! Every public item of each release, used as a program may have used it. If this file stops
//! compiling, so does someone's program. A later release adds its own test; none is ever changed.

use std::cmp::Ordering;
use std::fmt::Debug;
use std::ops::RangeInclusive;

use heapworst::{Bound, Counts, Model, Operation, Problem, Solver};
use heapworst_pictures::*;
use serde_json::Value;

type Made<T> = Result<T, Error>;

/// A user's own keys, which need these methods and no others.
struct Own;

impl Keys for Own {
    fn count(&self) -> usize {
        0
    }

    fn compare(&self, a: usize, b: usize) -> Ordering {
        a.cmp(&b)
    }

    fn spelling(&self, index: usize) -> String {
        index.to_string()
    }
}

fn is_shared<T: Send + Sync>() {}
fn is_value<T: Debug + Send + Sync + Clone + Eq>() {}
fn is_tag<T: Debug + Send + Sync + Copy + Eq>() {}

#[test]
#[rustfmt::skip]
#[allow(clippy::type_complexity, reason = "the types are what is being pinned")]
fn the_items_of_985348b_keep_their_types() {
    const { assert!(MOST_KEYS >= 1023_usize) };
    let _: [Mark; 3] = [Mark::Nothing, Mark::Sift(1_usize), Mark::Path(1_usize)];
    assert_eq!(Mark::default(), Mark::Nothing);
    let _: [Error; 3] = [Error::Refused(String::new()), Error::Library(heapworst::Error::Overflow), heapworst::Error::Overflow.into()];
    let _: fn(Error) -> Box<dyn std::error::Error + Send + Sync> = Error::into;

    let _: fn(Model, std::vec::IntoIter<String>) -> Tree = Tree::new;
    let _: fn(Problem, &[u8], Mark) -> Made<Tree> = Tree::marked;
    let _: fn(Problem, &Own, Mark) -> Made<Tree> = Tree::marked;
    let _: [fn(&Tree) -> String; 3] = [Tree::text, Tree::svg, Tree::dot];
    let _: [fn(&Tree) -> &[usize]; 2] = [Tree::array, Tree::path];
    let _: fn(&Tree) -> Vec<usize> = Tree::violations;

    let _: fn(Problem, &[u8]) -> Made<Recording> = Recording::of;
    let _: fn(Problem, &[Operation], &[u8]) -> Made<Recording> = Recording::of_script;
    let _: fn(&Recording) -> (Problem, bool, Counts, Option<Bound>) = |r| (r.problem(), r.has_ties(), r.counts(), r.bound());
    let _: fn(&Recording) -> Value = Recording::steps_json;
    let _: [fn(&Recording) -> String; 2] = [Recording::text, Recording::html];

    let _: &[Chart] = Chart::ALL;
    let _: fn(&str) -> Option<Chart> = Chart::named;
    let _: [fn(Chart) -> &'static str; 2] = [Chart::name, Chart::about];
    let _: fn(Chart, Solver, Option<RangeInclusive<u64>>) -> Made<String> = Chart::svg;
    let _: fn(&str, &str, &[i64]) -> Made<String> = Chart::array_svg;

    let _: fn(Model) -> String = words::heap_name;
    let _: fn(Problem, u64) -> String = words::heading;
    let _: (fn(u64) -> String, fn(u128) -> String) = (words::grouped, words::grouped);
    let _: fn(&str) -> String = words::printable;
    let _: fn(&Value) -> String = words::json_text;

    is_shared::<(Tree, Recording)>();
    is_value::<Error>();
    is_tag::<(Mark, Chart)>();
}
