import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { pageUrl, test } from "../support/page.ts";
import { solve } from "../support/swarmlab.ts";

test("an empty address opens a run that is still converging", async ({ lab }) => {
  const shown = await lab.open();
  await expect(lab.button("Play")).toBeVisible();
  const later = solve(
    shown.instance,
    "--algorithm",
    shown.algorithm,
    "--seed",
    shown.seed,
    "--iterations",
    60,
  );
  expect(later.objective).toBeLessThan(shown.objective);
});

test("the address follows every choice, and a reload restores the very phase", async ({ lab, page }) => {
  await lab.open("problem=weighted-tardiness");
  await lab.choose("Instance", "20 jobs");
  await lab.choose("Algorithm", "PSO");
  await lab.enter("Seed", "9");
  await lab.enter("Own pull c₁", "1.25");
  await lab.press("Next iteration");
  const before = await lab.press("Step");
  expect(page.url().split("#")[1]).toBe(
    "problem=weighted-tardiness&instance=tardiness-20&algorithm=pso&seed=9&iteration=2&phase=1&set.own_pull=1.25",
  );
  await page.reload();
  expect((await lab.result()).state).toBe(before.state);
  expect((await lab.press("Defaults")).parameters.own_pull).toBe(2);
});

test("a bad address or value is named, and the run is kept", async ({ lab, page }) => {
  const kept = await lab.open("instance=tardiness-6&iteration=2");
  const mistakes = {
    "algorithm=psoo": "psoo",
    "seed=-1": "seed",
    "set.population=0": "population",
    "sed=1": "sed",
  };
  for (const [address, word] of Object.entries(mistakes)) {
    expect((await lab.open(address)).state).toBe(kept.state);
    await expect(page.getByRole("alert")).toContainText(word);
  }
  expect((await lab.enter("Particles", "many")).state).toBe(kept.state);
  await expect(page.getByRole("alert")).toContainText("many");
  await expect(page.getByRole("textbox", { name: "Particles" })).toHaveValue("8");
  await lab.press("Dismiss");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a course page gets the result from a sandboxed frame", async ({ page }, info) => {
  const course = info.outputPath("course.html");
  writeFileSync(
    course,
    `<iframe sandbox="allow-scripts" width=900 height=600 src="${pageUrl}#instance=tardiness-6&iteration=3"></iframe>`,
  );
  await page.goto(pathToFileURL(course).href);
  const answer = await page.evaluate(() => {
    frames[0].postMessage({ type: "swarmlab:result", id: 5 }, "*");
    return new Promise((resolve) => addEventListener("message", (event) => resolve(event.data)));
  });
  expect(answer).toMatchObject({ id: 5, result: { state: solve("tardiness-6", "--iterations", 3).state } });
});

test("the server gives the page on loopback, and nothing else", async ({ request }) => {
  const server = spawn("tools/lib/run-ts", ["tools/page/serve.ts", "build/web/index.html", "0"], {
    env: { ...process.env, BROWSER: "true" },
  });
  try {
    const url = `${await once(server.stdout, "data")}`.match(/http:\/\/127\.0\.0\.1:\d+\//)?.[0] ?? "";
    expect((await (await request.get(url)).body()).equals(readFileSync("build/web/index.html"))).toBe(true);
    expect((await request.get(`${url}README.md`)).status()).toBe(404);
  } finally {
    server.kill();
  }
});
