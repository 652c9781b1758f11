//! `identify` with drivers that behave, and with drivers that do not.

use std::process::{Command, Output};

use serde_json::{Value, json};
use tempfile::tempdir;

use crate::{BINARY, assert_refused, run_with, shell};

/// A min-heapsort from a textbook, which answers only at the end. WASTE is an extra cost.
const AWK: &str = r#"
function sift(i, n,  c, t) {
    for (; (c = 2 * i) <= n; i = c) {
        if (c < n) { count++; if (a[c + 1] < a[c]) c++ }
        count++; if (a[i] <= a[c]) break
        t = a[i]; a[i] = a[c]; a[c] = t
    }
}
{
    n = $1; count = (WASTE)
    for (i = 1; i <= n; i++) a[i] = $(i + 1) + 0
    for (i = int(n / 2); i; i--) sift(i, n)
    while (n > 1) { t = a[1]; a[1] = a[n]; a[n--] = t; sift(1, n) }
    if (fault && $1 == 5) { t = a[1]; a[1] = a[2]; a[2] = t }
    answers[NR] = count
    if (show) for (i = 1; i <= $1; i++) answers[NR] = answers[NR] " " a[i]
}
END { for (i = 1; i <= NR; i++) print answers[i] }
"#;

fn identify(arguments: &[&str]) -> Output {
    Command::new(BINARY).args(["identify", "--json"]).args(arguments).output().unwrap()
}

fn with_waste(waste: &str) -> (Option<i32>, Value) {
    let output = identify(&["--", "awk", &AWK.replace("WASTE", waste)]);
    (output.status.code(), serde_json::from_slice(&output.stdout).unwrap())
}

#[test]
fn a_driver_that_answers_only_at_the_end_is_identified() {
    let (code, report) = with_waste("0");
    assert_eq!(
        (code, &report["model"], &report["order"]),
        (Some(0), &json!("classic"), &json!("min"))
    );
    assert_eq!(report["commands"][0], "heapworst bound N --model classic --order min");
    assert_eq!((&report["tie_rule"], &report["libraries"][0]), (&json!("left"), &json!("go-heap")));
}

#[test]
fn one_wasted_comparison_on_some_inputs_is_caught() {
    let (code, report) = with_waste("n >= 6 && $2 == 5");
    assert_eq!((code, &report["model"]), (Some(1), &Value::Null));
    assert_eq!(report["nearest"]["model"], "classic");
    assert_eq!(report["nearest"]["input"], json!([5, 1, 2, 3, 4, 6]));
}

#[test]
fn a_steady_surplus_is_given_for_each_pop() {
    let output =
        Command::new(BINARY).args(["identify", "awk", &AWK.replace("WASTE", "2 * n")]).output();
    let text = String::from_utf8(output.unwrap().stdout).unwrap();
    assert!(text.contains("It counts as `classic --order min`, plus 2 for each pop."), "{text}");
}

#[test]
#[ignore = "takes several seconds; .ci/run runs it"]
fn a_driver_that_is_held_to_a_model_must_have_its_order_and_its_tie_rule() {
    let code = |flags: &str| {
        let awk = AWK.replace("WASTE", "0");
        identify(&[Vec::from_iter(flags.split(' ')), vec!["--", "awk", &awk]].concat())
            .status
            .code()
    };
    assert_eq!(["--model go-heap", "--model classic"].map(code), [Some(0); 2]);
    assert_eq!(
        ["--model heap-js", "--model clrs", "--model go-heap --push"].map(code),
        [Some(1); 3]
    );
    assert_eq!(["--order min", "--push"].map(code), [Some(2); 2]);
}

#[test]
#[ignore = "takes several seconds; .ci/run runs it"]
fn right_counts_do_not_excuse_a_wrong_order() {
    let run = |show, fault| {
        let output = identify(&["--", "awk", "-v", show, "-v", fault, &AWK.replace("WASTE", "0")]);
        let report: Value = serde_json::from_slice(&output.stdout).unwrap();
        assert_eq!(report["model"], "classic");
        (output.status.code(), report["is_sorted"].as_bool(), report["unsorted"].clone())
    };
    assert_eq!(run("show=1", "fault=0"), (Some(0), Some(true), Value::Null));
    assert_eq!(run("show=0", "fault=1"), (Some(0), None, Value::Null));
    let first = json!({"input": [1, 2, 3, 4, 5], "output": [4, 5, 3, 2, 1]});
    assert_eq!(run("show=1", "fault=1"), (Some(1), Some(false), first));
}

#[test]
fn a_broken_driver_gets_a_clear_message() {
    assert_refused(&run_with("identify -- ./no-such-driver", ""), "cannot start");
    for (script, cause) in [
        ("echo boom >&2; exit 3", "last words: boom"),
        ("kill -SEGV $$", "failed (signal: 11"),
        ("echo 0", "after 1 of"),
        ("yes 1", "too many lines"),
        ("yes 1 1", "all 2 sorted keys"),
        ("yes ''", "too many lines"),
        ("cat /dev/zero", "one count a line"),
        ("printf '\\033[2J\\n'", "\\u{1b}[2J"),
    ] {
        assert_refused(&identify(&["--", "sh", "-c", script]), cause);
    }
}

#[test]
fn a_hung_driver_is_stopped_with_all_that_it_started() {
    // The grandchild holds the pipe open, so `cat` ends only when it is dead.
    let script = "heapworst identify --timeout 0.3 -- sh -c 'sleep 600 & wait' 3>&1 | cat";
    let output = shell(tempdir().unwrap().path(), script);
    assert!(String::from_utf8_lossy(&output.stderr).contains("timed out"));
}
