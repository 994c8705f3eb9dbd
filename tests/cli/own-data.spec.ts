import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { catalogue, solve, swarmlab } from "../support/swarmlab.ts";

function fileWith(name: string, content: string | Buffer): string {
  const path = test.info().outputPath(name);
  writeFileSync(path, content);
  return path;
}

test("each problem's template is solved as it is, without a message", () => {
  for (const { name } of catalogue().problems.filter((problem) => problem.name !== "landscape")) {
    const run = swarmlab(["solve", "-", "--algorithm", "exact", "--json"], swarmlab(["template", name]).out);
    expect(run, name).toMatchObject({ status: 0, error: "" });
    expect(JSON.parse(run.out).problem).toBe(name);
  }
  expect(swarmlab(["template", "landscape"])).toMatchObject({ status: 2, out: "" });
});

test("each question names a flag, which settles it", () => {
  const cases: [string | Buffer, string[]][] = [
    ["p;w;d\n1;2;1,234\n", ["--decimal", "comma"]],
    ["time,duration,w,d\n1,2,3,4\n", ["--column", "time=time"]],
    ["name,p,w,d\nA,1,2,3\nTotal,7,8,9\n", ["--totals", "keep"]],
    [Buffer.from("name,p,w,d\n\xB1\xB1\xBE\xA9,1,2,3\n", "latin1"), ["--encoding", "gbk"]],
    ["2 2\n1 1 0 5\n1 1 0 3\n", ["--shop", "classical"]],
    ["capacity,2\ntime,weight,due\n1,1,1\n", ["--problem", "weighted-tardiness"]],
    ["3 4 1 2 5 6\n", ["--jobs", "2"]],
    ["vehicles,1\nx,y,demand,ready,due\n0,0,0,0,9\n1,1,1,0,9\n", ["--with", "capacity=5"]],
  ];
  for (const [content, words] of cases) {
    const asked = swarmlab(["convert", "-", "--to", "json"], content);
    expect(asked).toEqual({ status: 2, out: "", error: expect.stringContaining(`${words[0]}`) });
    expect(swarmlab(["convert", "-", "--to", "json", ...words], content).status, words.join(" ")).toBe(0);
  }
});

test("what is left out is said on standard error, also in an experiment that keeps its answers", () => {
  const file = fileWith("jobs.csv", "job;p;w;d;colour\nA;1,234;2;0;red\n");
  const solved = swarmlab(["solve", file, "--decimal", "comma", "--iterations", 1, "--json"]);
  expect(solved.error).toBe(`swarmlab: ${file}: Ignored 1 column: "colour".\n`);
  expect(JSON.parse(solved.out).objective).toBe(2.468);

  const design = test.info().outputPath("design.json");
  swarmlab(["experiment", file, "--decimal", "comma", "--algorithms", "pso", "--seeds", 1, "--save", design]);
  const run = swarmlab(["experiment", design, "--iterations", 1, "--json"]);
  expect(run.error).toContain('Ignored 1 column: "colour"');
  expect(JSON.parse(run.out).runs[0].objective).toBe(2.468);
});

test("an annealing that would end hotter than it starts is refused", () => {
  const cold = ["solve", "kacem-8x8", "--iterations", 1, "--set", "start_temperature=0.01"];
  expect(swarmlab(cold).status).toBe(0);
  expect(swarmlab([...cold, "--set", "end_temperature=2"]).error).toContain(
    "(2) must not be above start_temperature",
  );
});

test("--sol writes routes that check accepts at the same cost", () => {
  const file = test.info().outputPath("best.sol");
  const { objective } = solve("tehran", "--iterations", 2, "--sol", file);
  expect(readFileSync(file, "utf8")).toMatch(/^(Route #\d+:( \d+)+\n)+Cost [\d.]+\n$/);
  expect(JSON.parse(swarmlab(["check", "tehran", file, "--json"]).out)).toMatchObject({
    objective,
    violations: [],
  });
  expect(swarmlab(["solve", "tardiness-6", "--sol", file]).error).toContain("has no .sol format");
  expect(swarmlab(["solve", "routing-6", "--sol", file, "--svg", file]).error).toContain("the same file");
});
