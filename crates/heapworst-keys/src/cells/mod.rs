//! Taking the cells of a whole file, strictly in the layout that its start had.

mod binary;
mod json;
mod list;
mod script;
mod table;
mod words;

use anyhow::Result;

use crate::Keys;
use crate::decode::Text;
use crate::layout::Layout;
pub use binary::{NPY_MAGIC, read_binary};
pub use script::read_script;

pub fn read(mut text: Text, layout: Layout, keys: &mut Keys) -> Result<()> {
    let is_one_a_line = match layout {
        Layout::Json { start, is_one_array, column, may_flatten } => {
            text.consume(start);
            json::read(&mut text, is_one_array, column.as_deref(), may_flatten, keys)
                .map(|()| false)
        }
        Layout::Table(table) => table::read(&mut text, &table, keys).map(|()| false),
        Layout::List(list) => list::read(&mut text, list, keys),
        Layout::Row { start, delimiter } => {
            words::read_row(&mut text, start, delimiter, keys).map(|()| false)
        }
        Layout::Lines { is_quoted } => words::read_lines(&mut text, is_quoted, keys).map(|()| true),
    }?;
    if text.is_legacy() {
        keys.note("the file is not UTF-8, so it is read as Windows-1252");
    }
    if is_one_a_line && keys.may_start_with_their_count() {
        keys.note(
            "the first key equals the number of keys after it; if it is a count, add --skip 1",
        );
    }
    Ok(())
}
