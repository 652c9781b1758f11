//! Reading as the command line would.
#![allow(dead_code, reason = "each test file uses its own share of these")]

use heapworst_keys::{Keys, Options};
use heapworst_messages::{Message, Remedy, Step, Value, Voice};
use heapworst_reports::heapworst_pictures::Keys as _;
use heapworst_reports::{Error, Host, Request, Script, ScriptReport, Shown};
use itertools::Itertools;

/// A later flag takes the place of an earlier one.
fn request(flags: &str) -> Result<Request, Error> {
    let mut request = Request::default();
    request.reading.keeps_spellings = true;
    let flags = flags.split("--").map(str::trim).filter(|flag| !["", "ops", "runs"].contains(flag));
    let mut flags = flags.map(|flag| flag.split_once(' ').unwrap_or((flag, "")));
    flags.try_for_each(|(name, value)| request.set(name, value)).map(|()| request)
}

pub fn options(flags: &str) -> Options {
    request(flags).unwrap().reading
}

pub fn said(error: impl Into<Error>) -> String {
    error.into().say(Voice::Flags)
}

/// With `--ops`, they are the keys of a script.
pub fn keys(flags: &str, bytes: impl AsRef<[u8]>) -> Result<Keys, String> {
    match flags.contains("--ops") {
        true => Script::read("it", bytes.as_ref(), &options(flags)).map(|own| own.1).map_err(said),
        false => heapworst_keys::read(bytes.as_ref(), &options(flags)).map_err(said),
    }
}

/// The keys as JSON values, with spaces between them.
pub fn read(flags: &str, bytes: impl AsRef<[u8]>) -> Result<String, String> {
    keys(flags, bytes).map(|keys| (0..keys.len()).map(|index| keys.json_text(index)).join(" "))
}

/// What a file gives, and its notes. Keys are as in `3:wash 1`, the runs of `--runs` as in `1 3 / 2`, and what
/// the script of `--ops` peeked at, popped and left as in `?8 8 / 5 3`.
pub fn outcome(flags: &str, bytes: impl AsRef<[u8]>) -> Result<(String, String), Error> {
    let (Request { choices, reading, .. }, bytes) = (request(flags)?, bytes.as_ref());
    let shown = |keys: &Keys, key, label: Option<String>| {
        [keys.json_text(key).replace('"', "")].into_iter().chain(label).join(":")
    };
    let plain = |keys: &Keys, key| shown(keys, key, Shown(keys).label(key));
    let (text, keys) = if flags.contains("--ops") {
        let (script, keys) = Script::read("it", bytes, &reading)?;
        let all = Shown(&keys);
        let report =
            ScriptReport::new(Host::default(), choices.problem_for(&script)?, &script, &all)?;
        let own = |key| shown(&keys, key, report.label(key));
        let out =
            report.peeked().map(|key| format!("?{}", own(key))).chain(report.popped().map(own));
        let text =
            out.chain(["/".into()]).chain(report.run.heap.iter().copied().map(own)).join(" ");
        (text, keys)
    } else if flags.contains("--runs") {
        let (keys, runs) = heapworst_keys::read_runs(bytes, &reading)?;
        let mut all = (0..keys.len()).map(|key| plain(&keys, key));
        (runs.iter().map(|run| all.by_ref().take(run.len).join(" ")).join(" / "), keys)
    } else {
        let keys = heapworst_keys::read(bytes, &reading)?;
        ((0..keys.len()).map(|key| plain(&keys, key)).join(" "), keys)
    };
    Ok((text, keys.notes().iter().map(|note: &Message| note.say(Voice::Flags)).join("\n")))
}

/// `flags` as the remedy leaves them, unless it is an edit. `chosen` is any value that it leaves open.
pub fn following(flags: &str, remedy: &Remedy, chosen: &str) -> Option<String> {
    remedy.steps.iter().try_fold(flags.to_owned(), |flags, step| match step {
        Step::Set(name, Value::On) => Some(format!("{flags} --{name}")),
        Step::Set(name, Value::Is(value)) => Some(format!("{flags} --{name} {value}")),
        Step::Set(name, Value::Open(_)) => Some(format!("{flags} --{name} {chosen}")),
        Step::Drop(name) => {
            Some(flags.split("--").filter(|flag| !flag.starts_with(name)).join("--"))
        }
        Step::Edit(_) | Step::Ask(_) => None,
    })
}

pub fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}
