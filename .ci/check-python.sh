#!/usr/bin/env bash
# All Python is formatted, linted and typed; the package passes its tests, and installs both ways.
# shellcheck source=.ci/common.sh
. "$(dirname "$0")/common.sh"

export PYTHONDONTWRITEBYTECODE=1 PIP_DISABLE_PIP_VERSION_CHECK=1
tools=$scratch/tools/bin

step "installing the tools"
install_python_tools -r "$root/python/requirements-dev.txt"

step "ruff and mypy"
(
  cd "$root"
  git ls-files -z '*.py' | xargs -0 "$tools/ruff" format --no-cache --check
  git ls-files -z '*.py' | xargs -0 "$tools/ruff" check --no-cache
  git ls-files -z '*.py' ':!python/tests' |
    xargs -0 "$tools/mypy" --config-file python/pyproject.toml --cache-dir "$scratch/mypy"
)

step "pytest"
"$tools/pytest" -q -p no:cacheprovider "$root/python"

cat >solve.py <<'PYTHON'
import importlib.metadata, pathlib, sys, zo

package = pathlib.Path(zo.__file__).parent
assert package.is_relative_to(sys.prefix), package
assert (package / "py.typed").is_file() and "Guice" in (package / "lib/THIRD-PARTY.txt").read_text()
assert zo.__version__ == importlib.metadata.version("zo") == sys.argv[1]
kinds = set()
result = zo.minimize(lambda x: kinds.add(type(x)) or (x[0] - 1) ** 2 + (x[1] + 2) ** 2, [3, 3])
assert abs(result.x[0] - 1) + abs(result.x[1] + 2) < 1e-5, result
assert {kind.__name__ for kind in kinds | {type(result.x)}} == {sys.argv[2]}, kinds
PYTHON

step "a wheel built here, beside NumPy"
"$tools/pip" wheel -q --no-index --no-build-isolation "$root/python"
"$tools/pip" install -q --no-index "zo-$version-py3-none-any.whl"
run_cleanly "$tools/python" solve.py "$version" ndarray

step "straight from git, with no other package"
python3 -m venv "a bare one"
"a bare one/bin/pip" install -q --no-index "git+file://${root// /%20}#subdirectory=python"
run_cleanly "a bare one/bin/python" solve.py "$version" list
