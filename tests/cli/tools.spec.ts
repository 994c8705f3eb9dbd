// The scripts that CI stands on must be able to fail.
import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { expect, test } from "@playwright/test";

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
