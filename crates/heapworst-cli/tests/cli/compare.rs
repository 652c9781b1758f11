//! `compare`, means in tables, random inputs, and the formats for a paper.

use itertools::Itertools;
use serde_json::Value;

use crate::{BINARY, assert_refused, bytes, json, json_with, run_with, text, text_with};

const FOUR_RUNS: &str =
    "1 4 7 10 13\n101 104 107 110 113\n201 204 207 210 213\n301 304 307 310 313\n";

fn rows_with(arguments: &str, input: impl AsRef<[u8]>) -> Vec<Value> {
    json_with(&format!("compare {arguments}"), input)["rows"].as_array().unwrap().clone()
}

/// The flags that run the way of `row`, under its own name and under each of its libraries.
fn flags_of(row: &Value) -> Vec<String> {
    let name = row["name"].as_str().unwrap();
    let mut way = format!("--order {} --arity {}", row["order"].as_str().unwrap(), row["arity"]);
    way += if row["push"] == true { " --push" } else { "" };
    way += &row["loop"].as_str().map_or(String::new(), |kind| format!(" --loop {kind}"));
    let libraries = row["libraries"].as_array().unwrap().iter().map(|own| own.as_str().unwrap());
    let rule = name.split(" --").filter(|flag| flag.starts_with("tie-rule"));
    let own = name.split(' ').take(1).chain(rule).join(" --");
    let names = libraries.chain([own.as_str()]);
    names.map(|name| format!("--model {name} {way}")).collect()
}

#[test]
fn each_row_is_what_bound_and_table_say_for_each_of_its_libraries() {
    for workload in ["", "--top 20", "--merge 12", "--cost swaps", "--phase build"] {
        let rows = rows_with(&format!("777 {workload}"), "");
        assert!(rows.iter().map(|row| row["mean"].as_f64().unwrap()).is_sorted());
        assert!(
            rows.iter().map(|row| row["mean"].to_string()).all_unique() || !workload.is_empty()
        );
        for row in &rows {
            let flags = flags_of(row);
            let own = json(&format!(
                "table 777 --columns mean,total,upper,status {workload} {}",
                flags.last().unwrap()
            ));
            for field in ["mean", "error", "total", "upper", "status"] {
                assert_eq!(own[0][field], row[field], "{workload} {row}");
            }
            let keys = bytes(&format!("generate 777 --random --seed 99 {workload} {}", flags[0]));
            let counts = flags
                .iter()
                .map(|own| json_with(&format!("count {workload} {own}"), &keys)["total"].clone());
            assert!(counts.into_iter().all_equal(), "{workload} {row}");
        }
    }
}

#[test]
fn every_library_that_can_do_the_work_has_a_row() {
    let models = json("models");
    let libraries =
        models.as_array().unwrap().iter().flat_map(|own| own["libraries"].as_array().unwrap());
    for (workload, loops) in [("--top 9", "top_loops"), ("--merge 9", "merge_loops")] {
        let rows = rows_with(&format!("200 {workload}"), "");
        for library in libraries.clone() {
            let own = rows
                .iter()
                .filter(|row| row["libraries"].as_array().unwrap().contains(&library["name"]));
            let listed = own.map(|row| row["loop"].to_string()).sorted().collect_vec();
            let offered = library[loops].as_array().unwrap().iter().map(Value::to_string).sorted();
            assert_eq!(listed, offered.collect_vec(), "{library}");
        }
    }
}

#[test]
fn each_count_of_your_keys_is_that_of_count_even_with_ties() {
    let keys = (0..300_u32).map(|at| at.wrapping_mul(2_654_435_761) % 41).join(" ");
    for workload in ["", "--top 7"] {
        let rows = rows_with(&format!("--keys - {workload}"), &keys);
        assert!(rows.iter().all(|row| row["ties"] == true && row.get("upper").is_none()));
        assert_eq!(rows.iter().map(|row| &row["order"]).all_equal(), !workload.is_empty());
        for row in &rows {
            for flags in flags_of(row) {
                let counted = json_with(&format!("count {workload} {flags}"), &keys);
                assert_eq!(counted["total"], row["counted"], "{workload} {flags}");
            }
        }
    }
}

#[test]
fn a_script_has_rows_for_the_heaps_that_can_run_it() {
    let pushes = (0..60).map(|at| format!("push {}\n", at * 37 % 61)).join("");
    let script = pushes + "remove 37\ndeleteMin\ndeleteMin\n";
    let rows = rows_with("--ops -", &script);
    let libraries = rows.iter().flat_map(|row| row["libraries"].as_array().unwrap()).collect_vec();
    assert!(libraries.contains(&&"java-pq".into()) && !libraries.contains(&&"cpython".into()));
    for row in &rows {
        for flags in flags_of(row) {
            let counted = json_with(&format!("count --ops - {flags}"), &script);
            assert_eq!(
                (&counted["total"], &counted["order"]),
                (&row["counted"], &"min".into()),
                "{flags}"
            );
        }
    }
    let lacking = run_with("compare --ops - --models heapq", &script);
    assert_refused(&lacking, "no operation that removes");
    assert_refused(&lacking, "leave out the row");
    assert_refused(&run_with("compare --ops -", "pop"), "the heap is empty");
}

