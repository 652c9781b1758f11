//! The charts that `plot` offers.

use std::ops::RangeInclusive;

use heapworst::formula::{Function, Value};
use heapworst::{MAX_SIZE, Problem, Solver};
use heapworst_messages::{Result, ensure};

use super::Style::{self, Bars, Dashed, Dots, Line};
use super::sampling::{Span, spread, with_jumps};
use super::{Plot, Series, brackets};
use crate::words::{grouped, heading, printable};

const SAMPLES: u64 = 1000;
const KEYS_SHOWN: u64 = 5000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Maxima,
    Epsilon,
    C,
    Losses,
    Digits,
    DigitsGap,
    Kw,
    KwGap,
    Census,
    Models,
    Array,
    Bound,
}

/// A chart that can be drawn over any sizes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Chart {
    kind: Kind,
    name: &'static str,
    about: &'static str,
}

const fn chart(kind: Kind, name: &'static str, about: &'static str) -> Chart {
    Chart { kind, name, about }
}

impl Chart {
    /// Every chart.
    #[rustfmt::skip]
    pub const ALL: &[Self] = &[
        chart(Kind::Maxima, "maxima", "The most comparisons of the classic build, extraction and whole sort"),
        chart(Kind::Epsilon, "epsilon", "The term ε in the paper's formula for the maximum"),
        chart(Kind::C, "c", "The term c, which is 0 or 1, in the paper's formula for the maximum"),
        chart(Kind::Losses, "losses", "The losses of the paper's strategies par and win(N), and its λ*"),
        chart(Kind::Digits, "digits", "The paper's term 2s₂ + e₂, from N's binary digits, and its bounds"),
        chart(Kind::DigitsGap, "digits-gap", "The paper's tightest bound on 2s₂ + e₂, minus that term"),
        chart(Kind::Kw, "kw", "The Kruskal–Weixelbaum formulas beside the maxima"),
        chart(Kind::KwGap, "kw-gap", "The maxima minus the Kruskal–Weixelbaum formulas"),
        chart(Kind::Census, "census", "The number of inputs at each cost, for one size"),
        chart(Kind::Models, "models", "The maximum or its bracket for each model, side by side"),
        chart(Kind::Array, "array", "The generated array, as key against position, for one size"),
        chart(Kind::Bound, "bound", "The maximum or its bracket, for any heap and workload"),
    ];

    /// Its name in [`ALL`](Self::ALL).
    pub fn name(self) -> &'static str {
        self.name
    }

    /// A line on what it shows.
    pub fn about(self) -> &'static str {
        self.about
    }

    /// Its points for the solver's problem. A chart of one size takes the last of `sizes`.
    pub fn plot(self, solver: Solver, sizes: Option<RangeInclusive<u64>>) -> Result<Plot> {
        let (first, last) = sizes.map_or(self.kind.default_sizes(), RangeInclusive::into_inner);
        ensure!(
            first <= last && last <= MAX_SIZE,
            "this is no range of sizes",
            "put its smaller end first, and stop by 2^63-1"
        );
        self.kind.figure(solver, Span { first, last })
    }
}

impl Plot {
    /// The `array` chart of anyone's keys. The `integers` are the keys themselves, or else they `are_ranks`.
    pub fn of_keys(title: &str, integers: &[i64], are_ranks: bool) -> Self {
        let key = |position: u64| Some(*integers.get(position as usize - 1)? as f64);
        let y_label = if are_ranks { "rank of the key" } else { "key" };
        scatter(&printable(title), y_label, integers.len() as u64, key)
    }
}

