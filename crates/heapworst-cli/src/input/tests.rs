//! Files as people save them.

use clap::Parser;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

#[derive(Parser)]
struct Flags {
    #[command(flatten)]
    reading: Reading,
}

fn read_as(needs: Needs, flags: &str, bytes: impl AsRef<[u8]>) -> Result<Keys, String> {
    let flags = Flags::parse_from(std::iter::once("test").chain(flags.split_whitespace()));
    flags.reading.read_from(bytes.as_ref(), needs).map_err(|error| format!("{error:#}"))
}

/// The keys as JSON values, with spaces between them.
fn read(flags: &str, bytes: impl AsRef<[u8]>) -> Result<String, String> {
    let keys = read_as(Needs::shown(1 << 20, ""), flags, bytes)?;
    Ok(crate::output::joined((0..keys.len()).map(|index| keys.json(index)), " "))
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

#[test]
fn lists_in_every_style_are_the_same_keys() {
    for file in [
        "3\n-1\n20\n4",
        "3 -1 20 4",
        "3\t-1\t20\t4",
        "3,-1,20,4,",
        "3; -1; 20; 4",
        "3, -1, 20, 4.",
        "3, -1,\n20, 4\n",
        "3 -1\n20 4",
        "3,-1,20\n4",
        "[3,-1,20,4]",
        "{3, -1, 20, 4};",
        "⟨3, −1, 20, 4⟩.",
        "(3, -1, 20, 4)",
        "<3, -1, 20, 4>",
        "[ 3 -1\n 20  4]",
        "[ 3. -1. 20.  4.]",
        "array([ 3, -1, 20,  4], dtype=int32)",
        "[np.int64(3), np.int64(-1), np.float64(20.0), np.int64(4)]",
        "[[3], [-1], [20], [4]]",
        "[[3, -1, 20, 4]]",
        "keys = [3, -1, 20, 4]",
        "[\n  \"3\",\n  \"-1\",\n  \"20\",\n  \"4\"\n]",
        "# keys\n\n3 # it's first\n-1\n\n20\n4\n",
        "3\r\n-1\r\n20\r\n4\r\n",
        "3\r-1\r20\r4",
        "\u{feff}3\u{a0}-1\u{a0}20\u{a0}4",
        "Results for 2024\n\nkey\n3\n-1\n20\n4",
        "key,,\n3,,\n,,\n-1,,\n20,,\n4,,",
        "\"key\"\n\"3\"\n\"-1\"\n\"20\"\n\"4\"",
        "+3 -1.0 2e1 0.4E+1",
        "Keys:\n3, -1, 20, 4",
    ] {
        assert_eq!(read("", file).as_deref(), Ok("3 -1 20 4"), "{file:?}");
    }
}

#[test]
fn every_encoding_is_the_same_text() {
    let expected = Ok("\"é€\" \"b\"".to_owned());
    assert_eq!(read("--text", "é€\r\nb"), expected);
    assert_eq!(read("--text", b"\xe9\x80\r\nb"), expected);
    assert_eq!(read("--text", utf16("\u{feff}é€\r\nb", u16::to_le_bytes)), expected);
    assert_eq!(read("--text", utf16("\u{feff}é€\r\nb", u16::to_be_bytes)), expected);
    assert_eq!(read("", utf16("2\r\n1\r\n", u16::to_le_bytes)).as_deref(), Ok("2 1"));
}

#[test]
fn marks_are_read_where_there_is_no_doubt_or_a_flag() {
    for (flags, file, expected) in [
        ("", "1,5; 2,25; 3", "1.5 2.25 3"),
        ("", "price\n1,5\n2,25", "1.5 2.25"),
        ("", "1.234,5\n7\n0,5", "1234.5 7 0.5"),
        ("", "1,234,567\n89\n12,345", "1234567 89 12345"),
        ("", "1.234.567\n1.234", "1234567 1234"),
        ("", "\"1,234.5\",\"2,000\"", "1234.5 2000"),
        ("", "1\u{a0}234\n5\n1'000", "1234 5 1000"),
        ("", "1 000\n12 500\n7", "1000 12500 7"),
        ("", "100,200,300", "100 200 300"),
        ("", "1.125\n2", "1.125 2"),
        ("--decimal comma", "1,5\n2,250", "1.5 2.25"),
        ("--decimal point", "1,500\n2,250", "1500 2250"),
        ("--list", "1,5\n2,250", "1 5 2 250"),
        ("--list", "[[1,2],[3,4]]", "1 2 3 4"),
    ] {
        assert_eq!(read(flags, file).as_deref(), Ok(expected), "{file:?}");
    }
}

#[test]
fn a_column_is_chosen_by_name_or_number() {
    for file in [
        "name,key\nann,3\nbob,1.5",
        "Report for 2024\n\nname,Key\n\"Doe, J\",3\n,\n\"a \"\"b\"\"\nc\",\"1.5\"\n",
        "sep=;\nname;key\nann;3\nbob;1,5",
        "Report\t\nname\tkey\n# note\nann lee\t3\nbob\t1.5",
        "name  key\nann     3\nbob   1.5",
        "# name,key\n7,3\n8,1.5",
    ] {
        for flags in ["--column key", "--column 2"] {
            assert_eq!(read(flags, file).as_deref(), Ok("3 1.5"), "{flags}: {file:?}");
        }
    }
    assert_eq!(read("--column 2", ",0\n0,3\n1,1").as_deref(), Ok("3 1"));
    assert_eq!(read("--column 2", "7,3\n8,1").as_deref(), Ok("3 1"));
    assert_eq!(read("--column key", "key\n1,5\n2,5").as_deref(), Ok("1.5 2.5"));
    assert_eq!(
        read("--text --column name", "name,key\n\"b, c\",3\na,1").as_deref(),
        Ok("\"b, c\" \"a\"")
    );
}

#[test]
fn strings_are_whole_lines_or_an_array() {
    for file in
        ["b c\n\n#a\n", "[\"b c\", \"#\\u0061\"]", "['b c', '#a']", "b c,#a", "# keys\nb c\n#a"]
    {
        assert_eq!(read("--text", file).as_deref(), Ok("\"b c\" \"#a\""), "{file:?}");
    }
}

#[test]
fn doubt_and_damage_name_the_line_and_the_fix() {
    let deep = "[".repeat(100);
    let late = "1\n".repeat(300_000) + "1,5\n";
    for (flags, file, words) in [
        ("", "1,2,3\n4,5,6", ["line 1", "--column"]),
        ("", "1\t2\n3\t\n5\t6", ["line 1", "--list"]),
        ("", "id,key\n1,5\n2,6", ["2 = \"key\"", "--column"]),
        ("", "ann,5\nbob,6", ["table", "--column"]),
        ("", "7\n1,5\n2,5", ["line 2", "--decimal"]),
        ("", "key\n999\n1,234", ["line 3", "--decimal"]),
        ("", "999\n2.500", ["line 2", "--decimal"]),
        ("", "3,1;2 4", ["line 1", "--list"]),
        ("", "56\n1 234", ["line 2", "--list"]),
        ("", "1\n2\nNaN", ["line 3", "no place"]),
        ("", "nan\n1", ["line 1", "no place"]),
        ("", "1\n#N/A\n2", ["line 2", "no place"]),
        ("", "3 apples\n2", ["line 1", "not a number"]),
        ("", "keys: 1 2\n3 4", ["line 1", "not a number"]),
        ("", "1O\n2", ["line 1", "not a number"]),
        ("", "1\n2\nthree", ["line 3", "--text"]),
        ("", "ash\nelm", ["line 1", "--text"]),
        ("", "[1 2 ... 9]", ["line 1", "left out"]),
        ("", "1,,2", ["line 1", "empty field"]),
        ("", "[1, 2,\n3", ["line 2", "never closed"]),
        ("", "[1, 2] 3", ["line 1", "follows the end"]),
        ("", "[[1,2],[3,4]]", ["table", "--list"]),
        ("", "(5)\n(3)", ["line 2", "one list"]),
        ("", "{\"keys\": [1]}", ["JSON objects", "jq"]),
        ("", "PK\x03\x04", ["workbook", "CSV"]),
        ("", "\x06\0\0\0\x09\0\0\0", ["not text", "--input-format"]),
        ("", &deep, ["line 1", "nest"]),
        ("", &late, ["line 300001", "--decimal"]),
        ("--input-format u32le", "12345", ["cut short", "4 bytes"]),
        ("--column key", "id,key\n1,5\n\n2,\n", ["line 4", "empty"]),
        ("--column key", "key,id\n1,5\n2,5,6\n3,7", ["line 3", "2 cells"]),
        ("--column size", "id,key\n1,5", ["no column", "1 = \"id\""]),
    ] {
        let message = read(flags, file).expect_err(&quote(file));
        assert!(words.iter().all(|word| message.contains(word)), "{}: {message}", quote(file));
    }
}

#[test]
fn numbers_compare_exactly() {
    let rising = "-inf -1e400 -9223372036854775809 -1.25 -1.2 -1e-400 0 1e-400 0.1 0.10000000000000000001 \
                  9007199254740992 9007199254740993 9223372036854775808 1e400 inf";
    let keys = read_as(Needs::ORDER, "", rising).unwrap();
    assert!((1..keys.len()).all(|index| keys.compare(index - 1, index).is_lt()));
    assert!(read_as(Needs::ORDER, "", "0.5 -0.0 0").unwrap().compare(1, 2).is_eq());
}

#[test]
fn endless_input_is_refused() {
    for byte in [0, b'\n', b' ', b'7', b'#', b',', b'"'] {
        for reading in [Reading::default(), Reading { text: true, ..Reading::default() }] {
            assert!(reading.read_from(io::repeat(byte), Needs::ORDER).is_err(), "{byte}");
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn written_lists_read_back(
        keys in prop::collection::vec(prop_oneof![any::<i64>(), -99..99_i64], 3..30),
        separator in prop::sample::select(vec!["\n", "\r\n", " ", ", ", ",", ";", "\t", ",\n", "\n\n"]),
        (open, close) in prop::sample::select(vec![("", ""), ("", "\n"), ("[", "]"), ("{ ", " }\n"), ("⟨", "⟩")]),
        wide: bool,
    ) {
        let text = format!("\u{feff}{open}{}{close}", crate::output::joined(&keys, separator));
        let bytes = if wide { utf16(&text, u16::to_le_bytes) } else { text.into_bytes() };
        let read = read_as(Needs::ORDER, "", bytes).unwrap();
        prop_assert_eq!(read.integers(), Some(&keys[..]));
    }

    #[test]
    fn decimals_order_as_the_floats_that_they_print(a: f64, b: f64) {
        let keys = read_as(Needs::ORDER, "", format!("{a:e}\n{b}\n0.5")).unwrap();
        prop_assert_eq!(Some(keys.compare(0, 1)), a.partial_cmp(&b));
    }

    /// Asking for spellings turns the fast path off.
    #[test]
    fn the_fast_path_agrees_with_the_tokens_and_nothing_panics(
        text in "([0-9]{1,4}[,\n ]){0,5}[0-9,;.\n\n\t \\[\\]\"'#e=a⟨\u{a0}-]{0,14}",
        flags in prop::sample::select(vec!["", "", "--list", "--decimal comma", "--column 1", "--text"]),
    ) {
        let order = |needs| read_as(needs, flags, &text).map(|keys| {
            (keys.len(), keys.integers().map(<[i64]>::to_vec))
        });
        prop_assert_eq!(order(Needs::ORDER), order(Needs::shown(1000, "")));
    }
}
