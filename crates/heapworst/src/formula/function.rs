//! The paper's functions of N, by name.

use super::real::{digit_bounds, log2_factorial};
use super::*;

/// A value of a [`Function`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// An exact integer.
    Integer(u128),
    /// A real number, rounded.
    Real(f64),
}

impl Value {
    /// The nearest `f64`.
    pub fn approximate(self) -> f64 {
        match self {
            Self::Integer(value) => value as f64,
            Self::Real(value) => value,
        }
    }
}

#[derive(Clone, Copy, Debug)]
enum Rule {
    Integer(fn(u64) -> u128),
    /// Defined from N = 2 on.
    Real(fn(u64) -> f64),
}

/// One of the paper's functions of N, for tables and charts. All are about the classic sort.
///
/// ```
/// use heapworst::formula::{Function, Value};
///
/// assert_eq!(Function::named("c").and_then(|c| c.at(12)), Some(Value::Integer(1)));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Function {
    name: &'static str,
    about: &'static str,
    rule: Rule,
}

const fn integer(name: &'static str, about: &'static str, rule: fn(u64) -> u128) -> Function {
    Function { name, about, rule: Rule::Integer(rule) }
}

const fn real(name: &'static str, about: &'static str, rule: fn(u64) -> f64) -> Function {
    Function { name, about, rule: Rule::Real(rule) }
}

fn total_max(n: u64) -> u128 {
    build_max(n) + extract_max(n)
}

impl Function {
    /// Every function.
    pub const ALL: &[Self] = &[
        integer("build", "the maximum of the build", build_max),
        integer("extract", "the maximum of the extraction", extract_max),
        integer("total", "the maximum of the whole sort", total_max),
        integer("sift", "the most comparisons in one sift from the root", |n| {
            sift_max(1, n).into()
        }),
        integer("remove-max", "the most comparisons in one pop", |n| {
            max_credit(n.max(1) - 1).into()
        }),
        real("epsilon", "ε(N−1), the small periodic term of the Main Theorem", |n| {
            epsilon((n - 1) as f64)
        }),
        real("epsilon-form", "the total as the Main Theorem writes it, with ε", epsilon_form),
        integer("c", "1 where the strategy win(N) beats par, and otherwise 0", |n| c(n).into()),
        integer(
            "digits",
            "2s₂(N) + e₂(N): twice the ones of N in binary, plus its trailing zeros",
            |n| digit_term(n).into(),
        ),
        real("digits-bound", "2·log₂(N+1), which digits never passes", |n| digit_bounds(n)[0]),
        real("digits-tight", "the paper's tighter bound on digits", |n| digit_bounds(n)[1]),
        real(
            "digits-tighter",
            "the paper's tightest bound on digits, as corrected; it fails on the paper's set E",
            |n| digit_bounds(n)[2],
        ),
        integer("par-payoff", "par's payoff on reaching N keys", par_payoff),
        integer("win-payoff", "win(N)'s payoff", extract_max),
        integer("upper-payoff", "the sum of each move's greatest credit", upper_payoff),
        integer("par-loss", "par's loss on reaching N keys", |n| par_loss(n).into()),
        integer("win-loss", "win(N)'s loss, the sum of λ*", |n| win_loss(n).into()),
        integer("delayed-loss", "λ*(N): 1 at N = 12, 28, 60, …, and otherwise 0", |n| {
            delayed_loss(n).into()
        }),
        real("kw-build", "Kruskal–Weixelbaum's build formula", kw_build),
        real("kw-extract", "Kruskal–Weixelbaum's extraction formula", kw_extract),
        real("kw-total", "the sum of kw-build and kw-extract", |n| kw_build(n) + kw_extract(n)),
        real(
            "log2-factorial",
            "log₂N!, below which no comparison sort's maximum lies",
            log2_factorial,
        ),
    ];

    /// The function called `name`.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|function| function.name == name)
    }

    /// Its name in [`ALL`](Self::ALL).
    pub fn name(self) -> &'static str {
        self.name
    }

    /// A few words on what it is.
    pub fn about(self) -> &'static str {
        self.about
    }

    /// Whether its values are exact integers.
    pub fn is_integer(self) -> bool {
        matches!(self.rule, Rule::Integer(_))
    }

    /// Its value at `n`. The real-valued functions have none below 2.
    pub fn at(self, n: u64) -> Option<Value> {
        match self.rule {
            Rule::Integer(rule) => Some(Value::Integer(rule(n))),
            Rule::Real(rule) => (n >= 2).then(|| Value::Real(rule(n))),
        }
    }
}
