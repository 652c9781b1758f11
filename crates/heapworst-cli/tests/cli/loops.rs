//! Loops and merges on the command line.

use serde_json::json;

use crate::{assert_refused, bytes, json, json_with, run_with, text, text_with};

#[test]
fn the_flags_combine_in_every_command() {
    for work in [
        "--top 4 --loop pop-push",
        "--top 4 --loop push-pop",
        "--merge 4",
        "--merge 4 --loop pop-push",
    ] {
        for heap in ["--model heapq", "--push --arity 3 --ties"] {
            let flags = format!("{work} {heap}");
            let (keys, bound) =
                (text(&format!("generate 7 {flags}")), json(&format!("bound 7 {flags}")));
            for command in ["count", "trace", "search 7", "verify 7"] {
                let report = json_with(&format!("{command} {flags}"), &keys);
                for field in ["total", "loop", "top", "merge"] {
                    assert_eq!(report[field], bound[field], "{command} {flags}");
                }
            }
            let witness = json(&format!("search 7 {flags}"))["witness"].to_string();
            assert_eq!(json_with(&format!("count {flags}"), witness)["total"], bound["total"]);
            assert_eq!(json(&format!("census 7 {flags}"))["max"], bound["total"]);
            assert_eq!(json(&format!("table 7 {flags}"))[0]["total"], bound["total"]);
            for mark in ["", "--sift 4"] {
                let drawn = json_with(&format!("draw {mark} {flags}"), &keys);
                assert_eq!(drawn["keys"].as_array().unwrap().len(), 4, "{flags}");
            }
            assert!(
                text(&format!("plot array 50 {flags}")).contains(bound["loop"].as_str().unwrap())
            );
        }
    }
}

#[test]
fn an_answer_names_its_loop_and_what_other_ways_would_cost() {
    // The real `ranges::partial_sort` and `std::partial_sort` make these counts.
    let ranges = json("bound 1e5 --model libstdc++-ranges --top 5");
    assert_eq!(
        [&ranges["loop"], &ranges["total"], &ranges["upper_with_replace"]],
        [&json!("pop-push"), &json!(599_982), &json!(499_987)]
    );
    assert_eq!(json("bound 9 --model java-pq --merge 3")["loop"], "pop-push");
    assert_eq!(json("bound 9")["loop"], json!(null));
    assert!(text("bound 1000 --merge 2").contains("A tree of losers would make at most 999"));
    assert!(text("bound 9 --model heapq --merge 3").contains("tie rule by-run"));
    assert_eq!(json("bound 9 --model heapq --merge 3 --tie-rule right")["tie_rule"], "right");
    let by_run = json("bound 99 --model libstdc++ --push --tie-rule by-run --merge 20");
    assert_eq!(
        (&by_run["loop"], &by_run["upper_with_ties"]),
        (&json!("pop-push"), &by_run["upper"])
    );
}

#[test]
fn a_tie_rule_keeps_the_librarys_loop_and_says_which_rule_it_is() {
    let own = json("bound 1000 --model java-pq --top 100");
    let other = json("bound 1000 --model java-pq --top 100 --tie-rule right");
    assert_eq!((&own["loop"], &other["tie_rule"]), (&json!("pop-push"), &json!("right")));
    for field in ["library", "loop", "total", "upper"] {
        assert_eq!(own[field], other[field], "{field}");
    }
    assert!(text("trace 1 1 --model java-pq --tie-rule right").contains("tie rule right"));
}

#[test]
fn a_request_that_has_no_meaning_is_refused() {
    for (flags, cause) in [
        ("--loop pop-push", "use --merge K, --top K"),
        ("--top 3 --merge 3", "drop --top, or --merge"),
        ("--merge 3 --loop push-pop", "no merge by push-pop"),
        ("--merge 10", "N = 9 is too small for K = 10"),
        ("--merge 0", "at least one run"),
        ("--model java-pq --top 2 --loop replace", "use --loop pop-push"),
        ("--model guava --top 2", "guava has no top-k"),
        ("--model heapq.merge", "use --merge K"),
        ("--model heapq.merge --merge 3 --push", "use --model cpython"),
        ("--model heapq.merge --merge 3 --loop pop-push", "use --model cpython"),
        ("--top 3 --tie-rule by-run", "only a merge"),
    ] {
        assert_refused(&run_with(&format!("bound 9 {flags}"), ""), cause);
    }
    assert_refused(&run_with("generate 9 --merge 3 --format npy", ""), "--split");
    assert_refused(&run_with("generate 9 --merge 3 --seed 1", ""), "drop --seed");
    assert_refused(&run_with("count --merge 3 --ops -", "push 1"), "drop --merge");
    assert!(run_with("table 2..9 --merge 3", "").stdout.is_empty());
}

