//! Charts of the maximum against N, which show both ends of the bracket where it is not known.

use std::collections::BTreeSet;

use heapworst::{Goal, Model, Problem, Solver};
use heapworst_messages::{Error, Result, ensure};

use super::Style::{Band, Dashed, Dots, Line};
use super::sampling::{Span, geometric, spread};
use super::{Panel, Plot, Series};
use crate::words::chart_title;

/// A bracket's lower end is constructed for heaps up to this size.
const BANDS_UP_TO: u64 = 4096;
const UPPER_END: &str = "upper end: no input costs more";

/// What is known of the maximum at some sizes.
#[derive(Default)]
struct Points {
    exact: Vec<(u64, f64)>,
    /// The upper end of each bracket.
    upper: Vec<(u64, f64)>,
    /// The outline of those brackets that have a lower end.
    band: Vec<(u64, f64)>,
}

impl Points {
    /// Each count is divided by the `scale` of its size.
    fn new(solver: Solver, sizes: BTreeSet<u64>, scale: fn(f64) -> f64) -> Result<Self> {
        let (mut own, mut upper_edge) = (Self::default(), vec![]);
        for n in sizes {
            let held = solver.problem().held(n);
            let bound =
                if held <= BANDS_UP_TO { solver.bound(n)? } else { solver.quick_bound(n)? };
            let point = |count: u128| (n, count as f64 / scale(n as f64));
            if bound.exact().is_some() {
                own.exact.push(point(bound.upper()));
                continue;
            }
            own.upper.push(point(bound.upper()));
            if let Some(attained) = bound.attained() {
                own.band.push(point(attained));
                upper_edge.push(point(bound.upper()));
            }
        }
        own.band.extend(upper_edge.into_iter().rev());
        Ok(own)
    }
}

/// A wide range shows the cost per key, since its totals would hide all but the largest sizes.
pub(super) fn of_one_problem(solver: Solver, sizes: Span) -> Result<Plot> {
    const SAMPLES: u32 = 40;
    let (problem, unit) = (solver.problem(), solver.problem().cost().name());
    // A merge has a key for each run.
    let sizes =
        Span { first: problem.merge().unwrap_or(0).clamp(sizes.first, sizes.last), ..sizes };
    let is_wide = sizes.last > BANDS_UP_TO && sizes.last / sizes.first.max(1) >= 4;
    let Points { exact, upper, band } = if is_wide {
        let sizes = Span { first: sizes.first.max(1), ..sizes };
        let mut sampled = geometric(sizes, SAMPLES);
        sampled.extend([BANDS_UP_TO].into_iter().filter(|n| sizes.iter().contains(n)));
        Points::new(solver, sampled, |n| n)?
    } else {
        Points::new(solver, spread(sizes, SAMPLES.into()), |_| 1.0)?
    };
    // A line would claim the bracketed sizes that lie between two exact ones.
    let style = if upper.is_empty() { Line } else { Dots };
    let band_name = match band.len() < 2 * upper.len() {
        true => "bracket, drawn for heaps up to 4,096 keys",
        false => "bracket: an input attains its lower end",
    };
    let mut series = vec![
        Series::new("exact maximum", style, exact),
        Series::new(UPPER_END, Dashed, upper),
        Series::new(band_name, Band, band),
    ];
    series.retain(|own| !own.points.is_empty());
    let subject = if style == Line { "The most" } else { "Bounds on the most" };
    let title = format!("{subject} {unit}: {}", chart_title(problem));
    let x_label = if sizes.len() > SAMPLES.into() { "N (sampled)" } else { "N" };
    let y_label = if is_wide { format!("{unit} per key") } else { unit.to_owned() };
    Ok(Plot { is_logarithmic: is_wide, ..Plot::new(&title, x_label, &y_label, series) })
}

pub(super) fn of_every_model(solver: Solver, sizes: Span) -> Result<Plot> {
    let problem = solver.problem();
    ensure!(
        problem == Problem::default().with_phase(problem.phase()),
        "this chart shows every model's comparisons",
        "drop every option about the heap, the workload or the cost, and keep only the phase"
    );
    // N·log₂N is 0 below 2.
    let sizes = Span { first: sizes.first.max(2), last: sizes.last.max(2) };
    let panel = |model: Model| -> Result<Panel> {
        let problem = Problem::new(model).with_phase(problem.phase());
        let searched = problem.search_limit(Goal::Worst);
        let mut sampled = geometric(sizes, 24);
        sampled
            .extend((2..=searched + 1).chain([BANDS_UP_TO]).filter(|n| sizes.iter().contains(n)));
        let Points { exact, upper, band } =
            Points::new(solver.of(problem), sampled, |n| n * n.log2())?;
        let series = vec![
            Series::new("exact maximum", Line, exact),
            Series::new(UPPER_END, Dashed, upper),
            Series::new("bracket: an input attains its lower end (drawn to N = 4,096)", Band, band),
        ];
        Ok(Panel { name: model.name(), series })
    };
    let title =
        format!("The most comparisons under each model (phase: {})", problem.phase().name());
    let has_a_bound = |panel: &Result<Panel>| {
        let refusal = panel.as_ref().err().and_then(Error::underlying);
        !matches!(refusal, Some(heapworst::Error::NoBound { .. }))
    };
    let panels = Model::all().map(panel).filter(has_a_bound).collect::<Result<_>>()?;
    Ok(Plot {
        panels,
        is_logarithmic: sizes.last / sizes.first >= 4,
        ..Plot::new(&title, "N", "comparisons / (N·log₂N)", vec![])
    })
}
