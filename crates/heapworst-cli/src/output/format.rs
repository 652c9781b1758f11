//! Which format a result takes: the one that `--format` asks for, or else that of `-o`'s extension. A file never
//! gets another format than its extension promises, unless `--format` says so.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;
use itertools::Itertools;

use super::destination::{Output, extension_of};
use super::encoding::KeyFormat;

/// Extensions that promise a format. Any other, such as .txt or .bin, promises none.
const FORMAT_EXTENSIONS: &str = "csv tsv json jsonl ndjson yaml yml toml xml npy npz svg png html htm md markdown \
    tex tikz rtf dot gv pdf ps eps jpg jpeg gif webp bmp tif tiff xls xlsx ods doc docx odt pptx ipynb parquet feather \
    h5 mat pkl sqlite zip gz xz bz2 zst tar 7z c h cc cpp cxx hh hpp cs go java js ts py rs";
/// One value of JSON on a line is valid in all of these.
const JSON_EXTENSIONS: [&str; 3] = ["json", "jsonl", "ndjson"];

fn is_a_promise(extension: &str) -> bool {
    FORMAT_EXTENSIONS.split(' ').any(|known| known == extension)
}

impl Output {
    /// For a command that has `--format`.
    pub fn choose<F: ValueEnum + PartialEq>(&self, given: Option<F>, default: F) -> Result<F> {
        if self.json {
            given.is_none().then(|| self.ensure_json_fits()).transpose()?;
            let json = F::from_str("json", false).ok();
            let json = json.filter(|json| given.is_none_or(|own| own == *json));
            return json.context("--json contradicts --format: drop one");
        }
        if let Some(format) = given.or_else(|| F::from_str(&self.extension(), true).ok()) {
            return Ok(format);
        }
        let names = F::value_variants().iter().filter_map(F::to_possible_value);
        let names = names.filter(|name| !name.is_hide_set());
        let names = names.map(|name| name.get_name().to_owned()).join("|");
        self.ensure_no_promise(&format!("use another extension, or choose with --format {names}"))?;
        Ok(default)
    }

    /// [`choose`](Self::choose), knowing that one key a line is a valid table too, and that C has two kinds
    /// of file.
    pub fn choose_for_keys(&self, given: Option<KeyFormat>) -> Result<KeyFormat> {
        let extension = self.extension();
        let by_name = match &*extension {
            "csv" | "tsv" => Some(KeyFormat::Lines),
            "hh" | "hpp" => Some(KeyFormat::H),
            _ => None,
        };
        let format = self.choose(given.or(by_name.filter(|_| !self.json)), KeyFormat::Lines)?;
        Ok(match (format, &*extension) {
            (KeyFormat::C | KeyFormat::H, "c") => KeyFormat::CFile,
            (KeyFormat::C, "h") => KeyFormat::H,
            _ => format,
        })
    }

    /// For a command that writes a report, as text or as JSON.
    pub fn choose_for_report(&mut self) -> Result<()> {
        self.json |= JSON_EXTENSIONS.contains(&&*self.extension());
        if self.json {
            self.ensure_json_fits()
        } else {
            self.ensure_no_promise("use .txt, or .json for JSON")
        }
    }

    /// For rows that keep the format of the file that they came from.
    pub fn ensure_same_format(&self, source: &Path, is_json: bool) -> Result<()> {
        ensure!(is_json || !self.json, "--rows keeps the file's own format: drop --json");
        let (own, theirs) = (self.extension(), extension_of(source));
        let likely = if is_json { JSON_EXTENSIONS } else { ["csv", "tsv", "md"] };
        let fits = if is_a_promise(&theirs) { own == theirs } else { likely.contains(&&*own) };
        if fits {
            Ok(())
        } else {
            self.ensure_no_promise("--rows keeps the format that the rows came in")
        }
    }

    fn ensure_json_fits(&self) -> Result<()> {
        let fits = JSON_EXTENSIONS.contains(&&*self.extension());
        if fits { Ok(()) } else { self.ensure_no_promise("drop --json, or write to a .json file") }
    }

    /// Fails if the extension promises a format.
    pub fn ensure_no_promise(&self, fix: &str) -> Result<()> {
        let extension = self.extension();
        ensure!(!is_a_promise(&extension), "this command cannot write a .{extension} file: {fix}");
        Ok(())
    }
}
