"""Find the notebooks, in reading order, and put them through nbdev's processing."""

import json
import re
from pathlib import Path
from typing import Any

from execnb.nbio import nb2str, read_nb
from nbdev import processors
from nbdev.doclinks import nbglob
from nbdev.process import NBProcessor

ROOT = Path(__file__).resolve().parents[2]
NBS = ROOT / "nbs"
INDEX = NBS / "index.ipynb"
CONTENTS = "<!-- contents -->"  # In a Markdown cell of the index, this becomes a table of the chapters.


def parts() -> dict[str, list[Path]]:
    "The chapters under the title of their part, which is the name of their folder."
    found: dict[str, list[Path]] = {}
    for path in sorted(nbglob(NBS, as_path=True)):
        if path != INDEX:
            folder = "more" if path.parent == NBS else path.relative_to(NBS).parts[0]
            found.setdefault(folder.lstrip("0123456789_").replace("_", " ").capitalize(), []).append(path)
    return found


def title(path: Path) -> str:
    "The top heading of a notebook."
    for cell in read_nb(path).cells:
        if cell.cell_type == "markdown" and (heading := re.search(r"(?m)^# +(.+)", cell.source)):
            return heading[1].strip()
    raise SystemExit(f"{path.relative_to(ROOT)} has no title. Open it with a Markdown cell that starts with '# '.")


def link(path: Path) -> str:
    "A Markdown link to a chapter, from the top of `nbs`."
    return f"[{title(path)}]({path.relative_to(NBS).as_posix()})"


def contents() -> str:
    "A Markdown table with a row of links for each part."
    rows = [f"| {part} | {' · '.join(map(link, chapters))} |" for part, chapters in parts().items()]
    return "\n".join(["| Part | Chapters |", "|---|---|", *rows])


def _apply_directives(cell: Any) -> None:
    "Obey the display directives that nbdev leaves to Quarto. Exported cells, which nbdev would drop, are tagged."
    directives = cell.directives_ or {}
    off = {name.rstrip(":") for name, values in directives.items() if values == ["false"]}
    cell.source = re.sub(r"\A(#\s*\|.*(\n|\Z))+", "", cell.source)
    if "hide" in directives or "include" in off or not cell.source.strip():
        processors.hide_(cell)
    elif cell.cell_type == "code":
        tags = {
            "exported": bool(directives.keys() & {"export", "exports", "exporti"}),
            "remove-input": "echo" in off,
            "remove-output": "output" in off,
            "hide-input": directives.get("code-fold:") == ["true"],
        }
        cell.metadata["tags"] = [tag for tag, wanted in tags.items() if wanted]


def _fill_contents(cell: Any) -> None:
    if cell.cell_type == "markdown" and CONTENTS in cell.source:
        cell.source = cell.source.replace(CONTENTS, contents())


def _set_off_formulas(cell: Any) -> None:
    "Jupyter needs no blank lines round a displayed formula. Without them Markdown takes a line `- x` in it for a list."
    if cell.cell_type == "markdown":
        cell.source = re.sub(r"(?m)\n*^( *\$\$\n[^$]+\$\$)$\n*", r"\n\n\1\n\n", cell.source)


def process(path: Path) -> dict[str, Any]:
    "The notebook as a reader should see it, as plain JSON. Nothing is run."
    steps = [
        processors.populate_language,
        processors.strip_ansi,
        processors.hide_line,
        processors.filter_stream_,
        processors.clean_magics,
        _apply_directives,
        _fill_contents,
        _set_off_formulas,
    ]
    notebook: dict[str, Any] = json.loads(nb2str(NBProcessor(path, procs=steps, process=True).nb))
    notebook["metadata"]["language_info"] = {"name": "python", "pygments_lexer": "python"}
    return notebook
