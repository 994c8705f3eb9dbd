// The public sets that tools/get-benchmarks has fetched, as the records that web/worker/shelf.cpp reads.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

interface PublicSet {
  problem: string;
  credit: string;
  /** The instances in each file. */
  count?: number;
  files?: RegExp;
}

const sets: Record<string, PublicSet> = {
  "or-library": {
    problem: "weighted-tardiness",
    credit: "Crauwels, Potts, Van Wassenhove; Beasley's OR-Library",
    count: 125,
    files: /^wt\d+\.txt$/,
  },
  taillard: { problem: "batch-delivery", credit: "Taillard, with generated due dates and costs", count: 10 },
  brandimarte: { problem: "flexible-job-shop", credit: "Brandimarte; ScheduleOpt's copy, CC BY-SA 4.0" },
  "job-shop": { problem: "flexible-job-shop", credit: "Fisher and Thompson (ft); Lawrence (la)" },
  solomon: { problem: "vehicle-routing", credit: "Solomon" },
  homberger: { problem: "vehicle-routing", credit: "Gehring and Homberger" },
};

/** A name and a record for each file. */
export function publicSets(): [string, string][] {
  const root = process.env.SWARMLAB_PUBLIC_SETS ?? "build/benchmarks";
  const byNumber = new Intl.Collator("en", { numeric: true }).compare;
  return Object.entries(sets).flatMap(([folder, { problem, credit, count = 1, files = /\.(txt|fjs)$/ }]) =>
    (existsSync(join(root, folder)) ? readdirSync(join(root, folder)) : [])
      .filter((name) => files.test(name))
      .sort(byNumber)
      .map((name): [string, string] => {
        const text = readFileSync(join(root, folder, name), "utf8");
        const record = {
          format: "swarmlab-stored-file",
          version: 1,
          problem,
          count,
          answers: [],
          credit,
          text,
        };
        return [name, JSON.stringify(record)];
      }),
  );
}
