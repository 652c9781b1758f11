//! A tree of losers: a balanced tournament among the runs of a merge, in which a run that has ended loses
//! without a comparison. In a sort each key is a run, and the matches are those of a top-down merge sort.

use std::ops::Range;

use crate::Phase;
use crate::sort::{Heap, Ops};

pub(crate) struct LoserTree;

/// The position of a run that has ended.
const ENDED: u32 = 0;

/// The tape's notes, in three parts. Runs count from 0.
struct Tournament<'a> {
    tape: &'a mut dyn Ops,
    /// The run that lost each match. A match is known by the first run of its right half.
    losers: &'a mut [u32],
    /// The position of each run's key, and the run whose key is at each position.
    positions: &'a mut [u32],
    owners: &'a mut [u32],
}

fn with_tournament(tape: &mut dyn Ops, work: impl FnOnce(&mut Tournament)) {
    let mut notes = std::mem::take(tape.notes());
    let runs = notes.len() / 3;
    let (losers, rest) = notes.split_at_mut(runs);
    let (positions, owners) = rest.split_at_mut(runs);
    work(&mut Tournament { tape, losers, positions, owners });
    *tape.notes() = notes;
}

impl Tournament<'_> {
    /// The winner among `runs`. Only the matches of the last winner, whose key has `changed`, are played
    /// again. Without one they all are.
    fn play(&mut self, runs: Range<u32>, changed: Option<u32>) -> u32 {
        let middle = runs.end - (runs.end - runs.start) / 2;
        if middle == runs.end {
            return runs.start;
        }
        let mut winner = |half: Range<u32>| match changed {
            Some(run) if !half.contains(&run) => self.losers[middle as usize],
            _ => self.play(half, changed),
        };
        let (left, right) = (winner(runs.start..middle), winner(middle..runs.end));
        let right_wins = match [left, right].map(|run| self.positions[run as usize]) {
            [_, ENDED] => false,
            [ENDED, _] => true,
            [a, b] => self.tape.less(a as usize, b as usize, self.tape.tie_rule().right_wins),
        };
        self.losers[middle as usize] = if right_wins { left } else { right };
        if right_wins { right } else { left }
    }

    /// Plays, and brings the winner's key to position 1.
    fn crown(&mut self, changed: Option<u32>) {
        let winner = self.play(0..self.losers.len() as u32, changed);
        let position = self.positions[winner as usize];
        self.tape.swap(1, position as usize);
        self.place(self.owners[0], position);
        self.place(winner, 1);
    }

    fn place(&mut self, run: u32, position: u32) {
        (self.positions[run as usize], self.owners[position as usize - 1]) = (position, run);
    }
}

impl Heap for LoserTree {
    fn heapify(&self, tape: &mut dyn Ops, len: usize) {
        if len > 0 {
            tape.step(Phase::Build, 1, len);
            with_tournament(tape, |own| {
                (0..len as u32).for_each(|run| own.place(run, run + 1));
                own.crown(None);
            });
        }
    }

    fn replace(&self, tape: &mut dyn Ops, _: usize) {
        with_tournament(tape, |own| own.crown(Some(own.owners[0])));
    }

    fn pop(&self, tape: &mut dyn Ops, len: usize) -> usize {
        tape.retire(1, len);
        with_tournament(tape, |own| {
            let ended = own.owners[0];
            own.place(own.owners[len - 1], 1);
            own.positions[ended as usize] = ENDED;
            own.crown(Some(ended));
        });
        len - 1
    }

    fn is_a_queue(&self) -> bool {
        false
    }

    fn merges(&self) -> bool {
        true
    }

    fn notes_a_key(&self) -> usize {
        3
    }
}
