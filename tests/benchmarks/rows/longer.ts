// `best` on instances that have no published value, beside a longer run of its own.
import { mean } from "../../support/swarmlab.ts";
import { publicFiles } from "./public-sets.ts";
import { gap, type Line, note, peak, percent } from "./row.ts";
import { best, generated, type Words } from "./runs.ts";

const [short, long] = [3, 15];

function besideLonger(title: string, instances: Words[], goal: number): Line[] {
  const runs = instances.map((instance) => {
    const run = best(instance, short);
    const longer = best(instance, long, "--seed", 2);
    note(instance, run.objective, longer.objective);
    return { ...run, gap: gap(run.objective, Math.min(run.objective, longer.objective)) };
  });
  const gaps = runs.map((run) => run.gap);
  return [
    {
      work: `\`best\`: mean gap on ${instances.length} ${title} at ${short} s`,
      ours: `${percent(mean(gaps))}, at worst ${percent(Math.max(...gaps))}, ${peak(runs)}`,
      beside: `the better of itself and another seed at ${long} s`,
      goal: percent(goal),
      met: mean(gaps) <= goal,
    },
  ];
}

/** A Latin square of sizes, tardiness factors and ranges of due dates. */
export function largeTardiness(): Line[] {
  const instances = [0.4, 0.6, 0.8].flatMap((tf, row) =>
    [0.2, 0.6, 1].map((rdd, column) => [
      generated("weighted-tardiness", 3 * row + column, { jobs: 150 + 50 * ((row + column) % 3), tf, rdd }),
    ]),
  );
  return besideLonger("generated tardiness instances of 150 to 250 jobs", instances, 0.01);
}

export function largeShops(): Line[] {
  const shapes = [
    { jobs: 15, machines: 15, operations: 15, choices: 2 },
    { jobs: 20, machines: 10, operations: 10, choices: 1 },
    { jobs: 20, machines: 10, operations: 15, choices: 2 },
    { jobs: 20, machines: 15, operations: 15, choices: 5 },
    { jobs: 30, machines: 10, operations: 10, choices: 3 },
    { jobs: 60, machines: 20, operations: 5, choices: 10 },
  ];
  const instances = shapes.map((shape, seed) => [
    generated("flexible-job-shop", seed, { ...shape, spread: 0, longest: 99 }),
  ]);
  return besideLonger("generated shops of 200 to 300 operations", instances, 1.5);
}

export function largeRouting(): Line[] {
  const instances = publicFiles("homberger", "_10_").map((file) => [file, "--customers", 400]);
  return besideLonger("Homberger instances cut to 400 customers", instances, 2);
}
