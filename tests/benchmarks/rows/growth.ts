// Time an evaluation and peak memory, at a usual size and at ten times that.

import { tight } from "./races.ts";
import { duration, peak, times, whole } from "./row.ts";
import { generated, ours, type Run } from "./runs.ts";

const families = [
  {
    problem: "weighted-tardiness",
    unit: "jobs",
    size: 100,
    algorithms: ["pso", "pso-vns", "best"],
    settings: {},
  },
  {
    problem: "batch-delivery",
    unit: "jobs",
    size: 100,
    algorithms: ["pso-h-ls", "best"],
    settings: { machines: 10 },
  },
  {
    problem: "selective-sequencing",
    unit: "jobs",
    size: 100,
    algorithms: ["pso-avns", "best"],
    settings: tight,
  },
  {
    problem: "flexible-job-shop",
    unit: "jobs",
    size: 20,
    algorithms: ["pso-sa", "best"],
    settings: { machines: 15, operations: 10 },
  },
  { problem: "vehicle-routing", unit: "customers", size: 100, algorithms: ["glnpso", "best"], settings: {} },
];

const pace = (run: Run) => run.seconds / run.evaluations;

export function growth(): string[][] {
  return families.flatMap(({ problem, unit, size, algorithms, settings }) =>
    algorithms.map((algorithm) => {
      const run = (count: number) =>
        ours([
          generated(problem, 1, { ...(settings as Record<string, number>), [unit]: count }),
          "--algorithm",
          algorithm,
          "--time-limit",
          1,
        ]);
      const [small, large] = [run(size), run(10 * size)];
      return [
        `${problem}, ${size} → ${whole(10 * size)} ${unit}`,
        `\`${algorithm}\``,
        `${duration(pace(small))} → ${duration(pace(large))}`,
        times(pace(large) / pace(small)),
        `${peak([small])} → ${peak([large])}`,
      ];
    }),
  );
}
