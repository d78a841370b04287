"""Writes Python values as the command line takes them."""

import json
import os
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np

PathLike = str | os.PathLike[str]

# Values by dotted key or in nested sections, or texts such as "radio.bs_power=30dBm".
Overrides = Mapping[str, Any] | Iterable[str] | None


def set_options(overrides: Overrides) -> list[str]:
    if isinstance(overrides, Mapping):
        texts = list(_assignments("", overrides))
    else:
        texts = [overrides] if isinstance(overrides, str) else list(overrides or [])
    return [f"--set={text}" for text in texts]


def spell(value: Any) -> str:
    """A setting's value. None takes the key away."""
    if isinstance(value, str | os.PathLike):
        return str(os.fspath(value))
    return json.dumps(value, default=_plain, ensure_ascii=False)


def _assignments(prefix: str, section: Mapping[str, Any]) -> Iterator[str]:
    for key, value in section.items():
        if isinstance(value, Mapping) and value:
            yield from _assignments(f"{prefix}{key}.", value)
        else:
            yield f"{prefix}{key}={spell(value)}"


def _plain(value: object) -> object:
    return value.tolist() if isinstance(value, np.ndarray | np.generic) else str(value)
