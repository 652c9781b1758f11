use anyhow::Result;
use heapworst::claims::{Claim, recompute};
use serde_json::json;

use super::Verdict;
use crate::output::Output;

/// Recompute the paper's formulas, lemmas, theorems and examples
#[derive(clap::Args)]
#[command(after_help = "\
The exit status is 1 if a result is neither as printed nor a documented correction.

Examples:
  heapworst claims
  heapworst claims --json")]
pub struct Args {}

fn status(claim: &Claim) -> &'static str {
    match claim.correction {
        _ if claim.holds => "holds",
        Some(_) => "corrected",
        None => "failed",
    }
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Verdict> {
        report(&out.search("recomputing", Default::default(), |_| recompute())?, out)
    }
}

fn report(claims: &[Claim], out: &mut Output) -> Result<Verdict> {
    let mut text = String::new();
    for row in claims {
        let Claim { claim, printed, computed, range, .. } = row;
        text += &format!("{}: {claim}\n    printed   {printed}\n", status(row));
        text += &format!("    computed  {computed}\n    range     {range}\n");
        text.extend(row.correction.map(|correction| format!("    correct   {correction}\n")));
    }
    let [held, corrected, failed] = ["holds", "corrected", "failed"]
        .map(|word| claims.iter().filter(|claim| status(claim) == word).count());
    text += &format!("\n{held} hold as printed, {corrected} as corrected, and {failed} fail");
    let fields = |row: &Claim| {
        json!({
            "claim": row.claim, "printed": row.printed, "computed": row.computed, "range": row.range,
            "holds": row.holds, "correction": row.correction, "status": status(row),
        })
    };
    Verdict::of_check(failed == 0, out.report(&claims.iter().map(fields).collect(), &text))
}

#[test]
fn a_formula_without_c_fails_the_command() {
    use heapworst::formula::{build_max, par_payoff};

    let claims = heapworst::claims::recompute_with(build_max, par_payoff).unwrap();
    let failed = |name| claims.iter().any(|row| row.claim == name && status(row) == "failed");
    assert!(failed("RemoveAll's maximum") && !failed("MakeHeap's maximum"));
    let folder = tempfile::tempdir().unwrap();
    let mut out = Output::open(Some(&folder.path().join("report")), false).unwrap();
    assert!(matches!(report(&claims, &mut out), Ok(Verdict::CheckFailed)));
}
