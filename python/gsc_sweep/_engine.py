"""The one JVM that solves points, and the messages to and from it."""

from __future__ import annotations

import atexit
import contextlib
import io
import itertools
import json
import os
import queue
import select
import threading
from collections import deque
from typing import Any

from . import _launcher
from ._errors import EngineError

Message = dict[str, Any]


class Engine:
    """Any thread may send requests. A thread of its own hands each answer to the queue of whoever asked."""

    def __init__(self) -> None:
        self._process = _launcher.start("serve")
        self.pid = self._process.pid
        self._numbers = itertools.count()
        self._errors: deque[str] = deque(maxlen=20)
        self._waiting: dict[str, queue.SimpleQueue[Message]] = {}
        self._outbox: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        self._sending = threading.Lock()
        self._unwritten = 0
        self._greeted = threading.Event()
        self._death: str | None = None
        self.columns: dict[str, str] = {}
        self.workers = 1
        self._complaints = threading.Thread(target=self._read_errors, daemon=True)
        self._complaints.start()
        threading.Thread(target=self._read_answers, daemon=True).start()
        threading.Thread(target=self._write_requests, daemon=True).start()

    @property
    def is_alive(self) -> bool:
        """False once it has ended."""
        return self._death is None and self._process.poll() is None

    def wait_until_ready(self) -> None:
        """Raises if it does not start."""
        self._greeted.wait()
        if not self.columns:
            raise EngineError(self._death)

    def new_id(self) -> str:
        """For one request."""
        return str(next(self._numbers))

    def ask(self, kind: str, request_id: str, fields: list[str], answers: queue.SimpleQueue[Message]) -> None:
        """The queue gets every message about the request. Only the last has neither `table` nor `part`."""
        self._waiting[request_id] = answers
        self._send([kind, request_id, *fields])
        if self._death is not None:
            answers.put({"id": request_id, "died": self._death})

    def cancel(self, request_id: str) -> None:
        """Does nothing if the request has been answered."""
        if self._waiting.pop(request_id, None) is not None:
            self._send(["cancel", request_id])

    def stop(self) -> None:
        """It has nothing to tidy."""
        self._process.terminate()

    def disown(self) -> None:
        """In a forked child, which must not keep the parent's pipes open."""
        for pipe in (self._process.stdin, self._process.stdout, self._process.stderr):
            if pipe is not None:
                pipe.close()

    def _send(self, fields: list[str]) -> None:
        """A pipe takes a short line whole or not at all, so that need not wait for the writing thread to wake."""
        assert self._process.stdin is not None
        line = json.dumps(fields).encode() + b"\n"
        with self._sending, contextlib.suppress(OSError, ValueError):
            if len(line) <= select.PIPE_BUF and self._unwritten == 0:
                self._process.stdin.write(line)
            else:
                self._unwritten += 1
                self._outbox.put(line)

    def _write_requests(self) -> None:
        """Only the main thread gets Ctrl-C, so a line written here is never cut in two."""
        assert self._process.stdin is not None
        with contextlib.suppress(OSError, ValueError), self._process.stdin as pipe:
            while line := memoryview(self._outbox.get()):
                while line:
                    line = line[pipe.write(line) :]
                with self._sending:
                    self._unwritten -= 1

    def _read_errors(self) -> None:
        assert self._process.stderr is not None
        with self._process.stderr as pipe:
            self._errors.extend(line.decode(errors="replace").rstrip() for line in pipe)

    def _read_answers(self) -> None:
        pipe = self._process.stdout
        assert isinstance(pipe, io.FileIO)
        with pipe:
            rest = b""
            # No buffered reader, whose lock a fork could copy while it is held.
            while chunk := pipe.read(1 << 16):
                *lines, rest = (rest + chunk).split(b"\n")
                for line in lines:
                    self._deliver(line)
        code = self._process.wait()
        self._complaints.join(1)
        said = _launcher.messages(list(self._errors))
        how = f"was killed by signal {-code}, perhaps for lack of memory" if code < 0 else f"ended with code {code}"
        self._death = f"the JVM {how}; the next call starts another\n{said}".strip() if self.columns else said or how
        self._greeted.set()
        self._outbox.put(b"")
        for request_id, answers in self._waiting.copy().items():
            answers.put({"id": request_id, "died": self._death})

    def _deliver(self, line: bytes) -> None:
        try:
            message = json.loads(line)
        except ValueError:
            message = None
        if not isinstance(message, dict):
            # The JVM itself writes here when it crashes.
            self._errors.append(line.decode(errors="replace"))
        elif "id" not in message:
            self.columns, self.workers = message["columns"], message["workers"]
            self._greeted.set()
        else:
            is_last = "table" not in message and "part" not in message
            answers = self._waiting.pop(message["id"], None) if is_last else self._waiting.get(message["id"])
            if answers is not None:
                answers.put(message)


_lock = threading.Lock()
_running: Engine | None = None


def engine() -> Engine:
    """This process's JVM, which is started if there is none."""
    global _running
    with _lock:
        if _running is None or not _running.is_alive:
            _running = Engine()
        running = _running
    running.wait_until_ready()
    return running


def _forget_after_fork() -> None:
    global _lock, _running
    if _running is not None:
        _running.disown()
    _lock, _running = threading.Lock(), None


@atexit.register
def _stop() -> None:
    if _running is not None:
        _running.stop()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_after_fork)
