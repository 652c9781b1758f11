//! A process and all that it starts, as a job object.

use std::io;
use std::process::{ChildStderr, ChildStdin, ChildStdout, Command};

use process_wrap::std::{ChildWrapper, CommandWrap, JobObject};

pub struct Family(Box<dyn ChildWrapper>);

impl Family {
    pub fn start(command: Command) -> io::Result<Self> {
        CommandWrap::from(command).wrap(JobObject).spawn().map(Self)
    }

    /// The process that was started.
    pub fn head(&mut self) -> &mut dyn ChildWrapper {
        self.0.inner_mut()
    }

    pub fn take_pipes(&mut self) -> Option<((ChildStdin, ChildStdout), ChildStderr)> {
        self.0.stdin().take().zip(self.0.stdout().take()).zip(self.0.stderr().take())
    }

    pub fn kill(&mut self) {
        let _ = self.0.start_kill();
    }
}
