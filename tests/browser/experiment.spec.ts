import { writeFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { test, timeless } from "../support/page.ts";
import { swarmlab } from "../support/swarmlab.ts";

test("an experiment runs to its plots and exports, equals the native one, and replays a run", async ({
  lab,
  page,
}, info) => {
  await lab.open("algorithm=pso");
  await lab.load("own.json", swarmlab(["generate", "weighted-tardiness", "--set", "jobs=15"]).out);
  await lab.press("Experiment");
  await page.getByRole("checkbox", { name: "20 jobs" }).click();
  await page.getByRole("checkbox", { name: "DE", exact: true }).click();
  await lab.enter("Seeds", "3");
  await lab.enter("Budget", "1,777");
  await lab.choose("Sweep 1", "Inertia w at start");
  await lab.enter("Values of Sweep 1", "0.5 0.9");
  await lab.press("Run");
  await expect(page.getByText("Finished 24 of 24 runs")).toBeVisible();
  expect(await page.getByRole("img").count()).toBeGreaterThanOrEqual(3);

  await lab.press("Export");
  const file = info.outputPath("experiment.json");
  writeFileSync(file, await lab.exported("Experiment file", "JSON"));
  const { runs } = JSON.parse(`${await lab.exported("Every run", "JSON")}`);
  expect(runs.map(timeless)).toEqual(
    JSON.parse(swarmlab(["experiment", file, "--json"]).out).runs.map(timeless),
  );
  expect(`${await lab.exported("Every run", "CSV")}`.trim().split("\n")).toHaveLength(25);
  expect(`${await lab.exported("Report", "LaTeX")}`).toContain("\\begin{document}");
  expect(`${await lab.exported("Report", "Markdown")}`).toContain("| pso");
  await lab.press("Close");

  for (const nth of [1, 14]) {
    await page
      .getByRole("button", { name: /^Replay run/ })
      .nth(nth)
      .focus();
    const { state, objective, evaluations } = await lab.key("Enter");
    expect(runs).toContainEqual(expect.objectContaining({ state, objective, evaluations }));
    await expect(lab.button("Step back")).toBeVisible();
    await lab.press("Experiment");
  }
});

test("a cancelled experiment keeps its finished runs, and frees its workers", async ({ lab, page }) => {
  await lab.open("instance=tardiness-40&tab=experiment");
  await lab.enter("Seeds", "none");
  await lab.press("Run");
  await expect(page.getByRole("alert")).toContainText("Seeds");
  await lab.enter("Seeds", "10000");
  await lab.press("Run");
  await expect(page.getByText(/^[1-9][\d,]* of 30,000 runs/)).toBeVisible();
  await lab.press("Cancel");
  await expect(page.getByText(/^Cancelled after [1-9]/)).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(1);
  await page
    .getByRole("button", { name: /^Replay run/ })
    .first()
    .focus();
  expect(await lab.key("Enter")).toMatchObject({ instance: "tardiness-40", evaluations: 10_000 });
});
