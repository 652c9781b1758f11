//! The model that someone's own heap follows.

use std::fmt;

use heapworst::{Difference, Gap, Identification, Loop, Problem, Sought};
use heapworst_pictures::MOST_KEYS;
use heapworst_pictures::words::later_keys;
use serde::{Serialize, Serializer};

use crate::Report;
use crate::command::{flags, named_shortly};
use crate::fields::SmallInput;
use crate::text::{grouped, joined};

/// The model that a heap follows, or else the nearest one. The front end runs the heap, through
/// [`Sought::identify`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct IdentifyReport {
    /// All that the probes showed.
    pub found: Identification,
    /// Whether the heap was held to one model.
    pub is_held: bool,
}

impl IdentifyReport {
    /// The report of what was `found`, when this was `sought`.
    pub fn new(sought: Sought, found: Identification) -> Self {
        Self { found, is_held: matches!(sought, Sought::Model(..)) }
    }

    /// The commands that give the model's budget and its input at the size `n`.
    fn commands(&self, n: &str) -> [String; 2] {
        ["bound", "generate"]
            .map(|command| format!("heapworst {command} {n}{}", flags(self.found.problem)))
    }

    fn heap(&self) -> String {
        let (problem, model) = (self.found.problem, self.found.problem.model());
        let children = if model.arity() > 2 {
            format!(" with {} children", model.arity())
        } else {
            String::new()
        };
        let filling = if problem.is_pushed() { " filled by pushes" } else { "" };
        let work = later_keys(problem).map(|work| format!(", {work}")).unwrap_or_default();
        format!("as a {}-heap{children}{filling}{work}", model.order().name())
    }

    fn write_mismatch(&self, first: &Difference, out: &mut fmt::Formatter) -> fmt::Result {
        let (problem, Difference { expected, got, keys, gap, .. }) = (self.found.problem, first);
        let (model, heap) = (problem.model().name(), self.heap());
        if self.is_held {
            writeln!(out, "FAILED: your program does not follow {}.", flags(problem).trim())?;
        } else {
            writeln!(
                out,
                "Your program follows no model that we know. The nearest is {model}, {heap}."
            )?;
        }
        if let Some(rule) = self.found.tie_rule {
            let own = problem.model().tie_rule();
            writeln!(
                out,
                "They agree on distinct keys, but its tie rule is {rule}, and not {own}."
            )?;
        }
        write_gap(problem, *gap, out)?;
        if !(gap.is_close || self.is_held) {
            writeln!(out, "That is not close, so this model says little about your program.")?;
        }
        let (differences, probes) =
            (grouped(first.count as u64), grouped(self.found.probes as u64));
        writeln!(
            out,
            "Their counts differ on {differences} of the {probes} probes (test inputs)."
        )?;
        writeln!(
            out,
            "On the smallest of those, the model's count is {expected} and your program's is {got}:"
        )?;
        let input = SmallInput::of(self.found.problem, keys);
        writeln!(out, "{input}")?;
        if keys.len() <= MOST_KEYS && problem.model().is_a_plain_heap() {
            let flags = flags(self.found.problem);
            writeln!(out, "To see the model's steps: heapworst trace '{}'{flags}", input.json())?;
        }
        if self.found.is_sorted != Some(true) && gap.extra[0] < 0 {
            writeln!(
                out,
                "Check too that your program pops all that is left in its heap at the end."
            )?;
        }
        if !self.is_held && problem.merge().is_none() {
            writeln!(
                out,
                "No model's bound holds for it, but `heapworst adversary` makes it a heavy input."
            )?;
            writeln!(
                out,
                "To catch a drift, pin that input's cost, and the comparisons of `heapworst check`."
            )?;
        }
        Ok(())
    }

    fn write_match(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let found = &self.found;
        let (extent, rule) = match found.tie_rule {
            Some(rule) => (
                format!("all {} probes (test inputs)", grouped(found.probes as u64)),
                rule.to_string(),
            ),
            None => (
                "distinct keys".to_owned(),
                "none fits, so trust no bound on equal keys".to_owned(),
            ),
        };
        // A reader gets commands that run as they are.
        let [bound, generate] =
            self.commands(&(10 * found.problem.capacity().unwrap_or(0)).max(1000).to_string());
        let alike =
            joined(found.libraries.iter().map(|&own| flags(own).replace(" --model ", "")), ", ");
        let model = found.problem.model().name();
        writeln!(out, "Your program follows the {model} model, {}.", self.heap())?;
        writeln!(out, "  counts agree on {extent}\n  its tie rule    {rule}")?;
        writeln!(out, "  its worst case  {bound}\n  its input       {generate}")?;
        writeln!(out, "  its libraries   {}", if alike.is_empty() { "none" } else { &alike })
    }
}

