//! Arrays as programs print them, and the keys of scripts.

mod common;

use common::{keys, read};

#[test]
fn printed_arrays_are_the_same_keys() {
    for file in [
        "Sorted array is: 3 -1 20 4",
        "Heap sort\nheap = 3, -1, 20, 4\n",
        "Heap: [3 -1 20 4]",
        "After the build [3, -1, 20, 4]",
        "Int32Array(4) [\n  3, -1,\n  20, 4\n]",
        "{ heap: [ 3, -1, 20, 4 ], size: 4 }",
        "MinHeap {\n  size: 4,\n  heap: [\n    3, -1,\n    20, 4\n  ],\n  arity: 2\n}",
        "{'heap': [3, -1, 20, 4]}",
        "tensor([ 3., -1., 20.,  4.],\n       device='cuda:0')",
        "deque([3, -1, 20, 4], maxlen=9)",
        "[Reverse(NotNan(3.0)), Reverse(NotNan(-1.0)), Reverse(NotNan(20.0)), Reverse(NotNan(4.0))]",
        "[Decimal('3'), Decimal('-1'), Decimal('20'), Decimal('4')]",
        "3->-1->20->4",
        "Heap: 3 → -1 → 20 → 4",
        "| 3 | -1 | 20 | 4 |",
        "+---+----+----+---+\n| 3 | -1 | 20 | 4 |\n+---+----+----+---+",
        "┌───┬────┬────┬───┐\n│ 3 │ -1 │ 20 │ 4 │\n└───┴────┴────┴───┘",
        "┌───────┐\n│  key  │\n│ int32 │\n├───────┤\n│     3 │\n│    -1 │\n│    20 │\n│     4 │\n└───────┘",
        "╭────╮\n│ 3  │\n│ -1 │\n│ 20 │\n│ 4  │\n╰────╯",
    ] {
        assert_eq!(read("", file).as_deref(), Ok("3 -1 20 4"), "{file:?}");
    }
    let frame = "shape: (2, 2)\n┌─────┬─────┐\n│ id  ┆ key │\n│ --- ┆ --- │\n│ str ┆ i64 │\n\
                 ╞═════╪═════╡\n│ a   ┆ 3   │\n│ b   ┆ 1   │\n└─────┴─────┘";
    assert_eq!(read("--column key", frame).as_deref(), Ok("3 1"));
    assert_eq!(read("--text --column id", frame).as_deref(), Ok(r#""a" "b""#));
}

#[test]
fn so_are_printed_words() {
    for file in
        ["Array: b a c", "heap = b, a, c", "b -> a -> c", r#"[Key("b"), Key("a"), Key("c")]"#]
    {
        assert_eq!(read("--text", file).as_deref(), Ok(r#""b" "a" "c""#), "{file:?}");
    }
}

/// `generate --keys` may have written these, and so they must read as they always did.
#[test]
fn words_that_only_look_printed_stay_whole() {
    for (file, expected) in [
        ("to: ann,bob", r#""to: ann" "bob""#),
        ("a -> b,c", r#""a -> b" "c""#),
        ("=\na -> b", r#""=" "a -> b""#),
        ("a->b", r#""a->b""#),
        ("to: ann lee\n#b", r##""to: ann lee" "#b""##),
        ("a | b\nc | d", r#""a | b" "c | d""#),
    ] {
        assert_eq!(read("--text", file).as_deref(), Ok(expected));
    }
}

#[test]
fn what_may_be_more_than_one_list_is_refused() {
    for file in [
        "Before: 1 2 3\nAfter: 3 2 1",
        "{ low: [1, 2], high: [3, 4] }",
        "[1, 2]\nsorted: 1 2",
        "[Neg(1), Pos(2)]",
        "[Pair(1, 2), Pair(3, 4)]",
        "| 1 | | 3 |",
    ] {
        assert!(read("", file).is_err(), "{file:?}");
    }
    for file in ["1 ~ 2 ~ 3", "keys: 1 2\n3 4"] {
        assert!(!read("", file).unwrap_err().contains("--text"), "{file:?}");
    }
}

#[test]
fn a_first_line_is_doubted_only_where_it_may_be_a_header() {
    for (flags, file) in
        [("", "0\n2\n1"), ("", "0 5 7"), ("--skip 0", "0\n5\n7"), ("--text --skip 0", "a\nb")]
    {
        assert_eq!(keys(flags, file).unwrap().notes(), [], "{file:?}");
    }
}

#[test]
fn a_scripts_key_is_one_number_only_where_a_list_would_have_it_so() {
    for (flags, script, expected) in [
        ("", "push 1.5\npush(2);\npush,3\nreplace: 4 # four", "1.5 2 3 4"),
        ("", "push;1,5\npush;2,25", "1.5 2.25"),
        ("", "push \"1,5\"", "1.5"),
        ("", "push 1,234,567\npush 89\npush 12,345", "1234567 89 12345"),
        ("", "push 1 000\npush 7", "1000 7"),
        ("--decimal comma", "replace(60,5)", "60.5"),
        ("--decimal point", "push 15 620 800", "15620800"),
        ("--text", "push 15 620", "\"15 620\""),
    ] {
        assert_eq!(read(&format!("--ops {flags}"), script).as_deref(), Ok(expected), "{script:?}");
    }
    let late = "push 1\n".repeat(20_000) + "push 15 620";
    for script in [
        "push 15,62",
        "push 15, 62",
        "push 15，62",
        "push 7\npush 15 620",
        "push(1,234,567)\npush(8)\npush(9)",
        &late,
    ] {
        let refusal = read("--ops", script).unwrap_err();
        assert!(
            refusal.contains("one number or several") && !refusal.contains("--list"),
            "{refusal}"
        );
    }
}
