"""Build the site in _docs: stage the processed notebooks and the API reference, run Sphinx, and check the result."""

import json
import re
import shutil
import sys
from collections.abc import Sequence
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit

import reference
from book import INDEX, NBS, ROOT, Section, contents, heading, process
from dress import dressed
from sphinx.cmd.build import build_main

STAGE = ROOT / ".book"  # Beside nbs, so that a link which leaves nbs still finds its file.
SITE = ROOT / "_docs"
GUIDE = ".github/CONTRIBUTING.md"


def toctree(caption: str, pages: list[str]) -> str:
    options = [f":caption: {caption}"] if caption else []
    return "\n".join(["```{toctree}", ":hidden:", *options, "", *(f"/{page}" for page in pages), "```", ""])


def page_of(entry: Path | Section, more: Sequence[str] = ()) -> str:
    "The page for an entry of the contents. A section gets one written, which lists its notebooks."
    if isinstance(entry, Path):
        return entry.relative_to(NBS).as_posix()
    name = re.sub(r"\W+", "_", entry.title.lower()) + "_contents.md"
    lines, sections = [f"# {entry.title}", ""], []
    for inner in entry.entries:
        page = page_of(inner)
        if isinstance(inner, Path):
            lines.append("- [{1}]({0}): {2}".format(page, *heading(inner)))
        else:
            sections.append(page)
            lines.append(f"- [{inner.title}]({page}): {' · '.join(heading(p)[0] for p in inner.pages())}")
    lines += [*(f"- [](/{page}.md)" for page in more), "", toctree("", [*sections, *more])]
    (STAGE / name).write_text("\n".join(lines), encoding="utf-8")
    return name


def menu(book: Section) -> str:
    "The sidebar: the contents, with the API reference and the contributor guide added."
    for_users, blocks = reference.write(STAGE)
    parts = {entry.title: entry for entry in book.entries if isinstance(entry, Section)}
    internals = page_of(parts.pop("Internals"), [blocks])
    pages = {title: list(map(page_of, part.entries)) for title, part in parts.items()}
    pages["Reference"] += for_users
    pages["For maintainers"] = ["contributing", internals]
    return "\n".join(toctree(*part) for part in pages.items())


def stage() -> None:
    "Write Sphinx's sources: a copy of nbs with each notebook processed, the reference, and the contributor guide."
    shutil.copytree(NBS, STAGE, ignore=shutil.ignore_patterns("_*", ".*", "*.ipynb", "fixtures"))
    shutil.copy(ROOT / GUIDE, STAGE / "contributing.md")
    book = contents()
    for path in book.pages():
        notebook = dressed(process(path), path)
        if NBS / "internals" in path.parents:  # Their sections list them, which keeps the sidebar short.
            notebook["metadata"]["orphan"] = True
        if path == INDEX:
            notebook["cells"].append({"cell_type": "markdown", "id": "menu", "metadata": {}, "source": menu(book)})
        text = json.dumps(notebook).replace(f"../{GUIDE})", "contributing.md)")
        (STAGE / path.relative_to(NBS)).write_text(text, encoding="utf-8")


class Page(HTMLParser):
    "The anchors of a built page, the addresses that it links to, and those that a browser loads to show it."

    def __init__(self, path: Path) -> None:
        super().__init__()
        self.anchors: set[str | None] = {""}
        self.links: set[str] = set()
        self.loads: set[str] = set()
        self.titles = 0
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        values = dict(attrs)
        self.titles += tag == "h1"
        self.anchors.add(values.get("id"))
        if address := values.get("href") or values.get("src"):
            (self.links if tag == "a" else self.loads).add(address)


def faults() -> list[str]:
    "What Sphinx cannot see: second titles, links in raw HTML, loads from the network, gaps in the reference."
    pages = {path: Page(path) for path in SITE.rglob("*.html")}
    found = []
    for path, page in pages.items():
        if page.titles > 1:
            found.append(f"{path}: a second '# ' heading would be listed as a chapter. Use '## '.")
        for address in page.links | page.loads:
            url = urlsplit(address)
            if url.netloc and address in page.loads:
                found.append(f"{path}: loads {address} from the network")
            elif not url.scheme:
                target = (path.parent / unquote(url.path)).resolve() if url.path else path
                if not target.exists() or (target in pages and unquote(url.fragment) not in pages[target].anchors):
                    found.append(f"{path}: broken link to {address}")
    anchors = set().union(*(page.anchors for page in pages.values()))
    return found + [f"{name} is not in the API reference" for name in reference.names() if name not in anchors]


def main() -> None:
    for folder in (STAGE, SITE):
        shutil.rmtree(folder, ignore_errors=True)
    stage()
    options = ["--quiet", "--fail-on-warning", "--conf-dir", str(Path(__file__).parent)]
    work = STAGE / "_build"  # Not straight into SITE: myst-nb leaves a folder of its own beside the output.
    status = build_main([*options, "--doctree-dir", str(work / "doctrees"), str(STAGE), str(work / "html")])
    if (work / "html").exists():
        (work / "html").rename(SITE)
    if status:
        sys.exit("The site has the faults above. A page in .book comes from the same path in nbs, or from a docstring.")
    if found := faults():
        sys.exit("\n".join(found))
    shutil.rmtree(STAGE)
    print(f"Built {SITE / 'index.html'}")


if __name__ == "__main__":
    main()
