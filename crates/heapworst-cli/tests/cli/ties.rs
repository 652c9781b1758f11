//! Equal keys on the command line.

use serde_json::json;

use crate::{assert_refused, json, json_with, run_with, text, text_with};

#[test]
fn count_holds_tied_keys_to_the_bound_for_all_inputs() {
    let counted = json("count 1 3 2 3 2 2 1 3 4 4 4 2 3");
    for (field, value) in [("total", json!(67)), ("upper", json!(67)), ("has_ties", json!(true))] {
        assert_eq!(counted[field], value);
    }
    let distinct = json_with("count", text("generate 13"));
    assert_eq!((&distinct["upper"], &distinct["has_ties"]), (&json!(66), &json!(false)));
    assert_eq!(json_with("count --ties", text("generate 13"))["is_worst_case"], false);
}

#[test]
fn bound_says_what_ties_add_and_how_to_get_that_input() {
    assert_eq!(json("bound 1e5 --model linux-6.1")["upper_with_ties"], 3_137_827);
    let said = text("bound 32 --model libc++14 --order min");
    assert!(said.contains("Equal keys can cost 2 more, which makes 249 "), "{said}");
    let keys = text(said.rsplit_once("heapworst ").unwrap().1);
    assert_eq!(json_with("count --model libc++14 --order min", keys)["total"], 249);
    assert!(!text("bound 12").contains("Equal keys"));
}

#[test]
fn a_trace_follows_the_librarys_rule_and_shows_ties_as_such() {
    assert!(
        text_with("trace --model libc++14", "1 1").contains("compare  1 @1 = 1 @2\n          swap")
    );
    assert!(!text_with("trace --model java-pq", "1 1").contains("swap"));
    assert_eq!(json("draw --model libc++14 --sift 1 1 1 1")["path"], json!([1, 2]));
}

#[test]
fn the_flag_works_wherever_a_model_does() {
    assert_eq!(json("verify 0..40 --ties --model bsd")["failures"], 0);
    assert_eq!(json("search 13 --ties")["total"], 67);
    assert_eq!(text("table 13 --ties --format bfile"), "13 67\n");
    assert_eq!(json("census 4 --ties")["inputs"], 75);
    assert_eq!(json("bound 32 --ties --tie-rule left,sinks-on")["total"], 249);
    assert_refused(&run_with("bound 5 --tie-rule up", ""), "use left or right");
    assert_refused(&run_with("generate --keys - --ties", "1 2"), "drop --ties");
    assert_refused(&run_with("generate 5 --best --ties", ""), "distinct keys");
}

#[test]
fn rules_that_no_library_has_get_bounds_that_hold() {
    let bound = json("bound 100 --model libuv --tie-rule left,sinks-on,climbs-on --ties");
    assert_eq!([&bound["total"], &bound["upper"]], [1896, 1896]);
    let counted = json("count 1 1 2 2 2 --model full-descent-odd --tie-rule left,climbs-on");
    assert_eq!([&counted["total"], &counted["upper"]], [15, 15]);
    assert_eq!(
        json("verify 0..9 --model gsl --tie-rule left,sinks-on --cost swaps")["failures"],
        0
    );
}
