import { join } from "node:path";
import { expect, test } from "@playwright/test";
import loadHighs from "highs";
import { benchmarks, lacking, solve, swarmlab } from "../support/swarmlab.ts";
import { converted, generated, sum } from "./helpers.ts";

interface Job {
  times: number[];
  weight: number;
  due: number;
  size?: number;
  customer?: number;
}

interface Shop {
  capacity: number;
  delivery_cost: number;
  jobs: Job[];
}

function sequences(jobs: Job[]): Job[][] {
  if (jobs.length === 0) return [[]];
  return jobs.flatMap((first) =>
    sequences(jobs.filter((job) => job !== first)).map((rest) => [first, ...rest]),
  );
}

function partitions([first, ...rest]: Job[]): Job[][][] {
  if (!first) return [[]];
  return partitions(rest).flatMap((batches) => [
    [[first], ...batches],
    ...batches.map((chosen) => batches.map((batch) => (batch === chosen ? [first, ...batch] : batch))),
  ]);
}

function readyTimes(sequence: Job[]): Map<Job, number> {
  const free: number[] = [];
  const ready = new Map<Job, number>();
  for (const job of sequence) {
    let clock = 0;
    job.times.forEach((time, machine) => {
      clock = Math.max(clock, free[machine] ?? 0) + time;
      free[machine] = clock;
    });
    ready.set(job, clock);
  }
  return ready;
}

/** The cheapest of every sequence with every batching. */
function enumerate(shop: Shop): number {
  const fits = (batch: Job[]) =>
    new Set(batch.map((job) => job.customer)).size === 1 &&
    sum(batch.map((job) => job.size ?? 1)) <= shop.capacity;
  const batchings = partitions(shop.jobs).filter((batches) => batches.every(fits));
  let optimum = Number.POSITIVE_INFINITY;
  for (const ready of sequences(shop.jobs).map(readyTimes)) {
    const cost = (batch: Job[]) => {
      const leaves = Math.max(...batch.map((job) => ready.get(job) ?? Number.NaN));
      return shop.delivery_cost + sum(batch.map((job) => job.weight * Math.max(0, leaves - job.due)));
    };
    for (const batches of batchings) optimum = Math.min(optimum, sum(batches.map(cost)));
  }
  return optimum;
}

const randomShop = (seed: number, ...settings: string[]) => generated("batch-delivery", seed, ...settings);

const tinyShops: Record<string, () => string> = {
  "the six orders": () => converted("delivery-6"),
  "the paper's smallest size": () => converted("delivery-4x2"),
  "one order on one machine": () => randomShop(1, "jobs=1", "machines=1"),
  "one customer and small vehicles": () => randomShop(2, "jobs=5", "machines=3", "customers=1", "capacity=2"),
  "mixed sizes": () => randomShop(3, "jobs=5", "machines=2", "largest_size=4"),
  "loose due dates": () => randomShop(4, "jobs=5", "machines=2", "largest_size=3", "due_high=4"),
};

for (const [title, make] of Object.entries(tinyShops)) {
  test(`HiGHS solves the exported delivery model to enumeration's optimum: ${title}`, async () => {
    const instance = make();
    const answer = (await loadHighs()).solve(swarmlab(["convert", "-", "--to", "lp"], instance).out);
    expect(answer.Status).toBe("Optimal");
    expect(answer.ObjectiveValue).toBeCloseTo(enumerate(JSON.parse(instance)), 3);
  });
}

test("a delivery model too large to write is refused", () => {
  const { status, error } = swarmlab(["convert", "-", "--to", "lp"], randomShop(1, "jobs=2000"));
  expect(status).toBe(2);
  expect(error).toContain("too large to export");
});

test("the paper's swarm misses the six orders' optimum, and the report shows why", () => {
  const { out } = swarmlab(["solve", "delivery-6"]);
  expect(out).toMatch(/Total cost +39\nOptimum +30 /);
  expect(out).toMatch(/Part-full saving +5\n/);
});

test("check accepts a delivery result, and names an overloaded batch", () => {
  const result = solve("delivery-20x5-sizes", "--iterations", 3);
  expect(swarmlab(["check", "delivery-20x5-sizes", "-"], JSON.stringify(result)).status).toBe(0);
  const solution = {
    sequence: [1, 2, 3, 4, 5, 6],
    batches: [
      [1, 2, 3, 4],
      [5, 6],
    ],
  };
  const { status, out } = swarmlab(["check", "delivery-6", "-"], JSON.stringify(solution));
  expect(status).toBe(1);
  expect(out).toContain("batch 1 is overloaded");
});

test("--instance picks one of a Taillard file's ten flow shops", () => {
  test.skip(...lacking("taillard"));
  const file = join(benchmarks, "taillard/tai20_5.txt");
  const second = JSON.parse(converted(file, "--instance", 2));
  expect(second.name).toBe("tai20_5-2");
  expect(second.jobs).toHaveLength(20);
  expect(second.jobs[0].times).toEqual([26, 59, 78, 88, 69]);
  expect(swarmlab(["solve", file, "--instance", 2, "--iterations", 1]).out).toContain("from seed 379008056");
  expect(swarmlab(["solve", file, "--instance", 11]).error).toContain("10 instances");
  expect(
    solve(join(benchmarks, "taillard/tai100_20.txt"), "--instance", 10, "--evaluations", 99).feasible,
  ).toBe(true);
});
