//! Long work shows a bar on a terminal.

use std::process::Command;

use crate::BINARY;

fn assert_shows(script: &str, words: &str) {
    let mut command = Command::new("sh");
    command.args(["-c", script, BINARY]).env("TERM", "xterm");
    let mut terminal = rexpect::session::spawn_command(command, Some(120_000)).unwrap();
    terminal.exp_string(words).unwrap();
    terminal.exp_string("%").unwrap();
}

#[test]
fn a_long_table_shows_its_progress() {
    assert_shows("exec $0 table 2..3000 --model libstdc++ -o /dev/null", "tabulating");
    assert_shows("exec $0 table 3e5 --model libstdc++", "tabulating");
}

#[test]
fn so_do_a_long_count_and_a_light_input() {
    assert_shows("$0 generate 1e5 | $0 count --arity 256", "sorting");
    assert_shows("exec $0 generate 3e5 --best -o /dev/null", "constructing");
}

#[test]
fn so_does_the_adversary() {
    assert_shows("exec $0 adversary 9 -- sh -c 'read n; echo 0 0'", "searching");
}
