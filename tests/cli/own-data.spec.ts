import { execFileSync } from "node:child_process";
import { expect, test } from "@playwright/test";
import { catalogue, program, swarmlab } from "../support/swarmlab.ts";
import { expectRefusal, fileWith, scratch } from "./helpers.ts";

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
    expect(asked).toEqual({
      status: 2,
      out: "",
      error: expect.stringContaining(words.join(" ").replace(/\d$/, "N")),
    });
    expect(swarmlab(["convert", "-", "--to", "json", ...words], content).status, words.join(" ")).toBe(0);
  }
});

test("a flag that a message offers can be pasted into a shell", () => {
  const file = fileWith("jobs.csv", "time,Ann's $rank `1`,due\n1,7,3\n");
  const [flag] = /--column .*(?= or --column weight=none)/.exec(swarmlab(["solve", file]).error) ?? [];
  const json = execFileSync("sh", ["-c", `"$0" convert "$1" --to json ${flag}`, program, file], {
    encoding: "utf8",
  });
  expect(JSON.parse(json).jobs[0].weight).toBe(7);
});

test("a bad answer is traced to its flag", () => {
  const file = fileWith("jobs.csv", "p,w,d\n1,2,3\n");
  const answers = {
    jobs: 0,
    decimal: "dot",
    instance: 2,
    customers: 2,
    column: "due=Termin",
    with: "jobs=[1,",
  };
  for (const [flag, value] of Object.entries(answers))
    expectRefusal(["solve", file, `--${flag}`, value], `--${flag}`);
});

test("what is left out is said on standard error, also in an experiment that keeps its answers", () => {
  const file = fileWith("jobs.csv", "job;p;w;d;colour\nA;1,234;2;0;red\n");
  const solved = swarmlab(["solve", file, "--decimal", "comma", "--iterations", 1, "--json"]);
  expect(solved.error).toBe(`swarmlab: ${file}: Ignored 1 column: "colour".\n`);
  expect(JSON.parse(solved.out).objective).toBe(2.468);

  const design = scratch("design.json");
  swarmlab(["experiment", file, "--decimal", "comma", "--algorithms", "pso", "--seeds", 1, "--save", design]);
  const run = swarmlab(["experiment", design, "--iterations", 1, "--json"]);
  expect(run.error).toContain('Ignored 1 column: "colour"');
  expect(JSON.parse(run.out).runs[0].objective).toBe(2.468);
});
