// What scripts and embedding pages may ask of the page.

declare global {
  interface Window {
    swarmlab: { result(): Promise<unknown> };
  }
}

export function offerResult(result: () => Promise<unknown>): void {
  window.swarmlab = { result };
  addEventListener("message", ({ data, source, origin }: MessageEvent) => {
    if (data?.type !== "swarmlab:result" || source !== parent || "result" in data || "error" in data) return;
    const answer = (fields: object) =>
      parent.postMessage({ type: data.type, id: data.id, ...fields }, /^https?:/.test(origin) ? origin : "*");
    result().then(
      (value) => answer({ result: value }),
      (error) => answer({ error: `${error}` }),
    );
  });
}
