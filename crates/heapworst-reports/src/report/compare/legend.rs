//! The words around a comparison's table.

use heapworst::{Cost, Loop, Mean, Model, Phase, Status};
use itertools::Itertools;

use super::{CompareReport, CompareRow, RowCost};
use crate::TableFormat;
use crate::sentences::{SWAPS_IN_SIFTS, Whose, work};
use crate::text::{grouped, quantity};

const THE_FLOOR: &str = "log₂N!: no sort makes fewer comparisons, on average or at worst.";

/// A column's heading. Text and CSV have the names of the JSON, which would tell a paper's reader little.
pub(super) fn heading(column: &'static str, format: TableFormat) -> &'static str {
    match column {
        _ if !matches!(format, TableFormat::Markdown | TableFormat::Latex) => column,
        "n" => "N",
        "total" => "worst ≥",
        "upper" => "worst ≤",
        "total-with-exchanges" => "with exchanges",
        _ => column,
    }
}

impl CompareReport {
    pub(super) fn has_one_size(&self) -> bool {
        self.rows.iter().map(|row| row.n).all_equal()
    }

    /// What is run, such as "Sorting 500 distinct keys".
    pub fn task(&self) -> String {
        let (problem, first) = (self.problem(), &self.rows[0]);
        let task = match first.cost {
            _ if self.is_a_script => {
                format!(
                    "Running {} on a {}-heap",
                    quantity(first.n, "operations"),
                    problem.model().order().name()
                )
            }
            RowCost::Counted { .. } => work(problem, Some(first.n), Whose::Users),
            _ => work(problem, self.has_one_size().then_some(first.n), Whose::Any),
        };
        match problem.phase() {
            Phase::All => task,
            phase => format!("{task}, in the {} phase", phase.name()),
        }
    }

    /// The sentences that explain its table in `format`.
    pub fn legend(&self, format: TableFormat) -> Vec<String> {
        let (problem, first) = (self.problem(), &self.rows[0]);
        let mut lines = match first.cost {
            RowCost::Counted { .. } => self.about_counts(),
            RowCost::OfASize { .. } => vec![self.about_means(), self.about_worst_cases(format)],
        };
        lines.extend(first.log2_factorial().map(|_| THE_FLOOR.into()));
        lines.extend((problem.cost() == Cost::Swaps).then(|| SWAPS_IN_SIFTS.into()));
        lines.extend(self.rows.iter().filter_map(about_its_loop).sorted().dedup());
        lines.extend(self.rows.iter().filter_map(|row| Some(row.about.caveat()? + ".")).unique());
        lines
    }

    fn about_counts(&self) -> Vec<String> {
        let (unit, order) = (self.problem().cost().name(), self.problem().model().order());
        let mut lines =
            vec![format!("counted: the {unit} of a real run, which says nothing of other inputs.")];
        let is_turned = |row: &CompareRow| {
            let named = row.about.problem.model().own_name().parse();
            named.is_ok_and(|own: Model| own.order() != order)
        };
        let has_one_order = self.is_a_script || self.problem().capacity().is_some();
        if has_one_order && self.rows.iter().any(is_turned) {
            let order = order.name();
            lines.push(format!(
                "Each is a {order}-heap here, even if its name alone stands for the other order."
            ));
        }
        lines.extend(
            self.is_a_script.then(|| "Only heaps that can run this script have rows.".into()),
        );
        lines
    }

    fn about_means(&self) -> String {
        let samples = self.rows.iter().filter_map(|row| match row.cost {
            RowCost::OfASize { mean: Some(Mean { samples, .. }), .. } => samples,
            _ => None,
        });
        let runs = match samples.minmax().into_option() {
            None => String::new(),
            Some((least, most)) if least == most => format!(" of {} runs", grouped(most)),
            Some((least, most)) => format!(" of {} to {} runs", grouped(least), grouped(most)),
        };
        let unit = self.problem().cost().name();
        format!("mean, error: the {unit} on random distinct keys, with the standard error{runs}.")
    }

    fn about_worst_cases(&self, format: TableFormat) -> String {
        let is_bracketed = |row: &CompareRow| {
            matches!(row.cost, RowCost::OfASize { status: Status::Bracketed, .. })
        };
        let columns = if heading("total", format) == "total" { "total, upper" } else { "worst" };
        let unknown = if self.rows.iter().any(is_bracketed) {
            " Where bracketed, no more is known."
        } else {
            ""
        };
        format!(
            "{columns}: some input costs the first number, and none more than the second.{unknown}"
        )
    }
}

/// What its loop does with a later key. Two of them differ in more than the order that their names show.
fn about_its_loop(row: &CompareRow) -> Option<String> {
    let problem = row.about.problem;
    let kind = problem.loop_kind().filter(|_| problem.model().is_a_plain_heap())?;
    let work = match (kind, problem.merge()) {
        (Loop::PushPop, _) => "every key is pushed, untested, and then the root is popped",
        (Loop::PopPush, None) => {
            "a key is first tested against the root. If it must enter, a pop and a push follow"
        }
        (Loop::PopPush, Some(_)) => "the root is popped, and the next key of its run is pushed",
        (_, None) => {
            "a key is first tested against the root. If it must enter, it replaces that in one sift"
        }
        (_, Some(_)) => "the next key of the root's run replaces it, in one sift",
    };
    Some(format!("{}: {work}.", kind.name()))
}
