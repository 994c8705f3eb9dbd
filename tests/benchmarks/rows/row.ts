// A line of the table in docs/performance.md, and the wording of its figures.
import { basename } from "node:path";
import { mean } from "../../support/swarmlab.ts";
import type { Run, Words } from "./runs.ts";

export interface Line {
  work: string;
  ours: string;
  beside: string;
  goal: string;
  met: boolean;
}

export const whole = (value: number) => Math.round(value).toLocaleString("en");
export const rounded = (value: number) => (value >= 100 ? whole(value) : `${Number(value.toPrecision(2))}`);
export const times = (ratio: number) => `${ratio < 2 ? ratio.toFixed(2) : rounded(ratio)}×`;
export const percent = (value: number) => `${rounded(value)}%`;
export const gap = (objective: number, reference: number) =>
  objective === reference ? 0 : (100 * (objective - reference)) / reference;

export function duration(seconds: number): string {
  if (seconds >= 1) return `${rounded(seconds)} s`;
  if (seconds >= 1e-3) return `${rounded(seconds * 1e3)} ms`;
  return seconds >= 1e-6 ? `${rounded(seconds * 1e6)} µs` : `${rounded(seconds * 1e9)} ns`;
}

export const peak = (runs: Run[]) => `${whole(Math.max(...runs.map((run) => run.megabytes)))} MB`;

export const range = (count: number) => Array.from({ length: count }, (_, index) => index + 1);

/** Shows one instance's figures while a row is measured. */
export function note(instance: Words, ...figures: Words): void {
  console.error([basename(instance.join(" ")), ...figures].join("\t"));
}

export interface Duel {
  reference: number;
  ours: Run;
  other: Run;
}

/** The mean gap leaves out runs without a solution, and the text counts them. */
export function standing(duels: Duel[], side: "ours" | "other") {
  const gaps = duels.map((duel) => gap(duel[side].objective, duel.reference)).filter(Number.isFinite);
  const unsolved = duels.length - gaps.length;
  const apart = unsolved > 0 ? ` and ${unsolved} without a solution` : "";
  const text = `${percent(mean(gaps))}${apart}, ${peak(duels.map((duel) => duel[side]))}`;
  return { gap: mean(gaps), unsolved, text };
}

export const tableLine = (cells: Words) => `| ${cells.join(" | ")} |`;
