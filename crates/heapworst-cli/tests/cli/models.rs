//! Models and costs on the command line.

use serde_json::{Value, json};

use crate::{assert_refused, json, json_with, run_with, text};

#[test]
fn every_listed_name_generates_what_its_bound_says() {
    let models = json("models");
    let mut names = vec![];
    for model in models.as_array().unwrap() {
        names.push(model["model"].as_str().unwrap().to_owned());
        for library in model["libraries"].as_array().unwrap() {
            let arity = if library["arity"].is_null() { " --arity 3" } else { "" };
            names.push(format!("{}{arity}", library["name"].as_str().unwrap()));
        }
    }
    assert!(names.len() >= 8 + 22);
    for name in names {
        let counted = json_with(
            &format!("count --model {name}"),
            text(&format!("generate 200 --model {name}")),
        );
        assert_eq!(counted["total"], json(&format!("bound 200 --model {name}"))["total"], "{name}");
    }
}

#[test]
fn a_bracket_is_never_called_a_worst_case() {
    let bound = json("bound 1000 --model libstdc++");
    assert_eq!((&bound["model"], &bound["status"]), (&json!("bottom-up"), &json!("bracketed")));
    assert!(bound["total"].as_u64().unwrap() < bound["upper"].as_u64().unwrap());
    let counted = json_with("count --model libstdc++", text("generate 1000 --model libstdc++"));
    assert_eq!(counted["is_worst_case"], Value::Null);
    assert_eq!(json("table 1000 --model bsd")[0]["status"], "bracketed");
    assert_refused(&run_with("table 1000 --model bsd --format bfile", ""), "bracketed");
}

#[test]
fn past_the_limit_there_is_only_an_upper_bound() {
    let bound = json("bound 1e18 --model cpython");
    assert!(bound["total"].is_null() && bound["upper"].is_number());
    assert_refused(&run_with("generate 1e9 --model cpython", ""), "use N up to 100000000");
}

#[test]
fn a_min_heap_library_gets_a_min_heap() {
    assert_eq!(text("generate 7 --model java-pq --phase extract --format csv"), "1,2,5,4,3,6,7\n");
}

#[test]
fn the_most_swaps_is_not_the_most_comparisons() {
    let verdict = |cost| json_with(&format!("count --phase extract --cost {cost}"), "6 5 3 2 4 1");
    assert_eq!(
        (&verdict("swaps")["total"], &verdict("swaps")["is_worst_case"]),
        (&json!(6), &json!(true))
    );
    let whole = json_with("count", "6 5 3 2 4 1");
    assert_eq!((&whole["total"], &whole["is_worst_case"]), (&json!(15), &json!(false)));
}

#[test]
fn wrong_names_and_costs_are_explained() {
    assert_refused(&run_with("bound 5 --model libstdcpp", ""), "did you mean libstdc++?");
    assert_refused(&run_with("bound 5 --model python", ""), "did you mean cpython?");
    assert_refused(&run_with("bound 5 --model bsd --cost swaps", ""), "no meaning");
}

#[test]
fn the_lightest_input_says_whether_it_is_exact() {
    for (n, standing) in [(12, "exact minimum (searched)"), (500, "not proved")] {
        let output = run_with(&format!("generate {n} --best"), "");
        assert!(String::from_utf8_lossy(&output.stderr).contains(standing));
    }
    assert_eq!(json_with("count", text("generate 12 --best"))["total"], 11 + 30);
    assert_refused(&run_with("generate 12 --best --model bsd", ""), "only for the classic");
}

#[test]
fn a_phases_column_is_that_phases_own_maximum_in_every_format() {
    for (model, column, most) in
        [("insertion-build", "build", 46), ("two-at-a-time", "extract", 60)]
    {
        let table = format!("table 18 --model {model}");
        assert_eq!(
            text(&format!("{table} --columns {column} --format bfile")),
            format!("18 {most}\n")
        );
        assert_eq!(json(&table)[0][column], most);
        assert_eq!(json(&format!("{table} --columns {column}"))[0]["upper"], most);
    }
    let row = &json("table 100 --model bottom-up")[0];
    let alone = json("bound 100 --model bottom-up --phase extract");
    assert_eq!((&row["extract"], &row["extract-upper"]), (&alone["total"], &alone["upper"]));
}
