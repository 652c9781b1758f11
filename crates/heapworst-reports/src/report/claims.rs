//! The paper's statements, recomputed.

use std::fmt;

use heapworst::Problem;
use heapworst::claims::{Claim, recompute_by};

use crate::{Host, Report, Result};

/// The paper's formulas, lemmas, theorems and examples, each beside what was computed.
#[derive(Clone, Debug)]
pub struct ClaimsReport(pub Vec<Claim>);

serialize_as!(ClaimsReport, |ClaimsReport(claims)| Vec::from_iter(claims.iter().map(|own| {
    let Claim { claim, printed, computed, range, holds, correction, .. } = own;
    object! { claim, printed, computed, range, holds, correction, status: status(own) }
})));

fn status(claim: &Claim) -> &'static str {
    match claim.correction {
        _ if claim.holds => "holds",
        Some(_) => "corrected",
        None => "failed",
    }
}

impl ClaimsReport {
    /// Recomputes every claim. It takes a few seconds.
    pub fn new(host: Host) -> Result<Self> {
        Ok(Self(recompute_by(host.searcher_of(Problem::default())?)?))
    }

    fn count(&self, verdict: &str) -> usize {
        self.0.iter().filter(|claim| status(claim) == verdict).count()
    }
}

impl Report for ClaimsReport {
    fn passed(&self) -> bool {
        self.count("failed") == 0
    }
}

impl fmt::Display for ClaimsReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        writeln!(
            out,
            "Each claim of Suchenek's paper (arXiv:1504.01459), as it is printed and as it was computed:\n"
        )?;
        for own @ Claim { claim, printed, computed, range, correction, .. } in &self.0 {
            writeln!(out, "{}: {claim}\n    printed   {printed}", status(own))?;
            writeln!(out, "    computed  {computed}\n    range     {range}")?;
            correction
                .iter()
                .try_for_each(|correction| writeln!(out, "    correct   {correction}"))?;
        }
        let [held, corrected, failed] =
            ["holds", "corrected", "failed"].map(|word| self.count(word));
        writeln!(
            out,
            "\nEach row covers its range alone. Coq checks the Main Theorem at every size:"
        )?;
        writeln!(out, "see docs/theory/proofs.md in the source, and run `make -C proofs` there.")?;
        writeln!(out, "{held} claims hold as printed, {corrected} as corrected, and {failed} fail")
    }
}

#[test]
#[ignore = "takes several seconds; .ci/run runs it"]
fn a_formula_without_c_fails() {
    use heapworst::formula::{build_max, par_payoff};

    let report = ClaimsReport(heapworst::claims::recompute_with(build_max, par_payoff).unwrap());
    let failed = |name| report.0.iter().any(|own| own.claim == name && status(own) == "failed");
    assert!(failed("RemoveAll's maximum") && !failed("MakeHeap's maximum"));
    assert!(!report.passed());
}
