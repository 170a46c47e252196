"""Builds the wheel (PEP 517 and 660). It needs Maven, and no Python package."""

import base64
import hashlib
import os
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path
from xml.etree import ElementTree

HERE = Path(__file__).resolve().parent
CHECKOUT = HERE.parent

METADATA = """\
Metadata-Version: 2.1
Name: zo
Version: {version}
Summary: {summary}
Requires-Python: >=3.10
Requires-External: java (>=17)
Provides-Extra: numpy
Requires-Dist: numpy; extra == "numpy"
Classifier: Typing :: Typed
Description-Content-Type: text/markdown

{readme}"""

WHEEL = "Wheel-Version: 1.0\nGenerator: zo\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


class UnsupportedOperation(Exception):
    """Tells a frontend to build the wheel straight from the checkout."""


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    sources = [*HERE.glob("src/zo/*.py"), HERE / "src/zo/py.typed"]
    files = {f"zo/{source.name}": source.read_bytes() for source in sources}
    files |= {f"zo/lib/{name}": content for name, content in _build_jars().items()}
    files["zo/lib/VERSION"] = _from_pom("version").encode()
    return _write_wheel(Path(wheel_directory), files)


def build_editable(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    """The package then runs the checkout's jars, which it builds as ./zo does."""
    return _write_wheel(Path(wheel_directory), {"zo.pth": os.fsencode(HERE / "src") + b"\n"})


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("zo's source is its whole repository; build a wheel instead")


def _build_jars() -> dict[str, bytes]:
    """Builds in a copy, so that nothing stale gets in and the checkout stays as it is."""
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("zo: building the wheel needs JDK 17+ and Maven 3.8+, as mvn")
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(scratch)
        shutil.copy(CHECKOUT / "pom.xml", copy)
        for folder in [CHECKOUT / ".mvn", *(pom.parent for pom in CHECKOUT.glob("zo-*/pom.xml"))]:
            shutil.copytree(folder, copy / folder.name, ignore=shutil.ignore_patterns("target"))
        options = "-B -q -Dquick -Dmaven.test.skip -Plauncher,licences -pl zo-cli -am package"
        subprocess.run([maven, *options.split()], cwd=copy, stdin=subprocess.DEVNULL, check=True)
        built = copy / "zo-cli/target/quick"
        files = {file.name: file for file in built.glob("lib/*.jar")}
        files["zo-cli.jar"] = built / f"zo-cli-{_from_pom('version')}.jar"
        files["THIRD-PARTY.txt"] = built / "licences/THIRD-PARTY.txt"
        return {name: file.read_bytes() for name, file in files.items()}


def _write_wheel(folder: Path, contents: dict[str, bytes]) -> str:
    version = _from_pom("version")
    readme = (HERE / "README.md").read_text(encoding="utf-8")
    metadata = METADATA.format(version=version, summary=_from_pom("description"), readme=readme)
    info = f"zo-{version}.dist-info"
    files = dict(sorted(contents.items()))
    files |= {f"{info}/METADATA": metadata.encode(), f"{info}/WHEEL": WHEEL.encode()}
    record = "".join(f"{name},{_digest(data)},{len(data)}\n" for name, data in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()

    wheel = folder / f"zo-{version}-py3-none-any.whl"
    with zipfile.ZipFile(wheel, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)  # Its date is fixed, so a commit gives the same bytes.
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return wheel.name


def _digest(data: bytes) -> str:
    return "sha256=" + base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")


def _from_pom(element: str) -> str:
    return ElementTree.parse(CHECKOUT / "pom.xml").findtext(f"{{*}}{element}", "")
