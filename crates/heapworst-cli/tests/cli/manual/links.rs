//! Every link within the repository leads somewhere.

use std::collections::HashMap;
use std::path::PathBuf;

use super::{Document, files_in, read, root};

/// As GitHub makes it from a heading.
fn anchor(heading: &str) -> String {
    let is_kept = |c: &char| c.is_alphanumeric() || " -_".contains(*c);
    heading.to_lowercase().chars().filter(is_kept).collect::<String>().replace(' ', "-")
}

fn path_of(document: &Document) -> PathBuf {
    root().join(&document.name).canonicalize().unwrap()
}

/// The file that `link` leads to from `document`, if it exists, and the anchor in it.
fn target<'a>(document: &Document, link: &'a str) -> (Option<PathBuf>, &'a str) {
    let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
    let own = path_of(document);
    let file = if file.is_empty() { own } else { own.with_file_name("").join(file) };
    (file.canonicalize().ok(), anchor)
}

#[test]
fn every_link_resolves() {
    let documents = Document::all();
    let by_path: HashMap<_, _> = documents.iter().map(|own| (path_of(own), own)).collect();
    let (mut broken, mut followed) = (vec![], 0);
    for document in &documents {
        for link in document.links.iter().filter(|link| !link.starts_with("https://")) {
            let resolves = match target(document, link) {
                (file, "") => file.is_some(),
                (file, wanted) => file
                    .and_then(|file| by_path.get(&file))
                    .is_some_and(|found| found.headings.iter().any(|own| anchor(own) == wanted)),
            };
            broken.extend((!resolves).then(|| format!("{}: {link}", document.name)));
            followed += 1;
        }
    }
    assert!(broken.is_empty() && followed > 100, "{broken:#?}");
}

#[test]
fn the_index_lists_every_document() {
    let index = Document::parse("docs/README.md".into());
    let listed = Vec::from_iter(index.links.iter().filter_map(|link| target(&index, link).0));
    for document in Document::all().iter().filter(|own| !own.name.ends_with("README.md")) {
        assert!(listed.contains(&path_of(document)), "{}", document.name);
    }
}

#[test]
fn every_document_that_the_source_names_exists() {
    let sources = files_in("crates").into_iter().filter(|name| name.ends_with(".rs"));
    let mut named = 0;
    for source in sources.filter(|name| name.contains("/src/")) {
        for rest in read(&source).split("docs/").skip(1) {
            let is_in_a_path = |c: char| c.is_ascii_alphanumeric() || "/-.".contains(c);
            let path = rest.split(|c| !is_in_a_path(c)).next().unwrap().trim_end_matches('.');
            assert!(root().join("docs").join(path).exists(), "{source}: {path}");
            named += 1;
        }
    }
    assert!(named > 10);
}
