//! Full disks, signals, closed pipes and memory limits.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::Command;

use tempfile::{TempDir, tempdir};

use crate::{BINARY, assert_refused, shell};

fn folder_with_old_file() -> TempDir {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("keys"), "old").unwrap();
    folder
}

fn assert_untouched(folder: &Path) {
    assert_eq!(fs::read_to_string(folder.join("keys")).unwrap(), "old");
    assert_eq!(fs::read_dir(folder).unwrap().count(), 1);
}

#[test]
fn a_failed_write_leaves_the_old_file_and_nothing_else() {
    let folder = folder_with_old_file();
    let output = shell(folder.path(), "ulimit -f 64; heapworst generate 1e6 -o keys");
    assert_refused(&output, "cannot write keys");
    assert_untouched(folder.path());
}

#[test]
fn a_signal_leaves_the_old_file_and_nothing_else() {
    for (name, number) in [("INT", 2), ("TERM", 15), ("HUP", 1)] {
        let folder = folder_with_old_file();
        // The tests themselves may be running under `nohup`.
        let mut command = Command::new("env");
        command
            .args(["--default-signal", BINARY, "generate", "1e9", "-o", "keys"])
            .current_dir(&folder);
        let mut child = command.spawn().unwrap();
        let size = |entry: std::io::Result<fs::DirEntry>| Some(entry.ok()?.metadata().ok()?.len());
        while !fs::read_dir(&folder).unwrap().filter_map(size).any(|size| size > 1000) {
            assert!(child.try_wait().unwrap().is_none());
        }
        shell(folder.path(), &format!("kill -{name} {}", child.id()));
        assert_eq!(child.wait().unwrap().signal(), Some(number));
        assert_untouched(folder.path());
    }
}

#[test]
fn files_keep_their_links_and_get_ordinary_permissions() {
    let folder = folder_with_old_file();
    let script = "umask 022; chmod 640 keys; ln -s keys link
        heapworst generate 1 -o link && heapworst generate 1 -o new && test -L link";
    assert!(shell(folder.path(), script).status.success());
    let mode = |name| fs::metadata(folder.path().join(name)).unwrap().permissions().mode() & 0o777;
    assert_eq!((mode("keys"), mode("new")), (0o640, 0o644));
    assert_eq!(fs::read_to_string(folder.path().join("keys")).unwrap(), "1\n");
    assert_refused(&shell(folder.path(), "ln -s no lost; heapworst generate 1 -o lost"), "no file");
}

#[test]
fn standard_output_is_appended_to_even_if_it_is_a_file() {
    let folder = folder_with_old_file();
    let output = shell(folder.path(), "heapworst generate 1 -o /dev/stdout >> keys; cat keys");
    assert_eq!(output.stdout, b"old1\n");
}

#[test]
fn pipes_are_written_to_and_may_close() {
    let folder = tempdir().unwrap();
    let script = "mkfifo pipe; heapworst generate 1e12 -o pipe & head -n 1 pipe; wait $!";
    let output = shell(folder.path(), script);
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
    assert_eq!(output.stdout, b"68719476738\n");
}

#[cfg(target_os = "linux")]
#[test]
fn a_memory_limit_is_an_error_and_streaming_needs_little() {
    let limited =
        |command| shell(Path::new("/"), &format!("ulimit -v 100000; heapworst {command}"));
    assert_refused(&limited("verify 1e8"), "memory");
    assert_refused(&limited("census 21"), "memory");
    assert_refused(&limited("generate 1e8 --model cpython"), "memory");
    for budget in ["bound 1e8 --model cpython", "table 1e8 --model cpython --columns upper"] {
        let shown = String::from_utf8(limited(budget).stdout).unwrap();
        assert!(shown.contains("upper") && shown.contains("bracketed"), "{budget}");
    }
    assert!(limited("generate 1e18 --push --range 1..9").status.success());
    assert_refused(&limited("trace --format html $(seq 1023)"), "memory");
    assert!(limited("trace --format html $(seq 100)").status.success());
    assert!(limited("census 16").status.success());
    assert!(limited("generate 5e7 --format u64le --threads 16 -o /dev/null").status.success());
}

#[test]
fn no_command_writes_onto_its_input() {
    let folder = folder_with_old_file();
    assert!(shell(folder.path(), "seq 5 > keys; ln -s keys soft; ln keys hard").status.success());
    for command in [
        "count keys -o keys",
        "count soft -o ./keys",
        "trace keys -o soft",
        "draw keys -o hard",
        "count -o keys < keys",
        "play --heap keys -o keys",
        "plot array keys -o keys",
        "count --ops keys -o keys",
        "count --merge 2 keys hard -o keys",
        "generate --keys keys -o keys",
        "generate --keys keys --rows -o soft",
        "generate --keys - --rows -o keys < keys",
        "generate --keys keys --merge 2 -o keys",
    ] {
        assert_refused(&shell(folder.path(), &format!("heapworst {command}")), "would be lost");
    }
    assert_eq!(fs::read(folder.path().join("keys")).unwrap(), b"1\n2\n3\n4\n5\n");
}

