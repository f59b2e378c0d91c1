"""Build the site in _docs: stage the processed notebooks and the API reference, run Sphinx, and check the result."""

import json
import shutil
import sys
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit

import reference
from book import INDEX, NBS, ROOT, parts, process
from sphinx.cmd.build import build_main

STAGE = ROOT / ".book"  # Beside nbs, so that a link which leaves nbs still finds its file.
SITE = ROOT / "_docs"
GUIDE = ".github/CONTRIBUTING.md"


def toctree(caption: str, pages: list[str]) -> str:
    return "\n".join(["```{toctree}", ":hidden:", f":caption: {caption}", "", *pages, "```", ""])


def stage() -> None:
    "Write Sphinx's sources: a copy of nbs with each notebook processed, the reference, and the contributor guide."
    shutil.copytree(NBS, STAGE, ignore=shutil.ignore_patterns("_*", ".*", "*.ipynb"))
    shutil.copy(ROOT / GUIDE, STAGE / "contributing.md")
    chapters = parts()
    menu = {part: [path.relative_to(NBS).as_posix() for path in paths] for part, paths in chapters.items()}
    menu["Reference"] = [*reference.write(STAGE), "contributing"]
    for path in [INDEX, *(path for paths in chapters.values() for path in paths)]:
        notebook = process(path)
        if path == INDEX:
            source = "\n".join(toctree(caption, pages) for caption, pages in menu.items())
            notebook["cells"].append({"cell_type": "markdown", "id": "menu", "metadata": {}, "source": source})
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
