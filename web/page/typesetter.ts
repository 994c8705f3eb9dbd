// Names in a script that the page's own font lacks are set by the browser. See web/ui/kit/fonts.hpp.

function contextFor(size: number, width: number, height: number): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("no canvas");
  context.font = `500 ${size}px system-ui, sans-serif`;
  return context;
}

export function textWidth(words: string): number {
  return contextFor(100, 1, 1).measureText(words).width / 100;
}

export function textCoverage(words: string, size: number, width: number, height: number): Uint8Array {
  const context = contextFor(size, width, height);
  context.fillText(words, 0, 0.75 * height);
  return new Uint8Array(context.getImageData(0, 0, width, height).data.filter((_, at) => at % 4 === 3));
}
