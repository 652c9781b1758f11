//! Scripts as people write them, their labels, and letters as keys.

use std::process::Command;

use itertools::Itertools;
use serde_json::{Value, json};

use crate::{BINARY, assert_refused, json, json_with, run_with, text, text_with};

/// What a script popped and what it left, as `8 / 15:wash 62`.
fn result(flags: &str, script: &str) -> String {
    let run = json_with(&format!("count --ops - {flags}"), script);
    let plain = |value: &Value| value.as_str().map_or(value.to_string(), String::from);
    let listed = |name: &str| {
        let labels = run[format!("{name}_labels")].as_array().unwrap();
        let keys = run[name].as_array().unwrap().iter().zip_eq(labels);
        keys.map(|(key, label)| {
            [key, label].into_iter().filter(|own| !own.is_null()).map(plain).join(":")
        })
        .join(" ")
    };
    format!("{} / {}", listed("popped"), listed("heap")).trim().to_owned()
}

#[test]
fn each_verb_has_its_other_names() {
    for push in ["PUSH", "insert", "add", "offer", "enqueue", "heappush", "max-heap-insert"] {
        assert_eq!(result("--order max", &format!("{push} 1 2; {push}(3)")), "/ 3 1 2", "{push}");
    }
    for pop in ["poll()", "dequeue", "extract", "extract-max", "delMax", "heappop(h)", "delete max"]
    {
        assert_eq!(result("--order max", &format!("heap 3 1 2; {pop}")), "3 / 2 1", "{pop}");
    }
    for build in ["heapify", "build", "buildHeap", "make_heap", "build max heap", "heap"] {
        assert_eq!(result("", &format!("{build} [1, 2, 3]; heapify")), "/ 3 2 1", "{build}");
    }
    for change in
        ["change 1 4", "update(1,4)", "increaseKey(1, 4)", "increase-key 1 to 4", "change 1 -> 4"]
    {
        assert_eq!(result("", &format!("heap 3 1 2; {change}")), "/ 4 3 2", "{change}");
    }
    assert_eq!(
        result("--order max", "heap 5 4 3 2; delete 4; erase(3); heapreplace(h, 1)"),
        "5 / 2 1"
    );
}

#[test]
fn code_lists_and_labels_are_read_as_they_were_meant() {
    for (flags, script, expected) in [
        ("", "queue.push(7); // first; pop\nqueue->push(9);//pop", "/ 9 7"),
        ("--model heapq", "heapq.heappush(h, (3, 'a b'))\nleast = heapq.heappop(h)", "3:a b /"),
        ("", "insert(5), insert 7, deleteMin", "5 / 7"),
        ("", "1. insert 3, 5 and 7\n(b) extract max", "7 / 5 3"),
        ("", "\"op\",\"key\"\n\"push\",\"3\"\n\"pop\",\"\"\n\"\",\"\"\n,", "3 /"),
        ("", "push,3,build\npush;2;add", "/ 3:build 2:add"),
        (
            "",
            "push(3, \"wash\"); push(\"dry\", 5); push 4 hang it (now)",
            "/ 5:dry 3:wash 4:hang it (now)",
        ),
        ("", "push 2 \"a;b #c, pop\"; push(1, \"40\")", "/ 2:a;b #c, pop 1:40"),
        ("--column 1", "push(7, 40); push(9,3)", "/ 9:3 7:40"),
        ("--column 2", "push(7, 40); push(9,3)", "/ 40:7 3:9"),
        ("", "push 7 B; push 5 C; decreaseKey(B, 4); change 4 3; extract-min", "3:B / 5:C"),
        ("", "push 7 B 7 C 7 D; remove 7 C; remove 7; change 7 1 E", "/ 1:E"),
        ("", "insert S O R T; delMax; remove O; change R Z", "T / Z S"),
        ("--text", "push fig; push 'pear tree'; change(fig, \"x;y\")", "/ x;y pear tree"),
        ("--text", "push \"a\" \"b\"; push max", "/ max a b"),
        ("9 5 7", "pop; push 8", "9 / 8 5 7"),
        ("", "insert 5, 3 and then insert 8 and 1, then deleteMin and pop", "1 3 / 5 8"),
        ("", "insert 5:A 3:B; push C:4", "/ 5:A 3:B 4:C"),
        ("--push 1 2 3", "push 0", "/ 3 1 2 0"),
        ("--text", "insert S O R T; push 'J K'", "/ T S R O J K"),
        ("", "heap \"9\" 5; push(\"40\", 3)", "/ 9 5 3:40"),
        ("--column 1", "push(7,040)", "/ 7:040"),
        ("9", "push8", "/ 9 8"),
        ("A B C", "heapify; remove B", "/ C A"),
        ("--model heapq --order max", "push 1 2; delMax", "2 / 1"),
    ] {
        assert_eq!(result(flags, script), expected, "{script}");
    }
}

