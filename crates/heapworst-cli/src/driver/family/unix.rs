//! A process and all that it starts, as a process group.

use std::io;
use std::os::unix::process::CommandExt;
use std::process::{Child, ChildStderr, ChildStdin, ChildStdout, Command};

use rustix::process::{Pid, Signal, kill_process_group};

pub struct Family(Child);

impl Family {
    pub fn start(mut command: Command) -> io::Result<Self> {
        command.process_group(0).spawn().map(Self)
    }

    /// The process that was started.
    pub fn head(&mut self) -> &mut Child {
        &mut self.0
    }

    pub fn take_pipes(&mut self) -> Option<((ChildStdin, ChildStdout), ChildStderr)> {
        self.0.stdin.take().zip(self.0.stdout.take()).zip(self.0.stderr.take())
    }

    pub fn kill(&mut self) {
        let _ = kill_process_group(Pid::from_child(&self.0), Signal::KILL);
        // The head may have left its group.
        let _ = self.0.kill();
    }
}
