// Times one experiment on one thread and on two. It fails where two are not 1.7 times as fast, or differ.
import { swarmlab } from "../support/swarmlab.ts";

const wanted = 1.7;
const words = ["experiment", "tardiness-40", "--algorithms", "pso,de,pso-vns", "--seeds", 20];
const reports = new Set<string>();

function seconds(threads: number): number {
  const start = performance.now();
  const { status, out, error } = swarmlab([...words, "--threads", threads, "--json", "--no-times"]);
  if (status !== 0) throw new Error(error);
  reports.add(out);
  return (performance.now() - start) / 1000;
}

// The two take turns, so that a change in the machine's load falls on both.
const rounds = [1, 2, 3].map(() => ({ one: seconds(1), two: seconds(2) }));
const one = Math.min(...rounds.map((round) => round.one));
const two = Math.min(...rounds.map((round) => round.two));
console.log("| threads | seconds, best of 3 | speed |");
console.log("| --- | --- | --- |");
console.log(`| 1 | ${one.toFixed(2)} | 1.00 |`);
console.log(`| 2 | ${two.toFixed(2)} | ${(one / two).toFixed(2)} |`);
if (reports.size > 1) throw new Error("the report depends on the number of threads");
if (one / two < wanted) throw new Error(`two threads are less than ${wanted} times as fast as one`);
