import { expect } from "@playwright/test";
import { test } from "../support/page.ts";
import { solve } from "../support/swarmlab.ts";

test("the microscope shows a particle's factors, its decoding and each move", async ({ lab, page }) => {
  await lab.open("instance=tardiness-6&algorithm=pso-vns&iteration=2&phase=2");
  await lab.press("Next particle");
  await lab.press("Enlarge Arithmetic");
  const table = page.getByRole("table", { name: "Arithmetic of Particle 2" });
  const firstKey = async (term: string, nth = 0) => {
    const row = table
      .getByRole("row")
      .filter({ has: page.getByRole("rowheader", { name: term, exact: true }) });
    return Number((await row.nth(nth).getByRole("cell").first().textContent()).replace("−", "-"));
  };
  const distance = (await firstKey("global best")) - (await firstKey("Position x"));
  expect(await firstKey("+ pull to global best")).toBeCloseTo(
    2 * (await firstKey("random r", 1)) * distance,
    1,
  );
  await lab.key("Escape");

  await lab.press("Decode");
  const plan = page.getByRole("table", { name: "Schedule" }).getByRole("row");
  await lab.press("Next decision");
  const rows = await plan.count();
  await lab.key("n");
  await expect(plan).toHaveCount(rows + 1);

  const before = await lab.open("instance=tardiness-20&algorithm=pso-vns&iteration=1&phase=7");
  const first = await lab.press("Next move");
  const told = await lab.narration();
  expect((await lab.key(".")).evaluations).toBe(before.evaluations + 2);
  expect((await lab.press("Previous move")).state).toBe(first.state);
  expect(await lab.narration()).toBe(told);
});

test("a non-dominated point opens its schedule, and vehicles act out their plan", async ({ lab, page }) => {
  await lab.open("instance=kacem-8x8&iteration=3");
  const points = lab.region("Solution").getByRole("button", { name: /makespan/i });
  await points.last().click();
  await lab.result();
  await expect(lab.button("Best so far")).toHaveAttribute("aria-pressed", "false");
  const clicked = page.url();
  await points.first().focus();
  await lab.key("Enter");
  expect(page.url()).not.toBe(clicked);

  await lab.open("instance=tehran");
  await lab.press("Paper's plan");
  await expect(page.getByText("Feasible No")).toBeVisible();
  await lab.press("Act out the plan");
  await expect(page.getByRole("slider", { name: "Time in the plan" })).not.toHaveValue("0");
});

test("a landscape plays, and a real problem shows its slice and its keys", async ({ lab, page }) => {
  await lab.open();
  const start = await lab.choose("Problem", "Landscapes");
  await lab.press("Play");
  await expect.poll(async () => (await lab.result()).objective).toBeLessThan(start.objective);
  await lab.open("instance=tardiness-6&iteration=2");
  await lab.press("Slice");
  await lab.choose("Up", "job E");
  expect(page.url()).toContain("lens=slice&across=1&up=5");
  await lab.press("Keys");
  await expect(lab.region("Swarm").getByRole("img")).toHaveAccessibleName(/keys/i);
});

test("a plan is built by mouse and by keys, undone, and handed to the swarm", async ({ lab, page }) => {
  await lab.open("instance=tardiness-6&algorithm=pso");
  await lab.press("By hand");
  await lab.press("Start afresh");
  const card = (name: string) => page.getByRole("button", { name: new RegExp(`^${name}, place`) });
  await lab.drag(await lab.pointOn(card("C")), await lab.pointOn(card("A"), 0.1));
  await expect(card("C")).toHaveAccessibleName(/place 1/);
  await card("E").focus();
  await lab.key("Enter");
  for (let move = 0; move < 4; ++move) await lab.key("ArrowLeft");
  await lab.key("Control+z");
  await expect(card("E")).toHaveAccessibleName(/place 2/);
  const standing = await lab.region("Your plan").getByRole("status").textContent();
  const cost = standing.match(/costs (\d+)/)[1];
  await lab.press("Hand it to Particle 1");
  await lab.press("Particle 1");
  await expect(page.getByText(`Weighted tardiness ${cost}`, { exact: true })).toBeVisible();
});

