// The manual's commands run as written, its sample instances are read, and its links lead somewhere.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "@playwright/test";
import { benchmarks, program, swarmlab } from "../support/swarmlab.ts";

const pages = ["docs", "instances"]
  .flatMap((top) => readdirSync(top, { encoding: "utf8", recursive: true }).map((path) => join(top, path)))
  .filter((path) => path.endsWith(".md"))
  .concat("README.md");

const fenced = /^```(\w*)\n(.*?)^```$/gms;

function blocks(page: string, language: string): string[] {
  return [...readFileSync(page, "utf8").matchAll(fenced)]
    .filter((block) => block[1] === language)
    .map((block) => block[2] ?? "");
}

function prose(page: string): string {
  return readFileSync(page, "utf8").replace(fenced, "");
}

/** A command goes on over indented lines. Those of other programs build, download or need a cluster. */
function commands(page: string): string[] {
  return blocks(page, "sh")
    .flatMap((block) => block.trim().split(/\n(?!\s|done)/))
    .filter((command) => /(^\s*|\| )(build\/native\/)?swarmlab /m.test(command))
    .filter((command) => benchmarks || !command.includes("build/benchmarks"));
}

/** An experiment whose comment gives its time is too slow here. `--save` loads and checks it, and runs nothing. */
function shortened(command: string): string {
  return command.replace(/# about \d+ seconds$/, "--save checked.experiment");
}

/** A folder with as much of a built checkout as the commands use. */
function checkout(): string {
  const folder = test.info().outputPath();
  mkdirSync(join(folder, "build/native"), { recursive: true });
  symlinkSync(program, join(folder, "build/native/swarmlab"));
  symlinkSync(resolve("instances"), join(folder, "instances"));
  if (benchmarks) symlinkSync(resolve(benchmarks), join(folder, "build/benchmarks"));
  return folder;
}

for (const page of pages.filter((path) => commands(path).length > 0)) {
  test(`the commands of ${page} run in their order`, () => {
    const cwd = checkout();
    const env = { PATH: `${join(cwd, "build/native")}:${process.env.PATH}` };
    for (const command of commands(page)) {
      const words = ["-euo", "pipefail", "-c", shortened(command)];
      const run = spawnSync("bash", words, { cwd, env, encoding: "utf8", timeout: 120_000 });
      const stated = Number(command.match(/# exit status (\d)$/)?.[1] ?? 0);
      expect(run.status, `${command}\n${run.error ?? run.stderr}`).toBe(stated);
    }
    if (!page.startsWith("instances")) return;

    const made = readdirSync(cwd).filter((name) => name.endsWith(".json"));
    expect(made).not.toEqual([]);
    for (const name of made)
      expect(readFileSync(join(cwd, name), "utf8"), name).toBe(
        readFileSync(join(dirname(page), name), "utf8"),
      );
  });
}

test("every sample table and instance is solved", () => {
  const samples = pages
    .filter((page) => page !== "docs/extending.md") // Its problem is the reader's to add.
    .flatMap((page) => [
      ...blocks(page, "csv"),
      ...blocks(page, "json").filter((block) => block.includes('"swarmlab-instance"')),
    ]);
  expect(samples).not.toEqual([]);
  for (const sample of samples) {
    const { status, error } = swarmlab(["solve", "-", "--algorithm", "exact"], sample);
    expect(status, `${sample}${error}`).toBe(0);
  }
});

/** As GitHub makes them from the headings. */
function anchors(page: string): string[] {
  return [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title = ""]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function resolves(page: string, link: string): boolean {
  const [path, anchor] = link.split("#");
  const target = path ? join(dirname(page), path) : page;
  return existsSync(target) && (anchor === undefined || anchors(target).includes(anchor));
}

test("every relative link leads to a file, and to a heading in it", () => {
  const links = pages.flatMap((page) =>
    [...prose(page).matchAll(/\]\((?!\w+:)([^)]+)\)/g)].map(([, link = ""]) => ({ page, link })),
  );
  expect(links).not.toEqual([]);
  expect(links.filter(({ page, link }) => !resolves(page, link))).toEqual([]);
});
