// tools/benchmark li-table-5 [SHARE]  Li and Tian's Table 5 with HiGHS in CPLEX's place, on one instance of each size
// and family. Every method gets this share of its time in the paper, by default 0.01.
import { mean } from "../support/swarmlab.ts";
import { lowerBound, selectiveSizes, tight } from "./rows/races.ts";
import { gap, note, tableLine } from "./rows/row.ts";
import { generated, highs, ours } from "./rows/runs.ts";

const share = Number(process.argv[2] ?? 0.01);
if (!(share > 0))
  throw new Error(`the share of the paper's time must be a number above 0, not ${process.argv[2]}`);
const methods = ["pso-avns", "pso-vns", "HiGHS"];

function heat({ jobs, lines, seed }: (typeof selectiveSizes)[number], factors: Record<string, number>) {
  const file = generated("selective-sequencing", seed, { jobs, lines, ...factors });
  const bound = lowerBound(file);
  const limits = ["--time-limit", (share * lines * jobs) / 2, "--target", bound];
  const runs = methods.map((method) =>
    method === "HiGHS" ? highs([file], share * 1600) : ours([file, "--algorithm", method, ...limits]),
  );
  note([file], bound, ...runs.map((run) => `${run.objective} in ${run.seconds.toFixed(2)} s`));
  return { bound, runs };
}

const titles = [
  "instances",
  "method",
  "with a plan",
  "at the bound",
  "their mean cost",
  "their mean gap",
  "mean seconds",
];
console.log([titles, titles.map(() => "---")].map(tableLine).join("\n"));
for (const [family, factors] of Object.entries({ "the paper's": {}, tight })) {
  const heats = selectiveSizes.map((size) => heat(size, factors));
  for (const [index, method] of methods.entries()) {
    const runs = heats.flatMap(({ bound, runs }) =>
      runs.slice(index, index + 1).map((run) => ({ ...run, bound })),
    );
    const solved = runs.filter((run) => Number.isFinite(run.objective));
    const gaps = solved.filter((run) => run.bound > 0).map((run) => gap(run.objective, run.bound));
    const meanText = (values: number[]) => (values.length > 0 ? mean(values).toFixed(1) : "");
    const cells = [
      `${solved.length} of ${runs.length}`,
      solved.filter((run) => run.objective === run.bound).length,
      meanText(solved.map((run) => run.objective)),
      meanText(gaps),
      mean(runs.map((run) => run.seconds)).toPrecision(2),
    ];
    console.log(tableLine([family, method, ...cells]));
  }
}
