//! Writing an SVG document, as it is or as a PNG with a bundled font.

use std::io::Write;

use anyhow::{Context, Result, ensure};
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg;

use super::{Output, note};
use crate::memory::ensure_room;

/// Images are drawn at twice their size while that stays within this many pixels.
const MOST_PIXELS: f32 = 16e6;

pub fn write_image(svg: &str, as_png: bool, out: &mut Output) -> Result<()> {
    if !as_png {
        return Ok(out.write_all(svg.as_bytes())?);
    }
    ensure!(!out.is_terminal(), "a PNG would garble the terminal: add -o FILE.png");
    Ok(out.write_all(&png(svg, &note)?)?)
}

/// `note` hears if the picture needs fonts that the machine may lack.
pub fn png(svg: &str, note: &dyn Fn(&str)) -> Result<Vec<u8>> {
    // The bundled font ends about where the scripts of South and East Asia begin.
    let needs_more = svg.contains(|c| matches!(c, '\u{900}'..='\u{1cff}' | '\u{2e80}'..));
    let mut options = usvg::Options::default();
    options.fontdb_mut().load_font_data(dejavu::sans::regular().to_vec());
    if needs_more {
        note("some keys need a system font; if they show as boxes, use --format svg");
        options.fontdb_mut().load_system_fonts();
    }
    let tree = usvg::Tree::from_str(svg, &options)?;
    let (width, height) = (tree.size().width(), tree.size().height());
    let scale = (MOST_PIXELS / (width * height)).sqrt().min(2.0);
    let (width, height) = ((width * scale).ceil() as u32, (height * scale).ceil() as u32);
    ensure_room(10 * u128::from(width * height), "this PNG", "use --format svg")?;
    let mut pixels =
        Pixmap::new(width, height).context("the image is too large: use --format svg")?;
    resvg::render(&tree, Transform::from_scale(scale, scale), &mut pixels.as_mut());
    Ok(pixels.encode_png()?)
}
