//! `draw`, `trace` and `plot`. The browser's test is `page/test/trace.test.js`.

use serde_json::{Value, json};

use crate::{assert_refused, bytes, bytes_with, json, json_with, run_with, text, text_with};

const AWKWARD: &str = "</script>\n<b>\n&amp;\n\"q\"\nback\\n\n\x1b[2J\n日本語\n";

pub fn svg_texts(svg: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let texts = document.descendants().filter(|node| node.has_tag_name("text"));
    texts.map(|node| node.text().unwrap_or_default().trim().to_owned()).collect()
}

#[test]
fn a_heap_is_drawn_with_its_path_and_its_violations() {
    assert_eq!(text("draw 5 4 3 2 1"), "  ┌───5─┐\n┌─4─┐   3\n2   1\n");
    assert!(text("draw 3,4,1 --path 3").starts_with(" ┌─[3]──┐\n!4     [1]\n"));
    assert_eq!(json("draw 1 2 3 4 0")["violations"], json!([2, 3, 4]));
    assert_eq!(json("draw 1 2 3 4 5 --model cpython")["is_heap"], true);
    // The paper's first extraction from this heap ends at position 5.
    assert_eq!(json("draw 7 6 3 4 5 2 1 --sift 4")["path"], json!([1, 2, 5]));
    assert_eq!(json("draw 4 3 2 1 --model bsd --sift 3")["path"], json!([1, 2]));
}

#[test]
fn a_trace_adds_up_to_the_count_under_every_model() {
    let keys = text("generate 40");
    for model in heapworst::Model::all().filter(|model| model.is_a_plain_heap()) {
        let flags = format!("--model {}", model.name());
        let trace = json_with(&format!("trace {flags}"), &keys);
        let steps = trace["steps"].as_array().unwrap();
        assert!(
            steps
                .iter()
                .all(|step| step["cost"].as_u64().unwrap() <= step["limit"].as_u64().unwrap()),
            "{flags}"
        );
        let events = steps.iter().flat_map(|step| step["events"].as_array().unwrap());
        let compared = events.filter(|event| event["kind"] == "compare").count();
        assert_eq!(json_with(&format!("count {flags}"), &keys)["total"], compared, "{flags}");
    }
}

#[test]
fn a_trace_shows_the_papers_singularity() {
    let trace = text_with("trace", text("generate 13"));
    let losses = Vec::from_iter(trace.lines().filter(|line| line.contains("gives up")));
    assert_eq!(
        losses,
        ["7. extract from 13 keys: cost 5 of at most 6  ← here the worst case gives up 1"]
    );
    assert!(trace.contains("end    1 2 3 4 5 6 7 8 9 10 11 12 13\n"));
}

#[test]
fn awkward_keys_stay_text() {
    let texts = svg_texts(&text_with("draw --text --format svg", AWKWARD));
    for key in ["</script>", "<b>", "&amp;", "\"q\"", "back\\n", "\\u{1b}[2J", "日本語"] {
        assert!(texts.iter().any(|text| text == key), "{key}");
    }
    let dot = text_with("draw --text --format dot", AWKWARD);
    assert!(dot.contains(r#"label="\"q\"""#) && dot.contains(r#"label="back\\n""#));
    assert_eq!(text_with("trace --text --format html", AWKWARD).matches("</script>").count(), 2);
    for command in ["draw", "trace", "trace --json", "draw --format dot", "trace --format html"] {
        assert!(!text_with(&format!("{command} --text"), AWKWARD).contains('\x1b'), "{command}");
    }
}

#[test]
#[ignore = "takes several seconds; .ci/run runs it"]
fn every_chart_has_a_title_and_axis_labels_at_any_range() {
    for chart in json("plot").as_array().unwrap() {
        let name = chart["name"].as_str().unwrap();
        let huge =
            ["2..1e9", "1e18..1e18+20", "0..2^63-1"].into_iter().filter(|_| name != "census");
        for sizes in ["", "0", "1", "2", "12"].into_iter().chain(huge) {
            let svg = text(&format!("plot {name} {sizes}"));
            let words =
                svg_texts(&svg).into_iter().filter(|text| text.contains(char::is_alphabetic));
            assert!(words.count() >= 3 && !svg.contains("NaN"), "{name} {sizes}");
        }
    }
}

#[test]
fn the_chart_of_a_bound_has_a_band_only_where_the_maximum_is_not_known() {
    for (problem, is_bracketed) in [
        ("100", false),
        ("20 --model libstdc++", false),
        ("100 --model libstdc++", true),
        ("1e18 --model cpython --push", true),
        ("100 --merge 5", false),
    ] {
        let svg = text(&format!("plot bound {problem}"));
        assert_eq!(svg.contains("<polygon"), is_bracketed, "{problem}");
        assert_eq!(svg.contains("The most comparisons"), !is_bracketed, "{problem}");
    }
}

#[test]
fn the_format_follows_the_flag_or_the_extension() {
    assert!(text("plot census 31 --phase build").starts_with("<svg"));
    assert!(bytes("plot c --format png").starts_with(b"\x89PNG"));
    assert!(bytes_with("draw --format png", "").starts_with(b"\x89PNG"));
    let folder = tempfile::tempdir().unwrap();
    for (name, start) in [("a.svg", "<svg"), ("a.DOT", "digraph"), ("a.keys", "1")] {
        let path = folder.path().join(name);
        bytes_with(&format!("draw -o {}", path.display()), "1");
        assert!(std::fs::read_to_string(path).unwrap().starts_with(start));
    }
    assert_eq!(json_with("trace", "")["steps"], Value::Array(vec![]));
}

#[test]
fn too_many_keys_are_refused_with_what_would_work() {
    assert_refused(&run_with("draw", text("generate 1024")), "up to 1,023 keys");
    assert_refused(&run_with("trace", text("generate 1024")), "use `count`");
}
