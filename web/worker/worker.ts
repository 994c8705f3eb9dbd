// The worker's message loop. It gives the session short turns, so that a command never waits long.
import createEngine, { type Session } from "wasm:engine.js";
import type { FromWorker, ToWorker } from "../protocol/messages.ts";

const inbox: ToWorker[] = [];
// Unlike setTimeout, a channel comes back without a least delay.
const channel = new MessageChannel();
let session: Session | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let turnQueued = false;
let pageReady = true;
let resultsOwed = 0;

function tell(message: FromWorker, transfer: Transferable[] = []): void {
  postMessage(message, { transfer });
}

function queueTurn(): void {
  if (!turnQueued) channel.port1.postMessage(null);
  turnQueued = true;
}

function report(session: Session): void {
  const bytes = session.takeUpdate(pageReady);
  if (bytes) {
    pageReady = false;
    tell({ kind: "update", bytes }, [bytes.buffer]);
  }
  const json = resultsOwed > 0 ? session.result() : undefined;
  for (; json && resultsOwed > 0; --resultsOwed) tell({ kind: "result", json });
}

function takeTurn(session: Session): void {
  for (const message of inbox.splice(0)) {
    if (message.kind === "command") session.handle(message.bytes);
    if (message.kind === "drawn") pageReady = true;
    if (message.kind === "result") ++resultsOwed;
  }
  const wait = session.work();
  report(session);
  clearTimeout(timer);
  if (wait === 0) queueTurn();
  else if (wait < Number.POSITIVE_INFINITY) timer = setTimeout(queueTurn, wait);
}

function fail(reason: unknown): void {
  session = undefined;
  tell({
    kind: "failure",
    reason: reason instanceof Error ? reason.message : "it may have run out of memory",
  });
}

channel.port2.onmessage = () => {
  turnQueued = false;
  try {
    if (session) takeTurn(session);
  } catch (reason) {
    fail(reason);
  }
};

async function start(wasmBinary: Uint8Array): Promise<void> {
  session = new (await createEngine({ wasmBinary })).Session();
  // The first command is the address, and nothing is worth showing before it.
  if (inbox.length > 0) queueTurn();
}

self.onmessage = ({ data }: MessageEvent<ToWorker>) => {
  if (data.kind === "start") {
    start(data.wasmBinary).catch(fail);
  } else if (data.kind === "ping") {
    tell({ kind: "alive" });
  } else {
    inbox.push(data);
    queueTurn();
  }
};
