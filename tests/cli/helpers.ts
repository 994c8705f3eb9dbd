import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "@playwright/test";
import { swarmlab } from "../support/swarmlab.ts";

export type Words = (string | number)[];

/** A path in the running test's own folder. */
export const scratch = (name: string) => test.info().outputPath(name);

export function fileWith(name: string, content: string): string {
  const path = scratch(name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

/** Status 2, no result, and one line that holds every part. */
export function expectRefusal(words: Words, ...parts: (string | RegExp)[]) {
  const { status, out, error } = swarmlab(words);
  expect({ status, out }, words.join(" ")).toEqual({ status: 2, out: "" });
  expect(error).toMatch(/^swarmlab: [^\n]+\n$/);
  for (const part of parts) expect(error).toMatch(part);
}

/** What a command that must succeed prints. */
export function printed(words: Words, input = ""): string {
  const { status, out, error } = swarmlab(words, input);
  expect(status, `${words.join(" ")}: ${error}`).toBe(0);
  return out;
}

/** A random instance's JSON. Each setting is KEY=VALUE. */
export const generated = (problem: string, seed: number, ...settings: string[]) =>
  printed(["generate", problem, "--seed", seed, ...settings.flatMap((pair) => ["--set", pair])]);

/** An instance's JSON, under any reading options. */
export const converted = (...words: Words) => printed(["convert", ...words, "--to", "json"]);

export const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
