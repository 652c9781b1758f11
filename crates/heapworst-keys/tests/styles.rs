//! Files as people save them.

mod common;

use std::io;

use common::{options, read, said, utf16};
use heapworst_keys::{Keys, Options};
use heapworst_messages::quote;
use itertools::Itertools;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn read_as(is_plain: bool, flags: &str, bytes: impl AsRef<[u8]>) -> Result<Keys, String> {
    let mut options = options(flags);
    (options.keeps_spellings, options.is_plain) = (is_plain, is_plain);
    heapworst_keys::read(bytes.as_ref(), &options).map_err(said)
}

#[test]
fn lists_in_every_style_are_the_same_keys() {
    for file in [
        "3.0\n-1\n20\n4",
        "3 -1 20 4",
        "3\t-1\t20\t4",
        "3,-1,20,4,",
        "3; -1; 20; 4",
        "3, -1, 20, 4.",
        "3, -1,\n20, 4\n",
        "3 -1 20\n4",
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
        "####\n# keys\n####\n\n3. # it's first\n-1\n\n20\n4\n",
        "3.0\r\n-1\r\n20\r\n4\r\n",
        "3.0\r-1\r20\r4",
        "\u{feff}3\u{a0}-1\u{a0}20\u{a0}4",
        "Results for 2024\n\nkey\n3\n-1\n20\n4",
        "key,,\n3,,\n,,\n-1,,\n20,,\n4,,",
        "\"key\"\n\"3\"\n\"-1\"\n\"20\"\n\"4\"",
        "+3 -1.0 2e1 0.4E+1",
        "Keys:\n3, -1, 20, 4",
        "4\n3 -1 20 4",
        "4\n3,-1,20\n4",
        ",0\n0,3\n1,-1\n2,20\n3,4",
        ",key\n7,3\n2,-1\n5,20\n0,4",
        "\"\",\"x\"\n\"1\",3\n\"2\",-1\n\"3\",20\n\"4\",4",
        "\"x\"\n\"1\" 3\n\"2\" -1\n\"3\" 20\n\"4\" 4",
        "   key\n0    3\n1   -1\n2   20\n3    4",
        "0     3\n1    -1\n2    20\n3     4\nName: key, dtype: int64",
        "| key |\n|----:|\n| 3 |\n| -1 |\n| 20 |\n| 4 |",
        " key \n-----\n   3\n  -1\n  20\n   4\n(4 rows)",
        "```text\n3 -1 20 4\n```",
        "[1]  3 -1\n[3] 20  4",
        "x <- c(3L, -1L, 20L, 4L)",
        "let keys: [i32; 4] = [3i32, -1, 0x14, 4_i32];",
        "// keys\nlet keys = vec![\n    3, // first\n    -1, /* 7 */ 20, 4,\n];",
        "keys := []int{3, -1, 20, 4}",
        "[...]int{3, -1, 20, 4}",
        "var keys = [4]int64{3, -1, 20, 4}",
        "std::vector<int> keys{3, -1, 20, 4};",
        "List<Long> keys = new ArrayList<>(Arrays.asList(3L, -1L, 20L, 4L));",
        "float a[4] = {3.0f, -1.f, 2e1f, 4};",
        "A[1..4] = ⟨3, -1, 20, 4⟩",
        r"\[ \left\{ 3,\, -1,\, 20,\, 4 \right\} \]",
        "3, -1, 20 and 4.",
        "【３、－１、２０、４】。",
        "[_, 3, -1, 20, 4]",
        r#"{"n": 4, "keys": [3, -1, 20, 4]}"#,
        r#"{"key": {"0": 3, "1": -1, "2": 20, "3": 4}}"#,
        "{\"k\": 3}\n{\"k\": -1}\n{\"k\": 20}\n{\"k\": 4}",
    ] {
        assert_eq!(read("", file).as_deref(), Ok("3 -1 20 4"), "{file:?}");
    }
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
        ("", "9\n5 4\n1 2 3 0", "9 5 4 1 2 3 0"),
        ("", "1 000; 12 500; 7", "1000 12500 7"),
        ("", "1,5\n7\n2,25", "1.5 7 2.25"),
        ("--skip 0", "2\n5 4", "2 5 4"),
        ("--skip 3", "0,1,2\n9,7,8", "9 7 8"),
        ("--skip 1 --column 2", "FR,2023\nDE,5", "5"),
        ("--column 2", "a,1\nb,2\nc,3", "1 2 3"),
        ("--column 2", "[[1,2],[3,4]]", "2 4"),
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
        "Title\n#;key\n7;3\n8;1.5",
        "# key\n7 3\n8 1.5",
        "| name | key |\n| :-- | --: |\n| a, b | 3 |\n| c, d | 1.5 |",
        "+------+-----+\n| name | key |\n+------+-----+\n| ann  |   3 |\n| bob  | 1.5 |\n+------+-----+",
        " name | key\n------+-----\n ann  |   3\n bob  | 1.5\n(2 rows)",
        "\nname key\n---- ---\nann    3\nbob  1.5\n",
        "name,key\nann,3\nbob,1.5\nTotal,4.5",
        "name,key\n<b>ann</b>,3\nbob,1.5",
        "name\tkey\n{\"id\": 1}\t3\n{\"id\": 2}\t1.5",
        r#"{"rows": [{"name": "ann", "key": 3}, {"name": "bob", "key": 1.5}]}"#,
        "{\"name\": \"ann\", \"key\": 3}\n{\"name\": \"bob\", \"key\": 1.5}\n",
    ] {
        for flags in ["--column key", "--column 2"] {
            assert_eq!(read(flags, file).as_deref(), Ok("3 1.5"), "{flags}: {file:?}");
        }
    }
    assert_eq!(read("--column 2", ",0\n0,3\n1,1").as_deref(), Ok("3 1"));
    assert_eq!(read("--column 2", "Report,\nname,Week 1\nann,3\nbob,1").as_deref(), Ok("3 1"));
    assert_eq!(read("--column 2", "[('ann (1)', 3), ('bob', 1)]").as_deref(), Ok("3 1"));
    for flags in ["", "--column 1"] {
        assert_eq!(read(flags, "Report\nWeek 1\n3\n1\n2").as_deref(), Ok("3 1 2"));
    }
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
fn words_lose_their_brackets_and_quotes() {
    for file in [
        "{new york, rome, oslo}",
        "new york, rome, and oslo",
        "'new york', 'rome', 'oslo'",
        "“new york”, “rome” and “oslo”",
        "（「new york」、「rome」、「oslo」）",
        "new york，rome，oslo",
        "String[] a = {\"new york\", \"rome\", \"oslo\"};",
        "a := []string{\n\t\"new york\",\n\t\"rome\",\n\t\"oslo\",\n}",
        "[1] \"new york\" \"rome\"\n[3] \"oslo\"",
        "[null, \"new york\", \"rome\", \"oslo\"]",
        "3\nnew york,rome,oslo",
        ",city\n0,new york\n1,rome\n2,oslo",
        "| city |\n|---|\n| new york |\n| rome |\n| oslo |",
        "```\nnew york\nrome\noslo\n```",
    ] {
        assert_eq!(read("--text", file).as_deref(), Ok(r#""new york" "rome" "oslo""#), "{file:?}");
    }
    for lines in [
        "(a)\n(b)",
        "#a\n(b)",
        "[1] a\n[2] b",
        "f(x)\ng(y)",
        "a = [b]\nc",
        "apple\n--\nb",
        "$a\n$b",
    ] {
        let keys = lines.lines().map(|line| format!("{line:?}")).join(" ");
        assert_eq!(read("--text", lines), Ok(keys));
    }
}

#[test]
fn a_key_may_have_65536_bytes() {
    for (len, fits) in [(65_536, true), (65_537, false)] {
        let key = "7".repeat(len);
        for (flags, file) in [
            ("--text", format!("{key}\na\n")),
            ("--text", format!("[\"{key}\"]")),
            ("", format!("2\n{key}\n")),
        ] {
            let outcome = read(flags, &file);
            assert!(
                outcome.as_ref().map_or_else(|why| !fits && why.contains("longer than"), |_| fits),
                "{flags} {len}"
            );
        }
    }
}

#[test]
fn a_count_line_is_settled_by_the_whole_file() {
    let row = (0..100_000).join(" ");
    assert_eq!(read_as(false, "", format!("100000\n{row}\n")).unwrap().len(), 100_000);
    assert!(read_as(false, "", format!("100000\n{row}\n7\n")).unwrap_err().contains("count line"));
    assert!(read_as(false, "", "2\n3\n1").unwrap().notes().is_empty());
}

#[test]
fn doubt_and_damage_name_the_line_and_the_fix() {
    let deep = "[".repeat(100);
    let late = "1\n".repeat(300_000) + "1 5\n";
    for (flags, file, words) in [
        ("", "1,2,3\n4,5,6", ["line 1", "--column"]),
        ("", "1\t2\n3\t\n5\t6", ["line 1", "--list"]),
        ("", "id,key\n1,5\n2,6", ["line 1", "--column key"]),
        ("", "ann,5\nbob,6", ["table", "--column"]),
        ("", "7\n1,5\n2,5", ["line 2", "--decimal"]),
        ("", "key\n999\n1,234", ["line 3", "--decimal"]),
        ("", "999\n2.500", ["line 2", "--decimal"]),
        ("", "3,1;2 4", ["line 1", "--list"]),
        ("", "56\n1 234", ["line 2", "--list"]),
        ("", "1\n2\nNaN", ["line 3", "cannot be compared"]),
        ("", "nan\n1", ["line 1", "cannot be compared"]),
        ("", "1\n#N/A\n2", ["line 2", "error value"]),
        ("", "3 apples\n2", ["line 1", "not a number"]),
        ("", "keys: 1 2\n3 4", ["line 1", "not a number"]),
        ("", "1O\n2", ["line 1", "not a number"]),
        ("", "1\n2\nthree", ["line 3", "--text"]),
        ("", "ash\nelm", ["line 1", "--text"]),
        ("", "[1 2 ... 9]", ["line 1", "stands for more keys"]),
        ("", "key\n\"\"\n1", ["line 2", "not a number"]),
        ("--column 2", "id,key\nash,about 15\nelm,6", ["line 2", "not a number"]),
        ("", "1,,2", ["line 1", "empty cell"]),
        ("", "[1, 2,\n3", ["line 2", "never closed"]),
        ("", "[1, 2] 3", ["line 1", "follows the end"]),
        ("", "[[1,2],[3,4]]", ["table", "--list"]),
        ("", "(5)\n(3)", ["line 2", "one list"]),
        ("", r#"{"a": [1], "b": [2]}"#, ["several fields", "--column"]),
        ("--column c", r#"[{"a": 1}]"#, ["no column", "--column a"]),
        ("--column a", r#"[{"a": 1}, {"a": null}]"#, ["null", "line 1"]),
        ("--column a", "{\"a\": 1}\n{\"a\":", ["cut short", "line 2"]),
        ("", "1 30\n2 10\n3 20", ["table", "--column"]),
        ("", "3 2\n7 8 9", ["count line", "--skip 2"]),
        ("", "1 and 2 3", ["and", "last key"]),
        ("", "5L\n3L", ["line 1", "not a number"]),
        ("", "#ЗНАЧ!\n1", ["line 1", "error value"]),
        ("--column b", "a;b\n1;#¡DIV/0!", ["line 2", "error value"]),
        ("--text", "a\n#N/B\nb", ["line 2", "error value"]),
        ("--column b", "a b\nx y 1 2\nx y 3 4", ["2 names", "number"]),
        ("", "PK\x03\x04\x14\0", ["workbook", "CSV"]),
        ("", "\x06\0\0\0\x09\0\0\0", ["not text", "--input-format"]),
        ("", &deep, ["line 1", "nest"]),
        ("", &late, ["line 2", "--list"]),
        ("--input-format u32le", "12345", ["ends within a key", "4 bytes"]),
        ("--column key", "id,key\n1,5\n\n2,\n", ["line 4", "empty"]),
        ("--column key", "key,id\n1,5\n2,5,6\n3,7", ["line 3", "2 cells"]),
        ("--column size", "id,key\n1,5", ["no column", "--column id"]),
    ] {
        let message = read(flags, file).expect_err(&quote(file));
        assert!(words.iter().all(|word| message.contains(word)), "{}: {message}", quote(file));
    }
}

#[test]
fn numbers_compare_exactly() {
    let rising = "-inf -1e400 -9223372036854775809 -1.25 -1.2 -1e-400 0 1e-400 0.1 0.10000000000000000001 \
                  9007199254740992 9007199254740993 9223372036854775808 1e400 inf";
    let keys = read_as(false, "", rising).unwrap();
    assert!((1..keys.len()).all(|index| keys.compare(index - 1, index).is_lt()));
    assert!(read_as(false, "", "0.5 -0.0 0").unwrap().compare(1, 2).is_eq());
}

#[test]
fn endless_input_is_refused() {
    for byte in [0, b'\n', b' ', b'7', b'#', b',', b'"'] {
        for reading in [Options::default(), options("--text")] {
            assert!(heapworst_keys::read(io::repeat(byte), &reading).is_err(), "{byte}");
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
        prop_assume!(keys[0] != keys.len() as i64 - 1);
        let text = format!("\u{feff}{open}{}{close}", keys.iter().join(separator));
        let bytes = if wide { utf16(&text, u16::to_le_bytes) } else { text.into_bytes() };
        let read = read_as(false, "", bytes).unwrap();
        prop_assert_eq!(read.integers(), Some(&keys[..]));
    }

    #[test]
    fn decimals_order_as_the_floats_that_they_print(a: f64, b: f64) {
        let keys = read_as(false, "", format!("{a:e}\n{b}\n0.5")).unwrap();
        prop_assert_eq!(Some(keys.compare(0, 1)), a.partial_cmp(&b));
    }

    #[test]
    fn decimals_are_ranked_as_the_plain_reader_compares_them(
        texts in prop::array::uniform3("-?[019]{0,3}[.]?[019]{1,18}(e-?(1|1999|2001))?"),
    ) {
        let file = format!("0.5 {}", texts.join(" "));
        let plain = read_as(true, "--list", &file).unwrap();
        let ranks = read_as(false, "--list", &file).unwrap().into_integers().unwrap();
        prop_assert!((0..4).tuple_combinations().all(|(a, b)| ranks[a].cmp(&ranks[b]) == plain.compare(a, b)));
    }

    #[test]
    fn the_fast_path_reads_the_runs_that_the_plain_one_does(text in "((7|12|-3|4\\.5|1-|6\\.|)( | |,|,|, | ,|\n|\\[|\\]|\t| #)){0,8}") {
        let [fast, plain] = [false, true].map(|is_plain| {
            let mut options = options("");
            options.is_plain = is_plain;
            let (keys, runs) = heapworst_keys::read_runs(text.as_bytes(), &options).map_err(said)?;
            Ok::<_, String>(((0..keys.len()).map(|at| keys.spelling(at)).join(" "), runs))
        });
        prop_assert_eq!(fast, plain);
    }

    #[test]
    fn the_fast_path_agrees_with_the_tokens_and_nothing_panics(
        text in "(-?[0-9]{1,4}(\\.[0-9])?[,\n ]){0,5}[0-9,;.\n\n\t \\[\\]\"'#e=a⟨\u{a0}-]{0,14}",
        flags in prop::sample::select(vec!["", "", "--list", "--decimal comma", "--column 1", "--text"]),
    ) {
        let order = |is_plain| read_as(is_plain, flags, &text).map(|keys| {
            keys.into_integers()
        });
        prop_assert_eq!(order(false), order(true));
    }
}
