// The page's Help, cut from the docs so that each text is written once. help_dialog.cpp reads the result.
import { readdirSync, readFileSync } from "node:fs";
import type { Notice } from "./notices.ts";

/** What stands under the first heading that matches. */
function section(file: string, heading: RegExp): string {
  const found = readFileSync(file, "utf8")
    .split(/^###? /m)
    .slice(1)
    .find((part) => heading.test(part.slice(0, part.indexOf("\n"))));
  if (!found) throw new Error(`${file} has no section ${heading}, which the page's Help shows`);
  return found.slice(found.indexOf("\n"));
}

/** Markdown as a line for each paragraph, list item or table row. */
function blocks(markdown: string): string[] {
  return markdown
    .replace(/^\|.*\n\| *-.*\n/gm, "")
    .split(/\n(?=\n|- |\||#)/)
    .map((block) =>
      block
        .replace(/\[([^\]]*)\]\([^)]*\)/g, "$1")
        .replace(/`|\*\*?(?=\S)|(?<=\S)\*\*?/g, "")
        .replace(/\s+/g, " ")
        .trim(),
    )
    .filter(Boolean)
    .map((block) =>
      block
        .replace(/^- /, "•\t")
        .replace(/^\| (.*?) \| (.*) \|$/, "$1\t$2")
        .replace(/^#+ /, "## "),
    );
}

/** A problem's title, the sentence that cites its paper in italics, and our departures from it. */
function paper(file: string): string[] {
  const text = readFileSync(file, "utf8");
  const citation = text.match(/[A-Z][^.*]*, \*[^*]+\*\./)?.[0];
  if (!citation) throw new Error(`${file} cites no paper, which the page's Help shows`);
  const departures = blocks(section(file, /^Departures/));
  return [...blocks(text).slice(0, 1), ...blocks(citation), "Our departures from it:", ...departures];
}

/** A licence's paragraphs, without its ruled lines and without the marks that Help reads as headings. */
function licence({ title, text }: Notice): string[] {
  const paragraphs = text.replace(/^\W*[-=_]{4,}\s*$|^#+ /gm, "").split(/\n\s*\n/);
  return [`## ${title}`, ...paragraphs.map((words) => words.replace(/\s+/g, " ").trim()).filter(Boolean)];
}

export function manual(licences: Notice[]): string {
  const papers = readdirSync("docs/problems").filter((name) => name !== "landscape.md");
  return [
    "# Shortcuts",
    ...blocks(section("docs/page.md", /^Keys/)),
    "# Glossary",
    ...blocks(readFileSync("docs/glossary.md", "utf8")).slice(1),
    "# The papers",
    ...papers.flatMap((name) => paper(`docs/problems/${name}`)),
    "# Licences",
    "This page contains the following work of others.",
    ...licences.flatMap(licence),
  ].join("\n");
}
