import { expect } from "@playwright/test";
import { test, timeless } from "../support/page.ts";
import { catalogue, solve } from "../support/swarmlab.ts";

for (const problem of catalogue().problems) {
  test(`${problem.name}: every algorithm steps, rewinds, scrubs and plays as it runs natively`, async ({
    lab,
  }) => {
    for (const { name: algorithm } of problem.algorithms) {
      const instance = problem.instances[algorithm === "exact" ? 0 : 1].name;
      const native = (iterations: number) =>
        timeless(solve(instance, "--algorithm", algorithm, "--seed", 7, "--iterations", iterations));
      await test.step(algorithm, async () => {
        const start = await lab.open(`instance=${instance}&algorithm=${algorithm}&seed=7&iteration=1`);
        expect(timeless(start)).toEqual(native(1));
        const narration = await lab.narration();
        if (algorithm !== "exact") {
          expect((await lab.key("ArrowRight")).state).not.toBe(start.state);
          expect((await lab.key("ArrowLeft")).state).toBe(start.state);
          expect(await lab.narration()).toBe(narration);
          await lab.key("Space");
          await expect.poll(async () => (await lab.result()).iterations).toBeGreaterThan(1);
          await lab.key("Space");
        }
        for (const iteration of [algorithm === "exact" ? 1 : 3, 0]) {
          await lab.timeline.fill(`${iteration}`);
          await lab.timeline.blur();
          expect(timeless(await lab.result())).toEqual(native(iteration));
        }
      });
    }
  });
}

test("a long run with wild parameters stays identical", async ({ lab }) => {
  const result = await lab.open(
    "instance=tardiness-20&algorithm=pso&iteration=900&set.inertia=5&set.inertia_decay=1",
  );
  const words = ["--algorithm", "pso", "--iterations", 900, "--set", "inertia=5", "--set", "inertia_decay=1"];
  expect(timeless(result)).toEqual(timeless(solve("tardiness-20", ...words)));
});
