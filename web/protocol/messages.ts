// The envelopes around the C++ messages of messages.hpp.

export type ToWorker =
  | { kind: "start"; wasmBinary: Uint8Array }
  | { kind: "command"; bytes: Uint8Array }
  /** The page has drawn the last update, and is ready for another. */
  | { kind: "drawn" }
  | { kind: "ping" }
  | { kind: "result" };

export type FromWorker =
  | { kind: "update"; bytes: Uint8Array }
  /** One for each request, in order. */
  | { kind: "result"; json: string }
  | { kind: "alive" }
  | { kind: "failure"; reason: string };

/** A worker of the pool gets its job once, and then a trial's number at a time. */
export type ToLabourer = { wasmBinary: Uint8Array; job: Uint8Array } | number;
export type FromLabourer = { line: string } | { failure: string };

/** The answer to a workbook's bytes. */
export type FromWorkbook = { sheets: string } | { failure: string };
