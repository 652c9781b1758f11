//! What a release promises: the manual's names, exact counts, the bytes of the paper's inputs, and that
//! stored files read back. `tests/promises/promised.txt` lists them.

use std::collections::BTreeSet;
use std::path::Path;

use itertools::Itertools;
use serde_json::Value;
use sha2::{Digest, Sha256};

use crate::{bytes, fields_in, json, run_with, shell, text};

/// Each request of one kind, with what is expected of it.
fn promised(kind: &str) -> Vec<(&'static str, &'static str)> {
    let lines = include_str!("../promises/promised.txt").lines();
    let rows =
        lines.filter_map(|row| row.strip_prefix(kind)?.strip_prefix(" | ")?.split_once(" | "));
    let rows = rows.collect_vec();
    assert!(rows.len() > 10, "{kind}");
    rows
}

/// The flags and the values that a command's help defines, and does not merely mention.
fn names_in_help(command: &str) -> BTreeSet<String> {
    let mut names = BTreeSet::new();
    for line in text(&format!("{command} --help")).lines() {
        let defined = if let Some((_, values)) = line.split_once("[possible values: ") {
            values
        } else if let Some(value) = line.trim_start().strip_prefix("- ") {
            value.split(':').next().unwrap()
        } else if line.starts_with("  -") || line.starts_with("      --") {
            line.trim_start().split("  ").next().unwrap()
        } else {
            continue;
        };
        names.extend(defined.split([' ', ',', ']']).map(String::from));
    }
    names
}

#[test]
fn each_command_takes_its_flags() {
    for (commands, names) in promised("takes") {
        for command in commands.split(' ') {
            let defined = names_in_help(command);
            for name in names.split(' ') {
                assert!(defined.contains(name), "{command} no longer takes {name}");
            }
        }
    }
}

#[test]
fn each_answer_has_its_fields() {
    for (request, names) in promised("fields") {
        let printed = run_with(&format!("--json {request}"), "").stdout;
        let fields = fields_in(&serde_json::from_slice(&printed).expect(request));
        for name in names.split(' ') {
            assert!(fields.contains(name), "{request} no longer has {name}");
        }
    }
}

#[test]
fn each_exact_count_stays() {
    for (request, total) in promised("exact") {
        // A `Value` would round the largest.
        let answer = text(&format!("bound {request} --json"));
        let is_kept =
            ["total", "upper"].iter().all(|end| answer.contains(&format!(r#""{end}":{total},"#)));
        assert!(is_kept, "bound {request} is no longer exactly {total}: {answer}");
    }
}

#[test]
fn the_papers_inputs_keep_their_bytes() {
    for (request, expected) in promised("sha256") {
        let (sizes, flags) = request.split_once(' ').unwrap_or((request, ""));
        let sizes = sizes.split(',').flat_map(|part| match part.split_once("..") {
            Some((a, b)) => {
                (a.parse::<u64>().unwrap()..=b.parse().unwrap()).map(|n| n.to_string()).collect()
            }
            None => vec![part.to_owned()],
        });
        let hash = Sha256::digest(sizes.map(|n| bytes(&format!("generate {n} {flags}"))).concat());
        assert_eq!(format!("{:02x}", hash[..8].iter().format("")), expected, "generate {request}");
    }
}

#[test]
fn stored_files_read_back() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/promises");
    for (file, keys) in promised("reads") {
        let printed = shell(&folder, &format!("heapworst trace --json {file}")).stdout;
        let read: Value = serde_json::from_slice(&printed).expect(file);
        assert_eq!(read["keys"], keys.parse::<Value>().unwrap(), "{file}");
    }
}

/// The stored header has what a `.c` file must keep: an array that other files can link to.
#[test]
fn a_c_file_keeps_its_bytes() {
    let folder = tempfile::tempdir().unwrap();
    let written = shell(folder.path(), "heapworst generate 12 -o keys.c && cat keys.c").stdout;
    assert_eq!(written, include_bytes!("../promises/keys.h"));
}

#[test]
fn each_name_still_works_or_is_in_the_changelog() {
    let changelog = include_str!("../../../../CHANGELOG.md");
    for (model, names) in promised("names") {
        for name in names.split(' ') {
            let flags = if name == "heapq.merge" { "--merge 2" } else { "" };
            let output = run_with(&format!("bound 2 --model {name} {flags} --json"), "");
            match serde_json::from_slice::<Value>(&output.stdout) {
                Ok(answer) => assert_eq!(
                    format!("{} {}", answer["model"], answer["order"]).replace('"', ""),
                    model
                ),
                Err(_) => assert!(changelog.contains(&format!("`{name}`")), "{name}"),
            }
        }
    }
}

/// This stops compiling if a Rust name that the manual shows is gone.
#[test]
fn the_rust_names_stay() {
    use heapworst::formula::{self, Function};
    use heapworst::game::{self, Game, Heap, Move, Strategy};
    use heapworst::{Bound, Counts, Input, Problem, Status};
    use heapworst_reports::{BoundReport, Choices, Draw, Host, Report, Script, Shown, TraceReport};

    let _ = (heapworst::bound, heapworst::worst_input, heapworst::heapsort::<u32>);
    let _ = (
        heapworst::fill_stepwise::<u32>,
        heapworst::hereditary_heaps,
        heapworst::claims::recompute,
    );
    let _ = || heapworst::fallback(0, |_, _| ()).map(|found| (found.keys, found.total));
    let _ = |counts: Counts| (counts.build, counts.extract, counts.total());
    let _ = |input: Input| (input.iter().count(), input.to_vec::<u32>(), input.fill(&mut [0_u32]));
    let _ = (Problem::new, Problem::with_push, Problem::with_ties, Problem::verify);
    let _ = (Problem::bound, Problem::quick_bound, Problem::input);
    let _ =
        |problem: Problem| problem.run_plan(heapworst::Plan::new(&[]), |a, b| a.cmp(&b), |_| ());
    let _ = (Bound::attained, Bound::upper, Bound::exact, Bound::status, Status::Bracketed);
    let _ = (formula::build_max, formula::extract_max, formula::sift_max, formula::max_credit);
    let _ = (formula::upper_payoff, formula::par_payoff, formula::par_loss, formula::win_loss);
    let _ = (formula::delayed_loss, formula::c, formula::digit_term, Function::ALL);
    let _ = (game::pull_down::<u32>, game::un_fix_heap::<u32>, game::credit);
    let _ = (Heap::remove_max, Heap::un_remove_max, Heap::unbuild);
    let _ = (Heap::residues, Heap::creative_sequence, Game::payoff, Game::loss, Game::level_loss);
    let _ = |played: Move| (played.index, played.key, played.credit, played.loss);
    let _ = [Strategy::Par, Strategy::Win, Strategy::Z];
    let _ = |host, problem, keys: &Shown| {
        let script = Script::read("", &b""[..], &Default::default())?.0;
        heapworst_reports::ScriptReport::new(host, problem, &script, keys)?;
        TraceReport::of_script(host, problem, &script, keys)?;
        Draw::default().script(host, problem, &script, keys).map(drop)
    };

    let mut choices = Choices::default();
    (choices.model, choices.top) = ("heapq".parse().unwrap(), Some(5));
    let report = BoundReport::new(Host::default(), choices.problem().unwrap(), 100).unwrap();
    assert_eq!(report.json().parse::<Value>().unwrap(), json("bound 100 --model heapq --top 5"));
}
