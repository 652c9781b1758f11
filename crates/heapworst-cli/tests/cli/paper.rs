//! The commands for the rest of the paper. Heaps and sequences are the paper's, and terms OEIS's.

use serde_json::json;

use crate::{assert_refused, json, json_with, run_with, text};

#[test]
fn all_four_ways_to_play_reach_the_papers_heap() {
    let heap = json!([12, 11, 7, 9, 10, 2, 3, 6, 8, 5, 4, 1]);
    let game = json("play --strategy win --size 12");
    assert_eq!((&game["heap"], &game["payoff"], &game["loss"]), (&heap, &json!(41), &json!(0)));
    assert_eq!(json("play --pulls 1,1,1,1,2,1,1,4,1,4,1"), game);
    assert_eq!(json("play --moves 1,2,3,4,4,5,7,4,8,9,10"), game);
    assert_eq!(json_with("play --heap -", heap.to_string()), game);
}

#[test]
fn invalid_play_is_refused_with_the_reason() {
    assert_refused(
        &run_with("play --pulls 1,1,3", ""),
        "move 3 is invalid: key 3 (position 1) would",
    );
    assert_refused(&run_with("play --moves 1,7", ""), "no position 7");
    assert_refused(&run_with("play --heap -", "2 3 1"), "not a max-heap");
    assert_refused(&run_with("play --strategy z --size 1e9", ""), "1,000,000");
}

#[cfg(unix)]
#[test]
fn play_is_interactive_on_a_terminal() {
    let mut command = std::process::Command::new(crate::BINARY);
    command.arg("play");
    let mut terminal = rexpect::session::spawn_command(command, Some(60_000)).unwrap();
    for (typed, expected) in [
        ("undo", "no move to undo"),
        ("1", "N = 2"),
        ("@2", "pulled 1: credit 1, loss 0"),
        ("", "Type a key"),
        ("3", "would become a child of the smaller key 2"),
        ("1", "key  position  credit  loss"),
        ("undo", "N = 3"),
        ("hint", "hint: pull 1 (position 3)"),
        ("goal 3", "You won, with 1 comparison at 3 keys"),
        ("hint", "type goal and a larger size"),
        ("goal 128", "a goal has 2 to 127 keys"),
        ("quit", "heap   3 2 1"),
    ] {
        terminal.exp_string("pull> ").unwrap();
        terminal.send_line(typed).unwrap();
        terminal.exp_string(expected).unwrap();
    }
    terminal.exp_eof().unwrap();
}

#[test]
fn a_goal_gets_its_verdict_beside_a_game_that_is_given() {
    for (arguments, verdict) in [
        ("--pulls 1,1,1,1,2 --goal 12", "still within reach"),
        ("--pulls 1,1,1,1,1,1 --goal 12", "out of reach from here. Undo 2 moves"),
        ("--strategy par --size 12 --goal 12", "missed the goal. Undo 4 moves"),
        ("--strategy z --size 29 --goal 29", "You won, with 166 comparisons at 29 keys"),
    ] {
        let said = run_with(&format!("play {arguments}"), "").stderr;
        assert!(String::from_utf8_lossy(&said).contains(verdict), "{arguments}");
    }
    assert_refused(&run_with("play --goal 1", ""), "2 to 127 keys");
}

#[test]
fn a_searchs_witness_really_costs_its_total() {
    for (arguments, total) in [("search 16", 90), ("search 12 --best", 11 + 30)] {
        let found = json(arguments);
        assert_eq!((&found["total"], &found["status"]), (&json!(total), &json!("searched")));
        assert_eq!(json_with("count", found["witness"].to_string())["total"], total);
    }
}

#[test]
fn census_counts_and_lists() {
    let census = json("census 5");
    assert_eq!([&census["inputs"], &census["sum"], &census["max"]], [120, 2 * 657, 12]);
    assert!(text("census 5").contains("mean: 219/20 = 10.95\n"));
    let worst = json("census 7 --phase extract --worst --list");
    assert_eq!(worst["worst_inputs"], 4);
    assert!(worst["list"].as_array().unwrap().contains(&json!([7, 6, 3, 4, 5, 2, 1])));
    assert_eq!(text("census 7 --phase extract --worst --list").lines().count(), 4);
}

#[test]
fn searches_past_their_limits_say_what_would_work() {
    for arguments in ["search 1000", "search 33 --best", "census 30", "census 99 --worst"] {
        assert_refused(&run_with(arguments, ""), "use N up to");
    }
}

#[test]
fn tables_come_in_four_formats() {
    assert_eq!(text("table 2..5 --format bfile"), "2 1\n3 3\n4 7\n5 12\n");
    assert_eq!(
        text("table 1..2 --format csv --columns total,epsilon"),
        "n,total,epsilon\n1,0,\n2,1,0.0\n"
    );
    assert_eq!(
        json("table 500"),
        json!([{"n": 500, "build": 986, "extract": 6967, "total": 7953}])
    );
    assert_eq!(text("table 4 --columns log2-factorial"), "n  log2-factorial\n4        4.584963\n");
    assert_refused(&run_with("table 2..5 --format bfile --columns epsilon", ""), "integer");
}

#[test]
fn hereditary_heaps_are_counted() {
    let report = json("hereditary");
    assert_eq!([&report["count"], &report["largest"], &report["by_size"][11]], [1865, 22, 12]);
}

/// It takes some seconds, so this run also serves for the example in its help.
#[test]
fn claims_hold_but_for_the_documented_corrections() {
    assert!(text("claims --help").ends_with("Examples:\n  heapworst claims --json\n"));
    let claims = json("claims");
    let fields = ["claim", "printed", "computed", "range", "holds", "correction", "status"];
    assert!(fields.iter().all(|&field| claims[0].get(field).is_some()));
    let slips = claims.as_array().unwrap().iter().filter(|row| row["holds"] == false);
    let page = include_str!("../../../../docs/theory/corrections.md");
    let table = page.split("\n## ").next().unwrap();
    let documented = table.lines().filter(|line| line.starts_with("| ")).count() - 1;
    assert_eq!(slips.inspect(|row| assert_eq!(row["status"], "corrected")).count(), documented);
}
