// Turns a workbook into tab-separated text, in a worker that the page can end if it takes too long.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import type { FromWorkbook } from "../protocol/messages.ts";

const mostUnpacked = 64 * 2 ** 20;
const mostCells = 4_000_000;
const mostSheets = 100;
const lastRow = 1_048_576;
const day = 86_400_000;

class Refusal extends Error {}

/** The parts that hold data. No part inflates past the size that it declares. */
function unpacked(bytes: Uint8Array): Record<string, Uint8Array> {
  let size = 0;
  return unzipSync(bytes, {
    filter({ name, originalSize, size: packedSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      size += Math.max(originalSize, packedSize);
      if (size > mostUnpacked) throw new Refusal(`it unpacks to more than ${mostUnpacked / 2 ** 20} MB`);
      return true;
    },
  });
}

/** The cells from A1 to the furthest one in use, all of which the library fills in. */
function areaOf(xml: string): number {
  let [rows, columns, emptyRows] = [0, 0, 0];
  for (const [tag, kind] of xml.matchAll(/<(?:[\w.-]+:)?(c|row)\s[^<>]*>/g)) {
    for (const [, place = ""] of tag.matchAll(/[\s:]r\s*=\s*["']([^"']*)/g)) {
      const [, letters = "", digits = ""] = place.match(/^([A-Z]{0,3})(\d{1,7})$/) ?? [];
      if (!digits || Number(digits) > lastRow)
        throw new Refusal("it is damaged: a cell lies outside the sheet");
      emptyRows = Math.max(emptyRows, Number(digits));
      if (kind === "row" || tag.endsWith("/>")) continue;
      rows = Math.max(rows, Number(digits));
      columns = Math.max(
        columns,
        [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0),
      );
    }
  }
  return Math.max(rows * columns, emptyRows);
}

/** A copy that is safe for the library, and in which #DIV/0! is a text to be refused, and not an empty cell. */
function vetted(bytes: Uint8Array): Blob {
  const parts = unpacked(bytes);
  if (!Object.keys(parts).some((name) => name.endsWith("workbook.xml")))
    throw new Refusal("it is no .xlsx workbook");
  let cells = 0;
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    if (xml.split(/<(?:[\w.-]+:)?sheet\s/, mostSheets + 2).length > mostSheets + 1)
      throw new Refusal(`it has more than ${mostSheets} sheets`);
    if (!xml.includes("sheetData")) continue;
    cells += areaOf(xml);
    if (cells > mostCells)
      throw new Refusal(`its sheets span more than ${mostCells.toLocaleString("en")} cells`);
    parts[name] = strToU8(xml.replace(/(<(?:[\w.-]+:)?c\s[^<>]*?\bt=)(["'])e\2/g, '$1"str"'));
  }
  return new Blob([zipSync(parts, { level: 0 }) as Uint8Array<ArrayBuffer>]);
}

/** A time of day or a duration as a clock time. Spreadsheets count those from one of two first days. */
function timeText(date: Date): string {
  for (const first of [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)]) {
    const since = date.getTime() - first;
    if (since < 0 || since > 400 * day) continue;
    const seconds = Math.round(since / 1000);
    const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
    return parts
      .slice(0, seconds % 60 ? 3 : 2)
      .map((part) => `${part}`.padStart(2, "0"))
      .join(":");
  }
  return date.toISOString().slice(0, 10);
}

function cellText(value: unknown): string {
  if (value instanceof Date) return timeText(value);
  if (typeof value !== "number") return value == null ? "" : `"${`${value}`.replaceAll('"', '""')}"`;
  // A spreadsheet shows 15 digits. A fourth decimal keeps 1.234 from being taken for thousands.
  return `${Number(value.toPrecision(15))}`.replace(/\.\d{3}$/, "$&0");
}

async function sheetsOf(bytes: Uint8Array): Promise<string> {
  const sheets: [string, string][] = [];
  let size = 0;
  for (const { sheet, data } of await readWorkbook(vetted(bytes))) {
    const lines = data.map((row) =>
      row
        .map((value) => {
          const text = cellText(value);
          // Many cells can share one long text.
          size += text.length + 1;
          if (size > mostUnpacked / 2)
            throw new Refusal(`its cells hold more than ${mostUnpacked / 2 ** 21} MB`);
          return text;
        })
        .join("\t"),
    );
    if (lines.length > 0) sheets.push([sheet, lines.join("\n")]);
  }
  if (sheets.length === 0) throw new Refusal("every sheet of it is empty");
  // The engine takes no half of a surrogate pair.
  return JSON.stringify(sheets, (_, value) =>
    typeof value === "string" ? strFromU8(strToU8(value)) : value,
  );
}

self.onmessage = async ({ data }: MessageEvent<Uint8Array>) => {
  const answer: FromWorkbook = await sheetsOf(data).then(
    (sheets) => ({ sheets }),
    (error) => ({
      failure: error instanceof Refusal ? error.message : "it is damaged, or no .xlsx workbook",
    }),
  );
  postMessage(answer);
};
