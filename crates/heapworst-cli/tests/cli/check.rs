//! `check` with drivers that behave, and with drivers that do not.

use std::process::{Command, Output};

use serde_json::{Value, json};

use crate::{BINARY, assert_refused, json_with, run_with};

/// A max-heap from a textbook, which holds its answers back. FAULT is run before each operation.
const AWK: &str = r#"
function swap(i, j,  t) { t = ids[i]; ids[i] = ids[j]; ids[j] = t; at[ids[i]] = i; at[ids[j]] = j }
function less(i, j) { count++; return keys[ids[i]] < keys[ids[j]] }
function climb(i) { for (; i > 1 && less(int(i / 2), i); i = int(i / 2)) swap(i, int(i / 2)) }
function sink(i,  c) {
    for (; (c = 2 * i) <= n; i = c) { if (c < n && less(c, c + 1)) c++; if (!less(i, c)) break; swap(i, c) }
    return i
}
{ FAULT; count = 0; answer = "-" }
$1 == "new" { n = 0 }
$1 == "push" { keys[$2] = $3 + 0; ids[++n] = $2; at[$2] = n; climb(n) }
$1 == "pop" { answer = ids[1]; swap(1, n--); sink(1) }
$1 == "remove" { i = at[$2]; swap(i, n--); if (i <= n && sink(i) == i && !forgets) climb(i) }
$1 == "heapify" || $1 == "change" { answer = "?" }
{ answers[NR] = answer " " count }
END { if (!dies) for (i = 1; i <= NR; i++) print answers[i]; exit dies }
"#;

fn check(flags: &str, fault: &str) -> Output {
    let mut command = Command::new(BINARY);
    command.arg("check").args(flags.split_whitespace());
    command.args(["--", "awk", &AWK.replace("FAULT", fault)]).output().unwrap()
}

fn failure(flags: &str, fault: &str) -> Value {
    let output = check(&format!("--json {flags}"), fault);
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!((output.status.code(), &report["passed"]), (Some(1), &json!(false)));
    report["failure"].clone()
}

#[test]
fn a_right_driver_passes_and_can_be_held_to_its_model() {
    let output = check("--json --model classic", "");
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!((output.status.code(), &report["failure"]), (Some(0), &Value::Null));
    assert_eq!(
        (&report["order"], &report["lacks"]),
        (&json!("max"), &json!(["heapify", "change"]))
    );
    assert!(report["operations"].as_u64() > Some(100_000));
}

#[test]
fn a_failure_is_a_script_that_ops_reads_with_its_order() {
    let output = check("", "forgets = 1");
    let ours = json_with("count --ops -", &output.stdout);
    assert!(output.status.code() == Some(1) && ours["ops"].as_array().unwrap().len() <= 12);
    let last = ours["popped"].as_array().unwrap().last().unwrap();
    let text = String::from_utf8(output.stdout).unwrap();
    assert!(text.contains(&format!("must give key {last},")), "{text}");
    assert!(run_with("draw --steps --ops -", &text).status.success());
    for order in ["min", "max"] {
        let crash = failure(&format!("--order {order}"), "if ($1 == \"push\") dies = 3");
        let script = crash["script"].as_str().unwrap();
        assert_eq!(
            (script.lines().count(), &json_with("count --ops -", script)["order"]),
            (1, &json!(order))
        );
    }
}

#[test]
fn another_tie_rule_fails_the_gate() {
    let drift = failure("--model classic --tie-rule right", "");
    assert!(["count", "tie"].contains(&drift["kind"].as_str().unwrap()), "{drift}");
    assert_ne!(drift["expected"], drift["got"]);
}

#[test]
fn a_crash_is_shown_with_its_input_and_the_drivers_last_words() {
    let crash = failure(
        "",
        r#"if ($1 == "pop" && n == 3) { print "full\033[2J" > "/dev/stderr"; dies = 3 }"#,
    );
    assert_eq!(crash["input"], "new\npush 0 1\npush 1 2\npush 2 3\npop\n".to_owned());
    assert!(crash["got"].as_str().unwrap().contains("exit status: 3). Its last words: full"));
    let text = check("", r#"print "\033[2J" > "/dev/stderr"; dies = 3"#).stdout;
    assert!(!text.contains(&0x1b) && text.starts_with(b"# FAILED"));
}

#[test]
fn a_stray_line_is_quoted_and_not_taken_for_a_wrong_pop() {
    let stray = failure("", r#"if ($1 == "pop") print 12345"#);
    assert!(
        stray["got"].as_str().unwrap().contains("too many lines, starting with \"12345\""),
        "{stray}"
    );
    assert_eq!(
        (&stray["input"], &stray["is_repeatable"]),
        (&json!("new\npush 0 1\npop\n"), &json!(true))
    );
}

#[test]
#[ignore = "takes several seconds; .ci/run runs it"]
fn so_is_a_hang() {
    let hang = failure("--timeout 2", r#"while ($1 == "remove" && n == 2) {}"#);
    assert!(hang["got"].as_str().unwrap().starts_with("a hang"), "{hang}");
    assert_eq!(hang["script"].as_str().unwrap().lines().count(), 3, "{hang}");
}

#[test]
fn bad_usage_is_refused() {
    assert_refused(&run_with("check -- ./no-such-driver", ""), "cannot start");
    assert_refused(&run_with("check -- echo hello", ""), "the answer to `new` is \"hello\"");
    assert_refused(&run_with("check -- sed s/.*/?/", ""), "needs a pop");
    assert_refused(&run_with("check --arity 4 -- cat", ""), "--model NAME");
    assert_refused(&run_with("check --model gsl -- cat", ""), "gsl has no push");
    assert_refused(&run_with("check --model boost -- cat", ""), "--arity D");
}
