//! The reports as a Rust program gets them. The command line's tests cover their words and numbers.

use std::io::{self, ErrorKind, Read};
use std::sync::Mutex;
use std::sync::atomic::AtomicBool;

use heapworst::{Goal, MAX_SIZE, Operation, Phase, Problem, Status};
use heapworst_reports::heapworst_messages::choose;
use heapworst_reports::*;
use itertools::Itertools;

fn choices(model: &str, change: impl FnOnce(&mut Choices)) -> Result<Problem> {
    let mut choices = Choices::default();
    choices.model = model.parse()?;
    change(&mut choices);
    choices.problem()
}

#[test]
fn the_papers_example_has_its_fields_its_json_and_its_sentences() {
    let report = BoundReport::new(Host::default(), Problem::default(), 500).unwrap();
    assert_eq!((report.costs.build, report.costs.extract), (Some(986), Some(6967)));
    assert_eq!((report.upper, report.status), (7953, Status::Proved));
    assert!(
        report.json().contains(r#""n":500,"build":986,"extract":6967,"total":7953,"upper":7953"#)
    );
    assert!(report.to_string().contains("  total    7,953\n"));
}

#[test]
fn a_count_past_64_bits_keeps_its_digits() {
    let report = BoundReport::new(Host::default(), Problem::default(), MAX_SIZE).unwrap();
    assert!(report.json().contains(r#""total":1143698132569992199822,"#));
}

#[test]
fn a_refusal_is_worded_for_each_front_end() {
    let refusal = choices("classic", |own| own.phase = Phase::Select).unwrap_err();
    assert_eq!(refusal.message().remedies, [choose("merge", "K"), choose("top", "K")]);
    assert!(refusal.say(Voice::Flags).ends_with("use --merge K, or --top K"));
    assert!(refusal.say(Voice::Keywords).ends_with("use merge=K, or top=K"));
    assert!(refusal.to_string().ends_with("use `merge` as K, or `top` as K"));
}

#[test]
fn each_option_takes_the_values_that_it_lists() {
    for flag in FLAGS {
        let Takes::OneOf(values) = flag.takes else { continue };
        let request = |value| {
            let mut request = Request::default();
            request.set(flag.name, value).map(|()| format!("{request:?}"))
        };
        assert!(
            values.iter().map(|(value, _)| request(value).unwrap()).all_unique(),
            "{}",
            flag.name
        );
        let listed = values.iter().map(|own| own.0).join(", ");
        assert!(request("other").unwrap_err().to_string().ends_with(&listed), "{}", flag.name);
    }
}

#[test]
fn the_librarys_own_fixes_are_replaced_by_options() {
    let seeded = choices("libstdc++", |own| own.seed = Some(1)).unwrap();
    for (refusal, fix) in [
        (choices("nonesuch", |_| ()).err(), "`heapworst models`"),
        (choices("boost", |_| ()).err(), "--arity"),
        (choices("std::partial_sort", |_| ()).err(), "--model libc++22-int --top K --heapify"),
        (choices("cpython", |own| own.arity = Some(4)).err(), "--arity"),
        (choices("gsl", |own| own.push = true).err(), "`heapworst models`"),
        (choices("numpy-2.3", |own| own.top = Some(3)).err(), "`heapworst models`"),
        (choices("numpy-2.3", |own| own.merge = Some(3)).err(), "`heapworst models`"),
        (Generate::default().input(Host::default(), seeded, 9).err(), "--seed"),
    ] {
        let refusal = refusal.unwrap();
        assert!(refusal.say(Voice::Flags).contains(fix), "{refusal}");
        assert!(refusal.underlying().is_some() && !refusal.say(Voice::Keywords).contains("--"));
    }
}

#[test]
fn the_host_hears_notes_and_limits_memory() {
    let notes = Mutex::new(vec![]);
    let note = |own: &Message| notes.lock().unwrap().push(own.say(Voice::Keywords));
    let host = Host::default().noting_to(&note).limited_by(&|| Some(1 << 20));
    let report = BoundReport::new(host, choices("libstdc++", |_| ()).unwrap(), 10_000_000).unwrap();
    assert_eq!(report.costs.total, None);
    assert!(notes.lock().unwrap()[0].starts_with("only the upper end is shown"));
    let sizes = ["1e7".parse().unwrap()];
    let refusal = VerifyReport::new(host, Problem::default(), &sizes, &mut |_| ()).unwrap_err();
    assert!(refusal.is_lack_of_memory());
    assert!(Opening::Pulls(vec![1; 10_000]).play(host).unwrap_err().is_lack_of_memory());
    TreeReport::new(host, Problem::default(), &[1, 2][..], Default::default()).unwrap();
    assert!(notes.lock().unwrap()[1].ends_with("order='min' to draw them as one"));
}

/// A construction reports its progress, so silence shows that there was none.
#[test]
fn a_column_of_upper_ends_makes_no_input() {
    let reports = std::sync::atomic::AtomicUsize::new(0);
    let count = |_, _| _ = reports.fetch_add(1, std::sync::atomic::Ordering::Relaxed);
    let table = |column: &str| {
        let (problem, column) =
            (choices("heapq", |_| ()).unwrap(), heapworst_reports::named(column).unwrap());
        let sizes = ["50000..50002".parse().unwrap()];
        let host = Host::default().reporting_to(&count);
        Table::new(host, problem, &[column], &sizes, TableFormat::Text).unwrap().rows().unwrap();
        reports.load(std::sync::atomic::Ordering::Relaxed)
    };
    assert_eq!(["upper", "budget"].map(table), [0, 0]);
    assert!(table("total") > 0);
}

#[test]
fn the_progress_of_a_comparison_rises_once_to_its_end() {
    let heard = std::sync::Mutex::new(vec![]);
    let hear = |done, total| heard.lock().unwrap().push(done as f64 / total as f64);
    let compare =
        heapworst_reports::Compare::new(&Default::default(), Some("classic,heapq")).unwrap();
    let sizes = ["5000", "20000"].map(|size| size.parse().unwrap());
    compare.sizes(Host::default().on_threads(1).reporting_to(&hear), &sizes).unwrap();
    let heard = heard.into_inner().unwrap();
    assert!(heard.is_sorted() && heard[0] < 0.1, "{heard:?}");
    assert_eq!(heard.last(), Some(&1.0));
}

#[test]
fn threads_share_a_host() {
    let host = Host::default();
    let exact = |n| BoundReport::new(host, Problem::default(), n).unwrap().exact();
    let there = std::thread::scope(|scope| scope.spawn(|| exact(500)).join().unwrap());
    assert_eq!(there, Some(7953));
    let bracket = BoundReport::new(host, choices("libstdc++", |_| ()).unwrap(), 1024).unwrap();
    assert_eq!(bracket.exact(), None);
}

#[test]
fn a_scripts_refusal_keeps_its_files_name_and_its_kind() {
    struct Full;
    impl Read for Full {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(ErrorKind::OutOfMemory.into())
        }
    }
    let (name, options) = ("my --top 3.ops", Default::default());
    let refusal = Script::read(name, &b"jump 3"[..], &options).unwrap_err();
    assert!(refusal.say(Voice::Keywords).starts_with("my --top 3.ops: line 1"), "{refusal}");
    assert!(!refusal.is_lack_of_memory());
    assert!(Script::read(name, Full, &options).unwrap_err().is_lack_of_memory());
}

/// The paper's input of 5 keys is 2 4 3 5 1.
#[test]
fn own_keys_are_arranged_whole_or_in_part() {
    let (host, problem, mut request) = (Host::default(), Problem::default(), Generate::default());
    let read = heapworst_keys::read(&b"50 40 30 20 10"[..], &Default::default()).unwrap();
    assert_eq!(request.arrange(host, problem, None, &read), Ok(vec![3, 1, 2, 0, 4]));
    request.range = Some(Span::new(2, 3).unwrap());
    assert_eq!(request.arrange_integers(host, problem, Some(5), &[5, 4, 3, 2, 1]), Ok(vec![1, 2]));
    let refusal = request.arrange_integers(host, problem, None, &[7, 1, 7]).unwrap_err();
    assert!(refusal.to_string().contains("positions 1 and 3 are equal"), "{refusal}");
}

#[test]
fn every_long_report_can_be_cancelled() {
    let (cancelled, problem) = (AtomicBool::new(true), Problem::default());
    let host = Host::default().cancelled_by(&cancelled);
    let (sizes, script) = (["2..1000".parse().unwrap()], Script::from(vec![Operation::Push]));
    for refusal in [
        BoundReport::new(host, choices("libstdc++", |_| ()).unwrap(), 100_000).err(),
        CountReport::new(host, problem, vec![2, 1], None).err(),
        ScriptReport::new(host, problem, &script, &[1][..]).err(),
        VerifyReport::new(host, problem, &sizes, &mut |_| ()).err(),
        Table::new(host, problem, &[], &sizes, TableFormat::Text).and_then(|own| own.rows()).err(),
        Compare::new(&Default::default(), None).and_then(|own| own.sizes(host, &sizes)).err(),
        SearchReport::new(host, problem, 30, Goal::Worst).err(),
        CensusReport::new(host, problem, 20, false).err(),
        TraceReport::new(host, choices("libstdc++", |_| ()).unwrap(), &Vec::from_iter(0..99)[..])
            .err(),
        ClaimsReport::new(host).err(),
        HereditaryReport::new(host, false).err(),
    ] {
        assert_eq!(refusal.unwrap().underlying(), Some(&heapworst::Error::Cancelled));
    }
}

#[test]
fn a_key_stays_text_in_json() {
    let (script, keys) = (Script::from(vec![Operation::Push]), ["\u{202e}\u{1b}\""]);
    let report =
        ScriptReport::new(Host::default(), Problem::default(), &script, &keys[..]).unwrap();
    assert!(report.json().contains(r#""heap":["\u202e\u001b\""]"#), "{}", report.json());
}
