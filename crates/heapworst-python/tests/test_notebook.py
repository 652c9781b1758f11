"""The notebook runs, and what it stores is what it prints today."""

from pathlib import Path

import nbclient
import nbformat

NOTEBOOK = Path(__file__).parents[3] / "examples/tour.ipynb"


def shown(notebook):
    cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    return [[output.get("text") or dict(output.data) for output in cell.outputs] for cell in cells]


def test_the_stored_outputs_are_current():
    stored = shown(nbformat.read(NOTEBOOK, as_version=4))
    # On a busy machine, what a cell prints can arrive in several pieces.
    client = nbclient.NotebookClient(nbformat.read(NOTEBOOK, as_version=4), coalesce_streams=True)
    fresh = shown(client.execute())
    assert all(fresh)
    assert stored == fresh, "run: jupyter nbconvert --execute --coalesce-streams --inplace examples/tour.ipynb"
