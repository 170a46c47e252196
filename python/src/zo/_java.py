"""Finds Java and zo's jars."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

OLDEST_JAVA = 17
ADVICE = f"zo needs Java {OLDEST_JAVA} or later: install it, or point JAVA_HOME at it"

OPTIONS = (
    "-XX:+IgnoreUnrecognizedVMOptions",  # Not every system has all of these.
    "-XX:+UseSerialGC",
    "-XX:-UsePerfData",
    # Standard output carries the messages, so Java must print nothing there.
    "-Xlog:disable",
    "-XX:+DisplayVMOutputToStderr",
    "-Dguice_bytecode_gen_option=DISABLED",
    # A short run spends its time on page faults and on compiling. These save a fifth of it.
    "-Xmn64m",
    "-XX:+UseTransparentHugePages",
    # The optimizing compiler starts later. Without it, fitting large models is 3 times slower.
    "-XX:Tier4InvocationThreshold=100000",
    "-XX:Tier4MinInvocationThreshold=10000",
    "-XX:Tier4CompileThreshold=200000",
    "-XX:Tier4BackEdgeThreshold=400000",
)

_PACKAGE = Path(__file__).resolve().parent
_SHIPPED = _PACKAGE / "lib"
_CHECKOUT = _PACKAGE.parent.parent.parent


def command() -> list[str]:
    """Returns the command that starts the bridge."""
    options = os.environ.get("ZO_JAVA_OPTS", "").split()
    return [find(), *OPTIONS, *options, "-cp", str(_jars() / "*"), "io.zo.cli.bridge.Bridge"]


def environment() -> dict[str, str]:
    """In an ASCII locale, as in a container, Java would garble a path that Python can name."""
    utf8 = sys.platform == "linux" and sys.getfilesystemencoding() == "utf-8"
    return {**os.environ, "LC_ALL": "C.UTF-8"} if utf8 else dict(os.environ)


def find() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        place = f"in JAVA_HOME ({home})" if home else "on the PATH"
        raise RuntimeError(f"There is no java {place}. {ADVICE}.")
    return java


def check_version(java: str) -> None:
    """Asking takes time, so it is done only to explain a Java that failed."""
    said = subprocess.run([java, "-version"], capture_output=True, text=True, errors="replace")
    version = re.search(r'version "(?:1\.)?(\d+)', said.stderr + said.stdout)
    if version is None:
        raise RuntimeError(f"{java} does not run. {ADVICE}.\n{said.stderr}".strip())
    if int(version[1]) < OLDEST_JAVA:
        raise RuntimeError(f"{java} is Java {version[1]}. {ADVICE}.")


def version_of_zo() -> str:
    if _SHIPPED.is_dir():
        return (_SHIPPED / "VERSION").read_text(encoding="utf-8")
    pom = (_CHECKOUT / "pom.xml").read_text(encoding="utf-8")
    return pom.partition("<version>")[2].partition("<")[0]


def _jars() -> Path:
    if _SHIPPED.is_dir():
        return _SHIPPED
    subprocess.run(["sh", _CHECKOUT / "scripts/build-if-stale.sh", _CHECKOUT], check=True)
    return _CHECKOUT / "zo-cli/target/quick/lib"
