//! Each remedy of a refusal, followed.

mod common;

use common::{following, outcome, said};
use itertools::Itertools;

/// `(flags, a file that is refused, what each remedy brings)`. Where a remedy leaves a value open, or asks for an
/// edit, that value or the edited file comes first, with ` => ` after it.
type Case = (&'static str, &'static str, &'static [&'static str]);

fn follow(cases: &[Case]) {
    for &(flags, file, results) in cases {
        let refusal = outcome(flags, file).expect_err(file);
        let context = format!("{flags}: {file:?}: {}", said(refusal.clone()));
        assert_eq!(refusal.message().remedies.len(), results.len(), "{context}");
        for (remedy, result) in refusal.message().remedies.iter().zip(results) {
            let (given, expected) = result.split_once(" => ").unwrap_or(("", result));
            let found = match following(flags, remedy, given) {
                Some(flags) => outcome(&flags, file),
                None => outcome(flags, given),
            };
            assert_eq!(found.map(|own| own.0).map_err(said).as_deref(), Ok(expected), "{context}");
        }
    }
}

#[test]
fn on_the_shape_of_a_list() {
    follow(&[
        ("", "54 15\n21 62\n40 8", &["2 => 15 62 8", "54 15 21 62 40 8"]),
        ("", "1 5 2\n9 7 8", &["3 => 2 8", "1 5 2 9 7 8", "9 7 8"]),
        ("", "[[5, 2], [3, 4]]", &["1 => 5 3", "5 2 3 4"]),
        ("", "3\n15\n62\n8", &["15 62 8", "3 15 62 8"]),
        ("", "3\n10\n20\n30", &["10 20 30", "3 10 20 30"]),
        ("", "3\n2\n3\n1", &["2 3 1", "3 2 3 1"]),
        ("", "3\n5 1\n6 2\n7 3", &["5 1 6 2 7 3", "1 => 5 6 7", "3 5 1 6 2 7 3", "5 6 7 => 5 6 7"]),
        ("", "9\n8\n3 4", &["9 8 3 4", "9\n8\n34 => 9 8 34"]),
        ("", "vec![5; 3]", &["5 3", "vec![5, 5, 5] => 5 5 5"]),
        ("", "range(1, 4)", &["1, 2, 3 => 1 2 3"]),
        ("", "sorted([3, 1, 2])", &["1 2 3 => 1 2 3"]),
        ("", "[0, 1] * 2", &["[0, 1, 0, 1] => 0 1 0 1"]),
        ("", "#(3 1 2)", &["(3 1 2) => 3 1 2"]),
        ("", "15\n#####\n8", &["15\n62\n8 => 15 62 8"]),
        ("", "Array: 15\n62\n8", &["#Array: 15\n62\n8 => 62 8", "15\n62\n8 => 15 62 8"]),
        ("", "key\nabout 15\n8", &["key\n#about 15\n8 => 8", "key\n15\n8 => 15 8"]),
        ("", "reversed([1,2,3])", &["3,2,1 => 3 2 1"]),
        ("", "{1: 5, 2: 7}", &["{5, 7} => 5 7"]),
        ("", "3,,2", &["3,1,2 => 3 1 2", "3,2 => 3 2"]),
        ("", "ash\nelm", &["7\n8 => 7 8", "ash elm", "a s h\ne l m => a s h e l m"]),
        ("", "HEAP", &["7 => 7", "HEAP", "H E A P => H E A P"]),
    ]);
}

#[test]
fn on_commas_points_and_spaces() {
    follow(&[
        ("", "1,5\n2,25", &["1.5 2.25", "1 5 2 25", "2 => 5 25"]),
        ("", "1,500\n2,250", &["1500 2250", "1.5 2.25", "1 500 2 250", "1 => 1 2"]),
        ("", "5 234\n7 100", &["5234 7100", "5 234 7 100", "2 => 234 100"]),
        ("", "999\n2.500", &["999 2.5", "999 2500"]),
        ("--column 2", "a;1.234\nb;7", &["1.234 7", "1234 7"]),
        ("", "192.168.100.200", &["192.168.100.200", "192168100200"]),
        ("--runs", "1,5 2,5\n3 4", &["1.5 2.5 / 3 4", "1, 5 2, 5\n3 4 => 1 5 2 5 / 3 4"]),
    ]);
}

