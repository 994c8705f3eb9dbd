"""with_swarm.py METHOD EVALUATIONS: weighted tardiness over random keys, with our population of 10 n."""

import sys
import time
from collections.abc import Callable
from typing import TypeAlias

import numpy as np
from exchange import Json, answer, read_instance
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]

# pymoo would take minutes, so it stops after the first generation that ends this late.
PYMOO_SECONDS = 1


class Tardiness:
    """Evaluates a whole population at once, and remembers the best sequence."""

    def __init__(self, jobs: list[Json]) -> None:
        self.times, self.weights, self.dues = (
            np.array([job[field] for job in jobs], dtype=float) for field in ("time", "weight", "due")
        )
        self.jobs = len(jobs)
        self.population = 10 * self.jobs
        self.evaluations = 0
        self.least = np.inf
        self.sequence: list[int] = []

    def __call__(self, keys: Array) -> Array:
        orders = np.argsort(keys, axis=1)
        lateness = np.cumsum(self.times[orders], axis=1) - self.dues[orders]
        costs: Array = np.einsum("ij,ij->i", self.weights[orders], np.maximum(lateness, 0))
        self.evaluations += len(keys)
        if costs.min() < self.least:
            self.least = costs.min()
            self.sequence = (orders[costs.argmin()] + 1).tolist()
        return costs


def pyswarms_run(cost: Tardiness, evaluations: int) -> Callable[[], object]:
    from pyswarms.single import GlobalBestPSO

    swarm = GlobalBestPSO(cost.population, cost.jobs, options={"c1": 0.5, "c2": 0.3, "w": 0.9})
    return lambda: swarm.optimize(cost, iters=evaluations // cost.population, verbose=False)


def pymoo_run(cost: Tardiness, method: str) -> Callable[[], object]:
    from pymoo.algorithms.soo.nonconvex.de import DE
    from pymoo.algorithms.soo.nonconvex.pso import PSO
    from pymoo.core.problem import Problem
    from pymoo.optimize import minimize

    class Keys(Problem):  # type: ignore[misc]  # pymoo has no types.
        def _evaluate(self, keys: Array, out: Json, *_: object, **__: object) -> None:
            out["F"] = cost(keys)

    problem = Keys(n_var=cost.jobs, n_obj=1, xl=-1.0, xu=1.0)
    algorithm = {"pymoo PSO": PSO, "pymoo DE": DE}[method](pop_size=cost.population)
    return lambda: minimize(problem, algorithm, ("time", PYMOO_SECONDS), seed=1)


def main() -> None:
    method, evaluations = sys.argv[1], int(sys.argv[2])
    cost = Tardiness(read_instance()["jobs"])
    # Each library is imported alone and before the clock starts, so that neither pays for the other.
    run = pyswarms_run(cost, evaluations) if method == "pyswarms" else pymoo_run(cost, method)
    start = time.perf_counter()
    run()
    answer({"sequence": cost.sequence}, time.perf_counter() - start, evaluations=cost.evaluations)


if __name__ == "__main__":
    main()
