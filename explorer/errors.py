"""The one exception that bad input raises."""


class InputError(ValueError):
    """A graph, file or setting that cannot be used. The message names the cause and is fit to show to a person."""
