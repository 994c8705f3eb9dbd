// The processor time and peak memory of reading an instance at a usual size, at ten times that, and at the limit.
// `check` is given no solution, so it reads the instance and does nothing else. Needs GNU time.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { program, swarmlab } from "../support/swarmlab.ts";

const sizes: [string, string, number[], ...string[]][] = [
  ["weighted-tardiness", "jobs", [100, 1000, 10_000]],
  ["batch-delivery", "jobs", [100, 1000, 5000], "--set", "machines=20"],
  ["selective-sequencing", "jobs", [200, 2000, 2500]],
  ["flexible-job-shop", "jobs", [20, 200, 2000]],
  ["vehicle-routing", "customers", [100, 1000, 3000]],
];

const folder = mkdtempSync(join(tmpdir(), "swarmlab-"));

function cost(text: string): string {
  const file = join(folder, "instance");
  writeFileSync(file, text);
  const runs = [1, 2, 3].map(() => {
    const { stderr } = spawnSync("time", ["-f", "%U %M", program, "check", file, "-"], {
      input: "",
      encoding: "utf8",
    });
    if (!stderr?.includes("stdin: the file is empty")) throw new Error(stderr ?? "GNU time is missing");
    return (stderr.trim().split("\n").at(-1) ?? "").split(" ").map(Number);
  });
  const least = (column: number) => Math.min(...runs.map((run) => run[column] ?? Number.NaN));
  return `${(statSync(file).size / 2 ** 20).toFixed(2)} MB: ${least(0).toFixed(2)} s, ${Math.round(least(1) / 1024)} MB`;
}

console.log("| problem | size | JSON | CSV |\n| --- | --- | --- | --- |");
for (const [problem, key, counts, ...words] of sizes) {
  for (const count of counts) {
    const { out, error } = swarmlab(["generate", problem, "--set", `${key}=${count}`, ...words]);
    if (!out) throw new Error(error);
    console.log(
      `| ${problem} | ${count} ${key} | ${cost(out)} | ${cost(swarmlab(["convert", "-", "--to", "csv"], out).out)} |`,
    );
  }
}
rmSync(folder, { recursive: true });
