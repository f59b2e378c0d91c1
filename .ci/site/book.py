"""Read the contents file, and put the notebooks through nbdev's processing."""

import ast
import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml
from execnb.nbio import nb2str, read_nb
from nbdev import processors
from nbdev.doclinks import nbglob
from nbdev.process import NBProcessor

ROOT = Path(__file__).resolve().parents[2]
NBS = ROOT / "nbs"
INDEX = NBS / "index.ipynb"
CONTENTS = NBS / "sidebar.yml"


@dataclass
class Section:
    "A heading of the contents, with the pages and sections under it."

    title: str
    entries: list["Path | Section"]

    def pages(self) -> Iterator[Path]:
        for entry in self.entries:
            yield from entry.pages() if isinstance(entry, Section) else [entry]


def _section(title: str, entries: list[Any]) -> Section:
    return Section(title, [NBS / e if isinstance(e, str) else _section(e["section"], e["contents"]) for e in entries])


def contents() -> Section:
    "The whole book in reading order. It must name every notebook once, and nothing else."
    book = _section("", yaml.safe_load(CONTENTS.read_bytes())["website"]["sidebar"]["contents"])
    listed, present = list(book.pages()), set(nbglob(NBS, as_path=True))
    faults = [f"names {path.relative_to(NBS)}, which does not exist" for path in listed if path not in present]
    faults += [f"names {path.relative_to(NBS)} {n} times" for path in present if (n := listed.count(path)) != 1]
    if faults:
        raise SystemExit("\n".join(f"{CONTENTS.relative_to(ROOT)} {fault}" for fault in sorted(faults)))
    return book


def heading(path: Path) -> tuple[str, str]:
    "A notebook's title and summary, which make up its first cell."
    title, _, summary = read_nb(path).cells[0].source.partition("\n")
    return title.lstrip("# "), summary.strip("\n> ")


def _only_imports(source: str) -> bool:
    return all(isinstance(node, ast.Import | ast.ImportFrom) for node in ast.parse(source).body)


def _apply_directives(cell: Any) -> None:
    "Obey the display directives that nbdev leaves to Quarto. Exported cells, which nbdev would drop, are tagged."
    directives = cell.directives_ or {}
    off = {name.rstrip(":") for name, values in directives.items() if values == ["false"]}
    cell.source = re.sub(r"\A(#\s*\|.*(\n|\Z))+", "", cell.source)
    if "hide" in directives or "include" in off or not cell.source.strip():
        processors.hide_(cell)
    elif cell.cell_type == "code":
        label = " ".join(directives.get("code-summary:", [])).strip("\"'")
        folded, imports = directives.get("code-fold:") == ["true"], _only_imports(cell.source)
        solution = label.startswith("Solution")
        tags = {
            "exported": bool(directives.keys() & {"export", "exports", "exporti"}),
            "remove-input": "echo" in off,
            "remove-output": "output" in off,
            "hide-input": (folded or imports) and not solution and "echo" not in off,
            "hide-cell": solution,  # its output would give the answer away
        }
        cell.metadata["tags"] = [tag for tag, wanted in tags.items() if wanted]
        label = label or ("Imports" if imports else "Code")
        cell.metadata["mystnb"] = {"code_prompt_show": label, "code_prompt_hide": label}
        if alt := directives.get("fig-alt:"):
            cell.metadata["mystnb"]["image"] = {"alt": " ".join(alt)}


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
        _set_off_formulas,
    ]
    notebook: dict[str, Any] = json.loads(nb2str(NBProcessor(path, procs=steps, process=True).nb))
    notebook["metadata"]["language_info"] = {"name": "python", "pygments_lexer": "python"}
    return notebook
