import { expect, test } from "@playwright/test";
import loadHighs from "highs";
import { catalogue, solve, swarmlab } from "../support/swarmlab.ts";
import { converted, expectRefusal, generated, sum } from "./helpers.ts";

interface Shop {
  capacity: number;
  horizon: number;
  lines: { demand: number; storage: number }[];
  jobs: { time: number; weight: number; line: number }[];
  setups: number[][];
}

const heading = { format: "swarmlab-instance", version: 1, problem: "selective-sequencing" };
const builtIn = (name: string): Shop => JSON.parse(converted(name));

/** The unused capacity of a sequence of job numbers, or Infinity where it breaks a limit. */
function costOf(shop: Shop, sequence: number[]): number {
  const jobs = shop.jobs.filter((_, index) => sequence.includes(index + 1));
  const setups = sequence.map((to, place) => shop.setups[(sequence[place - 1] ?? 0) - 1]?.[to - 1] ?? 0);
  const weight = sum(jobs.map((job) => job.weight));
  const linesServed = shop.lines.every(({ demand, storage }, index) => {
    const load = sum(jobs.filter((job) => job.line === index + 1).map((job) => job.weight));
    return demand <= load && load <= storage;
  });
  const inTime = sum(setups) + sum(jobs.map((job) => job.time)) <= shop.horizon;
  return linesServed && inTime && weight <= shop.capacity ? shop.capacity - weight : Infinity;
}

function enumerated(shop: Shop, start: number[] = []): number {
  const others = shop.jobs.map((_, index) => index + 1).filter((job) => !start.includes(job));
  return Math.min(costOf(shop, start), ...others.map((job) => enumerated(shop, [...start, job])));
}

function oneLine(horizon: number, jobs: [time: number, weight: number][], setups: number[][]): Shop {
  const lines = [{ demand: 0, storage: 30 }];
  return {
    capacity: 30,
    horizon,
    lines,
    jobs: jobs.map(([time, weight]) => ({ time, weight, line: 1 })),
    setups,
  };
}

/** Each would be solved wrongly by the model as the paper prints it. */
const traps: Shop[] = [
  // No job fits, not even as the first.
  oneLine(4, [[5, 9]], [[0]]),
  // One setup is longer than all jobs together.
  oneLine(
    3,
    [
      [1, 4],
      [1, 5],
    ],
    [
      [0, 1],
      [50, 0],
    ],
  ),
  // Two jobs that take no time could form a cycle of their own.
  oneLine(
    3,
    [
      [0, 4],
      [0, 5],
      [3, 10],
    ],
    [
      [0, 0, 9],
      [0, 0, 9],
      [9, 9, 0],
    ],
  ),
];

test("HiGHS solves the exported model to the optimum that enumeration and exact find", async () => {
  const highs = await loadHighs();
  const random: Shop[] = [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => {
    const settings = ["jobs=6", "lines=2", `horizon_factor=${0.25 + 0.1 * (seed % 3)}`, "demand_factor=0.2"];
    return JSON.parse(generated(heading.problem, seed, ...settings));
  });
  const optima = [builtIn("selective-7"), ...random, ...traps].map((shop) => {
    const model = swarmlab(["convert", "-", "--to", "lp"], JSON.stringify({ ...heading, ...shop }));
    expect(model.error).toBe("");
    const answer = highs.solve(model.out);
    const optimum = enumerated(shop);
    const proof = swarmlab(
      ["solve", "-", "--algorithm", "exact", "--json"],
      JSON.stringify({ ...heading, ...shop }),
    );
    const { feasible, objective } = JSON.parse(proof.out);
    expect(feasible ? objective : Infinity).toBe(optimum);
    expect(answer.Status).toBe(optimum < Infinity ? "Optimal" : "Infeasible");
    if (optimum < Infinity) expect(answer.ObjectiveValue).toBeCloseTo(optimum, 4);
    return optimum;
  });
  expect(optima.filter((optimum) => optimum > 0 && optimum < Infinity).length).toBeGreaterThan(7);
  expect(optima).toContain(Infinity);
});

test("every algorithm reports a plan that an independent evaluator accepts", () => {
  const shop = builtIn("selective-tight-20");
  const algorithms = catalogue().problems.find(({ name }) => name === heading.problem)?.algorithms ?? [];
  expect(algorithms[0]?.name).toBe("pso-avns");
  for (const { name } of algorithms) {
    const result = solve("selective-tight-20", "--algorithm", name, "--iterations", 20);
    expect(costOf(shop, result.solution.sequence as number[]), name).toBe(result.objective);
  }
});

test("a horizon too short for the demands ends with status 1 and names the line", () => {
  const { status, out } = swarmlab(["solve", "selective-7", "--with", "horizon=12"]);
  expect(status).toBe(1);
  expect(out).toMatch(/Violation: line \d receives \d+, which is \d+ short of its demand/);
});

test("a demand that can never be met is bad input", () => {
  const lines = JSON.stringify([
    { demand: 12, storage: 24 },
    { demand: 25, storage: 30 },
  ]);
  expectRefusal(
    ["solve", "selective-7", "--with", `lines=${lines}`],
    "line 2: its demand of 25 can never be met",
  );
});

test("check names every broken limit", () => {
  const plan = JSON.stringify({ sequence: [1, 2, 3, 4, 7] });
  const { status, out } = swarmlab(["check", "selective-7", "-", "--json"], plan);
  expect(status).toBe(1);
  expect(JSON.parse(out).violations).toEqual([
    expect.stringContaining("past the horizon of 24"),
    "line 1 receives 32, which is 8 over its storage of 24",
    "line 2 receives 4, which is 6 short of its demand of 10",
  ]);
});
