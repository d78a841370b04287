"""Trains an agent with PPO, and compares it with the built-in schedulers on an unseen seed.

    python examples/python/train.py --out traces/agent

It needs Stable-Baselines3. The agent gives each user a weight, and the engine does the rest.
"""

import argparse
from pathlib import Path

import gymnasium
import numpy as np
import torch
from policy import FEATURES, PerUserPolicy
from stable_baselines3 import PPO

import cnoma

HERE = Path(__file__).parent
SCENARIO = HERE.parent / "paper-cell.yaml"
TRAINING_SEED = 1
UNSEEN_SEED = 1000
METRICS = ["geometric_mean_bps", "throughput_bps", "fifth_percentile_bps"]
TTI_SECONDS = 0.001

# It keeps the reward moderate in the first TTIs, where the average rates start from 0.
FLOOR_BPS = 1e5


def fair_gain(info: cnoma.Info) -> float:
    """Each rate over its average, which is how fast the logarithm of that average rises."""
    return float(np.mean(info["user_bits"] / TTI_SECONDS / (info["average_bps"] + FLOOR_BPS)))


def train(steps: int, file: Path) -> None:
    cell = gymnasium.make(
        "cnoma/Cell-v0",
        scenario=SCENARIO,
        overrides={"duration": "2s"},
        features=FEATURES,
        reward=fair_gain,
    )
    logarithms = gymnasium.spaces.Box(-10, 10, cell.action_space.shape)
    with gymnasium.wrappers.TransformAction(cell, np.exp, logarithms) as env:
        model = PPO(
            PerUserPolicy,
            env,
            learning_rate=1e-3,
            batch_size=256,
            gamma=0.5,
            policy_kwargs={"log_std_init": -1},
            seed=TRAINING_SEED,
            device="cpu",
        )
        model.learn(steps).save(file)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, required=True, help="a new folder")
    parser.add_argument("--steps", type=int, default=200_000, help="the steps of training")
    parser.add_argument("--runs", type=int, default=5, help="the runs of each scheduler")
    parser.add_argument("--duration", default="5s", help="the length of each of those runs")
    arguments = parser.parse_args()
    arguments.out.mkdir(parents=True)
    torch.set_num_threads(1)
    model = arguments.out.absolute() / "model.zip"
    train(arguments.steps, model)

    # Loading PyTorch can take longer than a scheduler's usual time for its start.
    agent = f'{HERE / "policy.py"}:arguments=["{model.as_posix()}"]:timeout=120s'
    comparison = cnoma.compare(
        SCENARIO,
        {"seed": UNSEEN_SEED, "duration": arguments.duration},
        schedulers=["cnoma-pf", "proportional-fair", "cnoma", agent],
        runs=arguments.runs,
        out=arguments.out / "comparison",
    ).comparison.replace({"scheduler": {agent: "agent"}})
    for metric in [*METRICS, "violation_share", "served_share"]:
        rows = comparison[comparison["metric"] == metric].set_index("scheduler")
        table = rows[["mean", "gain_percent", "gain_ci_low", "gain_ci_high"]]
        print(f"\n{metric}, and its gain over cnoma-pf with a 95% interval")
        print(table.to_string(float_format="{:.4g}".format))


if __name__ == "__main__":
    main()
