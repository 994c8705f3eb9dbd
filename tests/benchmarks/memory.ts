// memory [MINUTES]: leaves one page playing, and turns to the next problem every ten seconds. Prints its memory
// after each round of the problems. No garbage collection is forced.
import { Lab } from "../support/page.ts";
import { launchChromium, megabytesOf } from "./rows/chromium.ts";

const minutes = Number(process.argv[2] ?? 20);
const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
const lab = new Lab(page);
const menu = (name: string) => page.getByRole("combobox", { name, exact: true });

/** A key, because a button that is pressed may turn from Play into Pause on the way. */
async function playFor(seconds: number): Promise<void> {
  for (const end = Date.now() + 1000 * seconds; Date.now() < end; await page.waitForTimeout(1000)) {
    if (await lab.button("Play").count()) await page.keyboard.press("Space");
  }
}

/** Each round takes other instances, algorithms and speeds. Returns the iterations played. */
async function playRound(round: number): Promise<number> {
  let iterations = 0;
  await lab.choose("Speed", round % 2 === 0 ? "Flat out" : "30 iterations/s");
  for (const problem of await menu("Problem").getByRole("option").allTextContents()) {
    await lab.choose("Problem", problem);
    for (const name of ["Instance", "Algorithm"]) {
      const titles = await menu(name).getByRole("option").allTextContents();
      // The last algorithms include the proof, which refuses large instances.
      const choices = name === "Algorithm" ? titles.slice(0, 3) : titles;
      await lab.choose(name, choices[round % choices.length] ?? "");
    }
    await playFor(10);
    iterations += (await lab.result()).iterations;
    const [alert] = await page.getByRole("alert").allTextContents();
    if (alert) throw new Error(`${problem}: ${alert}`);
  }
  return iterations;
}

await lab.open();
console.log("minute, iterations, the page's process in MB, the graphics process in MB, DOM elements");
const start = Date.now();
const minute = () => (Date.now() - start) / 60_000;
for (let round = 0; minute() < minutes; ++round) {
  const iterations = await playRound(round);
  const sizes = [await megabytesOf(browser, "renderer", "VmRSS"), await megabytesOf(browser, "GPU", "VmRSS")];
  const elements = await page.locator("*").count();
  console.log([minute().toFixed(1), iterations, ...sizes.map(Math.round), elements].join(", "));
}
console.log(`peak of the page's process: ${Math.round(await megabytesOf(browser, "renderer", "VmHWM"))} MB`);
await browser.close();
