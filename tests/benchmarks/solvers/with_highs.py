"""with_highs.py SECONDS MODEL.lp: solves the exported model, and reads a solution off its binaries."""

import sys
from collections import defaultdict

import highspy
from exchange import Json, answer, read_instance

Pairs = dict[str, list[tuple[int, int]]]


def chosen_pairs(names: list[str], values: list[float]) -> Pairs:
    """The numbers of the variables STEM_I_J that are set, by stem."""
    pairs: Pairs = defaultdict(list)
    for name, value in zip(names, values, strict=True):
        stem, *numbers = name.split("_")
        if stem in ("x", "A") and round(value) == 1:
            pairs[stem].append((int(numbers[0]), int(numbers[1])))
    return pairs


def delivery(pairs: Pairs) -> Json:
    batches = defaultdict(list)
    for job, batch in pairs["A"]:
        batches[batch].append(job)
    places = {place: job for job, place in pairs["x"]}
    return {"sequence": [places[place] for place in sorted(places)], "batches": list(batches.values())}


def selection(pairs: Pairs) -> Json:
    successors = dict(pairs["x"])
    sequence = []
    job = 0
    while job := successors.pop(job):
        sequence.append(job)
    return {"sequence": sequence}


def main() -> None:
    solution_of = {"batch-delivery": delivery, "selective-sequencing": selection}[read_instance()["problem"]]
    highs = highspy.Highs()
    highs.silent()
    if highs.readModel(sys.argv[2]) == highspy.HighsStatus.kError:
        sys.exit(f"HiGHS cannot read {sys.argv[2]}")
    highs.setOptionValue("time_limit", float(sys.argv[1]))
    highs.run()
    solution = None
    if highs.getInfo().primal_solution_status == highspy.kSolutionStatusFeasible:
        solution = solution_of(chosen_pairs(highs.getLp().col_names_, highs.getSolution().col_value))
    answer(solution, highs.getRunTime())


if __name__ == "__main__":
    main()
