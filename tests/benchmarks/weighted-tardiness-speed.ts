// Speed ratios on wt100, measured side by side. Words: any of `swarms`, `vns` and `best` (by default all), and
// `every=K` to take every K-th instance only.
import { knownValues, mean, type Result, solve } from "../support/swarmlab.ts";

const words = process.argv.slice(2);
const parts = words.filter((word) => !word.includes("="));
const every = Number(words.find((word) => word.startsWith("every="))?.split("=")[1] ?? 1);
const instances = knownValues("or-library/wt100.").filter((_, index) => index % every === 0);

/** The code is "plain", a vector width, or "" for the widest. */
function solveWith(code: string, ...options: (string | number)[]): Result {
  process.env.SWARMLAB_CODE = code;
  return solve(...options);
}

/** Each variant's mean seconds. They take turns on each instance, so that a change in load hits all alike. */
function race(variants: { code: string; algorithm: string }[], limit: (string | number)[]): number[] {
  const rounds = instances.map((known) => {
    const runs = variants.map(({ code, algorithm }) =>
      solveWith(code, ...known.words, "--algorithm", algorithm, ...limit),
    );
    for (const run of runs) {
      if (runs.some((other) => other.algorithm === run.algorithm && other.state !== run.state)) {
        throw new Error(`${run.instance}: the versions of ${run.algorithm} differ`);
      }
      if (limit.includes("--target") && run.objective !== known.value) {
        throw new Error(`${run.instance}: ${run.algorithm} missed the optimum`);
      }
    }
    return runs;
  });
  return variants.map((_, index) => mean(rounds.map((runs) => runs[index]?.seconds ?? Number.NaN)));
}

function row(work: string, ours: string, beside: string, ratio: number) {
  console.log(`| ${work} | ${ours} | ${beside} | ${ratio.toFixed(1)}× |`);
}

function swarms() {
  const evaluations = 30_000;
  const rate = (seconds: number) => Math.round(evaluations / seconds).toLocaleString("en");
  for (const algorithm of ["pso", "de"]) {
    const variants = ["plain", "128", ""].map((code) => ({ code, algorithm }));
    const [plain = 0, narrow = 0, widest = 0] = race(variants, ["--evaluations", evaluations]);
    row(`${algorithm}: evaluations a second`, rate(widest), `plain ${rate(plain)}`, plain / widest);
    row("the same with 128-bit vectors", rate(narrow), `plain ${rate(plain)}`, plain / narrow);
  }
}

function toOptimum(algorithm: string, baseline: string, code: string) {
  const variants = [
    { code: "", algorithm },
    { code, algorithm: "pso-vns" },
  ];
  const [ours = 0, other = 0] = race(variants, ["--target", "best-known"]);
  const time = (seconds: number) => `${(1000 * seconds).toFixed(2)} ms`;
  row(`${algorithm}: mean time to the optimum`, time(ours), `${baseline} ${time(other)}`, other / ours);
}

const wanted = (part: string) => parts.length === 0 || parts.includes(part);
console.log(`| on ${instances.length} instances of wt100 | tuned | beside | ratio |`);
console.log("| --- | --- | --- | --- |");
if (wanted("swarms")) swarms();
if (wanted("vns")) toOptimum("pso-vns", "full re-evaluation", "plain");
if (wanted("best")) toOptimum("best", "pso-vns", "");
