// Runs `best` once on each Brandimarte and classical shop. The words are its limits; without any, 5 seconds.
import { join } from "node:path";
import { benchmarks, knownValues, mean, solve } from "../support/swarmlab.ts";

const limits = process.argv.length > 2 ? process.argv.slice(2) : ["--time-limit", "5"];
const sets = {
  Brandimarte: knownValues("brandimarte/"),
  classical: Object.entries({ ft06: 55, ft10: 930, la01: 666 }).map(([name, value]) => ({
    words: [join(benchmarks, `job-shop/${name}.txt`)],
    value,
  })),
};

console.log("| instance | best known | makespan | gap | evaluations | seconds |");
console.log("| --- | --- | --- | --- | --- | --- |");
for (const [set, instances] of Object.entries(sets)) {
  const gaps = instances.map(({ words, value }) => {
    const run = solve(...words, "--algorithm", "best", ...limits);
    const gap = (100 * (run.objective - value)) / value;
    const cells = [
      run.instance,
      value,
      run.objective,
      `${gap.toFixed(2)}%`,
      run.evaluations,
      run.seconds.toFixed(2),
    ];
    console.log(`| ${cells.join(" | ")} |`);
    return gap;
  });
  console.log(`| ${set}, mean | | | ${mean(gaps).toFixed(2)}% | | |`);
}
