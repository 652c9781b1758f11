//! Arrays as programs print them, and the keys of scripts.

mod common;

use common::{keys, read};

#[test]
fn printed_arrays_are_the_same_keys() {
    for file in [
        "Sorted array is: 3 -1 20 4",
        "Heap sort\nheap = 3, -1, 20, 4\n",
        "Heap: [3 -1 20 4]",
        "i: 0 1 2 3\nA[i]: 3 -1 20 4",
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
        "[sqrt(4), sqrt(9)]",
        "vector<int> v(5, 3);",
        "np.arange(1, 10)",
        "list(range(1, 10))",
        "x = reversed([1, 2])",
        "keys[3]",
        "1..10",
        "| 1 | | 3 |",
    ] {
        assert!(read("", file).is_err(), "{file:?}");
    }
}

#[test]
fn a_first_line_is_no_count_if_generate_may_have_written_it() {
    for (flags, file) in [
        ("", "0\n2\n1"),
        ("", "3\n1\n4\n2"),
        ("", "3\n1\n1\n4"),
        ("", "1\n1"),
        ("", "4\n50\n9\n70\n2"),
        ("--text", "2\na\nb"),
    ] {
        let keys = keys(flags, file).unwrap();
        assert_eq!((keys.len(), keys.notes()), (file.lines().count(), &[][..]), "{file:?}");
    }
    let mut options = common::options("");
    options.is_a_run = true;
    assert_eq!(heapworst_keys::read(&b"2\n5\n9\n"[..], &options).unwrap().len(), 3);
    assert!(heapworst_keys::read(&b"2\n1\n9\n"[..], &options).is_err());
}

#[test]
fn a_scripts_key_is_one_number_only_where_it_has_no_other_reading() {
    for (flags, script, expected) in [
        ("", "push 1.5\npush(2);\npush,3\nreplace: 4 # four", "1.5 2 3 4"),
        ("", "push;1,5\npush;2,25", "1.5 2.25"),
        ("", "push \"1,5\"", "1.5"),
        ("", "push 15, 62\npush 15，62\npush 15 620\npush 3,1,2", "15 62 15 62 15 620 3 1 2"),
        ("--decimal point", "push 1,234,567\npush 89\npush 12,345", "1234567 89 12345"),
        ("--decimal comma", "replace(60,5)", "60.5"),
        ("--decimal point", "push 15 620 800", "15620800"),
    ] {
        assert_eq!(read(&format!("--ops {flags}"), script).as_deref(), Ok(expected), "{script:?}");
    }
    for script in ["push 15,62", "push 1 000", "heapify [1,000]", "push 1,234,567\npush 8"] {
        assert!(read("--ops", script).unwrap_err().contains("one number or several"), "{script}");
    }
}
