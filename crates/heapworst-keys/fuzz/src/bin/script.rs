//! Scripts: nothing panics while one is read, run and shown, and its operations always fit its keys.
#![no_main]

use heapworst_keys_fuzz::request;
use heapworst_reports::{Host, Report, Script, ScriptReport, Shown};

const OPTIONS: [(&str, &str); 8] = [
    ("text", ""),
    ("list", ""),
    ("column", "1"),
    ("column", "rank"),
    ("decimal", "comma"),
    ("verbs", "1=push,2=remove,3=peek,-=pop"),
    ("by", "position"),
    ("by", "arrival"),
];

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((request, file)) = request(input, &OPTIONS) else { return };
    let Ok((script, keys)) = Script::read("it", file, &request.reading) else { return };
    assert_eq!(script.plan().key_count(), keys.len());
    let Ok(problem) = request.choices.problem_for(&script) else { return };
    if let Ok(report) = ScriptReport::new(Host::default(), problem, &script, &Shown(&keys)) {
        _ = (report.to_string(), report.json());
    }
});
