// `best` on generated instances of 150 to 250 jobs. No optima are known, so a run is set beside the best of itself
// and a run four times as long with another seed. The one word is the time limit in seconds (by default 3).
import { mean, type Result, swarmlab } from "../support/swarmlab.ts";

const seconds = Number(process.argv[2] ?? 3);

function run(instance: string, seed: number, ...limits: (string | number)[]): Result {
  return JSON.parse(
    swarmlab(["solve", "-", "--algorithm", "best", "--seed", seed, ...limits, "--json"], instance).out,
  );
}

console.log("| jobs | equal to the longer run or better | mean gap | longest time to its best |");
console.log("| --- | --- | --- | --- |");
for (const jobs of [150, 200, 250]) {
  const runs = ["tf=0.4", "tf=0.6", "tf=0.8"].flatMap((factor, row) =>
    ["rdd=0.2", "rdd=0.6", "rdd=1"].map((range, column) => {
      const settings = [`jobs=${jobs}`, factor, range].flatMap((setting) => ["--set", setting]);
      const instance = swarmlab([
        "generate",
        "weighted-tardiness",
        ...settings,
        "--seed",
        3 * row + column,
      ]).out;
      const { objective } = run(instance, 1, "--time-limit", seconds);
      const least = Math.min(objective, run(instance, 2, "--time-limit", 4 * seconds).objective);
      return {
        gap: (objective - least) / Math.max(least, 1),
        seconds: run(instance, 1, "--time-limit", 2 * seconds, "--target", objective).seconds,
      };
    }),
  );
  const equal = runs.filter(({ gap }) => gap === 0).length;
  const gap = 100 * mean(runs.map(({ gap }) => gap));
  const longest = Math.max(...runs.map((run) => run.seconds));
  console.log(`| ${jobs} | ${equal} of ${runs.length} | ${gap.toFixed(4)}% | ${longest.toFixed(2)} s |`);
}
