"""Runs a policy as a scheduler. The other side is the Java class ``PolicyScheduler``."""

import base64
import os
import sys
import traceback
from collections.abc import Callable, Sequence
from typing import Any

from cnoma import _actions
from cnoma._errors import IllegalActionError
from cnoma._observations import DEFAULT_FEATURES, Array, Info, Layout, agent_request
from cnoma._protocol import HEADER, OPEN, REFUSAL, REPLY, RESET, frame

_MARK = b"cnoma-frame:"


def serve_policy(
    policy: Callable[[Array, Info], Any],
    *,
    action: _actions.Level = "weights",
    features: Sequence[str] = DEFAULT_FEATURES,
    max_users: int | None = None,
) -> None:
    """Answers the simulator with ``policy(observation, info)``, until the run ends.

    Call it in the file that a scenario or ``cnoma compare`` names as its scheduler, with the
    arguments of the environment in which the policy was trained. The policy is asked for every
    cell, in each TTI whose mask is not empty. ``info["seed"]`` has 32 bits for the cell's
    randomness. What the policy prints goes to standard error.
    """
    level = _actions.level_of(action)
    request = agent_request(level, features, max_users).encode()
    if sys.stdin.isatty():
        sys.exit(f"This is a scheduler: cnoma run SCENARIO --set scheduler.name={sys.argv[0]}")
    cells: dict[int, tuple[int, Layout]] = {}

    def answer(message: bytearray) -> bytes:
        _, kind = HEADER.unpack_from(message)
        if kind == OPEN:
            return request
        if kind == RESET:
            cell, seed, *lines = message[HEADER.size :].decode().split("\n")
            cells[int(cell)] = (int(seed), Layout(lines))
            return b""
        cell_seed, layout = cells[Layout.cell_of(message, HEADER.size)]
        observation, info = layout.read(message, HEADER.size)
        info["seed"] = cell_seed
        return _actions.encode(level, layout.rows, policy(observation, info))

    sys.stdout.flush()
    with os.fdopen(os.dup(1), "wb") as answers:
        os.dup2(2, 1)
        for line in sys.stdin.buffer:
            if line.startswith(b"{"):
                sys.exit("the scheduler's own file must import cnoma and call serve_policy")
            try:
                reply = frame(REPLY, answer(bytearray(base64.b64decode(line))))
            except IllegalActionError as error:
                reply = frame(REFUSAL, str(error).encode())
            except Exception as error:
                traceback.print_exc()
                reply = frame(REFUSAL, f"the policy raised {error!r}".encode())
            answers.write(_MARK + base64.b64encode(reply) + b"\n")
            answers.flush()
