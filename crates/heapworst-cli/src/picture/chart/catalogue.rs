//! The charts that `plot` offers.

use anyhow::{Result, ensure};
use clap::ValueEnum;
use heapworst::formula::{Function, Value};
use heapworst::{Goal, Model, Phase, Problem};

use super::Style::{self, Band, Bars, Dashed, Dots, Line};
use super::sampling::{geometric, spread, with_jumps};
use super::{Chart, Panel, Series};
use crate::options::Span;
use crate::output::{grouped, heading, unit, with_progress};

const SAMPLES: u64 = 1000;
const KEYS_SHOWN: u64 = 5000;
/// A bracket's lower end is constructed up to this size.
const BANDS_UP_TO: u64 = 4096;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Kind {
    /// The most comparisons of the build, the extraction and the whole sort
    Maxima,
    /// The term ε of the Main Theorem
    Epsilon,
    /// The term c
    C,
    /// The losses of par and win(N), and the delayed loss λ*
    Losses,
    /// 2s₂(N) + e₂(N) and its bounds
    Digits,
    /// The tightest bound minus 2s₂(N) + e₂(N)
    DigitsGap,
    /// The Kruskal–Weixelbaum formulas beside the maxima
    Kw,
    /// The maxima minus the Kruskal–Weixelbaum formulas
    KwGap,
    /// The inputs at each cost, for one size
    Census,
    /// The models side by side, with brackets as bands
    Models,
    /// The generated array, as key against position, for one size
    Array,
}

