//! Which format a result takes: the one that a flag asks for, or else that of `-o`'s extension.

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;
use itertools::Itertools;

use super::{KeyFormat, Output};

/// Extensions that promise a format. Any other, such as .txt or .bin, promises none.
const FORMAT_EXTENSIONS: &str = "csv json npy npz svg png html htm pdf ps eps jpg jpeg gif webp bmp tif tiff \
    xls xlsx ods doc docx odt pptx parquet feather h5 mat pkl sqlite xml zip gz xz bz2 zst tar 7z";

impl Output {
    /// For a command that has `--format`.
    pub fn choose<F: ValueEnum + PartialEq>(&self, given: Option<F>, default: F) -> Result<F> {
        if self.json {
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

    /// [`choose`](Self::choose), knowing that one key a line is valid CSV too, and that C has two kinds
    /// of file.
    pub fn choose_for_keys(&self, given: Option<KeyFormat>) -> Result<KeyFormat> {
        let by_name = (self.extension() == "csv" && !self.json).then_some(KeyFormat::Lines);
        Ok(match (self.choose(given.or(by_name), KeyFormat::Lines)?, &*self.extension()) {
            (KeyFormat::C | KeyFormat::H, "c") => KeyFormat::CFile,
            (KeyFormat::C, "h") => KeyFormat::H,
            (format, _) => format,
        })
    }

    /// For a command that writes a report, as text or as JSON.
    pub fn choose_for_report(&mut self) -> Result<()> {
        self.json |= self.extension() == "json";
        if self.json { Ok(()) } else { self.ensure_no_promise("use .txt, or .json for JSON") }
    }

    /// Fails if the extension promises a format.
    pub fn ensure_no_promise(&self, fix: &str) -> Result<()> {
        let extension = self.extension();
        ensure!(
            !FORMAT_EXTENSIONS.split(' ').any(|known| known == extension),
            "this command cannot write a .{extension} file: {fix}"
        );
        Ok(())
    }
}
