import { expect } from "@playwright/test";
import { test } from "../support/page.ts";
import { swarmlab } from "../support/swarmlab.ts";

test("the colours follow the system, then the user, across a reload", async ({ lab, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await lab.open();
  await lab.press("More");
  await page.getByRole("menuitem", { name: "Light colours" }).click();
  await page.reload();
  await lab.result();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "light");
});

test("a chart zooms, and pointing at a job lights it in another panel", async ({ lab, page }) => {
  await lab.open("instance=tardiness-6&iteration=1");
  const arithmetic = page.getByRole("region", { name: "Arithmetic" });
  const chart = page.getByRole("img", { name: "Sequence" });
  const unlit = await arithmetic.screenshot();
  await page.mouse.move(...(await lab.pointOn(chart, 0.3, 0.1)));
  await expect.poll(async () => unlit.equals(await arithmetic.screenshot())).toBe(false);
  await expect(lab.button("Zoom out")).toBeDisabled();
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -200);
  await expect(lab.button("Zoom out")).toBeEnabled();
});

test("a step glides, unless motion is reduced", async ({ lab, page }) => {
  await page.clock.install();
  const drawsAfterStep = async () => {
    await page.clock.runFor(1000);
    await lab.key("Shift+ArrowRight");
    const draws = lab.drawsDuring(12);
    await page.clock.runFor(1000);
    return draws;
  };
  await lab.open("instance=tardiness-20&algorithm=pso");
  await page.clock.pauseAt(Date.now() + 600_000);
  const calm = await drawsAfterStep();
  // The page hears of the change only with the browser's next real frame.
  await page.evaluate(`window.preference = matchMedia("(prefers-reduced-motion: reduce)");
    void (window.heard = new Promise((resolve) => (preference.onchange = () => resolve())))`);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.evaluate("heard");
  expect(await drawsAfterStep()).toBeGreaterThan(3 * calm);
});

test("a lost WebGL context comes back with the same picture", async ({ lab, page }) => {
  await lab.open();
  await expect.poll(() => lab.drawsDuring(5)).toBe(0);
  const before = await page.screenshot();
  await page.evaluate(async () => {
    const canvas = document.querySelector("canvas");
    const loser = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
    const happens = (name) =>
      new Promise((resolve) => canvas.addEventListener(name, () => setTimeout(resolve)));
    await Promise.all([happens("webglcontextlost"), loser.loseContext()]);
    await Promise.all([happens("webglcontextrestored"), loser.restoreContext()]);
  });
  await expect.poll(async () => before.equals(await page.screenshot())).toBe(true);
});

test("a worker that fails or dies in silence is replaced at the same step", async ({ lab, page }) => {
  await lab.open("algorithm=pso");
  await lab.load("own.json", swarmlab(["generate", "weighted-tardiness", "--set", "jobs=60"]).out);
  await lab.press("Next iteration");
  const { state } = await lab.enter("Own pull c₁", "0.5");
  for (const death of ["close()", "void reportError('broken')"]) {
    const replaced = page.waitForEvent("worker");
    await page.workers().at(-1).evaluate(death);
    await replaced;
    expect(await lab.result()).toMatchObject({ state, changes: [{ value: 0.5 }] });
    await expect(page.getByRole("alert")).toContainText("brought back");
  }
});

test("a browser without WebAssembly SIMD gets a plain message", async ({ page, lab }) => {
  await page.addInitScript("WebAssembly.validate = () => false");
  await expect(lab.open()).rejects.toThrow("SIMD");
  await expect(page.getByRole("alert")).toContainText("cannot start in this browser");
});

test("a browser without WebGL 2 gets a plain message", async ({ page, lab }) => {
  await page.addInitScript("HTMLCanvasElement.prototype.getContext = () => null");
  await expect(lab.open()).rejects.toThrow("WebGL 2");
  await expect(page.getByRole("alert")).toContainText("cannot start in this browser");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, deviceScaleFactor: 2 });

  test("the canvas is sharp, the cards scroll by finger and the transport stays at hand", async ({
    lab,
    page,
  }) => {
    await lab.open("instance=tardiness-6");
    await expect(page.locator("canvas")).toHaveJSProperty("width", 780);
    const swarm = page.getByRole("region", { name: "Swarm" });
    const [, before] = await lab.pointOn(swarm);
    await lab.swipe([200, 650], [200, 500], [200, 250]);
    await expect.poll(async () => before - (await lab.pointOn(swarm))[1]).toBe(400);
    await lab.button("Next iteration").tap();
    expect((await lab.result()).iterations).toBe(1);
  });

  test("a finger that scrolls does not press the control that it carries along", async ({ lab, page }) => {
    const swipeUpFrom = async (control) => {
      const [x, y] = await lab.pointOn(control);
      await lab.swipe([x, y], [x, y - 20], [x, y - 40], [x, y - 40.5]);
      await lab.result();
      expect((await lab.pointOn(control))[1]).toBeLessThan(y - 30);
    };
    await lab.open("instance=tardiness-6");
    await swipeUpFrom(lab.button("Decode"));
    await expect(lab.button("Decode")).toHaveAttribute("aria-pressed", "false");
    await lab.open("instance=tardiness-6&tab=experiment");
    const box = page.getByRole("checkbox", { name: "PSO", exact: true });
    const ticked = await box.isChecked();
    await swipeUpFrom(box);
    expect(await box.isChecked()).toBe(ticked);
  });
});
