"""The exceptions that bad input raises."""


class InputError(ValueError):
    """A graph, file or setting that cannot be used. The message names the cause and is fit to show to a person."""


class NegativeCycleError(InputError):
    """The weights of a cycle add up to less than 0. The message lists the cycle."""
