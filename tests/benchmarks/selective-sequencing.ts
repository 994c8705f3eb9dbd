// Mean costs on tight instances of the paper's 18 sizes, after 1,000 iterations of 50 members, or 20 of `best`.
import { mean, solve } from "../support/swarmlab.ts";
import { lowerBound, selectiveSizes, tight } from "./rows/races.ts";
import { tableLine } from "./rows/row.ts";
import { generated } from "./rows/runs.ts";

const algorithms = ["best", "pso-avns", "pso-random-vns", "pso-gbest-avns", "pso-vns", "pso", "de", "random"];

function costOf(file: string, algorithm: string): number {
  const budget =
    algorithm === "best" ? ["--iterations", 20] : ["--iterations", 1000, "--set", "population=50"];
  const result = solve(file, "--algorithm", algorithm, ...budget);
  return result.feasible ? result.objective : Infinity;
}

const titles = ["jobs", "lower bound", ...algorithms];
console.log([titles, titles.map(() => "---")].map(tableLine).join("\n"));
for (const jobs of new Set(selectiveSizes.map((size) => size.jobs))) {
  const files = selectiveSizes
    .filter((size) => size.jobs === jobs)
    .map(({ seed, ...size }) => generated("selective-sequencing", seed, { ...size, ...tight }));
  const columns = [
    files.map(lowerBound),
    ...algorithms.map((name) => files.map((file) => costOf(file, name))),
  ];
  console.log(
    tableLine([
      jobs,
      ...columns.map((costs) => (costs.includes(Infinity) ? "no plan" : mean(costs).toFixed(1))),
    ]),
  );
}