#[test]
fn on_tables_and_records() {
    follow(&[
        ("", "name,score,age\nash,15,3\nelm,62,4", &["15 62", "3 4"]),
        ("", "ash 15\nelm 62", &["15 62"]),
        ("", "1|15\n2|62", &["1 2", "15 62"]),
        ("--text", "name,score\nash,15\nelm,62", &["ash elm", "15 62", "name,score ash,15 elm,62"]),
        ("--column size", "id,key\n7,5", &["7", "5"]),
        ("--column k", "k,k\n7,5\n8,6", &["7 8", "5 6"]),
        ("--column 2", "0,1,2\n47,15,75\n95,62,12", &["15 62", "1 15 62"]),
        ("--column 1", "2\n47,15\n95,62", &["47 95", "2 47 95"]),
        ("--column 1", "Sales\n2024,name\n47,ash\n95,elm", &["47 95", "2024 47 95"]),
        ("--column 2", ",15\nash,62\nelm,8", &["62 8", "15 62 8"]),
        ("--column 1", "points\n3,5\n7,2", &["3.5 7.2", "x,y\n3,5\n7,2 => 3 7"]),
        ("--column 1", "edges\n3 010\n7 200", &["3010 7200", "a b\n3 010\n7 200 => 3 7"]),
        ("--column 1 --text", "from,to\nash,elm\nfir,oak", &["ash fir", "from ash fir"]),
        ("--column n", "a,n\n# of items,15\nash,62", &["62", "15 62"]),
        ("--column n", "a,n\nash,62\n#elm,15\nfir,8", &["62 8", "62 15 8"]),
        ("--column n", "a,n\nash,15\nelm,62\nMean,38.5", &["15 62", "15 62 38.5"]),
        ("--column n", "a,n\nTotal,77\nash,15\nelm,62", &["15 62", "77 15 62"]),
        ("--column n", "a,n\nash,33.3\nelm,66.6\nTotal share,100", &["33.3 66.6", "33.3 66.6 100"]),
        ("", r#"[{"id": 1, "k": 5}, {"id": 2, "k": 3}]"#, &["1 2", "5 3"]),
        ("", r#"{"low": [1, 2], "high": [5, 3]}"#, &["1 2", "5 3"]),
        ("--column n", "a,n\nash,15\nelm,62\nMax,62", &["15 62", "15 62 62"]),
        ("", "[(15, '3'), (62, '4')]", &["15 62", "3 4", "15 3 62 4"]),
        ("--column 2", "[4, 5, 6]", &["4 5 6"]),
        ("--by position", "4 5 6", &["4 5 6"]),
    ]);
}

#[test]
fn on_scripts() {
    follow(&[
        ("--ops", "push(7, 40)", &["/ 7:40", "/ 40:7", "/ 40 7"]),
        ("--ops", "push(7,4)", &["/ 7:4", "/ 4:7", "/ 7 4", "/ 7.4"]),
        ("--ops", "pq.push({5, 1})", &["/ 5:1", "/ 1:5", "/ 5 1"]),
        ("--ops", "q.add({job: 40, rank: 6})", &["/ 40:6", "/ 6:40"]),
        ("--ops", "op,id,rank\npush,40,6", &["/ 40:6", "/ 6:40"]),
        ("--ops", "insert 15,620", &["/ 15620", "/ 15.62", "/ 620 15"]),
        ("--ops", "push 1 000", &["/ 1000", "/ 1 0"]),
        ("--ops --text", "push pear tree", &["/ tree pear", "push \"pear tree\" => / pear tree"]),
        (
            "--ops",
            "insert 1 through 3",
            &["insert 1 2 3 => / 3 1 2", "insert 1 'through' 3 => / 3 1:through"],
        ),
        ("--ops", "push 1 pop", &["push 1; pop => 1 /", "push 1 \"pop\" => / 1:pop"]),
        ("--ops", "push 5 1O", &["push 5 10 => / 10 5", "push 5 '1O' => / 5:1O"]),
        ("--ops", "lo.push(5); hi.push(3)", &["lo.push(5) => / 5"]),
        ("--ops", "push(a, 5); push(b, 3); pop(a)", &["push(a, 5); pop(a) => 5:a /"]),
        ("--ops", "heap 9 5; remove", &["heap 9 5; remove 5 => / 9", "heap 9 5; pop => 9 / 5"]),
        (
            "--ops",
            "heap 9 5; replace 5 2",
            &["heap 9 5; replace 2 => 9 / 5 2", "heap 9 5; change 5 2 => / 9 2"],
        ),
        ("--ops", "BUILD-MAX-HEAP(A, 2)", &["BUILD-MAX-HEAP(4, 7) => / 7 4"]),
        ("--ops", "put 5", &["push 5 => / 5", "put=push => / 5"]),
        ("--ops", "3\npush 5\npop", &["2\npush 5\npop => 5 /"]),
        ("--ops", "push 5\nend\npop", &["push 5\npop => 5 /"]),
        (
            "--ops",
            "heap 9 5 7; pop 5",
            &["heap 9 5 7; pop => 9 / 7 5", "heap 9 5 7; remove 5 => / 9 7"],
        ),
        ("--ops", "heap 9 3 7; heap_delete(h, 3)", &["/ 9 7", "/ 9 3"]),
        ("--ops", "push 5 9 7; remove 1", &["push 5 9 7; remove 7 => / 9 5", "/ 7 5", "/ 9 7"]),
        (
            "--ops",
            "push 9 8 2; decreaseKey(2, 3)",
            &["push 9 8 2; change 2 3 => / 9 8 3", "/ 9 3 2", "/ 9 3 2"],
        ),
        ("--ops", "heap 1 2", &["heapify 1 2 => / 2 1", "/ 1 2"]),
        ("--ops --model heapq", "push 1 2; delMax", &["2 / 1", "push 1 2; pop => 1 / 2"]),
        ("--ops --model heapq", "push 1 2; remove 1", &["/ 2"]),
        ("--ops", "heappush(h, 3); heappush(h, 1); heappop(h)", &["1 / 3", "3 / 1"]),
        ("--ops", "push(Task(3, 'wash'))", &["push(3) => / 3"]),
        ("--ops", "push minus 5", &["push -5 => / -5", "push 'minus' 5 => / 5:minus"]),
        ("--ops --skip 1", "push 1", &["/ 1"]),
    ]);
}

#[test]
fn text_is_never_advised_where_it_would_sort_a_name_or_whole_rows() {
    for file in
        ["Keys 15 62", "before 1 2 3\nafter 3 2 1", "keys: 1 2\n3 4", "1 ~ 2 ~ 3", "3 apples\n2"]
    {
        assert!(!said(outcome("", file).unwrap_err()).contains("--text"), "{file:?}");
    }
}

/// The first 64 kB settle only the layout.
#[test]
fn a_line_means_the_same_wherever_it_stands() {
    for (flags, before, row, odd) in [
        ("--column k", "n;k\n", "a;17", "b;1.234"),
        ("--column k", "n;k\n", "a;1.234", "b;1,5"),
        ("--column k", "n,k\n", "a,17", "b,\"1,234\""),
        ("--column k", "n,k\n", "a,17", "# b,5"),
        ("--column k", "n,k\n", "a,17", "Mean,17"),
        ("--column k", "n,k\n", "a,B", "a,BB"),
        ("", "", "17", "2.500"),
        ("", "", "17", "1,234"),
        ("", "", "17", "1 234"),
        ("", "", "17", "#####"),
        ("", "", "17 18", "19 20"),
        ("", "", "17, 18,", "1,234, 5,"),
        ("", "", "1.250", "0.5"),
        ("", "k\n", "17", "1,5"),
        ("", "", "A", "BB"),
        ("--runs", "", "17 18", "1,5 2,5"),
        ("--ops", "", "push 17", "push 2.500"),
        ("--ops", "", "push 17", "push 1,234"),
        ("--ops", "", "push A", "push 3 B"),
    ] {
        let [early, late] = [2, 30_000].map(|place| {
            let rows = (0..30_003).map(|at| if at == place { odd } else { row }).join("\n");
            let keys =
                |text: String| text.split(' ').map(String::from).sorted().dedup().collect_vec();
            outcome(flags, format!("{before}{rows}\n")).map(|own| keys(own.0)).map_err(drop)
        });
        assert_eq!(early, late, "{flags}: {row} beside {odd}");
    }
}
