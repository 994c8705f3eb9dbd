import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { Lab, test, timeless } from "../support/page.ts";
import { swarmlab } from "../support/swarmlab.ts";

const cell = (lab: Lab, name: string) => lab.page.getByRole("textbox", { name, exact: true });

test("a table is dropped, previewed, edited, proved, and there after a reload", async ({ lab, page }) => {
  const kept = await lab.open("instance=tardiness-6&algorithm=pso&iteration=2");
  const table = "Week 12\r\nJob;Duration;Weight;Due date\r\nCafé;2,5;2;2\r\n%s##1;3;1;2\r\n";
  expect((await lab.drop("week.csv", Buffer.from(table, "latin1"))).state).toBe(kept.state);
  await expect(cell(lab, "name of job 1")).toHaveValue("Café");
  await expect(cell(lab, "time of job 1")).toHaveValue("2.5");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await cell(lab, "time of job 1").fill("soon");
  await lab.key("Enter");
  await expect(cell(lab, "time of job 2")).toBeFocused();
  await expect(page.getByRole("alert")).toContainText("Café");
  await lab.key("Control+z");
  await expect(cell(lab, "time of job 1")).toHaveValue("2.5");
  await cell(lab, "time of job 1").fill("2");
  expect((await lab.press("Use this instance")).objective).toBe(3);
  await expect(page.getByText("Optimum 3", { exact: true })).toBeVisible();

  await lab.enter("Own pull c₁", "0.5");
  await lab.choose("Speed", "Flat out");
  const shown = await lab.press("Next iteration");
  await page.reload();
  expect(timeless(await lab.result())).toEqual(timeless(shown));
  await expect(page.getByRole("combobox", { name: "Speed" }).locator(":checked")).toHaveText("Flat out");
  await page.goto("about:blank");
  await lab.open("instance=tardiness-6");
  expect((await lab.choose("Instance", "week.csv")).fingerprint).toBe(shown.fingerprint);
});

test("pasted customers raise questions, and are dragged and placed on the map", async ({ lab, page }) => {
  await lab.open();
  await lab.paste(
    "name\tx\ty\tdemand\tready\tdue\ndepot\t-20\t-20\t0\t08:00\t18:00\nA\t0\t0\t2\t08:30\t17:00\nB\t20\t20\t2\t09:00\t17:00\n",
  );
  await expect(lab.button("Use this instance")).toBeDisabled();
  for (const question of [0, 1]) {
    const field = page.getByRole("group", { name: "Settings" }).getByRole("textbox").nth(question);
    await field.fill("9");
    await lab.key("Enter");
  }
  await expect(cell(lab, "ready of customer 1")).toHaveValue("510");

  const map = page.getByRole("img", { name: "Map of the table's x and y" });
  await lab.drag(await lab.pointOn(map), await lab.pointOn(map, 0.75, 0.5));
  expect(Number(await cell(lab, "x of customer 1").inputValue())).toBeGreaterThan(10);
  await expect(cell(lab, "y of customer 1")).toHaveValue(/^0(\.0+)?$/);
  await lab.press("Undo");
  await expect(cell(lab, "x of customer 1")).toHaveValue("0");
  await page.mouse.click(...(await lab.pointOn(map, 0.3, 0.3)));
  await cell(lab, "x of customer 3").focus();
  await lab.paste("10\t10\n-10\t-10\n");
  await expect(page.getByRole("dialog").getByRole("status")).toContainText("4 customers");
  await lab.press("Use this instance");
  await expect(page.getByText("Optimum 113.14", { exact: true })).toBeVisible();
});

test("a generated instance is the command line's, and gets a reference line", async ({ lab, page }) => {
  await lab.open("algorithm=pso");
  await lab.press("Data");
  const template = await lab.saved(() => lab.press("CSV template"));
  expect(swarmlab(["solve", "-", "--iterations", 1], template).status).toBe(0);
  await lab.press("Generate");
  // The menu lies over text fields.
  await page.getByRole("menuitem", { name: "Weighted tardiness" }).click();
  const form = page.getByRole("group", { name: "Generator" });
  await form.getByRole("textbox", { name: "Jobs" }).fill("50");
  await form.getByRole("button", { name: "Next seed" }).click();
  const shown = await lab.press("Use this instance");
  const made = swarmlab(["generate", "weighted-tardiness", "--set", "jobs=50", "--seed", 2]).out;
  const best = JSON.parse(swarmlab(["solve", "-", "--algorithm", "best", "--json"], made).out);
  expect(shown.fingerprint).toBe(best.fingerprint);
  await lab.press("Find a reference");
  await expect(page.getByText(`Reference ${best.objective.toLocaleString("en")}`)).toBeVisible();
});

test("where storage is denied an own instance still runs, and the page says so", async ({ lab, page }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "indexedDB"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Denied", "SecurityError");
        },
      });
    }
  });
  await lab.open();
  expect((await lab.load("one.csv", "job,p,w,d\nX,4,2,1\n")).objective).toBe(6);
  await expect(page.getByRole("alert")).toContainText("a reload loses it");
  expect((await lab.press("Next iteration")).iterations).toBe(1);
});

test("two tabs that store a file under one name lose neither", async ({ lab, page, context }) => {
  await lab.open();
  const other = new Lab(await context.newPage());
  await other.open();
  await other.load("one.csv", "job,p,w,d\nX,4,2,1\n");
  await other.page.close();
  await lab.load("one.csv", "job,p,w,d\nY,5,2,1\n");
  await page.reload();
  expect((await lab.result()).objective).toBe(8);
  const title = await page.getByRole("option", { name: "another tab" }).textContent();
  expect((await lab.choose("Instance", title)).objective).toBe(6);
});
