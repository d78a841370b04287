"""Times the Gymnasium environment against the same episodes over the JSON scheduler protocol.

The job is the paper's cell of 20 users, in episodes of 200 steps with their resets. The agent works
out proportional fairness's weights in each step. './bench python' runs this.
"""

import json
import resource
import statistics
import sys
import time
from collections.abc import Callable
from pathlib import Path

import gymnasium
import numpy as np

import cnoma

SCENARIO = "examples/paper-cell.yaml"
STEPS = 200
ROUND_EPISODES = 200
ROUNDS = 9
JSON_STEPS = 20_000

# It serves one user in each TTI, which is far less work for the simulator than cnoma-pf does.
JSON_AGENT = """
import json, sys, time
times = []
for line in sys.stdin:
    cell = json.loads(line)
    claims = [user["rate_alone"] / max(user["average_bps"], 1) for user in cell["users"]]
    grant = {"user": claims.index(max(claims)), "rbs": list(range(cell["resource_blocks"]))}
    print(json.dumps({"id": cell["id"], "grants": [grant]}), flush=True)
    times.append(time.perf_counter())
half = len(times) // 2
open(sys.argv[1], "w").write(json.dumps((len(times) - 1 - half) / (times[-1] - times[half])))
"""


def seconds_of(job: Callable[[], object]) -> float:
    start = time.perf_counter()
    job()
    return time.perf_counter() - start


def time_environment() -> float:
    """Prints the environment's figures, and gives its median steps a second."""
    start = time.perf_counter()
    env = gymnasium.make("cnoma/Cell-v0", scenario=SCENARIO, overrides={"duration": f"{STEPS}ms"})
    start_seconds = time.perf_counter() - start
    env.reset(seed=1)

    def play_round() -> None:
        for _ in range(ROUND_EPISODES):
            _, info = env.reset()
            truncated = False
            while not truncated:
                _, _, _, truncated, info = env.step(1 / np.maximum(info["average_bps"], 1))

    own_cpu = time.process_time()
    rounds = [seconds_of(play_round) for _ in range(ROUNDS)]
    own_cpu = time.process_time() - own_cpu
    env.close()
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    steps = STEPS * ROUND_EPISODES
    rates = [steps / seconds for seconds in rounds]
    overall = steps * ROUNDS / (start_seconds + sum(rounds))
    micros = 1e6 / (steps * ROUNDS)
    print(f"Gymnasium, each round of {steps} steps: {', '.join(f'{x:.0f}' for x in rates)}")
    print(f"Gymnasium, median round:              {statistics.median(rates):8.0f} steps/s")
    print(f"Gymnasium, with the JVM's start:      {overall:8.0f} steps/s")
    print(f"  CPU for a step, Python:             {own_cpu * micros:8.1f} us")
    java_cpu = children.ru_utime + children.ru_stime
    print(f"  CPU for a step, Java and its JIT:   {java_cpu * micros:8.1f} us")
    return statistics.median(rates)


def time_json(scratch: Path, ttis: int) -> tuple[float, float]:
    """The steps a second in the second half of a run, and the seconds of the whole run."""
    agent, note = scratch / "agent.py", scratch / "rate.json"
    agent.write_text(JSON_AGENT)
    scheduler = {"name": agent, "arguments": [note], "send_d2d": False, "mode": None}
    scheduler.update(relay_control=None, pairing=None)
    overrides = {"duration": f"{ttis}ms", "report": False, "scheduler": scheduler}
    seconds = seconds_of(lambda: cnoma.run(SCENARIO, overrides))
    return json.loads(note.read_text()), seconds


def main() -> None:
    scratch = Path(sys.argv[1])
    ours = time_environment()
    unbroken, _ = time_json(scratch, JSON_STEPS)
    episodic = STEPS / statistics.median(time_json(scratch, STEPS)[1] for _ in range(3))
    for name, rate in [("one long run", unbroken), ("a run for each episode", episodic)]:
        print(f"JSON, {name + ':':32}{rate:8.0f} steps/s; Gymnasium is {ours / rate:.1f}x")


if __name__ == "__main__":
    main()
