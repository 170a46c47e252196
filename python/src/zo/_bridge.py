"""A JVM, and the messages over its pipes. Bridge.java describes them."""

import contextlib
import io
import os
import struct
import subprocess
import tempfile
import weakref
from typing import IO, cast

from . import _java

START, OUTPUTS, TELL, STOP = b"S", b"O", b"T", b"X"
WARNING, ITERATED, CALLS, RESULT, REFUSED, END = b"W", b"I", b"C", b"R", b"!", b"."

_REPLIES = {OUTPUTS, WARNING, ITERATED, CALLS, RESULT, REFUSED, END}
_HEADER = struct.Struct("=cq")
_PIPE_BYTES = 1 << 16
_QUOTED_CHARACTERS = 4000

_open: "weakref.WeakSet[Bridge]" = weakref.WeakSet()


class Bridge:
    """The JVM ends when this is closed or collected, or when Python ends in whatever way.

    `patience` is the seconds that it may then take to put its files in order.
    """

    def __init__(self, patience: float) -> None:
        command = _java.command()
        self._java = command[0]
        # A pipe would fill and block, since nobody reads it while all is well.
        self._errors = tempfile.TemporaryFile()  # noqa: SIM115
        self._process = subprocess.Popen(
            command,
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._errors,
            env=_java.environment(),
            # Ctrl-C is for Python, which may have results left to tell.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self._requests = cast(io.FileIO, self._process.stdin)
        self._replies = io.BufferedReader(cast(io.FileIO, self._process.stdout), _PIPE_BYTES)
        streams = (self._requests, self._replies, self._errors)
        self._end = weakref.finalize(self, _end, self._process, streams, patience)
        _open.add(self)

    def exchange(self, kind: bytes, body: bytes = b"") -> list[tuple[bytes, bytes]]:
        """Sends a request, and returns the messages of its reply."""
        if not self._end.alive:
            raise RuntimeError("The run is closed, or belongs to another process.")
        try:
            unsent = memoryview(_HEADER.pack(kind, len(body)) + body)
            while unsent:
                unsent = unsent[self._requests.write(unsent) :]
            return list(iter(self._receive, (END, b"")))
        except (OSError, EOFError):
            self._errors.seek(0)
            said = self._errors.read().decode(errors="replace")[-_QUOTED_CHARACTERS:]
            self.kill()
        except BaseException:
            self.close()  # Half a reply may be unread.
            raise
        _java.check_version(self._java)
        raise RuntimeError(f"zo's Java process broke down.\n{said}".strip())

    def close(self) -> None:
        self._end()

    def kill(self) -> None:
        """Closes without waiting, for a JVM that has nothing left to write."""
        self._process.kill()
        self.close()

    def _receive(self) -> tuple[bytes, bytes]:
        kind, length = _HEADER.unpack(self._read(_HEADER.size))
        if kind not in _REPLIES:
            self._errors.write(b"Something in it wrote to standard output.")
            raise EOFError
        return kind, self._read(length)

    def _read(self, length: int) -> bytes:
        data = self._replies.read(length)
        if len(data) < length:
            raise EOFError
        return data

    def _disown(self) -> None:
        self._end.detach()
        self._requests.close()


def _end(
    process: "subprocess.Popen[bytes]", streams: tuple[IO[bytes], ...], patience: float
) -> None:
    try:
        for stream in streams:
            stream.close()
        with contextlib.suppress(subprocess.TimeoutExpired):
            process.wait(patience)
    finally:
        process.kill()
        process.wait()


def _disown_all() -> None:
    """A forked child that held a JVM's input open would keep it alive after its parent."""
    for bridge in _open:
        bridge._disown()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_disown_all)
