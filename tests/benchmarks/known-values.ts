// Prints rows for instances/PROBLEM/known-values.csv from the public benchmarks whose paths start as given.
import { knownValues, solve } from "../support/swarmlab.ts";

for (const known of process.argv.slice(2).flatMap(knownValues)) {
  const { fingerprint, instance } = solve(...known.words, "--algorithm", "random", "--evaluations", 1);
  console.log([fingerprint, known.value, known.optimal ? "optimal" : "best-known", instance].join(","));
}
