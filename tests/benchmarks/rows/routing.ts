import { type Published, publicSet } from "./public-sets.ts";
import { type Line, note, peak, range, standing, whole } from "./row.ts";
import { best, peer } from "./runs.ts";

function besidePyvrp(title: string, instances: Published[], seconds: number): Line[] {
  const duels = instances.map(({ words, value }) => {
    const duel = { reference: value, ours: best(words, seconds), other: peer("pyvrp", words, seconds) };
    note(words, value, duel.ours.objective, duel.other.objective);
    return duel;
  });
  const [ours, other] = [standing(duels, "ours"), standing(duels, "other")];
  return [
    {
      work: `\`best\`: mean gap on ${duels.length} ${title} at ${seconds} s`,
      ours: ours.text,
      beside: `PyVRP ${other.text}`,
      goal: "no larger",
      met: ours.unsolved === 0 && ours.gap <= other.gap,
    },
  ];
}

export function solomon(seconds: number): Line[] {
  return besidePyvrp("Solomon instances of 100 customers", publicSet("solomon"), seconds);
}

export function homberger(customers: number): Line[] {
  const instances = publicSet("homberger", `_${customers / 100}_`);
  return besidePyvrp(`Homberger instances of ${whole(customers)} customers`, instances, 10);
}

export function tehran(): Line[] {
  const known = 127_743;
  const runs = range(5).map((seed) => best(["tehran"], 1, "--seed", seed));
  const longest = Math.max(...runs.map((run) => run.objective));
  return [
    {
      work: `\`best\`: the longest Tehran plan of ${runs.length} seeds at 1 s`,
      ours: `${longest.toLocaleString("en", { maximumFractionDigits: 1 })} m, ${peak(runs)}`,
      beside: `${whole(known)} m`,
      goal: "no longer",
      met: longest <= known,
    },
  ];
}
