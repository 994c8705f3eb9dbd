// The public instances, from where tools/get-benchmarks puts them, with the values that Swarmlab knows.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { benchmarks, solve } from "../../support/swarmlab.ts";
import { range } from "./row.ts";
import type { Words } from "./runs.ts";

export interface Published {
  words: Words;
  value: number;
}

/** The files of a set whose names hold `part`. */
export function publicFiles(set: string, part = ""): string[] {
  const folder = join(benchmarks || "build/benchmarks", set);
  const names = existsSync(folder) ? readdirSync(folder).sort() : [];
  const files = names.filter((name) => name.includes(part) && !name.endsWith(".sol"));
  if (files.length === 0) throw new Error(`${folder} lacks its instances; run tools/get-benchmarks ${set}`);
  return files.map((name) => join(folder, name));
}

export function published(words: Words): Published {
  const { problem, fingerprint } = solve(...words, "--algorithm", "random", "--evaluations", 1);
  const rows = readFileSync(`instances/${problem}/known-values.csv`, "utf8").split("\n");
  const value = rows.find((row) => row.startsWith(`${fingerprint},`))?.split(",")[1];
  if (!value) throw new Error(`${words.join(" ")} has no known value`);
  return { words, value: Number(value) };
}

export const publicSet = (set: string, part = "") => publicFiles(set, part).map((file) => published([file]));

export const orLibrary = (jobs: number) =>
  publicFiles("or-library", `wt${jobs}.`).flatMap((file) =>
    range(125).map((number) => published([file, "--instance", number])),
  );
