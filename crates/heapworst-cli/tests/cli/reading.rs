//! The key reader, as the commands meet it. Its own tests cover the styles of file.

use itertools::Itertools;
use serde_json::json;

use crate::{assert_refused, bytes, bytes_with, json, json_with, run_with, text, text_with};

#[test]
fn everything_that_generate_writes_reads_back() {
    for n in [0, 1, 2, 3, 12, 100_000] {
        let bound = json(&format!("bound {n}"));
        for format in ["lines", "csv", "json", "npy", "rust", "c", "u32le", "u64le"] {
            let flag = if format.starts_with('u') {
                format!("--input-format {format}")
            } else {
                String::new()
            };
            let counted = json_with(
                &format!("count {flag}"),
                bytes(&format!("generate {n} --format {format}")),
            );
            assert_eq!(
                (&counted["n"], &counted["total"]),
                (&bound["n"], &bound["total"]),
                "{format}"
            );
        }
    }
}

#[test]
fn every_command_takes_the_same_table() {
    let file = "\u{feff}Scores\r\nname;score\r\nann;9,5\r\nbob;2,25\r\ncy;−1\r\n";
    assert_eq!(json_with("count --column score", file)["n"], 3);
    assert_eq!(json_with("trace --column score", file)["keys"], json!([9.5, 2.25, -1]));
    assert_eq!(json_with("draw --column 2", file)["is_heap"], true);
    assert_eq!(json_with("play --heap - --column score", file)["heap"], json!([3, 2, 1]));
    assert_eq!(text_with("generate --keys - --column score", file), "\"2,25\"\n\"9,5\"\n\"−1\"\n");
}

/// Their first key is often the number of the others, as a count would be.
#[test]
fn small_inputs_and_their_parts_read_back() {
    let mut like_a_count = 0;
    for model in json("models").as_array().unwrap().iter().map(|row| row["model"].as_str().unwrap())
    {
        for (n, flags) in (2..12).cartesian_product(["", "--ties", "--ties --order min"]) {
            let file = text(&format!("generate {n} --model {model} {flags}"));
            like_a_count += usize::from(file.starts_with(&format!("{}\n", n - 1)));
            assert_eq!(json_with("count", &file)["n"], n, "{file}");
        }
    }
    assert!(like_a_count > 10, "{like_a_count}");
    let shard = text("generate 12 --range 1..7");
    assert_refused(&run_with("count", &shard), "--skip 0");
    assert_eq!(json_with("count --skip 0", &shard)["n"], 7);
    let own = text_with("generate --keys - --order min", "2 1 30");
    assert_eq!(json_with("count", &own)["n"], 3);
    assert!(own.starts_with("\"2\"\n"), "{own}");
}

#[test]
fn a_row_with_a_stray_quotation_mark_does_not_take_in_the_rest() {
    assert_refused(
        &run_with("count --column key", "key,id\n1,\"a\n2,b\n3,c"),
        "line 2: a quotation mark is never closed",
    );
    assert_eq!(json_with("count --column key", "key,id\n1,a\n2,\"b\nc\"")["n"], 2);
}

#[test]
fn keys_can_be_typed_as_arguments() {
    for keys in ["6 7 5 8 4 3 2 -1", "6,7,5,8,4,3,2,1", "[6, 7, 5, 8, 4, 3, 2, 1]"] {
        assert_eq!(json(&format!("count {keys}"))["total"], 27);
    }
    assert_eq!(json("draw -9,14,3")["keys"], json!([-9, 14, 3]));
    assert_eq!(json("draw 8, -15, 2")["keys"], json!([8, -15, 2]));
    assert!(run_with("draw --text c b a", "").stderr.is_empty());
    assert_eq!(json("draw --text {b, a}")["keys"], json!(["b", "a"]));
    assert_eq!(json("play --heap 3,1,2")["pulls"], json!([1, 2]));
    assert_refused(&run_with("count missing.txt", ""), "cannot open missing.txt");
}

#[test]
fn own_keys_keep_their_spelling_and_read_back() {
    let names = "elm\nash, white\nfir\n\"cedar\"\nbirch 2\n";
    assert_eq!(text_with("generate --keys -", names), "ash, white\nelm\nbirch 2\nfir\n\"cedar\"\n");
    for format in ["lines", "csv", "json"] {
        let arranged = bytes_with(&format!("generate --keys - --format {format}"), names);
        assert_eq!(json_with("count --text", arranged)["total"], 12, "{format}");
    }
    assert_eq!(text_with("generate 2 --keys -", "1e3\n007\n"), "007\n1e3\n");
    assert_refused(&run_with("generate --keys -", "1.0\n2\n1\n"), "duplicate key \"1.0\"");
    assert_refused(&run_with("generate --keys -", "1\ntwo\n3\n"), "--text");
    assert_refused(&run_with("generate 3 --keys -", "1\n2\n"), "holds 2 keys");
}

#[cfg(target_os = "linux")]
#[test]
fn endless_input_is_refused_under_a_memory_limit() {
    for (command, cause) in [
        ("heapworst count /dev/zero", "not text"),
        ("heapworst count /dev/zero --input-format u32le", "memory"),
        ("yes 1 | heapworst count", "memory"),
        ("yes 1.5 | heapworst count", "memory"),
        ("yes a | heapworst generate --keys -", "memory"),
        ("yes a,1 | heapworst draw --column 2", "1,023"),
        ("yes '# no' | heapworst count", "no key"),
    ] {
        assert_refused(&crate::shell("/".as_ref(), &format!("ulimit -v 100000; {command}")), cause);
    }
}

#[test]
fn a_formula_is_guarded_in_csv_and_reads_back() {
    let output = run_with("generate --keys - --text --format csv", "=1+1\na;b\n");
    assert_eq!(String::from_utf8_lossy(&output.stdout), "\"'=1+1\",\"a;b\"\n");
    assert!(String::from_utf8_lossy(&output.stderr).contains("apostrophe"));
    assert_eq!(json_with("draw --text", output.stdout)["keys"], json!(["=1+1", "a;b"]));
}

#[test]
fn a_budget_fails_on_a_higher_count_and_on_no_keys() {
    for (budget, keys, status) in [(3, "1 2 3", 0), (2, "1 2 3", 1), (9, "", 1), (9, "key\n", 2)] {
        assert_eq!(run_with(&format!("count --budget {budget}"), keys).status.code(), Some(status));
    }
}

#[test]
fn pictures_take_the_users_own_keys() {
    assert!(String::from_utf8_lossy(&run_with("draw 1 2 3", "").stderr).contains("--order min"));
    assert!(run_with("draw 2 1 3", "").stderr.is_empty());
    assert_eq!(text_with("plot array - --skip 1", "9\n4\n7\n5").matches("<circle").count(), 3);
}

#[test]
fn typed_words_are_read_as_a_file_is() {
    assert_eq!(text("trace --text [ _ a b ]"), text("trace --text a b"));
    assert_eq!(text("trace --text ash elm fir"), text_with("trace --text", "ash\nelm\nfir\n"));
}

#[test]
fn a_script_refuses_the_flags_of_a_list_whatever_it_holds() {
    for flags in ["--doubtful-rows keep", "--skip 1", "--input-format u32le"] {
        for file in ["", "push 1\n", "a,b\n1,2\n"] {
            assert_refused(&run_with(&format!("count --ops - {flags}"), file), "a script is text");
        }
    }
    let array = run_with("generate 3 --format npy", "").stdout;
    assert_refused(&run_with("count --ops -", array), "not text");
}
