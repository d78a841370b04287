import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from conftest import EXAMPLES, PAPER, SHORT, Make

import cnoma

RECORDER = """
import sys
import numpy as np
import cnoma

print("a library's greeting")
seen = []

def policy(observation, info):
    print("a remark")
    if info["cell"] == 0:
        seen.append(observation)
    return 1 / np.maximum(info["average_bps"], 1)

cnoma.serve_policy(policy, features=[*cnoma.DEFAULT_FEATURES, "d2d_gain", "snr_per_rb"])
np.save(sys.argv[1], seen)
"""


def test_a_policy_meets_the_observations_of_training(
    make: Make, busy: Path, tmp_path: Path
) -> None:
    (tmp_path / "recorder.py").write_text(RECORDER)
    scheduler = {"name": tmp_path / "recorder.py", "arguments": [tmp_path / "seen.npy"]}
    result = cnoma.run(busy, {"seed": 6, "scheduler": scheduler})
    env = make(busy, features=[*cnoma.DEFAULT_FEATURES, "d2d_gain", "snr_per_rb"])
    observation, info = env.reset(seed=6)
    trained_on = []
    while "summary" not in info:
        trained_on += [observation] if info["mask"].any() else []
        observation, _, _, _, info = env.step(1 / np.maximum(info["average_bps"], 1))
    assert len(trained_on) > 20
    assert np.array_equal(np.load(tmp_path / "seen.npy"), trained_on)
    assert result.summary == info["summary"]


def test_the_templates_decide_as_the_built_in_schedulers_that_they_follow(tmp_path: Path) -> None:
    for arguments in (["plain.py"], ["weights", "--policy"]):
        command = [sys.executable, "-m", "cnoma", "new-scheduler", *arguments]
        subprocess.run(command, cwd=tmp_path, check=True)
    plain, weights = tmp_path / "plain.py", tmp_path / "weights.py"
    schedulers = ["proportional-fair", str(plain), "cnoma-pf:mode=hd", f"{weights}:mode=hd"]
    results = cnoma.compare(PAPER, SHORT, schedulers=schedulers, runs=1).results
    bits = list(results["delivered_bits"])
    assert bits[0] == bits[1] != bits[2] == bits[3]


@pytest.mark.parametrize(
    ("answer", "message"),
    [("1 / 0", "the policy raised ZeroDivisionError"), ("[-1] * 20", "row 0 is -1")],
)
def test_a_failing_policy_is_named_with_its_tti(tmp_path: Path, answer: str, message: str) -> None:
    file = tmp_path / "bad.py"
    file.write_text(f"from cnoma import serve_policy\nserve_policy(lambda seen, info: {answer})")
    with pytest.raises(cnoma.SimulatorError, match=f"bad.py, TTI 0, cell 0: .*{message}"):
        cnoma.run(PAPER, {**SHORT, "scheduler.name": file})


def test_the_example_trains_and_compares(tmp_path: Path) -> None:
    pytest.importorskip("stable_baselines3")
    options = ["--steps=1", "--runs=1", "--duration=20ms", f"--out={tmp_path / 'agent'}"]
    subprocess.run([sys.executable, EXAMPLES / "python" / "train.py", *options], check=True)
    comparison = cnoma.load(tmp_path / "agent" / "comparison")
    assert list(comparison.tables["results"]["delivered_bits"] > 0) == [True] * 4
