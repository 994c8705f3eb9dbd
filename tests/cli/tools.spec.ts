// The scripts that CI stands on must be able to fail.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { fileWith } from "./helpers.ts";

function bash(script: string, ...words: string[]) {
  const run = spawnSync("bash", ["-euo", "pipefail", "-c", script, "test", ...words], {
    encoding: "utf8",
    timeout: 60_000,
  });
  if (run.error) throw run.error;
  return { status: run.status, out: run.stdout, error: run.stderr };
}

test.describe("a stage in the background", () => {
  function stages(behind: string, front: string) {
    const folder = test.info().outputPath();
    mkdirSync(folder, { recursive: true });
    const script = `source tools/lib/setup.sh; source tools/lib/stages.sh; cd "$1"; exec 3>&1
      stage_behind() { ${behind}; }
      stage_front() { ${front}; }
      start_behind behind 10 behind.log
      run_in_front front`;
    return bash(script, folder);
  }
  const untilThereIs = (file: string) => `until [ -s ${file} ]; do sleep 0.01; done`;

  test("runs beside the one in front, and its output comes in one piece", () => {
    const { status, out } = stages(
      `echo one; ${untilThereIs("go")}; echo two`,
      `${untilThereIs("behind.log")}; echo front; echo >go`,
    );
    expect([status, out]).toEqual([0, "front\none\ntwo\n"]);
  });

  test("fails the run at its first failing command", () => {
    const { status, out, error } = stages("echo cause; (exit 3); echo further", "true");
    expect([status, out]).toEqual([1, "cause\n"]);
    expect(error).toContain("stage behind failed with status 3");
  });

  test("is stopped with all that it started when the one in front fails", () => {
    // A survivor would hold the output open until the time is up.
    const { status } = stages("sleep 100 >&3 & echo started; wait", `${untilThereIs("behind.log")}; false`);
    expect(status).toBe(1);
  });
});

test("the check of includes names each one that points against the architecture page", () => {
  const files = {
    "engine/core/up.cpp": '#include "engine/formats/text.hpp"\n#include <engine/search/swarm.hpp>',
    "engine/problems/catalogue.cpp": '#include "engine/problems/a/problem.hpp"',
    "engine/problems/a/sideways.cpp": '#include "engine/problems/a/job.hpp"\n#include "../b/job.hpp"',
    "engine/unlisted/new.hpp": "",
    "native/main.cpp": '#include <fmt/core.h>\n#include "engine/problems/loading.hpp"',
    "web/page/main.ts": 'import "../protocol/messages.ts";\nimport { x } from "../worker/worker.ts";',
    "web/ui/panel.cpp": '#include "engine/core/frame.hpp"\n#include "engine/problems/catalogue.hpp"',
  };
  const info = test.info();
  for (const [path, text] of Object.entries(files)) fileWith(path, text);
  cpSync("docs/architecture.md", info.outputPath("docs/architecture.md"));
  const { status, error } = bash('tools/lib/run-ts tools/lint/includes.ts "$1"', info.outputPath());
  expect(status).toBe(1);
  expect(error.replaceAll(", by docs/architecture.md", "").trim().split("\n").sort()).toEqual([
    "engine/core/up.cpp:2: may not include engine/search/swarm.hpp",
    "engine/problems/a/sideways.cpp:2: may not include engine/problems/b/job.hpp",
    "engine/unlisted/new.hpp: its folder has no row in docs/architecture.md",
    "web/page/main.ts:2: may not include web/worker/worker.ts",
    "web/ui/panel.cpp:2: may not include engine/problems/catalogue.hpp",
  ]);
});

test("a user who cannot become root is told the one command that installs all that is missing", () => {
  const { status, error } = bash(`source tools/lib/setup.sh
    id() { echo 1000; }; sudo() { return 1; }; apt-get() { echo "apt-get ran" >&2; }
    need one=/no/such/file bash=bash two=no-such-program`);
  expect(status).toBe(1);
  expect(error).toContain("apt-get update && apt-get install --no-install-recommends one two\n");
  expect(error).not.toContain("apt-get ran");
});
