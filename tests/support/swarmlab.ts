// The command line and the public benchmarks, for tests and benchmark runs. Both start in the project's root.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

export const program = resolve(process.env.SWARMLAB_PROGRAM ?? "build/native/swarmlab");
export const benchmarks = process.env.SWARMLAB_BENCHMARKS ?? "";

/** The words for `test.skip`, where the public benchmarks' folder is not given or lacks one of these. */
export function lacking(...paths: string[]): [boolean, string] {
  const absent = paths.filter((path) => !benchmarks || !existsSync(join(benchmarks, path)));
  return [absent.length > 0, `SWARMLAB_BENCHMARKS names no folder with ${absent.join(" and ")}`];
}

export interface Result {
  problem: string;
  instance: string;
  algorithm: string;
  seed: number;
  parameters: Record<string, number>;
  objective: number;
  feasible: boolean;
  iterations: number;
  evaluations: number;
  seconds: number;
  fingerprint: string;
  state: string;
  solution: Record<string, unknown>;
}

export interface Catalogue {
  problems: { name: string; algorithms: { name: string }[]; instances: { name: string }[] }[];
}

export function swarmlab(words: (string | number)[], input: string | Buffer = "") {
  const run = spawnSync(program, words.map(String), { input, encoding: "utf8", maxBuffer: 1 << 28 });
  if (run.status === null) throw new Error(`swarmlab ${words.join(" ")}: ${run.error ?? run.signal}`);
  return { status: run.status, out: run.stdout, error: run.stderr };
}

export function solve(...words: (string | number)[]): Result {
  const { status, out, error } = swarmlab(["solve", ...words, "--json"]);
  if (status > 1) throw new Error(error);
  return JSON.parse(out);
}

export function catalogue(): Catalogue {
  return JSON.parse(swarmlab(["list", "--json"]).out);
}

export interface KnownValue {
  /** Relative to the benchmarks' folder. */
  file: string;
  /** The file's path and its reading options. */
  words: string[];
  value: number;
  optimal: boolean;
}

/** The rows of the benchmarks' best-known.csv (file, options, value, proved: yes or no) that start with `prefix`. */
export function knownValues(prefix: string): KnownValue[] {
  const [absent, reason] = lacking("best-known.csv");
  if (absent) throw new Error(reason);
  const rows = readFileSync(join(benchmarks, "best-known.csv"), "utf8").trim().split(/\r?\n/).slice(1);
  return rows
    .filter((row) => row.startsWith(prefix))
    .map((row) => {
      const [file = "", options = "", value, optimal] = row.split(",");
      const words = [join(benchmarks, file), ...options.split(" ").filter(Boolean)];
      return { file, words, value: Number(value), optimal: optimal === "yes" };
    });
}

export function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
