//! Pushes, top-k, scripts and more children on the command line.

use serde_json::json;

use crate::{assert_refused, json, json_with, run_with, text, text_with};

#[test]
fn the_flags_combine_in_every_command() {
    let flags = "--push --top 3 --arity 3 --ties";
    let (keys, bound) = (text(&format!("generate 7 {flags}")), json(&format!("bound 7 {flags}")));
    let share = |name: &str| bound[name].as_u64().unwrap();
    assert_eq!(share("total"), share("build") + share("select") + share("extract"));
    for command in ["count", "trace", "search 7", "verify 7"] {
        assert_eq!(
            json_with(&format!("{command} {flags}"), &keys)["total"],
            bound["total"],
            "{command}"
        );
    }
    assert_eq!(json(&format!("table 7 {flags}"))[0]["total"], bound["total"]);
    assert_eq!(json_with(&format!("draw {flags}"), &keys)["keys"].as_array().unwrap().len(), 3);
    assert_eq!(json("count --top 1 5 4 5 3")["has_ties"], true);
}

#[test]
fn a_name_sets_its_flag_or_asks_for_it() {
    assert_eq!(json("bound 9 --model .NET")["arity"], 4);
    for (flags, cause) in [
        ("--push --heapify", "drop --heapify, or --push"),
        ("--model libuv --heapify", "only be filled by pushes"),
        ("--model insertion-build --heapify", "only be filled by pushes"),
        ("--model numpy-2.3 --top 2", "numpy-2.3 has no top-k"),
        ("--model linux-6.1 --push", "has no push"),
        ("--model cpython --arity 4", "drop --arity"),
        ("--arity 1", "use 2 to 256"),
        ("--top 0", "at least one"),
        ("--phase select", "--top K"),
    ] {
        assert_refused(&run_with(&format!("bound 9 {flags}"), ""), cause);
    }
}

#[test]
fn a_script_shows_what_was_popped_and_each_cost_beside_its_limit() {
    let script = "# a queue\npush 5\nPUSH(2)\npush 9\n\npop\nreplace 1\n";
    for command in ["count", "trace"] {
        let run = json_with(&format!("{command} --ops - --model heapq"), script);
        assert_eq!(
            [&run["total"], &run["popped"], &run["heap"]],
            [&json!(4), &json!([2, 5]), &json!([1, 9])]
        );
    }
    assert!(text_with("count --ops -", script).contains("   6     1      1  pop → 9"));
    assert!(
        text_with("trace --ops - --text", "push b\npush 'c d'")
            .contains("2. push c d: cost 1 of at most 1")
    );
    assert_refused(&run_with("count --ops -", "push 1\npop\n\npop"), "line 4: cannot pop");
    assert_refused(&run_with("count --ops -", "push 1\npoke"), "line 2");
    assert_refused(&run_with("count --ops -", "push"), "takes a key");
}

#[test]
fn a_wide_tree_has_a_rake_under_each_parent() {
    let drawn = "     9\n  ┌──┴─┬─┐\n  8    7 6\n┌─┼─┐\n5 4 3\n";
    assert_eq!(text("draw --arity 3 9 8 7 6 5 4 3"), drawn);
}

#[cfg(target_os = "linux")]
#[test]
fn top_k_streams_in_little_memory() {
    let script = "ulimit -v 60000; heapworst generate 1e18 --top 1000 | head -n 2000000 | wc -l";
    assert_eq!(crate::shell("/".as_ref(), script).stdout, b"2000000\n");
}
