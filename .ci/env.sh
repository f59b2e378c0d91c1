# Sourced by every script here. VENV names the virtual environment (default .venv), PYTHON the interpreter to make it with.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
VENV=${VENV:-$PWD/.venv}
# Every notebook is a new process, and without cached bytecode each would compile SciPy and pandas again.
unset PYTHONDONTWRITEBYTECODE

# A folder that is removed when the script ends.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# install EXTRAS [OPTION...]: make the environment if need be, enter it, and install the checkout with those extras.
install() {
    [ -x "$VENV/bin/python" ] || "${PYTHON:-python3}" -m venv "$VENV"
    source "$VENV/bin/activate"
    [ -z "${INSTALLED:-}" ] || return 0 # .ci/run has installed every extra.
    if [ ! -x "$VENV/bin/uv" ]; then
        python -m pip --version >/dev/null 2>&1 || python -m ensurepip >/dev/null
        python -m pip install --quiet --disable-pip-version-check uv
    fi
    uv pip install --quiet --editable ".[$1]" "${@:2}"
}

step() { printf '\n== %s (at %s s)\n' "$1" "$SECONDS"; }
