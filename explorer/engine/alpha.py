"""The exponent α_k of the (2k+ε)-approximation, which runs in about m·n^α_k time."""

from functools import lru_cache

from explorer.engine.checks import whole_number


@lru_cache(maxsize=128, typed=True)
def alpha_k(k: int) -> float:
    """The exponent α_k: the (2k+ε)-approximation of the girth takes about m·n^α_k time.

    Parameters
    ----------
    k : int
        At least 1.

    Returns
    -------
    float
        The positive root of α(1+α)^(k−1) = 1−α (Theorem 1.4 of the paper).

    Raises
    ------
    InputError
        If k is not a whole number of at least 1.

    Notes
    -----
    It is found by bisection, to the precision of a float, in about 55 steps.

    Examples
    --------
    >>> [round(alpha_k(k), 5) for k in (1, 2, 3, 4)]
    [0.5, 0.41421, 0.35321, 0.30857]
    """
    k = whole_number("k", k, least=1)
    low = 0.0
    high = 0.5
    while low < (alpha := (low + high) / 2) < high:  # until no float lies between the two
        # The equation is divided by (1+α)^(k−1), which could overflow.
        if alpha < (1 - alpha) * (1 + alpha) ** (1 - k):
            low = alpha
        else:
            high = alpha
    return high
