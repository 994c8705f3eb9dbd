import { spawn } from "node:child_process";
import { appendFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { program, type Result, solve, swarmlab } from "../support/swarmlab.ts";
import { expectRefusal, fileWith, generated, printed, scratch, type Words } from "./helpers.ts";

const rivals = ["tardiness-6", "tardiness-20", "--algorithms", "pso,de,pso-vns"];
const small = [...rivals, "--seeds", 4, "--evaluations", 500];
/** Long enough for a signal to arrive among its runs. */
const long = ["tardiness-20", "--algorithms", "pso,de", "--seeds", 30, "--evaluations", 15_000];
const exactly = ["--json", "--no-times"];

const experiment = (...words: Words) => swarmlab(["experiment", ...words]);
const text = (path: string) => readFileSync(path, "utf8");
const lines = (path: string) => (existsSync(path) ? text(path).split("\n").slice(0, -1) : []);

const report = (...words: Words) => printed(["experiment", ...words, ...exactly]);
const expectRefused = (words: Words, part: string) => expectRefusal(["experiment", ...words], part);

/** Starts an experiment, and returns once its journal has so many lines. */
async function underWay(words: Words, journal: string, count: number) {
  const child = spawn(program, ["experiment", ...words, "--journal", journal, ...exactly].map(String));
  let out = "";
  child.stdout.on("data", (chunk) => {
    out += chunk;
  });
  const closed = new Promise((resolve) => child.on("close", (status, signal) => resolve(signal ?? status)));
  await expect.poll(() => lines(journal).length, { intervals: [5] }).toBeGreaterThanOrEqual(count);
  return async (signal: NodeJS.Signals) => {
    child.kill(signal);
    return { ending: await closed, out };
  };
}

test("each run is what solve gives, on any number of threads", () => {
  const out = report(...small, "--threads", 1);
  expect(report(...small, "--threads", 3)).toBe(out);
  const { runs, summary } = JSON.parse(out);
  expect([runs.length, summary.length]).toEqual([24, 6]);
  for (const run of (runs as Result[]).filter(({ seed }) => seed === 4)) {
    const alone = solve(run.instance, "--algorithm", run.algorithm, "--seed", 4, "--evaluations", 500);
    expect({ ...run, seconds: alone.seconds }).toEqual(alone);
  }
});

test("a killed and an interrupted experiment resume to the same report", async () => {
  const journal = scratch("runs.jsonl");
  const killed = await (await underWay([...long, "--threads", 2], journal, 4))("SIGKILL");
  expect(killed.ending).toBe("SIGKILL");
  const saved = lines(journal);
  appendFileSync(journal, '{"run":60,"objec');

  const stopped = await (await underWay([...long, "--threads", 1], journal, saved.length + 2))("SIGINT");
  expect(stopped.ending).toBe(3);
  expect(JSON.parse(stopped.out).complete).toBe(false);
  expect(JSON.parse(stopped.out).runs).toHaveLength(lines(journal).length - 1);

  expect(report(...long, "--journal", journal)).toBe(report(...long));
  expect(lines(journal).slice(0, saved.length)).toEqual(saved);
  const numbers = lines(journal)
    .slice(1)
    .map((line) => JSON.parse(line).run);
  expect(numbers.sort((a, b) => a - b)).toEqual(Array.from({ length: 60 }, (_, index) => index + 1));
});

test("shards merge to the same report, and a missing one is told", () => {
  const parts = [1, 2, 3].map((part) => scratch(`part-${part}.jsonl`));
  parts.forEach((journal, index) => {
    expect(JSON.parse(report(...small, "--shard", `${index + 1}/3`, "--journal", journal)).runs).toHaveLength(
      8,
    );
  });
  const whole = report(...small);
  expect(report(...small, "--merge", ...parts.toReversed(), ...parts)).toBe(whole);

  const lacking = experiment(...small, "--merge", ...parts.slice(1));
  expect(lacking.status).toBe(3);
  expect(lacking.error).toContain("8 of 24 runs missing");
  expect(report(...small, "--merge", ...parts.slice(1), "--journal", scratch("rest.jsonl"))).toBe(whole);
  expect(lines(scratch("rest.jsonl"))).toHaveLength(9);
});

test("no file is overwritten by mistake", async () => {
  const journal = scratch("runs.jsonl");
  report(...small, "--journal", journal);
  const before = text(journal);
  expectRefused([...rivals, "--seeds", 4, "--evaluations", 501, "--journal", journal], "another experiment");
  expectRefused([...long, "--merge", journal], "another experiment");
  expectRefused([...small, "--journal", journal, "--csv", journal], "overwritten");
  expect(text(journal)).toBe(before);

  fileWith("notes.txt", "my notes");
  expectRefused([...small, "--journal", scratch("notes.txt")], "not a journal");
  expect(text(scratch("notes.txt"))).toBe("my notes");

  const endless = [...rivals, "--time-limit", 600, "--threads", 1];
  const stop = await underWay(endless, scratch("busy.jsonl"), 1);
  const second = experiment(...endless, "--journal", scratch("busy.jsonl"));
  expect((await stop("SIGTERM")).ending).toBe(3);
  expect(second.error).toContain("another swarmlab is writing");
});

test("a saved experiment runs the same from another folder, and flags override it", () => {
  fileWith("three.txt", "1 2\n3 4\n0 1\n2 2\n1 1\n1 0\n5 3\n2 2\n4 4\n");
  mkdirSync(scratch("plans"));
  const words = [
    scratch("three.txt"),
    "--jobs",
    2,
    "--algorithms",
    "pso",
    "--sweep",
    "inertia=0.4,0.9",
    "--iterations",
    2,
  ];
  const file = scratch("plans/sweep.json");
  expect(experiment(...words, "--save", file).error).toContain("60 runs");
  expect(JSON.parse(text(file)).instances).toEqual([{ file: "../three.txt", jobs: 2 }]);
  expect(report(file)).toBe(report(...words));
  expect(JSON.parse(report(file, "--seeds", 1, "--instance", "1,3")).runs).toHaveLength(4);
  expectRefused([file, "--csv", file], "overwritten");
  expectRefused([file, "tardiness-6"], "whole experiment");
});

test("an instance may come on standard input, and a time limit ends its runs", () => {
  const instance = generated("weighted-tardiness", 1);
  const words = ["experiment", "-", "--algorithms", "pso", "--seeds", 2, "--time-limit", 0.02, "--json"];
  const { runs, cautions } = JSON.parse(swarmlab(words, instance).out);
  expect(runs.map((run: Result) => run.seconds >= 0.02)).toEqual([true, true]);
  expect(cautions.join()).toContain("time budget");
});

test("the report is printed and exported", () => {
  const kinds = ["csv", "markdown", "latex", "svg"];
  const { status, out } = experiment(...small, ...kinds.flatMap((kind) => [`--${kind}`, scratch(kind)]));
  expect(status).toBe(0);
  expect(out).toContain("Friedman ranks");
  const [header = [], ...rows] = lines(scratch("csv")).map((line) => line.split(","));
  const objectives = JSON.parse(report(...small)).runs.map((run: Result) => run.objective);
  expect(rows.map((row) => Number(row[header.indexOf("objective")]))).toEqual(objectives);
  expect(text(scratch("markdown"))).toContain("| pso-vns | 8 |");
  expect(text(scratch("latex"))).toContain("pso-vns & 8 &");
  expect(text(scratch("svg"))).toContain("Time to target");
});

test("a list may have blanks around its commas", () => {
  const run = (algorithms: string, sizes: string) =>
    report("tardiness-6", "--algorithms", algorithms, "--sweep", `population=${sizes}`, "--iterations", 1);
  expect(run("pso , de", "5, 6")).toBe(run("pso,de", "5,6"));
});

test("whatever limits solve takes can be saved and read again", () => {
  const file = scratch("vast.json");
  printed(["experiment", ...small, "--target", "1e300", "--time-limit", "1e10", "--save", file]);
  expect(JSON.parse(report(file)).runs.map((run: Result) => run.evaluations)).toEqual(Array(24).fill(1));
});

test("bad usage names the flag and the cause", () => {
  expectRefused(["tardiness-6"], "--algorithms");
  expectRefused(["tardiness-6", "--algorithms", "pso,,de"], "--algorithms");
  expectRefused(["tardiness-6", "--algorithms", "sop"], 'unknown algorithm "sop"');
  expectRefused(["nowhere", "--algorithms", "pso"], "no such file");
  expectRefused([...rivals, "--seeds", 0], "--seeds");
  expectRefused([...small, "--threads", "many"], "--threads");
  expectRefused([...small, "--sweep", "inertia=0.4"], "de inertia=0.4 on tardiness-6: unknown parameter");
  expectRefused([...small, "--shard", "0/2", "--journal", scratch("a")], "from 1 to 2");
  expectRefused([...small, "--shard", "1/2"], "--journal");
  expectRefused([...small, "--csv", scratch("no/folder.csv")], "cannot write");
});
