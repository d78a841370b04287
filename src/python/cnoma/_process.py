"""The simulator's process. It is killed if it stalls, and it never outlives its caller."""

import collections
import contextlib
import logging
import os
import re
import signal
import subprocess
import sys
import threading
import weakref

from cnoma import _launcher
from cnoma._errors import BadInputError, CnomaError, SimulatorError

DEFAULT_TIMEOUT = 30.0

_BUILD_SECONDS = 900.0
_START_SECONDS = 30.0
_TICK_SECONDS = 0.1
_EXIT_SECONDS = 2.0
_BAD_INPUT = 2
_PROGRESS = re.compile(r".*\d left|WARNING: Using incubator modules.*")
_LOG = logging.getLogger("cnoma")


class Process:
    """A running command of the simulator.

    The caller sets ``awaited`` to a new number above 0 for each wait, and to 0 after it. A thread
    kills the process when one wait lasts longer than the timeout, which ends any blocked read or
    write. In a run or a sweep, each heartbeat of the simulator starts a new wait. The simulator
    exits by itself when the Python process has gone.
    """

    def __init__(
        self, arguments: list[str], timeout: float, *, piped: bool, folder: str | None = None
    ) -> None:
        if not timeout > 0:
            raise BadInputError(f"timeout is {timeout}, and must be above 0 seconds")
        command = _launcher.find()
        stream = subprocess.PIPE if piped else subprocess.DEVNULL
        try:
            # In its own process group, the simulator can be killed together with its children, and
            # a terminal's Ctrl-C reaches only Python.
            self.popen = subprocess.Popen(
                command + arguments,
                bufsize=0,
                stdin=stream,
                stdout=stream,
                stderr=subprocess.PIPE,
                cwd=folder,
                env={**_launcher.environment(stepping=piped), "CNOMA_OWNER": str(os.getpid())},
                process_group=0 if os.name == "posix" else None,
            )
        except OSError as error:
            raise SimulatorError(f"{command[0]} cannot be started: {error}") from error
        self.awaited = 0
        self.ended = False
        self._timeout = timeout
        start_seconds = _BUILD_SECONDS if _launcher.may_build(command) else _START_SECONDS
        self._patience = max(timeout, start_seconds)
        self._piped = piped
        self._stalled = False
        self._lines: collections.deque[str] = collections.deque(maxlen=200)
        self._stop_watching = threading.Event()
        self._listener = threading.Thread(target=self._listen, name="cnoma-errors", daemon=True)
        self._watcher = threading.Thread(target=self._watch, name="cnoma-timeout", daemon=True)
        _RUNNING.add(self)
        self._listener.start()
        self._watcher.start()

    def started(self) -> None:
        """Switches from the longer time allowed for building and starting to the usual timeout."""
        self._patience = self._timeout

    def end(self, grace_seconds: float = _EXIT_SECONDS) -> None:
        """Closes the simulator's input, and kills it if it has not exited after the grace time."""
        if self.ended:
            return
        self.ended = True
        self._stop_watching.set()
        if self.popen.stdin:
            self.popen.stdin.close()
        try:
            with contextlib.suppress(subprocess.TimeoutExpired):
                self.popen.wait(grace_seconds)
                self._join(self._listener)
        finally:
            self._kill()
            self.popen.wait()
        self._join(self._listener)
        self._join(self._watcher)
        if self.popen.stdout:
            self.popen.stdout.close()

    def failure(self) -> CnomaError:
        """Ends a process that has failed, and gives the exception that says why."""
        self.end()
        if self._stalled:
            return SimulatorError(
                f"the simulator gave no answer within {self._patience:g} s, and was killed; "
                "if the scenario is that slow, raise timeout"
            )
        lines = list(self._lines)
        code = self.popen.returncode
        first = next((i for i, line in enumerate(lines) if line.startswith("error: ")), None)
        if first is None or code < 0:
            fate = f"was killed by signal {-code}" if code < 0 else f"ended with exit code {code}"
            return SimulatorError("\n".join([f"the simulator {fate}", *lines[-10:]]))
        message = "\n".join(line.strip() for line in lines[first:]).removeprefix("error: ")
        if message.startswith("unknown command"):
            return SimulatorError(f"the simulator is older than this package: {message}")
        return BadInputError(message) if code == _BAD_INPUT else SimulatorError(message)

    def disown(self) -> None:
        """Lets go of the parent's simulator in a forked child, and leaves it running."""
        self.ended = True
        self.popen.returncode = 0
        for stream in (self.popen.stdin, self.popen.stdout, self.popen.stderr):
            if stream:
                stream.close()

    def _kill(self) -> None:
        with contextlib.suppress(ProcessLookupError, PermissionError):
            if sys.platform == "win32":
                self.popen.kill()
            else:
                os.killpg(self.popen.pid, signal.SIGKILL)

    @staticmethod
    def _join(thread: threading.Thread) -> None:
        # The garbage collector may call end() on any thread, including the one to be joined.
        if thread is not threading.current_thread():
            thread.join(_EXIT_SECONDS)

    def _watch(self) -> None:
        # Count ticks instead of reading a clock, so that time in which Python was suspended does
        # not count towards the timeout.
        seen, ticks = 0, 0
        while not self._stop_watching.wait(_TICK_SECONDS):
            ticks = ticks + 1 if self.awaited == seen else 0
            seen = self.awaited
            if seen and ticks * _TICK_SECONDS >= self._patience:
                self._stalled = True
                self._kill()
                return

    def _listen(self) -> None:
        """Logs standard error. A zero byte there is the simulator's heartbeat."""
        assert self.popen.stderr
        rest, failing = b"", False
        with self.popen.stderr as stream:
            while chunk := stream.read(65536):
                if b"\0" in chunk and not self._piped:
                    self.started()
                    self.awaited += 1
                *lines, rest = (rest + chunk.replace(b"\0", b"")).split(b"\n")
                for line in (each.decode(errors="replace").rstrip() for each in lines):
                    failing = failing or line.startswith("error: ")
                    progress = _PROGRESS.fullmatch(line)
                    if not progress:
                        self._lines.append(line)
                    _LOG.log(logging.INFO if failing or progress else logging.WARNING, "%s", line)


_RUNNING: "weakref.WeakSet[Process]" = weakref.WeakSet()


def _disown_all() -> None:
    for process in list(_RUNNING):
        process.disown()


if sys.platform != "win32":
    os.register_at_fork(after_in_child=_disown_all)
