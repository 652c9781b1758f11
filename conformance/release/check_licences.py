"""The licences that go with the binaries and the wheel."""

import re

from built import only

LICENCES = only("-licences.txt").read_text(encoding="utf-8")


def test_each_crate_that_the_binary_mentions_is_named():
    binary = only("-linux-x86_64").read_bytes()
    paths = re.findall(rb"cargo/registry/src/[^/]+/([\w-]+)-(\d+\.\d+\.\d+)/", binary)
    mentioned = {f"{name.decode()} v{version.decode()}" for name, version in paths}
    assert len(mentioned) > 20
    assert mentioned - set(re.findall(r"^(\S+ v\S+): ", LICENCES, re.MULTILINE)) == set()


def test_the_font_has_its_own_licence():
    assert "Bitstream Vera Fonts Copyright" in LICENCES
