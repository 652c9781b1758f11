//! `heapworst._core`: Python's keywords as the reports' questions, and their answers as objects.
//!
//! Nothing here releases the interpreter or calls back into Python, apart from the command line's
//! `main`. A daemon thread that waited for the interpreter inside a Rust frame would abort the
//! process at exit. So long work is a [`job::Job`], which Python code waits for.
#![allow(missing_debug_implementations, reason = "no Rust code can use these types")]

mod compare;
mod dialogue;
mod inputs;
mod job;
mod keys;
mod own_code;
mod pictures;
mod problem;
mod reports;
mod scripts;

use std::ffi::OsString;

use pyo3::prelude::*;

#[pyfunction]
fn main(py: Python, arguments: Vec<OsString>) -> u8 {
    py.detach(|| heapworst_cli::main(arguments))
}

// Nothing here has been tested without the interpreter's lock, so a free-threaded one is asked to keep it.
#[pymodule(gil_used = true)]
mod _core {
    #[pymodule_export]
    use super::{
        compare::Comparing,
        dialogue::Referee,
        inputs::{Generated, arrange, count, generate, read},
        job::Job,
        main,
        own_code::{adversary, check, fallback, identify},
        pictures::{draw, plot, plot_keys, png, trace},
        problem::{Problem, kinds, size},
        reports::{
            bound, bound_at_once, census, claims, heavier, hereditary, models, play, search, table,
            verify,
        },
        scripts::{Script, counterexample, read_script, script, verb},
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
