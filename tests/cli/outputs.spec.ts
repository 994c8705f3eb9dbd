// No command costs the user a file, whichever of them writes it.
import { spawnSync } from "node:child_process";
import { existsSync, linkSync, openSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { program } from "../support/swarmlab.ts";
import { expectRefusal, fileWith, printed, scratch } from "./helpers.ts";

const table = "time,weight,due\n1,1,0\n";
const text = (path: string) => readFileSync(path, "utf8");
const trial = ["--algorithms", "pso", "--seeds", "1", "--iterations", "1"];
const commands = [
  { command: "solve", words: ["--iterations", "1"], flag: "--trace" },
  { command: "experiment", words: trial, flag: "--csv" },
];

for (const { command, words, flag } of commands) {
  const start = [command, "tardiness-6", ...words];

  test(`${command} never overwrites its instance, even one on standard input`, () => {
    const path = fileWith("own.csv", table);
    expectRefusal([command, path, ...words, "--svg", path], "would be overwritten");
    const run = spawnSync(program, [command, "-", ...words, "--svg", path], { stdio: [openSync(path, "r")] });
    expect([run.status, text(path)]).toEqual([2, table]);
  });

  test(`a refused ${command} leaves every output as it was`, () => {
    for (const path of [fileWith("earlier.csv", table), scratch("new.csv")]) {
      expectRefusal([...start, flag, path, "--svg", path], `--svg names the same file as ${flag}`);
      expectRefusal([...start, flag, path, "--svg", `${scratch("absent")}/a.svg`], "cannot write");
    }
    expect([text(scratch("earlier.csv")), existsSync(scratch("new.csv"))]).toEqual([table, false]);
  });

  test(`${command} replaces a longer file whole, and writes twice to a device`, () => {
    const path = fileWith("chart.svg", "x".repeat(1e6));
    printed([...start, "--svg", path]);
    expect(text(path)).toMatch(/^<svg .*<\/svg>\n$/s);
    printed([...start, flag, "/dev/null", "--svg", "/dev/null"]);
  });
}

test("a journal is not overwritten under another name, nor before it exists", () => {
  const words = ["experiment", "tardiness-6", ...trial, "--journal", scratch("runs.jsonl")];
  expectRefusal([...words, "--csv", scratch("runs.jsonl")], "the same file as --journal");
  printed(words);
  linkSync(scratch("runs.jsonl"), scratch("link.csv"));
  expectRefusal([...words, "--csv", scratch("link.csv")], "the same file as --journal");
  expect(text(scratch("runs.jsonl"))).toContain("swarmlab-journal");
});
