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


def counted(items):
    """Keys after their number, or runs after theirs."""
    return " ".join([str(len(items)), *(counted(own) if isinstance(own, list) else str(own) for own in items)])


def real_counts(driver, inputs):
    lines = "".join(counted(keys) + "\n" for keys in inputs)
    return [int(count) for count in subprocess.check_output(driver, input=lines, text=True).split()]
