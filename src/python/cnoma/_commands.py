"""The commands ``run``, ``sweep`` and ``compare``."""

import os
import shutil
import tempfile
import weakref
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, TypeVar

from cnoma._folders import Campaign, Run
from cnoma._overrides import Overrides, PathLike, set_options, spell
from cnoma._process import DEFAULT_TIMEOUT, Process

# For each dotted key, its values or a text such as "30dBm:46dBm:4dB".
Grid = Mapping[str, Any] | None

_Result = TypeVar("_Result", Run, Campaign)
_CHECKPOINT_SECONDS = 10


def run(
    scenario: PathLike,
    overrides: Overrides = None,
    *,
    out: PathLike | None = None,
    threads: int | None = None,
    timeout: float = DEFAULT_TIMEOUT,
) -> Run:
    """Simulates a scenario, as ``cnoma run`` does.

    Args:
        scenario: The scenario's YAML file.
        overrides: Settings to change, such as ``{"radio.bs_power": "30dBm"}``.
        out: A new or empty folder. Without it, a temporary one lasts as long as the result.
        threads: The threads that share the cells; by default chosen from the cells and cores.
        timeout: The seconds without a heartbeat after which the simulator counts as stalled. It
            does not limit the run's length, nor end a Java plug-in that loops. Ctrl-C does.
    """
    options = _options(threads=threads)
    return _execute(Run, ["run", *options], scenario, overrides, out, timeout)


def sweep(
    scenario: PathLike,
    overrides: Overrides = None,
    *,
    vary: Grid = None,
    together: Sequence[str] = (),
    schedulers: Sequence[PathLike] | None = None,
    runs: int | None = None,
    precision: float | None = None,
    metric: str | None = None,
    max_runs: int | None = None,
    out: PathLike | None = None,
    threads: int | None = None,
    timeout: float = DEFAULT_TIMEOUT,
) -> Campaign:
    """Runs a scenario at every combination of the values in ``vary``, as ``cnoma sweep`` does.

    The arguments are that command's options, and those of ``run``.
    """
    options = _grid(vary, together, schedulers) + _options(
        runs=runs, precision=precision, metric=metric, max_runs=max_runs, threads=threads
    )
    return _execute(Campaign, ["sweep", *options], scenario, overrides, out, timeout)


def compare(
    scenario: PathLike,
    overrides: Overrides = None,
    *,
    schedulers: Sequence[PathLike],
    vary: Grid = None,
    together: Sequence[str] = (),
    runs: int | None = None,
    out: PathLike | None = None,
    threads: int | None = None,
    timeout: float = DEFAULT_TIMEOUT,
) -> Campaign:
    """Runs schedulers on identical channels and arrivals, as ``cnoma compare`` does.

    A scheduler is a name or a file, with any settings of its own: ``"cnoma:mode=hd"``.
    """
    options = _grid(vary, together, schedulers) + _options(runs=runs, threads=threads)
    return _execute(Campaign, ["compare", *options], scenario, overrides, out, timeout)


def _options(**values: object) -> list[str]:
    return [f"--{key.replace('_', '-')}={x}" for key, x in values.items() if x is not None]


def _grid(vary: Grid, together: Sequence[str], schedulers: Sequence[PathLike] | None) -> list[str]:
    return [f"--vary={key}={_listed(values)}" for key, values in (vary or {}).items()] + _options(
        together=_listed(together) or None,
        schedulers=None if schedulers is None else _listed(schedulers),
    )


def _listed(values: Any) -> str:
    several = isinstance(values, Iterable) and not isinstance(values, str)
    return ",".join(map(spell, values)) if several else spell(values)


def _execute(
    result_type: type[_Result],
    command: list[str],
    scenario: PathLike,
    overrides: Overrides,
    out: PathLike | None,
    timeout: float,
) -> _Result:
    scratch = _Scratch() if out is None else None
    folder = scratch.path if scratch else Path(out or "").expanduser()
    arguments = [*command, *set_options(overrides), f"--out={folder}", "--", os.fspath(scenario)]
    process = Process(arguments, timeout, piped=False)
    try:
        process.awaited += 1
        if process.popen.wait() != 0:
            raise process.failure()
    except KeyboardInterrupt:
        # On SIGTERM the simulator writes a checkpoint, from which 'cnoma resume' continues.
        process.popen.terminate()
        process.end(_CHECKPOINT_SECONDS)
        raise
    finally:
        process.end(grace_seconds=0)
    return result_type(folder, scratch)


class _Scratch:
    """A temporary folder that lasts while a result refers to it."""

    def __init__(self) -> None:
        self.path = Path(tempfile.mkdtemp(prefix="cnoma-"))
        weakref.finalize(self, _remove, self.path, os.getpid())


def _remove(folder: Path, owner: int) -> None:
    # A forked child must leave its parent's folder alone.
    if os.getpid() == owner:
        shutil.rmtree(folder, ignore_errors=True)
