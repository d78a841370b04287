import warnings
from pathlib import Path
from typing import Any

import gymnasium
import numpy as np
import pytest
from conftest import PAPER, SHORT, Make
from gymnasium.utils.env_checker import check_env

import cnoma
from cnoma._rewards import reward_of


def play_fairly(env: cnoma.CellEnv, seed: int | None) -> tuple[list[float], list[cnoma.Info]]:
    """The rewards, and the infos from that of the reset on."""
    infos = [env.reset(seed=seed)[1]]
    rewards, truncated = [], False
    while not truncated:
        weights = 1 / np.maximum(infos[-1]["average_bps"], 1)
        observation, reward, terminated, truncated, info = env.step(weights)
        assert observation in env.observation_space
        assert not terminated
        rewards.append(reward)
        infos.append(info)
    return rewards, infos


@pytest.mark.parametrize("action", ["weights", "pairs", "grants", "busy"])
def test_passes_gymnasiums_checks_without_a_warning(action: str, busy: Path) -> None:
    paper = {"scenario": PAPER, "action": action}
    keywords: dict[str, Any] = {"scenario": busy} if action == "busy" else paper
    with gymnasium.make("cnoma/Cell-v0", **keywords) as env, warnings.catch_warnings():
        warnings.simplefilter("error")
        check_env(env.unwrapped, skip_close_check=action != "weights")


def test_fair_weights_give_the_run_of_cnoma_pf_and_every_step_has_its_reward(
    paper_env: cnoma.CellEnv,
) -> None:
    expected = cnoma.run(PAPER, {**SHORT, "scheduler.name": "cnoma-pf", "seed": 11})
    rewards, infos = play_fairly(paper_env, 11)
    assert infos[-1]["summary"] == expected.summary
    assert len(rewards) == 60
    assert np.mean(rewards) == pytest.approx(expected.summary["spectral_efficiency"])
    bits = sum(info["user_bits"] for info in infos[1:])
    assert list(bits) == list(expected.tables["throughput"].groupby("ue")["bits"].sum())


def test_the_same_holds_in_one_of_several_cells_whose_users_come_and_go(
    make: Make, busy: Path
) -> None:
    expected = cnoma.run(busy, {"seed": 5})
    _, infos = play_fairly(make(busy, cell=1), 5)
    assert infos[-1]["summary"] == expected.summary
    own = expected.tables["cells"].set_index("cell")["delivered_bits"][1]
    assert sum(info["delivered_bits"] for info in infos[1:]) == own > 0
    assert len({info["mask"].sum() for info in infos}) > 2
    places = {(info["ue"][row], row) for info in infos for row in np.flatnonzero(info["mask"])}
    assert len(places) == len({ue for ue, _ in places}) > 4, "each user keeps one row"


def test_a_seed_repeats_and_later_resets_advance_the_run(paper_env: cnoma.CellEnv) -> None:
    pid = paper_env.pid
    first = [play_fairly(paper_env, seed)[0] for seed in (3, None)]
    assert first == [play_fairly(paper_env, seed)[0] for seed in (3, None)]
    assert first[0] != first[1]
    second, info = paper_env.reset(seed=3, options={"run": 2})
    paper_env.reset(seed=3)
    assert np.array_equal(second, paper_env.reset()[0])
    assert (info["seed"], info["run"], paper_env.pid) == (3, 2, pid)


def test_a_seed_of_any_size_is_one_of_a_run(paper_env: cnoma.CellEnv) -> None:
    seeds = [0, 2**63 - 1, 2**63, 2**64, 2**127]
    used = [paper_env.reset(seed=seed)[1]["seed"] for seed in seeds]
    assert used[:2] == seeds[:2]
    assert len(set(used)) == len(seeds)
    expected = cnoma.run(PAPER, {**SHORT, "scheduler.name": "cnoma-pf", "seed": used[-1]})
    assert play_fairly(paper_env, seeds[-1])[1][-1]["summary"] == expected.summary
    with pytest.raises(cnoma.BadInputError, match="seed is -1"):
        paper_env.reset(seed=-1)


def test_a_short_episode_has_the_rows_of_a_long_run(make: Make) -> None:
    arrivals = {"users.arrivals_per_second": 5, "users.mean_stay": "2s"}
    short, long = (make(PAPER, {**arrivals, "duration": time}) for time in ("200ms", "1min"))
    assert short.observation_space == long.observation_space


