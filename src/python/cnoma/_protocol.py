"""The messages to and from ``cnoma serve``. The other side is the Java class ``Frame``."""

import os
import struct
import weakref

from cnoma._errors import SimulatorError
from cnoma._process import Process

VERSION = 1
OPEN, RESET, ACT, SOLVE, REPLY, REFUSAL = range(1, 7)

# The length of the body, and the kind.
HEADER = struct.Struct("<ii")

_READ_BYTES = 65536


def frame(kind: int, body: bytes) -> bytes:
    return HEADER.pack(len(body), kind) + body


class Connection:
    """A simulator that answers each request with one reply."""

    def __init__(
        self, arguments: list[str], opening: str, timeout: float, folder: str | None = None
    ) -> None:
        self._process = Process(["serve", *arguments], timeout, piped=True, folder=folder)
        self.close = weakref.finalize(self, self._process.end)
        popen = self._process.popen
        assert popen.stdin
        assert popen.stdout
        self._requests = popen.stdin.fileno()
        self._replies = popen.stdout.fileno()
        self._count = 0
        self.greeting = self.ask(OPEN, opening.encode(), SimulatorError)[HEADER.size :].decode()
        self._process.started()

    @property
    def ended(self) -> bool:
        """Whether it is closed, has failed, or belongs to the process that this one forked from."""
        return self._process.ended

    @property
    def pid(self) -> int:
        return self._process.popen.pid

    def ask(self, kind: int, body: bytes, refusal: type[Exception]) -> bytes:
        """The reply, with its header. A refused request raises ``refusal``."""
        process = self._process
        if process.ended:
            raise SimulatorError("the simulator has ended")
        self._count += 1
        process.awaited = self._count
        try:
            request = frame(kind, body)
            sent = os.write(self._requests, request)
            while sent < len(request):
                sent += os.write(self._requests, memoryview(request)[sent:])
            reply = os.read(self._replies, _READ_BYTES)
            while len(reply) < HEADER.size:
                reply += self._read(HEADER.size - len(reply))
            length, answer = HEADER.unpack_from(reply)
            if answer not in (REPLY, REFUSAL):
                raise SimulatorError(f"the launcher printed {reply[:80]!r} on standard output")
            if len(reply) < HEADER.size + length:
                reply += self._read(HEADER.size + length - len(reply))
        except (OSError, EOFError):
            raise process.failure() from None
        except BaseException:
            # After Ctrl-C a reply may be on its way, and would be taken for the next one.
            process.end(grace_seconds=0)
            raise
        process.awaited = 0
        if answer == REFUSAL:
            raise refusal(reply[HEADER.size :].decode())
        return reply

    def _read(self, count: int) -> bytes:
        chunks = []
        while count > 0:
            chunks.append(os.read(self._replies, min(count, _READ_BYTES)))
            if not chunks[-1]:
                raise EOFError
            count -= len(chunks[-1])
        return b"".join(chunks)
