//! Charts: what they hold (`catalogue`, `brackets`), at which sizes (`sampling`), and how they look (`render`).

mod brackets;
mod canvas;
mod catalogue;
mod render;
mod sampling;

pub use catalogue::Chart;

#[derive(Clone, Copy, PartialEq)]
enum Style {
    Line,
    Dashed,
    Dots,
    Bars,
    /// The points go out along its lower edge, and come back along its upper edge.
    Band,
}

struct Series {
    name: String,
    style: Style,
    points: Vec<(u64, f64)>,
}

impl Series {
    fn new(name: &str, style: Style, points: impl IntoIterator<Item = (u64, f64)>) -> Self {
        Self { name: name.into(), style, points: points.into_iter().collect() }
    }
}

/// All panels of a figure share their axes' ranges and their legend.
struct Panel {
    name: &'static str,
    series: Vec<Series>,
}

struct Figure {
    title: String,
    x_label: String,
    y_label: String,
    is_logarithmic: bool,
    is_narrow: bool,
    panels: Vec<Panel>,
}

impl Figure {
    fn new(title: &str, x_label: &str, y_label: &str, series: Vec<Series>) -> Self {
        let panels = vec![Panel { name: "", series }];
        Self {
            title: title.into(),
            x_label: x_label.into(),
            y_label: y_label.into(),
            is_logarithmic: false,
            is_narrow: false,
            panels,
        }
    }
}
