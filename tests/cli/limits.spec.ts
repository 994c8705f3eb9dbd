// Input past each limit is refused by name, by a process that may take 400 MB and 10 s of processor time.
import { spawnSync } from "node:child_process";
import { expect, test } from "@playwright/test";
import { program } from "../support/swarmlab.ts";

function capped(words: (string | number)[], input = "") {
  const script = 'ulimit -v 400000 -t 10 && exec "$@"';
  const options = { input, encoding: "utf8", maxBuffer: 1 << 28 } as const;
  const run = spawnSync("bash", ["-c", script, "-", program, ...words.map(String)], options);
  return { status: run.status, out: run.stdout, error: run.stderr };
}

function lines(count: number, line: (number: number) => string): string {
  return Array.from({ length: count }, (_, index) => `${line(index + 1)}\n`).join("");
}

const json = '{"format": "swarmlab-instance", "version": 1, "problem": "weighted-tardiness", "jobs": ';
const jobs = "time,weight,due\n";
const orders = "capacity,1\ndelivery cost,1\n";
const choices = "job,operation,machine,time\n";
const plant = "capacity,1\nhorizon,1\ntime,weight,line,demand,storage\n";
const sites = "vehicles,9\ncapacity,9\nx,y,demand,ready,due\n0,0,0,0,9\n";

/** What the message must say, the input, and any further words. */
const refusals: [string, () => string, ...string[]][] = [
  ["limit of 32 MB", () => "1".repeat(33 << 20)],
  ["limit of 1,100,000 lines", () => `1${"\n".repeat(30e6)}`],
  ["limit of 2,000,000 numbers", () => "1 ".repeat(15e6)],
  ["more than 32 levels deep", () => json + "[".repeat(1e6)],
  ["more than 256 keys", () => `{${lines(1e5, (n) => `"${n}": 0,`)}`],
  ["limit of 1,000,000 values", () => `${json}[${"0,".repeat(15e6)}`],
  ["limit of 8,000,000 values", () => `${json}[${`[${"[],".repeat(999)}[]],`.repeat(1e4)}`],
  ["limit of 600,000 rows", () => jobs + "1,1,1\n".repeat(1e6)],
  ["limit of 16,384 columns", () => `${jobs}1,1,1${",".repeat(30e6)}`],
  ["limit of 8,000,000 cells", () => jobs + `1${",".repeat(9999)}\n`.repeat(3000)],
  ["limit of 32,767 bytes", () => `${jobs}1,1,"${"x".repeat(30e6)}"`],
  ["limit of 100,000 bytes", () => `DIMENSION : 3\n${"1 ".repeat(15e6)}`],
  ["limit of 600,000 words", () => `DIMENSION : 3\n${`${"1 ".repeat(999)}\n`.repeat(15e3)}`],
  ["limit of 10,000 jobs", () => jobs + "1,1,1\n".repeat(10_001)],
  ["at most 10,000 jobs", () => `${json}[${"{},".repeat(10_000)}{}]}`],
  ["the limit is 10,000", () => `${"1 ".repeat(10_001)}\n`.repeat(3)],
  ["limit of 5,000 orders", () => orders + jobs + "1,1,1\n".repeat(5001)],
  [
    "limit of 100 machines",
    () => `${orders}${lines(101, (n) => `M${n},`).replaceAll("\n", "")}w,d\n${"1,".repeat(102)}1\n`,
  ],
  ["from 1 to 5,000", () => "number of jobs, number of machines\n999999999 99 1\n"],
  ["limit of 2,500 jobs", () => plant + "1,1,1,0,1\n".repeat(2501), "--column", "setup=none"],
  ["limit of 100 lines", () => plant + lines(101, (n) => `1,1,${n},0,1`), "--column", "setup=none"],
  ["limit of 1,000 machines", () => choices + lines(1001, (n) => `1,1,${n},1`)],
  ["limit of 20,000 operations", () => choices + lines(20_001, (n) => `1,${n},1,1`)],
  [
    "limit of 500,000 choices",
    () => choices + lines(500_001, (n) => `1,${Math.ceil(n / 50)},${(n % 50) + 1},1`),
  ],
  ["the number of jobs must be", () => "999999999 2\n1 1 1 1\n"],
  ["limit of 3,000 customers", () => sites + "1,1,1,0,9\n".repeat(3001)],
  ["at most 3,000 customers", () => `T\n9 9\n0 0 0 0 0 9 0\n${lines(30_000, (n) => `${n} 1 1 1 0 9 0`)}`],
  ["DIMENSION must be", () => "DIMENSION : 999999999\nNODE_COORD_SECTION\n"],
  ["2^53, so costs would not be exact", () => `${jobs}1e12,1e12,0\n`],
  ["cost could pass 2^53", () => `${orders}${jobs}1e12,1e12,0\n`],
  ["the weights passes 2^53", () => choices + lines(20, (n) => `1,${n},1,1e9`), "--weights", "1e6,0,0"],
  ["from 0 to 1,000,000,000,000", () => `${jobs}1e300,1,0\n`],
];

test.skip(process.platform !== "linux", "only Linux caps a process's memory");

test("input past each limit is refused within a cap on memory and time", () => {
  for (const [message, input, ...words] of refusals) {
    const refusal = capped(["convert", "-", "--to", "json", ...words], input());
    expect.soft(refusal, message).toEqual({ status: 2, out: "", error: expect.stringContaining(message) });
  }
});

test("so is a swarm that would not fit", () => {
  const refusal = capped(["solve", "-", "--set", "population=100000"], jobs + "1,1,1\n".repeat(2000));
  expect(refusal).toMatchObject({
    status: 2,
    error: expect.stringMatching(/population .* from 1 to 2,000,/),
  });
});

test("the largest matrix of setups is read within the same cap", () => {
  const titles = lines(2500, (n) => `,setup to ${n}`).replaceAll("\n", "");
  const table = `${plant.trimEnd()}${titles}\n${`1,1,1,0,1${",7".repeat(2500)}\n`.repeat(2500)}`;
  const words = ["solve", "-", "--algorithm", "random", "--evaluations", 1];
  expect(capped(words, table)).toMatchObject({ status: 0, out: expect.stringContaining("2,500 jobs") });
});
