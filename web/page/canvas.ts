import type { Page } from "wasm:ui.js";
import { Backstage } from "./backstage.ts";

const dark = matchMedia("(prefers-color-scheme: dark)");
const calm = matchMedia("(prefers-reduced-motion: reduce)");

/** Keeps the canvas at the screen's resolution, and draws only when something has asked for it. */
export class Canvas {
  private requested = false;
  private backstage: Backstage;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly element: HTMLCanvasElement,
    private readonly page: Page,
    private readonly onDrawn: () => void,
  ) {
    const gl = element.getContext("webgl2") as WebGL2RenderingContext;
    this.backstage = new Backstage(gl);
    new ResizeObserver(() => this.redraw()).observe(element);
    for (const preference of [dark, calm]) preference.addEventListener("change", () => this.redraw());
    element.addEventListener("webglcontextlost", (event) => event.preventDefault());
    element.addEventListener("webglcontextrestored", () => {
      page.attach();
      this.backstage = new Backstage(gl);
      this.redraw();
    });
    this.watchDensity();
    this.fit();
  }

  redraw(): void {
    if (!this.requested) requestAnimationFrame(() => this.draw());
    this.requested = true;
  }

  /** A window dragged to another screen changes its density, and not its size. */
  private watchDensity(): void {
    const changed = () => {
      this.watchDensity();
      this.redraw();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, { once: true });
  }

  private fit(still = false): void {
    const [width, height] = [Math.max(innerWidth, 1), Math.max(innerHeight, 1)];
    const pixels = [Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio)] as const;
    if (this.element.width !== pixels[0] || this.element.height !== pixels[1]) {
      [this.element.width, this.element.height] = pixels;
    }
    this.page.resize(width, height, devicePixelRatio, dark.matches, calm.matches || still);
  }

  private draw(): void {
    this.requested = false;
    const wait = this.page.flatOut() ? this.drawBackstage() : this.drawAtOnce();
    clearTimeout(this.timer);
    if (wait <= 1) this.redraw();
    else if (wait < Number.POSITIVE_INFINITY) this.timer = setTimeout(() => this.redraw(), wait);
  }

  // These return the milliseconds until they want to be called again.

  private drawAtOnce(): number {
    this.backstage.drop();
    this.fit();
    return this.paint();
  }

  private drawBackstage(): number {
    const now = performance.now();
    const rest = this.backstage.settle(now);
    if (rest > 0) return rest;
    this.fit(this.backstage.slow);
    this.backstage.draw(now, () => this.paint());
    return 0;
  }

  private paint(): number {
    const wait = this.page.draw();
    this.onDrawn();
    return wait;
  }
}
