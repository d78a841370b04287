"""The Gymnasium environment ``cnoma/Cell-v0``."""

import json
import numbers
import os
import struct
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NoReturn

import gymnasium
import numpy as np

from cnoma import _actions
from cnoma._errors import BadInputError, IllegalActionError, SimulatorError
from cnoma._observations import DEFAULT_FEATURES, Array, Info, Layout, agent_request
from cnoma._overrides import Overrides, PathLike, set_options
from cnoma._process import DEFAULT_TIMEOUT
from cnoma._protocol import ACT, HEADER, RESET, Connection
from cnoma._rewards import Reward, reward_of

_LARGEST_SEED = 2**63 - 1
_SEED_AND_RUN = struct.Struct("<qq")
_FLOAT = np.dtype("<f8")

# What the Java class StepOutcome writes before each row's bits.
_TOTALS = struct.Struct("<7d")
_USER_BITS = HEADER.size + _TOTALS.size


class CellEnv(gymnasium.Env[Array, Any]):
    """An agent schedules one cell, a TTI at each step, for the scenario's duration.

    docs/python.md describes the observations, actions, rewards and infos.

    Args:
        scenario: The scenario's YAML file. Its scheduler runs the other cells.
        overrides: Settings to change, such as ``{"duration": "200ms"}``.
        action: ``weights``, ``pairs`` or ``grants``.
        reward: The name of a usual reward, or a function of a step's info.
        features: The observation's columns. ``columns`` gives the place of each.
        max_users: The observation's rows; by default as many as the scenario needs.
        cell: The agent's cell.
        timeout: The seconds that a step or a reset may take.
    """

    def __init__(
        self,
        scenario: PathLike,
        overrides: Overrides = None,
        *,
        action: _actions.Level = "weights",
        reward: str | Reward = "throughput",
        features: Sequence[str] = DEFAULT_FEATURES,
        max_users: int | None = None,
        cell: int = 0,
        timeout: float = DEFAULT_TIMEOUT,
        render_mode: None = None,
    ) -> None:
        self._level = _actions.level_of(action)
        self._reward = reward_of(reward)
        self._arguments = [*set_options(overrides), f"--cell={cell}", "--", os.fspath(scenario)]
        self._request = agent_request(action, features, max_users)
        self._timeout = timeout
        self._folder = str(Path.cwd())
        self._connection = self._connect()
        first_run, tti_seconds, bandwidth_hz, *layout = self._connection.greeting.split("\n")
        self._layout = Layout(layout)
        self._observation_start = _USER_BITS + self._layout.rows * _FLOAT.itemsize
        self._summary_start = self._observation_start + self._layout.size
        self._first_run = int(first_run)
        self._seed: int | None = None
        self._run = 0
        self._running = False
        self._closed = False
        self.tti_seconds = float(tti_seconds)
        self.bandwidth_hz = float(bandwidth_hz)
        self.columns = self._layout.columns
        self.observation_space = self._layout.space()
        self.action_space = _actions.space_of(action, self._layout.rows)

    @property
    def pid(self) -> int:
        """The id of the simulator's process."""
        return self._connection.pid

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Array, Info]:
        """Starts an episode on the channels and arrivals of a run with this ``seed``.

        Without a seed, the last one stays and the run number advances. The first seed is then a
        random one. ``options={"run": n}`` picks the run number. A seed of more than 63 bits is
        hashed to one that a scenario can have, which ``info["seed"]`` gives.
        """
        self._require_open()
        if unknown := set(options or {}) - {"run"}:
            raise BadInputError(f"the only option of reset is 'run', and not {sorted(unknown)}")
        fresh = seed is not None or self._seed is None
        run = _whole("run", (options or {}).get("run", self._first_run if fresh else self._run + 1))
        if run > _LARGEST_SEED:
            raise BadInputError(f"run is {run}, and the largest is 2**63 - 1")
        if seed is not None:
            seed = _whole("seed", seed)
            self._seed = seed if seed <= _LARGEST_SEED else _hashed(seed)
        super().reset(seed=seed)
        if self._seed is None:
            self._seed = int(self.np_random.integers(_LARGEST_SEED))
        self._run = run
        self._running = False
        if self._connection.ended:
            self._reconnect()
        reply = self._connection.ask(RESET, _SEED_AND_RUN.pack(self._seed, run), BadInputError)
        self._running = True
        observation, info = self._observe(bytearray(reply))
        info.update(seed=self._seed, run=run)
        return observation, info

    def step(self, action: Any) -> tuple[Array, float, bool, bool, Info]:
        """Simulates one TTI. The last step is truncated, and its info has the run's summary."""
        if not self._running or self._connection.ended:
            self._require_open()
            raise gymnasium.error.ResetNeeded("no episode is under way; call reset")
        rows = self._layout.rows
        request = _actions.encode(self._level, rows, action)
        reply = bytearray(self._connection.ask(ACT, request, IllegalActionError))
        observation, info = self._observe(reply)
        (
            info["delivered_bits"],
            info["min_rate_violations"],
            info["guaranteed_rate_violations"],
            info["delay_violations"],
            info["energy_j"],
            info["queued_bits"],
            info["mean_log_rate"],
        ) = _TOTALS.unpack_from(reply, HEADER.size)
        info["spectral_efficiency"] = info["delivered_bits"] / self.bandwidth_hz / self.tti_seconds
        info["user_bits"] = np.ndarray(rows, _FLOAT, reply, _USER_BITS)
        last = len(reply) > self._summary_start
        if last:
            self._running = False
            # Read all numbers as floats. A vector environment collects each key in an array of the
            # first value's type, and an integer array would truncate the others.
            info["summary"] = json.loads(reply[self._summary_start :], parse_int=float)
        return observation, float(self._reward(info)), False, last, info

    def close(self) -> None:
        """Ends the simulator's process."""
        self._closed = True
        self._connection.close()

    def __getstate__(self) -> NoReturn:
        raise TypeError("an episode lives in the simulator, so it cannot be copied or pickled")

    def _observe(self, reply: bytearray) -> tuple[Array, Info]:
        observed = self._layout.read(reply, self._observation_start)
        if self._level == "grants" and isinstance(self.action_space, _actions.GrantsSpace):
            self.action_space.latest = observed[1]
        return observed

    def _connect(self) -> Connection:
        return Connection(self._arguments, self._request, self._timeout, self._folder)

    def _reconnect(self) -> None:
        """Replaces a simulator that has failed, or that belongs to the parent of a fork."""
        connection = self._connect()
        if connection.greeting != self._connection.greeting:
            connection.close()
            raise BadInputError("the scenario has changed since the environment was made")
        self._connection = connection

    def _require_open(self) -> None:
        if self._closed:
            raise SimulatorError("the environment is closed")


def _whole(name: str, value: Any) -> int:
    if not isinstance(value, numbers.Integral) or int(value) < 0:
        raise BadInputError(f"{name} is {value!r}, and not a whole number, 0 or more")
    return int(value)


def _hashed(seed: int) -> int:
    return int(np.random.SeedSequence(seed).generate_state(1, np.uint64)[0]) >> 1
