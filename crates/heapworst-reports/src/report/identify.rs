//! The model that someone's own heap follows.

use std::fmt;

use heapworst::{Difference, Gap, Identification, Loop, Problem, Sought};
use heapworst_pictures::MOST_KEYS;
use heapworst_pictures::words::later_keys;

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

serialize_as!(IdentifyReport, |own| {
    let (found, problem, probes) = (&own.found, own.found.problem, own.found.probes);
    let heap = || {
        object! {
            model: problem.model().name(),
            order: problem.model().order().name(),
            arity: problem.model().arity(),
            push: problem.is_pushed(),
            top: problem.top(),
            merge: problem.merge(),
            r#loop: problem.loop_kind().map(Loop::name),
        }
    };
    let matched = found.difference.is_none().then(|| {
        object! {
            #[serde(flatten)] heap: heap(),
            tie_rule: found.tie_rule.map(|rule| rule.to_string()),
            probes,
            libraries: Vec::from_iter(found.libraries.iter().map(|own| own.model().library())),
            // A program gets a place for its own N.
            commands: own.commands("N"),
        }
    });
    let missed = found.difference.as_ref().map(|Difference { keys, expected, got, count, gap, .. }| {
        let (Gap { n, mean, extra, per_pop, is_close, .. }, input) = (gap, SmallInput::of(problem, keys));
        let nearest = object! {
            #[serde(flatten)] heap: heap(), differences: count, input, expected, got, n, mean, extra, per_pop, is_close
        };
        object! { model: (), order: (), probes, nearest }
    });
    let unsorted = found
        .unsorted
        .as_ref()
        .map(|own| object! { input: SmallInput::of(problem, &own.keys), output: &own.output });
    object! { #[serde(flatten)] matched, #[serde(flatten)] missed, is_sorted: found.is_sorted, unsorted }
});
