//! Charts: what they hold (`catalogue`, `brackets`, `contest`), at which sizes (`sampling`), and how they look (`render`).

mod brackets;
mod canvas;
mod catalogue;
mod contest;
mod render;
mod sampling;

pub use catalogue::Chart;
pub use contest::Contender;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Style {
    Line,
    Dashed,
    Dots,
    Bars,
    /// The points go out along its lower edge, and come back along its upper edge.
    Band,
    /// A bar from each point to the next, in pairs.
    Spans,
}

#[derive(Debug)]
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
#[derive(Debug)]
struct Panel {
    name: &'static str,
    series: Vec<Series>,
}

/// A chart with all its points, ready to be drawn.
#[derive(Debug, Default)]
pub struct Plot {
    title: String,
    x_label: String,
    y_label: String,
    is_logarithmic: bool,
    /// If there are any, each x stands for one of them, and the chart lies on its side.
    names: Vec<String>,
    panels: Vec<Panel>,
}

impl Plot {
    fn new(title: &str, x_label: &str, y_label: &str, series: Vec<Series>) -> Self {
        let (title, panels) = (title.into(), vec![Panel { name: "", series }]);
        Self { title, x_label: x_label.into(), y_label: y_label.into(), panels, ..Self::default() }
    }

    /// A row for each point, with the columns `panel`, `series`, `x`, `y` and `unit`. A bracket has the points
    /// of its lower end, since its upper end is a series too.
    pub fn csv(&self) -> String {
        let mut csv = "panel,series,x,y,unit\n".to_owned();
        for Panel { name: panel, series } in &self.panels {
            for Series { name, style, points } in series {
                for (x, y) in &points[..points.len() / if *style == Style::Band { 2 } else { 1 }] {
                    // Past 2^53 the last digits are lost, and must not pass for exact.
                    let y = if y.abs() < 2_f64.powi(53) { y.to_string() } else { format!("{y:e}") };
                    csv += &format!("{panel},\"{name}\",{x},{y},\"{}\"\n", self.y_label);
                }
            }
        }
        csv
    }
}
