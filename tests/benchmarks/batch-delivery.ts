// tools/benchmark batch-delivery swarms          the paper's four variants beside the known values
// tools/benchmark batch-delivery race [SECONDS]  best, those variants and HiGHS at equal time
// tools/benchmark batch-delivery exact           the proofs of the small built-ins
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { benchmarks, mean, solve, swarmlab } from "../support/swarmlab.ts";

const variants = ["pso", "pso-h", "pso-ls", "pso-h-ls"];
const small = ["6", "4x2", "6x3", "8x3", "10x4", "15x5"].map((size) => `delivery-${size}`);
const large = ["20x5-sizes", "30x10", "50x10", "75x15", "100x20"].map((size) => `delivery-${size}`);

const row = (cells: (string | number)[]) => console.log(`| ${cells.join(" | ")} |`);

function heading(titles: string[]) {
  row(titles);
  row(titles.map(() => "---"));
}

function swarms() {
  const known = readFileSync("instances/batch-delivery/known-values.csv", "utf8").split("\n");
  const seeds = Array.from({ length: 10 }, (_, index) => index + 1);
  heading(["instance", ...variants, "known value"]);
  for (const name of [...small, ...large]) {
    const means = variants.map((algorithm) =>
      mean(seeds.map((seed) => solve(name, "--algorithm", algorithm, "--seed", seed).objective)).toFixed(1),
    );
    const [, value, status] = known.find((line) => line.endsWith(`,${name}`))?.split(",") ?? [];
    row([name, ...means, `${value} (${status})`]);
  }
}

/** Each instance's name, with the words that read it. */
function field(folder: string): [string, string[]][] {
  const generated = (name: string, ...settings: string[]): [string, string[]] => {
    const file = join(folder, `${name}.json`);
    writeFileSync(
      file,
      swarmlab(["generate", "batch-delivery", ...settings.flatMap((pair) => ["--set", pair])]).out,
    );
    return [name, [file]];
  };
  const taillard = benchmarks ? ["tai20_5", "tai50_10", "tai100_20"] : [];
  return [
    ...[...small, ...large].map((name): [string, string[]] => [name, [name]]),
    generated("packing-100", "jobs=100", "capacity=20", "largest_size=12", "due_low=5", "due_high=9"),
    generated("orders-1000", "jobs=1000", "machines=20"),
    ...taillard.map((name): [string, string[]] => [
      name,
      [join(benchmarks, `taillard/${name}.txt`), "--instance", "1"],
    ]),
  ];
}

async function highsCost(words: string[], seconds: number): Promise<string> {
  const model = swarmlab(["convert", ...words, "--to", "lp"]);
  if (model.status !== 0) return "too large";
  // HiGHS finds its WebAssembly beside its own script, so it must not be bundled.
  const highs = await createRequire(resolve("package.json"))("highs")();
  const { ObjectiveValue: cost, Status: status } = highs.solve(model.out, { time_limit: seconds });
  if (!Number.isFinite(cost)) return "none";
  return `${Math.round(cost)}${status === "Optimal" ? " (proved)" : ""}`;
}

async function race(seconds: number) {
  const folder = mkdtempSync(join(tmpdir(), "swarmlab-"));
  const algorithms = ["best", ...variants];
  heading(["instance", ...algorithms, "HiGHS"]);
  try {
    for (const [name, words] of field(folder)) {
      const costs = algorithms.map(
        (algorithm) => solve(...words, "--algorithm", algorithm, "--time-limit", seconds).objective,
      );
      row([name, ...costs, await highsCost(words, seconds)]);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function exact() {
  heading(["instance", "optimum", "evaluations", "seconds"]);
  for (const name of small) {
    const { objective, evaluations, seconds } = solve(name, "--algorithm", "exact");
    row([name, objective, evaluations, seconds.toFixed(3)]);
  }
}

const [table = "swarms", seconds = "1"] = process.argv.slice(2);
if (table === "swarms") swarms();
else if (table === "race") await race(Number(seconds));
else if (table === "exact") exact();
else throw new Error(`unknown table ${table}; choose from swarms, race or exact`);
