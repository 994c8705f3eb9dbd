// `best` beside the papers' algorithms and HiGHS, at equal time.
import { mean, swarmlab } from "../../support/swarmlab.ts";
import { publicFiles } from "./public-sets.ts";
import { gap, type Line, note, peak, percent } from "./row.ts";
import { best, generated, highs, ours, type Words } from "./runs.ts";

const seconds = 1;

function race(title: string, instances: Words[], algorithms: string[]): Line[] {
  const heats = instances.map((instance) => {
    const run = best(instance, seconds);
    const paper = Math.min(
      ...algorithms.map(
        (name) => ours([...instance, "--algorithm", name, "--time-limit", seconds]).objective,
      ),
    );
    const solver = highs(instance, seconds);
    note(instance, run.objective, paper, solver.objective, solver.seconds.toFixed(1));
    return { run, paper, solver };
  });
  const unbeaten = heats.filter(
    ({ run, paper, solver }) => run.objective <= Math.min(paper, solver.objective),
  );
  const solved = heats.filter(({ solver }) => Number.isFinite(solver.objective));
  const paperGap = mean(heats.map(({ run, paper }) => gap(paper, run.objective)));
  const solverGap = mean(solved.map(({ run, solver }) => gap(solver.objective, run.objective)));
  const solverText =
    solved.length > 0
      ? `${percent(solverGap)} more on the ${solved.length} where it has a plan`
      : "has no plan";
  return [
    {
      work: `\`best\`: ${instances.length} ${title} at ${seconds} s`,
      ours: `unbeaten on ${unbeaten.length}, ${peak(heats.map(({ run }) => run))}`,
      beside: `the best of the paper's four costs ${percent(paperGap)} more on average; HiGHS ${solverText}, ${peak(heats.map(({ solver }) => solver))}`,
      goal: "never beaten",
      met: unbeaten.length === instances.length,
    },
  ];
}

const sizes = ["6", "4x2", "6x3", "8x3", "10x4", "15x5", "20x5-sizes", "30x10", "50x10", "75x15", "100x20"];
export const deliveries = sizes.map((size) => `delivery-${size}`);

export function delivery(): Line[] {
  const packing = { jobs: 100, capacity: 20, largest_size: 12, due_low: 5, due_high: 9 };
  const instances = [
    ...deliveries.map((name) => [name]),
    [generated("batch-delivery", 1, packing)],
    ...publicFiles("taillard").map((file) => [file, "--instance", 1]),
  ];
  return race("batch deliveries of 4 to 100 orders", instances, ["pso", "pso-h", "pso-ls", "pso-h-ls"]);
}

export const tight = { horizon_factor: 0.2, demand_factor: 0.1 };

/** The sizes of Li and Tian's instances, each with a seed of its own. */
export const selectiveSizes = [50, 80, 100, 120, 150, 200].flatMap((jobs) =>
  [3, 5, 7].map((lines) => ({ jobs, lines, seed: jobs + lines })),
);

export function lowerBound(file: string): number {
  const report = swarmlab(["solve", file, "--evaluations", 1]).out;
  return Number(/^Lower bound +(.*)$/m.exec(report)?.[1]?.replaceAll(",", ""));
}

export function selective(): Line[] {
  const instances = selectiveSizes.map(({ seed, ...size }) => [
    generated("selective-sequencing", seed, { ...size, ...tight }),
  ]);
  const algorithms = ["pso-avns", "pso-random-vns", "pso-gbest-avns", "pso-vns"];
  return race("tight selections of 20 to 200 jobs", [["selective-tight-20"], ...instances], algorithms);
}
