import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, statSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { catalogue, program, solve, swarmlab } from "../support/swarmlab.ts";
import { expectRefusal, fileWith, scratch } from "./helpers.ts";

function instanceOf(jobs: object[]): string {
  return JSON.stringify({ format: "swarmlab-instance", version: 1, problem: "weighted-tardiness", jobs });
}

test("every command has help, and no command shows the usage", () => {
  for (const command of ["list", "solve", "check", "convert", "generate", "template", "experiment"]) {
    expect(swarmlab(["--help"]).out).toContain(command);
    expect(swarmlab([command, "--help"])).toMatchObject({
      status: 0,
      out: expect.stringContaining(`swarmlab ${command}`),
    });
  }
  expect(swarmlab([])).toMatchObject({ status: 2, out: "", error: expect.stringContaining("solve") });
  expect(swarmlab(["--version"]).out).toMatch(/^swarmlab \d+\.\d+\.\d+\n$/);
});

test("list names the same things as text and as JSON", () => {
  const words = swarmlab(["list"]).out.split(/\s+/);
  for (const problem of catalogue().problems) {
    for (const { name } of [problem, ...problem.algorithms, ...problem.instances])
      expect(words).toContain(name);
  }
});

test("solve reports in words, with nothing on standard error", () => {
  const { status, out, error } = swarmlab(["solve", "tardiness-6"]);
  expect({ status, error }).toEqual({ status: 0, error: "" });
  expect(out).toMatch(/^Weighted tardiness +18\nOptimum +18 \(gap 0%\)$/m);
  expect(out).toMatch(/^Sequence: ([A-F], ){5}[A-F]$/m);
});

test("a result is a function of the seed and the parameters", () => {
  const run = (...words: string[]) =>
    solve("tardiness-20", "--algorithm", "pso", "--iterations", 5, ...words);
  expect(run("--seed", "7").state).toBe(run("--seed", "7").state);
  expect(run("--seed", "7").state).not.toBe(run("--seed", "8").state);
  expect(run("--set", "inertia=0.5", "--set", "population=3")).toMatchObject({
    format: "swarmlab-result",
    version: 1,
    seed: 1,
    parameters: { inertia: 0.5, population: 3 },
    evaluations: 18,
  });
});

test("the first limit reached stops a run", () => {
  const run = (...words: (string | number)[]) => solve("tardiness-6", "--algorithm", "pso", ...words);
  expect(run().iterations).toBe(30);
  expect(run("--iterations", 0)).toMatchObject({ iterations: 0, evaluations: 8 });
  expect(run("--iterations", 50, "--evaluations", 21).evaluations).toBe(21);
  expect(run("--evaluations", 808).iterations).toBe(100);
  expect(run("--target", 1e6).evaluations).toBe(1);
  expect(run("--target", 0).iterations).toBe(30);
  expect(run("--time-limit", 0.1).seconds).toBeGreaterThanOrEqual(0.1);
  expect(swarmlab(["solve", "tardiness-6", "--target", "best-known"]).out).toContain("target reached");
});

test("--trace has a row an iteration, and --svg draws the best schedule", () => {
  const [trace, svg] = [scratch("trace.csv"), scratch("best.svg")];
  const result = solve(
    "tardiness-20",
    "--algorithm",
    "de",
    "--iterations",
    4,
    "--trace",
    trace,
    "--svg",
    svg,
  );
  const [header, ...rows] = readFileSync(trace, "utf8").trim().split("\n");
  expect(header).toBe("iteration,evaluations,best,mean,p10,p90,diversity");
  expect(rows.map((row) => row.split(",")[0])).toEqual(["0", "1", "2", "3", "4"]);
  expect(rows.at(-1)).toMatch(new RegExp(`^4,${result.evaluations},${result.objective},`));
  expect(readFileSync(svg, "utf8")).toContain(`Weighted tardiness ${result.objective.toLocaleString("en")}`);
});

test("Ctrl-C prints the best so far", async () => {
  const trace = scratch("trace.csv");
  const words = ["solve", "tardiness-20", "--algorithm", "pso", "--time-limit", "100", "--trace", trace];
  const child = spawn(program, words);
  let out = "";
  child.stdout.on("data", (chunk) => {
    out += chunk;
  });
  await expect.poll(() => existsSync(trace) && statSync(trace).size > 0).toBe(true);
  child.kill("SIGINT");
  expect((await once(child, "close"))[0]).toBe(0);
  expect(out).toMatch(/Stopped +interrupted[\s\S]*Sequence: /);
});