#[test]
fn a_refusal_names_its_line_and_its_fix() {
    for (flags, second_line, cause) in [
        ("", "jump 3", "\"jump 3\" is not an operation"),
        ("", "remove 4", "cannot remove the key \"4\""),
        ("", "change B 3", "cannot change the key labelled \"B\""),
        ("", "pop; pop", "cannot pop"),
        ("", "push(7, 40)", "several of the values in \"7, 40\" may be the key"),
        ("", "push 5 1O", "\"1O\" is not a number"),
        ("", "push apple", "\"apple\" is not a number: correct it, or use --text"),
        ("", "push(3", "the brackets"),
        ("", "change 1", "change takes the old key and then the new one"),
        ("", "heap 3 2", "heap takes keys only at the start"),
        ("", "max-heapify(A, 1)", "\"max-heapify(A, 1)\" is not an operation"),
        ("", "peek; pop; peek", "cannot peek, since the heap is empty"),
        ("", "decreaseKey(1, 20)", "the key would go from \"1\" to \"20\""),
        ("", "insert 4 7 9 into the queue", "\"into the queue\" may be a label"),
        ("", "insert from 1 to 5", "\"from\" may be a label"),
        ("", "insert 5 twice", "\"twice\" may be a label"),
        ("", "insert 5 (twice)", "\"(twice)\" may be a label"),
        ("", "heappop(h)", "this verb is Python's"),
        ("", "push(Reverse(5))", "\"Reverse(5)\" is not a number"),
        ("--by position", "remove 2", "cannot remove the key at position 2"),
        ("--by position", "remove 0", "positions and arrivals are whole numbers from 1"),
        (
            "--by arrival",
            "pop; push 5; remove 1",
            "cannot remove the key that was number 1 to enter",
        ),
        ("", "delMin; delMax", "the verbs say both"),
        ("--order max", "deleteMin", "a verb says min, but this is a max-heap: use --order min"),
        ("--model heapq", "extract-max", "a verb says max"),
        (
            "--model heapq",
            "remove 1",
            "cpython has no operation that removes a key: use --model bottom-up --order min for a similar heap",
        ),
        (
            "--model java-pq",
            "change 1 2",
            "java-pq has no operation that changes a key: script a remove and a push",
        ),
    ] {
        let output = run_with(&format!("count --ops - {flags}"), format!("push 1\n{second_line}"));
        assert_refused(&output, &format!("line 2: {cause}"));
    }
    assert_refused(
        &run_with("draw --ops -", "\nheap 1 2"),
        "line 2: the first keys are not a max-heap",
    );
    assert_refused(&run_with("trace --ops - 3 1", "heap 2"), "keys of its own");
}

#[test]
fn a_plain_script_gets_no_note() {
    let notes = |script| String::from_utf8(run_with("count --ops -", script).stderr).unwrap();
    assert_eq!(
        notes("q.push(3, 'build'); q.push(4); insert 1 soak 2 rinse; decreaseKey(4, 0)"),
        ""
    );
}

#[test]
fn a_peek_shows_the_root_and_costs_nothing() {
    for peek in ["peek", "top()", "q.front()", "getMax", "find-max", "HEAP-MAXIMUM(A)", "max"] {
        let run = json_with("count --ops -", format!("heap 3:a 1; size; {peek}; isEmpty()"));
        assert_eq!((&run["peeked"], &run["peeked_labels"]), (&json!([3]), &json!(["a"])), "{peek}");
        let done = json!({"line": 1, "op": "peek", "key": null, "popped": null, "peeked": 3, "cost": 0, "limit": 0});
        assert_eq!((&run["ops"], &run["heap"]), (&json!([done]), &json!([3, 1])));
    }
    let steps = &json_with("trace --ops -", "push 1 2; peek; pop")["steps"];
    assert_eq!((&steps[2]["array"], &steps[3]["array"]), (&json!([2, 1]), &json!([1])));
}

#[test]
fn a_user_may_have_verbs_of_their_own_and_name_keys_by_number() {
    for (flags, script, expected) in [
        ("--verbs I=push,D=extract-min", "I 5\ni 3\nD", "3 / 5"),
        ("--verbs -=pop,+=push", "+ 5\n+ -3\n-", "5 / -3"),
        ("--verbs 1=push,2=pop", "3\n1,5\n1,8\n2", "8 / 5"),
        ("--verbs 2=pop 9 5", "2", "9 / 5"),
        ("--verbs remove=pop,quit=end", "q.add(5); q.remove(); quit", "5 /"),
        ("--by position", "heap 9 5 7; change 2 10; remove 3", "/ 10 9"),
        ("--by position", "insert S O R T; remove 2", "/ T O R"),
        ("--by arrival", "heap 9 5; replace 7; change 2 8; change 2 1; remove 3", "9 / 1"),
        ("--by arrival 9 5", "push 7 a; remove 1; remove a", "/ 5"),
        ("", "heap 9 5 7; HEAP-INCREASE-KEY(A, 3, 10); MAX-HEAP-INSERT(A, 6)", "/ 10 6 9 5"),
        ("--by value", "heap 9 5 3; MAX-HEAP-DELETE(A, 5)", "/ 9 3"),
        (
            "--column p --label n",
            "push({p: 2, id: 7, n: 'b'}); push(p=3, id=8, n=\"c\")",
            "/ 3:c 2:b",
        ),
        ("", "ops = [\n  ['push', (2, 'b')],\n  ('push', 3),\n  'pop',\n]", "3 / 2:b"),
    ] {
        assert_eq!(result(flags, script), expected, "{script}");
    }
    for (verbs, cause) in [
        ("1", "does not define"),
        ("1=shove", "not an operation"),
        ("i=push,I=pop", "second meaning"),
    ] {
        assert_refused(&run_with(&format!("count --ops - --verbs {verbs}"), "push 1"), cause);
    }
}

