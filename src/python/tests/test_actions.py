from collections.abc import Iterator
from typing import Any

import numpy as np
import pytest
from conftest import EXAMPLES, PAPER, Make

import cnoma

FEATURES = ["snr", "self_interference", "relay_budget_w", "d2d_gain", "snr_per_rb"]

# The bits of an RB of 180 kHz in a TTI of 1 ms, at 1 bit/s/Hz.
RB_BITS = 180


@pytest.fixture(scope="module")
def engine() -> Iterator[cnoma.Engine]:
    with cnoma.Engine() as engine:
        yield engine


def optimum(
    engine: cnoma.Engine, env: cnoma.CellEnv, observation: cnoma.Array, pairs: list[tuple[int, int]]
) -> cnoma.PairSolutions:
    strong, weak = np.transpose(pairs)
    column = {name: observation[:, place] for name, place in env.columns.items()}
    return engine.solve_pairs(
        column["snr"][strong],
        column["snr"][weak],
        column["d2d_gain"][strong, weak],
        column["self_interference"][strong],
        relay_budget_w=column["relay_budget_w"][strong],
        min_rate_strong=1,
        min_rate_weak=1,
    )


@pytest.mark.parametrize(
    ("weights", "message"),
    [
        (np.ones(19), r"shape \(20,\)"),
        ([1] * 19 + [-1], "row 19 is -1"),
        ([np.nan] * 20, "row 0 is NaN"),
        ([np.inf] * 20, "row 0 is Infinity"),
        ("all", "array of numbers"),
    ],
)
def test_illegal_weights_leave_the_episode_as_it_was(
    paper_env: cnoma.CellEnv, weights: Any, message: str
) -> None:
    paper_env.reset(seed=1)
    expected = paper_env.step(np.ones(20))[1]
    paper_env.reset(seed=1)
    with pytest.raises(cnoma.IllegalActionError, match=message):
        paper_env.step(weights)
    assert paper_env.step(np.ones(20))[1] == expected


def test_pairs_get_equal_shares_at_the_engines_optimum(make: Make, engine: cnoma.Engine) -> None:
    env = make(PAPER, action="pairs", features=FEATURES)
    observation, _ = env.reset(seed=4)
    partners = np.arange(20)
    partners[[0, 2]] = 1
    with pytest.raises(cnoma.IllegalActionError, match="row 1 is in two pairs"):
        env.step(partners)
    assert list(cnoma.drop_clashes(partners)[:3]) == [1, 1, 2]
    pairs = [(strong, (strong + 3) % 20) for strong in range(0, 20, 2)]
    partners[::2] = [weak for _, weak in pairs]
    best = optimum(engine, env, observation, pairs)
    bits = env.step(partners)[4]["user_bits"]
    assert best.feasible.all()
    assert bits[::2] == pytest.approx(5 * RB_BITS * best.rate_strong, abs=1)
    assert bits[partners[::2]] == pytest.approx(5 * RB_BITS * best.rate_weak, abs=1)


def test_grants_deliver_their_shannon_rates(make: Make, engine: cnoma.Engine) -> None:
    env = make(PAPER, action="grants", features=FEATURES)
    observation, _ = env.reset(seed=4)
    for grants, message in [
        ([{"user": 0, "rbs": [1]}, {"user": 1, "rbs": [1]}], "RB 1 is granted twice"),
        ([{"user": 20, "rbs": [1]}], "row 20 is not one of 0 to 19"),
        ([{"user": 0, "rbs": [1], "power": 1}], "power"),
        ([{"user": 0, "weak": 1, "mode": "fd", "alpha": 2, "rbs": [1]}], "alpha"),
        (None, "not a list"),
    ]:
        with pytest.raises(cnoma.IllegalActionError, match=message):
            env.step(grants)
    best = optimum(engine, env, observation, [(2, 5)])
    pair = cnoma.Grant(user=2, weak=5, rbs=range(40), mode=best.mode[0], alpha=best.alpha[0])
    pair["relay_power_w"] = best.relay_power_w[0]
    info = env.step({"grants": [pair, {"user": 9, "rbs": np.arange(40, 50)}], "infeasible": [3]})[4]
    expected = np.zeros(20)
    expected[[2, 5]] = 40 * RB_BITS * np.array([best.rate_strong[0], 1])
    expected[9] = 10 * RB_BITS * np.log2(1 + observation[9, env.columns["snr_per_rb"]][45])
    assert info["user_bits"] == pytest.approx(expected, abs=1)
    assert info["min_rate_violations"] == 1


def test_an_idle_relay_has_a_row_outside_the_mask(make: Make) -> None:
    env = make(EXAMPLES / "idle-relay.yaml", action="grants", features=["mask", "relay_budget_w"])
    observation, info = env.reset(seed=1)
    assert list(info["mask"]) == list(observation[:, 0]) == [1, 0]
    with pytest.raises(cnoma.IllegalActionError, match="idle"):
        env.step([{"user": 1, "rbs": [0]}])
    alone = {"user": 0, "rbs": range(50)}
    helped = {**alone, "relay": 1, "mode": "fd", "relay_power_w": observation[1, 1]}
    assert env.step([helped])[1] > env.step([alone])[1]


def test_the_engine_gives_the_closed_form_of_noma_for_a_large_batch(engine: cnoma.Engine) -> None:
    strong = np.linspace(20, 100, 300)[:, None]
    weak = np.linspace(0.5, 10, 200)
    best = engine.solve_pairs(strong, weak, min_rate_weak=1, mode="noma")
    # The weak user needs an SINR of 1, so alpha b = (1 - alpha) b + 1.
    alpha = np.broadcast_to((1 + weak) / (2 * weak), (300, 200))
    assert np.array_equal(best.feasible, alpha <= 1)
    assert np.allclose(best.alpha, np.where(alpha <= 1, alpha, 0))
    assert np.allclose(best.rate_strong, np.log2(1 + np.maximum(1 - alpha, 0) * strong))
    assert engine.solve_pairs([], []).alpha.shape == (0,)
    assert engine.solve_pairs(10, 1).mode.shape == ()


def test_the_engine_names_a_bad_pair(engine: cnoma.Engine) -> None:
    snrs = np.ones(60_000)
    snrs[55_555] = -1
    with pytest.raises(cnoma.BadInputError, match="pair 55555: the weak user's SNR"):
        engine.solve_pairs(10, snrs)
    with pytest.raises(cnoma.BadInputError, match="hybrid"):
        engine.solve_pairs(10, 1, mode="full")
