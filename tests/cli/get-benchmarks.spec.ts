import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { getBenchmarks } from "../support/mirror.ts";

const files = ["first/a.txt", "first/b.txt", "second/c.txt"];
const urlOf = (file: string) => `/some/one/c0ffee/data/${file}`;

function setUp() {
  const [list, folder] = ["list.csv", "sets"].map((name) => test.info().outputPath(name));
  const rows = files.map(
    (file) => `${file},some/one,c0ffee,data/${file},${createHash("sha256").update(file).digest("hex")}\n`,
  );
  writeFileSync(list, `file,repository,commit,path,sha256\n${rows.join("")}`);
  return {
    folder,
    served: new Map(files.map((file) => [urlOf(file), file])),
    words: ["--list", list, "--to", folder],
  };
}

test("only files with the pinned hash are kept, and a second run fetches only the rest", async () => {
  const { folder, served, words } = setUp();
  const faulty = new Map([...served, [urlOf("first/b.txt"), "altered"]]);
  faulty.delete(urlOf("second/c.txt"));
  const first = await getBenchmarks(faulty, words);
  expect(first.status).toBe(1);
  expect(first.error).toMatch(/first\/b.txt: .* another hash/);
  expect(first.error).toContain("second/c.txt: cannot be fetched");
  expect(readdirSync(`${folder}/first`)).toEqual(["a.txt"]);

  expect(await getBenchmarks(served, words)).toMatchObject({ status: 0, asked: files.slice(1).map(urlOf) });
  for (const file of files) expect(readFileSync(`${folder}/${file}`, "utf8")).toBe(file);
});

test("a set can be named, and an unknown one is refused before any request", async () => {
  const { served, words } = setUp();
  expect((await getBenchmarks(served, [...words, "second"])).asked).toEqual([urlOf("second/c.txt")]);
  expect(await getBenchmarks(served, [...words, "third"])).toEqual({
    status: 2,
    error: "error: there is no set third; choose from first second\n",
    asked: [],
  });
});