#[test]
fn a_real_count_of_runs_stands_beside_that_of_a_tree_of_losers() {
    assert_eq!(json_with("count --merge 4 --order min --model loser-tree", FOUR_RUNS)["total"], 20);
    let heap = text_with("count --merge 4 --order min", FOUR_RUNS);
    assert!(
        heap.contains("took 26") && heap.contains("losers makes 20") && !heap.contains("37"),
        "{heap}"
    );
    let rows = rows_with("--keys - --merge 4 --models loser-tree,classic", FOUR_RUNS);
    assert_eq!([&rows[0]["counted"], &rows[1]["counted"]], [20, 26]);
}

#[test]
fn named_rows_may_have_flags_and_a_range_is_sampled() {
    let arguments = ["compare", "10..1e4", "--json", "--models", "heapq --push, classic --arity 4"];
    let output = std::process::Command::new(BINARY).args(arguments).output().unwrap();
    let rows = serde_json::from_slice::<Value>(&output.stdout).unwrap()["rows"].take();
    assert_eq!(
        (rows.as_array().unwrap().len(), &rows[0]["n"], &rows[31]["n"]),
        (32, &10.into(), &10_000.into())
    );
    assert_eq!(
        (&rows[30]["name"], &rows[30]["push"], &rows[31]["arity"]),
        (&"heapq --push".into(), &true.into(), &4.into())
    );
}

#[test]
fn the_names_of_all_the_rows_give_the_same_rows_again() {
    let keys = (0..90_u32).map(|at| (at.wrapping_mul(2_654_435_761) % 11).to_string());
    for workload in [&[][..], &["--top", "7"]] {
        let counts = |more: &[&str]| {
            let mut command = std::process::Command::new(BINARY);
            command.args(["compare", "--json"]).args(workload).args(more);
            let output = command.arg("--keys").args(keys.clone()).output().unwrap();
            let rows = serde_json::from_slice::<Value>(&output.stdout).unwrap()["rows"].take();
            let pair =
                |row: &Value| (row["name"].as_str().unwrap().to_owned(), row["counted"].clone());
            rows.as_array().unwrap().iter().map(pair).collect_vec()
        };
        let all = counts(&[]);
        assert!(all.iter().any(|row| row.0.contains("left,sinks-on")));
        let named = all.iter().map(|row| &row.0).join(",");
        let order = if workload.is_empty() { &[][..] } else { &["--order", "max"] };
        assert_eq!(counts(&[&["--models", &named], order].concat()), all);
    }
}

#[test]
fn a_table_for_a_paper_explains_itself_and_lines_up_its_points() {
    let table = text("compare 9 1000 --top 3 --models heapq --format markdown");
    for words in [
        "| worst ≥ | worst ≤ |",
        "heapq --loop replace",
        "replace: a key is first tested",
        "of 500 runs",
    ] {
        assert!(table.contains(words), "{words}: {table}");
    }
    let table = text("compare 10 1000 --models heapq,classic");
    let rows = table.lines().filter(|line| line.contains("heapq") || line.contains("classic"));
    assert!(rows.map(|line| line.find('.').unwrap()).all_equal(), "{table}");
}

#[test]
fn a_latex_table_goes_on_in_another_before_it_outgrows_a_page() {
    let pieces =
        |command| text(&format!("{command} --format latex")).matches("\\begin{tabular}").count();
    assert_eq!(
        ["table 1..45", "table 1..46", "compare 20", "compare 99 --top 9"].map(pieces),
        [1, 2, 1, 2]
    );
}

#[test]
fn past_the_limit_of_a_mean_the_bounds_stand_alone() {
    let rows = rows_with("1e12", "");
    assert!(rows.iter().all(|row| row["mean"].is_null() && row["error"].is_null()));
    assert!(rows.iter().map(|row| row["upper"].as_u64().unwrap()).is_sorted());
}

