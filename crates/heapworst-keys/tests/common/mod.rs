//! Reading as the command line would.
#![allow(dead_code, reason = "each test file uses its own share of these")]

use heapworst_keys::{Binary, Error, Keys, Mark, Options, Takes, Verbs, read_operations};
use heapworst_messages::Voice;
use itertools::Itertools;

pub fn options(flags: &str) -> Options {
    let (mut options, mut words) = (Options::default(), flags.split_whitespace());
    options.keeps_spellings = true;
    while let Some(flag) = words.next() {
        match flag {
            "--text" => options.text = true,
            "--ops" => {}
            "--list" => options.list = true,
            "--column" => options.column = words.next().map(String::from),
            "--label" => options.label = words.next().map(String::from),
            "--skip" => options.skip = words.next().map(|skip| skip.parse().unwrap()),
            "--decimal" if words.next() == Some("comma") => options.decimal = Some(Mark::Comma),
            "--decimal" => options.decimal = Some(Mark::Point),
            "--input-format" if words.next() == Some("u32le") => {
                options.binary = Some(Binary::U32le)
            }
            _ => panic!("{flag}"),
        }
    }
    options
}

struct ThreeVerbs;

impl Verbs for ThreeVerbs {
    type Meaning = ();

    fn find(&self, verb: &str) -> Option<((), Takes)> {
        match verb {
            "push" | "replace" => Some(((), Takes::Key)),
            "pop" => Some(((), Takes::Nothing)),
            _ => None,
        }
    }

    fn listed(&self) -> String {
        "push, pop, replace".into()
    }
}

pub fn keys(flags: &str, bytes: impl AsRef<[u8]>) -> Result<Keys, String> {
    let read = match flags.contains("--ops") {
        true => {
            read_operations(bytes.as_ref(), &ThreeVerbs, &options(flags), None).map(|own| own.0)
        }
        false => heapworst_keys::read(bytes.as_ref(), &options(flags)),
    };
    read.map_err(said)
}

pub fn said(error: Error) -> String {
    error.message().say(Voice::Flags)
}

pub fn notes(keys: &Keys) -> String {
    keys.notes().iter().map(|note| note.say(Voice::Flags)).join("\n")
}

/// The keys as JSON values, with spaces between them.
pub fn read(flags: &str, bytes: impl AsRef<[u8]>) -> Result<String, String> {
    keys(flags, bytes).map(|keys| (0..keys.len()).map(|index| keys.json_text(index)).join(" "))
}

pub fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}
