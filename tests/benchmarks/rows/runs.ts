// Runs of ours and of the peers, each in a process of its own so that its peak memory can be read.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { program, type Result, swarmlab } from "../../support/swarmlab.ts";

export type Words = (string | number)[];

export interface Run {
  /** Infinity where no feasible solution was found. */
  objective: number;
  seconds: number;
  evaluations: number;
  megabytes: number;
}

const scratch = mkdtempSync(resolve("build/benchmark-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

export function scratchFile(name: string, text: string): string {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

export function output(...words: Words): string {
  const { status, out, error } = swarmlab(words);
  if (status !== 0) throw new Error(`swarmlab ${words.join(" ")}: ${error}${out}`);
  return out;
}

/** Returns the instance's file. */
export function generated(problem: string, seed: number, settings: Record<string, number>): string {
  const flags = Object.entries(settings).flatMap(([key, value]) => ["--set", `${key}=${value}`]);
  const name = [problem, seed, ...Object.values(settings)].join("-");
  return scratchFile(`${name}.json`, output("generate", problem, "--seed", seed, ...flags));
}

function measured(words: Words, input: string, code: string) {
  const memory = join(scratch, "memory");
  const run = spawnSync("/usr/bin/time", ["-q", "-f", "%M", "-o", memory, ...words.map(String)], {
    input,
    cwd: words[0] === program ? undefined : scratch,
    env: { ...process.env, SWARMLAB_CODE: code, PYTHONDONTWRITEBYTECODE: "1" },
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  if (run.error || !run.stdout) throw new Error(`${words.join(" ")}: ${run.error ?? run.stderr}`);
  return { ...JSON.parse(run.stdout), megabytes: Number(readFileSync(memory, "utf8")) / 1024 };
}

/** The code is "plain", a vector width, or "" for the widest. */
export function ours(words: Words, code = ""): Run & Result & { proved: boolean } {
  const run = measured([program, "solve", ...words, "--json"], "", code);
  return { ...run, objective: run.feasible ? run.objective : Infinity };
}

export function best(instance: Words, seconds: number, ...flags: Words) {
  return ours([...instance, "--algorithm", "best", "--time-limit", seconds, ...flags]);
}

/** The objective that `swarmlab check` gives a solution. An infeasible one is an error. */
export function checked(instance: Words, problem: string, solution: unknown): number {
  const result = JSON.stringify({ format: "swarmlab-result", version: 1, problem, solution });
  return JSON.parse(output("check", ...instance, scratchFile("result.json", result), "--json")).objective;
}

/** Runs solvers/with_NAME.py, and checks its solution. */
export function peer(name: string, instance: Words, ...words: Words): Run {
  const json = output("convert", ...instance, "--to", "json");
  const script = resolve(`tests/benchmarks/solvers/with_${name}.py`);
  const { solution, ...run } = measured([resolve("build/peers/bin/python"), script, ...words], json, "");
  return { ...run, objective: solution ? checked(instance, JSON.parse(json).problem, solution) : Infinity };
}

export function highs(instance: Words, seconds: number): Run {
  const model = scratchFile("model.lp", output("convert", ...instance, "--to", "lp"));
  return peer("highs", instance, seconds, model);
}
