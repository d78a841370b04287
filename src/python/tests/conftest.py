from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import pytest

import cnoma

ROOT = Path(__file__).parents[3]
EXAMPLES = ROOT / "examples"
PAPER = EXAMPLES / "paper-cell.yaml"
SHORT = {"duration": "60ms", "warm_up": "0s", "report": False}

# Packets, HARQ, fading, users that come and go, and three cells, all at once.
BUSY = """
duration: 80ms
report: false
radio: {resource_blocks: 10, relay_when_idle: true}
layout: {sites: 1, sectors: 3}
channel: {model: uma}
fading: {model: rayleigh}
link: {model: nr}
harq: {retransmissions: 2}
knowledge: {bs: {period: 2ms, delay: 2ms, error: 2dB}}
users: {count: 12, arrivals_per_second: 300, mean_stay: 30ms}
traffic: {model: poisson, rate: 2Mbit/s}
qos: {min_rate: 0.2, delay_budget: 10ms}
scheduler: {name: cnoma-pf, mode: hd}
"""

Make = Callable[..., cnoma.CellEnv]


@pytest.fixture
def make() -> Iterator[Make]:
    """Makes environments, and closes them after the test."""
    made: list[cnoma.CellEnv] = []

    def make_env(*arguments: Any, **keywords: Any) -> cnoma.CellEnv:
        made.append(cnoma.CellEnv(*arguments, **keywords))
        return made[-1]

    yield make_env
    for env in made:
        env.close()


@pytest.fixture(scope="session")
def paper_env() -> Iterator[cnoma.CellEnv]:
    with cnoma.CellEnv(PAPER, SHORT) as env:
        assert isinstance(env, cnoma.CellEnv)
        yield env


@pytest.fixture(scope="session")
def busy(tmp_path_factory: pytest.TempPathFactory) -> Path:
    file = tmp_path_factory.mktemp("scenarios") / "busy.yaml"
    file.write_text(BUSY)
    return file
