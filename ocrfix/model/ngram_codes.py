"""How n-grams and their probabilities are stored."""

from typing import Any

import numpy as np

ORDER = 4
STEPS_PER_NAT = 12  # probabilities are stored as one byte of minus their logarithm


def hash_ngrams(codes: Any) -> Any:
    """Of one code or an array of them. A code has 16 bits per subword, and half of that tells it apart."""
    mixed = codes * np.uint64(0x9E3779B97F4A7C15)
    mixed ^= mixed >> np.uint64(29)
    return np.uint32((mixed * np.uint64(0xBF58476D1CE4E5B9)) >> np.uint64(32))
