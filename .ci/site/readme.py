"""Write README.md from nbs/index.ipynb or, with --check, fail if it is out of date."""

import base64
import posixpath
import re
import sys
from collections.abc import Iterator
from typing import Any

from book import INDEX, ROOT, process

FIGURES = ".github/readme"
NOTICE = "<!-- Generated from nbs/index.ipynb by `bash .ci/readme`. Edit the notebook. -->"


def _from_root(markdown: str) -> str:
    "Make relative links start at the top of the repository. Code and maths are left alone."

    def move(match: re.Match[str]) -> str:
        if match["target"] is None or re.match(r"#|\w+:", match["target"]):
            return match[0]
        return match["lead"] + posixpath.normpath("nbs/" + match["target"])

    verbatim = r"(`+).+?\1|\$\$.+?\$\$"
    return re.sub(verbatim + r'|(?P<lead>\]\(|\b(?:src|href)=")(?P<target>[^)"\s]+)', move, markdown, flags=re.S)


def _fence(text: str, language: str) -> str:
    return "\n".join([f"```{language}", *(line.rstrip() for line in text.rstrip().splitlines()), "```"])


def _output(output: dict[str, Any], files: dict[str, bytes], alt: str) -> str:
    "One stored output as Markdown. A figure is added to `files`."
    data = {kind: "".join(value) for kind, value in output.get("data", {}).items()}
    if "image/png" in data:
        name = f"{FIGURES}/figure-{len(files) + 1}.png"
        files[name] = base64.b64decode(data["image/png"])
        return f"![{alt}]({name})"
    if "text/markdown" in data:
        return _from_root(data["text/markdown"])
    if "text/html" in data:  # GitHub would print a style sheet as text, and ends an HTML block at a blank line.
        return re.sub(r"\n\s*\n", "\n", re.sub(r"(?s)<style.*?</style>", "", data["text/html"])).strip()
    return _fence(data.get("text/plain") or "".join(output.get("text", "")), "text")


def _blocks(files: dict[str, bytes]) -> Iterator[str]:
    for cell in process(INDEX)["cells"]:
        source, tags = "".join(cell["source"]).strip(), cell["metadata"].get("tags", [])
        if cell["cell_type"] == "markdown":
            yield _from_root(source)
        elif cell["cell_type"] == "code":
            if "remove-input" not in tags:
                yield _fence(source, "python")
            if "remove-output" not in tags:
                alt = cell["metadata"]["mystnb"].get("image", {}).get("alt", "A figure")
                yield from (_output(output, files, alt) for output in cell["outputs"])


def main() -> None:
    files: dict[str, bytes] = {}
    files["README.md"] = ("\n\n".join([*_blocks(files), NOTICE]) + "\n").encode()
    old = [path for path in [ROOT / "README.md", *(ROOT / FIGURES).glob("figure-*.png")] if path.exists()]
    if {path.relative_to(ROOT).as_posix(): path.read_bytes() for path in old} == files:
        return
    if "--check" in sys.argv:
        raise SystemExit("README.md is not what nbs/index.ipynb gives. Run: bash .ci/readme")
    for path in old:
        path.unlink()
    for name, content in files.items():
        (ROOT / name).parent.mkdir(exist_ok=True)
        (ROOT / name).write_bytes(content)


if __name__ == "__main__":
    main()
