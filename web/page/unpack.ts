// Bytes as deflated base 64: the page's own parts, and an instance inside a link.

type Bytes = Uint8Array<ArrayBuffer>;

export function base64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

export async function pack(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  return base64(new Uint8Array(await new Response(stream).arrayBuffer()));
}

/** Stops a little past `most` bytes, so that a short text cannot fill the memory. */
export async function unpack(packed: string, most = Number.POSITIVE_INFINITY): Promise<Bytes> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; ++at) bytes[at] = text.charCodeAt(at);
  // Small pieces, because each one inflates whole.
  let start = 0;
  const pieces = new ReadableStream<Bytes>({
    pull(stream) {
      stream.enqueue(bytes.subarray(start, start + 16384));
      start += 16384;
      if (start >= bytes.length) stream.close();
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream("deflate")).getReader();
  const parts: Bytes[] = [];
  for (let size = 0; size <= most; ) {
    const { value } = await reader.read();
    if (!value) break;
    parts.push(value);
    size += value.length;
  }
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}
