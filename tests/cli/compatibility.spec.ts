// Files that a released version wrote. They are never regenerated: a new version adds a folder of its own.
import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { solve, swarmlab } from "../support/swarmlab.ts";

for (const version of readdirSync("tests/compatibility")) {
  const folder = `tests/compatibility/${version}`;

  test(`${version}'s instances and results open whole`, () => {
    const results = readdirSync(folder).filter((name) => name.endsWith(".result.json"));
    expect(results).toHaveLength(5);
    for (const name of results) {
      const stem = `${folder}/${name.replace(".result.json", "")}`;
      const { objective, fingerprint } = JSON.parse(readFileSync(`${folder}/${name}`, "utf8"));
      const { name: title, ...fields } = JSON.parse(readFileSync(`${stem}.json`, "utf8"));
      for (const instance of [`${stem}.json`, `${stem}.csv`]) {
        const converted = swarmlab(["convert", instance, "--with", `name=${title}`, "--to", "json"]).out;
        expect(JSON.parse(converted)).toMatchObject({ ...fields, version: expect.any(Number) });
        expect(solve(instance, "--iterations", 0).fingerprint).toBe(fingerprint);
        const verdict = JSON.parse(swarmlab(["check", instance, `${folder}/${name}`, "--json"]).out);
        expect(verdict).toMatchObject({ feasible: true, objective });
      }
    }
  });

  test(`${version}'s experiment resumes from its journal`, () => {
    const journal = test.info().outputPath("journal.jsonl");
    copyFileSync(`${folder}/journal.jsonl`, journal);
    const [, ...kept] = readFileSync(journal, "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    const { runs } = JSON.parse(
      swarmlab(["experiment", `${folder}/experiment.json`, "--journal", journal, "--json"]).out,
    );
    expect([kept.length, runs.length]).toEqual([4, 8]);
    // Only a run that was taken from the journal has its very seconds.
    for (const { seconds, objective } of kept)
      expect(runs).toContainEqual(expect.objectContaining({ seconds, objective }));
  });
}
