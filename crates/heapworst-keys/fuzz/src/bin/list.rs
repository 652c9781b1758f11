//! Lists and runs: nothing panics, and the fast path reads what the plain one does.
#![no_main]

use heapworst_keys_fuzz::{request, seen};
use heapworst_reports::heapworst_keys::{read, read_runs};

const OPTIONS: [(&str, &str); 5] =
    [("text", ""), ("list", ""), ("decimal", "comma"), ("skip", "1"), ("merge", "2")];

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((mut request, file)) = request(input, &OPTIONS) else { return };
    request.reading.takes_words = input[0] >= 128;
    let [fast, plain] = [false, true].map(|is_plain| {
        request.reading.is_plain = is_plain;
        match request.choices.merge {
            Some(_) => seen(read_runs(file, &request.reading).map(|(keys, runs)| {
                assert_eq!(runs.iter().map(|run| run.len).sum::<usize>(), keys.len());
                keys
            })),
            None => seen(read(file, &request.reading)),
        }
    });
    assert_eq!(fast, plain);
});
