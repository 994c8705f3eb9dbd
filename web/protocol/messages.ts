// The envelopes around the C++ messages of messages.hpp.

export type ToWorker =
  | { kind: "start"; wasmBinary: Uint8Array }
  | { kind: "command"; bytes: Uint8Array }
  /** The page has drawn the last update, and is ready for another. */
  | { kind: "drawn" }
  | { kind: "result" };

export type FromWorker =
  | { kind: "update"; bytes: Uint8Array }
  /** One for each request, in order. */
  | { kind: "result"; json: string }
  | { kind: "failure"; reason: string };
