//! The real binary, run as users run it.

#[cfg(unix)]
mod adversary;
#[cfg(unix)]
mod advice;
mod budgets;
#[cfg(unix)]
mod check;
mod classic;
mod compare;
#[cfg(unix)]
mod exercises;
#[cfg(unix)]
mod fallback;
#[cfg(unix)]
mod heavier;
mod identify;
mod layers;
mod loops;
#[cfg(unix)]
mod manual;
mod models;
mod names;
mod paper;
mod pictures;
#[cfg(unix)]
mod progress;
#[cfg(unix)]
mod promises;
mod reading;
#[cfg(unix)]
mod rows;
#[cfg(unix)]
mod safety;
mod scripts;
mod states;
mod ties;
mod workloads;

use std::io::Write;
use std::process::{Command, Output, Stdio};

use serde_json::Value;

const BINARY: &str = env!("CARGO_BIN_EXE_heapworst");

/// Runs `heapworst` with arguments that hold no spaces.
fn run_with(arguments: &str, input: impl AsRef<[u8]>) -> Output {
    let mut child = Command::new(BINARY)
        .args(arguments.split_whitespace())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // A command that refuses early does not read its input.
    let _ = child.stdin.take().unwrap().write_all(input.as_ref());
    child.wait_with_output().unwrap()
}

fn bytes_with(arguments: &str, input: impl AsRef<[u8]>) -> Vec<u8> {
    let output = run_with(arguments, input);
    assert!(output.status.success(), "{arguments}: {}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}

fn bytes(arguments: &str) -> Vec<u8> {
    bytes_with(arguments, "")
}

fn text_with(arguments: &str, input: impl AsRef<[u8]>) -> String {
    String::from_utf8(bytes_with(arguments, input)).unwrap()
}

fn text(arguments: &str) -> String {
    text_with(arguments, "")
}

fn json_with(arguments: &str, input: impl AsRef<[u8]>) -> Value {
    serde_json::from_slice(&bytes_with(&format!("--json {arguments}"), input)).unwrap()
}

fn json(arguments: &str) -> Value {
    json_with(arguments, "")
}

/// The names of the fields at every depth.
#[cfg(unix)]
fn fields_in(value: &Value) -> std::collections::BTreeSet<String> {
    match value {
        Value::Array(items) => items.iter().flat_map(fields_in).collect(),
        Value::Object(object) => {
            // A histogram's names are numbers.
            let names = object.keys().filter(|name| name.parse::<u64>().is_err()).cloned();
            names.chain(object.values().flat_map(fields_in)).collect()
        }
        _ => Default::default(),
    }
}

#[track_caller]
fn assert_refused(output: &Output, words: &str) {
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(2), "expected `{words}`, got: {message}");
    assert!(message.contains(words), "expected `{words}`, got: {message}");
}

/// Runs a shell script in `folder`, with the binary on the path.
#[cfg(unix)]
fn shell(folder: &std::path::Path, script: &str) -> Output {
    let bin = std::path::Path::new(BINARY).parent().unwrap().display();
    let path = format!("{bin}:{}", std::env::var("PATH").unwrap());
    Command::new("sh").args(["-c", script]).env("PATH", path).current_dir(folder).output().unwrap()
}
