import { mean } from "../../support/swarmlab.ts";
import { orLibrary, type Published } from "./public-sets.ts";
import { duration, type Line, note, peak, range, times, whole } from "./row.ts";
import { ours, peer, type Run } from "./runs.ts";

const meanSeconds = (runs: Run[]) => mean(runs.map((run) => run.seconds));
const rate = (runs: Run[]) => mean(runs.map((run) => run.evaluations)) / meanSeconds(runs);

/** The entrants take turns on each instance, so that a change in the machine's load falls on all alike. */
function inTurns(instances: Published[], entrants: Record<string, (known: Published) => Run>) {
  const entries = Object.entries(entrants);
  const rounds = instances.map((known) => entries.map(([name, run]) => ({ name, ...run(known) })));
  return (name: string) => rounds.flat().filter((run) => run.name === name);
}

function requireEqual(tuned: Run[], plain: Run[]): void {
  const outcomes = (runs: Run[]) => runs.map((run) => `${run.objective} ${run.evaluations}`).join();
  if (outcomes(tuned) !== outcomes(plain)) throw new Error("the tuned code and the plain one differ");
}

export function swarms(): Line[] {
  const evaluations = 50_000;
  const instances = orLibrary(100).filter((_, index) => index % 26 === 12);
  const peers = ["pyswarms", "pymoo PSO", "pymoo DE"];
  const entrants: Record<string, (known: Published) => Run> = {};
  for (const algorithm of ["pso", "de"]) {
    for (const code of ["", "128", "plain"]) {
      entrants[algorithm + code] = ({ words }) =>
        ours([...words, "--algorithm", algorithm, "--evaluations", evaluations], code);
    }
  }
  for (const name of peers) entrants[name] = ({ words }) => peer("swarm", words, name, evaluations);
  const runs = inTurns(instances, entrants);
  const fastest = Math.max(...peers.map((name) => rate(runs(name))));
  const figures = (name: string) => `${whole(rate(runs(name)))}, ${peak(runs(name))}`;
  return ["pso", "de"].map((algorithm) => {
    requireEqual(runs(algorithm), runs(`${algorithm}plain`));
    const [tuned, plain] = [rate(runs(algorithm)), rate(runs(`${algorithm}plain`))];
    const others = peers.filter((name) => name.endsWith("DE") === (algorithm === "de"));
    return {
      work: `\`${algorithm}\`: evaluations a second on ${instances.length} of wt100`,
      ours: `${figures(algorithm)}: ${times(tuned / plain)} plain, ${times(tuned / fastest)} the fastest peer; at 128 bits ${whole(rate(runs(`${algorithm}128`)))}`,
      beside: [`plain ${whole(plain)}`, ...others.map((name) => `${name} ${figures(name)}`)].join("; "),
      goal: "3× plain, 5× the peer",
      met: tuned >= 3 * plain && tuned >= 5 * fastest,
    };
  });
}

function toOptimum(algorithm: string, code = "", seed = 1) {
  return ({ words, value }: Published) => {
    const run = ours([...words, "--algorithm", algorithm, "--seed", seed, "--target", value], code);
    if (run.objective > value) note(words, algorithm, `seed ${seed} missed ${value}`, run.objective);
    return run;
  };
}

export function vns(): Line[] {
  const instances = orLibrary(100);
  const runs = inTurns(instances, { tuned: toOptimum("pso-vns"), plain: toOptimum("pso-vns", "plain") });
  requireEqual(runs("tuned"), runs("plain"));
  const [tuned, plain] = [meanSeconds(runs("tuned")), meanSeconds(runs("plain"))];
  return [
    {
      work: `\`pso-vns\`: mean time to the optimum on all ${instances.length} of wt100`,
      ours: `${duration(tuned)}, ${peak(runs("tuned"))}: ${times(plain / tuned)}`,
      beside: `full re-evaluation ${duration(plain)}`,
      goal: "3×",
      met: plain >= 3 * tuned,
    },
  ];
}

export function tardiness(): Line[] {
  const seeds = range(5);
  const largest = orLibrary(100);
  const all = [...orLibrary(40), ...orLibrary(50), ...largest];
  const hits = seeds.flatMap((seed) =>
    all.filter((known) => toOptimum("best", "", seed)(known).objective <= known.value),
  );
  const rounds = seeds.map((seed) =>
    inTurns(largest, {
      best: toOptimum("best", "", seed),
      paper: toOptimum("pso-vns", "", seed),
    }),
  );
  const runs = (name: string) => rounds.flatMap((round) => round(name));
  const [best, paper] = [meanSeconds(runs("best")), meanSeconds(runs("paper"))];
  return [
    {
      work: `\`best\`: OR-Library optima on ${seeds.length} seeds, and mean time to them on wt100`,
      ours: `${whole(hits.length)} of ${whole(all.length * seeds.length)}; ${duration(best)}, ${peak(runs("best"))}: ${times(paper / best)}`,
      beside: `\`pso-vns\` ${duration(paper)}`,
      goal: "all; 10×",
      met: hits.length === all.length * seeds.length && paper >= 10 * best,
    },
  ];
}
