import { applyPalette, type Encoder, GIFEncoder, quantize } from "gifenc";
import { base64 } from "./unpack.ts";

function download(name: string, content: BlobPart): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Saves text, and turns SVG documents into PNG pictures and GIF animations. */
export class Downloads {
  private queue: Promise<void> = Promise.resolve();
  private animation: Encoder | undefined;
  private fontStyle: string | undefined;

  constructor(
    private readonly fonts: Record<number, Uint8Array>,
    private readonly report: (error: string) => void,
  ) {}

  save(name: string, text: string): void {
    this.later(async () => {
      if (!name.endsWith(".png")) return download(name, text);
      download(name, await (await this.rasterise(text, 2)).canvas.convertToBlob());
    });
  }

  addToAnimation(svg: string): void {
    this.later(async () => {
      const context = await this.rasterise(svg, 1);
      const { data, width, height } = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
      const palette = quantize(data, 256);
      this.animation ??= GIFEncoder();
      this.animation.writeFrame(applyPalette(data, palette), width, height, { palette, delay: 250 });
    });
  }

  finishAnimation(name: string): void {
    this.later(async () => {
      this.animation?.finish();
      if (name && this.animation) download(name, this.animation.bytes());
      this.animation = undefined;
    });
  }

  private later(task: () => Promise<void>): void {
    this.queue = this.queue.then(task).catch((error) => this.report(`The export failed: ${error}`));
  }

  /** An SVG image cannot reach the page's fonts, so it takes its own copy. */
  private async rasterise(svg: string, scale: number): Promise<OffscreenCanvasRenderingContext2D> {
    this.fontStyle ??= Object.entries(this.fonts)
      .map(
        ([weight, font]) =>
          `@font-face{font-family:Inter;font-weight:${weight};src:url(data:font/ttf;base64,${base64(font)})}`,
      )
      .join("");
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(svg.replace(">", `><style>${this.fontStyle}</style>`))}`;
    await image.decode();
    const context = new OffscreenCanvas(scale * image.width, scale * image.height).getContext("2d", {
      willReadFrequently: true,
    });
    if (!context) throw new Error("no canvas");
    context.drawImage(image, 0, 0, context.canvas.width, context.canvas.height);
    return context;
  }
}
