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
    options.fontdb_mut().load_font_data(bundled_font());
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
    encoded(pixels)
}

/// The font has its kerning twice. The older table is never used, but resvg indexes it anew for each
/// piece of text, which takes a third of a large figure's time. Under another name it is passed over.
fn bundled_font() -> Vec<u8> {
    let mut font = dejavu::sans::regular().to_vec();
    if let Some(name) = font.chunks_exact_mut(4).find(|word| word == b"kern") {
        name.copy_from_slice(b"ker_");
    }
    font
}

/// `Pixmap::encode_png` makes a file a third smaller, but takes as long as all the drawing.
fn encoded(pixels: Pixmap) -> Result<Vec<u8>> {
    let mut file = vec![];
    let mut encoder = png::Encoder::new(&mut file, pixels.width(), pixels.height());
    encoder.set_color(png::ColorType::Rgba);
    encoder.set_deflate_compression(png::DeflateCompression::Level(1));
    encoder.set_filter(png::Filter::NoFilter);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&pixels.take_demultiplied())?;
    writer.finish()?;
    Ok(file)
}
