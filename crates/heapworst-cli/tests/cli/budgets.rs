//! `budget` covers the real runs that pass the numbers of one way.

use serde_json::{Value, json};

use crate::{json, json_with, text, text_with};

fn number(answer: &Value, field: &str) -> u64 {
    answer[field].as_u64().unwrap()
}

/// Each count is that of a real library, on keys that the request's own `upper` does not cover. That of
/// bare keys on `heapq` is from our own `count`.
#[test]
fn a_real_run_in_another_way_or_with_ties_keeps_to_the_budget() {
    for (request, real) in [
        ("1000 --model java.util.PriorityQueue", 23_910),
        ("1000 --model container/heap", 23_910),
        ("1000 --model dotnet", 22_646),
        ("1e4 --model heapq --merge 100", 130_222),
        ("1000 --model heapq --merge 8 --push --loop pop-push", 6_971),
        ("1000 --model java-pq --top 3", 3_991),
        ("1e5 --model libstdc++", 2_510_056),
    ] {
        let answer = json(&format!("bound {request}"));
        assert!(number(&answer, "upper") < real && real <= number(&answer, "budget"), "{answer}");
    }
}

#[test]
fn boost_with_eight_children_keeps_to_the_budget_of_that_arity() {
    assert!(number(&json("bound 1000 --model boost --arity 8"), "budget") >= 29_741);
}

#[test]
fn a_merge_in_cpp_pops_and_pushes() {
    for name in ["libstdc++", "libc++14", "libc++15", "libc++22-int", "msvc"] {
        assert_eq!(json(&format!("bound 1e4 --model {name} --merge 200"))["loop"], "pop-push");
    }
    // The real libstdc++ made so many.
    assert!(number(&json("bound 1e4 --model libstdc++ --merge 100"), "upper") >= 130_403);
}

#[test]
fn guava_is_stable_and_its_old_version_is_not() {
    let rule = |name| json(&format!("bound 9 --model {name} --merge 3"))["tie_rule"].clone();
    assert_eq!(["guava", "mergeSorted", "guava-31"].map(rule), ["by-run", "by-run", "left"]);
}

#[test]
fn the_flags_of_a_way_fix_it_and_give_its_budget() {
    for (request, count) in [("200 --model heapq", 2), ("999 --model heapq --merge 200", 8)] {
        let (open, said) = (json(&format!("bound {request}")), text(&format!("bound {request}")));
        let ways = open["ways"].as_array().unwrap();
        assert_eq!((ways.len(), said.matches("(this answer)").count()), (count, 1));
        assert_eq!(ways.iter().map(|way| number(way, "budget")).max(), open["budget"].as_u64());
        for way in ways {
            let flags = way["flags"].as_str().unwrap();
            let fixed = json(&format!("bound {request} {flags}"));
            assert!(said.contains(flags) && fixed["ways"] == json!([]), "{flags}");
            assert_eq!(fixed["budget"], fixed["upper_with_ties"], "{flags}");
            for field in ["push", "loop", "tie_rule", "budget"] {
                assert_eq!(fixed[field], way[field], "{flags}");
            }
        }
    }
}

#[test]
fn a_bare_model_or_one_call_leaves_nothing_open() {
    for flags in
        ["", "--top 5", "--model heapq.merge --merge 5", "--model guava --merge 5", "--model gsl"]
    {
        for ties in ["", "--ties"] {
            let answer = json(&format!("bound 200 {flags} {ties}"));
            assert_eq!(
                (&answer["budget"], &answer["ways"]),
                (&answer["upper_with_ties"], &json!([]))
            );
        }
    }
}

#[test]
fn a_table_has_the_same_budgets_and_makes_no_input_for_them() {
    let row = json("table 500 --model java-pq --top 200 --columns budget");
    let budget = &json("bound 500 --model java-pq --top 200")["budget"];
    assert_eq!(row, json!([{"n": 500, "budget": budget}]));
    // An input of this size would take minutes here.
    assert!(json("table 1e8 --model heapq --columns budget")[0]["budget"].is_u64());
}

#[test]
fn swaps_have_no_budget_while_a_loop_is_open_that_has_none() {
    let request = "bound 99 --model rust-sorted-vec --top 3 --cost swaps";
    assert_eq!(json(request)["budget"], Value::Null);
    assert!(json(&format!("{request} --loop replace"))["budget"].is_u64());
}

#[test]
fn the_first_sentence_says_what_was_run() {
    for (flags, words) in [
        ("", "(heapified)"),
        ("--model heapq --push", "(pushed)"),
        ("--model libuv", "(pushed)"),
        ("--model java-pq --top 2", "(heapified, loop pop-push)"),
        ("--model heapq --push --top 2 --loop push-pop", "(pushed, loop push-pop)"),
    ] {
        for said in
            [text(&format!("bound 5 {flags}")), text_with(&format!("count {flags}"), "3 1 2")]
        {
            assert!(said.lines().next().unwrap().contains(words), "{said}");
        }
    }
    assert_eq!(json_with("count --model heapq --heapify", "3 1 2")["push"], false);
}
