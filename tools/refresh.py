"""Run notebooks and store their outputs, which nbval then holds them to."""

import json
import os
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError

from pipeutils.display.checks import CHECKING_VARIABLE
from pipeutils.reading.published import FOLDER_VARIABLE

from . import NOTEBOOKS, ROOT
from .exercises import (
    QUICK_TAG,
    exercise_cells,
    is_exercise,
    is_quick_question,
    quick_question_sources,
)
from .vector import FORMATS_VARIABLE

KERNEL = {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"}
HIDING_TAGS = {"remove-cell", "remove-input", "hide-input"}


def complaints(notebook: Any) -> list[str]:
    """Outputs that should never be stored: errors, warnings, and notes from the checks."""
    return [
        output.get("text") or output.get("evalue", "A hidden cell has an output.")
        for cell in notebook.cells
        for output in cell.get("outputs", [])
        if output.get("name") == "stderr"
        or output["output_type"] == "error"  # one in drawing a figure does not stop the notebook
        or "remove-cell" in cell.metadata.get("tags", [])
    ]


def execute(
    notebook: Any, folder: Path, measurements: Path | None = None, formats: str = ""
) -> Any:
    """Run every cell of a notebook, in `folder`, with its checks on.

    Outputs that are to be stored must be made without `measurements`, and with no `formats`
    for figures, such as "svg pdf", in place of PNG.
    """
    client = NotebookClient(
        notebook,
        kernel_name=KERNEL["name"],
        timeout=300,
        record_timing=False,
        shutdown_kernel="immediate",
        coalesce_streams=True,
        extra_arguments=["--log-level=ERROR", *["--ext=tools.vector"] * bool(formats)],
        resources={"metadata": {"path": folder}},
    )
    settings = {CHECKING_VARIABLE: "1", FOLDER_VARIABLE: str(measurements or "")}
    if formats:
        settings |= {"PYTHONPATH": str(ROOT), FORMATS_VARIABLE: formats}
    return client.execute(env=os.environ | settings)


def save(notebook: Any, path: Path) -> None:
    """Write a notebook as Jupyter does, but with each Markdown output as one string.

    JupyterLite's table of contents fails on an output that is stored as a list of lines.
    """
    content = json.loads(nbformat.writes(notebook))
    for cell in content["cells"]:
        for data in (output.get("data", {}) for output in cell.get("outputs", [])):
            if "text/markdown" in data:
                data["text/markdown"] = "".join(data["text/markdown"])
    text = json.dumps(content, indent=1, sort_keys=True, ensure_ascii=False)
    path.write_text(text + "\n", encoding="utf-8", newline="\n")


def refresh(path: Path) -> list[str]:
    """Run one notebook, and save it unless there are complaints, which are returned."""
    notebook = nbformat.read(path, as_version=4)
    notebook.cells = [c for c in notebook.cells if not is_exercise(c)] + exercise_cells(path)
    places, questions = (
        list(filter(is_quick_question, notebook.cells)),
        quick_question_sources(path),
    )
    if len(places) != len(questions):
        return [f"There are {len(questions)} quick questions for {len(places)} {QUICK_TAG} cells."]
    for cell, question in zip(places, questions, strict=True):
        cell.source = question
    try:
        execute(notebook, path.parent)
    except CellExecutionError as failure:
        return [str(failure)]
    notebook.metadata = {"kernelspec": KERNEL, "language_info": {"name": "python"}}
    for cell in notebook.cells:
        for output in cell.get("outputs", []):
            # With no kernel behind it a widget shows an error; its still picture does not.
            output.get("data", {}).pop("application/vnd.jupyter.widget-view+json", None)
        # What the website hides, JupyterLab folds away.
        if HIDING_TAGS & set(cell.metadata.get("tags", [])) and not is_exercise(cell):
            cell.metadata["jupyter"] = {"source_hidden": True}
    found = complaints(notebook)
    if not found:
        save(notebook, path)
    return found


def main() -> None:
    failed = False
    paths = [Path(name) for name in sys.argv[1:]] or NOTEBOOKS
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for path, found in zip(paths, pool.map(refresh, paths), strict=True):
            outcome = "not saved" if found else "refreshed"
            print(f"{path.name}: {outcome}", *found, sep="\n", flush=True)
            failed |= bool(found)
    sys.exit(failed)


if __name__ == "__main__":
    main()
