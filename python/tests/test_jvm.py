import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

import zo
from conftest import jvms_of
from models import bowl, recording

# Its calls are slow, and the 31st, which is in the middle of a batch, never ends.
HANGING = """
import os, sys, time, zo
from models import bowl

made = 0

def f(x, seed):
    global made
    if made == 30:
        if os.fork() == 0:
            sys.stdin.read()
            os._exit(0)
        print(flush=True)
        time.sleep(600)
    time.sleep(0.01)
    made += 1
    return bowl(x, seed)

zo.minimize(f, [3] * 8, budget=400, solver="fd-norm", out=sys.argv[1])
"""


def is_alive(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True).stdout
    return state.strip()[:1] not in (b"", b"Z")


@pytest.mark.parametrize("sent", [signal.SIGINT, signal.SIGKILL])
def test_a_signal_leaves_no_jvm_and_loses_no_result(sent, tmp_path):
    with subprocess.Popen(
        [sys.executable, "-c", HANGING, tmp_path],
        cwd=Path(__file__).parent,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as python:
        python.stdout.readline()
        (jvm,) = jvms_of(python.pid)
        python.send_signal(sent)
        assert python.wait() == -sent
        deadline = time.monotonic() + 30
        while is_alive(jvm) and time.monotonic() < deadline:
            time.sleep(0.05)
        assert not is_alive(jvm)

    calls = []
    result = zo.minimize(recording(bowl, calls), [3] * 8, solver="fd-norm", out=tmp_path)
    assert result.nfev == 30 + len(calls)


def test_a_dropped_run_ends_its_jvm():
    run = zo.AskTell([3, 3])
    assert len(jvms_of(os.getpid())) == 1
    del run
    assert jvms_of(os.getpid()) == []


def test_a_jvm_that_dies_is_reported():
    run = zo.AskTell([3, 3])
    os.kill(jvms_of(os.getpid())[0], signal.SIGKILL)
    with pytest.raises(RuntimeError, match="broke down"):
        run.ask()


def test_a_talkative_jvm_does_not_block(monkeypatch):
    monkeypatch.setenv("ZO_JAVA_OPTS", "-Xlog:class+load=debug:stderr")
    assert zo.minimize(bowl, [3, 3], budget=200).success


@pytest.mark.parametrize(
    ("options", "message"), [("-Xmx1k", "heap"), ("-Xlog:gc", "standard output")]
)
def test_a_jvm_that_cannot_serve_says_why(options, message, monkeypatch):
    monkeypatch.setenv("ZO_JAVA_OPTS", options)
    with pytest.raises(RuntimeError, match=message):
        zo.minimize(bowl, [3, 3])


@pytest.mark.parametrize(
    ("version", "message"),
    [(None, "no java in JAVA_HOME"), ("1.8.0_392", "is Java 8"), ("11.0.2", "is Java 11")],
)
def test_java_is_missing_or_old(version, message, tmp_path, monkeypatch):
    if version:
        java = tmp_path / "bin/java"
        java.parent.mkdir()
        java.write_text(f"#!/bin/sh\necho 'openjdk version \"{version}\"' >&2\n")
        java.chmod(0o755)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(RuntimeError, match=f"{message}.* needs Java 17"):
        zo.minimize(bowl, [3, 3])
