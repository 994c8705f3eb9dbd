import type { Page } from "wasm:ui.js";

/** One byte past the engine's limit is enough for it to refuse a file. */
const mostBytes = 32 * 2 ** 20 + 1;

/** Hands the interface every file that is chosen or dropped. */
export class Files {
  /** Settles once every file so far has been handed over. */
  read: Promise<void> = Promise.resolve();

  constructor(
    chooser: HTMLInputElement,
    private readonly page: Page,
    private readonly redraw: () => void,
  ) {
    chooser.onchange = () => {
      this.open(chooser.files?.[0]);
      // Otherwise choosing the same file again, once it is mended, would go unnoticed.
      chooser.value = "";
    };
    addEventListener("dragover", (event) =>
      this.hover(event, event.dataTransfer?.types.includes("Files") ?? false),
    );
    addEventListener("dragleave", (event) => this.hover(event, false));
    addEventListener("drop", (event) => {
      this.hover(event, false);
      this.open(event.dataTransfer?.files[0]);
    });
  }

  private hover(event: DragEvent, hovering: boolean): void {
    event.preventDefault();
    this.page.hoverFile(hovering);
    this.redraw();
  }

  private open(file: File | undefined): void {
    if (!file) return;
    this.read = this.read
      .then(() => file.slice(0, mostBytes).arrayBuffer())
      .then(
        (bytes) => this.page.openFile(file.name, new Uint8Array(bytes)),
        () => this.page.report(`${file.name}: cannot be read; is it a folder?`),
      )
      .then(this.redraw);
  }
}
