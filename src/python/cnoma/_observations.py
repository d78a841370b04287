"""Reads the observations that the Java class ``Observer`` writes."""

import numbers
import struct
from collections.abc import Sequence
from typing import Any

import numpy as np
from gymnasium import spaces
from numpy.typing import NDArray

from cnoma._errors import BadInputError
from cnoma._protocol import VERSION

Array = NDArray[np.float64]
Info = dict[str, Any]

DEFAULT_FEATURES = (
    "mask",
    "snr_db",
    "rate",
    "average_mbps",
    "backlog",
    "delay_share",
    "guarantee_lag_s",
)

_MAX_USERS = 1_000_000
_FLOAT = np.dtype("<f8")
_INT = np.dtype("<i8")
_BOOL = np.dtype(np.bool_)

# The TTI, the cell and the number of free RBs.
_HEAD = struct.Struct("<3q")


def agent_request(action: str, features: Sequence[str], max_users: int | None) -> str:
    """The text that tells the simulator what an agent sees and does."""
    if max_users is not None and not (
        isinstance(max_users, numbers.Integral) and 1 <= max_users <= _MAX_USERS
    ):
        raise BadInputError(f"max_users is {max_users!r}, and not a number from 1 to {_MAX_USERS}")
    names = features if isinstance(features, str) else ",".join(features)
    return f"{VERSION}\n{action}\n{max_users or 0}\n{names}"


class Layout:
    """The rows and columns of one cell's observations."""

    def __init__(self, lines: Sequence[str]) -> None:
        self.rows = int(lines[0])
        self.columns: dict[str, int | slice] = {}
        self._low: list[float] = []
        self._high: list[float] = []
        for name, width, low, high in (line.split() for line in lines[1:]):
            first = len(self._low)
            self._low += [float(low)] * int(width)
            self._high += [float(high)] * int(width)
            wide = name in ("d2d_gain", "snr_per_rb")
            self.columns[name] = slice(first, len(self._low)) if wide else first
        self._shape = (self.rows, len(self._low))
        self._table = _HEAD.size + 2 * self.rows * _FLOAT.itemsize
        self._mask = self._table + self.rows * len(self._low) * _FLOAT.itemsize
        self.size = self._mask + self.rows

    def space(self) -> spaces.Box:
        low, high = (np.tile(bounds, (self.rows, 1)) for bounds in (self._low, self._high))
        return spaces.Box(low, high, dtype=np.float64)

    @staticmethod
    def cell_of(message: bytearray, start: int) -> int:
        return int(_HEAD.unpack_from(message, start)[1])

    def read(self, message: bytearray, start: int) -> tuple[Array, Info]:
        """The observation and its info. The arrays are views of the message."""
        rows = self.rows
        tti, cell, resource_blocks = _HEAD.unpack_from(message, start)
        ues = start + _HEAD.size
        return np.ndarray(self._shape, _FLOAT, message, start + self._table), {
            "tti": tti,
            "cell": cell,
            "resource_blocks": resource_blocks,
            "mask": np.ndarray(rows, _BOOL, message, start + self._mask),
            "ue": np.ndarray(rows, _INT, message, ues),
            "average_bps": np.ndarray(rows, _FLOAT, message, ues + rows * _FLOAT.itemsize),
        }
