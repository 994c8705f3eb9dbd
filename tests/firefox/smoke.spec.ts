// Playwright cannot drive a stock Firefox, so here it only runs the tests, and Puppeteer speaks WebDriver BiDi.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { type Browser, launch, type Page } from "puppeteer-core";
import { firefoxPath } from "../support/browsers.ts";
import { pageUrl, timeless } from "../support/page.ts";
import { catalogue, type Result, solve } from "../support/swarmlab.ts";

test.skip(!firefoxPath, "there is no firefox-esr, and FIREFOX names no other");
test.describe.configure({ mode: "default" });

let firefox: Browser;
let page: Page;
let downloads = "";
const faults: unknown[] = [];

test.beforeAll(async () => {
  downloads = mkdtempSync(join(tmpdir(), "swarmlab-"));
  firefox = await launch({
    browser: "firefox",
    executablePath: firefoxPath,
    // Without a display it has no WebGL.
    headless: false,
    defaultViewport: { width: 1280, height: 720 },
    extraPrefsFirefox: {
      "network.dns.disabled": true,
      "ui.prefersReducedMotion": 1,
      "browser.download.folderList": 2,
      "browser.download.dir": downloads,
      "browser.download.alwaysOpenPanel": false,
    },
    timeout: 120_000,
  });
  page = await firefox.newPage();
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => faults.push(error));
});

test.afterEach(() => expect(faults).toEqual([]));

test.afterAll(async () => {
  await firefox?.close();
  rmSync(downloads, { recursive: true });
});

const native = (instance: string, iterations: number) =>
  timeless(solve(instance, "--iterations", iterations));
const result = async () => timeless((await page.evaluate("window.swarmlab.result()")) as Result);
const control = (role: string, name: string) => page.locator(`::-p-aria([name="${name}"][role="${role}"])`);

async function press(name: string): Promise<Result> {
  await control("button", name).click();
  return result();
}

test("Firefox steps, plays and opens every problem as the command line runs it", async () => {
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
});

test("Firefox opens a table, takes a typed cell, keeps it over a reload and saves it", async () => {
  const file = test.info().outputPath("week.csv");
  writeFileSync(file, "job,time,weight,due\nA,5,2,2\nB,3,1,2\n");
  await page.goto(`${pageUrl}#instance=tardiness-6`);
  await result();
  await (await page.$("input#file")).uploadFile(file);
  await control("textbox", "time of job 1").click();
  await page.keyboard.down("Control");
  await page.keyboard.press("a");
  await page.keyboard.up("Control");
  await page.keyboard.type("2\n");
  const edited = await press("Use this instance");
  expect(edited.objective).toBe(3);

  await page.reload();
  expect(await result()).toEqual(edited);
  await press("Export");
  await page.locator("[aria-label=Instance] > button").click();
  const saved = join(downloads, `week-${edited.algorithm}-seed1-instance.json`);
  await expect.poll(() => existsSync(saved) && readFileSync(saved, "utf8")).toContain("swarmlab-instance");
  expect(solve(saved, "--iterations", 0).fingerprint).toBe(edited.fingerprint);
});
