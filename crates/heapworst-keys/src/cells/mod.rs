//! Taking the cells of a whole file, strictly in the layout that its start had.

mod binary;
mod json;
mod json_value;
mod list;
mod runs;
mod table;
mod words;

use anyhow::Result;

use crate::Keys;
use crate::decode::Text;
use crate::layout::Layout;
pub use binary::{NPY_MAGIC, read_binary};
pub use runs::read_runs;

pub fn read(text: &mut Text, layout: Layout, keys: &mut Keys) -> Result<()> {
    match layout {
        Layout::Json(json) => json::read(text, &json, keys),
        Layout::Table(table) => table::read(text, &table, keys),
        Layout::List(list) => list::read(text, list, keys),
        Layout::Row { start, delimiter } => words::read_row(text, start, delimiter, keys),
        Layout::Lines { is_quoted } => words::read_lines(text, is_quoted, keys),
    }
}
