"""The three levels of action: their spaces, and their bytes. The simulator checks the rules."""

import copy
import json
from collections.abc import Mapping, Sequence
from typing import Any, Literal, Required, TypedDict, get_args

import numpy as np
from gymnasium import spaces
from gymnasium.vector.utils import batch_space
from numpy.typing import ArrayLike, NDArray

from cnoma._errors import BadInputError, IllegalActionError
from cnoma._observations import Info

Level = Literal["weights", "pairs", "grants"]


class Grant(TypedDict, total=False):
    """A grant of docs/scheduler-protocol.md, in which users are named by their rows."""

    user: Required[int]
    rbs: Required[Sequence[int]]
    weak: int
    mode: str
    alpha: float
    relay: int
    relay_power_w: float
    rate: float
    weak_rate: float


class PairsSpace(spaces.MultiDiscrete):
    """For each row, its weak partner's row, or its own row. No sample has a user in two pairs."""

    def __init__(self, shape: tuple[int, ...], seed: np.random.Generator | None = None) -> None:
        super().__init__(np.full(shape, shape[-1]), seed=seed)

    def sample(self, mask: Any = None, probability: Any = None) -> NDArray[np.int64]:
        return drop_clashes(super().sample(mask, probability))


@batch_space.register(PairsSpace)
def _batch_pairs(space: PairsSpace, n: int = 1) -> PairsSpace:
    """A vector environment would otherwise sample from a plain Box, whose pairs clash."""
    return PairsSpace((n, *space.shape), copy.deepcopy(space.np_random))


class GrantsSpace(spaces.Space[list[Grant]]):
    """Lists of grants. A sample deals the free RBs to the users of the latest observation."""

    def __init__(self) -> None:
        super().__init__()
        self.latest: Info = {"mask": [], "resource_blocks": 0}

    @property
    def is_np_flattenable(self) -> bool:
        return False

    def sample(self, mask: Any = None, probability: Any = None) -> list[Grant]:
        rows = np.flatnonzero(self.latest["mask"])
        if len(rows) == 0:
            return []
        owners = self.np_random.choice(rows, self.latest["resource_blocks"])
        return [
            {"user": int(row), "rbs": np.flatnonzero(owners == row).tolist()}
            for row in np.unique(owners)
        ]

    def contains(self, x: Any) -> bool:
        if isinstance(x, Mapping):
            x = x.get("grants", [])
        return isinstance(x, list | tuple) and all(
            isinstance(grant, Mapping) and "user" in grant and "rbs" in grant for grant in x
        )

    def __eq__(self, other: object) -> bool:
        return isinstance(other, GrantsSpace)

    def __repr__(self) -> str:
        return "GrantsSpace()"


def drop_clashes(partners: ArrayLike) -> NDArray[np.int64]:
    """Makes an action of pairs legal: of the pairs that share a user, the first one stays.

    It also takes the batch of actions of a vector environment.
    """
    wanted = np.asarray(partners, dtype=np.int64)
    if wanted.ndim > 1:
        return np.stack([drop_clashes(action) for action in wanted])
    kept = np.arange(len(wanted))
    taken: set[int] = set()
    for strong, weak in enumerate(wanted.tolist()):
        if strong != weak and strong not in taken and weak not in taken:
            kept[strong] = weak
            taken.update((strong, weak))
    return kept


def level_of(name: str) -> str:
    if name not in get_args(Level):
        raise BadInputError(f"action: found {name!r}, expected one of {', '.join(get_args(Level))}")
    return name


def space_of(level: str, rows: int) -> spaces.Space[Any]:
    if level == "weights":
        return spaces.Box(0, 1, (rows,), np.float32)
    return PairsSpace((rows,)) if level == "pairs" else GrantsSpace()


def encode(level: str, rows: int, action: Any) -> bytes:
    if level == "grants":
        return _encode_grants(action)
    try:
        # Doubles, so that weights reach the scheduler exactly as they were worked out.
        numbers = np.asarray(action, "<f8")
    except (TypeError, ValueError) as error:
        raise IllegalActionError(f"an action of {level} is an array of numbers: {error}") from None
    if numbers.shape != (rows,):
        raise IllegalActionError(
            f"an action of {level} has a number for each row, so the shape ({rows},), "
            f"and this one has the shape {numbers.shape}"
        )
    return numbers.tobytes()


def _encode_grants(action: Any) -> bytes:
    answer = {"id": 0, **(action if isinstance(action, Mapping) else {"grants": action})}
    try:
        return json.dumps(answer, default=_plain, allow_nan=False).encode()
    except (TypeError, ValueError) as error:
        raise IllegalActionError(f"an action of grants is a list of grants: {error}") from None


def _plain(value: object) -> object:
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    if isinstance(value, range):
        return list(value)
    raise TypeError(f"it cannot hold a {type(value).__name__}")
