import { expect, test } from "@playwright/test";
import { debianNotice } from "../../tools/page/debian-copyright.ts";
import { htmlComment, npmNotices } from "../../tools/page/notices.ts";
import { requireSmall } from "../../tools/page/size.ts";
import { fileWith } from "./helpers.ts";

test("a new npm library is credited with those that it imports, and refused without a licence", () => {
  const library = (name: string, script: string) => {
    fileWith(`node_modules/${name}/package.json`, JSON.stringify({ name, version: "1.0.0" }));
    fileWith(`node_modules/${name}/index.js`, script);
  };
  library("outer", 'export { x } from "@deep/inner";');
  library("@deep/inner", "export const x = 1;");
  library("unused", "");
  const script = fileWith("main.ts", 'import { x } from "outer"; console.log(x);');
  fileWith("node_modules/outer/LICENSE", "Outer terms");
  expect(() => npmNotices([script])).toThrow("@deep/inner is in the page, but names no licence");
  fileWith("node_modules/@deep/inner/Licence.md", "Inner terms");
  expect(npmNotices([script])).toEqual([
    { title: "@deep/inner 1.0.0", text: "Inner terms" },
    { title: "outer 1.0.0", text: "Outer terms" },
  ]);
});

test("a dependency that a library has copied into itself is credited too", () => {
  const dependencies = { parser: "1", unused: "1" };
  for (const name of ["reader", "parser", "unused"]) {
    fileWith(
      `node_modules/${name}/package.json`,
      JSON.stringify({ name, version: "1", license: "MIT", dependencies }),
    );
  }
  fileWith("node_modules/reader/parser/copy.js", "console.log(1);");
  const titles = npmNotices([fileWith("main.ts", 'import "reader/parser/copy.js";')]).map(
    ({ title }) => title,
  );
  expect(titles).toEqual(["reader 1", "parser 1"]);
});

test("a Debian copyright file gives the last stanza that covers a path", () => {
  const copyright = [
    "Files: *\nCopyright: Ann\nLicense: Short or Long",
    "Files: x.c\n lib/*\nCopyright:\n Bob\n Cy\nLicense: Long with exception\n Except this.",
    "Files: odd/*\nCopyright: Di\nLicense: Absent",
    "License: Short\n Do as\n .\n you like.",
    "License: Long\n Many terms.",
  ].join("\n\n");
  expect(debianNotice(copyright, ["xxc"])).toBe("Copyright Ann\n\nDo as\n\nyou like.");
  expect(debianNotice(copyright, ["lib/a/b.c"])).toBe("Copyright Bob; Cy\n\nMany terms.\n\nExcept this.");
  expect(() => debianNotice(copyright, ["odd/c.c"])).toThrow("lacks the text of Absent");
});

test("no licence text can end its comment early", () => {
  expect(htmlComment("a --> b --!> <!-- c ---> <!--> d\n").slice(4, -4)).not.toMatch(/--!?>|<!--/);
});

test("a page may have 3 MB beside its public sets", () => {
  const page = "é".repeat(1_500_001);
  expect(() => requireSmall(page)).toThrow("3000002 bytes, which is 2 too many");
  expect(() => requireSmall(page, 2)).not.toThrow();
});
