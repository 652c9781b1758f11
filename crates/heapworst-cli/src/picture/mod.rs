//! Trees, the page that steps through a sort, and charts.

pub mod chart;
mod page;
mod png;
mod recording;
mod svg;
mod terminal;
mod tree;

use std::io::Write;

use anyhow::{Result, ensure};

use crate::output::Output;
pub use page::page;
pub use recording::{Recording, Step};
pub use svg::{tree_dot, tree_svg};
pub use terminal::tree_text;
pub use tree::{Tree, label};

/// The bundled font first, so that an SVG looks as its PNG does.
const FONTS: &str = "DejaVu Sans, Verdana, sans-serif";

/// Writes an SVG document, as it is or as a PNG.
pub fn write_image(svg: &str, as_png: bool, out: &mut Output) -> Result<()> {
    if !as_png {
        return Ok(out.write_all(svg.as_bytes())?);
    }
    ensure!(!out.is_terminal(), "a PNG would garble the terminal: add -o FILE.png");
    Ok(out.write_all(&png::rasterise(svg)?)?)
}
