// The built page, for browser tests and benchmarks. Everything waits on state, never on time.
import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import type { Result } from "./swarmlab.ts";

export const pageUrl = pathToFileURL(resolve("build/web/index.html")).href;

export class Lab {
  constructor(readonly page: Page) {}

  /** Changes the address, which loads the page only the first time. */
  async open(address = ""): Promise<Result> {
    await this.page.goto(`${pageUrl}#${address}`);
    return this.result();
  }

  result(): Promise<Result> {
    return this.page.evaluate("window.swarmlab.result()");
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  async press(name: string): Promise<Result> {
    await this.button(name).click();
    return this.result();
  }

  async key(name: string): Promise<Result> {
    await this.page.keyboard.press(name);
    return this.result();
  }

  async choose(menu: string, label: string): Promise<Result> {
    await this.page.getByRole("combobox", { name: menu, exact: true }).selectOption({ label });
    return this.result();
  }

  async enter(name: string, value: string): Promise<Result> {
    const field = this.page.getByRole("textbox", { name, exact: true });
    await field.fill(value);
    await field.press("Enter");
    await field.blur();
    return this.result();
  }

  async openFile(file: string | { name: string; mimeType: string; buffer: Buffer }): Promise<Result> {
    const [chooser] = await Promise.all([
      this.page.waitForEvent("filechooser"),
      this.button("Open…").click(),
    ]);
    await chooser.setFiles(file);
    return this.result();
  }

  /** Drops an instance's file, and accepts its preview. */
  async load(name: string, content: string | Buffer): Promise<Result> {
    await this.drop(name, content);
    return this.press("Use this instance");
  }

  /** Pastes into whatever has the focus. */
  async paste(text: string): Promise<Result> {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.page.evaluate((cells) => navigator.clipboard.writeText(cells), text);
    return this.key("ControlOrMeta+v");
  }

  async drop(name: string, content: string | Buffer): Promise<Result> {
    const dataTransfer = await this.page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(
          new File([Uint8Array.from(atob(file.bytes), (byte) => byte.charCodeAt(0))], file.name),
        );
        return transfer;
      },
      { name, bytes: Buffer.from(content).toString("base64") },
    );
    await this.page.dispatchEvent("canvas", "drop", { dataTransfer });
    return this.result();
  }

  /** The bytes of the file that `action` makes the page save. */
  async saved(action: () => Promise<unknown>): Promise<Buffer> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return readFile(await download.path());
  }

  /** A file of the open Export dialog. */
  exported(row: string, name: string): Promise<Buffer> {
    const group = this.page.getByRole("dialog").getByRole("group", { name: row });
    return this.saved(() => group.getByRole("button", { name }).click());
  }

  /** Touches the screen along these points with one finger. */
  async swipe(...points: [number, number][]): Promise<void> {
    const screen = await this.page.context().newCDPSession(this.page);
    for (const [index, [x, y]] of points.entries()) {
      await screen.send("Input.dispatchTouchEvent", {
        type: index ? "touchMove" : "touchStart",
        touchPoints: [{ x, y }],
      });
    }
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  region(name: string): Locator {
    return this.page.getByRole("region", { name, exact: true });
  }

  get timeline(): Locator {
    return this.page.getByRole("slider", { name: "Timeline" });
  }

  narration(): Promise<string | null> {
    return this.page
      .getByRole("region", { name: "Algorithm", exact: true })
      .getByRole("status")
      .textContent();
  }

  /** The pseudo-code's lit line. */
  get phase(): Locator {
    return this.page.locator("li[aria-current=true]");
  }

  /** A point of the canvas, as shares of an element's box. */
  async pointOn(target: Locator, x = 0.5, y = 0.5): Promise<[number, number]> {
    const box = await target.boundingBox();
    if (!box) throw new Error(`${target} has no box`);
    return [box.x + x * box.width, box.y + y * box.height];
  }

  async drag(from: [number, number], to: [number, number]): Promise<Result> {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to, { steps: 3 });
    await this.page.mouse.up();
    return this.result();
  }

  /** How often the canvas is drawn on while the browser paints `paints` times. */
  drawsDuring(paints: number): Promise<number> {
    return this.page.evaluate(async (count) => {
      const { prototype } = WebGL2RenderingContext;
      const original = prototype.viewport;
      let draws = 0;
      prototype.viewport = function (...box) {
        ++draws;
        original.apply(this, box);
      };
      for (let paint = 0; paint < count; ++paint) await new Promise(requestAnimationFrame);
      prototype.viewport = original;
      return draws;
    }, paints);
  }
}

/** Every test fails on a script error, and on any request beyond the page itself. */
export const test = base.extend<{ lab: Lab }>({
  lab: async ({ page }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(`${error}`));
    page.on("request", (request) => {
      if (!/^(blob|data):/.test(request.url()) && !request.isNavigationRequest()) faults.push(request.url());
    });
    await use(new Lab(page));
    expect(faults).toEqual([]);
  },
});

export function timeless(result: Result): Result {
  return { ...result, seconds: 0 };
}
