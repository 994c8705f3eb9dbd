import script from "text:workbook";
import type { FromWorkbook } from "../protocol/messages.ts";
import { mostBytes } from "./links.ts";

const scriptUrl = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
const mostSeconds = 30;

const startsWith = (bytes: Uint8Array, mark: number[]) => mark.every((byte, at) => bytes[at] === byte);
const isOldWorkbook = (bytes: Uint8Array) => startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]);

export function isWorkbook(bytes: Uint8Array): boolean {
  return startsWith(bytes, [0x50, 0x4b, 3, 4]) || isOldWorkbook(bytes);
}

/** The sheets as Verb::open_workbook takes them. What it throws is a message for the user. */
export async function readSheets(name: string, bytes: Uint8Array): Promise<string> {
  const refusal = (cause: string) =>
    new Error(`${name}: ${cause}. Save the table alone, as .xlsx or as CSV.`);
  if (isOldWorkbook(bytes)) throw refusal("this is an old .xls workbook, or one with a password");
  if (bytes.length >= mostBytes) throw refusal("it is larger than 32 MB");
  const worker = new Worker(scriptUrl);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const answer = await new Promise<FromWorkbook>((resolve) => {
    timer = setTimeout(resolve, 1000 * mostSeconds, {
      failure: `it takes more than ${mostSeconds} seconds to read`,
    });
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = () => resolve({ failure: "it could not be read" });
    worker.postMessage(bytes);
  });
  clearTimeout(timer);
  worker.terminate();
  if ("failure" in answer) throw refusal(answer.failure);
  return answer.sheets;
}
