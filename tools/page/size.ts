const limit = 3_000_000;

/** Refuses a page of more than 3 MB, apart from the bytes of the public benchmark sets packed into it. */
export function requireSmall(page: string, publicSets = 0): void {
  const bytes = Buffer.byteLength(page) - publicSets;
  if (bytes > limit) throw new Error(`the page has ${bytes} bytes, which is ${bytes - limit} too many`);
}
