"""``python -m cnoma`` is the command line, with this interpreter for schedulers in Python."""

import os
import subprocess
import sys

from cnoma import _launcher
from cnoma._errors import CnomaError


def main() -> None:
    try:
        # Prefer the bundled simulator. The wheel installs this function as the command cnoma, so
        # following CNOMA or the PATH could start it again without end.
        command = (_launcher.bundled() or _launcher.find()) + sys.argv[1:]
    except CnomaError as error:
        sys.exit(f"error: {error}")
    if os.name == "posix":
        os.execvpe(command[0], command, _launcher.environment())
    sys.exit(subprocess.call(command, env=_launcher.environment()))


if __name__ == "__main__":
    main()
