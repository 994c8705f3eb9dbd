import { expect } from "@playwright/test";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import writeWorkbook from "write-excel-file/node";
import { test } from "../support/page.ts";
import { swarmlab } from "../support/swarmlab.ts";

const clock = (hours: number) => ({ value: hours / 24, type: Number, format: "hh:mm" });

const table = [
  ["Deliveries on Monday"],
  [],
  ["Name", "X", "Y", "Demand", "Ready", "Due", "Capacity", "Vehicles"],
  ["Depot", 0, 0, 0, clock(8), clock(18), 10, 2],
  [' 東京 "East" ', 1.234, 4, 0.1 + 0.2, clock(8.5), clock(9 + 1 / 3)],
];

function workbook(): Promise<Buffer> {
  return writeWorkbook([
    { sheet: "Read me", data: [["Nothing here"]] },
    { sheet: "Customers", data: table },
  ]).toBuffer();
}

/** With the customers' sheet rewritten. */
async function altered(rewrite: (xml: string) => string): Promise<Buffer> {
  const parts = unzipSync(await workbook());
  const sheet = "xl/worksheets/sheet2.xml";
  return Buffer.from(zipSync({ ...parts, [sheet]: strToU8(rewrite(strFromU8(parts[sheet]))) }, { level: 1 }));
}

test("a workbook gives the instance of the same table as CSV", async ({ lab, page }) => {
  await lab.open();
  await lab.drop("monday.xlsx", await workbook());
  await expect(page.getByRole("textbox", { name: "name of customer 1" })).toHaveValue('東京 "East"');
  const csv =
    "name,x,y,demand,ready,due,capacity,vehicles\ndepot,0,0,0,480,1080,10,2\nA,1.234,4,0.3,510,560,,\n";
  const { fingerprint } = JSON.parse(swarmlab(["solve", "-", "--iterations", 0, "--json"], csv).out);
  expect((await lab.press("Use this instance")).fingerprint).toBe(fingerprint);
});

test("a workbook that is damaged or past a limit is refused, and the run is kept", async ({ lab, page }) => {
  const kept = await lab.open("instance=tardiness-6&iteration=2");
  const lastRow = (row: string) => (xml: string) => xml.replace("</sheetData>", `${row}</sheetData>`);
  const refusals: [Buffer, string][] = [
    [(await workbook()).subarray(0, 900), "damaged"],
    [Buffer.from(zipSync({ "notes.xml": strToU8("<a/>") })), "no .xlsx workbook"],
    [Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0, 0]), "old .xls"],
    [await altered((xml) => xml + " ".repeat(65 * 2 ** 20)), "more than 64 MB"],
    [await altered(lastRow('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>')), "4,000,000 cells"],
    [await altered(lastRow('<row r="999999999"></row>')), "outside the sheet"],
    [
      await altered((xml) => xml.replace(/<c r="D5".*?<\/c>/, '<c r="D5" t="e"><v>#DIV/0!</v></c>')),
      "#DIV/0!",
    ],
  ];
  for (const [bytes, cause] of refusals) {
    expect((await lab.drop("bad.xlsx", bytes)).state).toBe(kept.state);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(page.getByRole("alert")).toContainText("bad.xlsx");
  }
});
