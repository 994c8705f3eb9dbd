// Gaps to the best known values on public routing instances.
// Words: sets (below), then flags for `swarmlab solve`, as in `solomon-100 --algorithm best --time-limit 1`.
import { type KnownValue, knownValues, mean, solve } from "../support/swarmlab.ts";

const first = (customers: number) => (known: KnownValue) =>
  known.words.slice(1).join(" ") === `--customers ${customers}`;

const sets: Record<string, () => KnownValue[]> = {
  // The twenty instances of the paper's Table 2.
  paper: () =>
    knownValues("solomon/")
      .filter(first(25))
      .filter((known) => /\/(C1|C2|R1|RC1)0[1-5]\./.test(known.file)),
  "solomon-25": () => knownValues("solomon/").filter(first(25)),
  "solomon-50": () => knownValues("solomon/").filter(first(50)),
  "solomon-100": () => knownValues("solomon/").filter((known) => known.words.length === 1),
  "homberger-200": () => knownValues("homberger/").filter((known) => known.file.includes("_2_")),
  "homberger-1000": () => knownValues("homberger/").filter((known) => known.file.includes("_10_")),
};

const words = process.argv.slice(2);
const firstFlag = words.findIndex((word) => word.startsWith("--"));
const names = firstFlag < 0 ? words : words.slice(0, firstFlag);
const flags = words.slice(names.length);

console.log("| set | algorithm | best known reached | mean gap | largest gap | infeasible | mean seconds |");
console.log("| --- | --- | --- | --- | --- | --- | --- |");
for (const name of names.length > 0 ? names : ["paper"]) {
  const set = sets[name];
  if (!set) throw new Error(`unknown set ${name}; choose from ${Object.keys(sets).join(", ")}`);
  const runs = set().map((known) => {
    const result = solve(...known.words, ...flags);
    return { ...result, gap: (100 * (result.objective - known.value)) / known.value };
  });
  const feasible = runs.filter((run) => run.feasible).sort((a, b) => b.gap - a.gap);
  const cells = [
    name,
    runs[0]?.algorithm,
    `${feasible.filter((run) => run.gap <= 0).length} of ${runs.length}`,
    `${mean(feasible.map((run) => run.gap)).toFixed(3)}%`,
    `${feasible[0]?.gap.toFixed(2)}% (${feasible[0]?.instance})`,
    runs.length - feasible.length,
    mean(runs.map((run) => run.seconds)).toFixed(2),
  ];
  console.log(`| ${cells.join(" | ")} |`);
}
