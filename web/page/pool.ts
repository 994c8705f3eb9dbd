import script from "text:labourer";
import type { FromLabourer, ToLabourer } from "../protocol/messages.ts";

const scriptUrl = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
const mostWorkers = 8;

/** Spreads an experiment's trials over the machine's cores. */
export class Pool {
  private workers: Worker[] = [];

  constructor(
    private readonly wasmBinary: Uint8Array,
    private readonly onRecord: (line: string) => void,
    private readonly onFailure: (reason: string) => void,
  ) {}

  /** Ends whatever is running, and starts on this job. */
  run(job: Uint8Array, trials: number): void {
    for (const worker of this.workers) worker.terminate();
    let next = 0;
    const hire = () => {
      const worker = new Worker(scriptUrl);
      const post = (message: ToLabourer) => worker.postMessage(message);
      const feed = () => (next < trials ? post(next++) : worker.terminate());
      worker.onerror = (event) => this.onFailure(event.message);
      worker.onmessage = ({ data }: MessageEvent<FromLabourer>) => {
        if ("failure" in data) return this.onFailure(data.failure);
        feed();
        this.onRecord(data.line);
      };
      post({ wasmBinary: this.wasmBinary, job });
      feed();
      return worker;
    };
    this.workers = Array.from(
      { length: Math.min(trials, navigator.hardwareConcurrency || 2, mostWorkers) },
      hire,
    );
  }
}
