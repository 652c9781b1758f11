//! Reading the user's keys.

use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result};

pub fn read_text(path: Option<&Path>) -> Result<String> {
    let mut text = String::new();
    match path.filter(|&path| path != "-") {
        Some(path) => std::fs::File::open(path)
            .and_then(|mut file| file.read_to_string(&mut text))
            .with_context(|| format!("cannot read {}", path.display()))?,
        None => std::io::stdin().read_to_string(&mut text)?,
    };
    Ok(text)
}

pub fn parse_integers(text: &str) -> Result<Vec<i128>> {
    let words = text.split(|c: char| c.is_whitespace() || ",[]".contains(c));
    let parse = |word: &str| word.parse().with_context(|| format!("{word} is not an integer"));
    words.filter(|word| !word.is_empty()).map(parse).collect()
}
