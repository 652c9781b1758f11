//! `generate --keys` with whole rows. Keys of the ranks 1 to 3 go in the order 2 3 1.

use std::fs;

use tempfile::tempdir;

use crate::{assert_refused, bytes_with, run_with, shell};

/// What a file holds after the two steps that rearrange it.
fn rearranged(name: &str, flags: &str, file: &[u8]) -> Vec<u8> {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join(name), file).unwrap();
    let steps = format!(
        "heapworst generate --keys {name} --rows {flags} -o new-{name} && mv new-{name} {name}"
    );
    assert!(shell(folder.path(), &steps).status.success(), "{steps}");
    fs::read(folder.path().join(name)).unwrap()
}

/// `(name, flags, the file, its rows from the least key up)`. Each `@` stands for a row.
const TABLES: [(&str, &str, &str, [&str; 3]); 9] = [
    ("t.csv", "--column score", "name,score\n@\n@\n@\n", ["ann,1", "\"Lee, B\",2", "\"c\ny\",3"]),
    (
        "t.csv",
        "--column 2",
        "Title\r\n\r\nn;s\r\n@\r\n# é\r\n@\r\n\r\n@\r\nTotal;6,5",
        ["a;1,5", "b;2", "c;3"],
    ),
    ("t.csv", "", ",key\n@\n@\n@", ["0,10", "1,20", "2,30"]),
    (
        "t.md",
        "--column k",
        "| n | k |\n|---|---|\n@\n@\n@\n",
        ["| a | 1 |", "| b | 2 |", "| c | 3 |"],
    ),
    ("t.txt", "", "\u{feff}score\n@\n@\n@\n", ["5 # least", "6", "7"]),
    ("t.txt", "--text --skip 1", "city\n@\r@\r@\r", ["Graz", "Lyon", "Porto"]),
    (
        "t.json",
        "--column k",
        "[ @,\n @, @ ]",
        ["{\"k\": 1.0, \"n\": \"a\"}", "{\"k\":2}", "{\"k\": 3e0}"],
    ),
    (
        "t.json",
        "--column k",
        "{\"n\": 3, \"rows\": [@, @, @]}",
        ["{\"k\": 1}", "{\"k\": 2}", "{\"k\": 3}"],
    ),
    ("t.jsonl", "--column k", "@\n@\n@\n", ["{\"k\": 1, \"n\": 9}", "{\"k\": 2}", "{\"k\": 3}"]),
];

#[test]
fn whole_rows_move_and_every_other_byte_stays() {
    for (name, flags, frame, rows) in TABLES {
        let filled = |order: [usize; 3]| {
            order.iter().fold(frame.to_owned(), |text, &rank| text.replacen('@', rows[rank - 1], 1))
        };
        let (before, after) = (filled([1, 2, 3]), filled([2, 3, 1]));
        assert_eq!(String::from_utf8(rearranged(name, flags, before.as_bytes())).unwrap(), after);
        assert_eq!(
            bytes_with(&format!("generate --keys - --rows {flags}"), &before),
            after.as_bytes()
        );
        if !name.contains("json") {
            for order in [u16::to_le_bytes, u16::to_be_bytes] {
                let wide = |text: &str| {
                    let marked = format!("\u{feff}{}", text.trim_start_matches('\u{feff}'));
                    Vec::from_iter(marked.encode_utf16().flat_map(order))
                };
                assert_eq!(rearranged(name, flags, &wide(&before)), wide(&after), "{before:?}");
            }
        }
    }
}

#[test]
fn rows_that_cannot_move_or_cannot_keep_their_format_are_refused() {
    for (flags, file) in [("--column b", r#"{"a": [7, 8, 9], "b": [1, 2, 3]}"#), ("", "1, 2, 3")] {
        assert_refused(
            &run_with(&format!("generate --keys - --rows {flags}"), file),
            "drop --rows",
        );
    }
    assert_refused(&run_with("generate --keys - --rows --json", "1\n2\n3"), "drop --json");
    for (keys, extension) in [("-", "json"), ("a.csv", "tsv")] {
        let command = format!(
            "seq 3 > a.csv; heapworst generate --keys {keys} --rows -o b.{extension} < a.csv"
        );
        assert_refused(
            &shell(tempdir().unwrap().path(), &command),
            &format!("cannot write a .{extension}"),
        );
    }
}

#[test]
fn bytes_that_are_not_unicode_move_with_their_rows() {
    // Windows-1252, Windows-1251, Shift JIS and a cut character; and UTF-16 with half of a pair.
    let narrow: [&[u8]; 4] = [
        b"Gr\xf6\xdfe;k\r\n",
        b"Jos\xe9;10\r\n",
        b"\xc8\xe2\xe0\xed;20\r\n",
        b"\x93\x8c\x8b\x9e\xe2\x82;40\r\n",
    ];
    let wide: [&[u8]; 4] = [
        b"\xff\xfen\0;\0k\0\n\0",
        b"\0\xd8;\x001\0\n\0",
        b"\n\x04;\x002\0\n\0",
        b"c\0;\x004\0\n\0",
    ];
    for [header, least, middle, most] in [narrow, wide] {
        let (before, after) =
            ([header, least, middle, most].concat(), [header, middle, most, least].concat());
        assert_eq!(bytes_with("generate --keys - --rows --column k", &before), after);
        assert_eq!(rearranged("t.csv", "--column k", &before), after);
    }
}
