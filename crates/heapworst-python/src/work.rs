//! Running long work without the interpreter, and stopping it on Ctrl-C.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use pyo3::exceptions::{PyMemoryError, PyRuntimeError, PyValueError};
use pyo3::prelude::*;

const POLL: Duration = Duration::from_millis(50);

/// The exception for a refusal, with the command line's message.
pub fn raised(error: impl Into<anyhow::Error>) -> PyErr {
    match error.into().downcast::<PyErr>() {
        Ok(own) => own,
        Err(error) if heapworst_cli::embedded::is_lack_of_memory(&error) => {
            PyMemoryError::new_err(format!("{error:#}"))
        }
        Err(error) => PyValueError::new_err(format!("{error:#}")),
    }
}

/// On a signal, `work` is told to stop, and is not waited for.
pub fn in_background<T: Send + 'static>(
    py: Python,
    work: impl FnOnce(Arc<AtomicBool>) -> anyhow::Result<T> + Send + 'static,
) -> PyResult<T> {
    let (cancelled, (send, mut receive)) = (Arc::<AtomicBool>::default(), channel());
    let flag = Arc::clone(&cancelled);
    std::thread::Builder::new().stack_size(8 << 20).spawn(move || drop(send.send(work(flag))))?;
    loop {
        let waiting = &mut receive;
        match py.detach(move || waiting.recv_timeout(POLL)) {
            Ok(outcome) => return outcome.map_err(raised),
            Err(RecvTimeoutError::Timeout) => {
                py.check_signals().inspect_err(|_| cancelled.store(true, Relaxed))?
            }
            Err(RecvTimeoutError::Disconnected) => {
                return Err(PyRuntimeError::new_err("the work ended without a result"));
            }
        }
    }
}
