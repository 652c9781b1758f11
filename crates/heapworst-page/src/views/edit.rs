//! What the buttons of a heap do to its script. The user's own text is kept as far as it can be.

use heapworst::{Operation, Problem};
use heapworst_keys::Keys;
use heapworst_reports::heapworst_messages::message;
use heapworst_reports::{Given, Script, ScriptReport, Shown};
use serde::Deserialize;
use serde_json::{Value, json};

use crate::question::Question;
use crate::refusal::{Refusal, Result};
use crate::source;
use crate::work::Work;

/// Undo reads a line again for each place where it may be cut, so it tries only the last so many.
const MOST_CUTS: usize = 40;

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Edit {
    /// This line follows the script.
    Add(String),
    /// The script is this alone, with no keys beside it.
    Start(String),
    /// The last operation goes.
    Undo,
}

impl Edit {
    /// The question after it, and how many operations are as they were.
    pub fn of(self, work: &Work, question: &Question) -> Result<Value> {
        let old = Edited::read(work, question.clone());
        let with_an_order = old.as_ref().ok().filter(|old| old.script.order().is_some());
        let order = with_an_order.map(|old| old.problem.model().order());
        let run = |new: Result<Edited>| new?.after_a_run(work);
        let (kept, new) = match self {
            Self::Start(line) => (
                0,
                run(Edited::read(work, afresh(question, &line))).map_err(Refusal::of_a_button)?,
            ),
            Self::Add(line) => {
                let old = run(old)?.unframed(work);
                let new = old.with_text(work, format!("{}\n{line}", old.text()).trim_start());
                (old.len(), run(new).map_err(Refusal::of_a_button)?)
            }
            // What is left need not run, since the fault may lie further back.
            Self::Undo => {
                let shorter = old?.unframed(work).shortened(work)?;
                (shorter.len(), shorter)
            }
        };
        // The order outlasts the verb that said it, such as `deleteMin`.
        let question = match order.filter(|_| new.script.order().is_none()) {
            Some(order) => new.question.with("order", order.name()),
            None => new.question,
        };
        Ok(json!({"question": question, "kept": kept}))
    }
}

/// The same heap with a new script, which is not read as the last one was. Words still need their option.
fn afresh(question: &Question, script: &str) -> Question {
    let has_words = script.split(' ').skip(1).any(|key| key.contains(char::is_alphabetic));
    let fresh = question.without_its_text().with("ops", script);
    if has_words && question.has("text") { fresh.with("text", "1") } else { fresh }
}

/// A question whose script has been read.
struct Edited {
    question: Question,
    problem: Problem,
    script: Script,
    keys: Keys,
}

impl Edited {
    fn read(work: &Work, question: Question) -> Result<Self> {
        let with_a_script = question.with("ops", question.get("ops").unwrap_or_default());
        let Given { problem, script, keys, .. } = source::read(work, &with_a_script)?;
        Ok(Self { question, problem, script: script.unwrap_or_default(), keys })
    }

    fn with_text(&self, work: &Work, text: &str) -> Result<Self> {
        Self::read(work, self.question.with("ops", text))
    }

    fn text(&self) -> &str {
        self.question.get("ops").unwrap_or_default().trim_end()
    }

    fn len(&self) -> usize {
        self.script.plan().operations().len()
    }

    fn after_a_run(self, work: &Work) -> Result<Self> {
        let keys = Shown(&self.keys);
        work.run(|host| ScriptReport::new(host, self.problem, &self.script, &keys))?;
        Ok(self)
    }

    /// Whether it has `len` operations, whose keys are the first of `other`'s.
    fn is_the_start_of(&self, other: &Self, len: usize) -> bool {
        let (own, others) = (&self.keys, &other.keys);
        let is_alike =
            |key| (own.spelling(key), own.label(key)) == (others.spelling(key), others.label(key));
        self.len() == len && own.len() <= others.len() && (0..own.len()).all(is_alike)
    }

    /// Without a first line that counts the operations, or a last one that ends them, since no more may follow.
    fn unframed(self, work: &Work) -> Self {
        let whole = self.text().trim_start();
        let rest = whole.split_once('\n').map_or("", |(_, rest)| rest);
        let inner = [whole, rest].map(|text| text.rsplit_once('\n').map_or("", |(start, _)| start));
        let is_open = |text: &&str| {
            let longer = self.with_text(work, &format!("{text}\nsize"));
            longer.is_ok_and(|own| self.is_the_start_of(&own, own.len()))
        };
        let open = [self.text(), rest].into_iter().chain(inner).find(is_open);
        open.and_then(|text| self.with_text(work, text).ok()).unwrap_or(self)
    }

    /// Cuts the text before its last operation's line, or else within that.
    fn shortened(&self, work: &Work) -> Result<Self> {
        let last = self.len().checked_sub(1).filter(|&last| self.script.line(last) > 0);
        let last = last.ok_or_else(|| message!("there is no operation to undo"))?;
        let (text, line) = (self.text(), self.script.line(last) as usize);
        let [start, end]: [usize; 2] = [line - 1, line]
            .map(|lines| text.split_inclusive('\n').take(lines).map(str::len).sum());
        let gaps = text[start..end].rmatch_indices([' ', '\t', ',', ';']).map(|(at, _)| start + at);
        let cuts = [start].into_iter().chain(gaps).take(MOST_CUTS);
        let texts = cuts.flat_map(|at| {
            let kept = text[..at].trim_end_matches([' ', '\t', '\r', '\n', ',', ';']);
            ["", "]", ")", "])"].map(|closer| format!("{kept}{closer}"))
        });
        let plan = self.script.plan();
        let keeps_its_start = |own: &Self| {
            plan.operations()[last] == Operation::Heapify
                || own.script.plan().first_keys() == plan.first_keys()
        };
        let mut shorter =
            texts.filter_map(|text| self.with_text(work, &text).ok()).filter(keeps_its_start);
        Ok(shorter.find(|own| own.is_the_start_of(self, last)).ok_or_else(|| {
            message!("the last operation cannot be cut from its line", "delete it in the script")
        })?)
    }
}
