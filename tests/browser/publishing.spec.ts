import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect } from "@playwright/test";
import { test } from "../support/page.ts";
import { solve } from "../support/swarmlab.ts";

test("the page works under a sub-path of a static host, and its links stay there", async ({ lab, page }) => {
  const asked: string[] = [];
  const host = createServer((request, response) => {
    asked.push(request.url ?? "");
    response.writeHead(200, { "content-type": "text/html" }).end(readFileSync("build/web/index.html"));
  });
  await once(host.listen(0, "127.0.0.1"), "listening");
  try {
    const home = `http://127.0.0.1:${(host.address() as AddressInfo).port}/~ada/my%20course/`;
    await page.goto(`${home}#instance=tardiness-6&iteration=2`);
    await lab.result();
    expect((await lab.press("Next iteration")).state).toBe(solve("tardiness-6", "--iterations", 3).state);
    await expect(page).toHaveURL(new RegExp(`^${home}#.*iteration=3`));
    await lab.press("Share");
    await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(new RegExp(`^${home}#link=`));
    expect(asked).toEqual(["/~ada/my%20course/"]);
  } finally {
    host.close();
  }
});

test("Help and the file's last comment credit every library, font and runtime", async ({ lab, page }) => {
  await lab.open("instance=tardiness-6");
  await lab.key("?");
  await lab.press("Licences");
  const help = page.getByRole("dialog", { name: "Help" });
  await expect(help).toContainText("Apache License");
  const texts = [await help.textContent(), await page.evaluate(() => document.lastChild?.nodeValue)];
  const authors = ["Cornut", "Barrett", "Zverovich", "Lohmann", "Voorhies", "DesLauriers", "Inter Project"];
  for (const words of [...authors, "Emscripten", "Felker", "SIL OPEN FONT LICENSE", "Apache License"]) {
    expect(
      texts.map((text) => text?.includes(words)),
      words,
    ).toEqual([true, true]);
  }
});
