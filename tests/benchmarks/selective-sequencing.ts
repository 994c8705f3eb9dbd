// Runs the named algorithms on generated instances at the paper's 18 sizes, and prints mean costs.
// Other words: "paper" for the paper's family in place of the tight one; a number of seconds for each run, in
// place of 1,000 iterations (20 for best); "highs" for HiGHS on the exported model, which needs the seconds.
import { mkdirSync, writeFileSync } from "node:fs";
import loadHighs from "highs";
import { mean, solve, swarmlab } from "../support/swarmlab.ts";

const words = process.argv.slice(2);
const seconds = words.map(Number).find((value) => value > 0);
const family = words.includes("paper") ? [] : ["horizon_factor=0.2", "demand_factor=0.1"];
const named = words.filter((word) => word !== "paper" && Number.isNaN(Number(word)));
const standard = ["pso-avns", "pso-random-vns", "pso-gbest-avns", "pso-vns", "pso", "de", "random"];
const algorithms = named.length > 0 ? named : standard;
const file = "build/benchmarks/selective-sequencing.json";
if (algorithms.includes("highs") && !seconds) throw new Error("highs needs a number of seconds");

/** Infinity where no feasible plan was found. */
async function costOf(algorithm: string): Promise<number> {
  if (algorithm === "highs") {
    const model = swarmlab(["convert", file, "--to", "lp"]).out;
    const answer = (await loadHighs()).solve(model, { time_limit: seconds, mip_rel_gap: 0 });
    const column = answer.Columns.one;
    const solved = column !== undefined && "Primal" in column && column.Primal > 0.5;
    return solved ? Math.round(answer.ObjectiveValue) : Infinity;
  }
  const limit = seconds ? ["--time-limit", seconds] : ["--iterations", algorithm === "best" ? 20 : 1000];
  const population = standard.includes(algorithm) ? ["--set", "population=50"] : [];
  const result = solve(file, "--algorithm", algorithm, ...limit, ...population);
  return result.feasible ? result.objective : Infinity;
}

function lowerBound(): number {
  const report = swarmlab(["solve", file, "--evaluations", 1]).out;
  return Number(/^Lower bound +(.*)$/m.exec(report)?.[1]?.replaceAll(",", ""));
}

const printRow = (cells: (string | number)[]) => console.log(`| ${cells.join(" | ")} |`);
const meanText = (costs: number[]) => (costs.includes(Infinity) ? "no plan" : mean(costs).toFixed(1));

mkdirSync("build/benchmarks", { recursive: true });
printRow(["jobs", "lower bound", ...algorithms]);
printRow(["---", "---", ...algorithms.map(() => "---")]);
const all: number[][] = [];
for (const jobs of [50, 80, 100, 120, 150, 200]) {
  const rows: number[][] = [];
  for (const lines of [3, 5, 7]) {
    const settings = [`jobs=${jobs}`, `lines=${lines}`, ...family].flatMap((pair) => ["--set", pair]);
    writeFileSync(
      file,
      swarmlab(["generate", "selective-sequencing", "--seed", jobs + lines, ...settings]).out,
    );
    const row = [lowerBound()];
    for (const algorithm of algorithms) row.push(await costOf(algorithm));
    rows.push(row);
  }
  printRow([
    jobs,
    ...["bound", ...algorithms].map((_, column) => meanText(rows.map((row) => row[column] ?? NaN))),
  ]);
  all.push(...rows.map((row) => row.slice(1)));
}
const unbeaten = algorithms.map((_, column) => all.filter((row) => row[column] === Math.min(...row)).length);
printRow([`unbeaten, of ${all.length}`, "", ...unbeaten]);
