//! Tables and records: nothing panics.
#![no_main]

use heapworst_keys_fuzz::{request, seen};
use heapworst_reports::heapworst_keys::read;

const OPTIONS: [(&str, &str); 8] = [
    ("column", "1"),
    ("column", "2"),
    ("column", "key"),
    ("label", "1"),
    ("text", ""),
    ("skip", "1"),
    ("decimal", "comma"),
    ("doubtful-rows", "drop"),
];

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    if let Some((request, file)) = request(input, &OPTIONS) {
        _ = seen(read(file, &request.reading));
    }
});
