//! Charts of several heaps on one workload.

use heapworst_messages::{Result, choose, ensure};
use itertools::Itertools;

use super::Style::{Bars, Dashed, Dots, Line, Spans};
use super::render::COLOURS;
use super::sampling::{Span, geometric};
use super::{Panel, Plot, Series};

/// What one heap costs at one size.
#[derive(Clone, Debug)]
pub struct Contender {
    /// What the heap is called.
    pub name: String,
    /// The number of keys.
    pub n: u64,
    /// Its mean, or the count of some keys.
    pub typical: Option<f64>,
    /// The lower end of its worst case.
    pub lower: Option<u128>,
    /// The upper end.
    pub upper: Option<u128>,
}

impl Plot {
    /// The sizes that stand for the range from `first` to `last`: all of them, or else some at equal ratios.
    pub fn sizes(first: u64, last: u64) -> Vec<u64> {
        const MOST: u32 = 16;
        match last - first < MOST.into() {
            true => (first..=last).collect(),
            false => geometric(Span { first: first.max(1), last }, MOST - 1).into_iter().collect(),
        }
    }

    /// At one size this has a bar for each of `rows`, and calls its cost `typical`. At several, it has a line
    /// for each name.
    pub fn of_contest(title: &str, unit: &str, typical: &str, rows: &[Contender]) -> Result<Self> {
        match rows.iter().map(|row| row.n).all_equal() {
            true => Ok(bars(title, unit, typical, rows)),
            false => lines(title, unit, rows),
        }
    }
}

fn bars(title: &str, unit: &str, typical: &str, rows: &[Contender]) -> Plot {
    let series = |name, style, values: fn(&Contender) -> Option<Vec<f64>>| {
        let points = (0..)
            .zip(rows.iter().rev())
            .flat_map(|(at, row)| values(row).into_iter().flatten().map(move |value| (at, value)));
        Series::new(name, style, points)
    };
    let mut series = vec![
        series(typical, Bars, |row| Some(vec![row.typical?])),
        series("bracket of the maximum", Spans, |row| {
            (row.lower != row.upper).then_some(vec![row.lower? as f64, row.upper? as f64])
        }),
        series("exact maximum", Dots, |row| {
            (row.lower == row.upper).then_some(vec![row.upper? as f64])
        }),
        series("upper end", Dots, |row| row.lower.is_none().then_some(vec![row.upper? as f64])),
    ];
    series.retain(|own| !own.points.is_empty());
    let names = rows.iter().rev().map(|row| row.name.clone()).collect();
    Plot { names, ..Plot::new(title, "", unit, series) }
}

/// A mean and each end of a maximum get a panel of their own, so that none is taken for another.
fn lines(title: &str, unit: &str, rows: &[Contender]) -> Result<Plot> {
    const STYLES: [super::Style; 3] = [Line, Dashed, Dots];
    let names = rows.iter().rev().map(|row| &row.name).unique().collect_vec();
    let (count, most) = (names.len(), STYLES.len() * COLOURS.len());
    ensure!(
        count <= most,
        "a chart tells up to {most} lines apart, and this has {count}",
        choose("models", "NAMES")
    );
    let panel = |name, cost: fn(&Contender) -> Option<f64>| {
        let series = names.iter().enumerate().map(|(index, &name)| {
            let own = rows.iter().filter(|row| row.name == *name && row.n > 0);
            let points = own.filter_map(|row| Some((row.n, cost(row)? / row.n as f64)));
            // Neighbours differ in their style too, for a page that is printed in grey.
            Series::new(name, STYLES[(index + index / COLOURS.len()) % STYLES.len()], points)
        });
        Panel { name, series: series.collect() }
    };
    let panels = vec![
        panel("mean on random keys", |row| row.typical),
        panel("worst case: lower end", |row| Some(row.lower? as f64)),
        panel("worst case: upper end", |row| Some(row.upper? as f64)),
    ];
    let is_logarithmic = rows[rows.len() - 1].n / rows[0].n.max(1) >= 4;
    Ok(Plot { panels, is_logarithmic, ..Plot::new(title, "N", &format!("{unit} per key"), vec![]) })
}
