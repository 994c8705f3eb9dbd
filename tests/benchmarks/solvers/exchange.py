"""A peer reads an instance's JSON from standard input, and prints its answer as JSON."""

import json
import sys
from typing import Any

Json = dict[str, Any]


def read_instance() -> Json:
    instance: Json = json.load(sys.stdin)
    return instance


def answer(solution: Json | None, seconds: float, **extras: float) -> None:
    """Prints the solution in the form of a result's, or null where the peer found none."""
    print(json.dumps({"solution": solution, "seconds": seconds, **extras}))
