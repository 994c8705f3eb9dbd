// includes.ts [ROOT]: fails where an include or an import points against the table in docs/architecture.md.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";

interface Layer {
  folder: string;
  allowed: string[];
  barred: string[];
  /** Whether its subfolders must not know each other. */
  apart: boolean;
}

const table = "docs/architecture.md";
const inside = (folder: string, path: string) => path.startsWith(`${folder}/`);
const quoted = (words: string) => words.match(/(?<=`)[\w/]+(?=`)/g) ?? [];

function readLayers(): Layer[] {
  const rows = readFileSync(table, "utf8").match(/^\| folder .*\n.*\n((?:\|.*\n)+)/m)?.[1];
  if (!rows) throw new Error(`${table} has no table of folders`);
  const layers: Layer[] = [];
  for (const row of rows.trim().split("\n")) {
    const [, folder = "", , rule = ""] = row.split("|");
    const [allowed = "", barred = ""] = rule.split("apart from");
    const above = rule.includes("the above") ? layers.map((layer) => layer.folder) : [];
    layers.push({
      folder: quoted(folder)[0] ?? "",
      allowed: [...quoted(folder), ...above, ...quoted(allowed)],
      barred: quoted(barred),
      apart: rule.includes("no other"),
    });
  }
  return layers;
}

function permits(layer: Layer, file: string, target: string): boolean {
  const holds = (folder: string) => inside(folder, target);
  if (layer.apart && holds(layer.folder)) {
    const [from, to] = [file, target].map((path) => path.slice(layer.folder.length).match(/^\/[^/]+\//)?.[0]);
    if (from && to && from !== to) return false;
  }
  return layer.allowed.some(holds) && !layer.barred.some(holds);
}

/** The file of the project that a line includes or imports, from the root. */
function targetOf(file: string, line: string, tops: string[]): string | undefined {
  const path = line.match(/(?:^\s*#\s*include\s*|\b(?:from|import) )["<]([^">]+)/)?.[1] ?? "";
  if (path.startsWith(".")) return posix.join(posix.dirname(file), path);
  return tops.some((top) => inside(top, path)) ? posix.normalize(path) : undefined;
}

function faultsOf(file: string, layers: Layer[], tops: string[]): string[] {
  const layer = layers.find(({ folder }) => inside(folder, file));
  if (!layer) return [`${file}: its folder has no row in ${table}`];
  const lines = readFileSync(file, "utf8").split("\n");
  return lines.flatMap((line, index) => {
    const target = targetOf(file, line, tops);
    if (!target || permits(layer, file, target)) return [];
    return `${file}:${index + 1}: may not include ${target}, by ${table}`;
  });
}

process.chdir(process.argv[2] ?? ".");
const layers = readLayers();
const tops = [...new Set(layers.map(({ folder }) => folder.replace(/\/.*/, "")))];
const faults = tops
  .flatMap((top) => readdirSync(top, { recursive: true }).map((name) => `${top}/${name}`))
  .filter((file) => /\.([ch]pp|ts)$/.test(file))
  .flatMap((file) => faultsOf(file, layers, [...tops, "tests", "examples"]));
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
