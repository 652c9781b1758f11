//! What the page hears, without a browser. `page/test` has the page itself.

use std::sync::Mutex;

use serde_json::{Value, json};

fn messages(request: &[u8]) -> Vec<Value> {
    let heard = Mutex::new(vec![]);
    heapworst_page::respond(request, &|message| {
        heard.lock().unwrap().push(serde_json::from_str(message).unwrap());
    });
    heard.into_inner().unwrap()
}

fn last(ask: &str, question: Value) -> Value {
    messages(json!({"ask": ask, "question": question}).to_string().as_bytes()).pop().unwrap()
}

fn summary(ask: &str, question: Value) -> Value {
    last(ask, question)["answer"]["summary"].take()
}

#[test]
fn the_papers_experiment_is_put_in_words() {
    let summary = summary("bound", json!({"n": "5e2"}));
    assert_eq!(summary["headline"], "The worst case costs 7,953 comparisons");
    assert_eq!(summary["parts"], json!([["Building the heap", "986"], ["Emptying it", "6,967"]]));
    assert_eq!(summary["command"]["line"], "heapworst bound 500");
}

#[test]
fn a_bracket_is_never_called_exact() {
    for (n, opening) in
        [("1024", "costs between"), ("1e8", "costs at most"), ("1e12", "costs at most")]
    {
        let summary = summary("bound", json!({"n": n, "model": "bottom-up"}));
        assert!(summary["headline"].as_str().unwrap().contains(opening), "{n}");
        assert!(summary["sentences"][0].as_str().unwrap().starts_with("The exact maximum is not"));
    }
}

#[test]
fn a_command_quotes_what_was_typed_and_holds_nothing_that_steers_a_terminal() {
    let line = |question| summary("run", question)["command"]["line"].take();
    assert_eq!(line(json!({"keys": "3 -1 2"})), "heapworst count 3 -1 2");
    assert_eq!(
        line(json!({"keys": "it's\n$(x)", "text": "1"})),
        r#"printf '%s\n' "it's" '$(x)' | heapworst count - --text"#
    );
    assert_eq!(
        line(json!({"keys": "a\n\u{1b}[2J", "text": "1"})),
        "heapworst count keys.txt --text"
    );
}

#[test]
fn work_that_is_too_large_is_refused_after_its_command_is_given() {
    let heard = messages(br#"{"ask": "input", "question": {"n": "10000001"}}"#);
    assert_eq!(heard[0]["command"]["line"], "heapworst generate 10000001 -o keys-10000001.txt");
    assert_eq!(heard[1]["refusal"]["isTooLarge"], true);
    assert_eq!(
        last("game", json!({"pulls": vec!["1"; 127].join(",")}))["refusal"]["isTooLarge"],
        true
    );
    assert_eq!(last("bound", json!({"n": "ten"}))["refusal"]["isTooLarge"], false);
}

#[test]
fn the_game_ends_with_its_largest_heap() {
    let game = last("game", json!({"pulls": vec!["1"; 126].join(",")}))["answer"].take();
    assert_eq!(game["heap"].as_array().unwrap().len(), 127);
    assert_eq!(game["moves"], json!([]));
}

#[test]
fn a_request_that_is_not_one_is_refused() {
    for request in [&b""[..], b"\xff", br#"{"ask": "nothing", "question": {}}"#] {
        assert!(messages(request)[0]["refusal"]["text"].is_string());
    }
}

#[test]
fn a_refusal_names_the_pages_fields_and_no_flag_or_command() {
    let refusal = last("run", json!({"keys": "\n54 15\n21 62"}))["refusal"].take();
    assert_eq!(refusal["options"], json!(["column", "list"]));
    assert!(refusal["text"].as_str().unwrap().starts_with("the keys: line 2: "));
    assert!(refusal["text"].as_str().unwrap().contains("tick “Take each value for a key”"));
    for question in [
        json!({"keys": "1 2", "model": "nonesuch"}),
        json!({"keys": "1 2", "model": "heapq.nsmallest"}),
        json!({"keys": "1 2", "model": "std::partial_sort"}),
        json!({"keys": "1 2", "model": "gsl", "push": "1"}),
        json!({"keys": "1 2", "phase": "select"}),
        json!({"keys": "1\u{0}2"}),
        json!({"keys": "1 2\n3", "merge": "2"}),
        json!({"ops": "push 1; remove 1", "model": "heapq"}),
        json!({"ops": "push(1, 2)"}),
    ] {
        let text = last("run", question)["refusal"]["text"].take();
        assert!(
            !text.as_str().unwrap().contains('`') && !text.to_string().contains("--"),
            "{text}"
        );
    }
}

fn edited(edit: Value, question: Value) -> Value {
    let request = json!({"ask": {"edit": edit}, "question": question});
    messages(request.to_string().as_bytes()).pop().unwrap()
}

#[test]
fn undo_cuts_one_operation_from_a_script_in_any_form() {
    for (script, shorter) in [
        ("push 1\n\n# why\npush 2 # and why\nsize\n", "push 1\n\n# why"),
        ("push 1\r\npush 2\r\n", "push 1"),
        ("1. q.add(5);\n2. q.add(3); x = q.poll();", "1. q.add(5);\n2. q.add(3)"),
        ("insert 5 and then pop", "insert 5"),
        ("insert 5, 9, 2", "insert 5, 9"),
        ("push 3 wash 4 dry", "push 3 wash"),
        ("push [5, 9, 2]", "push [5, 9]"),
        ("[('insert', 12), ('insert', 4), ('pop',)]", "[('insert', 12), ('insert', 4)"),
        ("op,key\npush,4\npush,5", "op,key\npush,4"),
        ("3\npush 1\npush 2\npop", "push 1\npush 2"),
        ("2\npush 1\npush 2\nend", "push 1"),
        ("heap 9 5 7; pop", "heap 9 5 7"),
        ("heapify 1 2 3", ""),
    ] {
        let answer = edited(json!("undo"), json!({"ops": script}));
        assert_eq!(answer["answer"]["question"], json!({"ops": shorter}), "{answer}");
    }
    for question in [json!({"ops": "heap 9 5"}), json!({"ops": "", "keys": "1 2", "push": "1"})] {
        assert_eq!(
            edited(json!("undo"), question)["refusal"]["text"],
            "there is no operation to undo"
        );
    }
}

#[test]
fn a_line_can_be_added_to_a_script_that_was_counted_or_ended() {
    for script in ["push 1\npop", "2\npush 1\npop", "push 1\npop\nend\n", "\n2\npush 1\npop\nend"] {
        let answer = edited(json!({"add": "push 7"}), json!({"ops": script}));
        assert_eq!(
            answer["answer"],
            json!({"question": {"ops": "push 1\npop\npush 7"}, "kept": 2})
        );
    }
}
