//! Long work on a thread of its own, which never touches the interpreter.

use std::io::{self, Read};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};

use heapworst::Solver;
use heapworst_cli::{free_memory, search_threads};
use heapworst_reports::{Host, Result};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use serde::Serialize;

use crate::dialogue::{Answer, Demand};
use crate::problem::raised;

/// A host that stops once `cancelled` is set. Its notes are dropped, since a program has the same facts in
/// the result.
pub fn host(cancelled: &AtomicBool) -> Host<'_> {
    Host::default().cancelled_by(cancelled).limited_by(&free_memory)
}

/// A report that becomes plain dictionaries and lists, with its JSON's fields.
pub struct Fields<T>(pub T);

impl<'py, T: Serialize> IntoPyObject<'py> for Fields<T> {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        Ok(pythonize::pythonize(py, &self.0)?)
    }
}

/// What a job's thread has.
pub struct Worker<'a> {
    pub host: Host<'a>,
    questions: Sender<Demand>,
    answers: Receiver<Answer>,
}

/// Bytes that end in an error once the work is cancelled.
struct Watched<'a>(&'a [u8], Solver<'a>);

impl Read for Watched<'_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        self.1.check_cancelled().map_err(io::Error::other)?;
        self.0.read(out)
    }
}

impl Worker<'_> {
    pub fn watched<'b>(&'b self, bytes: &'b [u8]) -> impl Read + 'b {
        Watched(bytes, self.host.solver_of(Default::default()))
    }

    /// Puts `question` to the Python code that polls this job, and waits for its answer.
    pub fn ask(&self, question: Demand) -> Result<Answer> {
        let answer = self.questions.send(question).ok().and_then(|()| self.answers.recv().ok());
        Ok(answer.ok_or(heapworst::Error::Cancelled)?)
    }
}

type Work = Box<dyn FnOnce(&Worker) -> Result<Outcome> + Send>;
type Outcome = Box<dyn FnOnce(Python) -> PyResult<Py<PyAny>> + Send>;

enum Stage {
    Ready(Work),
    Running {
        thread: JoinHandle<Result<Outcome>>,
        questions: Receiver<Demand>,
        answers: Option<Sender<Answer>>,
    },
    Over,
}

/// Python starts it, polls it until it is done, and answers its questions meanwhile.
#[pyclass(frozen)]
pub struct Job {
    stage: Mutex<Stage>,
    cancelled: Arc<AtomicBool>,
    also_cancelled: Option<&'static AtomicBool>,
}

impl Job {
    pub fn new<T>(work: impl FnOnce(&Worker) -> Result<T> + Send + 'static) -> Self
    where
        T: for<'py> IntoPyObject<'py> + Send + 'static,
    {
        let work: Work = Box::new(|worker| {
            let result = work(worker)?;
            Ok(Box::new(|py: Python| result.into_py_any(py)))
        });
        Self {
            stage: Mutex::new(Stage::Ready(work)),
            cancelled: Arc::default(),
            also_cancelled: None,
        }
    }

    /// The same job, which sets `flag` too when it is cancelled.
    pub fn also_cancelling(self, flag: &'static AtomicBool) -> Self {
        Self { also_cancelled: Some(flag), ..self }
    }

    fn stage(&self) -> MutexGuard<'_, Stage> {
        self.stage.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn take_stage(&self) -> Stage {
        std::mem::replace(&mut self.stage(), Stage::Over)
    }
}

#[pymethods]
impl Job {
    fn start(&self) -> PyResult<()> {
        let Stage::Ready(work) = self.take_stage() else {
            return Err(PyRuntimeError::new_err("this job was started already"));
        };
        let ((ask, questions), (answers, hear)) = (channel(), channel());
        let cancelled = Arc::clone(&self.cancelled);
        let thread = thread::Builder::new().spawn(move || {
            let host = host(&cancelled).on_threads(search_threads());
            work(&Worker { host, questions: ask, answers: hear })
        })?;
        *self.stage() = Stage::Running { thread, questions, answers: Some(answers) };
        Ok(())
    }

    fn is_running(&self) -> bool {
        matches!(&*self.stage(), Stage::Running { thread, .. } if !thread.is_finished())
    }

    /// What the work is waiting to be told, if anything.
    fn question(&self) -> Option<Demand> {
        let Stage::Running { questions, .. } = &*self.stage() else { return None };
        questions.try_recv().ok()
    }

    fn answer(&self, answer: Answer) {
        if let Stage::Running { answers: Some(answers), .. } = &*self.stage() {
            // If the work has ended, its result says why.
            drop(answers.send(answer));
        }
    }

    fn cancel(&self) {
        self.cancelled.store(true, Relaxed);
        self.also_cancelled.iter().for_each(|flag| flag.store(true, Relaxed));
        if let Stage::Running { answers, .. } = &mut *self.stage() {
            *answers = None;
        }
    }

    fn result(&self, py: Python) -> PyResult<Py<PyAny>> {
        let failure = || PyRuntimeError::new_err("the work ended without a result");
        let Stage::Running { thread, .. } = self.take_stage() else { return Err(failure()) };
        thread.join().map_err(|_| failure())?.map_err(raised)?(py)
    }
}
