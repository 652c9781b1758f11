//! A recording as text.

use std::fmt;

use heapworst::{Event, Order};

use crate::recording::Work;
use crate::step::{Move, Step, apply, is_counted, parts};
use crate::{After, Recording};

/// Its [`text`](Recording::text), which has an array for each step, and so is best written as it is made.
impl fmt::Display for Recording {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (listed, mut count) = (|keys: &[usize]| self.cast.listed(keys), 0);
        for (run, number) in self.runs.iter().zip(1..) {
            writeln!(out, "run {number:<2} {}", listed(run))?;
        }
        let (start, len) = self.array_after(self.done_at(After::Step(0)).unwrap_or_default());
        match self.work {
            Work::Script if len == 0 => {}
            Work::Script => writeln!(out, "start  {}\n", listed(&start[..len]))?,
            _ => writeln!(out, "start  {}\n", listed(start))?,
        }
        for ((index, step), number) in self.measured().zip(1..) {
            writeln!(out, "{number}. {}: cost {}{}", step.title, step.cost, self.remark(step))?;
            out.write_str(&self.events_of(step, &mut count))?;
            let (array, len) = self.shown_after(index + 1);
            let heap = if len == 0 { "(empty)".to_owned() } else { listed(&array[..len]) };
            let bar = if len < array.len() { " | " } else { "" };
            writeln!(out, "{:8}  array    {heap}{bar}{}", "", listed(&array[len..]))?;
        }
        match self.work {
            Work::Script => writeln!(out),
            Work::Merge => writeln!(out, "\nmerged {}\n", listed(&self.end())),
            Work::Sort | Work::Top => writeln!(out, "\nend    {}\n", listed(&self.end())),
        }
    }
}

impl Recording {
    /// Each step and each of its events, with the running count, and the array that it leaves.
    pub fn text(&self) -> String {
        self.to_string()
    }

    /// A line for each, which adds to the running `count`. Their positions tell equal keys apart.
    fn events_of(&self, step: &Step, count: &mut u32) -> String {
        let [sinks, stays] =
            if self.problem.model().order() == Order::Max { ["<", "≥"] } else { [">", "≤"] };
        let (mut text, mut array) = (String::new(), step.before.clone());
        for &Move { event, heap_len, .. } in &step.moves {
            let (kind, a, b) = parts(event);
            let [first, second] = [a, b].map(|at| {
                // In a script, the positions beyond the heap are only where we keep its other keys.
                let is_placed = self.work != Work::Script || at <= heap_len;
                let key = &self.cast.unnumbered[array[at - 1]];
                if is_placed { format!("{key} @{at}") } else { key.clone() }
            });
            apply(event, &mut array);
            let relation = match event {
                Event::Compare { is_tie: true, .. } if a != b => "=",
                Event::Compare { sinks: true, .. } => sinks,
                Event::Compare { .. } => stays,
                Event::Swap { .. } => "↔",
                _ if self.work == Work::Script => continue,
                _ => "↔",
            };
            let is_counted = is_counted(self.problem.cost(), event);
            *count += u32::from(is_counted);
            let running = if is_counted { count.to_string() } else { String::new() };
            text += &format!("{running:>8}  {kind:7}  {first} {relation} {second}\n");
        }
        text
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
