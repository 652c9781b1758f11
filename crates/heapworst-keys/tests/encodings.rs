//! A byte-order mark, or else UTF-8. Other bytes matter only where they would be used.

mod common;

use common::{keys, read, utf16};
use encoding_rs::{Encoding, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};

/// Each has a header's two names, and three words.
const LANGUAGES: [(&Encoding, [&str; 5]); 3] = [
    (WINDOWS_1252, ["Prénom", "Größe", "José", "Émile", "Zoë"]),
    (WINDOWS_1251, ["имя", "балл", "Иван", "Пётр", "Анна"]),
    (SHIFT_JIS, ["名前", "点数", "東京", "大阪", "京都"]),
];

#[test]
fn each_form_of_unicode_is_the_same_text() {
    let text = "é€\r\n東京\r\n\u{fffd}";
    let marked = format!("\u{feff}{text}");
    let wide = [u16::to_le_bytes, u16::to_be_bytes].map(|order| utf16(&marked, order));
    for file in [text.into(), marked.into_bytes()].into_iter().chain(wide) {
        assert_eq!(read("--text", file).as_deref(), Ok("\"é€\" \"東京\" \"\u{fffd}\""));
    }
}

#[test]
fn a_character_may_lie_across_two_blocks() {
    for padding in 0..3 {
        let file = format!("{}{}", "\n".repeat(padding), "東京\n".repeat(30_000));
        let keys = keys("--text", file).unwrap();
        assert_eq!(keys.len(), 30_000);
        assert!((0..keys.len()).all(|index| keys.spelling(index) == "東京"));
    }
}

#[test]
fn numbers_are_read_whatever_the_encoding_of_the_words_around_them() {
    for (encoding, [name, score, a, b, c]) in LANGUAGES {
        for (flags, file) in [
            ("--column 2", format!("{name};{score}\r\n{a};3\r\n{b};1\r\n{c};2\r\n")),
            ("--column k", format!("{name},k\n{a},3\n{b},1\n{c},2\n")),
            ("", format!("{score}\n3\n1\n2\n")),
            ("", format!("# {a}\n3 1 2\n")),
            ("--column k", format!(r#"[{{"k": 3, "{name}": "{a}"}}, {{"k": 1}}, {{"k": 2}}]"#)),
            ("--ops", format!("push 3 # {a}\npush 1\npush 2\n")),
        ] {
            assert_eq!(read(flags, encoding.encode(&file).0).as_deref(), Ok("3 1 2"), "{file}");
        }
    }
}

#[test]
fn other_encodings_are_refused_where_they_matter_and_the_fix_works() {
    for (encoding, [name, score, a, b, c]) in LANGUAGES {
        let table = format!("{name};{score}\n{a};3\n{b};1\n{c};2\n");
        let records = format!(r#"[{{"k": 3, "{name}": "{a}"}}, {{"k": 1, "{name}": "{b}"}}]"#);
        for (flags, file, line) in [
            ("--text".into(), format!("a\n{a}\n{b}\n"), "line 2"),
            ("--text".into(), format!("[\"{a}\", \"{b}\"]"), "line 1"),
            ("--text --column 1 --skip 1".into(), table.clone(), "line 2"),
            ("--column 2 --label 1".into(), table.clone(), "line 2"),
            (format!("--column {score}"), table.clone(), "line 1"),
            (format!("--column 2 --label {name}"), table, "line 1"),
            (format!("--text --column {name}"), records.clone(), "line 1"),
            (format!("--column k --label {name}"), records, "line 1"),
            ("--ops".into(), format!("push 1\npush 2 {a}\n"), "line 2"),
        ] {
            let refusal = read(&flags, encoding.encode(&file).0).expect_err(&file);
            assert!(refusal.contains("save it as UTF-8") && refusal.contains(line), "{refusal}");
            assert!(read(&flags, &file).is_ok(), "{flags} {file}");
        }
    }
}

#[test]
fn what_cannot_be_told_from_a_key_is_refused() {
    let with_a_total = WINDOWS_1251.encode("имя;балл\nИван;3\nПётр;1\nИтого;4\n").0;
    let late = ["a\n".repeat(100_000).as_bytes(), b"\xe9\n"].concat();
    for (flags, file) in [
        ("--column 2", &with_a_total[..]),
        ("--text", &late),
        ("", b"1\xa0000\n2\xa0000\n"),
        ("--text", b"a\nb\xe2\x82"),
        ("--text", b"\xff\xfea\0\n\0\0\xd8\n\0"),
        ("", &utf16("2\r\n1\r\n", u16::to_le_bytes)),
    ] {
        let refusal = read(flags, file).unwrap_err();
        assert!(refusal.contains("save it as UTF-8"), "{refusal}");
    }
}
