"""with_pyvrp.py SECONDS: routes vehicles with PyVRP's default settings."""

import sys

import numpy as np
import pyvrp
from exchange import Json, answer, read_instance
from pyvrp.stop import MaxRuntime

# PyVRP counts in integers. Its own "dimacs" rounding scales everything by ten, loads too.
SCALE = 10


def scaled(value: float) -> int:
    return round(SCALE * value)


def window(site: Json) -> dict[str, int]:
    return {"tw_early": scaled(site["ready"]), "tw_late": scaled(site["due"])}


def problem_of(instance: Json) -> pyvrp.ProblemData:
    if instance["distance"] != "truncate-1" or instance["speed"] != 1:
        sys.exit("this model needs distances cut to one decimal, and a speed of 1")
    depot, customers = instance["depot"], instance["customers"]
    points = np.array([(site["x"], site["y"]) for site in [depot, *customers]])
    legs = (SCALE * np.linalg.norm(points[:, None] - points, axis=2) + 1e-9).astype(np.int64)
    clients = [
        pyvrp.Client(
            number, [scaled(site["demand"])], service_duration=scaled(site["service"]), **window(site)
        )
        for number, site in enumerate(customers, start=1)
    ]
    return pyvrp.ProblemData(
        locations=[pyvrp.Location(x, y) for x, y in points],
        clients=clients,
        depots=[pyvrp.Depot(0, **window(depot))],
        vehicle_types=[
            pyvrp.VehicleType(instance["vehicles"], [scaled(instance["capacity"])], **window(depot))
        ],
        distance_matrices=[legs],
        duration_matrices=[legs],
    )


def main() -> None:
    stop = MaxRuntime(float(sys.argv[1]))
    result = pyvrp.solve(problem_of(read_instance()), stop, seed=1, collect_stats=False)
    routes = [[visit.idx + 1 for visit in route if visit.is_client()] for route in result.best.routes()]
    answer({"routes": routes} if result.is_feasible() else None, result.runtime)


if __name__ == "__main__":
    main()
