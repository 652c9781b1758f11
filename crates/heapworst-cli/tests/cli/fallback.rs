//! `fallback` with the built-in sorts, and with drivers that do not behave.

use std::process::Command;

use crate::{BINARY, assert_refused, json, json_with, run_with, text};

#[test]
fn the_keys_come_in_generates_formats_and_the_sort_is_named() {
    let found = json("fallback 500 --sort rust");
    assert!(found["sort"].as_str().unwrap().starts_with("sort_unstable of Rust 1."));
    assert_eq!(
        json_with("draw", text("fallback 500 --sort rust --format c"))["keys"],
        found["keys"]
    );
    assert_eq!(found["fallback"], json(&format!("bound {}", found["range"]))["total"]);
    assert_eq!(run_with("fallback 9 --sort libstdc++", "").status.code(), Some(1));
    assert_refused(&run_with("fallback 1e9 --sort rust", ""), "use N up to 10000000");
}

#[test]
fn a_broken_driver_gets_a_clear_message() {
    let run = |script| {
        Command::new(BINARY)
            .args(["fallback", "100", "--timeout", "1", "--", "sh", "-c", script])
            .output()
            .unwrap()
    };
    for (script, cause) in [
        ("echo boom >&2; exit 3", "last words: boom"),
        ("read n; echo 0 1; kill -SEGV $$", "failed (signal: 11"),
        ("read n", "asked nothing"),
        ("sleep 600 & wait", "timed out"),
        ("read n; exec >&-; sleep 600", "timed out"),
        ("echo hello", "two items a line"),
        ("cat /dev/zero", "two items a line"),
        ("echo 0 100", "no item 100"),
    ] {
        assert_refused(&run(script), cause);
    }
    let endless = run("yes 0 0");
    assert!(
        endless.status.code() == Some(1)
            && String::from_utf8_lossy(&endless.stderr).contains("quadratic")
    );
}
