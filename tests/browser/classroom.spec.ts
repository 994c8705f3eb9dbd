import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { Lab, test, timeless } from "../support/page.ts";
import { swarmlab } from "../support/swarmlab.ts";

const generated = (jobs: number) => swarmlab(["generate", "weighted-tardiness", "--set", `jobs=${jobs}`]).out;

async function sharedLink(lab: Lab): Promise<string> {
  const field = lab.page.getByRole("textbox", { name: "Link" });
  await expect(field).toHaveValue(/#link=/);
  return field.inputValue();
}

test("a link restores an own instance, a mid-run change and the view in a fresh profile", async ({
  lab,
  page,
  browser,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await lab.open("algorithm=pso");
  await lab.load("my jöbs.json", generated(12));
  await lab.key("Shift+ArrowRight");
  await lab.enter("Swarm pull c₂", "0.7");
  for (const key of ["Shift+ArrowRight", "ArrowRight", "ArrowRight", "]"]) await lab.key(key);
  const shown = await lab.press("Share");
  await page.getByRole("checkbox", { name: "Parameters" }).click();
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(/hide=parameters/);
  const link = await sharedLink(lab);
  await expect.poll(() => page.evaluate("navigator.clipboard.readText()")).toBe(link);

  const other = new Lab(await browser.newPage());
  expect(timeless(await other.open(link.split("#")[1]))).toEqual(timeless(shown));
  await expect(other.page.getByRole("heading", { name: "Particle 2" })).toBeVisible();
  await expect(other.region("Parameters")).toHaveCount(0);
  await other.page.close();
});

test("a cut-off or altered link gives a message and a working page", async ({ lab, page }) => {
  await lab.open("instance=tardiness-6&iteration=12");
  await lab.key("s");
  const address = (await sharedLink(lab)).split("#")[1];
  for (const damaged of [address.slice(0, -1), address.replace("seed=1", "seed=2"), address.slice(0, 9)]) {
    await page.goto("about:blank");
    const { iterations } = await lab.open(damaged);
    await expect(page.getByRole("alert")).toContainText("cut off or altered");
    expect((await lab.press("Next iteration")).iterations).toBe(iterations + 1);
  }
});

test("a link that unpacks past the size limit is refused", async ({ lab, page }) => {
  const kept = await lab.open("instance=tardiness-6&iteration=2");
  const body = `file=huge.json&data=${deflateSync(Buffer.alloc(200 * 2 ** 20, " ")).toString("base64url")}`;
  const check = [...body].reduce(
    (hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 0x01000193),
    0x811c9dc5,
  );
  expect((await lab.open(`link=1.${(check >>> 0).toString(16).padStart(8, "0")}&${body}`)).state).toBe(
    kept.state,
  );
  await expect(page.getByRole("alert")).toContainText("32 MB");
});

test("an instance too large for a link goes as a file", async ({ lab, page }) => {
  await lab.open("algorithm=pso&set.population=4");
  await lab.load("large.json", generated(2000));
  const shown = await lab.press("Next iteration");
  await lab.press("Share");
  await expect(page.getByRole("dialog")).toContainText("Save it as a file");
  const file = await lab.saved(() => lab.press("Save as file"));
  await page.goto("about:blank");
  await lab.open();
  expect((await lab.drop("large.swarmlab", `${file}`)).state).toBe(shown.state);
});

test("exports are the command line's drawing and trace, a PNG, a GIF and the plan", async ({ lab }, info) => {
  const [svg, trace] = [info.outputPath("best.svg"), info.outputPath("trace.csv")];
  swarmlab(["solve", "tardiness-6", "--iterations", 2, "--svg", svg, "--trace", trace]);
  const shown = await lab.open("instance=tardiness-6&iteration=2");
  await lab.press("Export");
  expect(`${await lab.exported("Schedule", "SVG")}`).toBe(readFileSync(svg, "utf8"));
  expect(`${await lab.exported("Trace", "CSV")}`).toBe(readFileSync(trace, "utf8"));
  expect(`${await lab.exported("Plan", "CSV")}`.trim().split("\n")).toHaveLength(7);
  const png = await lab.exported("Swarm", "PNG");
  expect([`${png.subarray(1, 4)}`, png.readUInt32BE(16)]).toEqual(["PNG", 1600]);
  const gif = (await lab.exported("Animation", "GIF")).toString("latin1");
  expect([gif.slice(0, 6), gif.split("\x21\xf9\x04\x00\x19\x00").length - 1]).toEqual(["GIF89a", 3]);
  expect((await lab.result()).state).toBe(shown.state);
});

test("presenting enlarges the type and one panel, and Help has its three pages", async ({ lab, page }) => {
  await lab.open();
  const usual = (await lab.button("Play").boundingBox()).height;
  await lab.key("p");
  await lab.key("2");
  await expect(lab.region("Solution")).toHaveCount(0);
  expect((await lab.button("Play").boundingBox()).height).toBeGreaterThan(1.2 * usual);
  expect((await lab.region("Swarm").boundingBox()).height).toBeGreaterThan(500);
  await lab.key("Escape");
  await lab.key("?");
  const help = page.getByRole("dialog", { name: "Help" });
  await expect(help).toContainText("Play or pause");
  await lab.press("Glossary");
  await expect(help).toContainText("Premature convergence");
  await lab.press("The papers");
  for (const author of ["Tasgetiren", "Mazdeh", "Tian", "Xia", "Amini"])
    await expect(help).toContainText(author);
});

test("a dialog takes the keyboard's focus and gives it back", async ({ lab }) => {
  await lab.open();
  await lab.button("Export").focus();
  await lab.key("Enter");
  await expect(lab.button("Close")).toBeFocused();
  await lab.key("Escape");
  await expect(lab.button("Export")).toBeFocused();
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds no violation on any screen in ${colorScheme}`, async ({ lab, page }) => {
    await page.emulateMedia({ colorScheme });
    const screens: [string, ...string[]][] = [
      ["instance=tehran&iteration=1&decision=3&lens=slice"],
      ["instance=tardiness-6&tab=race"],
      ["tab=lessons"],
      ["tab=experiment", "Run"],
      ["lesson=random-keys&page=3"],
      ["instance=tardiness-6&hide=header"],
      ["instance=nowhere"],
      ["instance=tardiness-6", "By hand"],
      ["instance=tardiness-20", "More"],
      ["instance=tardiness-6", "Share"],
      ["instance=tardiness-20", "Export"],
    ];
    for (const [address, ...buttons] of screens) {
      await lab.open(address);
      for (const name of buttons) await lab.press(name);
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      expect(violations.map(({ id, nodes }) => `${address}: ${id} ${nodes[0].html}`)).toEqual([]);
      await lab.key("Escape");
    }
  });
}
