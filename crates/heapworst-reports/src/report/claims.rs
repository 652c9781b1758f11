//! The paper's statements, recomputed.

use std::fmt;

use heapworst::Problem;
use heapworst::claims::{Claim, recompute_by};
use serde::Serialize;

use crate::{Host, Report, Result};

/// The paper's formulas, lemmas, theorems and examples, each beside what was computed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(transparent)]
#[non_exhaustive]
pub struct ClaimsReport {
    /// One row for each claim.
    pub claims: Vec<ClaimRow>,
}

/// A [`Claim`] with its verdict in a word.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the other fields are those of a claim")]
pub struct ClaimRow {
    pub claim: String,
    pub printed: String,
    pub computed: String,
    pub range: String,
    pub holds: bool,
    pub correction: Option<String>,
    /// `holds`, `corrected` or `failed`.
    pub status: &'static str,
}

impl ClaimsReport {
    /// Recomputes every claim. It takes a few seconds.
    pub fn new(host: Host) -> Result<Self> {
        Ok(Self::of(&recompute_by(host.searcher_of(Problem::default())?)?))
    }

    fn of(claims: &[Claim]) -> Self {
        let rows = claims.iter().map(|own| ClaimRow {
            claim: own.claim.to_string(),
            printed: own.printed.to_string(),
            computed: own.computed.to_string(),
            range: own.range.to_string(),
            holds: own.holds,
            correction: own.correction.map(String::from),
            status: match own.correction {
                _ if own.holds => "holds",
                Some(_) => "corrected",
                None => "failed",
            },
        });
        Self { claims: rows.collect() }
    }

    fn count(&self, status: &str) -> usize {
        self.claims.iter().filter(|row| row.status == status).count()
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
        for ClaimRow { claim, printed, computed, range, correction, status, .. } in &self.claims {
            writeln!(out, "{status}: {claim}\n    printed   {printed}")?;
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

    let report =
        ClaimsReport::of(&heapworst::claims::recompute_with(build_max, par_payoff).unwrap());
    let failed = |name| report.claims.iter().any(|row| row.claim == name && row.status == "failed");
    assert!(failed("RemoveAll's maximum") && !failed("MakeHeap's maximum"));
    assert!(!report.passed());
}
