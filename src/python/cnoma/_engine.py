"""Asks the simulator's engine for optimal powers and rates."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from cnoma._errors import BadInputError, SimulatorError
from cnoma._observations import Array
from cnoma._process import DEFAULT_TIMEOUT
from cnoma._protocol import HEADER, SOLVE, VERSION, Connection

# The layout of a message is that of the Java class PairBatch.
_NAME_BYTES = 16
_OUTPUTS = 6
_MODES = np.array(["noma", "hd", "fd"])
_PAIRS_AT_ONCE = 50_000


@dataclass(frozen=True)
class PairSolutions:
    """The optimum of each pair, with Shannon rates in bit/s/Hz. An infeasible pair has zeros."""

    feasible: NDArray[np.bool_]
    mode: NDArray[np.str_]
    alpha: Array
    relay_power_w: Array
    rate_strong: Array
    rate_weak: Array


class Engine:
    """The power control of docs/model.md. It has its own process, so keep it for many calls."""

    def __init__(self, timeout: float = DEFAULT_TIMEOUT) -> None:
        self._timeout = timeout
        self._connection: Connection | None = Connection([], str(VERSION), timeout)

    def solve_pairs(
        self,
        snr_strong: ArrayLike,
        snr_weak: ArrayLike,
        d2d_gain: ArrayLike = 0,
        self_interference: ArrayLike = 0,
        *,
        relay_budget_w: ArrayLike = 0,
        min_rate_strong: ArrayLike = 0,
        min_rate_weak: ArrayLike = 0,
        weight_strong: ArrayLike = 1,
        weight_weak: ArrayLike = 1,
        sic_residual: ArrayLike = 0,
        mode: str = "fd",
        relay_control: str = "adaptive",
    ) -> PairSolutions:
        """Maximises each pair's weighted sum of rates, while both users get their minimum.

        The arrays are broadcast together, and the results have their shape. The SNRs are linear, at
        the base station's full power. The two gains are SNRs for each watt of relay power.
        """
        gains = (snr_strong, snr_weak, d2d_gain, self_interference)
        limits = (relay_budget_w, min_rate_strong, min_rate_weak)
        others = (weight_strong, weight_weak, sic_residual)
        try:
            columns = np.broadcast_arrays(*(np.asarray(x, "<f8") for x in gains + limits + others))
        except (TypeError, ValueError) as error:
            raise BadInputError(f"the arguments are not numbers of one shape: {error}") from None
        pairs = np.stack(columns, axis=-1).reshape(-1, len(columns))
        names = b"".join(x.encode().ljust(_NAME_BYTES)[:_NAME_BYTES] for x in (mode, relay_control))
        replies = [
            self._solve(names, first, pairs[first : first + _PAIRS_AT_ONCE])
            for first in range(0, max(len(pairs), 1), _PAIRS_AT_ONCE)
        ]
        out = np.concatenate(replies).T.reshape(_OUTPUTS, *columns[0].shape)
        return PairSolutions(out[0] == 1, _MODES[out[1].astype(int)], *out[2:])

    def close(self) -> None:
        """Ends the engine's process."""
        if self._connection:
            self._connection.close()
        self._connection = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _solve(self, names: bytes, first: int, pairs: Array) -> Array:
        if self._connection is None:
            raise SimulatorError("the engine is closed")
        if self._connection.ended:
            self._connection = Connection([], str(VERSION), self._timeout)
        request = names + first.to_bytes(8, "little") + pairs.tobytes()
        reply = self._connection.ask(SOLVE, request, BadInputError)
        return np.frombuffer(reply, "<f8", offset=HEADER.size).reshape(-1, _OUTPUTS)