/// A curve's name, its style, the function that it shows, and one to subtract from that, or "" for none.
type Curve = (&'static str, Style, &'static str, &'static str);

impl Kind {
    fn default_sizes(self) -> (u64, u64) {
        match self {
            Self::Census => (12, 12),
            Self::Array => (500, 500),
            Self::Models => (2, 1024),
            Self::Maxima | Self::Bound | Self::Kw | Self::C | Self::Losses => (2, 70),
            _ => (2, 300),
        }
    }

    fn figure(self, solver: Solver, sizes: Span) -> Result<Plot> {
        let (title, y_label, curves): (_, _, &[Curve]) = match self {
            Self::Census => return census(solver, sizes.last),
            Self::Array => return array(solver, sizes.last),
            Self::Models => return brackets::of_every_model(solver, sizes),
            Self::Bound => return brackets::of_one_problem(solver, sizes),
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
                "ε, the smooth term in the paper's formula for the maximum",
                "ε(N − 1)",
                &[("ε", Line, "epsilon", "")],
            ),
            Self::C => (
                "The paper's term c, which is 1 where the strategy win(N) beats par",
                "c",
                &[("c", Dots, "c", "")],
            ),
            Self::Losses => (
                "What the paper's strategies lose on reaching N keys",
                "comparisons lost",
                &[
                    ("par", Dashed, "par-loss", ""),
                    ("win(N)", Line, "win-loss", ""),
                    ("the delayed loss λ*(N)", Dots, "delayed-loss", ""),
                ],
            ),
            Self::Digits => (
                "2s₂ + e₂ and its bounds: s₂ counts N's binary ones, and e₂ its trailing zeros",
                "comparisons",
                &[
                    ("2s₂ + e₂", Dots, "digits", ""),
                    ("2·log₂(N + 1)", Dashed, "digits-bound", ""),
                    ("a tighter bound", Line, "digits-tight", ""),
                    ("the tightest, which fails on the paper's set E", Line, "digits-tighter", ""),
                ],
            ),
            Self::DigitsGap => (
                "The tightest bound minus 2s₂ + e₂: negative where it fails, on the paper's set E",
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
            solver.problem() == Problem::default(),
            "this chart is from the paper, which is about the classic sort alone",
            "drop every option about the heap, the workload, the phase or the cost",
            "use the chart named bound"
        );
        let sampled = with_jumps(sizes, SAMPLES);
        let value =
            |name, n| Function::named(name).map_or(Some(0.0), |f| f.at(n).map(Value::approximate));
        let series = curves.iter().map(|&(name, style, function, less)| {
            let point = |&n: &u64| Some((n, value(function, n)? - value(less, n)?));
            Series::new(name, style, sampled.iter().filter_map(point))
        });
        let x_label = if sizes.len() > SAMPLES { "N (sampled)" } else { "N" };
        Ok(Plot::new(title, x_label, y_label, series.collect()))
    }
}

fn census(solver: Solver, n: u64) -> Result<Plot> {
    let problem = solver.problem();
    let census = solver.census(n)?;
    let bars = census.histogram().iter().map(|(&cost, &inputs)| (cost.into(), inputs as f64));
    let things = if problem.takes_heaps(n) { "heaps" } else { "inputs" };
    let title = format!("All {things} by cost: {}", heading(problem, n));
    let x_label = format!(
        "{} (the maximum is {}; {things} that attain it: {})",
        problem.cost().name(),
        census.max(),
        grouped(census.worst_inputs())
    );
    Ok(Plot::new(&title, &x_label, things, vec![Series::new(things, Bars, bars)]))
}

fn array(solver: Solver, n: u64) -> Result<Plot> {
    let problem = solver.problem();
    let input = solver.keys(n)?;
    let kind =
        if solver.quick_bound(n)?.exact().is_some() { "A worst case" } else { "A heavy input" };
    Ok(scatter(&format!("{kind}: {}", heading(problem, n)), "key", n, |at| {
        Some(input.key(at)? as f64)
    }))
}

fn scatter(title: &str, y_label: &str, n: u64, key: impl Fn(u64) -> Option<f64>) -> Plot {
    let positions = spread(Span { first: 1, last: n.max(1) }, KEYS_SHOWN);
    let points = positions.into_iter().filter_map(|at| Some((at, key(at)?)));
    let x_label = if n > KEYS_SHOWN { "position (sampled)" } else { "position" };
    Plot::new(title, x_label, y_label, vec![Series::new("key", Dots, points)])
}
