import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { getBenchmarks } from "../support/mirror.ts";
import { test } from "../support/page.ts";
import { benchmarks, knownValues, lacking } from "../support/swarmlab.ts";

test("fetched public sets are in the next page's menu, with their known values", async ({
  lab,
  page,
}, info) => {
  test.skip(...lacking("best-known.csv"));
  const rows = readFileSync("tools/public-sets.csv", "utf8").trim().split("\n").slice(1);
  const served = rows.map((row) => {
    const [file, repository, commit, path] = row.split(",");
    return [`/${repository}/${commit}/${path}`, readFileSync(join(benchmarks, file))] as const;
  });
  const [sets, built] = [info.outputPath("sets"), info.outputPath("web")];
  expect(await getBenchmarks(new Map(served), ["--to", sets])).toMatchObject({ status: 0, error: "" });
  for (const file of readdirSync("build/web").filter((name) => /\.(js|wasm|ttf)$|^licences$/.test(name)))
    cpSync(join("build/web", file), join(built, file), { recursive: true });
  execFileSync("tools/lib/run-ts", ["tools/page/bundle.ts", built], {
    env: { ...process.env, SWARMLAB_PUBLIC_SETS: sets },
  });

  const entries = [
    ["weighted-tardiness", "wt100.txt no. 125", knownValues("or-library/wt100")[124]],
    ["batch-delivery", "tai20_5.txt no. 10"],
    ["flexible-job-shop", "ft06.txt", { value: 55 }],
    ["vehicle-routing", "C101.txt", { value: 827.3 }],
  ] as const;
  for (const [problem, title, known] of entries) {
    await page.goto(`${pathToFileURL(join(built, "index.html"))}#problem=${problem}&algorithm=random`);
    await lab.result();
    expect((await lab.choose("Instance", title)).instance).toContain(title.split(".")[0]);
    if (known) await expect(page.getByText(`Optimum ${known.value.toLocaleString("en")}`)).toBeVisible();
  }
});
