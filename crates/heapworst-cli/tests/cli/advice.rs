//! Caveats and suggested commands.

use serde_json::{Value, json};

use crate::{assert_refused, json, json_with, run_with, shell, text, text_with};

#[test]
fn a_caveat_comes_with_each_answer_under_its_name() {
    for (name, words) in [
        ("msvc", "release build"),
        ("boost --arity 2", "stable<true>"),
        ("dotnet-pq", "DequeueEnqueue"),
        ("rust-push", "calls pop"),
    ] {
        let reports = ["bound 5", "count", "verify 5", "search 5", "census 4", "trace"];
        for command in reports.into_iter().chain(["generate 5", "table 5", "draw", "plot array 5"])
        {
            let output = run_with(&format!("{command} --model {name}"), "3 1 2");
            let said = String::from_utf8_lossy(&output.stderr);
            assert!(output.status.success() && said.contains(words), "{command} {name}: {said}");
        }
        for command in reports {
            let caveat = &json_with(&format!("{command} --model {name}"), "3 1 2")["caveat"];
            assert!(caveat.as_str().unwrap().contains(words), "{command} {name}");
        }
        assert!(text("models").contains(words));
    }
    assert!(run_with("bound 5 --model heapq", "").stderr.is_empty());
}

#[test]
fn a_heap_that_only_pushes_says_so() {
    for name in ["libuv", "rust-push", "boost --arity 3", "insertion-build", "sink-and-climb"] {
        assert_eq!(json(&format!("bound 9 --model {name}"))["push"], true, "{name}");
    }
}

/// The arguments of the `heapworst generate` in some text.
fn suggested(said: &str) -> Option<&str> {
    said.split_once("heapworst generate ")?.1.split(['`', '\n']).next()
}

#[test]
fn every_input_that_bound_suggests_can_be_made() {
    let (models, mut suggestions) = (json("models"), 0);
    for model in models.as_array().unwrap().iter().map(|row| row["model"].as_str().unwrap()) {
        for request in ["200", "1e12", "1e12 --phase extract --tie-rule left,sinks-on,climbs-on"] {
            if let Some(arguments) = suggested(&text(&format!("bound {request} --model {model}"))) {
                text(&format!("generate {arguments} --range 1..1"));
                suggestions += 1;
            }
        }
    }
    assert!(suggestions >= 15, "{suggestions}");
    assert!(suggested(&text("bound 1e12 --model classic")).is_some());
    for flags in ["", "--top 1e9"] {
        assert_eq!(suggested(&text(&format!("bound 1e12 --model libstdc++ {flags}"))), None);
    }
}

#[test]
fn the_input_that_count_suggests_is_heavier() {
    let (count, keys) = ("count --model heapq --push", text("generate 200"));
    let said = text_with(count, &keys);
    let heavier = text(&format!("generate {}", suggested(&said).unwrap()));
    assert!(json_with(count, heavier)["total"].as_u64() > json_with(count, keys)["total"].as_u64());
}

/// `docs/theory/proofs.md` lists what Coq has checked.
#[test]
fn only_the_theorems_in_coq_are_said_to_be_checked() {
    for (flags, is_checked) in [
        ("", true),
        ("--ties --phase extract", true),
        ("--model rust-sorted-vec --ties", true),
        ("--model zig-heapsort", true),
        ("--model zig-heapsort --ties", false),
        ("--cost swaps", false),
        ("--top 5", false),
        ("--arity 3 --phase build", false),
        ("--push --phase build", false),
        ("--model gsl", false),
    ] {
        let said = text(&format!("bound 500 {flags}"));
        assert!(said.contains("Status: proved") && said.contains("Coq") == is_checked, "{said}");
    }
}

#[test]
fn a_newcomers_likely_slips_get_a_hint() {
    assert_refused(&run_with("count EXAMPLE", ""), "put spaces between them");
    let noted = run_with("draw --ops - --steps", "build 1 2 3").stderr;
    assert!(String::from_utf8(noted).unwrap().contains("--after build --steps"));
    assert!(text("count 1 2 3 --cost swaps").contains("Only the swaps within sifts count"));
    assert!(text("bound 15 --ties").contains("tie rule left"));
    assert!(text("bound 13 --model bottom-up --arity 9").contains("`search` can find"));
    assert!(!text("bound 16 --model libstdc++ --ties").contains("`search` can find"));
    assert_refused(
        &run_with("count --ops -", "push 9; delete the maximum"),
        "the key labelled \"the maximum\"",
    );
    assert_refused(&run_with("count --ops Insert.", ""), "type a script such as");
}

#[test]
fn the_trace_that_identify_suggests_has_the_models_count() {
    let folder = tempfile::tempdir().unwrap();
    for flags in ["", "--merge 2"] {
        let identify = format!("heapworst identify {flags} -- awk '{{ print 999999 }}'");
        let said = String::from_utf8(shell(folder.path(), &identify).stdout).unwrap();
        let (_, rest) = said.split_once("the model's count is ").unwrap();
        let trace = rest.split_once("steps: ").unwrap().1.lines().next().unwrap();
        let traced = shell(folder.path(), &format!("{trace} --json")).stdout;
        let traced: Value = serde_json::from_slice(&traced).expect(trace);
        assert!(rest.starts_with(&format!("{} and", traced["total"])), "{said}");
    }
}

#[test]
fn a_suggested_range_lies_within_the_input() {
    assert_refused(&run_with("generate 9 --range 0..0", ""), "use 1..1");
    assert_refused(&run_with("generate 9 --range 0..99", ""), "use 1..9");
}

#[test]
fn no_keys_are_no_worst_case() {
    for command in ["count", "trace"] {
        assert_eq!(json_with(command, "# nothing")["is_worst_case"], Value::Null);
        assert!(!text_with(command, "").contains("worst case"));
    }
    assert_eq!(json_with("count", "7")["is_worst_case"], json!(true));
}
