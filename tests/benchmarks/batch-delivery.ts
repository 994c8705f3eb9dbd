// The mean costs of the paper's four swarms over ten seeds, beside the built-ins' known values.
import { readFileSync } from "node:fs";
import { mean, solve } from "../support/swarmlab.ts";
import { deliveries } from "./rows/races.ts";
import { range, tableLine } from "./rows/row.ts";

const variants = ["pso", "pso-h", "pso-ls", "pso-h-ls"];
const known = readFileSync("instances/batch-delivery/known-values.csv", "utf8").split("\n");
const titles = ["instance", ...variants, "known value"];

console.log([titles, titles.map(() => "---")].map(tableLine).join("\n"));
for (const name of deliveries) {
  const means = variants.map((algorithm) =>
    mean(range(10).map((seed) => solve(name, "--algorithm", algorithm, "--seed", seed).objective)).toFixed(1),
  );
  const [, value, status] = known.find((line) => line.endsWith(`,${name}`))?.split(",") ?? [];
  console.log(tableLine([name, ...means, `${value} (${status})`]));
}
