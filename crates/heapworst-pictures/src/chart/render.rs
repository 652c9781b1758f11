//! A chart as SVG, through `plotters`.

use std::ops::Range;

use heapworst_messages::message;
use itertools::Itertools;
use plotters::coord::Shift;
use plotters::prelude::*;

use super::canvas::Canvas;
use super::{Panel, Plot, Series, Style};
use crate::svg::FONTS;
use crate::words::grouped;

const WIDTH: u32 = 960;
/// The width and the height of a narrow chart.
const NARROW: (u32, u32) = (360, 280);
/// The height of a line of the legend, or of a name's row.
const LINE: u32 = 22;
/// Okabe and Ito's colours, which stay apart for colour-blind readers.
pub(super) const COLOURS: [RGBColor; 6] = [
    RGBColor(0, 114, 178),
    RGBColor(213, 94, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(60, 60, 60),
    RGBColor(230, 159, 0),
];

type Result<T> = std::result::Result<T, DrawingAreaErrorKind<std::io::Error>>;
type Area<'a> = DrawingArea<Canvas<'a>, Shift>;

/// An axis shows `value − origin`, so that a narrow range far from 0 survives floating point.
struct Axis {
    origin: u64,
    range: Range<f64>,
    is_whole: bool,
}

impl Axis {
    fn over(origin: u64, values: impl Iterator<Item = f64> + Clone, least_padding: f64) -> Self {
        let (low, high) = values.clone().minmax().into_option().unwrap_or((0.0, 1.0));
        let is_whole = values.into_iter().all(|value| value.fract() == 0.0);
        let padding = if high > low { 0.04 * (high - low) } else { 1.0 };
        let padding = padding.max(least_padding).max(1e-4 * high.abs());
        Self { origin, range: low - padding..high + padding, is_whole }
    }

    /// Where all values are whole, so are the ticks.
    fn ticks(&self, most: usize) -> usize {
        let whole_numbers = (self.range.end - self.range.start + 1.0) as usize;
        if self.is_whole { most.min(whole_numbers) } else { most }
    }
}

fn tick(value: f64) -> String {
    match value.abs() {
        1e7.. => format!("{:e}", format!("{value:.5e}").parse::<f64>().unwrap_or(value)),
        size @ 1e3.. if size.fract() == 0.0 => {
            format!("{}{}", if value < 0.0 { "-" } else { "" }, grouped(size as u64))
        }
        _ => ((value * 1e6).round() / 1e6 + 0.0).to_string(),
    }
}

impl Plot {
    /// As an SVG document. If it `is_narrow`, it is for a phone, and the text around it must serve as its title.
    pub fn svg(&self, is_narrow: bool) -> heapworst_messages::Result<String> {
        let mut svg = String::new();
        self.draw(&mut svg, is_narrow)
            .map_err(|error| message!("cannot draw this chart ({error})"))?;
        Ok(svg)
    }

    fn draw(&self, svg: &mut String, is_narrow: bool) -> Result<()> {
        let legend = self.panels.first().map_or(&[][..], |panel| &panel.series);
        let rows = self.panels.len().div_ceil(4).max(1);
        let columns = self.panels.len().div_ceil(rows).max(1);
        let (width, height) = match self.names.len() as u32 {
            0 if is_narrow => NARROW,
            0 => (WIDTH, 280 * rows.max(2) as u32),
            names => (WIDTH, 130 + LINE * names),
        };
        // An axis names a lone series, unless it is taken up by the rows' names.
        let is_named = legend.len() == 1 && self.names.is_empty();
        let legend = legend_lines(if is_named { &[] } else { legend }, width);
        let size = (width, height + LINE * legend.len() as u32 + 8);
        let root = Canvas(SVGBackend::with_string(svg, size)).into_drawing_area();
        root.fill(&WHITE)?;
        let (charts, footer) = root.split_vertically(height);
        let charts = match is_narrow {
            true => charts,
            false => charts.margin(12, 0, 4, 4).titled(&self.title, (FONTS, self.title_size()))?,
        };
        let (x, y) = self.axes();
        for (panel, area) in self.panels.iter().zip(charts.split_evenly((rows, columns))) {
            self.draw_panel(panel, &area, (&x, &y), is_narrow)?;
        }
        for (line, down) in legend.iter().zip((0..).step_by(LINE as usize)) {
            draw_legend(line, &footer.margin(down, 0, 0, 0))?;
        }
        root.present()
    }

    /// A long title shrinks to fit.
    fn title_size(&self) -> u32 {
        (2 * WIDTH / self.title.chars().count().max(1) as u32).min(22)
    }

    fn place(&self, x: u64, origin: u64) -> f64 {
        if self.is_logarithmic { (x as f64).log2() } else { (x - origin) as f64 }
    }

    fn axes(&self) -> (Axis, Axis) {
        let series = self.panels.iter().flat_map(|panel| &panel.series);
        let points = series.clone().flat_map(|series| &series.points);
        let (first, last) =
            points.clone().map(|point| point.0).minmax().into_option().unwrap_or((0, 0));
        let origin = if !self.is_logarithmic && first / 10_000 > last - first { first } else { 0 };
        let has_bars = series.clone().any(|series| series.style == Style::Bars);
        let mut x = Axis::over(
            origin,
            points.clone().map(|point| self.place(point.0, origin)),
            if has_bars { 0.7 } else { 0.0 },
        );
        x.is_whole = true;
        (x, Axis::over(0, points.map(|point| point.1).chain(has_bars.then_some(0.0)), 0.0))
    }

    fn x_tick(&self, at: f64) -> String {
        match at {
            _ if at.fract() != 0.0 || at < 0.0 => String::new(),
            _ if !self.names.is_empty() => self.names.get(at as usize).cloned().unwrap_or_default(),
            _ if self.is_logarithmic && at > 12.0 => format!("2^{at}"),
            _ if self.is_logarithmic => tick(at.exp2()),
            _ => tick(at),
        }
    }

    /// What is along the bottom, and what is up the side.
    fn laid<T>(&self, x: T, y: T) -> (T, T) {
        if self.names.is_empty() { (x, y) } else { (y, x) }
    }

    fn draw_panel(
        &self,
        panel: &Panel,
        area: &Area,
        (x, y): (&Axis, &Axis),
        is_narrow: bool,
    ) -> Result<()> {
        let is_small = self.panels.len() > 1 || is_narrow;
        let mut builder = ChartBuilder::on(area);
        builder.margin(8).margin_right(if is_small { 14 } else { 36 }).x_label_area_size(44);
        builder.y_label_area_size(match self.names.iter().map(String::len).max() {
            Some(longest) => 24 + 7 * longest as u32,
            None if is_narrow => 68,
            None if is_small => 50,
            None => 96,
        });
        if self.panels.len() > 1 {
            builder.caption(panel.name, (FONTS, 16));
        }
        let less = if x.origin > 0 { format!(" − {}", grouped(x.origin)) } else { String::new() };
        let (bottom, side) = self.laid(x, y);
        let (x_label, y_label) = self.laid(self.x_label.clone() + &less, self.y_label.clone());
        let x_tick = |&at: &f64| self.x_tick(at);
        let ticks = self.laid::<&dyn Fn(&f64) -> String>(&x_tick, &|&at| tick(at));
        let mut chart = builder.build_cartesian_2d(bottom.range.clone(), side.range.clone())?;
        chart
            .configure_mesh()
            .max_light_lines(0)
            .bold_line_style(BLACK.mix(0.1))
            .x_labels(bottom.ticks(if is_small || !self.names.is_empty() { 5 } else { 10 }))
            .y_labels(side.ticks(if is_small { 6 } else { 10.max(self.names.len() + 4) }))
            .x_label_formatter(ticks.0)
            .y_label_formatter(ticks.1)
            .label_style((FONTS, if is_small { 13 } else { 15 }))
            .axis_desc_style((FONTS, if is_small { 13 } else { 17 }))
            .x_desc(x_label)
            .y_desc(y_label)
            .draw()?;
        for (series, colour) in coloured(&panel.series) {
            let places = series.points.iter().map(|&(at, value)| (self.place(at, x.origin), value));
            let points = places.clone().map(|(at, value)| self.laid(at, value)).collect_vec();
            let (stroke, radius) = (colour.stroke_width(2), if points.len() > 150 { 2 } else { 3 });
            let bar = |at: f64, from, to, look| {
                Rectangle::new([self.laid(at - 0.4, from), self.laid(at + 0.4, to)], look)
            };
            let fill = shade(series, colour);
            match series.style {
                Style::Line if points.len() > 1 => {
                    chart.draw_series(LineSeries::new(points, stroke))?
                }
                Style::Dashed if points.len() > 1 => {
                    chart.draw_series(DashedLineSeries::new(points, 7, 5, stroke))?
                }
                Style::Band => chart.draw_series([Polygon::new(points, fill)])?,
                Style::Bars => {
                    chart.draw_series(places.map(|(at, top)| bar(at, 0.0, top, fill)))?
                }
                Style::Spans => {
                    let spans = places.clone().tuples();
                    chart
                        .draw_series(spans.map(|((at, from), (_, to))| bar(at, from, to, fill)))?;
                    // A line at each end shows even a span that is narrower than a pixel.
                    let across = |(at, end)| [at - 0.4, at + 0.4].map(|side| self.laid(side, end));
                    chart.draw_series(places.map(|end| PathElement::new(across(end), stroke)))?
                }
                _ => chart.draw_series(
                    points.into_iter().map(|point| Circle::new(point, radius, colour.filled())),
                )?,
            };
        }
        Ok(())
    }
}

/// Each series with its colour.
fn coloured(series: &[Series]) -> impl Iterator<Item = (&Series, RGBColor)> {
    series.iter().zip(COLOURS.into_iter().cycle())
}

fn shade(series: &Series, colour: RGBColor) -> ShapeStyle {
    colour.mix(if series.style == Style::Bars { 1.0 } else { 0.35 }).filled()
}

fn entry_width(&(series, _): &(&Series, RGBColor)) -> i32 {
    52 + 7 * series.name.chars().count() as i32
}

/// The legend's entries, in lines that fit `width`.
fn legend_lines(series: &[Series], width: u32) -> Vec<Vec<(&Series, RGBColor)>> {
    let mut lines: Vec<Vec<_>> = vec![];
    for entry in coloured(series) {
        match lines.last_mut() {
            Some(line)
                if line.iter().chain([&entry]).map(entry_width).sum::<i32>() <= width as i32 =>
            {
                line.push(entry)
            }
            _ => lines.push(vec![entry]),
        }
    }
    lines
}

/// A line of the legend. That is beneath the chart, where it cannot hide any data.
fn draw_legend(line: &[(&Series, RGBColor)], area: &Area) -> Result<()> {
    let mut left =
        (area.dim_in_pixel().0 as i32 - line.iter().map(entry_width).sum::<i32>()).max(0) / 2;
    for entry @ &(series, colour) in line {
        let dash = |from, to| {
            PathElement::new([(left + from, 14), (left + to, 14)], colour.stroke_width(2))
        };
        match series.style {
            Style::Line => area.draw(&dash(0, 26))?,
            Style::Dashed => {
                [0, 10, 20].into_iter().try_for_each(|from| area.draw(&dash(from, from + 6)))?
            }
            Style::Dots => area.draw(&Circle::new((left + 18, 14), 3, colour.filled()))?,
            _ => area.draw(&Rectangle::new([(left, 7), (left + 26, 21)], shade(series, colour)))?,
        }
        area.draw(&Text::new(&*series.name, (left + 32, 9), (FONTS, 15)))?;
        left += entry_width(entry);
    }
    Ok(())
}
