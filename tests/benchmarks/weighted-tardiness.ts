// Runs the named algorithms on every OR-Library instance, until its optimum or the default limit. Other words
// name sets (`wt40`) or a number of seeds (`seeds=5`).
import { knownValues, mean, solve } from "../support/swarmlab.ts";

const words = process.argv.slice(2);
const algorithms = words.filter((word) => !word.startsWith("wt") && !word.includes("="));
const seeds = Number(words.find((word) => word.startsWith("seeds="))?.split("=")[1] ?? 1);
const sets = words.filter((word) => word.startsWith("wt"));

console.log("| algorithm | set | optima reached | mean iterations | mean seconds | missed |");
console.log("| --- | --- | --- | --- | --- | --- |");
for (const algorithm of algorithms.length > 0 ? algorithms : ["pso-vns", "de-vns"]) {
  for (const set of sets.length > 0 ? sets : ["wt40", "wt50", "wt100"]) {
    const runs = knownValues(`or-library/${set}.`).flatMap((known) =>
      Array.from({ length: seeds }, (_, index) => ({
        ...solve(...known.words, "--algorithm", algorithm, "--seed", index + 1, "--target", known.value),
        optimum: known.value,
      })),
    );
    const missed = runs.filter((run) => run.objective !== run.optimum).map((run) => run.instance);
    const cells = [
      algorithm,
      set,
      `${runs.length - missed.length} of ${runs.length}`,
      mean(runs.map((run) => run.iterations)).toFixed(2),
      mean(runs.map((run) => run.seconds)).toFixed(4),
      missed.length > 5 ? missed.length : missed.join(" "),
    ];
    console.log(`| ${cells.join(" | ")} |`);
  }
}