#[test]
fn runs_are_read_as_people_write_them() {
    for runs in [
        "1 4 6\n2 3\n5\n",
        "# runs\r\n1,4,6\r\n\r\n2,3,\r\n5,,",
        "[[1, 4, 6], [2, 3], [5]]",
        "[\n [\n  1,\n  4,\n  6\n ],\n [2, 3],\n [5]\n]\n",
        "[1, 4, 6]\n[2, 3]\n[5]\n",
        "{{1, 4, 6}, {2, 3}, {5}};",
        "```\n-0.5\t4\t6e0\n2\t3\n5\n```",
        "0,5; 4; 6\n2; 3,25\n5",
    ] {
        let trace = json_with("trace --merge 3 --model heapq", runs);
        // The real `heapq.merge` makes as many.
        assert_eq!((&trace["n"], &trace["total"]), (&json!(6), &json!(8)), "{runs}");
    }
    assert!(
        text_with("trace --merge 2 --order min --text", "ash 'elm tree'\nbirch")
            .contains("merged ash birch elm tree")
    );
    assert_eq!(json_with("count --merge 1", "3\n2\n1")["n"], 3);
}

#[test]
fn runs_that_cannot_be_merged_are_refused_with_their_line() {
    for (runs, cause) in [
        ("# two\n5 3\n\n4 1 2", "line 4: run 2 is out of order at its position 3"),
        ("1 3\n2 4", "use --order min"),
        ("[[2, 1],\n []]", "line 2: run 2 is empty"),
        ("3\n2\n1", "the number of runs is 3"),
        ("", "the number of runs is 0"),
        ("[[2, 1], [3", "never closed"),
        ("[[2, 1], 3]", "beside a list"),
        ("[[[1]], [[2]]]", "nest more than 2 deep"),
        ("4,3 2,1\n6,5 0,5", "may be one number or several"),
        ("2,1\n4,,3", "line 2: an empty cell comes before \"3\""),
        ("{\"runs\": [[2, 1], [3]]}", "leave only the keys"),
        ("2 1\n3 x", "line 2"),
    ] {
        for command in ["count", "trace", "draw"] {
            assert_refused(&run_with(&format!("{command} --merge 2"), runs), cause);
        }
    }
}

#[test]
fn each_format_of_runs_reads_back_and_shards_join() {
    for (format, n) in
        [("lines", 4), ("csv", 4), ("json", 4), ("lines", 999), ("csv", 999), ("json", 999)]
    {
        let request = format!("generate {n} --merge 2 --order min --format {format}");
        assert_eq!(
            json_with("count --merge 2 --order min", bytes(&request))["is_worst_case"],
            true
        );
    }
    let shards = (1..=7).map(|shard| text(&format!("generate 100 --merge 9 --shard {shard}/7")));
    assert_eq!(shards.collect::<String>(), text("generate 100 --merge 9"));
    assert_eq!(json("generate 3 --merge 3 --range 2..3").as_array().unwrap().len(), 2);
    let words = text_with("generate --keys - --merge 2 --order min", "a b\nc\nd,e\nf\ng");
    let counted = json_with("count --merge 2 --order min --text", words);
    assert_eq!((&counted["n"], &counted["is_worst_case"]), (&json!(5), &json!(true)));
}

#[cfg(unix)]
#[test]
fn a_file_for_each_run_is_written_whole_and_read_back() {
    let folder = tempfile::tempdir().unwrap();
    let shell = |script: &str| crate::shell(folder.path(), script);
    let flags = "--merge 12 --model java-pq";
    let total = format!("\"total\":{},", json(&format!("bound 500 {flags}"))["total"]);
    let script = format!(
        "heapworst generate 500 {flags} --split runs && sort -m -n runs/* > all && seq 500 | cmp - all \
         && heapworst generate 500 {flags} --split raw --format npy \
         && heapworst count {flags} --json runs && heapworst count {flags} --json raw/*"
    );
    assert_eq!(String::from_utf8(shell(&script).stdout).unwrap().matches(&total).count(), 2);
    assert_refused(&shell(&format!("heapworst generate 50 {flags} --split runs")), "in use");
    assert_refused(
        &shell(&format!("echo 0 >> runs/run-07.txt; heapworst count {flags} runs")),
        "run-07.txt: run 7 is out of order",
    );
    assert_refused(
        &shell(&format!("ulimit -f 8; heapworst generate 1e5 {flags} --split big")),
        "ulimit",
    );
    assert!(!folder.path().join("big").exists());
    for missing in ["runs/run-01.txt nope", "nope.txt nor.txt", "nope nor", "'no pe.txt' nor"] {
        assert_refused(
            &shell(&format!("heapworst count --merge 2 --text {missing}")),
            "cannot open",
        );
    }
    assert!(
        shell(&format!("heapworst plot array raw {flags} && heapworst count --merge 2 '3 1' 2"))
            .status
            .success()
    );
    let mixed = shell("seq 3 > a; echo 1.5 2.5 > b; heapworst trace --merge 2 --order min a b");
    assert!(String::from_utf8(mixed.stdout).unwrap().contains("merged 1 1.5 2 2.5 3"));
    assert_refused(&shell(": > b; heapworst count --merge 2 --order min a b"), "b: run 2 is empty");
}

#[cfg(target_os = "linux")]
#[test]
fn a_merge_streams_in_little_memory() {
    let script = "ulimit -v 60000; heapworst generate 1e18 --merge 1000 --model guava | head -c 30000000 | wc -c";
    assert_eq!(crate::shell("/".as_ref(), script).stdout, b"30000000\n");
}
