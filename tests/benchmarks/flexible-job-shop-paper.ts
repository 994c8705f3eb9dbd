// Runs the named algorithms with their defaults on the paper's three instances, with seeds 1 to 10.
import { mean, solve } from "../support/swarmlab.ts";

const paper = { "kacem-8x8": 102, "kacem-10x10": 57, "kacem-15x10": 114 };
const algorithms = process.argv.length > 2 ? process.argv.slice(2) : ["pso-sa"];

console.log("| algorithm | instance | paper | best | mean | seeds at or below the paper | mean seconds |");
console.log("| --- | --- | --- | --- | --- | --- | --- |");
for (const algorithm of algorithms) {
  for (const [name, sum] of Object.entries(paper)) {
    const runs = Array.from({ length: 10 }, (_, index) =>
      solve(name, "--algorithm", algorithm, "--seed", index + 1),
    );
    const sums = runs.map((run) => run.objective);
    const cells = [
      algorithm,
      name,
      sum,
      Math.min(...sums),
      mean(sums).toFixed(1),
      `${sums.filter((value) => value <= sum).length} of ${sums.length}`,
      mean(runs.map((run) => run.seconds)).toFixed(2),
    ];
    console.log(`| ${cells.join(" | ")} |`);
  }
}