fn write_gap(problem: Problem, gap: Gap, out: &mut fmt::Formatter) -> fmt::Result {
    let Gap { n, mean, extra: [least, most], per_pop, .. } = gap;
    if per_pop != 0 {
        let (name, sign) = (named_shortly(problem), if per_pop > 0 { "plus" } else { "minus" });
        writeln!(out, "It counts as `{name}`, {sign} {} for each pop.", per_pop.abs())?;
        writeln!(
            out,
            "A total cannot tell that from a cost in filling the heap, but `heapworst check --model` can."
        )?;
    }
    let [from, to] = [least, most].map(|extra| grouped(extra.unsigned_abs()));
    let range = match (least, most) {
        (0, 0) => return Ok(()),
        (1.., _) if least == most => format!("{from} more"),
        (..0, _) if least == most => format!("{from} fewer"),
        (0.., _) => format!("{from} to {to} more"),
        (_, ..=0) => format!("{to} to {from} fewer"),
        _ => format!("from {from} fewer to {to} more"),
    };
    let (n, mean) = (grouped(n), grouped(mean));
    writeln!(out, "On {n} keys the model makes about {mean} comparisons, and your program {range}.")
}

impl Report for IdentifyReport {
    fn passed(&self) -> bool {
        self.found.difference.is_none() && self.found.unsorted.is_none()
    }
}

impl fmt::Display for IdentifyReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match &self.found.difference {
            Some(first) => self.write_mismatch(first, out)?,
            None => self.write_match(out)?,
        }
        match &self.found.unsorted {
            Some(own) => {
                let (keys, output) =
                    (SmallInput::of(self.found.problem, &own.keys), joined(&own.output, " "));
                writeln!(out, "FAILED: it does not sort. The keys {keys} came out as {output}.")
            }
            None if self.found.is_sorted.is_some() => {
                writeln!(out, "The keys came out in order every time.")
            }
            None => writeln!(
                out,
                "Counts do not show that it sorts. To have that checked, print the keys after each count."
            ),
        }
    }
}

#[derive(Serialize)]
struct Fields<'a> {
    #[serde(flatten)]
    verdict: Verdict,
    is_sorted: Option<bool>,
    unsorted: Option<Unsorted<'a>>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Verdict {
    Match {
        #[serde(flatten)]
        heap: Heap,
        tie_rule: Option<String>,
        probes: usize,
        libraries: Vec<&'static str>,
        commands: [String; 2],
    },
    Mismatch {
        model: (),
        order: (),
        probes: usize,
        nearest: Nearest,
    },
}

#[derive(Serialize)]
struct Heap {
    model: &'static str,
    order: &'static str,
    arity: usize,
    push: bool,
    top: Option<u64>,
    merge: Option<u64>,
    r#loop: Option<&'static str>,
}

#[derive(Serialize)]
struct Nearest {
    #[serde(flatten)]
    heap: Heap,
    differences: usize,
    input: SmallInput,
    expected: u128,
    got: u128,
    n: u64,
    mean: u128,
    extra: [i128; 2],
    per_pop: i128,
    is_close: bool,
}

#[derive(Serialize)]
struct Unsorted<'a> {
    input: SmallInput,
    output: &'a [u32],
}

impl Serialize for IdentifyReport {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (found, model, probes) = (&self.found, self.found.problem.model(), self.found.probes);
        let (order, arity, push) = (model.order().name(), model.arity(), found.problem.is_pushed());
        let (top, merge) = (found.problem.top(), found.problem.merge());
        let r#loop = found.problem.loop_kind().map(Loop::name);
        let shown = |keys: &[u32]| SmallInput::of(found.problem, keys);
        let heap = Heap { model: model.name(), order, arity, push, top, merge, r#loop };
        let verdict = match found.difference {
            Some(Difference { ref keys, expected, got, count: differences, gap, .. }) => {
                let (Gap { n, mean, extra, per_pop, is_close, .. }, input) = (gap, shown(keys));
                let nearest = Nearest {
                    heap,
                    differences,
                    input,
                    expected,
                    got,
                    n,
                    mean,
                    extra,
                    per_pop,
                    is_close,
                };
                Verdict::Mismatch { model: (), order: (), probes, nearest }
            }
            None => Verdict::Match {
                heap,
                tie_rule: found.tie_rule.map(|rule| rule.to_string()),
                probes,
                libraries: found.libraries.iter().filter_map(|own| own.model().library()).collect(),
                // A program gets a place for its own N.
                commands: self.commands("N"),
            },
        };
        let unsorted = found
            .unsorted
            .as_ref()
            .map(|own| Unsorted { input: shown(&own.keys), output: &own.output });
        Fields { verdict, is_sorted: found.is_sorted, unsorted }.serialize(serializer)
    }
}
