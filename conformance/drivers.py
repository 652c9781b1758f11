"""Running heapworst and the drivers that install.sh builds."""

import json
import subprocess
from pathlib import Path

ROOT = Path(__file__).parent.parent
BUILT = ROOT / "target/conformance"
JAVA = ["java", "-cp", f"{BUILT}:/usr/share/java/guava.jar", "JavaQueue"]


def heapworst(*arguments, keys=()):
    command = ["heapworst", "--json", *map(str, arguments)]
    return json.loads(subprocess.check_output(command, input=json.dumps(keys), text=True))


def with_lengths(items):
    """A driver's line: the number of keys and then the keys, or the number of runs and then each run."""
    return " ".join([str(len(items)), *(with_lengths(own) if isinstance(own, list) else str(own) for own in items)])


def real_counts(driver, inputs):
    lines = "".join(with_lengths(keys) + "\n" for keys in inputs)
    return [int(count) for count in subprocess.check_output(driver, input=lines, text=True).split()]
