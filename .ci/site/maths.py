"""A Sphinx extension that typesets formulas with KaTeX during the build, so a reader needs no script and no network."""

import functools
import json
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util import logging
from sphinx.writers.html5 import HTML5Translator

VERSION = "0.16.22"
HOME = Path(sys.prefix) / "share" / f"katex-{VERSION}"
KATEX = HOME / "node_modules" / "katex" / "dist"
RENDERER = """
const katex = require(process.argv[1]);
require("readline").createInterface({input: process.stdin}).on("line", line => {
    const [tex, displayMode] = JSON.parse(line);
    try { console.log(JSON.stringify({html: katex.renderToString(tex, {displayMode, strict: "ignore"})})); }
    catch (error) { console.log(JSON.stringify({error: error.message})); }
});
"""
log = logging.getLogger(__name__)


@functools.cache
def _renderer() -> subprocess.Popen[str]:
    "One Node.js process for the whole build. It ends when this one does and its input closes."
    command = ["node", "-e", RENDERER, str(KATEX / "katex.js")]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")


def _visit(writer: HTML5Translator, node: Any) -> None:
    display, process = isinstance(node, nodes.math_block), _renderer()
    assert process.stdin and process.stdout
    print(json.dumps([node.astext(), display]), file=process.stdin, flush=True)
    answer = json.loads(process.stdout.readline())
    if "error" in answer:
        log.warning("%s, in the formula %s", answer["error"], node.astext().strip(), location=node)
    writer.body.append(answer.get("html", ""))
    raise nodes.SkipNode


def _find_stray_tex(app: Sphinx, doctree: Any) -> None:
    "TeX that is left in prose was never taken for a formula, and would be shown raw."
    verbatim = (nodes.FixedTextElement, nodes.literal, nodes.math, nodes.raw)
    for text in doctree.findall(nodes.Text):
        if not re.search(r"\$\$|\\[a-zA-Z]{2,}|\$[^$]*[_^][{\w]", text):
            continue
        parent = text.parent
        while parent is not None and not isinstance(parent, verbatim):
            parent = parent.parent
        if parent is None:
            hint = "Leave no space just inside a $, no blank line inside $$, and no | inside a table's formula."
            log.warning("TeX outside a formula: %r. %s", str(text)[:120], hint, location=text.parent)


def _install(app: Sphinx) -> None:
    "Fetch KaTeX into the virtual environment, once, and copy its style sheet and fonts into the site."
    if not (shutil.which("node") and shutil.which("npm")):
        raise SystemExit("The maths is typeset with KaTeX, which needs Node.js and npm. Install them and run again.")
    if not KATEX.exists():
        options = ["--no-audit", "--no-fund", "--no-update-notifier", "--ignore-scripts", "--loglevel=error"]
        command = ["npm", "install", *options, "--prefix", str(HOME), f"katex@{VERSION}"]
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    target = app.outdir / "_static" / "katex"
    shutil.copytree(KATEX / "fonts", target / "fonts", dirs_exist_ok=True)
    shutil.copy(KATEX / "katex.min.css", target)
    shutil.copy(KATEX.parent / "LICENSE", target)


def setup(app: Sphinx) -> None:
    app.add_html_math_renderer("katex", (_visit, None), (_visit, None))
    app.add_css_file("katex/katex.min.css")
    app.connect("builder-inited", _install)
    app.connect("doctree-read", _find_stray_tex)