def test_features_and_rewards_follow_their_formulas(paper_env: cnoma.CellEnv) -> None:
    observation, _ = paper_env.reset(seed=1)
    columns = paper_env.columns
    snr = 10 ** (observation[:, columns["snr_db"]] / 10)
    assert observation[:, columns["rate"]] == pytest.approx(np.log2(1 + snr))
    assert observation[:, columns["backlog"]] == pytest.approx(np.ones(20))
    average_mbps = np.zeros(20)
    for _ in range(5):
        info = paper_env.step(np.ones(20))[4]
        # The window is 1,000 TTIs of 1 ms.
        average_mbps = 0.999 * average_mbps + 0.001 * info["user_bits"] / 1e3
    assert reward_of("fairness")(info) == pytest.approx(np.log(average_mbps + 1e-3).mean())
    # 42 dBm for 1 ms, and at most 30 dBm from a relay.
    assert 10**1.2 * 1e-3 * (1 - 1e-9) <= info["energy_j"] <= (10**1.2 + 1) * 1e-3
    per_joule = info["user_bits"].sum() / 1e6 / info["energy_j"]
    assert reward_of("energy-efficiency")(info) == pytest.approx(per_joule)


def test_a_reward_function_counts_the_violations_of_the_summary(make: Make, busy: Path) -> None:
    qos = {"guaranteed_rate": "1Mbit/s", "window": "10ms"}
    env = make(busy, {"layout.sectors": 1, "qos": qos}, reward=lambda info: -reward_of("qos")(info))
    rewards, infos = play_fairly(env, 2)
    summary = infos[-1]["summary"]
    violations = ("qos_violations", "guaranteed_rate_violations", "delay_violations")
    assert sum(rewards) == sum(summary[key] for key in violations)
    for key in ("delivered_bits", "guaranteed_rate_violations", "delay_violations"):
        assert sum(info[key] for info in infos[1:]) == summary[key] > 0
    joules = summary["bs_energy_j"] + summary["relay_energy_j"]
    assert sum(info["energy_j"] for info in infos[1:]) == pytest.approx(joules)
    assert reward_of("delay")(infos[-1]) == -summary["queued_bits"] / 1e6 < 0


@pytest.mark.parametrize("mode", ["sync", "async"])
def test_vector_environments_give_each_seed_its_own_episode(
    mode: str, paper_env: cnoma.CellEnv
) -> None:
    envs = gymnasium.make_vec("cnoma/Cell-v0", 2, mode, scenario=PAPER, overrides=SHORT)
    try:
        observations, _ = envs.reset(seed=8)
        assert np.array_equal(observations[1], paper_env.reset(seed=9)[0])
        ends = [envs.step(envs.action_space.sample())[3].all() for _ in range(125)]
        assert list(np.flatnonzero(ends)) == [59, 120]
    finally:
        envs.close()


def test_a_vector_environment_samples_legal_pairs() -> None:
    envs = gymnasium.make_vec("cnoma/Cell-v0", 2, "async", scenario=PAPER, action="pairs")
    try:
        envs.reset(seed=8)
        for _ in range(5):
            actions = envs.action_space.sample()
            assert (actions != np.arange(20)).any(axis=1).all()
            assert (envs.step(actions)[1] > 0).all()
    finally:
        envs.close()


def test_stable_baselines3_trains_on_it(paper_env: cnoma.CellEnv) -> None:
    sb3 = pytest.importorskip("stable_baselines3")
    model = sb3.PPO("MlpPolicy", paper_env, n_steps=64, n_epochs=1, seed=1).learn(128)
    assert [episode["l"] for episode in model.ep_info_buffer] == [60, 60]


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"overrides": {"users.cuont": 3}}, "did you mean users.count"),
        ({"features": ["mask", "raet"]}, "did you mean rate"),
        ({"cell": 2}, "no cell 2"),
        ({"action": "powers"}, "weights, pairs, grants"),
        ({"reward": "speed"}, "throughput"),
        ({"max_users": 0}, "max_users"),
    ],
)
def test_bad_arguments_are_named(keywords: dict[str, Any], message: str) -> None:
    with pytest.raises(cnoma.BadInputError, match=message):
        cnoma.CellEnv(PAPER, **keywords)


def test_no_user_is_dropped_for_want_of_a_row(make: Make) -> None:
    with pytest.raises(cnoma.BadInputError, match=r"20 users .* 5 rows; raise max_users"):
        make(PAPER, max_users=5).reset()
