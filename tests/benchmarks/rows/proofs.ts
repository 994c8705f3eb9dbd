// How long `exact` takes on generated instances: at a classroom size, and at the largest that it accepts.
import { tight } from "./races.ts";
import { duration, peak, range } from "./row.ts";
import { generated, ours } from "./runs.ts";

type Settings = Record<string, number>;

const seconds = 10;
const seeds = range(20);

// Seeds take turns at the settings that decide how hard an instance is.
const tardiness = (jobs: number) => (seed: number) => ({
  jobs,
  tf: 0.25 * (1 + (seed % 4)),
  rdd: (1 + (seed % 5)) / 5,
});
const selection = (jobs: number) => (seed: number) => ({ jobs, lines: 2, ...(seed % 2 ? tight : {}) });
const routing = (customers: number) => (seed: number) => ({ customers, window: seed % 2 ? 80 : 300 });
const shop = (jobs: number, operations: number) => (seed: number) => ({
  jobs,
  operations,
  machines: 4,
  spread: 0,
  choices: 1 + (seed % 4),
});
const delivery = (jobs: number, machines: number) => (seed: number) => ({
  jobs,
  machines,
  largest_size: 1 + 2 * (seed % 2),
});

const sizes: [problem: string, size: string, settings: (seed: number) => Settings][] = [
  ["weighted-tardiness", "20 jobs", tardiness(20)],
  ["weighted-tardiness", "22 jobs", tardiness(22)],
  ["batch-delivery", "8 × 3", delivery(8, 3)],
  ["batch-delivery", "10 × 4", delivery(10, 4)],
  ["batch-delivery", "15 × 5", delivery(15, 5)],
  ["selective-sequencing", "16 jobs", selection(16)],
  ["selective-sequencing", "20 jobs", selection(20)],
  ["flexible-job-shop", "12 operations", shop(4, 3)],
  ["flexible-job-shop", "30 operations", shop(6, 5)],
  ["vehicle-routing", "12 customers", routing(12)],
  ["vehicle-routing", "16 customers", routing(16)],
];

export function proofs(): string[][] {
  return sizes.map(([problem, size, settings]) => {
    const runs = seeds
      .map((seed) =>
        ours([generated(problem, seed, settings(seed)), "--algorithm", "exact", "--time-limit", seconds]),
      )
      .sort((a, b) => a.seconds - b.seconds);
    const time = (index: number) => duration(runs.at(index)?.seconds ?? Number.NaN);
    const proved = runs.filter((run) => run.proved).length;
    return [
      `${problem}, ${size}`,
      `${proved} of ${runs.length}`,
      time(runs.length >> 1),
      time(-1),
      peak(runs),
    ];
  });
}
