import type { Result } from "../../support/swarmlab.ts";
import { publicSet } from "./public-sets.ts";
import { type Line, note, peak, standing } from "./row.ts";
import { best, checked, peer } from "./runs.ts";

export function brandimarte(): Line[] {
  const seconds = 5;
  const duels = publicSet("brandimarte").map(({ words, value }) => {
    const duel = { reference: value, ours: best(words, seconds), other: peer("cp_sat", words, seconds, 2) };
    note(words, value, duel.ours.objective, duel.other.objective);
    return duel;
  });
  const [ours, other] = [standing(duels, "ours"), standing(duels, "other")];
  return [
    {
      work: `\`best\` on one core: mean gap on ${duels.length} Brandimarte instances at ${seconds} s`,
      ours: ours.text,
      beside: `CP-SAT on two cores ${other.text}`,
      goal: "half, and under 1%",
      met: ours.unsolved === 0 && ours.gap <= other.gap / 2 && ours.gap < 1,
    },
  ];
}

/** The Pareto fronts, as makespan, total workload and largest workload. */
const fronts = {
  "kacem-8x8": ["14,77,12", "15,75,12", "16,73,13", "16,77,11"],
  "kacem-10x10": ["7,42,6", "7,43,5", "8,41,7", "8,42,5"],
  "kacem-15x10": ["11,91,11", "11,93,10"],
};

function measuresOf(instance: string, run: Result): string {
  const figure = (weights: string) =>
    checked([instance, "--weights", weights], "flexible-job-shop", run.solution);
  return ["1,0,0", "0,1,0", "0,0,1"].map(figure).join();
}

export function kacem(): Line[] {
  const weights = ["1,1,1", "10,1,1", "1,10,1", "1,1,10", "4,2,1", "2,1,4", "1,2,4", "1,1,2"];
  const outcomes = Object.entries(fronts).map(([instance, front]) => {
    const runs = weights.map((weight) => best([instance, "--weights", weight], 0.5));
    const points = runs.map((run) => measuresOf(instance, run));
    note([instance], ...points);
    return { runs, reached: front.filter((point) => points.includes(point)) };
  });
  const reached = outcomes.flatMap((outcome) => outcome.reached).length;
  const points = Object.values(fronts).flat().length;
  return [
    {
      work: `\`best\`: points of the three Kacem fronts, under ${weights.length} weightings at 0.5 s`,
      ours: `${reached}, ${peak(outcomes.flatMap(({ runs }) => runs))}`,
      beside: `the fronts have ${points}`,
      goal: "all",
      met: reached === points,
    },
  ];
}
