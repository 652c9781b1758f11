//! A sheet of trees as SVG.

use itertools::Itertools;

use crate::geometry::Point;
use crate::look::{FAINT, Look};
use crate::panel::Panel;
use crate::sheet::{Shape, Text, blocks};

/// DejaVu Sans comes first, so that an SVG looks as the command line's PNG does.
pub const FONTS: &str = "DejaVu Sans, Verdana, sans-serif";
const MARGIN: f64 = 14.0;
/// A figure is about as wide as a slide.
const WIDEST: f64 = 1400.0;

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

fn stroke(look: &Look) -> String {
    let dashes = if look.is_dashed { r#" stroke-dasharray="5 3""# } else { "" };
    format!(r#"stroke="{}" stroke-width="{}"{dashes}"#, look.stroke, look.width)
}

/// The line through `points`, which are relative to `(x, y)`.
pub fn path((x, y): Point, points: &[Point]) -> String {
    format!("M{}", points.iter().map(|point| format!("{} {}", x + point.0, y + point.1)).join("L"))
}

fn text((x, top): Point, Text { y, size, is_faint, words }: &Text) -> String {
    let fill = if *is_faint { format!(r#" fill="{FAINT}""#) } else { String::new() };
    format!(r#"<text x="{x}" y="{}" font-size="{size}"{fill}>{}</text>"#, top + y, escaped(words))
}

fn element(at @ (x, y): Point, shape: &Shape) -> String {
    match shape {
        Shape::Text(own) => text(at, own),
        Shape::Edge(points, look) => {
            format!(r#"<path d="{}" fill="none" {}/>"#, path(at, points), stroke(look))
        }
        Shape::Key { name, size: (width, height), radius, look, lines } => format!(
            r#"<g transform="translate({x} {y})"><title>{}</title><rect x="{}" width="{width}" height="{height}" rx="{radius}" fill="{}" {}/>{}</g>"#,
            escaped(&name.full),
            -width / 2.0,
            look.fill,
            stroke(look),
            lines.iter().map(|line| text((0.0, 0.0), line)).join(""),
        ),
    }
}

pub fn document(heading: &str, panels: &[Panel], legend: &[String]) -> String {
    let (mut elements, mut width, mut top) = (vec![], 0.0, MARGIN);
    for block in blocks(heading, panels, legend, WIDEST) {
        elements.extend(
            block.shapes.iter().map(|((x, y), shape)| element((MARGIN + x, top + y), shape)),
        );
        (width, top) = (block.width + 2.0 * MARGIN, top + block.height);
    }
    let height = top + MARGIN;
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="{FONTS}" text-anchor="middle" role="img">
<title>{}</title>
<rect width="100%" height="100%" fill="white"/>
{}
</svg>
"#,
        escaped(if heading.is_empty() { "A tree of keys" } else { heading }),
        elements.join("\n"),
    )
}
