// The archive, unpacked outside the checkout, and projects that build on the engine.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, test } from "@playwright/test";
import { timeless } from "../support/page.ts";
import { type Result, solve } from "../support/swarmlab.ts";

test.describe.configure({ mode: "default" });

let scratch = "";
let prefix = "";
const run = (command: string, ...words: string[]) =>
  execFileSync(command, words, { cwd: scratch, encoding: "utf8" });

function configure(source: string, build: string, ...options: string[]): string[] {
  run("cmake", "-GNinja", "-S", source, "-B", build, "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON", ...options);
  const commands = JSON.parse(readFileSync(join(scratch, build, "compile_commands.json"), "utf8"));
  return commands.map((entry: { command: string }) => entry.command);
}

test.beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), "swarmlab-"));
  run("cpack", "--config", resolve("build/native/CPackConfig.cmake"), "-B", scratch);
  const archive = readdirSync(scratch).find((name) => name.endsWith(".tar.gz")) ?? "";
  run("tar", "-xf", archive);
  prefix = join(scratch, archive.replace(".tar.gz", ""));
});

test.afterAll(() => rmSync(scratch, { recursive: true }));

test("the archive holds the program, the page and their licences", () => {
  const result = JSON.parse(
    run(join(prefix, "bin/swarmlab"), "solve", "tehran", "--iterations", "2", "--json"),
  );
  expect(timeless(result)).toEqual(timeless(solve("tehran", "--iterations", 2)));
  const shared = (path: string) => readFileSync(join(prefix, "share", path));
  expect(shared("swarmlab/index.html").equals(readFileSync("build/web/index.html"))).toBe(true);
  expect(`${shared("swarmlab/notices.txt")}`).toContain("Omar Cornut");
  expect(`${shared("doc/swarmlab/licences/CLIUtils CLI11.txt")}`).toContain("University of Cincinnati");
});

// CMake's default is make, which a fresh system lacks and tools/build does not install.
test("the manual configures the example for the build tool that the presets use", () => {
  const { generator } = JSON.parse(readFileSync("CMakePresets.json", "utf8")).configurePresets[0];
  expect(readFileSync("docs/extending.md", "utf8").match(/^cmake -S .*/gm)).toEqual([
    expect.stringContaining(` -G ${generator} `),
  ]);
});

test("the example builds on the archive alone, and runs as the command line does", () => {
  const example = join(prefix, "share/doc/swarmlab/examples/outside");
  const commands = configure(example, "found", `-DCMAKE_PREFIX_PATH=${prefix}`, "-DCMAKE_UNITY_BUILD=ON");
  expect(commands).toEqual([expect.stringContaining("-ffp-contract=off")]);
  expect(commands[0]).not.toContain(resolve("."));
  run("cmake", "--build", "found");
  const [swarm, bareBones, ...machines]: Result[] = JSON.parse(run("found/outside"));

  const words = ["tardiness-20", "--set", "population=20", "--iterations", 50, "--algorithm"];
  expect(swarm.state).toBe(solve(...words, "pso").state);
  expect(bareBones.objective).toBeLessThan(solve(...words, "random").objective);
  writeFileSync(join(scratch, "result.json"), JSON.stringify(bareBones));
  run(join(prefix, "bin/swarmlab"), "check", "tardiness-20", "result.json");
  // 7 + 5, 7 + 5, 6 + 6 and 4 + 4 + 4 share the 48 units of work evenly.
  expect(machines.map(({ algorithm, objective }) => `${algorithm} ${objective}`)).toEqual([
    "pso 12",
    "bare-bones 12",
  ]);
});

test("a project that fetches the sources gets the engine alone, with its arithmetic", () => {
  cpSync("examples/outside", join(scratch, "fetching"), { recursive: true });
  const local = `-DFETCHCONTENT_SOURCE_DIR_SWARMLAB=${resolve(".")}`;
  const commands = configure("fetching", "fetched", "-DSWARMLAB_GIT=unused", local);
  const ours = commands.filter((command) => !command.includes("format.cc"));
  expect(new Set(ours.map((command) => command.match(/(\w+)\.dir\//)?.[1]))).toEqual(
    new Set(["outside", "swarmlab_engine"]),
  );
  for (const command of ours) {
    expect(command).toContain("-ffp-contract=off");
    expect(command).not.toContain("-Werror");
  }
});
