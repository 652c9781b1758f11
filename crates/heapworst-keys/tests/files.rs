//! The sample files and their variants, and keys that are written and read back.

mod common;

use std::fs;

use common::{keys, outcome, read, said, utf16};
use itertools::Itertools;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn variants(name: &str, text: &str) -> Vec<Vec<u8>> {
    let mut texts = vec![text.into(), text.replace('\n', "\r\n"), text.replace('\n', "\r")];
    texts.extend([format!("\u{feff}{text}"), format!("\n{text}\n\n"), text.trim_end().into()]);
    if name.ends_with(".csv") && !text.contains(['"', ';']) {
        texts.extend([text.replace(',', ";"), text.replace(',', "\t")]);
    }
    let wide =
        [u16::to_le_bytes, u16::to_be_bytes].map(|order| utf16(&format!("\u{feff}{text}"), order));
    texts.into_iter().map(String::into_bytes).chain(wide).collect()
}

#[test]
fn each_sample_and_its_variants_give_the_right_result() {
    let rows = include_str!("files/expected.tsv").lines().skip(1).collect_vec();
    assert_eq!(rows.len(), 82);
    for row in rows {
        let (name, flags, expected, words) = row.split('\t').collect_tuple().unwrap();
        let path = format!("{}/tests/files/{name}", env!("CARGO_MANIFEST_DIR"));
        for bytes in variants(name, &fs::read_to_string(path).unwrap()) {
            let (found, said) =
                outcome(flags, &bytes).unwrap_or_else(|error| (String::new(), said(error)));
            let file = String::from_utf8_lossy(&bytes);
            assert_eq!(found, expected, "{name} {file:?}: {said}");
            assert!(said.contains(words), "{name} {file:?}: {said}");
        }
    }
}

#[test]
fn a_numpy_header_may_have_double_quotes() {
    let file = include_bytes!("files/double-quotes.npy");
    assert_eq!(read("", file).as_deref(), Ok("15 62 8 37 54 21"));
}

#[test]
fn a_damaged_numpy_header_gets_a_quick_refusal() {
    let file = |descr: &str, shape: &str| {
        let header = format!("{{'descr': {descr}, 'fortran_order': False, 'shape': ({shape})}}\n");
        [b"\x93NUMPY\x01\0", &(header.len() as u16).to_le_bytes()[..], header.as_bytes()].concat()
    };
    for (file, cause) in [
        (b"\x93NUMPY\x02\0\xff\xff\xff\xff{".to_vec(), "not a whole NumPy file"),
        (file("'<u4'", "4294967296, 4294967296"), "shape"),
        (file(&("[".repeat(60) + &"]".repeat(60)), "1,"), "neither integers nor floats"),
    ] {
        let refusal = read("", file).unwrap_err();
        assert!(refusal.contains(cause), "{refusal}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 400, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn what_is_written_reads_back(
        words in prop::collection::vec("[a1]?[-=@'\",;#\\[\\]{}|`$_ a1]{0,4}[a1;,\"\\]-]", 1..6),
        numbers in prop::collection::vec("-?[0-9]{1,3}(,[0-9]{1,3})?", 1..6),
        in_one_row: bool,
        for_spreadsheet: bool,
    ) {
        let words = words.iter().map(|word| word.trim()).filter(|word| !word.starts_with("# ")).collect_vec();
        for (given, flags, own) in [("--text --skip 0", "--text", serde_json::json!(words)), ("--decimal comma", "", serde_json::json!(numbers))] {
            let own = keys(given, own.to_string()).unwrap();
            let written = heapworst_keys::write(&own, &Vec::from_iter(0..own.len()), in_one_row, for_spreadsheet);
            let text = written.map_err(|error| TestCaseError::fail(error.to_string()))?.text;
            prop_assert_eq!(read(flags, &text), Ok((0..own.len()).map(|at| own.json_text(at)).join(" ")), "{}", text);
        }
    }
}

#[test]
fn a_json_number_keeps_every_digit() {
    let mut options = heapworst_keys::Options::default();
    options.keeps_spellings = true;
    let long = "0.10000000000000000000000001";
    let file = format!(r#"[{{"z": 18446744073709551617, "a": 0}}, {{"z": {long}}}, {{"z": 2.5}}]"#);
    options.column = Some("1".into());
    let keys = heapworst_keys::read(file.as_bytes(), &options).unwrap();
    assert_eq!([0, 1, 2].map(|at| keys.json_text(at)), ["18446744073709551617", long, "2.5"]);

    let deep = format!(r#"{{"z": {}1{}}}"#, "[".repeat(5000), "]".repeat(5000));
    let refusal = heapworst_keys::read(deep.as_bytes(), &options).unwrap_err();
    assert!(refusal.to_string().contains("nested more than 128 deep"), "{refusal}");
}
