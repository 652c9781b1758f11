//! Running a script, and saying in its writer's terms what is wrong with it.

use std::cmp::Ordering;

use heapworst::{Feature, Name, Operation, Problem, ScriptRun};
use heapworst_messages::{Message, message, quote, set};
use heapworst_pictures::Keys;
use heapworst_pictures::words::ensure_keys_fit;

use super::Script;
use super::labels::{Labelled, numbered};
use crate::{Error, Host, Result};

/// What a run holds for each operation, and for each key with what finds it.
const BYTES_AN_OPERATION: usize = size_of::<heapworst::Outcome>() + 1;
const BYTES_A_KEY: usize = size_of::<usize>();
const BYTES_A_SOUGHT_KEY: usize = 160;

impl Script {
    /// Also gives each key's label as a number, and the keys with the labels that they end up with.
    pub(crate) fn run<'a, K: Keys + ?Sized>(
        &'a self,
        host: Host,
        problem: Problem,
        keys: &'a K,
    ) -> Result<(ScriptRun, Vec<Option<u32>>, Labelled<'a, K>)> {
        Self::check(problem)?;
        ensure_keys_fit(self.plan(), keys.count())?;
        self.ensure_one_order(problem)?;
        let seeks =
            self.operations.iter().any(|own| matches!(own, Operation::Remove | Operation::Change));
        let bytes = BYTES_AN_OPERATION * self.operations.len()
            + keys.count() * if seeks { BYTES_A_SOUGHT_KEY } else { BYTES_A_KEY };
        host.ensure_room(bytes as u128, "this script", "split it")?;
        let labels = if seeks { numbered(keys) } else { vec![] };
        let run = host.solver_of(problem).run_plan(
            self.plan().labelled(&labels),
            |a, b| keys.compare(a, b),
            |_| (),
        );
        let run = run.map_err(|error| self.explain(error, keys))?;
        self.ensure_directions(&run, keys)?;
        if problem.is_pushed() && self.operations.contains(&Operation::Heapify) {
            host.note(message!(
                "this heap is filled by pushes, so heapify pushes each key in turn"
            ));
        }
        let keys = Labelled::new(keys, &self.names, &labels, &run);
        Ok((run, labels, keys))
    }

    /// For a script that would run on the default heap, whose order is the opposite of Python's.
    pub(crate) fn ensure_not_pythons(&self) -> Result<()> {
        let doubt = message!("this verb is Python's, whose heap is a min-heap, but the default is a max-heap",
            set("model", "cpython") => "for Python's heapq", set("order", "max") => "to keep the default");
        self.pythons_line.map_or(Ok(()), |line| Err(self.at(line, doubt)))
    }

    fn ensure_one_order(&self, problem: Problem) -> Result<()> {
        let own = problem.model().order().name();
        match self.orders.iter().map(|(order, line)| (order.name(), *line)).collect::<Vec<_>>()[..]
        {
            [(first, _), (second, line)] => Err(self.at(
                line,
                message!(
                    "the verbs say both {first} and {second}, but a heap has one order",
                    "change either"
                ),
            )),
            [(said, line)] if said != own => Err(self.at(
                line,
                message!(
                    "a verb says {said}, but this is a {own}-heap",
                    set("order", said),
                    "leave it out of the verb"
                ),
            )),
            _ => Ok(()),
        }
    }

    /// Where a key goes against its verb, the numbers may have meant a position or an amount.
    fn ensure_directions(&self, run: &ScriptRun, keys: &(impl Keys + ?Sized)) -> Result<()> {
        for &(index, said) in &self.directions {
            let done = run.outcomes[index];
            if let Some((new, old)) = done
                .added
                .zip(done.removed())
                .filter(|&(new, old)| keys.compare(new, old) == said.reverse())
            {
                let verb = if said == Ordering::Less { "decrease" } else { "increase" };
                let [old, new] = [old, new].map(|key| quote(&keys.spelling(key)));
                let doubt = message!(
                    "the key would go from {old} to {new}, though its verb says {verb}",
                    "write change if that is meant"
                );
                return Err(self.at(self.line(index), self.or_by_number(doubt)));
            }
        }
        Ok(())
    }

    /// The library's refusal, with its line and the user's own keys.
    fn explain(&self, error: heapworst::Error, keys: &(impl Keys + ?Sized)) -> Error {
        use heapworst::Error::{EmptyHeap, MissingKey, StartsOutOfOrder, Unsupported};
        match error {
            EmptyHeap { operation, number } => self.at(
                self.line(number - 1),
                message!("cannot {operation}, since the heap is empty", "push a key first"),
            ),
            MissingKey { operation, number, key } => {
                let name = self.names.iter().find(|own| own.0 == key).map(|own| own.1);
                let label = keys
                    .label(key)
                    .map(|label| format!(" labelled {}", quote(&label)))
                    .unwrap_or_default();
                let sought = match name {
                    Some(Name::Position(position)) => format!(" at position {position}"),
                    Some(Name::Arrival(number)) => format!(" that was number {number} to enter"),
                    Some(_) => label,
                    None => format!(" {}{label}", quote(&keys.spelling(key))),
                };
                let refusal = message!(
                    "cannot {operation} the key{sought}, since it is not in the heap",
                    "name one that is there at that step"
                );
                let refusal = match name {
                    None => self.or_by_number(refusal),
                    // The label may be prose, as in `delete the minimum`.
                    Some(Name::Label) if self.operations[number - 1] == Operation::Remove => {
                        refusal.or("write pop if you mean the root")
                    }
                    Some(_) => refusal,
                };
                self.at(self.line(number - 1), refusal)
            }
            StartsOutOfOrder { parent, child, order } => {
                let other = set("order", order.opposite().name())
                    .adding("if they are one of the other kind");
                let (order, [low, high]) =
                    (order.name(), [child, parent].map(|at| quote(&keys.spelling(at - 1))));
                let refusal = message!(
                    "the first keys are not a {order}-heap, since {low} at position {child} belongs above {high} at {parent}",
                    "open the script with heapify",
                    other
                );
                match self.first_line {
                    Some(line) => self.at(line, refusal),
                    None => refusal.or("leave those keys out to start from an empty heap").into(),
                }
            }
            Unsupported { missing: Feature::Operation(missing), .. }
                if let Some(index) = self.operations.iter().position(|&own| own == missing) =>
            {
                Error::from(error).map(|message| self.placed(self.line(index), message))
            }
            error => error.into(),
        }
    }

    /// Offers the other meanings of a number, if the script is text that has used none of them.
    fn or_by_number(&self, message: Message) -> Message {
        let is_open = self.place.is_some() && self.names.is_empty();
        let others = [
            set("by", "position").adding("if the first number is a position in the array"),
            set("by", "arrival").adding("if it counts the keys that entered"),
        ];
        message.or_any(others.into_iter().filter(|_| is_open))
    }

    fn at(&self, line: u64, message: Message) -> Error {
        self.placed(line, message).into()
    }

    fn placed(&self, line: u64, message: Message) -> Message {
        match &self.place {
            Some((name, _)) => message.about(name).at(line),
            None => message.about(format_args!("operation {line}")),
        }
    }
}