#[test]
fn a_long_scripts_answer_starts_with_its_total_and_is_short() {
    let script = "push 1 2\npop\n".repeat(5000);
    let (said, run) = (text_with("count --ops -", &script), json_with("count --ops -", &script));
    let total = heapworst_pictures::words::grouped(run["total"].as_u64().unwrap());
    assert!(said.lines().next().unwrap().contains(&format!("took {total} comparisons")), "{said}");
    assert!(said.lines().count() < 25 && said.len() < 2000, "{said}");
    assert_eq!(run["ops"].as_array().unwrap().len(), 15_000);
}

#[test]
fn a_script_may_be_typed_but_a_missing_file_is_no_script() {
    let run = |ops| {
        Command::new(BINARY).args(["count", "--json", "3", "1", "--ops", ops]).output().unwrap()
    };
    for ops in ["pop", "push 1.5; pop", "q.poll()"] {
        assert_eq!(
            serde_json::from_slice::<Value>(&run(ops).stdout).unwrap()["popped"],
            json!([3])
        );
    }
    for name in ["push.ops", "my script.txt", "build/first"] {
        assert_refused(&run(name), "cannot open");
    }
}

#[test]
fn letters_count_as_their_ranks_do() {
    assert_eq!(json("count S O R T")["total"], json("count 3 1 2 4")["total"]);
    assert_eq!(
        json_with("draw --after build", "[S, O,\n R, T]")["keys"],
        json!(["T", "S", "R", "O"])
    );
    assert_eq!(json_with("draw --merge 2 --order min", "A C\nB")["keys"], json!(["A", "B"]));
    assert_eq!(
        json_with("draw --column grade", "name,grade\nann,B\nbob,A")["keys"],
        json!(["B", "A"])
    );
}

#[test]
fn a_tables_labels_show_that_heapsort_is_unstable() {
    for (flags, table) in [
        ("--label task", "task,priority\nwash,2\nsoak,1\nhang,2\n"),
        ("--column 3 --label 1", "wash x 2\nsoak y 1\nhang z 2\n"),
        (
            "--label task",
            r#"[{"task": "wash", "p": 2}, {"task": "soak", "p": 1}, {"task": "hang", "p": 2}]"#,
        ),
    ] {
        assert_eq!(
            json_with(&format!("trace {flags}"), table)["end_labels"],
            json!(["soak", "hang", "wash"])
        );
    }
    assert!(text("trace 2 1 2").contains("end    1 2₂ 2₁\n"));
    assert_refused(&run_with("trace --label name", "task,p\na,1"), "use --label task");
}

#[test]
fn labels_stay_text_in_every_format() {
    let labels = ["</script><b>", "&amp;\\n", "a\"b", "\x1b[2J", "007"];
    let script =
        labels.iter().zip(1..).map(|(label, key)| format!("push({key}, '{label}')\n")).join("");
    let drained = script.clone() + &"deleteMin\n".repeat(5);
    assert_eq!(json_with("count --ops -", &drained)["popped_labels"], json!(labels));
    for flags in ["", "--steps"] {
        let texts = crate::pictures::svg_texts(&text_with(
            &format!("draw --ops - --format svg {flags}"),
            &script,
        ));
        assert!(labels.iter().all(|label| texts.contains(&label.replace('\x1b', "\\u{1b}"))));
    }
    let dot = text_with("draw --ops - --format dot", &script);
    assert!(dot.contains(r#"label="2\n&amp;amp;\\n""#) && dot.contains(r#"label="3\na\"b""#));
    assert_eq!(text_with("trace --ops - --format html", &script).matches("</script>").count(), 2);
    for command in [
        "count",
        "trace",
        "draw",
        "draw --steps",
        "draw --steps --json",
        "trace --json",
        "draw --format dot",
    ] {
        assert!(!text_with(&format!("{command} --ops -"), &script).contains('\x1b'), "{command}");
    }
}

#[test]
fn a_counterexample_is_a_script_that_leaves_its_right_heap() {
    for flags in ["sink-only --model go-heap", "climb-only --arity 4"] {
        let (script, found) =
            (text(&format!("counterexample {flags}")), json(&format!("counterexample {flags}")));
        let run = json_with(&format!("count --ops - {}", flags.split_once(' ').unwrap().1), script);
        assert!(run["heap"] == found["heap"] && run["heap"] != found["faulty_heap"]);
    }
    assert_refused(&run_with("counterexample sink-only --model heapq", ""), "for a similar heap");
}
