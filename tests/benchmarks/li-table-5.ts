// tools/benchmark li-table-5 [SHARE]  Li and Tian's Table 5 with HiGHS in CPLEX's place, on one instance of each size
// and family. Every method gets this share of its time in the paper, by default 0.01. Each core takes one instance.
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { mean } from "../support/swarmlab.ts";
import { lowerBound, selectiveSizes, tight } from "./rows/races.ts";
import { gap, note, range, tableLine } from "./rows/row.ts";
import { generated, highs, ours, type Run } from "./rows/runs.ts";

const methods = ["pso-avns", "pso-vns", "HiGHS"];
const families = { "the paper's": {}, tight };

interface Heat {
  family: keyof typeof families;
  jobs: number;
  lines: number;
  seed: number;
  share: number;
}

type Outcome = Run & { family: string; method: string; bound: number };

function runHeat({ family, jobs, lines, seed, share }: Heat): Outcome[] {
  const file = generated("selective-sequencing", seed, { jobs, lines, ...families[family] });
  const bound = lowerBound(file);
  const limits = ["--time-limit", (share * lines * jobs) / 2, "--target", bound];
  const outcomes = methods.map((method) => {
    const run =
      method === "HiGHS" ? highs([file], share * 1600) : ours([file, "--algorithm", method, ...limits]);
    return { ...run, family, method, bound };
  });
  note([file], bound, ...outcomes.map((run) => `${run.objective} in ${run.seconds.toFixed(2)} s`));
  return outcomes;
}

/** A run blocks its thread, so each heat gets one. The largest go first, so that the cores finish together. */
async function runOnEveryCore(heats: Heat[]): Promise<Outcome[]> {
  const waiting = [...heats].sort((a, b) => a.jobs - b.jobs || a.lines - b.lines);
  const outcomes: Outcome[] = [];
  const keepCoreBusy = async () => {
    for (let heat = waiting.pop(); heat; heat = waiting.pop()) {
      const [finished] = await once(new Worker(new URL(import.meta.url), { workerData: heat }), "message");
      outcomes.push(...finished);
    }
  };
  await Promise.all(range(availableParallelism()).map(keepCoreBusy));
  return outcomes;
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

function summary(runs: Outcome[]) {
  const solved = runs.filter((run) => Number.isFinite(run.objective));
  const gaps = solved.filter((run) => run.bound > 0).map((run) => gap(run.objective, run.bound));
  const meanText = (values: number[]) => (values.length > 0 ? mean(values).toFixed(1) : "");
  return [
    `${solved.length} of ${runs.length}`,
    solved.filter((run) => run.objective === run.bound).length,
    meanText(solved.map((run) => run.objective)),
    meanText(gaps),
    Number(mean(runs.map((run) => run.seconds)).toPrecision(2)),
  ];
}

async function printTable(): Promise<void> {
  const share = Number(process.argv[2] ?? 0.01);
  if (!(share > 0))
    throw new Error(`the share of the paper's time must be a number above 0, not ${process.argv[2]}`);
  const names = Object.keys(families) as Heat["family"][];
  const heats = names.flatMap((family) => selectiveSizes.map((size) => ({ ...size, family, share })));
  const outcomes = await runOnEveryCore(heats);
  console.log([titles, titles.map(() => "---")].map(tableLine).join("\n"));
  for (const family of names)
    for (const method of methods) {
      const runs = outcomes.filter((run) => run.family === family && run.method === method);
      console.log(tableLine([family, method, ...summary(runs)]));
    }
}

if (isMainThread) await printTable();
else parentPort?.postMessage(runHeat(workerData));
