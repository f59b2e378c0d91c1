"""Make each notebook one pytest test, which nbdev runs in a process of its own."""

import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest

ONE_THREAD = dict.fromkeys(
    ["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"], "1"
)
TIME_LIMIT = 1200  # Seconds: only a notebook that hangs comes near it.
SKIPPED = "Skipped:"


class NotebookRun(pytest.Item):
    def runtest(self) -> None:
        env = os.environ | ONE_THREAD | {"PYTHONIOENCODING": "utf-8"}
        if env.get("HDRFA_DATA"):  # A notebook runs in its own folder, where a relative path would miss.
            env["HDRFA_DATA"] = str(Path(env["HDRFA_DATA"]).expanduser().resolve())
        command = [sys.executable, __file__, str(self.path)]
        done = subprocess.run(command, env=env, capture_output=True, encoding="utf-8", timeout=TIME_LIMIT)
        self.user_properties += [(SKIPPED, line) for line in done.stdout.splitlines() if line.startswith(SKIPPED)]
        if done.returncode:
            pytest.fail(done.stderr or f"The process ended with status {done.returncode}.", pytrace=False)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, 0, self.path.name


class Notebook(pytest.File):
    def collect(self) -> Iterator[NotebookRun]:
        yield NotebookRun.from_parent(self, name="run")


def pytest_collect_file(parent: pytest.Collector, file_path: Path) -> Notebook | None:
    if file_path.suffix == ".ipynb" and not file_path.name.startswith(("_", ".")):
        return Notebook.from_parent(parent, path=file_path)
    return None


def pytest_collection_modifyitems(config: pytest.Config, items: list[pytest.Item]) -> None:
    "In parallel, start from the back of the book: a long study begun last would leave the other cores idle."
    if hasattr(config, "workerinput"):
        items.reverse()


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_auto_num_workers() -> int:
    "Count the cores as joblib does, which respects a container's quota."
    from joblib import cpu_count

    return min(int(cpu_count()), 8)


def pytest_terminal_summary(terminalreporter: Any) -> None:
    "List the checks that notebooks left out for want of real data."
    reports = terminalreporter.getreports("passed") + terminalreporter.getreports("failed")
    lines = {f"{text} [{r.location[0]}]" for r in reports for key, text in r.user_properties if key == SKIPPED}
    if lines:
        terminalreporter.section("checks that did not run")
        terminalreporter.line("\n".join(sorted(lines)))


def run_notebook(path: Path) -> bool:
    "Do what `nbdev_test` does for one notebook, but pass on what the cells print, which it would discard."
    import nbdev.test
    from nbdev.config import get_config

    class EchoShell(nbdev.test.CaptureShell):  # type: ignore[misc]
        def run(self, *args: Any, **kwargs: Any) -> Any:
            outputs = super().run(*args, **kwargs)
            for output in outputs:
                if output.get("name") == "stdout":
                    print("".join(output["text"]).rstrip("\n"), flush=True)
            return outputs

    nbdev.test.CaptureShell = EchoShell
    config = get_config(path=path.parent)
    passed, _ = nbdev.test.test_nb(path, skip_flags=config.tst_flags.split(), basepath=config.config_path)
    return bool(passed)


if __name__ == "__main__":
    sys.exit(0 if run_notebook(Path(sys.argv[1])) else 1)
