//! A recording as text.

use heapworst::{Event, Order};
use itertools::Itertools;

use crate::Recording;
use crate::layout::label;
use crate::step::{Step, apply, is_counted, parts};

impl Recording {
    /// Each step and each of its events, with the running count.
    pub fn text(&self) -> String {
        let key = |index: usize| label(&self.spellings[index]);
        let shown = |array: &[usize]| array.iter().map(|&index| key(index)).join(" ");
        let (mut text, mut count) = (String::new(), 0);
        for (run, number) in self.merge.iter().flat_map(|(runs, _)| runs).zip(1..) {
            text += &format!("run {number:<2} {}\n", shown(run));
        }
        if !self.is_script {
            text += &format!("start  {}\n\n", shown(self.start()));
        }
        let [sinks, stays] =
            if self.problem.model().order() == Order::Max { ["<", "≥"] } else { [">", "≤"] };
        for (step, number) in self.steps.iter().zip(1..) {
            text += &format!("{number}. {}: {}{}\n", step.title, step.cost, self.remark(step));
            let mut array = step.before.clone();
            for &event in &step.events {
                let (kind, a, b) = parts(event);
                let [first, second] = [a, b].map(|at| format!("{} @{at}", key(array[at - 1])));
                let relation = match event {
                    Event::Compare { is_tie: true, .. } if a != b => "=",
                    Event::Compare { sinks: true, .. } => sinks,
                    Event::Compare { .. } => stays,
                    _ => "↔",
                };
                if self.is_script && kind != "compare" && kind != "swap" {
                    apply(event, &mut array);
                    continue;
                }
                let is_counted = is_counted(self.problem.cost(), event);
                count += u32::from(is_counted);
                let running = if is_counted { count.to_string() } else { String::new() };
                text += &format!("{running:>8}  {kind:7}  {first} {relation} {second}\n");
                apply(event, &mut array);
            }
        }
        if self.is_script {
            return text + "\n";
        }
        match &self.merge {
            Some((_, merged)) => text + &format!("\nmerged {}\n\n", shown(merged)),
            None => text + &format!("\nend    {}\n\n", shown(&self.after)),
        }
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
