//! The array and the tree after each step, for every workload.

use itertools::{Itertools, iproduct};
use serde_json::{Value, json};

use crate::pictures::svg_texts;
use crate::{assert_refused, bytes, json, json_with, run_with, text, text_with};

/// The array of Figures 6.3 and 6.4 in the third edition of CLRS.
const BOOKS: &str = "4 1 3 2 16 9 10 14 8 7";

fn numbers(list: &Value) -> Vec<u64> {
    list.as_array().unwrap().iter().map(|key| key.as_u64().unwrap()).collect()
}

#[test]
fn the_states_are_those_of_the_textbook() {
    let steps = &json(&format!("trace --model clrs {BOOKS}"))["steps"];
    let built = json!([16, 14, 10, 8, 7, 9, 3, 2, 4, 1]);
    assert_eq!([&steps[4]["array"], &steps[4]["heap_len"]], [&built, &json!(10)]);
    assert_eq!(steps[6]["array"], json!([10, 8, 9, 4, 7, 1, 3, 2, 14, 16]));
    assert_eq!(json(&format!("draw --after build {BOOKS}"))["keys"], built);
    assert_eq!(json(&format!("draw --after 7 {BOOKS}"))["keys"], json!([10, 8, 9, 4, 7, 1, 3, 2]));
    assert_eq!(json(&format!("draw --after end {BOOKS}"))["keys"], json!([1]));
    assert!(text(&format!("trace {BOOKS}")).contains("array    10 8 9 4 7 1 3 2 | 14 16\n"));
}

#[test]
fn each_workloads_states_are_heaps_that_draw_and_trace_agree_on() {
    let works = [
        "",
        "--push",
        "--top 4",
        "--top 4 --loop push-pop",
        "--merge 3",
        "--merge 3 --loop pop-push",
    ];
    let sorts = ["gsl", "linux-6.12", "libc++22-int"].map(|model| (model, ""));
    for (model, work) in iproduct!(["classic", "libc++15"], works).chain(sorts) {
        let flags = format!("--model {model} {work}");
        let keys = text(&format!("generate 8 {flags}"));
        let steps = json_with(&format!("trace {flags}"), &keys)["steps"].take();
        assert_eq!(json_with(&format!("draw --steps {flags}"), &keys)["steps"], steps);
        for (step, number) in steps.as_array().unwrap().iter().zip(1..) {
            let (array, len) =
                (numbers(&step["array"]), step["heap_len"].as_u64().unwrap() as usize);
            let drawn = json_with(&format!("draw --after {number} {flags}"), &keys);
            assert_eq!(numbers(&drawn["keys"]), array[..len], "{flags} {number}");
            assert!(step["phase"] == "build" || drawn["is_heap"] == true, "{flags} {number}");
            if !work.contains("merge") {
                assert!(array.into_iter().sorted().eq(1..=8), "{flags} {number}");
            }
        }
    }
}

#[test]
fn draw_shows_what_pushes_and_scripts_leave_and_drops_no_key() {
    assert_eq!(json("draw --push 1 2 3 4")["keys"], json!([4, 3, 2, 1]));
    assert_eq!(json("draw --model libuv 3 1 2")["keys"], json!([3, 1, 2]));
    let script = "heapify 1 2 3 4; push 9; pop; pop";
    for (flags, heap) in [
        ("", json!([3, 2, 1])),
        ("--after build", json!([4, 2, 3, 1])),
        ("--sift 2", json!([4, 2, 3, 1, 9])),
    ] {
        assert_eq!(json_with(&format!("draw --ops - {flags}"), script)["keys"], heap);
    }
    assert!(text_with("draw --ops -", script).contains("popped   9 4\n"));
    assert!(text("draw --top 2 5 9 2 7").contains("waiting  2 7\n"));
    assert!(text("draw --top 2 5 9 2 7 --after select").contains("array    5 2\ndropped  9 7\n"));
    assert!(text_with("draw --merge 2 --order min", "1 3 5\n2 4").contains("waiting  [3 5] [4]\n"));
}

#[test]
fn a_figure_has_a_caption_for_each_step_and_marks_what_moved() {
    let script = "heap 9 5 7; replace 6; remove 5";
    let figure = text_with("draw --ops - --steps", script);
    assert!(figure.contains(
        "1. replace the root 9 with 6: 2 comparisons\n┌─[7]──┐\n5     [6]\narray    7 5 6\n"
    ));
    let texts = svg_texts(&text_with("draw --ops - --steps --format svg", script));
    for words in ["classic, max-heap", "start", "2. remove 5", "popped: 9"] {
        assert!(texts.iter().any(|text| text == words), "{words}");
    }
    assert!(bytes("draw 1 2 3 --steps --format png").starts_with(b"\x89PNG"));
    assert_eq!(
        json(&format!("draw --steps --after build {BOOKS}"))["steps"].as_array().unwrap().len(),
        5
    );
    assert!(
        svg_texts(&text("draw 1 2 --model heapq --format svg"))
            .contains(&"cpython (bottom-up), min-heap".into())
    );
    for command in
        ["draw --steps", "draw --steps --format svg", "draw --after end", "draw --ops - --steps"]
    {
        assert!(!text(command).is_empty(), "{command}");
    }
}

#[test]
fn a_phase_without_steps_shows_the_array_as_it_would_find_it() {
    assert!(text("trace --top 1 --phase build 2 1").contains("\nstart  2 1\n\n\nend    2 1\n"));
    assert!(text("trace --top 2 --phase select 1 2").contains("\nstart  2 1\n\n\nend    2 1\n"));
}

#[test]
fn a_moment_that_the_run_lacks_is_refused() {
    for (flags, cause) in [
        ("--after 4", "there is no step 4, since this run has 3"),
        ("--after -1", "is not a step"),
        ("--after select", "only top-k and merges"),
        ("--after 1 --sift 1", "drop --after, or --sift"),
        ("--steps --path 1", "drop --steps"),
        ("--steps --format dot", "text, SVG, PNG or TikZ"),
    ] {
        assert_refused(&run_with(&format!("draw 1 2 3 {flags}"), ""), cause);
    }
    assert_refused(
        &run_with("draw --steps", text("generate 150")),
        "use --after STEP to stop earlier",
    );
}
