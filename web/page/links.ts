// A shared link is "link=1.CHECK&ADDRESS[&data=INSTANCE]". The check comes first, so that a cut cannot remove it.
import { pack, unpack } from "./unpack.ts";

/** One byte past the engine's limit is enough for it to refuse a file. */
export const mostBytes = 32 * 2 ** 20 + 1;

export interface Link {
  address: string;
  instance?: Uint8Array;
}

/** FNV-1a. It catches accidents, and is no signature. */
function checkOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; ++at) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

export async function makeLink(address: string, instance: string): Promise<string> {
  const data =
    instance && (await pack(instance)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const body = data ? `${address}&data=${data}` : address;
  return `${location.href.split("#")[0]}#link=1.${checkOf(body)}&${body}`;
}

/** Takes a plain address too. What it throws is a message for the user. */
export async function readLink(text: string): Promise<Link> {
  if (!text.startsWith("link=")) return { address: text };
  const [, version, check, body = ""] = text.match(/^link=(\d+)\.(\w*)&(.*)$/) ?? [];
  if (version && version !== "1") throw new Error("This link was made by a newer Swarmlab. Open it there.");
  const damaged = new Error("This link has been cut off or altered. Ask for it again, or for it as a file.");
  if (check !== checkOf(body)) throw damaged;
  const [address = "", data] = body.split("&data=");
  if (!data) return { address };
  try {
    return { address, instance: await unpack(data.replaceAll("-", "+").replaceAll("_", "/"), mostBytes) };
  } catch {
    throw damaged;
  }
}

/** The link in a saved file, or nothing where the file is of another kind. */
export function linkInFile(name: string, bytes: Uint8Array): string | undefined {
  const decoder = new TextDecoder();
  if (!/"format"\s*:\s*"swarmlab-link"/.test(decoder.decode(bytes.subarray(0, 200)))) return undefined;
  const address = decoder.decode(bytes).match(/"address"\s*:\s*"(link=[^"]*)"/)?.[1];
  if (!address) throw new Error(`${name}: this saved link has been cut off or altered.`);
  return address;
}
