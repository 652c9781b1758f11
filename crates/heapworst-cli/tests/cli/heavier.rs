//! `search --heavier`, and the methods that an answer names.

use serde_json::json;

use super::*;

#[test]
fn a_heavier_input_really_costs_its_total() {
    let flags = "--model bottom-up --arity 6 --order min";
    let found = json(&format!("search 2000 --heavier --seed 3 {flags}"));
    let bound = json(&format!("bound 2000 {flags}"));
    let counted = json_with(&format!("count {flags}"), found["witness"].to_string());
    assert_eq!([&counted["n"], &counted["total"]], [&found["n"], &found["total"]]);
    assert!(found["total"].as_u64() > bound["total"].as_u64());
    assert_eq!([&found["before"], &found["upper"]], [&bound["total"], &bound["upper"]]);
    assert_eq!([&found["status"], &found["total_by"]], ["bracketed", "local-search"]);
}

#[test]
fn an_exact_input_is_written_as_generate_writes_it() {
    for flags in [
        "",
        "--format csv",
        "--top 4",
        "--merge 3",
        "--merge 3 --format json",
        "--ties --model heapq",
    ] {
        assert_eq!(
            bytes(&format!("search 12 --heavier {flags}")),
            bytes(&format!("generate 12 {flags}")),
            "{flags}"
        );
    }
    assert_eq!(json("search 12 --heavier")["status"], "proved");
    let folder = tempfile::tempdir().unwrap();
    let written = shell(
        folder.path(),
        "heapworst search 12 --heavier -o keys.npy && heapworst count keys.npy --json",
    );
    assert_eq!(serde_json::from_slice::<Value>(&written.stdout).unwrap()["total"], 59);
}

#[test]
fn its_options_and_its_limit_are_checked() {
    assert_refused(&run_with("search 1e6 --heavier", ""), "use N up to");
    assert_refused(&run_with("search 100 --model heapq", ""), "--heavier");
    for arguments in ["--seed 1", "--effort 2", "--heavier --best", "--heavier --effort 0"] {
        assert_eq!(
            run_with(&format!("search 9 {arguments}"), "").status.code(),
            Some(2),
            "{arguments}"
        );
    }
}

#[test]
fn an_answer_says_which_method_gave_each_end() {
    let bound = json("bound 14 --model libstdc++ --ties");
    assert_eq!(
        json!([bound["total"], bound["status"], bound["total_by"], bound["upper_by"]]),
        json!([63, "searched", "record", "record"])
    );
    let explained = text("bound 20000 --model heapq --explain");
    let added = explained.strip_prefix(&text("bound 20000 --model heapq")).unwrap();
    assert!(
        added.contains("(construction).\nThe upper end") && added.ends_with("(theorem).\n"),
        "{added}"
    );
    assert_eq!(json("bound 1e9 --model heapq --explain")["total_by"], Value::Null);
}