#[test]
fn the_extension_of_the_output_chooses_its_format() {
    let folder = tempdir().unwrap();
    let run = |command: &str| shell(folder.path(), &format!("heapworst {command}"));
    for (command, name, start) in [
        ("generate 3", "w.npy", &b"\x93NUMPY"[..]),
        ("generate 3", "w.JSON", b"[2,"),
        ("generate 3", "w.h", b"#ifndef"),
        ("generate 3", "w.c", b"#include"),
        ("generate 3", "w.csv", b"2\n"),
        ("generate 3", "w.bin", b"2\n"),
        ("generate 3 --format lines", "w.pdf", b"2\n"),
        ("generate 3", "w.hpp", b"#ifndef"),
        ("trace 1 2 --json --format json", "t.html", b"{"),
        ("plot c --format svg", "c.tex", b"<svg"),
        ("table 3", "t.csv", b"n,build"),
    ] {
        assert!(
            run(&format!("{command} -o {name} && cat {name}")).stdout.starts_with(start),
            "{name}"
        );
    }
    for command in [
        "generate 3 -o a.pdf",
        "generate 3 --json -o a.csv",
        "table 3 -o a.xlsx",
        "table 3 -o a.tsv",
        "draw 1 2 -o a.pdf",
        "draw 1 2 -o a.md",
        "plot c -o a.html",
        "plot c -o a.tex",
        "trace 1 2 --json -o a.html",
        "bound 3 --json -o a.html",
    ] {
        assert_refused(&run(command), "cannot write a .");
    }
    assert_refused(&run("generate 3 -o new/"), "is a folder");
}

#[test]
fn every_report_follows_the_extension_too() {
    let folder = tempdir().unwrap();
    let run = |command: &str| shell(folder.path(), &format!("heapworst {command}"));
    for command in [
        "bound 5",
        "count 2 1",
        "count --ops /dev/null",
        "verify 5",
        "search 5",
        "census 4",
        "census 4 --worst --list",
        "models",
        "plot",
        "play --pulls 1",
        "hereditary",
    ] {
        let written = run(&format!("{command} -o r.json && cat r.json")).stdout;
        assert!(written.starts_with(b"{") || written.starts_with(b"["), "{command}");
        assert_eq!(written, run(&format!("{command} --json")).stdout, "{command}");
    }
    for command in ["bound 5", "count 2 1", "claims", "identify", "plot", "man", "completions bash"]
    {
        let driver = if command == "identify" { "-- true" } else { "" };
        assert_refused(&run(&format!("{command} -o r.pdf {driver}")), "cannot write a .pdf");
    }
    assert!(!folder.path().join("r.pdf").exists());
}

#[test]
fn a_check_fails_even_if_nobody_reads_its_report() {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join("long"), "push 1\n".repeat(9000)).unwrap();
    for (arguments, status) in [
        (&["count", "1", "2", "3", "--budget", "2"][..], 1),
        (&["count", "1", "2", "3", "--budget", "3"], 0),
        (&["count", "--ops", "long", "--budget", "2"], 1),
        (&["count", "--ops", "long", "--budget", "2", "--json"], 1),
        (&["identify", "--", "awk", "{print 0}"], 1),
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = Command::new(BINARY);
        let output = command.args(arguments).current_dir(&folder).stdout(writer).output().unwrap();
        assert_eq!(
            (output.status.code(), &output.stderr[..]),
            (Some(status), &b""[..]),
            "{arguments:?}"
        );
    }
}

#[test]
fn a_signal_that_the_parent_ignores_stays_ignored() {
    for name in ["INT", "TERM", "HUP", "QUIT"] {
        // The driver signals its parent, which has by then set up its handlers, and then answers.
        let script = format!(
            "trap '' {name}; heapworst identify -- sh -c 'kill -{name} $PPID; awk \"{{print 0}}\"'"
        );
        let output = shell(tempdir().unwrap().path(), &script);
        assert!(output.stdout.starts_with(b"Your program follows no model"), "{name}: {output:?}");
    }
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "takes several seconds; .ci/run runs it"]
fn a_long_script_is_written_as_it_goes() {
    let script = r#"ulimit -v 125000
        seq 200000 | awk '{ print "push " $1 % 977; if (NR % 3 == 0) print "pop" }' |
            heapworst count --ops - --json"#;
    let output = shell(Path::new("/"), script);
    let report: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(report["ops"].as_array().unwrap().len(), 266_666);
    let endless = "ulimit -v 100000; yes 'push 1' | heapworst count --ops - --json";
    assert_refused(&shell(Path::new("/"), endless), "memory");
}
