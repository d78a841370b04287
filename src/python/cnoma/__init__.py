"""Drives cnoma, the simulator of cooperative NOMA downlinks, from Python.

``run``, ``sweep``, ``compare`` and ``load`` give summaries and pandas tables. Importing the package
registers the Gymnasium environment ``cnoma/Cell-v0``. All of the model is in the Java simulator.
"""

import gymnasium

from cnoma._actions import Grant, drop_clashes
from cnoma._commands import compare, run, sweep
from cnoma._engine import Engine, PairSolutions
from cnoma._env import CellEnv
from cnoma._errors import BadInputError, CnomaError, IllegalActionError, SimulatorError
from cnoma._folders import Campaign, Run, load
from cnoma._observations import DEFAULT_FEATURES, Array, Info
from cnoma._policy import serve_policy

__all__ = [
    "DEFAULT_FEATURES",
    "Array",
    "BadInputError",
    "Campaign",
    "CellEnv",
    "CnomaError",
    "Engine",
    "Grant",
    "IllegalActionError",
    "Info",
    "PairSolutions",
    "Run",
    "SimulatorError",
    "compare",
    "drop_clashes",
    "load",
    "run",
    "serve_policy",
    "sweep",
]

gymnasium.register("cnoma/Cell-v0", entry_point="cnoma:CellEnv")
