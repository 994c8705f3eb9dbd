// page [ALGORITHM] [ITERATIONS]: plays 100 jobs with 1,000 particles flat out in Chromium, then scrubs.
// Memory is the peak of the page's whole process, worker included, as Linux reports it.
import { expect } from "@playwright/test";
import { Lab } from "../support/page.ts";
import { launchChromium, megabytesOf } from "./rows/chromium.ts";

const [algorithm = "pso-vns", iterations = "2000"] = process.argv.slice(2);
const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
const lab = new Lab(page);

/** Milliseconds from an event on the page to the worker's answer. */
function answerTime(trigger: string): Promise<number> {
  return page.evaluate(`(async () => {
    const start = performance.now();
    ${trigger};
    await swarmlab.result();
    return performance.now() - start;
  })()`);
}

function spread(values: number[]): string {
  const sorted = values.toSorted((a, b) => a - b);
  return `median ${sorted[sorted.length >> 1]?.toFixed(1)} ms, longest ${sorted.at(-1)?.toFixed(1)} ms of ${sorted.length}`;
}

await page.addInitScript(`{
  const request = requestAnimationFrame;
  window.frameTimes = [];
  // A callback that only waits for the last frame to be finished is no frame.
  let drew = false;
  const viewport = WebGL2RenderingContext.prototype.viewport;
  WebGL2RenderingContext.prototype.viewport = function (...box) {
    drew = true;
    viewport.apply(this, box);
  };
  window.requestAnimationFrame = (draw) => request((time) => {
    const start = performance.now();
    drew = false;
    draw(time);
    if (drew) frameTimes.push(performance.now() - start);
  });
}`);
await lab.open(`instance=tardiness-100&algorithm=${algorithm}&set.population=1000`);
await lab.choose("Speed", "Flat out");
const space = `dispatchEvent(new KeyboardEvent("keydown", { key: " " }))`;
const pauses: number[] = [];
for (let pause = 1; pause <= 10; ++pause) {
  await answerTime(space);
  await page.waitForTimeout(300 + 37 * pause);
  pauses.push(await answerTime(space));
}
await answerTime(space);
await expect
  .poll(async () => (await lab.result()).iterations, { timeout: 0, intervals: [2000] })
  .toBeGreaterThanOrEqual(Number(iterations));
if (await lab.button("Pause").count()) await answerTime(space);
const end = await lab.press("Step back");
const frames = await page.evaluate<number[]>("frameTimes");

const scrubs: number[] = [];
for (let jump = 1; jump <= 30; ++jump) {
  const to = Math.floor(((jump * 0.618) % 1) * end.iterations);
  scrubs.push(
    await answerTime(`const slider = document.querySelector("[aria-label=Timeline]");
      slider.value = ${to};
      slider.dispatchEvent(new Event("input"))`),
  );
  expect((await lab.result()).iterations).toBe(to);
}
console.log(`${algorithm}, ${end.iterations} iterations`);
console.log(`frame on the main thread: ${spread(frames)}`);
console.log(`Pause: ${spread(pauses)}`);
console.log(`scrub: ${spread(scrubs)}`);
console.log(
  `peak memory of the page's process: ${(await megabytesOf(browser, "renderer", "VmHWM")).toFixed(0)} MB`,
);
await browser.close();
