"""The wheel, where there is no Rust."""

import re
import shlex
import subprocess
import sys

from built import VERSION, assert_it_follows_the_readme, only

WHEEL = only("-*.whl")


def test_auditwheel_agrees_with_its_tag():
    shown = " ".join(subprocess.check_output(["auditwheel", "show", WHEEL], text=True).split())
    (tag,) = re.findall(r'consistent with the following platform tag: "(\w+)"', shown)
    assert tag == "manylinux_2_17_x86_64"
    *_, abi, platforms = WHEEL.stem.split("-")
    assert abi == "abi3"
    assert tag in platforms.split(".")


def test_it_installs_and_runs_with_no_other_program_on_the_path(tmp_path):
    subprocess.run([sys.executable, "-m", "venv", tmp_path], check=True)
    alone = ["env", f"PATH={tmp_path / 'bin'}"]
    subprocess.run([*alone, "pip", "install", "--quiet", "--only-binary=:all:", WHEEL], check=True)
    program = "import heapworst as h; print(h.__version__, h.count(h.generate(500)).total)"
    printed = subprocess.check_output([*alone, "python", "-c", program], text=True, cwd=tmp_path)
    assert printed == f"{VERSION} 7953\n"
    assert_it_follows_the_readme(shlex.join([*alone, "heapworst"]), tmp_path)
