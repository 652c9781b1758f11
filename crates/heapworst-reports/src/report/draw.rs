//! What `draw` is asked for: an array as it stands, a state of a run, or all the states.

use std::fmt;

use heapworst::{Operation, Problem};
use heapworst_messages::{Remedy, ensure, message, on, quote, set, without};
use heapworst_pictures::{After, Figure, Keys, Mark, Recording};
use serde::Serialize;
use serde_json::value::RawValue;

use super::trace::ensure_room_to_record;
use crate::{Host, Report, Result, Script, ScriptReport, TreeReport, runs};

/// A step's number, `build`, `select` or `end`.
pub fn parse_moment(text: &str) -> Result<After> {
    Ok(match text.trim().to_lowercase().as_str() {
        "start" => After::Step(0),
        "build" => After::Build,
        "select" => After::Select,
        "end" => After::End,
        other => After::Step(other.parse().map_err(|_| {
            let text = quote(text);
            message!("{text} is not a step", "give its number in the trace", "build, select or end")
        })?),
    })
}

/// The options of a drawing. By default it shows the keys as they are given, or the heap that a script leaves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Draw {
    /// Show the state at this moment of the run.
    pub after: Option<After>,
    /// The path to mark.
    pub mark: Mark,
    /// Show a small tree for each step, until `after`.
    pub steps: bool,
    /// Pushes were asked for, so show the heap that they leave unless another moment is.
    pub push: bool,
    /// Leave out the marks, the verdict and the captions, for a question on a worksheet. The JSON keeps them.
    pub plain: bool,
}

/// One tree, or a figure of many. Its JSON is that of the last tree, with a figure's `steps`.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct DrawReport {
    /// The only tree, or the last.
    #[serde(flatten)]
    pub last: TreeReport,
    /// The figure, if `steps` was asked for.
    #[serde(skip)]
    pub figure: Option<Figure>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Box<RawValue>>,
}

impl Draw {
    /// Draws `keys`, or a state of their sort or merge.
    pub fn keys(
        self,
        host: Host,
        problem: Problem,
        keys: &(impl Keys + ?Sized),
    ) -> Result<DrawReport> {
        self.ensure_they_agree()?;
        let usual = if self.steps { Some(After::End) } else { self.push.then_some(After::Build) };
        let Some(moment) = self.after.or(usual) else {
            // A note on the keys would give the answer away.
            let host = if self.plain { host.noting_to(&|_| ()) } else { host };
            let last = TreeReport::new(host, problem, keys, self.mark)?;
            return Ok(self.finished(DrawReport { last, figure: None, steps: None }));
        };
        ensure_room_to_record(host, problem, keys.count())?;
        runs::check_shown(problem, keys)?;
        self.report(&Recording::without_standing(problem, keys)?, moment, keys)
    }

    /// Draws a state of `script`, which takes `keys` in turn.
    pub fn script(
        self,
        host: Host,
        problem: Problem,
        script: &Script,
        keys: &(impl Keys + ?Sized),
    ) -> Result<DrawReport> {
        self.ensure_they_agree()?;
        let run = ScriptReport::new(host, problem, script, keys)?;
        if self.steps && script.plan().operations() == [Operation::Heapify] {
            let sifts =
                Remedy::from("give just the keys").and(set("after", "build")).and(on("steps"));
            host.note(message!(
                "a script's build is one step",
                sifts.adding("to see each of its sifts")
            ));
        }
        self.report(&run.recorded(host)?, self.after.unwrap_or(After::End), &run.keys)
    }

    fn ensure_they_agree(self) -> Result<()> {
        ensure!(
            !self.steps || self.mark == Mark::Nothing,
            "a figure marks what moved",
            without("steps"),
            without("sift").and(without("path"))
        );
        ensure!(
            self.after.is_none() || !matches!(self.mark, Mark::Sift(_)),
            "two options name the moment to draw",
            without("after"),
            without("sift")
        );
        ensure!(
            !(self.plain && matches!(self.mark, Mark::Path(_))),
            "a plain tree has no marks",
            without("plain"),
            without("path")
        );
        Ok(())
    }

    fn report(
        self,
        recording: &Recording,
        moment: After,
        keys: &(impl Keys + ?Sized),
    ) -> Result<DrawReport> {
        let last = TreeReport::of(recording.tree(moment, self.mark)?, keys);
        let figure = self.steps.then(|| recording.figure(moment)).transpose()?;
        let steps = figure.as_ref().map(|own| recording.first_steps(own.step_count()));
        let steps = steps.and_then(|steps| serde_json::value::to_raw_value(&steps).ok());
        Ok(self.finished(DrawReport { last, figure, steps }))
    }

    fn finished(self, mut report: DrawReport) -> DrawReport {
        if self.plain {
            report.last.tree.make_plain();
            report.figure.iter_mut().for_each(Figure::make_plain);
        }
        report
    }
}

impl DrawReport {
    /// As an SVG document.
    pub fn svg(&self) -> String {
        self.figure.as_ref().map_or_else(|| self.last.tree.svg(), Figure::svg)
    }

    /// As LaTeX, for a document that uses the package `tikz`.
    pub fn tikz(&self) -> String {
        self.figure.as_ref().map_or_else(|| self.last.tree.tikz(), Figure::tikz)
    }

    /// For Graphviz, which draws one tree.
    pub fn dot(&self) -> Result<String> {
        ensure!(
            self.figure.is_none(),
            "a figure of steps is text, SVG, PNG or TikZ",
            "choose one of those",
            without("steps")
        );
        Ok(self.last.tree.dot())
    }
}

impl Report for DrawReport {}

impl fmt::Display for DrawReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.figure.as_ref().map_or_else(|| self.last.tree.text(), Figure::text))
    }
}
