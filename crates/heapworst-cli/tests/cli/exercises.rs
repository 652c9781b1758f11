//! Exercises of the kinds that courses set. Each takes one command. Each answer follows from the
//! textbook's rules in a few steps.

use serde_json::{Value, json};

use crate::shell;

#[test]
fn each_exercise_takes_one_command() {
    let exercises = [
        // Build a max-heap, and show it after two deletions.
        (
            "draw --ops 'build 4 1 3 2 16 9 10; deleteMax; deleteMax'",
            "/keys",
            json!([9, 4, 3, 2, 1]),
        ),
        // Insert into a min-heap, decrease a key, and delete the minimum. Draw each step.
        (
            "draw --ops 'insert 15 62 8 37; decreaseKey(62, 3); deleteMin' --steps",
            "/steps/4/array",
            json!([3, 8, 15, 37]),
        ),
        // Is heapsort stable? Sort these tasks by their priority.
        ("trace tasks.csv --label task", "/end_labels", json!(["soak", "hang", "wash"])),
        // Which heap do these letters make, if they are inserted one by one?
        ("draw --push H E A P S", "/keys", json!(["S", "P", "A", "E", "H"])),
        // Remove 4 from this heap. Where does the last key go?
        ("draw 20 5 18 4 3 17 16 --ops 'delete 4'", "/keys", json!([20, 16, 18, 5, 3, 17])),
        // What does Java's queue print after these calls?
        (
            "count --model java-pq --ops 'q.offer(5); q.offer(1); q.offer(4); q.offer(2); q.poll();'",
            "/heap",
            json!([2, 5, 4]),
        ),
        // In which order does Dijkstra's algorithm settle these vertices?
        (
            "count --ops 'insert 7 B 5 C 9 D; extract-min; decreaseKey(D, 6); extract-min; extract-min'",
            "/popped_labels",
            json!(["C", "D", "B"]),
        ),
        // Show the array after heapsort's second extraction.
        ("trace 3 9 2 7 5", "/steps/3/array", json!([5, 3, 2, 7, 9])),
        // Build a min-heap with three children a node.
        (
            "draw --arity 3 --order min 8 7 6 5 4 3 2 --after build",
            "/keys",
            json!([2, 3, 6, 5, 4, 8, 7]),
        ),
        // How many comparisons does it take to raise this leaf to 25?
        ("count --ops 'heap 20 15 18 4 3; increase-key 3 25'", "/total", json!(2)),
    ];
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("tasks.csv"), "task,priority\nwash,2\nsoak,1\nhang,2\n")
        .unwrap();
    for (command, field, answer) in exercises {
        let output = shell(folder.path(), &format!("heapworst --json {command}"));
        let report: Value = serde_json::from_slice(&output.stdout).expect(command);
        assert_eq!(report.pointer(field), Some(&answer), "{command}");
    }
}
