//! A sheet of trees as TikZ. Each row is a picture of its own, so that a page can end between two.

use itertools::Itertools;

use crate::geometry::Point;
use crate::latex::latex;
use crate::look::{FAINT, Look};
use crate::panel::Panel;
use crate::sheet::{Column, Shape, Text, blocks};

/// In points: a pixel, and the width and the height of an article's text. A larger picture shrinks to fit those.
const PIXEL: f64 = 0.75;
const PAGE: Point = (340.0, 540.0);
/// Coordinates count so many pixels, since TeX has no numbers past 16,383.
const UNIT: f64 = 100.0;

fn point(x: f64, y: f64) -> String {
    format!("({:.3},{:.3})", x / UNIT, y / UNIT)
}

/// From such as `#c0392b`.
fn colour(hex: &str) -> String {
    let [red, green, blue] =
        [1, 3, 5].map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap_or(0));
    format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}")
}

/// `scale` is the points in a pixel.
fn stroke(look: &Look, scale: f64) -> String {
    let dashes = if look.is_dashed { ",densely dashed" } else { "" };
    format!("draw={},line width={:.3}pt{dashes}", colour(look.stroke), look.width * scale)
}

fn text((x, top): Point, Text { y, size, is_faint, words }: &Text, scale: f64) -> String {
    let faint = if *is_faint { format!(",text={}", colour(FAINT)) } else { String::new() };
    format!(
        "\\node[scale={:.4}{faint}] at {} {{{}}};\n",
        size * scale / 10.0,
        point(x, top + y),
        latex(words)
    )
}

fn commands(at @ (x, y): Point, shape: &Shape, scale: f64) -> String {
    match shape {
        Shape::Text(own) => text(at, own, scale),
        Shape::Edge(points, look) => {
            let corners =
                points.iter().map(|corner| point(x + corner.0, y + corner.1)).join(" -- ");
            format!("\\path[{}] {corners};\n", stroke(look, scale))
        }
        Shape::Key { size: (width, height), radius, look, lines, .. } => format!(
            "\\path[{},fill={},rounded corners={:.3}pt] {} rectangle {};\n{}",
            stroke(look, scale),
            colour(look.fill),
            f64::from(*radius) * scale,
            point(x - width / 2.0, y),
            point(x + width / 2.0, y + height),
            lines.iter().map(|line| text(at, line, scale)).join(""),
        ),
    }
}

fn picture(block: &Column, scale: f64) -> String {
    let unit = UNIT * scale;
    format!(
        "\\noindent\\begin{{tikzpicture}}[x={unit:.3}pt,y=-{unit:.3}pt,anchor=base,font=\\fontsize{{10}}{{12}}\\sffamily]\n\
         \\useasboundingbox (0,0) rectangle {};\n{}\\end{{tikzpicture}}\\par",
        point(block.width, block.height),
        block.shapes.iter().map(|(at, shape)| commands(*at, shape, scale)).join(""),
    )
}

pub fn pictures(heading: &str, panels: &[Panel], legend: &[String]) -> String {
    let blocks = blocks(heading, panels, legend, PAGE.0 / PIXEL);
    let scale = blocks
        .iter()
        .fold(PIXEL, |scale, own| scale.min(PAGE.0 / own.width).min(PAGE.1 / own.height));
    let mut text = "% This needs \\usepackage{tikz}.\n".to_owned();
    for (block, number) in blocks.iter().zip(1..) {
        // The heading stays with the first row, and the legend with the last.
        let stays = !heading.is_empty() && [1, blocks.len() - 1].contains(&number);
        text += &(picture(block, scale) + if stays { "\\nopagebreak\n" } else { "\n" });
    }
    text
}
