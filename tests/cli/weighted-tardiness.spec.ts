import { expect, test } from "@playwright/test";
import { knownValues, lacking, solve, swarmlab } from "../support/swarmlab.ts";
import { generated, type Words } from "./helpers.ts";

test("a file of several instances gives its first, with a note", () => {
  const file = "3 4\n1 2\n5 6\n7 8\n3 4\n9 9\n";
  const convert = (...words: Words) => swarmlab(["convert", "-", "--jobs", 2, "--to", "csv", ...words], file);
  expect(convert().out).toBe("name,time,weight,due\n,3,1,5\n,4,2,6\n");
  expect(convert().error).toContain("holds 2 instances; this is the first");
  expect(convert("--instance", 2)).toEqual({
    status: 0,
    out: "name,time,weight,due\n,7,3,9\n,8,4,9\n",
    error: "",
  });
});

test.describe("the OR-Library", () => {
  test.skip(...lacking("or-library", "best-known.csv"));

  for (const algorithm of ["pso-vns", "de-vns", "best"]) {
    test(`${algorithm} reaches a sample of its optima`, () => {
      const sample = knownValues("or-library/").filter((_, row) => row % 31 === 11);
      expect(sample).toHaveLength(12);
      for (const { words, value } of sample) {
        const result = solve(...words, "--algorithm", algorithm, "--target", "best-known");
        expect(result.objective, result.instance).toBe(value);
      }
    });
  }
});

test("a search with nothing left to try ends before its evaluation limit", () => {
  const instance = generated("weighted-tardiness", 1, "jobs=1");
  const { status, out } = swarmlab(["solve", "-", "--algorithm", "vns", "--evaluations", 1000], instance);
  expect([status, out]).toEqual([0, expect.stringContaining("nothing left to try")]);
});
