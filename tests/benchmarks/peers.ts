// tools/benchmark peers [ROW]...  measures the named rows of docs/performance.md, by default all, and rewrites them.
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { drawing, worker } from "./rows/browser.ts";
import { growth } from "./rows/growth.ts";
import { brandimarte, kacem } from "./rows/job-shop.ts";
import { largeRouting, largeShops, largeTardiness } from "./rows/longer.ts";
import { proofs } from "./rows/proofs.ts";
import { delivery, selective } from "./rows/races.ts";
import { homberger, solomon, tehran } from "./rows/routing.ts";
import { type Line, tableLine } from "./rows/row.ts";
import { swarms, tardiness, vns } from "./rows/tardiness.ts";
import { threads } from "./rows/threads.ts";

const page = "docs/performance.md";

/** These share one table. */
const goals: Record<string, () => Line[] | Promise<Line[]>> = {
  swarms,
  vns,
  tardiness,
  "solomon-1s": () => solomon(1),
  "solomon-5s": () => solomon(5),
  "homberger-200": () => homberger(200),
  "homberger-1000": () => homberger(1000),
  tehran,
  brandimarte,
  kacem,
  delivery,
  selective,
  "large-tardiness": largeTardiness,
  "large-shops": largeShops,
  "large-routing": largeRouting,
  worker,
  drawing,
  threads,
};
const onTwoCores = ["brandimarte", "drawing", "threads"];

/** Each of these has a table of its own. */
const surveys: Record<string, { titles: string[]; measure: () => string[][] }> = {
  growth: {
    titles: ["instance", "algorithm", "time an evaluation", "growth", "peak memory"],
    measure: growth,
  },
  exact: { titles: ["instances", "proved", "median time", "longest", "peak memory"], measure: proofs },
};

/** Rewrites the table between a marker and the next end marker, given its present lines. */
function rewrite(marker: string, titles: string[], linesOf: (old: string[]) => string[]): void {
  const text = readFileSync(page, "utf8");
  const opening = `<!-- tools/benchmark ${marker} -->\n`;
  const start = text.indexOf(opening);
  const end = text.indexOf("<!-- end -->", start);
  if (start < 0 || end < 0) throw new Error(`${page} has lost the comments around the table of ${marker}`);
  const heading = [titles, titles.map(() => "---")].map(tableLine);
  const lines = linesOf(text.slice(start, end).split("\n"));
  writeFileSync(page, [text.slice(0, start) + opening, ...heading, ...lines, "", text.slice(end)].join("\n"));
}

async function measure(name: string): Promise<void> {
  const survey = surveys[name];
  const cellsOf = (line: Line) => [
    name,
    line.work,
    line.ours,
    line.beside,
    line.goal,
    line.met ? "yes" : "**no**",
  ];
  const lines = (survey?.measure() ?? (await goals[name]?.())?.map(cellsOf) ?? []).map(tableLine);
  console.log(lines.join("\n"));
  if (survey) return rewrite(`peers ${name}`, survey.titles, () => lines);
  rewrite("peers", ["row", "work", "ours", "beside", "to reach", "met"], (old) =>
    Object.keys(goals).flatMap((row) =>
      row === name ? lines : old.filter((line) => line.startsWith(`| ${row} |`)),
    ),
  );
}

function refuse(reason: string): never {
  console.error(`error: ${reason}`);
  process.exit(2);
}

const all = [...Object.keys(goals), ...Object.keys(surveys)];
const named = process.argv.length > 2 ? process.argv.slice(2) : all;
for (const name of named) {
  if (!all.includes(name)) refuse(`there is no row ${name}; choose from ${all.join(" ")}`);
  if (onTwoCores.includes(name) && availableParallelism() < 2) refuse(`the row ${name} needs two cores`);
}
for (const name of named) await measure(name);
