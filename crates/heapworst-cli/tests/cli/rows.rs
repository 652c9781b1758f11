//! `generate --keys` with whole rows, and in place. Keys of the ranks 1 to 3 go in the order 2 3 1.

use std::fs;
use std::process::Output;

use tempfile::tempdir;

use crate::{assert_refused, bytes, bytes_with, run_with, shell};

/// Runs `generate --keys NAME FLAGS -o NAME`, and returns what the file then holds.
fn in_place(name: &str, flags: &str, file: &[u8]) -> (Output, Vec<u8>) {
    let folder = tempdir().unwrap();
    fs::write(folder.path().join(name), file).unwrap();
    let output =
        shell(folder.path(), &format!("heapworst generate --keys {name} {flags} -o {name}"));
    (output, fs::read(folder.path().join(name)).unwrap())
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
        assert_eq!(String::from_utf8(in_place(name, flags, before.as_bytes()).1).unwrap(), after);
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
                assert_eq!(in_place(name, flags, &wide(&before)).1, wide(&after), "{before:?}");
            }
        }
    }
}

#[test]
fn a_file_whose_rows_cannot_move_is_left_as_it_was() {
    for (name, flags, file) in [
        ("t.csv", "--column b --format csv", "a,b\nx,1\ny,2\nz,3\n"),
        ("t.csv", "--column b --json", "a,b\nx,1\ny,2\nz,3\n"),
        ("t.json", "--column b", r#"{"a": [7, 8, 9], "b": [1, 2, 3]}"#),
        ("t.c", "", "int mine[] = {\n1,\n2,\n3\n};"),
        ("t.txt", "", "3\n4 5 6\n"),
        ("t.txt", "", "# measured on Monday\n4, 5, 6\n"),
        ("t.txt", "--skip 1", "9, 4, 5, 6"),
    ] {
        let (output, after) = in_place(name, flags, file.as_bytes());
        assert_refused(&output, "would be lost");
        assert_eq!(after, file.as_bytes());
    }
    assert_refused(&run_with("generate --keys - --rows", "1, 2, 3"), "drop --rows");
    assert_refused(&run_with("generate --keys - --rows --json", "1\n2\n3"), "drop --json");
    let other =
        shell(tempdir().unwrap().path(), "seq 3 | heapworst generate --keys - --rows -o a.json");
    assert_refused(&other, "cannot write a .json");
}

#[test]
fn every_format_that_generate_writes_can_be_rearranged_in_place() {
    for format in ["lines", "csv", "json", "npy", "rust", "c", "u32le"] {
        let raw = if format == "u32le" { "--input-format u32le" } else { "" };
        let light = bytes(&format!("generate 12 --best --format {format}"));
        let (_, after) = in_place("keys", &format!("--format {format} {raw}"), &light);
        assert_eq!(after, bytes(&format!("generate 12 --format {format}")), "{format}");
    }
}

#[test]
fn a_file_of_bare_keys_is_written_like_any_other_output() {
    for (name, before, after) in [
        ("k.txt", "3\r\n1\r\n2\r\n5", "1\n2\n3\n5\n"),
        ("k.txt", "[3,1,2,5]", "1\n2\n3\n5\n"),
        ("k.json", "[3, 1, 2, 5]\n", "[1,2,3,5]\n"),
        ("k.json", "7\n1\n2\n5\n", "[1,2,5,7]\n"),
    ] {
        assert_eq!(in_place(name, "", before.as_bytes()).1, after.as_bytes(), "{before:?}");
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
        assert_eq!(in_place("t.csv", "--column k", &before).1, after);
    }
}

#[test]
fn a_comment_that_is_not_unicode_is_not_lost_in_place() {
    let (_, after) = in_place("k.txt", "", b"# \xe4\xe0\n1\n2\n3\n");
    assert_eq!(after, b"# \xe4\xe0\n2\n3\n1\n");
}
