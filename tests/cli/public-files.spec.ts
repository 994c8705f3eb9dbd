// Every file in the public benchmarks' folder is read as what it is, or refused with the reason.
import { readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "@playwright/test";
import { benchmarks, lacking, swarmlab } from "../support/swarmlab.ts";
import { converted, expectRefusal, type Words } from "./helpers.ts";

test.skip(...lacking("."));

function convert(file: string, ...words: Words) {
  return swarmlab(["convert", join(benchmarks, file), ...words, "--to", "json"]);
}

const read = (file: string, ...words: Words) => JSON.parse(converted(join(benchmarks, file), ...words));
const expectUnread = (file: string, message: RegExp) =>
  expectRefusal(["convert", join(benchmarks, file), "--to", "json"], message);

/** It is an instance of this problem, which our CSV gives back. */
function readsAs(problem: string) {
  return (file: string) => {
    const instance = read(file);
    expect(instance.problem, file).toBe(problem);
    const csv = swarmlab(["convert", join(benchmarks, file), "--to", "csv"]).out;
    const again = swarmlab(["convert", "-", "--with", `name=${instance.name}`, "--to", "json"], csv).out;
    expect(again === convert(file).out, file).toBe(true);
  };
}

function expectSameSites(file: string, original: string, ...words: Words) {
  const { depot, customers, capacity, distance } = read(original);
  expect(read(file, ...words), file).toMatchObject({
    depot,
    capacity,
    distance: basename(file).startsWith("csv_") ? "exact" : distance,
    customers: basename(file).startsWith("first10_") ? customers.slice(0, 10) : customers,
  });
}

function originalOf(file: string): string {
  const name =
    /_(R?C?\d+(?:_\d+_\d+)?)\./i.exec(basename(file).replace(/^[a-z]+\d+/, ""))?.[1]?.toUpperCase() ?? "";
  return `${name.includes("_") ? "homberger" : "solomon"}/${name}.txt`;
}

/** The first pattern that matches a file decides. */
const rules: [RegExp, (file: string) => void][] = [
  [/^[^/]+$|^or-library\/wt(opt|best)/, (file) => expectUnread(file, /(line|row)s? \d+/)],
  [/^or-library\//, readsAs("weighted-tardiness")],
  [/^(brandimarte|kacem|job-shop)\/|\/zero-duration\./, readsAs("flexible-job-shop")],
  [
    /^taillard\//,
    (file) => {
      readsAs("batch-delivery")(file);
      expect(convert(file, "--instance", 10).error).toMatch(/generated from seed \d+/);
    },
  ],
  [
    /\.sol$/,
    (file) => {
      const path = join(benchmarks, file);
      expect(swarmlab(["check", path.replace(/sol$/, "txt"), path]).status, file).toBe(0);
    },
  ],
  [/^(solomon|homberger)\//, readsAs("vehicle-routing")],
  [
    /\/base[01]_/,
    (file) => {
      const original = `brandimarte/${/mk\d+/i.exec(file)?.[0].toLowerCase()}.fjs`;
      expect(read(file).jobs, file).toEqual(read(original).jobs);
    },
  ],
  [/\/(damaged\.|other-format_)/, (file) => expectUnread(file, /line \d+.*(missing|left over)/)],
  [/\/cordeau_like_/, (file) => expectUnread(file, /Solomon.*VRPLIB/)],
  [
    /\/(csv|no_header)_/,
    (file) => {
      expectUnread(file, /--with vehicles=N --with capacity=N/);
      expectSameSites(file, "solomon/C101.txt", "--with", "vehicles=25", "--with", "capacity=200");
    },
  ],
  [/\/(cvrplib|idsia|short_header|first10|pyvrp|lkh3)_/, (file) => expectSameSites(file, originalOf(file))],
];

test("every public file is read, or refused, as its kind should be", () => {
  const files = readdirSync(benchmarks, { recursive: true, encoding: "utf8" }).filter((file) =>
    statSync(join(benchmarks, file)).isFile(),
  );
  expect(files.length).toBeGreaterThan(0);
  for (const file of files) {
    const rule = rules.find(([pattern]) => pattern.test(file));
    expect(rule, `${file} is of no known kind`).toBeDefined();
    rule?.[1](file);
  }
});
