"""A scheduler that train.py has trained. Its one argument is the file of the model.

cnoma compare SCENARIO --schedulers 'cnoma-pf,policy.py:arguments=[model.zip]' --out DIR
"""

import sys
from typing import Any

import numpy as np
import torch
from stable_baselines3 import PPO
from stable_baselines3.common.policies import ActorCriticPolicy
from torch import nn

import cnoma

FEATURES = ("rate", "average_mbps")
HIDDEN = 32


class UserNetworks(nn.Module):
    """The same small network scores every user, so what is learnt on one holds for all."""

    def __init__(self, users: int) -> None:
        super().__init__()
        self.latent_dim_pi = users
        self.latent_dim_vf = HIDDEN
        self.actor = nn.Sequential(
            nn.Linear(len(FEATURES), HIDDEN), nn.Tanh(), nn.Linear(HIDDEN, 1)
        )
        self.critic = nn.Sequential(nn.Linear(len(FEATURES), HIDDEN), nn.Tanh())

    def forward(self, flat: torch.Tensor) -> tuple[torch.Tensor, torch.Tensor]:
        return self.forward_actor(flat), self.forward_critic(flat)

    def forward_actor(self, flat: torch.Tensor) -> torch.Tensor:
        scores: torch.Tensor = self.actor(self._by_user(flat)).squeeze(-1)
        return scores - scores.mean(dim=-1, keepdim=True)

    def forward_critic(self, flat: torch.Tensor) -> torch.Tensor:
        values: torch.Tensor = self.critic(self._by_user(flat))
        return values.mean(dim=-2)

    @staticmethod
    def _by_user(flat: torch.Tensor) -> torch.Tensor:
        return torch.log(flat.reshape(len(flat), -1, len(FEATURES)) + 0.1)


class PerUserPolicy(ActorCriticPolicy):
    """Its action is the logarithm of each user's weight."""

    def _build_mlp_extractor(self) -> None:
        networks: Any = UserNetworks(self.features_dim // len(FEATURES))
        self.mlp_extractor = networks

    def _build(self, lr_schedule: Any) -> None:
        super()._build(lr_schedule)
        self.action_net = nn.Identity()


def main() -> None:
    torch.set_num_threads(1)
    model = PPO.load(sys.argv[1], device="cpu")
    cnoma.serve_policy(
        lambda observation, info: np.exp(model.predict(observation, deterministic=True)[0]),
        features=FEATURES,
    )


if __name__ == "__main__":
    main()
