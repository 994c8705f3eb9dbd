import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { benchmarks, lacking, solve, swarmlab } from "../support/swarmlab.ts";
import { converted, scratch, type Words } from "./helpers.ts";

test("check rejects the paper's Tehran plan for its five late arrivals", () => {
  const { status, out } = swarmlab([
    "check",
    "tehran",
    "instances/vehicle-routing/plans/tehran-paper.json",
    "--json",
  ]);
  const verdict = JSON.parse(out);
  expect(status).toBe(1);
  expect(Math.round(verdict.objective)).toBe(187465);
  expect(verdict.violations.map((text: string) => Number(/late at customer (\d+)/.exec(text)?.[1]))).toEqual([
    27, 54, 29, 38, 10,
  ]);
});

test("the report names the distance convention", () => {
  for (const [convention, words] of [
    ["exact", "exact"],
    ["truncate-1", "cut to 0.1"],
    ["round", "rounded"],
  ] as const) {
    expect(swarmlab(["solve", "routing-6", "--distance", convention]).out).toMatch(
      new RegExp(`Distances +${words}`),
    );
  }
});

test("a fleet that is too small exits 1 and names who is unserved", () => {
  const { status, out } = swarmlab(["solve", "routing-6", "--with", "vehicles=1"]);
  expect(status).toBe(1);
  expect(out).toContain("not feasible");
  expect(out).toContain("Unserved: ");
});

test("--sol writes routes that check accepts at the same cost", () => {
  const file = scratch("best.sol");
  const { objective } = solve("tehran", "--iterations", 2, "--sol", file);
  expect(readFileSync(file, "utf8")).toMatch(/^(Route #\d+:( \d+)+\n)+Cost [\d.]+\n$/);
  expect(JSON.parse(swarmlab(["check", "tehran", file, "--json"]).out)).toMatchObject({
    objective,
    violations: [],
  });
  expect(swarmlab(["solve", "tardiness-6", "--sol", file]).error).toContain("has no .sol format");
  expect(swarmlab(["solve", "routing-6", "--sol", file, "--svg", file]).error).toContain("the same file");
});

test.describe("public routing files", () => {
  test.skip(...lacking("solomon", "homberger"));
  const spelling = (file: string) => join(benchmarks, "spellings/vehicle-routing", file);
  const read = (...words: Words) => {
    const { name: _, vehicles: __, ...fields } = JSON.parse(converted(...words));
    return fields;
  };

  test("check accepts every published solution at its stated cost", () => {
    const solutions = ["solomon", "homberger"].flatMap((folder) =>
      readdirSync(join(benchmarks, folder))
        .filter((file) => file.endsWith(".sol"))
        .map((file) => join(benchmarks, folder, file)),
    );
    expect(solutions.length).toBeGreaterThan(0);
    for (const file of solutions) {
      const { status, out } = swarmlab(["check", file.replace(/sol$/, "txt"), file, "--json"]);
      expect(status, file).toBe(0);
      expect(JSON.parse(out).objective, file).toBe(
        Number(/Cost (\S+)/.exec(readFileSync(file, "utf8"))?.[1]),
      );
    }
  });

  test("other people's copies read as the original", () => {
    test.skip(...lacking("spellings"));
    const originals = {
      "cvrplib_C101.txt": "solomon/C101.txt",
      "idsia_c101.txt": "solomon/C101.txt",
      "short_header_c101.txt": "solomon/C101.txt",
      "lkh3_C101.100.10.vrptw": "solomon/C101.txt",
      "pyvrp_C101.vrp": "solomon/C101.txt",
      "pyvrp_RC208.vrp": "solomon/RC208.txt",
      "pyvrp_R1_2_1.vrp": "homberger/R1_2_1.txt",
    };
    for (const [copy, original] of Object.entries(originals)) {
      expect(read(spelling(copy)), copy).toEqual(read(join(benchmarks, original)));
    }
    expect(read(spelling("first10_c101.txt"))).toEqual(
      read(join(benchmarks, "solomon/C101.txt"), "--customers", 10),
    );
  });

  test("GLNPSO reaches the optimum of C101 with 25 customers, known only under its convention", () => {
    const words = [join(benchmarks, "solomon/C101.txt"), "--customers", 25, "--target", "best-known"];
    expect(solve(...words).objective).toBe(191.3);
    expect(swarmlab(["solve", ...words, "--distance", "exact"]).error).toContain("no value is known");
  });
});
