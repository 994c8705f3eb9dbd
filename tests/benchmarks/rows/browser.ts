// The built page in headless Chromium, beside the native program and beside itself.
import { Lab } from "../../support/page.ts";
import { launchChromium } from "./chromium.ts";
import { type Line, note, range, times, whole } from "./row.ts";
import { ours } from "./runs.ts";

/**
 * An undrawn page gets no frames, and so asks its worker for no pictures. An unfilled one does everything but
 * fill its triangles, which is a graphics card's share and without one takes most of a core.
 */
type Mode = "drawn" | "unfilled" | "undrawn";

const probes = `{
  window.mode = "drawn";
  const request = requestAnimationFrame;
  window.requestAnimationFrame = function held(draw) {
    return mode === "undrawn" ? setTimeout(held, 50, draw) : request(draw);
  };
  for (const name of ["clear", "drawElements"]) {
    const fill = WebGL2RenderingContext.prototype[name];
    WebGL2RenderingContext.prototype[name] = function (...words) {
      if (mode === "drawn") fill.apply(this, words);
    };
  }
  window.longTasks = [];
  new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({ type: "longtask" });
}`;

async function withLab(measure: (lab: Lab) => Promise<Line[]>): Promise<Line[]> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.addInitScript(probes);
    const lab = new Lab(page);
    await lab.open();
    return await measure(lab);
  } finally {
    await browser.close();
  }
}

/** A run that is left and opened again starts without checkpoints. */
async function openAfresh(lab: Lab, address: string) {
  await lab.open("instance=tardiness-6");
  return lab.open(address);
}

const iterationsIn = (seconds: number, instance: string, algorithm: string) =>
  Math.max(ours([instance, "--algorithm", algorithm, "--time-limit", seconds], "128").iterations, 1);

const geometricMean = (values: number[]) =>
  values.reduce((product, value) => product * value ** (1 / values.length), 1);

const workerRuns = Object.entries({
  "tardiness-100": ["pso", "de", "pso-vns", "best"],
  "delivery-100x20": ["pso-h-ls", "best"],
  "selective-tight-100": ["pso-avns", "best"],
  "shop-15x8": ["pso-sa", "best"],
  "routing-mixed-100": ["glnpso", "best"],
}).flatMap(([instance, algorithms]) => algorithms.map((algorithm) => ({ instance, algorithm })));

/** Each side's quickest of three turns, as the machine's load only ever adds time. */
async function workerRatio(lab: Lab, instance: string, algorithm: string): Promise<number> {
  const iterations = iterationsIn(1, instance, algorithm);
  const quickest = { native: Infinity, worker: Infinity };
  for (const _ of range(3)) {
    const native = ours([instance, "--algorithm", algorithm, "--iterations", iterations], "128");
    const shown = await openAfresh(
      lab,
      `instance=${instance}&algorithm=${algorithm}&iteration=${iterations}`,
    );
    if (shown.state !== native.state) throw new Error(`${algorithm} on ${instance} differs in the browser`);
    quickest.native = Math.min(quickest.native, native.seconds);
    quickest.worker = Math.min(quickest.worker, shown.seconds);
  }
  note([instance], algorithm, iterations, quickest.native, quickest.worker);
  return quickest.worker / quickest.native;
}

export const worker = () =>
  withLab(async (lab) => {
    await lab.page.evaluate('mode = "undrawn"');
    const ratios: number[] = [];
    for (const { instance, algorithm } of workerRuns)
      ratios.push(await workerRatio(lab, instance, algorithm));
    const slowest = workerRuns[ratios.indexOf(Math.max(...ratios))];
    return [
      {
        work: `the worker in Chromium: time for ${ratios.length} runs over all five problems, each bit-identical`,
        ours: `${times(geometricMean(ratios))} in the geometric mean; at worst ${times(Math.max(...ratios))}, \`${slowest?.algorithm}\` on \`${slowest?.instance}\``,
        beside: "native at 128 bits",
        goal: "1.3×",
        met: geometricMean(ratios) <= 1.3,
      },
    ];
  });

/** Milliseconds an iteration, from Play until the run has made so many, and the long tasks on the way. */
async function play(lab: Lab, address: string, iterations: number, mode: Mode) {
  await lab.page.evaluate('mode = "unfilled"');
  await openAfresh(lab, address);
  await lab.choose("Speed", "Flat out");
  await lab.page.waitForTimeout(500);
  return lab.page.evaluate<{ pace: number; longTasks: number[] }>(`(async () => {
    document.activeElement.blur();
    mode = "${mode}";
    const start = performance.now();
    dispatchEvent(new KeyboardEvent("keydown", { key: " " }));
    let made = 0;
    while (made < ${iterations}) {
      if (performance.now() - start > 60000) throw new Error("the run stands at iteration " + made);
      await new Promise((resume) => setTimeout(resume, 50));
      made = (await swarmlab.result()).iterations;
    }
    return {
      pace: (performance.now() - start) / made,
      longTasks: longTasks.filter((task) => task.startTime >= start).map((task) => task.duration),
    };
  })()`);
}

const drawnRuns = [
  { instance: "tardiness-100", algorithm: "pso", iterations: 2000 },
  { instance: "routing-mixed-100", algorithm: "glnpso", iterations: 300 },
  { instance: "kacem-15x10", algorithm: "pso-sa", iterations: 40 },
];

/** For each run, the quickest of three turns in each mode. */
async function playInTurns(lab: Lab, modes: Mode[]) {
  const plays: { mode: Mode; algorithm: string; pace: number; longTasks: number[] }[] = [];
  for (const { instance, algorithm, iterations } of drawnRuns) {
    for (const mode of range(3).flatMap(() => modes)) {
      const played = await play(lab, `instance=${instance}&algorithm=${algorithm}`, iterations, mode);
      note([instance], algorithm, mode, played.pace.toFixed(2), played.longTasks.length);
      plays.push({ mode, algorithm, ...played });
    }
  }
  return (mode: Mode) => {
    const own = plays.filter((played) => played.mode === mode);
    const paces = drawnRuns.map(({ algorithm }) =>
      Math.min(...own.filter((played) => played.algorithm === algorithm).map((played) => played.pace)),
    );
    return { paces, longTasks: own.flatMap((played) => played.longTasks) };
  };
}

export const drawing = () =>
  withLab(async (lab) => {
    const outcome = await playInTurns(lab, ["drawn", "unfilled", "undrawn"]);
    const names = drawnRuns.map(({ algorithm }) => `\`${algorithm}\``).join(", ");
    return (["drawn", "unfilled"] as const).map((mode) => {
      const { paces, longTasks } = outcome(mode);
      const ratios = paces.map((pace, index) => pace / (outcome("undrawn").paces[index] ?? Number.NaN));
      const longest = longTasks.length > 0 ? `, of up to ${whole(Math.max(...longTasks))} ms` : "";
      return {
        work:
          mode === "drawn"
            ? `playing flat out with the page drawing: time for ${names}`
            : "the same, but WebGL fills no triangles",
        ours: `${ratios.map(times).join(", ")}; ${longTasks.length} long tasks${longest}`,
        beside: "the same runs undrawn",
        goal: "1.2×, no long task",
        met: Math.max(...ratios) <= 1.2 && longTasks.length === 0,
      };
    });
  });
