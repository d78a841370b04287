"""The exceptions of the package. Where the simulator found the fault, the message is its own."""


class CnomaError(Exception):
    """The base of the package's exceptions."""


class BadInputError(CnomaError, ValueError):
    """A scenario, a setting, an argument or a folder is invalid."""


class IllegalActionError(CnomaError, ValueError):
    """An action breaks a rule. The episode is unchanged, so the step may be tried again."""


class SimulatorError(CnomaError, RuntimeError):
    """The simulator was not found, has failed, has stalled or is closed."""
