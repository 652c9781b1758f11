"""Keys in files, and pictures saved to them."""

import gzip
import io
from decimal import Decimal

import heapworst
import numpy as np
import pytest

WORST = heapworst.generate(500)
LINES = "".join(f"{key}\n" for key in WORST)


def test_a_path_and_an_open_file_are_read(tmp_path):
    path = tmp_path / "keys.txt"
    path.write_text(LINES)
    np.save(tmp_path / "keys.npy", WORST)
    with path.open() as text, path.open("rb") as binary:
        zipped = gzip.GzipFile(fileobj=io.BytesIO(gzip.compress(LINES.encode())))
        for source in (path, tmp_path / "keys.npy", text, binary, io.StringIO(LINES), zipped):
            assert heapworst.count(source).total == 7953


def test_the_keywords_for_reading_settle_a_table():
    table = "a,b\n" + "".join(f"{row % 7},{key}\n" for row, key in enumerate(WORST))
    with pytest.raises(ValueError, match="column=") as refusal:
        heapworst.count(io.StringIO(table))
    assert "--" not in str(refusal.value)
    assert heapworst.count(io.StringIO(table), column="b").total == 7953
    with pytest.warns(UserWarning, match="heading"):
        assert heapworst.count(io.StringIO(table), column=2).total == 7953
    with pytest.raises(TypeError, match="Path"):
        heapworst.count([1, 2], column="b")


def test_a_doubtful_row_is_kept_or_dropped_as_asked():
    table = "name,score\nash,15\nelm,62\nMean,38.5\n"
    with pytest.raises(ValueError, match="doubtful_rows='drop' if it is, or doubtful_rows='keep'"):
        heapworst.count(io.StringIO(table), column="score")
    assert heapworst.count(io.StringIO(table), column="score", doubtful_rows="keep").n == 3
    with pytest.warns(UserWarning, match="Mean"):
        assert heapworst.count(io.StringIO(table), column="score", doubtful_rows="drop").n == 2


def test_a_missing_file_is_pythons_own_error(tmp_path):
    with pytest.raises(FileNotFoundError):
        heapworst.count(tmp_path / "none.txt")


def test_a_bare_string_is_still_its_characters_and_says_so():
    with pytest.warns(UserWarning, match="'keys.txt' is taken for 8 keys, its characters") as said:
        assert heapworst.count("keys.txt") == heapworst.count(list("keys.txt"))
    assert said[0].filename == __file__


@pytest.mark.filterwarnings("ignore:the file")
def test_own_keys_are_arranged_into_a_worst_case():
    words = [f"key {number:03}" for number in range(500)]
    floats = np.linspace(-1, 1, 500, dtype="f4")
    decimals = io.StringIO("".join(f"0.{key:030}\n" for key in range(500)))
    for keys in (words, floats, io.StringIO("\n".join(words).replace(" ", "-")), decimals):
        assert heapworst.count(heapworst.generate(keys=keys)).total == 7953
    assert heapworst.generate(keys=io.StringIO("\n".join(words)), text=True) == [words[key - 1] for key in WORST]
    assert heapworst.generate(keys=floats).dtype == floats.dtype
    assert heapworst.generate(500, keys=words, range=(1, 2)) == [words[key - 1] for key in WORST[:2]]
    assert heapworst.generate(keys=io.StringIO("2.5\n-inf\n")) == [Decimal("-inf"), Decimal("2.5")]
    for words, call in [
        ("positions 1 and 3 are equal", lambda: heapworst.generate(keys=[5, 6, 5])),
        ("holds 2 keys", lambda: heapworst.generate(3, keys=[5, 6])),
        ("column=2, or text=True for whole lines", lambda: heapworst.generate(keys=io.StringIO("room 12\nroom 7"))),
        ("drop ties=, or keys=", lambda: heapworst.generate(keys=[5, 6], ties=True)),
    ]:
        with pytest.raises(ValueError, match=words):
            call()
    with pytest.raises(TypeError, match="'n'"):
        heapworst.generate()


def test_a_picture_is_saved_by_its_extension(tmp_path):
    tree, trace = heapworst.draw(["é", "b"]), heapworst.trace([2, 1])
    for picture, name, text in [
        (tree, "tree.svg", tree.svg),
        (tree, "tree.txt", tree.text),
        (trace, "trace.HTML", trace.html),
    ]:
        picture.save(str(tmp_path / name))
        assert (tmp_path / name).read_text(encoding="utf-8") == text
    heapworst.plot("losses").save(tmp_path / "chart.png")
    assert (tmp_path / "chart.png").read_bytes().startswith(b"\x89PNG")
    with pytest.raises(ValueError, match=r"\.svg"):
        tree.save(tmp_path / "tree.pdf")
    assert not (tmp_path / "tree.pdf").exists()
