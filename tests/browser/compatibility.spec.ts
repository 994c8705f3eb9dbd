// What users of a released version have in their browsers and their course pages.
import { readdirSync, readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { test } from "../support/page.ts";

for (const version of readdirSync("tests/compatibility")) {
  const sample = (name: string) => readFileSync(`tests/compatibility/${version}/${name}`, "utf8");
  const { links, localStorage, indexedDB } = JSON.parse(sample("browser.json"));

  test(`${version}'s addresses, links and lesson open`, async ({ lab }) => {
    for (const { address, shows } of links) expect(await lab.open(address)).toMatchObject(shows);
    await lab.open();
    expect(await lab.drop("saved.swarmlab", sample("link.swarmlab"))).toMatchObject(links.at(-1).shows);
    await lab.drop("lesson.json", sample("lesson.json"));
    await expect(lab.region("Lesson")).toContainText("Small swarms");
  });

  test(`${version}'s browser storage opens`, async ({ lab, page }) => {
    await lab.open();
    await page.evaluate(
      async ([items, { database, store, records }]) => {
        Object.assign(window.localStorage, items);
        const request = window.indexedDB.open(database);
        await new Promise((resolve) => request.addEventListener("success", resolve));
        const transaction = request.result.transaction(store, "readwrite");
        for (const [name, record] of Object.entries(records))
          transaction.objectStore(store).put(record, name);
        await new Promise((resolve) => transaction.addEventListener("complete", resolve));
      },
      [localStorage, indexedDB],
    );
    await page.reload();
    await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
    await expect(page.getByRole("combobox", { name: "Speed" }).locator(":checked")).toHaveText("Flat out");
    for (const { address, shows } of indexedDB.runs) expect(await lab.open(address)).toMatchObject(shows);
    for (const [id, title] of Object.entries({ "small-swarms": "Small swarms", second: "A second lesson" })) {
      await lab.open(`lesson=${id}`);
      await expect(lab.region("Lesson")).toContainText(title);
    }
  });
}
