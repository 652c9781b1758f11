"""What the checks of a release's files share. `scripts/release.sh` runs each after it makes the file."""

import re
import subprocess
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
VERSION: str = tomllib.loads((ROOT / "Cargo.toml").read_text())["workspace"]["package"]["version"]


def only(pattern: str) -> Path:
    """The one file of this version in dist/ whose name ends so."""
    (file,) = (ROOT / "dist").glob(f"heapworst-{VERSION}{pattern}")
    return file


def readme_examples() -> list[tuple[str, str]]:
    """Each command in the README's console blocks, with what it prints."""
    blocks = re.findall(r"```console\n(.*?)```", (ROOT / "README.md").read_text(), re.DOTALL)
    examples = [part for block in blocks for part in re.split(r"^\$ ", block, flags=re.MULTILINE)]
    pairs = [example.partition("\n") for example in examples if example]
    assert len(pairs) >= 5
    return [(line.replace("cargo run --", "heapworst"), shown) for line, _, shown in pairs]


def run_as(program: str, line: str, folder: Path) -> subprocess.CompletedProcess[bytes]:
    """Runs a line of shell in which `heapworst` means `program`."""
    script = f'set -o pipefail; heapworst() {{ {program} "$@"; }}; {line}'
    return subprocess.run(
        ["bash", "-c", script],
        cwd=folder,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        timeout=300,
        check=False,
    )


def assert_it_follows_the_readme(program: str, folder: Path) -> None:
    """`program` has this version, and prints what the README shows."""
    for line, shown in [("heapworst --version", f"heapworst {VERSION}\n"), *readme_examples()]:
        done = run_as(program, line, folder)
        assert (done.returncode, done.stdout.decode()) == (0, shown), (line, done.stderr)
