import gc
import gzip
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from conftest import PAPER, ROOT, SHORT

import cnoma
from cnoma._overrides import set_options

SAMPLES = ROOT / "traces" / "samples"


def test_a_run_gives_its_tables_and_loads_again(tmp_path: Path) -> None:
    groups = {name: {"users": {"count": np.int64(2)}} for name in ("NA", "-7")}
    overrides = {**SHORT, "users.count": None, "groups": groups, "traces.compress": True}
    result = cnoma.run(PAPER, overrides, out=tmp_path / "a run")
    stored = cnoma.load(tmp_path / "a run")
    assert isinstance(stored, cnoma.Run)
    assert stored.summary == result.summary
    assert stored.tables["throughput"]["bits"].sum() == result.summary["delivered_bits"] > 0
    assert list(stored.tables["users"]["group"]) == ["NA", "NA", "-7", "-7"]
    with pytest.raises(KeyError, match="throughput"):
        stored.tables["grants"]
    with pytest.raises(cnoma.BadInputError, match="a run"):
        cnoma.run(PAPER, SHORT, out=tmp_path / "a run")
    trace = tmp_path / "a run" / "cells.csv.gz"
    trace.write_bytes(trace.read_bytes()[:-1])
    with pytest.raises(cnoma.BadInputError, match="cut short"):
        stored.tables["cells"]


def test_a_sweep_has_every_point_and_its_temporary_folder_goes_with_it() -> None:
    vary = {"users.count": np.array([2, 4]), "radio.bs_power": "30dBm:40dBm:10dB"}
    sweep = cnoma.sweep(PAPER, SHORT, vary=vary, runs=2)
    assert list(sweep.results["users"]) == [2] * 4 + [4] * 4
    assert list(sweep.results["radio.bs_power"][:4]) == ["30dBm"] * 2 + ["40dBm"] * 2
    means = sweep.means["mean"][sweep.means["metric"] == "throughput_bps"]
    assert means.iloc[0] == pytest.approx(sweep.results["throughput_bps"][:2].mean())
    folder, (values, last) = sweep.folder, list(sweep.runs())[-1]
    del sweep
    gc.collect()
    assert (values["users.count"], len(last.tables["users"])) == ("4", 4)
    del last
    gc.collect()
    assert not folder.exists()


def test_overrides_are_spelt_as_their_values_are_printed() -> None:
    overrides = {"a": np.float32(0.1), "b": range(2), "c": pd.Series([1.5]), "d": np.array(True)}
    overrides["e"] = np.array([[0.1, 2]], np.float32)
    texts = ["a=0.1", "b=[0, 1]", "c=[1.5]", "d=true", "e=[[0.1, 2.0]]"]
    assert set_options(overrides) == [f"--set={text}" for text in texts]


def test_a_tilde_is_the_home_folder(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("HOME", str(SAMPLES))
    assert cnoma.load("~/format-1").folder == SAMPLES / "format-1"


def test_bad_input_has_the_simulators_own_message() -> None:
    with pytest.raises(cnoma.BadInputError) as raised:
        cnoma.run(PAPER, ["radio.bs_power=lots", "duraton=1s"])
    assert "radio.bs_power" in str(raised.value)
    assert "did you mean duration?" in str(raised.value)
    with pytest.raises(cnoma.BadInputError, match=r"^absent\.yaml: no such file"):
        cnoma.compare("absent.yaml", schedulers=["cnoma", "noma"])


def test_a_run_of_release_1_loads() -> None:
    stored = cnoma.load(SAMPLES / "format-1")
    assert isinstance(stored, cnoma.Run)
    assert [len(table) > 0 for table in stored.tables.values()] == [True] * 10
    assert stored.tables["throughput"]["bits"].sum() == stored.summary["delivered_bits"]


def test_a_comparison_of_release_1_loads() -> None:
    stored = cnoma.load(SAMPLES / "release-1" / "comparison")
    assert isinstance(stored, cnoma.Campaign)
    assert stored.comparison["scheduler"][0] == "proportional-fair"
    assert stored.results["delivered_bits"][0] == 923161


@pytest.mark.parametrize("name", ["throughput.csv", "throughput.csv.gz"])
def test_a_killed_run_gives_its_whole_rows_and_no_summary(name: str, tmp_path: Path) -> None:
    sample = SAMPLES / "format-1"
    manifest = (sample / "manifest.json").read_text().replace("throughput.csv", name)
    (tmp_path / "manifest.json").write_text(manifest)
    data = (sample / "throughput.csv").read_bytes()[:-30]
    if name.endswith(".gz"):
        # The second member lacks its last eight bytes, the checksum and the length.
        data = gzip.compress(data[:1000]) + gzip.compress(data[1000:])[:-8]
    (tmp_path / name).write_bytes(data)
    with pytest.warns(UserWarning, match="unfinished"):
        stored = cnoma.load(tmp_path)
    assert isinstance(stored, cnoma.Run)
    assert stored.summary == {}
    whole = pd.read_csv(sample / "throughput.csv")
    assert list(stored.tables["throughput"]["bits"]) == list(whole["bits"][:-1])


def test_other_folders_are_refused(tmp_path: Path) -> None:
    with pytest.raises(cnoma.BadInputError, match="neither"):
        cnoma.load(tmp_path)
    (tmp_path / "manifest.json").write_text('{"format": 99}')
    with pytest.raises(cnoma.BadInputError, match="format 99"):
        cnoma.load(tmp_path)
