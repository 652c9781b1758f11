//! The `heapworst` command line.

fn main() -> std::process::ExitCode {
    heapworst_cli::main(std::env::args_os()).into()
}
