import { duration, type Line, range, times } from "./row.ts";
import { output } from "./runs.ts";

export function threads(): Line[] {
  const words = ["experiment", "tardiness-40", "--algorithms", "pso,de,pso-vns", "--seeds", 60];
  const reports = new Set<string>();
  const seconds = (count: number) => {
    const start = performance.now();
    reports.add(output(...words, "--threads", count, "--json", "--no-times"));
    return (performance.now() - start) / 1000;
  };
  const rounds = range(3).map(() => ({ one: seconds(1), two: seconds(2) }));
  if (reports.size > 1) throw new Error("the report depends on the number of threads");
  const one = Math.min(...rounds.map((round) => round.one));
  const two = Math.min(...rounds.map((round) => round.two));
  return [
    {
      work: "an experiment of 180 runs on two threads, best of three",
      ours: duration(two),
      beside: `one thread ${duration(one)}: ${times(one / two)}`,
      goal: "1.7×",
      met: one / two >= 1.7,
    },
  ];
}