test.describe("on a tablet", () => {
  test.use({ viewport: { width: 820, height: 1180 }, hasTouch: true });

  test("a finger works the microscope, a slice, a race, a lesson and Share", async ({ lab, page }) => {
    await lab.open("instance=tardiness-6&algorithm=pso&iteration=2");
    for (const name of ["Decode", "Next decision", "Slice"]) {
      await lab.button(name).tap();
      await lab.result();
    }
    expect(page.url()).toContain("decision=2&lens=slice");
    await lab.button("Race").tap();
    await lab.region("Lane 1").waitFor();
    await lab.button("Step").tap();
    await expect(page.getByText("100 evaluations each")).toBeVisible();
    await lab.open("lesson=random-keys&page=3");
    await lab.button("Job D").tap();
    await expect(lab.region("Lesson").getByRole("status")).toContainText("Right.");
    await lab.button("Share").tap();
    await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(/lesson=random-keys&page=3/);
  });

  test("a finger overloads a vehicle, and the violation is named", async ({ lab, page }) => {
    await lab.open("instance=tehran&algorithm=glnpso");
    await lab.button("By hand").tap();
    const cards = lab.region("Your plan").getByRole("button", { name: /, place 1 in/ });
    const [from, to] = [await lab.pointOn(cards.nth(1)), await lab.pointOn(cards.nth(0), 0.1)];
    await lab.swipe(from, [from[0], from[1] - 12], to);
    await expect(lab.region("Your plan").getByRole("status")).toContainText("breaks");
    await expect(page.getByRole("group", { name: "Verdict" })).toContainText(/capacity|late|window/);
  });
});

test("a race keeps its lanes level, and each is the command line's run", async ({ lab, page }) => {
  await lab.open("instance=tardiness-20&algorithm=pso");
  await lab.press("Race");
  await lab.press("Add a lane");
  await expect(lab.button("Add a lane")).toBeDisabled();
  await lab.press("Remove lane 3");
  await lab.choose("Algorithm of lane 2", "PSO");
  await lab.enter("Settings of lane 2", "inertia=0.2");
  for (let step = 0; step < 4; ++step) await lab.key("ArrowRight");
  const alone = solve("tardiness-20", "--algorithm", "pso", "--set", "inertia=0.2", "--evaluations", 800);
  await expect(lab.region("Lane 2")).toContainText(`Best ${alone.objective.toLocaleString("en")}.`);
  await expect(lab.region("Lane 3")).toContainText("800 evaluations");
  await lab.press("Level by time");
  await lab.press("Play");
  await expect(page.getByText(/^\d\d+ ms each/)).toBeVisible();
  await lab.press("Pause");
});

test("a lesson checks answers, and its progress survives a reload", async ({ lab, page }) => {
  await lab.open();
  await lab.press("Lessons");
  expect(await lab.button("Start").count()).toBeGreaterThanOrEqual(8);
  await lab.region("Random keys").getByRole("button").click();
  const feedback = lab.region("Lesson").getByRole("status");
  await lab.enter("Your answer", "6");
  await expect(feedback).toContainText("Not yet.");
  await lab.enter("Your answer", "2");
  await expect(feedback).toContainText("Right.");
  await lab.press("Continue");
  await page.reload();
  await expect(lab.region("Lesson")).toContainText("Step 2 of");
  await lab.press("Leave the lesson");
  await expect(lab.region("Random keys")).toContainText("1 of");
});

test("a lecturer's own lessons open from files, and all are there after a reload", async ({ lab, page }) => {
  const step = {
    scene: "iteration=0",
    panel: "convergence",
    text: "The best costs {best}.",
    question: "And later?",
    runs: { later: "iteration=30" },
    choices: [
      { text: "Less", if: "later.best < best" },
      { text: "The same", if: "later.best == best" },
    ],
    hint: "Press Play.",
    explanation: "It ends at {later.best}.",
  };
  const head = {
    format: "swarmlab-lesson",
    version: 1,
    id: "own",
    title: "Mine",
    summary: "Short.",
    minutes: 1,
  };
  await lab.open();
  const lesson = { ...head, scene: "instance=tardiness-6&algorithm=pso", steps: [step] };
  for (const change of [{ title: "Draft" }, { id: "other", title: "Another" }, {}])
    await lab.drop("own.json", JSON.stringify({ ...lesson, ...change }));
  await page.reload();
  await lab.press("Less");
  await expect(lab.region("Lesson").getByRole("status")).toHaveText("Right. It ends at 18.");
  await lab.press("Lessons");
  await expect(page.getByRole("heading", { name: /Draft|Another|Mine/ })).toHaveText([/Mine/, /Another/]);
});
