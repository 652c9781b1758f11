//! A chart as SVG, through `plotters`.

use std::ops::Range;

use itertools::Itertools;
use plotters::coord::Shift;
use plotters::prelude::*;

use super::canvas::Canvas;
use super::{Figure, Panel, Series, Style};
use crate::font::FONTS;
use crate::words::grouped;

const WIDTH: u32 = 960;
/// The width and the height of a narrow chart, and the height of each line of its legend.
const NARROW: (u32, u32, u32) = (360, 280, 22);
/// Okabe and Ito's colours, which stay apart for colour-blind readers.
const COLOURS: [RGBColor; 6] = [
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

impl Figure {
    pub fn svg(&self) -> Result<String> {
        let legend = self.panels.first().map_or(&[][..], |panel| &panel.series);
        let legend = if legend.len() > 1 { legend } else { &[] };
        let rows = self.panels.len().div_ceil(4).max(1);
        let columns = self.panels.len().div_ceil(rows).max(1);
        let (width, height, legend_height) = match self.is_narrow {
            true => (NARROW.0, NARROW.1, NARROW.2 * legend.len() as u32 + 4),
            false => (WIDTH, 280 * rows.max(2) as u32, if legend.is_empty() { 0 } else { 34 }),
        };
        let mut svg = String::new();
        {
            let root = Canvas(SVGBackend::with_string(&mut svg, (width, height + legend_height)))
                .into_drawing_area();
            root.fill(&WHITE)?;
            let (charts, footer) = root.split_vertically(height);
            let charts = match self.is_narrow {
                true => charts,
                false => {
                    charts.margin(12, 0, 4, 4).titled(&self.title, (FONTS, self.title_size()))?
                }
            };
            let (x, y) = self.axes();
            for (panel, area) in self.panels.iter().zip(charts.split_evenly((rows, columns))) {
                self.draw_panel(panel, &area, &x, &y)?;
            }
            draw_legend(legend, &footer, self.is_narrow)?;
            root.present()?;
        }
        Ok(svg)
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

    fn draw_panel(&self, panel: &Panel, area: &Area, x: &Axis, y: &Axis) -> Result<()> {
        let is_small = self.panels.len() > 1 || self.is_narrow;
        let mut builder = ChartBuilder::on(area);
        builder.margin(8).margin_right(if is_small { 14 } else { 36 }).x_label_area_size(44);
        builder.y_label_area_size(if is_small { 50 } else { 96 });
        if self.is_narrow {
            builder.y_label_area_size(68);
        } else if is_small {
            builder.caption(panel.name, (FONTS, 16));
        }
        let mut chart = builder.build_cartesian_2d(x.range.clone(), y.range.clone())?;
        let x_tick = |&at: &f64| match at {
            _ if at.fract() != 0.0 || at < 0.0 => String::new(),
            _ if self.is_logarithmic && at > 12.0 => format!("2^{at}"),
            _ if self.is_logarithmic => tick(at.exp2()),
            _ => tick(at),
        };
        let x_label = if x.origin > 0 {
            format!("{} − {}", self.x_label, grouped(x.origin))
        } else {
            self.x_label.clone()
        };
        chart
            .configure_mesh()
            .max_light_lines(0)
            .bold_line_style(BLACK.mix(0.1))
            .x_labels(x.ticks(if is_small { 5 } else { 10 }))
            .y_labels(y.ticks(if is_small { 6 } else { 10 }))
            .x_label_formatter(&x_tick)
            .y_label_formatter(&|&at| tick(at))
            .label_style((FONTS, if is_small { 13 } else { 15 }))
            .axis_desc_style((FONTS, if is_small { 13 } else { 17 }))
            .x_desc(x_label)
            .y_desc(&self.y_label)
            .draw()?;
        for (series, colour) in panel.series.iter().zip(COLOURS) {
            let points = series
                .points
                .iter()
                .map(|&(at, value)| (self.place(at, x.origin), value))
                .collect_vec();
            let (stroke, radius) = (colour.stroke_width(2), if points.len() > 150 { 2 } else { 3 });
            match series.style {
                Style::Line if points.len() > 1 => {
                    chart.draw_series(LineSeries::new(points, stroke))?
                }
                Style::Dashed if points.len() > 1 => {
                    chart.draw_series(DashedLineSeries::new(points, 7, 5, stroke))?
                }
                Style::Band => chart.draw_series([Polygon::new(points, colour.mix(0.3))])?,
                Style::Bars => {
                    let bar = |(at, top): (f64, f64)| {
                        Rectangle::new([(at - 0.4, 0.0), (at + 0.4, top)], colour.filled())
                    };
                    chart.draw_series(points.into_iter().map(bar))?
                }
                _ => chart.draw_series(
                    points.into_iter().map(|point| Circle::new(point, radius, colour.filled())),
                )?,
            };
        }
        Ok(())
    }
}

/// A row or a column beneath the chart, where it cannot hide any data.
fn draw_legend(legend: &[Series], area: &Area, is_column: bool) -> Result<()> {
    let width = |series: &Series| 52 + 7 * series.name.chars().count() as i32;
    let centred = (WIDTH as i32 - legend.iter().map(width).sum::<i32>()) / 2;
    let (mut left, mut area) = (if is_column { 12 } else { centred }, area.clone());
    for (series, colour) in legend.iter().zip(COLOURS) {
        let dash = |from, to| {
            PathElement::new([(left + from, 14), (left + to, 14)], colour.stroke_width(2))
        };
        match series.style {
            Style::Line => area.draw(&dash(0, 26))?,
            Style::Dashed => [dash(0, 6), dash(10, 16), dash(20, 26)]
                .iter()
                .try_for_each(|dash| area.draw(dash))?,
            Style::Dots => area.draw(&Circle::new((left + 18, 14), 3, colour.filled()))?,
            Style::Band | Style::Bars => {
                area.draw(&Rectangle::new([(left, 7), (left + 26, 21)], colour.mix(0.3).filled()))?
            }
        }
        area.draw(&Text::new(&*series.name, (left + 32, 9), (FONTS, 15)))?;
        match is_column {
            true => area = area.margin(NARROW.2, 0, 0, 0),
            false => left += width(series),
        }
    }
    Ok(())
}
