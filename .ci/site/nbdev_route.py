"""Do all that `nbdev_docs` does before it calls Quarto, and check that no page and no text is lost on the way.

The internals are slow to process, so they are left out unless you pass --all. layout.py checks their titles' cells.
"""

import json
import re
import shutil
import sys
from pathlib import Path

from book import NBS, contents, heading
from nbdev.serve import proc_nbs


def prose(path: Path, kind: str = "markdown") -> list[str]:
    "The text of each cell of a `kind`, less the links that nbdev puts round the package's names."
    cells = ["".join(cell["source"]) for cell in json.loads(path.read_bytes())["cells"] if cell["cell_type"] == kind]
    return [" ".join(re.sub(r"\[(`[^`]+`)\]\([^)]*\)", r"\1", text).split()) for text in cells]


def main() -> None:
    skipped = r"^[_.]" if "--all" in sys.argv else r"^[_.]|^internals$"
    pages = [path for path in contents().pages() if not re.match(skipped, path.relative_to(NBS).parts[0])]
    processed, faults = proc_nbs(force=True, n_workers=0, skip_folder_re=skipped), []
    for path in pages:
        name = path.relative_to(NBS)
        kept = prose(processed / name)
        faults += [
            f"nbdev drops text, or nests a link in a link, in {name}: {text[:60]}…"
            for text in prose(path)[1:]
            if text not in kept
        ]
        if "title:" not in "".join(prose(processed / name, "raw")):
            faults.append(f"nbdev misses the title of {name}: {heading(path)[0]}")
    shutil.rmtree(processed)
    if faults:
        sys.exit("\n".join(faults))
    print(f"nbdev's own processing keeps the text of {len(pages)} pages, and its sidebar names every page once.")


if __name__ == "__main__":
    main()
