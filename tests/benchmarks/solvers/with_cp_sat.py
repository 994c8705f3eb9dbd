"""with_cp_sat.py SECONDS WORKERS: a shop's least makespan, in the usual model of optional intervals."""

import sys
from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise

from exchange import Json, answer, read_instance
from ortools.sat.python import cp_model


@dataclass
class Operation:
    start: cp_model.IntVar
    end: cp_model.IntVar
    runs_on: dict[int, cp_model.IntVar]


class Shop:
    def __init__(self, instance: Json) -> None:
        self.model = cp_model.CpModel()
        self.intervals: dict[int, list[cp_model.IntervalVar]] = defaultdict(list)
        jobs = [job["operations"] for job in instance["jobs"]]
        self.horizon = sum(max(choice["time"] for choice in choices) for job in jobs for choices in job)
        self.jobs = [[self.add_operation(choices) for choices in job] for job in jobs]
        for job in self.jobs:
            for earlier, later in pairwise(job):
                self.model.add(later.start >= earlier.end)
        for intervals in self.intervals.values():
            self.model.add_no_overlap(intervals)
        makespan = self.new_time()
        self.model.add_max_equality(makespan, [job[-1].end for job in self.jobs])
        self.model.minimize(makespan)

    def new_time(self) -> cp_model.IntVar:
        return self.model.new_int_var(0, self.horizon, "")

    def add_operation(self, choices: list[Json]) -> Operation:
        times = cp_model.Domain.from_values([choice["time"] for choice in choices])
        start, end, length = self.new_time(), self.new_time(), self.model.new_int_var_from_domain(times, "")
        self.model.new_interval_var(start, length, end, "")
        runs_on = {choice["machine"]: self.model.new_bool_var("") for choice in choices}
        self.model.add_exactly_one(runs_on.values())
        for choice in choices:
            chosen = runs_on[choice["machine"]]
            self.model.add(length == choice["time"]).only_enforce_if(chosen)
            interval = self.model.new_optional_fixed_size_interval_var(start, choice["time"], chosen, "")
            self.intervals[choice["machine"]].append(interval)
        return Operation(start, end, runs_on)

    def solution(self, solver: cp_model.CpSolver) -> Json:
        operations = [
            {"job": number, "operation": step, "machine": machine, "start": solver.value(operation.start)}
            for number, job in enumerate(self.jobs, start=1)
            for step, operation in enumerate(job, start=1)
            for machine, chosen in operation.runs_on.items()
            if solver.value(chosen)
        ]
        return {"operations": operations}


def main() -> None:
    shop = Shop(read_instance())
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = float(sys.argv[1])
    solver.parameters.num_workers = int(sys.argv[2])
    solved = solver.solve(shop.model) in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    answer(shop.solution(solver) if solved else None, solver.wall_time)


if __name__ == "__main__":
    main()
