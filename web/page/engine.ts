import script from "text:worker";
import type { FromWorker, ToWorker } from "../protocol/messages.ts";

const scriptUrl = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));

/** The page's end of a worker that runs the engine. */
export class Engine {
  onUpdate: (bytes: Uint8Array) => void = () => {};
  onFailure: (reason: string) => void = () => {};

  private readonly worker = new Worker(scriptUrl);
  private readonly waiting: { resolve(json: string): void; reject(error: Error): void }[] = [];
  private failure: Error | undefined;
  private undrawn = false;

  constructor(wasmBinary: Uint8Array) {
    this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.receive(data);
    this.worker.onerror = (event) => this.fail(event.message || "the worker did not start");
    this.post({ kind: "start", wasmBinary });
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

  private post(message: ToWorker): void {
    this.worker.postMessage(message);
  }

  private receive(message: FromWorker): void {
    if (message.kind === "result") this.waiting.shift()?.resolve(message.json);
    if (message.kind === "failure") this.fail(message.reason);
    if (message.kind !== "update") return;
    this.undrawn = true;
    this.onUpdate(message.bytes);
  }

  private fail(reason: string): void {
    this.failure = new Error(`The engine has stopped: ${reason}`);
    for (const { reject } of this.waiting.splice(0)) reject(this.failure);
    this.onFailure(this.failure.message);
  }
}
