import multiprocessing
import os
import signal
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

import gymnasium
import numpy as np
import pytest
from conftest import PAPER, Make

import cnoma
from cnoma import _launcher

EQUAL = np.ones(20)

# A scheduler that notes its JVM's id, and then never returns.
ENDLESS = """
public class Endless implements org.cnoma.mac.Scheduler {
  public void schedule(org.cnoma.mac.CellState cell, org.cnoma.mac.Grants grants) {
    try {
      java.nio.file.Files.writeString(
          java.nio.file.Path.of("pid"), Long.toString(ProcessHandle.current().pid()));
      Thread.sleep(Long.MAX_VALUE);
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
"""


def is_running(pid: int) -> bool:
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True).stdout
    return state.strip()[:1] not in (b"", b"Z")


def eventually(condition: Callable[[], object]) -> bool:
    deadline = time.monotonic() + 60
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.1)
    return bool(condition())


@pytest.mark.parametrize(
    ("fate", "message"), [(signal.SIGKILL, "killed by signal 9"), (signal.SIGSTOP, "within 3 s")]
)
def test_a_dead_or_stalled_simulator_raises_and_a_reset_replaces_it(
    make: Make, fate: int, message: str
) -> None:
    env = make(PAPER, timeout=3)
    first, _ = env.reset(seed=1)
    pid = env.pid
    os.kill(pid, fate)
    with pytest.raises(cnoma.SimulatorError, match=message):
        env.step(EQUAL)
    assert not is_running(pid)
    with pytest.raises(gymnasium.error.ResetNeeded):
        env.step(EQUAL)
    assert np.array_equal(env.reset(seed=1)[0], first)


def test_closing_or_dropping_an_environment_ends_its_simulator() -> None:
    closed, dropped = cnoma.CellEnv(PAPER), cnoma.CellEnv(PAPER)
    pids = closed.pid, dropped.pid
    closed.close()
    del dropped
    assert not any(map(is_running, pids))
    with pytest.raises(cnoma.SimulatorError, match="closed"):
        closed.reset()


@pytest.mark.parametrize(
    "call", ["cnoma.run(*job)", "env = cnoma.CellEnv(*job); env.reset(); env.step([1] * 10 * 2)"]
)
def test_a_busy_simulator_ends_with_a_killed_caller(call: str, tmp_path: Path) -> None:
    (tmp_path / "Endless.java").write_text(ENDLESS)
    job = (str(PAPER), {"scheduler.name": "Endless.java", "channel.sectors": 2})
    script = f"import cnoma; job = {job!r}; {call}"
    note = tmp_path / "pid"
    environment = {**os.environ, "TMPDIR": str(tmp_path)}
    with subprocess.Popen([sys.executable, "-c", script], cwd=tmp_path, env=environment) as caller:
        try:
            assert eventually(lambda: note.exists() and note.read_text())
        finally:
            caller.kill()
        assert eventually(lambda: not is_running(int(note.read_text())))


def test_ctrl_c_ends_a_run_whose_plugin_never_returns(tmp_path: Path) -> None:
    (tmp_path / "Endless.java").write_text(ENDLESS)
    script = f"""
import signal, cnoma
signal.signal(signal.SIGINT, signal.default_int_handler)
try:
    cnoma.run({str(PAPER)!r}, "scheduler.name=Endless.java", out="run")
except KeyboardInterrupt:
    print("interrupted", flush=True)
    input()
"""
    note = tmp_path / "pid"
    pipe = subprocess.PIPE
    with subprocess.Popen(
        [sys.executable, "-c", script], cwd=tmp_path, stdin=pipe, stdout=pipe, stderr=pipe
    ) as caller:
        try:
            assert eventually(lambda: note.exists() and note.read_text())
            caller.send_signal(signal.SIGINT)
            assert caller.stdout
            assert caller.stdout.readline() == b"interrupted\n"
            # The caller lives on, as a notebook would, so its exit is not what ended the JVM.
            assert not is_running(int(note.read_text()))
            assert b"Go on with: cnoma resume" in caller.communicate(b"\n")[1]
        finally:
            caller.kill()


def test_a_stalled_run_raises(tmp_path: Path) -> None:
    stopper = tmp_path / "stopper.py"
    stopper.write_text("import os, signal\nos.kill(os.getppid(), signal.SIGSTOP)\n")
    with pytest.raises(cnoma.SimulatorError, match="within 3 s"):
        cnoma.run(PAPER, {"scheduler.name": stopper}, timeout=3)


@pytest.mark.filterwarnings("ignore:.*multi-threaded.*")
def test_a_forked_child_gets_a_simulator_of_its_own(paper_env: cnoma.CellEnv) -> None:
    paper_env.reset(seed=1)
    expected = [paper_env.step(EQUAL)[1] for _ in range(2)]
    paper_env.reset(seed=1)
    paper_env.step(EQUAL)

    def in_child() -> None:
        with pytest.raises(gymnasium.error.ResetNeeded):
            paper_env.step(EQUAL)
        paper_env.reset(seed=1)
        assert paper_env.step(EQUAL)[1] == expected[0]
        paper_env.close()

    child = multiprocessing.get_context("fork").Process(target=in_child)
    child.start()
    child.join()
    assert child.exitcode == 0
    assert paper_env.step(EQUAL)[1] == expected[1]


def test_a_missing_launcher_says_how_to_get_one(
    monkeypatch: pytest.MonkeyPatch, tmp_path: Path
) -> None:
    monkeypatch.setenv("CNOMA", str(tmp_path / "absent"))
    with pytest.raises(cnoma.SimulatorError, match="CNOMA is"):
        cnoma.run(PAPER)
    monkeypatch.delenv("CNOMA")
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(_launcher, "_BUNDLE", tmp_path / "absent")
    with pytest.raises(cnoma.SimulatorError, match=r"Set CNOMA .* wheel"):
        cnoma.CellEnv(PAPER)
    launcher = tmp_path / "cnoma"
    launcher.write_text("#!/bin/sh\necho Welcome to the cluster\nread line\n")
    launcher.chmod(0o755)
    with pytest.raises(cnoma.SimulatorError, match="Welcome"):
        cnoma.CellEnv(PAPER)


def test_the_users_java_options_follow_those_for_stepping(
    make: Make, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.setenv("JAVA_OPTS", "-XX:FreqInlineSize=325")
    command = subprocess.check_output(["ps", "-ww", "-o", "args=", "-p", str(make(PAPER).pid)])
    assert command.index(b"FreqInlineSize=100") < command.index(b"FreqInlineSize=325")
