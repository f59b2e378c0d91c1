"""Make each notebook one pytest test, which nbdev runs in a process of its own."""

import functools
import gc
import importlib
import json
import os
import signal
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest

ONE_THREAD = dict.fromkeys(
    ["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"], "1"
)
TIME_LIMIT = 1200  # Seconds: only a notebook that hangs comes near it.
SKIPPED = "Skipped:"
# Importing these takes longer than most notebooks do, so each worker does it once and forks for every notebook.
PRELOADED = ["nbdev.test", "pandas", "scipy.stats", "matplotlib.pyplot", "statsmodels.api", "sklearn.covariance"]


def _start(*arguments: str, **streams: Any) -> "subprocess.Popen[str]":
    "Run this file in a new process."
    env = os.environ | ONE_THREAD | {"PYTHONIOENCODING": "utf-8"}
    if env.get("HDRFA_DATA"):  # A notebook runs in its own folder, where a relative path would miss.
        env["HDRFA_DATA"] = str(Path(env["HDRFA_DATA"]).expanduser().resolve())
    return subprocess.Popen([sys.executable, __file__, *arguments], env=env, encoding="utf-8", **streams)


@functools.cache
def _server() -> "subprocess.Popen[str]":
    "It ends when this process does and its input closes."
    return _start(stdin=subprocess.PIPE, stdout=subprocess.PIPE)


def _run(path: Path, out: Path, err: Path) -> int:
    "Run one notebook in a process of its own, printing to the files `out` and `err`. Return the exit status."
    if sys.platform != "linux":  # Elsewhere a fork is not safe after those imports.
        with out.open("w") as stdout, err.open("w") as stderr:
            return _start(str(path), stdout=stdout, stderr=stderr).wait(TIME_LIMIT)
    server = _server()
    assert server.stdout
    print(json.dumps([str(path), str(out), str(err)]), file=server.stdin, flush=True)
    return int(server.stdout.readline())


class NotebookRun(pytest.Item):
    def runtest(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            files = Path(folder, "out"), Path(folder, "err")
            status = _run(self.path, *files)
            printed, errors = (file.read_text(encoding="utf-8") for file in files)
        self.user_properties += [(SKIPPED, line) for line in printed.splitlines() if line.startswith(SKIPPED)]
        if status:
            pytest.fail(errors or f"The process ended with status {status}.", pytrace=False)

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
    "In parallel, leave the short notebooks for last: a long study begun last would leave the other cores idle."
    if hasattr(config, "workerinput"):
        items.sort(key=lambda item: "internals" in item.path.parts)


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


def serve() -> Path:
    "Fork for each request on standard input, and print the child's exit status. Returns only in a child."
    for name in PRELOADED:
        importlib.import_module(name)
    gc.freeze()  # Or every child would copy all those objects, just to look for garbage among them.
    for line in sys.stdin:
        path, out, err = json.loads(line)
        if not (child := os.fork()):
            for number, file in enumerate([os.devnull, out, err]):
                os.dup2(os.open(file, os.O_RDWR | os.O_CREAT), number)
            signal.alarm(TIME_LIMIT)
            return Path(path)
        print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), flush=True)
    sys.exit()


if __name__ == "__main__":
    sys.exit(0 if run_notebook(Path(sys.argv[1]) if sys.argv[1:] else serve()) else 1)
