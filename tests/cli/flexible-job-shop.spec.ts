import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { benchmarks, knownValues, lacking, solve, swarmlab } from "../support/swarmlab.ts";
import { expectRefusal, generated } from "./helpers.ts";

const glance = ["--algorithm", "random", "--evaluations", 1];

test("pso-sa reaches the paper's weighted sums as the best of ten seeds", () => {
  const paper = { "kacem-8x8": 102, "kacem-10x10": 57, "kacem-15x10": 114 };
  const seeds = Array.from({ length: 10 }, (_, index) => index + 1);
  for (const [name, sum] of Object.entries(paper)) {
    const reached = seeds.some((seed) => solve(name, "--seed", seed, "--target", sum).objective <= sum);
    expect(reached, name).toBe(true);
  }
});

test("--weights decides what is minimised", () => {
  expect(solve("shop-3x3", "--weights", "0,1,0", "--set", "population=50").objective).toBe(17);
  expect(solve("shop-3x3", "--weights", "0, 0, 2", "--set", "population=50").objective).toBe(14);
});

test("a long label stands apart from its value in the report", () => {
  const { out } = swarmlab(["solve", "kacem-8x8", "--weights", "1,1,2", "--iterations", 1]);
  expect(out).toMatch(/^Largest workload × 2 \d+$/m);
});

test("exact proves the paper's two smaller instances, and refuses the largest", () => {
  expect(solve("kacem-8x8", "--algorithm", "exact")).toMatchObject({ objective: 102, proved: true });
  expect(solve("kacem-10x10", "--algorithm", "exact")).toMatchObject({ objective: 55, proved: true });
  expectRefusal(["solve", "kacem-15x10", "--algorithm", "exact"], "at most 30 operations");
});

test("an annealing that would end hotter than it starts is refused", () => {
  const cold = ["solve", "kacem-8x8", "--iterations", 1, "--set", "start_temperature=0.01"];
  expect(swarmlab(cold).status).toBe(0);
  expect(swarmlab([...cold, "--set", "end_temperature=2"]).error).toContain(
    "(2) must not be above start_temperature",
  );
});

test("check accepts a result, and names what a changed one breaks", () => {
  const result = solve("kacem-8x8", "--iterations", 1);
  expect(swarmlab(["check", "kacem-8x8", "-"], JSON.stringify(result)).status).toBe(0);
  const operations = (result.solution.operations as object[]).map((entry) => ({ ...entry, start: 0 }));
  const { status, out } = swarmlab(["check", "kacem-8x8", "-"], JSON.stringify({ operations }));
  expect(status).toBe(1);
  expect(out).toContain("operation 1.2 starts at 0, before operation 1.1 ends");
  expect(out).toContain("overlap on machine");
});

test("a generated shop has the size asked for, or is refused as too large", () => {
  const shop = JSON.parse(
    generated("flexible-job-shop", 1, "jobs=3", "operations=4", "spread=0", "choices=1"),
  );
  expect(shop.jobs.flatMap((job: { operations: object[][] }) => job.operations.flat())).toHaveLength(12);
  expectRefusal(["generate", "flexible-job-shop", "--set", "jobs=10000", "--set", "operations=3"]);
});

test.describe("the public job shops", () => {
  test.skip(...lacking("brandimarte", "job-shop"));
  const spelling = (name: string) => join(benchmarks, "spellings/flexible-job-shop", name);
  const fingerprint = (...words: string[]) => solve(...words, ...glance).fingerprint;

  test("are recognised, under their own weights only", () => {
    test.skip(...lacking("kacem", "best-known.csv"));
    const classical = Object.entries({ ft06: 55, ft10: 930, la01: 666 }).map(([name, value]) => ({
      words: [join(benchmarks, `job-shop/${name}.txt`)],
      value,
    }));
    for (const { words, value } of [...knownValues("brandimarte/"), ...knownValues("kacem/"), ...classical]) {
      expect(swarmlab(["solve", ...words, ...glance]).out).toMatch(
        new RegExp(`(Optimum|Best known) +${value} `),
      );
      expect(swarmlab(["solve", ...words, ...glance, "--weights", "1,2,0"]).out).not.toContain("gap");
    }
  });

  test("are solved to their optima by best", () => {
    for (const file of ["brandimarte/mk04.fjs", "brandimarte/mk09.fjs", "job-shop/ft06.txt"]) {
      const { out } = swarmlab([
        "solve",
        join(benchmarks, file),
        "--algorithm",
        "best",
        "--target",
        "best-known",
      ]);
      expect(out, file).toContain("(gap 0%)");
    }
  });

  test("include the built-ins from the paper's tables", () => {
    test.skip(...lacking("kacem"));
    for (const size of ["8x8", "10x10", "15x10"]) {
      const file = join(benchmarks, `kacem/kacem_${size}.fjs`);
      expect(fingerprint(file, "--weights", "1,1,1")).toBe(fingerprint(`kacem-${size}`));
    }
  });

  test("read alike in every spelling", () => {
    test.skip(...lacking("spellings"));
    const originals = {
      "base0_two-number-header.mk01.txt": "mk01",
      "base1_int-header_tabs_blank-end.Mk01.fjs": "mk01",
      "base1_decimal-header_tabs_no-final-newline.Mk08.fjs": "mk08",
    };
    for (const [name, original] of Object.entries(originals)) {
      expect(fingerprint(spelling(name))).toBe(fingerprint(join(benchmarks, `brandimarte/${original}.fjs`)));
    }
    expect(solve(spelling("zero-duration.edata-orb7.fjs"), "--evaluations", 5000).feasible).toBe(true);
  });

  test("are refused by line where damaged or of another format", () => {
    test.skip(...lacking("spellings"));
    for (const name of ["damaged.BrandimarteMk3.fjs", "other-format_worker-flexibility.Kacem1.fjs"]) {
      expectRefusal(["solve", spelling(name)], /line 2: job 1: \d+ numbers? (is|are) left over/);
    }
  });
});
