import script from "text:worker";
import type { FromWorker, ToWorker } from "../protocol/messages.ts";

const scriptUrl = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));

/** A worker that dies in silence is missed after so many unanswered seconds; after each death, twice as many. */
const firstPatience = 8;
const mostLives = 4;

/** The page's end of the worker that runs the engine. It replaces a worker that dies. */
export class Engine {
  onUpdate: (bytes: Uint8Array) => void = () => {};
  /** The new worker needs to be told where the old one stood. */
  onRestart: () => void = () => {};
  onFailure: (reason: string) => void = () => {};

  private worker: Worker;
  private readonly waiting: { resolve(json: string): void; reject(error: Error): void }[] = [];
  private failure: Error | undefined;
  private undrawn = false;
  private silence = 0;
  private deaths = 0;
  private diedAt = 0;

  constructor(private readonly wasmBinary: Uint8Array) {
    this.worker = this.startWorker();
    setInterval(() => {
      if (this.failure) return;
      if (++this.silence > firstPatience << this.deaths) this.replace("it no longer answers");
      this.post({ kind: "ping" });
    }, 1000);
  }

  send(bytes: Uint8Array): void {
    this.post({ kind: "command", bytes });
  }

  /** Lets the worker send its next picture of a moving run. */
  drawn(): void {
    if (this.undrawn) this.post({ kind: "drawn" });
    this.undrawn = false;
  }

  result(): Promise<string> {
    if (this.failure) return Promise.reject(this.failure);
    this.post({ kind: "result" });
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  private startWorker(): Worker {
    const worker = new Worker(scriptUrl);
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.receive(data);
    worker.onerror = (event) => {
      event.preventDefault();
      this.replace(event.message || "the worker did not start");
    };
    worker.postMessage({ kind: "start", wasmBinary: this.wasmBinary } satisfies ToWorker);
    return worker;
  }

  private post(message: ToWorker): void {
    this.worker.postMessage(message);
  }

  private receive(message: FromWorker): void {
    this.silence = 0;
    if (message.kind === "result") this.waiting.shift()?.resolve(message.json);
    if (message.kind === "failure") this.replace(message.reason);
    if (message.kind !== "update") return;
    this.undrawn = true;
    this.onUpdate(message.bytes);
  }

  private replace(reason: string): void {
    this.worker.terminate();
    this.silence = 0;
    this.deaths = Date.now() - this.diedAt < 300_000 ? this.deaths + 1 : 1;
    this.diedAt = Date.now();
    if (this.deaths < mostLives) {
      this.worker = this.startWorker();
      this.onRestart();
      for (const _ of this.waiting) this.post({ kind: "result" });
      this.onFailure(`The engine stopped (${reason}), and has been brought back to the last step shown.`);
      return;
    }
    this.failure = new Error(
      `The engine keeps stopping (${reason}). Reload the page, and try a smaller run.`,
    );
    for (const { reject } of this.waiting.splice(0)) reject(this.failure);
    this.onFailure(this.failure.message);
  }
}
