//! A name means one piece of code, or else it is refused with what to type.

use serde_json::json;

use crate::{assert_refused, json, run_with};

fn refusal(name: &str) -> String {
    let output = run_with(&format!("bound 9 --model {name}"), "");
    assert_refused(&output, "");
    String::from_utf8(output.stderr).unwrap()
}

/// The flags of each library that the refusal of `name` offers.
fn listed(name: &str) -> Vec<String> {
    let flags = |remedy: &str| Some(remedy.split_once(" (")?.0.to_owned());
    refusal(name).split("--model ").skip(1).filter_map(flags).collect()
}

#[test]
fn a_library_answers_to_what_people_call_it() {
    for (name, library) in [
        ("heapq", "cpython"),
        ("Java-PQ", "java-pq"),
        ("libc++20", "libc++15"),
        ("std.sort.heap", "zig-heapsort"),
    ] {
        assert_eq!(json(&format!("bound 5 --model {name}"))["library"], library);
    }
}

#[test]
fn a_name_that_fits_other_code_too_is_refused_with_a_list() {
    for (name, rows) in [
        ("numpy", &["numpy-2.3"][..]),
        ("Array.Sort", &["ocaml", "dotnet-fallback"]),
        ("glibc", &["glibc-fallback"]),
        ("duckdb", &["duckdb-1.2"]),
        ("lucene", &["lucene-10"]),
        ("go-timers", &["go-timers-1.19"]),
        ("min_heap", &["linux-min-heap"]),
        ("zig", &["zig-heapsort", "zig-pq"]),
        ("libc++22", &["libc++22-int", "libc++15"]),
        ("BinaryHeap::push", &["rust-pop --push", "rust-sorted-vec --push"]),
        ("heapq.nsmallest", &[]),
    ] {
        assert_eq!(listed(name), rows);
        rows.iter().for_each(|row| _ = json(&format!("bound 9 --model {row}")));
    }
}

#[test]
fn each_cpp_name_asks_whose_library_and_its_flags_run_that_call() {
    for (name, expected) in [
        ("std::priority_queue", json!({"push": true})),
        ("std::make_heap", json!({"push": false, "ways": []})),
        ("STD::Sort_Heap", json!({"top": null})),
        ("std::partial_sort", json!({"push": false, "top": 3, "loop": "replace", "ways": []})),
        ("std::ranges::partial_sort", json!({"push": false, "top": 3})),
    ] {
        assert!(refusal(name).contains("whose C++ library") && listed(name).len() >= 4);
        for flags in listed(name) {
            let answer = json(&format!("bound 9 --model {}", flags.replace("--top K", "--top 3")));
            for (field, value) in expected.as_object().unwrap() {
                assert_eq!(&answer[field], value, "{name}: {flags}");
            }
        }
    }
    // On 8 keys the real priority_queue of libc++ 22 can make 30 comparisons, and that of GCC only 29.
    assert!(listed("std::priority_queue").contains(&"libc++22-int --push".to_owned()));
    let most = |name| json(&format!("bound 8 --model {name} --push"))["budget"].as_u64().unwrap();
    assert!(most("libstdc++") < 30 && 30 <= most("libc++22-int"));
}

#[test]
fn a_library_without_a_default_arity_asks_for_one() {
    for name in ["boost", "d_ary_heap", "dary_heap"] {
        for command in
            ["bound 9", "generate 9", "count 1 2", "draw 1 2", "counterexample sink-only"]
        {
            assert_refused(&run_with(&format!("{command} --model {name}"), ""), "--arity");
        }
    }
}

#[test]
fn only_a_slip_of_the_same_name_is_suggested() {
    let others = "rocksdb clickhouse postgresql smoothsort min-max std::nth_element x libev libc++13 \
                  libc++23 linux-6.2 numpy-2.4 numpy.sort guava-33 lucene-8 rust-posh d-ary_heap";
    for name in others.split_whitespace() {
        let said = refusal(name);
        assert!(said.contains("`heapworst identify`") && !said.contains("did you mean"), "{said}");
    }
    for (typed, meant) in [
        ("clasic", "classic"),
        ("java", "java-pq"),
        ("bottom_up", "bottom-up"),
        ("haepq", "heapq"),
        ("numpy2.3", "numpy-2.3"),
    ] {
        assert!(refusal(typed).contains(&format!("did you mean {meant}?")), "{typed}");
    }
}
