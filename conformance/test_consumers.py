"""heapworst's output in the programs that really take it. heapworst must be on the path."""

import csv
import json
import subprocess
from pathlib import Path

import numpy
import pandas
import pytest

ROOT = Path(__file__).parent.parent
REQUESTS = ["0", "1", "500", "1e12 --range 1..25"]


def shell(script, folder):
    return subprocess.check_output(["bash", "-eo", "pipefail", "-c", script], cwd=folder, text=True)


def keys(request):
    return json.loads(shell(f"heapworst generate {request} --json", ROOT))


@pytest.mark.parametrize("request_", REQUESTS)
def test_numpy_loads_npy(request_, tmp_path):
    shell(f"heapworst generate {request_} --format npy -o keys.npy", tmp_path)
    assert numpy.load(tmp_path / "keys.npy").tolist() == keys(request_)


@pytest.mark.parametrize("dtype", ["u1", "i1", ">i2", "<u4", "i8", ">u8", "f4", ">f8"])
def test_what_numpy_saves_and_prints_reads_back(dtype, tmp_path):
    array = (numpy.array(keys(100)) - (0 if "u" in dtype else 50)).astype(dtype)
    numpy.save(tmp_path / "row.npy", array)
    numpy.save(tmp_path / "column.npy", array.reshape(-1, 1))
    numpy.savetxt(tmp_path / "saved", array, header="keys")
    for name, text in [("str", str(array)), ("repr", repr(array)), ("list", str(list(array)))]:
        (tmp_path / name).write_text(text)
    for file in list(tmp_path.iterdir()):
        read = json.loads(shell(f"heapworst draw --json {file.name}", tmp_path))
        assert read["keys"] == array.tolist(), file.name


@pytest.mark.parametrize("request_", REQUESTS)
def test_rustc_and_gcc_compile_the_sources(request_, tmp_path):
    (tmp_path / "main.rs").write_text(
        'include!("keys.rs"); fn main() { for key in KEYS { println!("{key}") } }'
    )
    (tmp_path / "main.c").write_text(
        '#include <stdio.h>\n#include "keys.h"\nint main(void) { for (int i = 0; i < HEAPWORST_LEN;'
        ' i++) printf("%llu\\n", (unsigned long long)heapworst_keys[i]); }'
    )
    for script in [
        f"heapworst generate {request_} --format rust -o keys.rs; rustc -D warnings main.rs",
        f"heapworst generate {request_} --format c -o keys.h; gcc -Wall -Werror main.c -o main",
    ]:
        assert list(map(int, shell(f"{script}; ./main", tmp_path).split())) == keys(request_)


# Each says how to write keys.h, and then keys.c.
C_FILES = [["-o keys.h", "-o keys.c"], ["--format c > keys.h", "--format c > keys.c"]]
STRICT = "-pedantic-errors -Wall -Wextra -Werror"


@pytest.mark.parametrize("request_", REQUESTS)
@pytest.mark.parametrize(("header", "source"), C_FILES)
def test_two_files_may_include_the_header_and_a_c_file_exports_its_array(request_, header, source, tmp_path):
    first = [*keys(request_), 0][0]
    element = f"uint{64 if 'range' in request_ else 32}_t"
    files = {
        "other.c": '#include "keys.h"\nint other(void) { return (int)heapworst_keys[0]; }',
        "main.c": '#include "keys.h"\n#include "keys.h"\nint other(void);\n'
        "int main(void) { return other() != (int)heapworst_keys[0]; }",
        "user.c": f"#include <stdint.h>\nextern const {element} heapworst_keys[];\n"
        f"int main(void) {{ return heapworst_keys[0] != {first}; }}",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text + "\n")
    shell(f"heapworst generate {request_} {header}; heapworst generate {request_} {source}", tmp_path)
    for compile_ in ["gcc -std=c99 main.c other.c", "g++ -x c++ main.c other.c", "gcc -std=c99 user.c keys.c"]:
        shell(f"{compile_} {STRICT} -o main; ./main", tmp_path)
    for name in ["keys.h", "keys.c"]:
        assert json.loads(shell(f"heapworst count {name} --json", tmp_path))["n"] == len(keys(request_))


def test_jq_and_node_keep_every_digit_up_to_2_to_the_53_and_no_further(tmp_path):
    """The manual says so. Past that size, both round the count."""
    for n, is_kept in [("1e13", True), ("2^53", False)]:
        exact = json.loads(shell(f"heapworst bound {n} --json | tee bound.json", tmp_path))["budget"]
        for reader in ["jq '.budget + 0' bound.json", "node -p 'BigInt(require(`./bound.json`).budget) + ``'"]:
            assert (shell(reader, tmp_path).strip() == str(exact)) == is_kept == (exact <= 2**53), reader


def test_parallel_jobs_join_into_the_whole(tmp_path):
    shell("parallel heapworst generate 1e7 --format u32le --shard {}/8 -o part-{} ::: $(seq 8)", tmp_path)
    assert shell("cat part-? > all; heapworst generate 1e7 --format u32le | cmp - all && echo same", tmp_path)


def test_graphviz_shows_awkward_keys_as_they_are(tmp_path):
    awkward = ['a"b', "c\\", "\\N", "&lt;", "<b>", "}; x -> y"]
    (tmp_path / "keys").write_text("\n".join(awkward))
    graph = json.loads(shell("heapworst draw --text keys --format dot | dot -Tjson", tmp_path))
    drawn = [op["text"] for node in graph["objects"] for op in node["_ldraw_"] if "text" in op]
    assert drawn == awkward


@pytest.mark.parametrize(
    "own", [[3, 1, 20, 7, -100, 5], [0.5, 1e-07, -2.25, 1e20], ["pear", "fig", "kiwi", "élan"]]
)
def test_what_pandas_csv_and_json_write_reads_back(own, tmp_path):
    one, two = pandas.DataFrame({"key": own}), pandas.DataFrame({"id": "x", "key": own})
    exact = {"double_precision": 15}
    alone = [one.to_csv(), one.to_csv(sep="\t"), one.to_json(**exact), json.dumps({"keys": own})]
    alone += [one["key"].to_json(**exact), json.dumps(own, indent=2), repr(tuple(own))]
    alone += [one.to_string(), repr(one["key"]), pandas.Series(own).to_csv()]
    named = [two.to_csv(), two.to_csv(index=False, sep=";", decimal=","), two.to_json(**exact)]
    named += [two.to_json(orient="records", lines=lines, **exact) for lines in [False, True]]
    named += [two.to_string(), two.to_string(index=False), two.to_csv(index_label=False)]
    for quoting in [csv.QUOTE_MINIMAL, csv.QUOTE_ALL, csv.QUOTE_NONNUMERIC]:
        with open(tmp_path / "rows", "w", newline="", encoding="utf-8") as file:
            csv.writer(file, quoting=quoting).writerows([["id", "key"], *enumerate(own)])
        named.append((tmp_path / "rows").read_bytes().decode())
    mode = "--text" if isinstance(own[0], str) else ""
    for text, flags in [(text, "") for text in alone] + [(text, "--column key") for text in named]:
        (tmp_path / "keys").write_bytes(text.encode())
        assert json.loads(shell(f"heapworst draw --json keys {mode} {flags}", tmp_path))["keys"] == own, text
