"""The source package, away from the checkout."""

import os
import shlex
import subprocess
import sys

from built import ROOT, VERSION, assert_it_follows_the_readme, only

PACKAGE = only(".tar.gz")
# Builds with no optimisation are enough to show that nothing is missing.
QUICKLY = ["--config", str(ROOT / "scripts/unoptimised.toml")]
BUILDING = {**os.environ, "CARGO_TARGET_DIR": str(ROOT / "target/source-package")}


def test_pip_installs_it(tmp_path):
    subprocess.run([sys.executable, "-m", "venv", tmp_path], check=True)
    env = {**BUILDING, "MATURIN_PEP517_ARGS": shlex.join(["--profile", "dev", *QUICKLY])}
    install = [tmp_path / "bin/pip", "install", "--quiet", "--no-cache-dir", PACKAGE]
    subprocess.run(install, env=env, check=True)
    assert_it_follows_the_readme(shlex.quote(str(tmp_path / "bin/heapworst")), tmp_path)


def test_cargo_builds_it(tmp_path):
    subprocess.run(["tar", "-xzf", PACKAGE], cwd=tmp_path, check=True)
    run = ["cargo", "run", "--quiet", "--locked", *QUICKLY, "--", "verify", "500"]
    printed = subprocess.check_output(run, cwd=tmp_path / f"heapworst-{VERSION}", env=BUILDING)
    assert b"986 to build + 6,967 to extract = 7,953" in printed
