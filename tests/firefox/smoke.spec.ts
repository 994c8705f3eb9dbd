// Playwright cannot drive a stock Firefox, so here it only runs the test, and Puppeteer speaks WebDriver BiDi.
import { execSync } from "node:child_process";
import { expect, test } from "@playwright/test";
import { type Browser, launch } from "puppeteer-core";
import { pageUrl, timeless } from "../support/page.ts";
import { catalogue, type Result, solve } from "../support/swarmlab.ts";

const executablePath = process.env.FIREFOX ?? `${execSync("command -v firefox-esr || true")}`.trim();
test.skip(!executablePath, "there is no firefox-esr, and FIREFOX names no other");

let firefox: Browser;

test.beforeAll(async () => {
  firefox = await launch({
    browser: "firefox",
    executablePath,
    // Without a display it has no WebGL.
    headless: false,
    defaultViewport: { width: 1280, height: 720 },
    extraPrefsFirefox: { "network.dns.disabled": true, "ui.prefersReducedMotion": 1 },
    timeout: 120_000,
  });
});

test.afterAll(() => firefox?.close());

const native = (instance: string, iterations: number) =>
  timeless(solve(instance, "--iterations", iterations));

test("Firefox steps, plays and opens every problem as the command line runs it", async () => {
  const page = await firefox.newPage();
  const faults: unknown[] = [];
  page.on("pageerror", (error) => faults.push(error));
  const result = async () => timeless((await page.evaluate("window.swarmlab.result()")) as Result);
  const press = async (name: string) => {
    await page.locator(`::-p-aria([name="${name}"][role="button"])`).setTimeout(60_000).click();
    return result();
  };

  await page.goto(`${pageUrl}#instance=tardiness-20&iteration=2`);
  const start = await result();
  expect(start).toEqual(native("tardiness-20", 2));
  expect((await press("Step")).state).not.toBe(start.state);
  await page.keyboard.press("ArrowLeft");
  expect(await result()).toEqual(start);
  expect(await press("Next iteration")).toEqual(native("tardiness-20", 3));

  await press("Play");
  await expect.poll(async () => (await result()).iterations).toBeGreaterThan(3);
  await press("Pause");

  for (const { instances } of catalogue().problems) {
    const { name } = instances[0];
    await page.evaluate(`location.hash = "instance=${name}&iteration=2"`);
    await expect.poll(result).toEqual(native(name, 2));
  }
  expect(faults).toEqual([]);
});
