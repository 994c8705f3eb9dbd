// A worker of an experiment's pool. It needs no slices: to cancel, the page ends it.
import createEngine, { type Labourer } from "wasm:engine.js";
import type { FromLabourer, ToLabourer } from "../protocol/messages.ts";

let labourer: Promise<Labourer>;

self.onmessage = ({ data }: MessageEvent<ToLabourer>) => {
  if (typeof data !== "number") {
    labourer = createEngine({ wasmBinary: data.wasmBinary }).then((engine) => new engine.Labourer(data.job));
    return;
  }
  labourer
    .then((ready): FromLabourer => ({ line: ready.run(data) }))
    .catch(
      (reason): FromLabourer => ({ failure: reason instanceof Error ? reason.message : "out of memory" }),
    )
    .then((answer) => postMessage(answer));
};