test("progress shows on a terminal only", () => {
  const words = ["solve", "tardiness-20", "--time-limit", "0.3"];
  expect(swarmlab(words).error).toBe("");
  test.skip(spawnSync("script", ["--version"]).status !== 0, "util-linux's script provides the terminal");
  const terminal = spawnSync("script", ["-qec", `"$PROGRAM" ${words.join(" ")}`, "/dev/null"], {
    encoding: "utf8",
    env: { ...process.env, PROGRAM: program },
  });
  expect(terminal.stdout).toMatch(/iteration [\d,]+ {2}best [\d,]+/);
});

test("generate, convert, solve and check work through pipes", () => {
  const generated = swarmlab(["generate", "weighted-tardiness", "--set", "jobs=7", "--seed", 3]).out;
  expect(JSON.parse(generated).jobs).toHaveLength(7);
  expect(swarmlab(["convert", "-", "--to", "json"], generated).out).toBe(generated);
  const result = swarmlab(["solve", "-", "--iterations", 1, "--json"], generated).out;
  const verdict = swarmlab(["check", fileWith("seven.json", generated), "-", "--json"], result);
  expect(verdict.status).toBe(0);
  expect(JSON.parse(verdict.out)).toMatchObject({ feasible: true, objective: JSON.parse(result).objective });
});

test("check names a violation or a misstated objective, with status 1", () => {
  const check = (solution: object) => swarmlab(["check", "tardiness-6", "-"], JSON.stringify(solution));
  expect(check({ sequence: [1, 2, 3, 4, 5] })).toMatchObject({
    status: 1,
    out: "Not feasible\nViolation: job 6 is missing from the sequence\n",
  });
  expect(check({ objective: 18, solution: { sequence: [1, 2, 3, 4, 5, 6] } })).toMatchObject({
    status: 1,
    out: expect.stringContaining("the stated objective is 18, but the solution costs 126"),
  });
});

test("a built-in's name wins over a file's", () => {
  fileWith("tardiness-6", instanceOf([{ time: 1, weight: 1, due: 0 }]));
  const rows = (name: string) =>
    spawnSync(program, ["convert", name, "--to", "csv"], { cwd: test.info().outputPath(), encoding: "utf8" })
      .stdout.trim()
      .split("\n");
  expect(rows("tardiness-6")).toHaveLength(7);
  expect(rows("./tardiness-6")).toEqual(["name,time,weight,due", ",1,1,0"]);
});

test("a bad file gets one line with the file, the place and the cause", () => {
  const job = { time: 1, weight: 1, due: 0 };
  const solving = (content: string) => ["solve", fileWith("bad.json", content)];
  expectRefusal(solving('{\n  "format": oops'), "bad.json: line 2, column 13: not valid JSON");
  expectRefusal(
    solving(instanceOf([job, { ...job, due: "soon" }])),
    'bad.json: job 2, "due": must be a number',
  );
  expectRefusal(solving(instanceOf([{ time: 1, due: 0 }])), 'bad.json: job 1: "weight" is missing');
  expectRefusal(solving(instanceOf(Array(10_001).fill(job))), "at most 10,000 jobs");
  expectRefusal(solving("Dear reader"), "bad.json: line 1");
  expectRefusal(solving(""), "bad.json: the file is empty");
  expectRefusal(["solve", "absent.json"], "absent.json: no such file or built-in");
  expectRefusal(["solve", test.info().outputPath()], "cannot read the file");
  expectRefusal(
    ["check", "tardiness-6", fileWith("plan.json", '{"sequence": [1.5]}')],
    "plan.json: position 1",
  );
});

test("a bad option gets one line that names it", () => {
  const solving = (...words: string[]) => ["solve", "tardiness-6", ...words];
  expectRefusal(solving("--algorithm", "psso"), 'unknown algorithm "psso"', "pso-vns");
  expectRefusal(solving("--set", "inertia"), "--set takes KEY=VALUE");
  expectRefusal(solving("--set", "population=0"), "population must be a whole number from 1");
  expectRefusal(solving("--seed", "1.5"), "--seed");
  expectRefusal(solving("--evaluations", "0"), "--evaluations");
  expectRefusal(solving("--time-limit", "soon"), "--time-limit");
  expectRefusal(solving("--instance", "2"), "there is no instance 2");
  expectRefusal(solving("--colour"), "--colour");
  expectRefusal(["convert", "tardiness-6", "--to", "xml"], "--to must be");
  expectRefusal(["generate", "sudoku"], 'unknown problem "sudoku"');
  expectRefusal(["check", "-", "-"], "standard input");
});
