"""Finds the command that starts the simulator."""

import os
import shutil
import sys
from pathlib import Path

from cnoma._errors import SimulatorError

# Only the wheel that Maven builds has this folder. It holds the release archive's bin and lib.
_BUNDLE = Path(__file__).parent / "simulator"

# JVM options for an environment. Steps are slow until the JIT's optimising compiler has finished,
# and less inlining cuts its work to a third. The vector kernels are still inlined, because a vector
# that is passed across a call is allocated on the heap.
_STEPPING_OPTIONS = (
    "-XX:InlineSmallCode=500 -XX:FreqInlineSize=100 "
    "-XX:CompileCommand=quiet -XX:CompileCommand=inline,*.Vector*::*"
)


def find() -> list[str]:
    """The launcher that CNOMA names, or else the wheel's simulator, or else cnoma on the path."""
    named = os.environ.get("CNOMA")
    if named:
        launcher = shutil.which(Path(named).expanduser()) or shutil.which(Path(named).absolute())
        if launcher is None:
            raise SimulatorError(
                f"CNOMA is {named!r}, which is no executable file; it should name a launcher, "
                "such as the file cnoma of a checkout or bin/cnoma of the archive"
            )
        return [str(Path(launcher).absolute())]
    if own := bundled():
        return own
    if launcher := shutil.which("cnoma"):
        return [str(Path(launcher).absolute())]
    raise SimulatorError(
        "the simulator was not found. Set CNOMA to a launcher, or put one on the PATH: the file "
        "cnoma of a checkout, or bin/cnoma of the archive. Or install the wheel that 'mvn package' "
        "writes into target/, which has the simulator in it"
    )


def bundled() -> list[str] | None:
    """The command for the simulator in the wheel, if this package came from that."""
    if not _BUNDLE.is_dir():
        return None
    home = os.environ.get("JAVA_HOME")
    wanted = str(Path(home, "bin", "java")) if home else "java"
    java = shutil.which(wanted)
    if java is None:
        raise SimulatorError(f"{wanted} was not found; install Java 17 or later, or set JAVA_HOME")
    bash = shutil.which("bash")
    if os.name == "posix" and bash and shutil.which("grep"):
        return [bash, str(_BUNDLE / "bin" / "cnoma")]
    options = ["--add-modules=jdk.incubator.vector", "--enable-native-access=ALL-UNNAMED"]
    options += os.environ.get("JAVA_OPTS", "").split()
    return [java, *options, "-cp", str(_BUNDLE / "lib" / "*"), "org.cnoma.cli.Main"]


def may_build(command: list[str]) -> bool:
    """Whether this is a checkout's launcher, which builds the simulator when it has to."""
    return (Path(command[0]).resolve().parent / "pom.xml").is_file()


def environment(*, stepping: bool = False) -> dict[str, str]:
    """The simulator's variables. It runs schedulers in Python with this interpreter."""
    variables = {"CNOMA_PYTHON": sys.executable, **os.environ}
    if stepping:
        # The user's own options come last, and so prevail.
        variables["JAVA_OPTS"] = f"{_STEPPING_OPTIONS} {variables.get('JAVA_OPTS', '')}"
    return variables
