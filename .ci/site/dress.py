"""Adjust a processed notebook for the site: chapter numbers, imports, links to boxes, and the alignment of tables."""

import functools
import re
from itertools import groupby
from pathlib import Path
from typing import Any

ROW = re.compile(r"(?s)<tr\b.*?</tr>")
CELL = re.compile(r"(?s)<(t[dh])\b([^>]*)>(.*?)</\1>")
WORDS = re.compile(r"(?!NaN|nan|inf)[^\W\d]{2}")
LONG = 40  # Characters, beyond which a cell of prose may wrap.


@functools.cache
def _anchors(path: Path) -> list[str]:
    return re.findall(r'<a id=\\"([\w-]+)\\"', path.read_text(encoding="utf-8")) if path.exists() else []


def _link_anchors(markdown: str, path: Path) -> str:
    "MyST knows only the anchors of headings, so a link to an `<a id>` becomes HTML. The build still checks it."

    def link(match: re.Match[str]) -> str:
        text, page, anchor = match.groups()
        if anchor not in _anchors((path.parent / f"{page}.ipynb").resolve() if page else path):
            return match[0]
        address = f"{page}.html" if page else ""
        return f'<a href="{address}#{anchor}">{text}</a>'

    return re.sub(r"\[([^\[\]]+)\]\((?:([\w./]+)\.ipynb)?#([\w-]+)\)", link, markdown)


def _align_prose(table: str) -> str:
    "Mark the columns that hold words. They are counted from the right, where no merged index cell upsets the count."
    prose: dict[int, bool] = {}
    for row in ROW.findall(table):
        for column, (tag, _, text) in enumerate(reversed(CELL.findall(row))):
            if tag == "td" and WORDS.match(text.strip()):
                prose[column] = prose.get(column, False) or len(text) > LONG

    def mark_row(row: re.Match[str]) -> str:
        columns = reversed(range(len(CELL.findall(row[0]))))

        def mark(cell: re.Match[str]) -> str:
            if (column := next(columns)) not in prose or cell[2]:
                return cell[0]
            return f'<{cell[1]} class="prose{" long" * prose[column]}">{cell[3]}</{cell[1]}>'

        return CELL.sub(mark, row[0])

    return ROW.sub(mark_row, table)


def _join_imports(cells: list[dict[str, Any]]) -> list[dict[str, Any]]:
    "One fold for the package's imports and the chapter's."
    joined: list[dict[str, Any]] = []
    for imports, run in groupby(cells, lambda c: c["metadata"].get("mystnb", {}).get("code_prompt_show") == "Imports"):
        group = list(run)
        source = "\n\n".join("".join(cell["source"]) for cell in group)
        joined += [group[-1] | {"source": source}] if imports else group
    return joined


def dressed(notebook: dict[str, Any], path: Path) -> dict[str, Any]:
    "The processed `notebook` from `path`, ready for Sphinx."
    notebook["cells"] = cells = _join_imports(notebook["cells"])
    if number := re.match(r"0*(\d+)_", path.name):
        cells[0]["source"] = "".join(cells[0]["source"]).replace("# ", f"# {number[1]}. ", 1)
    for cell in cells:
        if cell["cell_type"] == "markdown":
            cell["source"] = _link_anchors("".join(cell["source"]), path)
        for data in (output.get("data", {}) for output in cell.get("outputs", [])):
            if "text/html" in data:
                data["text/html"] = _align_prose("".join(data["text/html"]))
            if "text/markdown" in data:
                data["text/markdown"] = _link_anchors("".join(data["text/markdown"]), path)
    return notebook
