import os
import subprocess
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).resolve().parents[2]


@pytest.fixture(autouse=True)
def no_jvm_is_left(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(CHECKOUT / "python/src"))
    yield
    assert jvms_of(os.getpid()) == []


def jvms_of(parent):
    found = subprocess.run(["pgrep", "-P", str(parent), "-x", "java"], capture_output=True)
    return [int(pid) for pid in found.stdout.split()]
