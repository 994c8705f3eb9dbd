import type { Page } from "wasm:ui.js";
import { linkInFile, mostBytes, readLink } from "./links.ts";
import { isWorkbook, readSheets } from "./workbooks.ts";

/** Hands the interface every address and file, chosen, dropped or pasted, in the order in which they came. */
export class Inbox {
  /** Settles once all so far have been handed over. */
  handed: Promise<void> = Promise.resolve();

  private opened = false;

  constructor(
    chooser: HTMLInputElement,
    private readonly page: Page,
    private readonly redraw: () => void,
  ) {
    chooser.onchange = () => {
      this.openFile(chooser.files?.[0]);
      // Otherwise choosing the same file again, once it is mended, would go unnoticed.
      chooser.value = "";
    };
    addEventListener("dragover", (event) =>
      this.hover(event, event.dataTransfer?.types.includes("Files") ?? false),
    );
    addEventListener("dragleave", (event) => this.hover(event, false));
    addEventListener("drop", (event) => {
      this.hover(event, false);
      this.openFile(event.dataTransfer?.files[0]);
    });
    addEventListener("paste", ({ target, clipboardData }) => {
      if (target instanceof HTMLInputElement && target.type === "text") return;
      // Copied cells come with a picture of themselves, so the text goes first.
      const text = clipboardData?.getData("text/plain");
      this.openFile(text?.trim().includes("\n") ? new File([text], "Pasted cells") : clipboardData?.files[0]);
    });
  }

  openAddress(text: string): void {
    this.queue(() => this.follow(text));
  }

  private queue(task: () => Promise<void>): void {
    const report = (error: Error) => {
      // A page that started from a bad link still gets a run to show.
      if (!this.opened) this.page.openAddress("");
      this.page.report(error.message);
    };
    this.handed = this.handed
      .then(task)
      .catch(report)
      .then(() => {
        this.opened = true;
        this.redraw();
      });
  }

  private async follow(text: string): Promise<void> {
    const { address, instance } = await readLink(text);
    if (instance) this.page.openLink(address, instance);
    else this.page.openAddress(address);
  }

  private hover(event: DragEvent, hovering: boolean): void {
    event.preventDefault();
    this.page.hoverFile(hovering);
    this.redraw();
  }

  private openFile(file: File | undefined): void {
    if (!file) return;
    this.queue(async () => {
      const unreadable = () => Promise.reject(new Error(`${file.name}: cannot be read; is it a folder?`));
      const bytes = new Uint8Array(await file.slice(0, mostBytes).arrayBuffer().catch(unreadable));
      const link = linkInFile(file.name, bytes);
      if (link) await this.follow(link);
      else if (isWorkbook(bytes)) this.page.openWorkbook(file.name, await readSheets(file.name, bytes));
      else this.page.openFile(file.name, bytes);
    });
  }
}
