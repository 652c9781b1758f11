//! A recording as text.

use heapworst::{Event, Order};
use itertools::Itertools;

use crate::Recording;
use crate::recording::Step;
use crate::tree::label;

impl Recording {
    /// Each step and each of its events, with the running count.
    pub fn text(&self) -> String {
        let key = |index: usize| label(&self.spellings[index]);
        let shown = |array: &[usize]| array.iter().map(|&index| key(index)).join(" ");
        let (mut text, mut count) = (format!("start  {}\n\n", shown(self.start())), 0);
        let [sinks, stays] =
            if self.problem.model().order() == Order::Max { ["<", "≥"] } else { [">", "≤"] };
        for (step, number) in self.steps.iter().zip(1..) {
            text += &format!("{number}. {}: {}{}\n", step.title(), step.cost, self.remark(step));
            let mut array = step.before.clone();
            for &event in &step.events {
                let (kind, a, b) = Self::parts(event);
                let [first, second] = [a, b].map(|at| format!("{} @{at}", key(array[at - 1])));
                let relation = match event {
                    Event::Compare { is_tie: true, .. } if a != b => "=",
                    Event::Compare { sinks: true, .. } => sinks,
                    Event::Compare { .. } => stays,
                    _ => "↔",
                };
                let is_counted = Self::is_counted(self.problem, event);
                count += u32::from(is_counted);
                let running = if is_counted { count.to_string() } else { String::new() };
                text += &format!("{running:>8}  {kind:7}  {first} {relation} {second}\n");
                Self::apply(event, &mut array);
            }
        }
        text + &format!("\nend    {}\n\n", shown(&self.after))
    }

    fn remark(&self, step: &Step) -> String {
        match step.limit {
            Some(limit) if step.cost < limit && self.is_worst_case() == Some(true) => {
                format!(" of at most {limit}  ← here the worst case gives up {}", limit - step.cost)
            }
            Some(limit) => format!(" of at most {limit}"),
            None => String::new(),
        }
    }
}