#[test]
fn bad_requests_are_refused() {
    for (arguments, words) in [
        ("compare 9 --keys x", "cannot be used with"),
        ("compare 9 --models heapq --model heapq", "two options choose the rows"),
        ("compare 9 --models heapq,nosuch", "no model or library"),
        ("compare 9 --models ,", "empty"),
        ("compare 9 --top 2 --merge 2", "a merge gives out every key"),
        ("compare 3 --merge 9", "too small"),
        ("compare 9 --top 3 --models weak-heap", "has no top-k"),
        ("compare --keys -", "no keys"),
        ("compare --ops -", "no operations"),
        ("compare keys.txt", "--keys FILE"),
        ("compare 10,20", "put spaces between"),
        ("compare 9 --model heapq,classic", "--models heapq,classic"),
        ("generate 9 --random --ties", "no equal keys"),
        ("draw 1 2 --model weak-heap", "has no pictures"),
        ("trace 1 2 --model loser-tree", "has no pictures"),
        ("draw 1 2 --plain --path 1", "no marks"),
    ] {
        assert_refused(&run_with(arguments, ""), words);
    }
}

/// The means are 154/24 and 10,152/720, from OEIS A350569, and the maxima are from A350427.
#[test]
fn a_table_takes_several_sizes_and_comes_in_each_format() {
    let table = "table 4 6 --model heapq --columns mean,log2-factorial";
    assert_eq!(
        text(&format!("{table} --format markdown")),
        "|   n |   mean | error | log2-factorial |\n| --: | -----: | ----: | -------------: |\n\
         |   4 |  6.417 | exact |       4.584963 |\n|   6 | 14.100 | exact |       9.491853 |\n"
    );
    assert!(text(&format!("{table} --format csv")).contains("\n6,14.1,0.0,9.4918530963296"));
    assert!(
        text(&format!("{table} --format latex")).contains("6 & 14.100 & exact &       9.491853")
    );
    assert_eq!(text("table 4 6..7 --model heapq --format bfile"), "4 7\n6 16\n7 20\n");
    assert!(!text("table 1000 --columns mean").contains("exact"));
}

#[test]
fn swaps_come_with_the_exchanges_of_the_root_too() {
    let answers = [
        json("bound 6 --cost swaps"),
        json("search 6 --cost swaps"),
        json("verify 6 --cost swaps"),
    ];
    assert!(answers.iter().all(|own| own["total"] == 10 && own["total_with_exchanges"] == 15));
    // The build swaps 1 with 3. Each of the two pops then exchanges the root, and no key sinks after the second.
    assert!(text("count 1 2 3 --cost swaps").contains("most courses count, the total is 4."));
    assert_eq!(json("table 6 --cost swaps")[0]["total-with-exchanges"], 15);
    let compared = |input: &str| {
        let answer = json(&format!("compare --cost swaps --models classic {input}"));
        answer["rows"][0]["total_with_exchanges"].as_u64()
    };
    assert_eq!([compared("6"), compared("--ops push,1;push,2;pop")], [Some(15), None]);
    assert!(json("bound 6 --cost swaps --phase build").get("total_with_exchanges").is_none());
}

#[test]
fn a_plain_drawing_gives_nothing_away() {
    assert_eq!(text("draw 1 2 3 --plain"), "┌─1─┐\n2   3\n");
    assert!(run_with("draw 1 2 3 --plain", "").stderr.is_empty());
    for options in ["", "--steps", "--sift 1"] {
        let plain = ["svg", "tikz", "text"]
            .map(|own| text(&format!("draw 1 2 3 --plain {options} --format {own}")));
        for giveaway in ["heap", "dash", "Thick", "sift", "#dcebfa", "!", "[1]"] {
            assert!(!plain.concat().contains(giveaway), "{options}: {giveaway}");
        }
    }
    assert_eq!(json("draw 1 2 3 --plain")["is_heap"], false);
}

#[test]
fn a_name_for_one_call_has_one_row() {
    let rows = |model| {
        json(&format!("compare 20 --merge 4 --model {model}"))["rows"].as_array().unwrap().len()
    };
    assert_eq!(["heapq", "heapq.merge", "mergeSorted"].map(rows), [2, 1, 1]);
}

#[test]
fn a_bracket_is_drawn_as_one_however_narrow_it_is() {
    // The ends of this one are the same number in floating point.
    let question = "compare 1e18 --model heapq.merge --merge 20";
    assert_eq!(json(question)["rows"][0]["status"], "bracketed");
    let svg = text(&format!("{question} --format svg"));
    assert!(svg.contains("bracket of the maximum") && !svg.contains("exact maximum"));
    assert_eq!(
        svg.lines()
            .filter(|own| own.contains("<polyline") && own.contains("stroke-width=\"2\""))
            .count(),
        2
    );
}

#[test]
fn a_charts_points_come_as_csv() {
    let points = text("plot bound 7..8 --format csv");
    assert_eq!(
        points,
        "panel,series,x,y,unit\n,\"exact maximum\",7,22,\"comparisons\"\n,\"exact maximum\",8,29,\"comparisons\"\n"
    );
    for chart in json("plot").as_array().unwrap() {
        assert!(
            text(&format!("plot {} 9 --format csv", chart["name"].as_str().unwrap()))
                .lines()
                .count()
                > 5
        );
    }
}
