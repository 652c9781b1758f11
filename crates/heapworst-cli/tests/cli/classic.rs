//! `bound`, `generate`, `count` and `verify` on the classic sort. The 12 keys and the counts at
//! N = 500 are the paper's.

use serde_json::json;

use crate::{assert_refused, bytes, json, json_with, run_with, text, text_with};

const TWELVE: [u8; 12] = [6, 9, 1, 11, 5, 2, 3, 12, 8, 10, 4, 7];

#[test]
fn bound_prints_exact_integers() {
    let expected = json!({
        "model": "classic", "library": null, "order": "max", "phase": "all", "cost": "comparisons", "n": 500,
        "build": 986, "extract": 6967, "total": 7953, "upper": 7953, "status": "proved",
        "arity": 2, "push": false, "top": null, "merge": null, "loop": null,
        "ties": false, "tie_rule": "left", "upper_with_ties": 7954, "budget": 7954, "ways": [],
        "total_by": "theorem", "upper_by": "theorem",
    });
    assert_eq!(json("bound 500"), expected);
    assert_eq!(json("bound 500 --phase build")["upper"], 986);
    assert!(text("bound 2^63-1 --json").contains(r#""total":1143698132569992199822,"#));
}

#[test]
fn verify_repeats_the_papers_experiment() {
    assert!(text("verify 500").contains("986 to build + 6,967 to extract = 7,953"));
    let report = json("verify 0..300");
    assert_eq!((&report["checked"], &report["failures"]), (&json!(301), &json!(0)));
}

#[test]
fn every_format_holds_the_papers_array() {
    assert_eq!(json("generate 12"), json!(TWELVE));
    assert_eq!(text("generate 12"), TWELVE.map(|key| format!("{key}\n")).concat());
    assert_eq!(text("generate 12 --format csv"), "6,9,1,11,5,2,3,12,8,10,4,7\n");
    let narrow = TWELVE.map(|key| u32::from(key).to_le_bytes()).concat();
    assert_eq!(bytes("generate 12 --format u32le"), narrow);
    assert_eq!(bytes("generate 12 --format npy")[128..], narrow);
    let wide = TWELVE.map(|key| u64::from(key).to_le_bytes()).concat();
    assert_eq!(bytes("generate 12 --format u64le"), wide);
    for format in ["rust", "c"] {
        let source = text(&format!("generate 12 --format {format}"));
        assert!(source.contains("\n6, 9, 1, 11, 5, 2, 3, 12, 8, 10,\n4, 7\n"), "{source}");
    }
}

#[test]
fn output_is_the_same_for_any_thread_count() {
    for format in ["lines", "json", "u32le", "rust"] {
        let on = |threads| bytes(&format!("generate 400001 --format {format} --threads {threads}"));
        let expected = on(1);
        assert!([2, 3, 8, 1000].into_iter().all(|threads| on(threads) == expected), "{format}");
    }
}

#[test]
fn shards_join_into_the_whole() {
    for (whole, parts) in [("300007", 7), ("3", 5), ("1e18 --range 1e17..1e17+50000", 3)] {
        let shard = |k| bytes(&format!("generate {whole} --shard {k}/{parts}"));
        assert!((1..=parts).flat_map(shard).eq(bytes(&format!("generate {whole}"))), "{whole}");
    }
    assert_eq!(text("generate 1e12 --range 1e12-1..1e12"), "4\n500000002022\n");
}

#[test]
fn count_tells_a_worst_case_from_another_input() {
    assert_eq!(json_with("count", text("generate 500"))["is_worst_case"], true);
    let report = json_with("count", "6 7 5 8 4 3 2 1");
    assert_eq!([&report["build"], &report["extract"], &report["upper"]], [11, 16, 29]);
    assert_eq!(report["is_worst_case"], false);
    let equal = run_with("count", "1 1 2");
    assert!(equal.status.success() && String::from_utf8_lossy(&equal.stderr).contains("distinct"));
}

#[test]
fn own_keys_are_arranged_by_rank() {
    assert_eq!(text_with("generate --keys -", "50\n10\n-3\n200\n7\n"), "7\n50\n10\n200\n-3\n");
    assert_refused(&run_with("generate --keys -", "1\n2\n1\n"), "distinct");
}

#[test]
fn bad_requests_name_their_cause() {
    for (arguments, cause) in [
        ("bound twelve", "not a size"),
        ("bound -5", "negative"),
        ("bound 2.5", "fraction"),
        ("bound 2^63", "too large"),
        ("generate 10 --range 5..4", "empty"),
        ("generate 10 --range 0..4", "count from 1"),
        ("generate 10 --range 5..11", "within 1..10"),
        ("generate 10 --shard 0/4", "from 1"),
        ("generate 2^32 --format u32le", "u64le"),
        ("generate 10 --text", "need --keys"),
        ("generate 10 --range -1..4", "negative"),
        ("count 500", "`bound` takes a size"),
        ("verify 1e15", "memory"),
        ("verify 1..2^63-1", "memory"),
    ] {
        assert_refused(&run_with(arguments, ""), cause);
    }
}

#[test]
fn a_seed_gives_another_worst_case() {
    let keys = text("generate 500 --seed 7");
    assert!(keys != text("generate 500") && keys != text("generate 500 --seed 8"));
    assert_eq!(crate::json_with("count", keys)["total"], 7953);
    assert_eq!(json("verify 0..99 --seed 1 --top 9")["failures"], 0);
    assert_refused(&run_with("generate 9 --seed 1 --model bsd", ""), "no seeded input");
}
