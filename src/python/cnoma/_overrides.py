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
    """A setting's value. None removes the key."""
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
    if isinstance(value, np.floating):
        # As a double, the 32-bit 0.1 would be 0.10000000149.
        return float(str(value))
    if isinstance(value, np.generic) or (isinstance(value, np.ndarray) and value.ndim == 0):
        return value.item()
    if isinstance(value, Mapping):
        return dict(value)
    return list(value) if isinstance(value, Iterable) else str(value)
