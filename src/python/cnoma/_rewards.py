"""The usual rewards, each a function of a step's info."""

from collections.abc import Callable

from cnoma._errors import BadInputError
from cnoma._observations import Info

Reward = Callable[[Info], float]

_REWARDS: dict[str, Reward] = {
    "throughput": lambda info: info["spectral_efficiency"],
    "fairness": lambda info: info["mean_log_rate"],
    "qos": lambda info: (
        -info["min_rate_violations"] - info["guaranteed_rate_violations"] - info["delay_violations"]
    ),
    "delay": lambda info: -info["queued_bits"] / 1e6,
    "energy-efficiency": lambda info: (
        info["delivered_bits"] / 1e6 / info["energy_j"] if info["energy_j"] else 0.0
    ),
}


def reward_of(choice: str | Reward) -> Reward:
    if callable(choice):
        return choice
    if choice not in _REWARDS:
        raise BadInputError(
            f"reward: found {choice!r}, expected a function or one of {', '.join(_REWARDS)}"
        )
    return _REWARDS[choice]
