//! `adversary` with drivers that behave, and with drivers that do not.

use std::fs;
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, Output};

use serde_json::{Value, json};
use tempfile::tempdir;

use crate::{BINARY, assert_refused, shell};

/// An insertion sort. AFTER is what it does at the end of a run.
const SH: &str = r#"
settle() { shift 2; for item; do eval "rank$item=$((settled += 1))"; done; }
less() {
    echo "$1 $2"; eval "a=\$rank$1 b=\$rank$2"
    if [ $((a + b)) = 0 ]; then read -r line; settle $line; [ "${line%% *}" = 1 ]
    else [ $((b == 0 || (a > 0 && a < b))) = 1 ]; fi
}
while read -r line; do
    n=${line%% *} settled=0 end=0
    while [ $end -lt "$n" ]; do eval "rank$end=0"; end=$((end + 1)); done
    settle $line; end=0
    while [ $end -lt "$n" ]; do
        at=$end
        while [ $at -gt 0 ] && eval "less $end \$slot$((at - 1))"; do
            eval "slot$at=\$slot$((at - 1))"; at=$((at - 1))
        done
        eval "slot$at=$end"; end=$((end + 1))
    done
    AFTER
done
"#;

fn adversary(flags: &str, script: &str) -> Output {
    let mut command = Command::new(BINARY);
    command
        .arg("adversary")
        .args(flags.split(' '))
        .args(["--", "sh", "-c", script])
        .output()
        .unwrap()
}

#[test]
fn a_driver_may_go_on_after_a_run_or_exit_with_or_without_a_word() {
    let reports = ["echo done", "exit", "echo done; exit"].map(|after| {
        let output = adversary("12 --effort 0.005 --json", &SH.replace("AFTER", after));
        let notes = String::from_utf8_lossy(&output.stderr);
        assert!(notes.contains("lower end") && notes.contains("of random keys"), "{notes}");
        serde_json::from_slice::<Value>(&output.stdout).unwrap()
    });
    assert!(reports.iter().all(|report| *report == reports[0]));
    assert_eq!(
        (&reports[0]["total"], &reports[0]["method"]),
        (&json!(12 * 11 / 2), &json!("ordered"))
    );
    assert_eq!(reports[0]["keys"], json!(Vec::from_iter((1..=12).rev())));
}

#[test]
fn ctrl_c_leaves_the_old_file_and_nothing_else() {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("keys"), "old").unwrap();
    let mut command = Command::new("env");
    command.args(["--default-signal", BINARY, "adversary", "30", "-o", "keys", "--", "sh", "-c"]);
    command.arg(SH.replace("AFTER", "[ $((runs += 1)) = 20 ] && kill -INT $PPID; echo done"));
    assert_eq!(command.current_dir(&folder).status().unwrap().signal(), Some(2));
    assert_eq!(shell(folder.path(), "ls -A; cat keys").stdout, b"keys\nold");
}

#[test]
fn a_broken_driver_or_request_gets_a_clear_message() {
    for (script, cause) in [
        (
            "echo boom >&2; exit 3",
            "on 100 items, the driver failed (exit status: 3). Its last words: boom",
        ),
        ("while read n; do echo done; done", "asked nothing"),
        ("read n; echo 0 1; sleep 600", "timed out"),
        ("yes 0 0", "never ends"),
        ("read n; echo 0 $(($$ % 99 + 1)); echo $(($$ / 99 % 99)) 99", "not deterministic"),
    ] {
        assert_refused(&adversary("100 --timeout 1", script), cause);
    }
    assert_refused(&adversary("1e6", "true"), "use N up to 30000");
    assert_refused(&adversary("9 --effort -1", "true"), "above 0");
}
