import { writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect } from "@playwright/test";
import { test } from "../support/page.ts";
import { benchmarks, knownValues, lacking, swarmlab } from "../support/swarmlab.ts";

function instanceText(jobs: object[]): string {
  return JSON.stringify({
    format: "swarmlab-instance",
    version: 1,
    problem: "weighted-tardiness",
    name: "mine",
    jobs,
  });
}

test("an OR-Library file opens, steps both ways, and reaches its published optimum", async ({
  lab,
  page,
}) => {
  test.skip(...lacking("or-library", "best-known.csv"));
  await lab.open("algorithm=pso");
  await lab.openFile(join(benchmarks, "or-library/wt40.txt"));
  await lab.press("Use this instance");
  const start = await lab.choose("Instance", "wt40.txt no. 12");
  await lab.press("Next iteration");
  await lab.key("Shift+ArrowLeft");
  expect((await lab.result()).state).toBe(start.state);
  await lab.choose("Algorithm", "PSO + VNS");
  await lab.press("Play");
  await expect(page.getByText("Gap 0%")).toBeVisible();
  expect((await lab.press("Pause")).objective).toBe(knownValues("or-library/wt40")[11].value);
});

test("a dropped file's names stay text", async ({ lab, page }) => {
  await lab.open();
  const names = ["<img src=x onerror=alert(1)>", "%s%n##id", "Ærø 東京"];
  const result = await lab.load(
    "mine.json",
    instanceText(names.map((name) => ({ name, time: 2, weight: 3, due: 4 }))),
  );
  expect(result).toMatchObject({ instance: "mine", objective: 6 });
  for (const name of names) await expect(page.getByRole("columnheader", { name })).toHaveCount(1);
  await expect(page.locator("img")).toHaveCount(0);
});

test("a bad file gets the command line's message, and the run is kept", async ({ lab, page }, info) => {
  const kept = await lab.open("instance=tardiness-6&iteration=2");
  for (const text of [
    "",
    '{"format": ',
    instanceText([{ time: -1, weight: 1, due: 1 }]),
    "words, not data",
  ]) {
    const path = info.outputPath("bad.json");
    writeFileSync(path, text);
    const message = swarmlab(["solve", path])
      .error.trim()
      .split(`${dirname(path)}/`)[1];
    expect(message).toContain(basename(path));
    expect((await lab.openFile(path)).state).toBe(kept.state);
    await expect(page.getByRole("alert")).toHaveText(message);
  }
});
