import { expect } from "@playwright/test";
import { test } from "../support/page.ts";
import { solve } from "../support/swarmlab.ts";

const small = "instance=tardiness-20&algorithm=pso&seed=4";

test("stepping back shows each state, line and sentence of the way forward", async ({ lab }) => {
  await lab.open(`${small}&iteration=2`);
  const seen = async () => [(await lab.result()).state, await lab.phase.textContent(), await lab.narration()];
  const forward = [await seen()];
  for (let step = 0; step < 8; ++step) {
    await lab.press("Step");
    forward.push(await seen());
  }
  expect(forward[2][1]).toBe("Update velocities");
  expect(new Set(forward.map((view) => view[2])).size).toBe(9);
  for (const view of forward.reverse().slice(1)) {
    await lab.press("Step back");
    expect(await seen()).toEqual(view);
  }
  expect((await lab.press("Next iteration")).iterations).toBe(3);
  expect((await lab.press("Restart")).iterations).toBe(0);
});

test("the bare canvas takes clicks and drags", async ({ lab, page }) => {
  await lab.open(`${small}&iteration=12`);
  await page.addStyleTag({ content: "#mirror * { pointer-events: none !important }" });
  await page.mouse.click(...(await lab.pointOn(lab.button("Next iteration"))));
  expect((await lab.result()).iterations).toBe(13);

  const scrubbed = await lab.drag(
    await lab.pointOn(lab.timeline, 0.65),
    await lab.pointOn(lab.timeline, 0.26),
  );
  expect(scrubbed.state).toBe(
    solve("tardiness-20", "--algorithm", "pso", "--seed", 4, "--iterations", 5).state,
  );

  await page.mouse.click(...(await lab.pointOn(page.getByRole("combobox", { name: "Algorithm" }))));
  await page.mouse.click(
    ...(await lab.pointOn(page.getByRole("menuitemradio", { name: "DE", exact: true }))),
  );
  expect((await lab.result()).algorithm).toBe("de");

  const rate = page.getByRole("slider", { name: "Crossover rate" });
  const { parameters } = await lab.drag(await lab.pointOn(rate), await lab.pointOn(rate, 1.2));
  expect(Object.values(parameters)).toContain(1);
  await expect(page.getByRole("textbox", { name: "Crossover rate" })).toHaveValue("1");
});

test("every control has a key", async ({ lab, page }) => {
  await lab.open(small);
  expect((await lab.key("Shift+ArrowRight")).iterations).toBe(1);
  expect((await lab.key("Shift+ArrowRight")).iterations).toBe(2);
  expect((await lab.key("Shift+ArrowLeft")).iterations).toBe(1);
  expect((await lab.key("r")).iterations).toBe(0);
  expect((await lab.key("End")).iterations).toBe(2);
  await lab.key("]");
  await expect(page.getByRole("heading", { name: "Particle 2" })).toBeVisible();
  for (let faster = 0; faster < 3; ++faster) await lab.key("+");
  await expect(page.getByRole("combobox", { name: "Speed" }).locator("option:checked")).toHaveText(
    "Flat out",
  );
  await lab.key("Space");
  await expect(page.getByText("Iteration 200 of 200")).toBeVisible();
  await lab.button("Restart").focus();
  expect((await lab.key("Enter")).iterations).toBe(0);
});

test("Pause stops a large run inside its local search, and then nothing is drawn", async ({ lab, page }) => {
  await lab.open("instance=tardiness-100&algorithm=pso-vns&set.population=1000");
  await lab.choose("Speed", "Flat out");
  await lab.press("Play");
  await expect.poll(async () => (await lab.result()).iterations).toBeGreaterThan(1);
  const picture = await page.screenshot();
  await expect.poll(() => lab.drawsDuring(10)).toBeGreaterThan(0);
  await expect.poll(async () => picture.equals(await page.screenshot())).toBe(false);
  const paused = await lab.press("Pause");
  await expect(lab.button("Play")).toBeVisible();
  await page.mouse.move(1, 1);
  await expect.poll(() => lab.drawsDuring(40)).toBe(0);
  expect((await lab.result()).evaluations).toBe(paused.evaluations);
  const next = await lab.press("Next iteration");
  expect(next.state).toBe(solve("tardiness-100", "--iterations", next.iterations).state);
});
