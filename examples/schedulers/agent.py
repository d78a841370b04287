"""A scheduler in another process: a bandit that learns how to serve a pair.

Each TTI goes to the user with the lowest average and the strongest other one. The
action is the power split and whether to relay. The reward is the logarithm of the
bits that each of the two then received. See docs/scheduler-protocol.md.
"""

import json
import math
import random
import sys

ACTIONS = [(alpha, relays) for alpha in (0.6, 0.75, 0.9) for relays in (False, True)]


class Bandit:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.values = [0.0] * len(ACTIONS)
        self.last = None

    def learn(self, cell):
        if self.last:
            action, tti, ues = self.last
            bits = [u["last_delivered_bits"] for u in cell["users"] if u["ue"] in ues]
            if cell["tti"] == tti + 1 and len(bits) == 2:
                reward = sum(math.log1p(b) for b in bits)
                self.values[action] += 0.05 * (reward - self.values[action])

    def decide(self, cell):
        users = cell["users"]
        rbs = list(range(cell["resource_blocks"]))
        needy = min(range(len(users)), key=lambda i: users[i]["average_bps"])
        best = max(range(len(users)), key=lambda i: users[i]["snr"])
        if best == needy:
            return {"user": needy, "rbs": rbs}
        action = self.values.index(max(self.values))
        if self.random.random() < 0.1:
            action = self.random.randrange(len(ACTIONS))
        self.last = (action, cell["tti"], (users[best]["ue"], users[needy]["ue"]))
        alpha, relays = ACTIONS[action]
        grant = {"user": best, "weak": needy, "mode": "noma", "alpha": alpha, "rbs": rbs}
        if relays and users[best]["relay_ability"] == "fd":
            grant.update(mode="fd", relay_power_w=users[best]["relay_budget_w"])
        return grant


bandits = {}
for line in sys.stdin:
    cell = json.loads(line)
    if cell["cell"] not in bandits:
        bandits[cell["cell"]] = Bandit(cell["seed"])
    bandit = bandits[cell["cell"]]
    bandit.learn(cell)
    print(json.dumps({"id": cell["id"], "grants": [bandit.decide(cell)]}), flush=True)