/// A curve's name, its style, and a function, less another if that is named.
type Curve = (&'static str, Style, &'static str, &'static str);

impl Kind {
    pub fn default_sizes(self) -> Span {
        let (first, last) = match self {
            Self::Census => (12, 12),
            Self::Array => (500, 500),
            Self::Models => (2, 1024),
            Self::Maxima | Self::Kw | Self::C | Self::Losses => (2, 70),
            _ => (2, 300),
        };
        Span { first, last }
    }

    pub fn chart(self, problem: Problem, sizes: Span) -> Result<Chart> {
        let (title, y_label, curves): (_, _, &[Curve]) = match self {
            Self::Census => return census(problem, sizes.last),
            Self::Array => return array(problem, sizes.last),
            Self::Models => return models(problem, sizes),
            Self::Maxima => (
                "Heapsort's worst case",
                "comparisons",
                &[
                    ("whole sort", Line, "total", ""),
                    ("extraction", Dashed, "extract", ""),
                    ("build", Line, "build", ""),
                ],
            ),
            Self::Epsilon => (
                "ε, the smooth term of the Main Theorem",
                "ε(N − 1)",
                &[("ε", Line, "epsilon", "")],
            ),
            Self::C => ("c: 1 where win(N) beats par", "c", &[("c", Dots, "c", "")]),
            Self::Losses => (
                "What the strategies lose on reaching N keys",
                "credits lost",
                &[
                    ("par", Dashed, "par-loss", ""),
                    ("win(N)", Line, "win-loss", ""),
                    ("λ*(N)", Dots, "delayed-loss", ""),
                ],
            ),
            Self::Digits => (
                "2s₂(N) + e₂(N) and its bounds",
                "comparisons",
                &[
                    ("2s₂ + e₂", Dots, "digits", ""),
                    ("2·log₂(N + 1)", Dashed, "digits-bound", ""),
                    ("tighter", Line, "digits-tight", ""),
                    ("tightest (not on E)", Line, "digits-tighter", ""),
                ],
            ),
            Self::DigitsGap => (
                "The tightest bound minus 2s₂ + e₂: negative on the set E",
                "comparisons",
                &[("gap", Dots, "digits-tighter", "digits")],
            ),
            Self::Kw => (
                "The maxima and the Kruskal–Weixelbaum (KW) formulas",
                "comparisons",
                &[
                    ("whole sort", Line, "total", ""),
                    ("KW sort", Dashed, "kw-total", ""),
                    ("extraction", Line, "extract", ""),
                    ("KW extraction", Dashed, "kw-extract", ""),
                    ("build", Line, "build", ""),
                    ("KW build", Dashed, "kw-build", ""),
                ],
            ),
            Self::KwGap => (
                "The maxima minus the Kruskal–Weixelbaum formulas",
                "comparisons",
                &[
                    ("whole sort", Line, "total", "kw-total"),
                    ("extraction", Dashed, "extract", "kw-extract"),
                    ("build", Dots, "build", "kw-build"),
                ],
            ),
        };
        ensure!(
            problem == Problem::default(),
            "this chart is the paper's: drop --model, --order, --phase and --cost"
        );
        let sampled = with_jumps(sizes, SAMPLES);
        let value =
            |name, n| Function::named(name).map_or(Some(0.0), |f| f.at(n).map(Value::approximate));
        let series = curves.iter().map(|&(name, style, function, less)| {
            let point = |&n: &u64| Some((n, value(function, n)? - value(less, n)?));
            Series::new(name, style, sampled.iter().filter_map(point))
        });
        let x_label = if sizes.len() > SAMPLES { "N (sampled)" } else { "N" };
        Ok(Chart::new(title, x_label, y_label, series.collect()))
    }
}

fn census(problem: Problem, n: u64) -> Result<Chart> {
    let census = with_progress("counting", |progress| problem.census(n, progress))?;
    let bars = census.histogram().iter().map(|(&cost, &inputs)| (cost.into(), inputs as f64));
    let things = if problem.phase() == Phase::Extract { "heaps" } else { "inputs" };
    let title = format!("All {things} by cost: {}", heading(problem, n));
    let x_label = format!(
        "{} (the most is {}; worst cases: {})",
        unit(problem),
        census.max(),
        grouped(census.worst_inputs())
    );
    Ok(Chart::new(&title, &x_label, things, vec![Series::new(things, Bars, bars)]))
}

fn array(problem: Problem, n: u64) -> Result<Chart> {
    let input = problem.input(n)?;
    let positions = spread(Span { first: 1, last: n.max(1) }, KEYS_SHOWN);
    let points = positions.into_iter().filter_map(|at| Some((at, input.key(at)? as f64)));
    let kind =
        if problem.quick_bound(n)?.exact().is_some() { "A worst case" } else { "A heavy input" };
    let x_label = if n > KEYS_SHOWN { "position (sampled)" } else { "position" };
    Ok(Chart::new(
        &format!("{kind}: {}", heading(problem, n)),
        x_label,
        "key",
        vec![Series::new("key", Dots, points)],
    ))
}

fn models(problem: Problem, sizes: Span) -> Result<Chart> {
    ensure!(
        problem == Problem::default().with_phase(problem.phase()),
        "this chart shows every model's comparisons: drop --model, --order and --cost"
    );
    // N·log₂N is 0 below 2.
    let sizes = Span { first: sizes.first.max(2), last: sizes.last.max(2) };
    let panel = |model: Model| -> Result<Panel> {
        let problem = Problem::new(model).with_phase(problem.phase());
        let searched = problem.search_limit(Goal::Worst);
        let mut sampled = geometric(sizes, 24);
        sampled
            .extend((2..=searched + 1).chain([BANDS_UP_TO]).filter(|n| sizes.iter().contains(n)));
        let (mut exact, mut upper, mut band) = (vec![], vec![], vec![]);
        for n in sampled {
            let bound =
                if n <= BANDS_UP_TO { problem.bound(n)? } else { problem.quick_bound(n)? };
            let point = |count: u128| (n, count as f64 / (n as f64 * (n as f64).log2()));
            if bound.exact().is_some() {
                exact.push(point(bound.upper()));
            } else {
                upper.push(point(bound.upper()));
                band.extend(bound.attained().map(point));
            }
        }
        band.extend(upper[..band.len()].iter().rev());
        let series = vec![
            Series::new("exact maximum", Line, exact),
            Series::new("proven upper bound", Dashed, upper),
            Series::new("bracket, from what an input attains (drawn to N = 4,096)", Band, band),
        ];
        Ok(Panel { name: model.name(), series })
    };
    let title =
        format!("The most comparisons under each model (phase: {})", problem.phase().name());
    let panels = Model::all().map(panel).collect::<Result<_>>()?;
    Ok(Chart {
        panels,
        is_logarithmic: sizes.last / sizes.first >= 4,
        ..Chart::new(&title, "N", "comparisons / (N·log₂N)", vec![])
    })
}
