"""The Linux binary."""

import re
import shlex
import subprocess

from built import assert_it_follows_the_readme, only

BINARY = only("-linux-x86_64")


def test_it_follows_the_readme(tmp_path):
    assert_it_follows_the_readme(shlex.quote(str(BINARY)), tmp_path)


def test_it_needs_only_glibc_2_17():
    headers = subprocess.check_output(["objdump", "--private-headers", BINARY], text=True)
    assert max(int(minor) for minor in re.findall(r"GLIBC_2\.(\d+)", headers)) <= 17
    libraries = re.findall(r"NEEDED +([a-z_]+)", headers)
    assert set(libraries) <= {"libc", "libm", "libdl", "libpthread", "librt", "libutil", "ld"}
