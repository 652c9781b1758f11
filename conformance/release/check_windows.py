"""The Windows binary under Wine, against a Linux build of the same source."""

import os
import shlex
import subprocess
import time
from pathlib import Path

import pytest
from built import ROOT, assert_it_follows_the_readme, only, readme_examples, run_as

WINDOWS = shlex.join(["wine", str(only("-windows-x86_64.exe"))])
LINUX = shlex.quote(str(ROOT / "target/debug/heapworst"))
PREFIX = ROOT / "target/wine"


def compile_for_windows(name, output, *flags):
    source = Path(__file__).with_name(name)
    warnings = ["-Wall", "-Wextra", "-Werror"]
    subprocess.run(["x86_64-w64-mingw32-gcc", *warnings, source, "-o", output, *flags], check=True)


@pytest.fixture(scope="module", autouse=True)
def wine():
    os.environ.update(WINEPREFIX=str(PREFIX), WINEDEBUG="-all", LC_ALL="C.UTF-8")
    PREFIX.mkdir(exist_ok=True)
    # Wine's own services would otherwise start with each command, and hold its pipes open.
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    subprocess.run(["wineserver", "--persistent"], check=True, **quiet)
    subprocess.run(["wineboot", "--init"], check=True, **quiet)
    library = PREFIX / "drive_c/windows/system32/bcryptprimitives.dll"
    if not library.exists():
        compile_for_windows("random.c", library, "-shared", "-ladvapi32")
    yield
    subprocess.run(["wineserver", "--kill"], check=True)


def questions_of_the_reference():
    """Those in its table of commands that have arguments, and need no driver."""
    rows = [line for line in (ROOT / "docs/reference/commands.md").read_text().splitlines() if "? | `" in line]
    commands = [row.split("`")[1] for row in rows]
    assert len(commands) >= 10
    return [f"heapworst {line}" for line in commands if " " in line and "COMMAND" not in line]


FILES = [
    f"heapworst {line} -o '{name}' && cat '{name}'"
    for line, name in [
        *((f"generate 1e5 --format {form}", "keys") for form in ["lines", "json", "u32le", "npy"]),
        ("generate 1e5 --seed 7", "ключи 1.txt"),
        ("generate 500 --merge 7 --model heapq", "runs.txt"),
        ("plot bound 2..100 --model libstdc++", "chart.svg"),
        ("draw 4 1 3 2 --steps", "steps.svg"),
        ("draw 4 1 3 2", "tree.png"),
        ("trace 4 1 3 2", "sort.html"),
    ]
]
LINES = [line for line, _ in readme_examples()] + questions_of_the_reference() + FILES


def test_it_follows_the_readme(tmp_path):
    assert_it_follows_the_readme(WINDOWS, tmp_path)


@pytest.mark.parametrize("line", LINES)
def test_it_writes_the_bytes_that_linux_does(line, tmp_path):
    # Windows goes second, and so has to replace any file that Linux wrote.
    linux, windows = (run_as(program, line, tmp_path) for program in [LINUX, WINDOWS])
    assert (linux.returncode, windows.returncode) == (0, 0), windows.stderr
    assert windows.stdout == linux.stdout != b""


@pytest.mark.parametrize("name", ["NUL", "nul", r"\\.\NUL"])
def test_output_can_be_thrown_away(name, tmp_path):
    done = run_as(WINDOWS, f"heapworst generate 1000 -o '{name}'", tmp_path)
    assert (done.returncode, done.stdout, done.stderr) == (0, b"", b"")
    assert list(tmp_path.iterdir()) == []


def test_a_closed_pipe_is_quiet(tmp_path):
    done = run_as(WINDOWS, "heapworst generate 1e9 | head -n 1", tmp_path)
    assert (done.returncode, done.stdout.count(b"\n"), done.stderr) == (0, 1, b"")


@pytest.mark.parametrize("manner", ["hangs", "exits"])
def test_a_drivers_child_ends_with_it(manner, tmp_path):
    compile_for_windows("stray.c", tmp_path / "stray.exe")
    done = run_as(WINDOWS, f"heapworst identify --timeout 3 -- ./stray.exe {manner}", tmp_path)
    assert done.returncode == 2, done.stderr
    beats = (tmp_path / "beats").read_bytes()
    time.sleep(1)
    assert (tmp_path / "beats").read_bytes() == beats
    # A child that lives on holds our pipes open too, and so has made all its beats by now.
    assert 0 < len(beats) < 600
