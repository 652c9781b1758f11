//! What the fuzz targets share. An input's first byte chooses the options, and the rest is the file.

use heapworst_reports::heapworst_keys::{Error, Keys};
use heapworst_reports::{Request, Voice};

/// Each bit of the first byte sets one of `options`. It is `None` if they contradict each other.
pub fn request<'a>(input: &'a [u8], options: &[(&str, &str)]) -> Option<(Request, &'a [u8])> {
    let ((bits, file), mut request) = (input.split_first()?, Request::default());
    request.reading.keeps_spellings = true;
    for (_, (name, value)) in options.iter().enumerate().filter(|(at, _)| bits >> at & 1 == 1) {
        request.set(name, value).ok()?;
    }
    Some((request, file))
}

/// All that a caller can see of a reading. A refusal must have a remedy.
pub fn seen(read: Result<Keys, Error>) -> Result<(Vec<String>, Vec<i64>), String> {
    let keys = read.map_err(|error| {
        assert!(!error.message().remedies.is_empty(), "{error}");
        error.message().say(Voice::Flags)
    })?;
    let shown = (0..keys.len()).map(|at| keys.json_text(at) + keys.label(at).unwrap_or_default());
    Ok((shown.collect(), keys.into_integers().expect("a small file fits in memory")))
}
