// Debian strips licence files from its packages, and keeps their texts in one machine-readable file.
import { readFileSync } from "node:fs";

type Stanza = Record<string, string>;

function stanzasOf(copyright: string): Stanza[] {
  return copyright.split(/\n{2,}/).map((stanza) => {
    const fields = [...stanza.matchAll(/^([\w-]+):(.*(?:\n[ \t].*)*)/gm)];
    return Object.fromEntries(
      fields.map(([, name, value = ""]) => [name, value.replace(/^[ \t]+(\.$)?/gm, "").trim()]),
    );
  });
}

function covers({ Files = "" }: Stanza, path: string): boolean {
  const matcher = (pattern: string) => pattern.replace(/[^\w*/]/g, "\\$&").replaceAll("*", ".*");
  return Files.split(/\s+/).some((pattern) => new RegExp(`^${matcher(pattern)}$`).test(path));
}

/** The text of the first licence that `field` offers, then the field's own text, such as an exception. */
function termsOf(field: string, stanzas: Stanza[]): string {
  const [names = "", ...own] = field.split("\n");
  const name = names.split(" ")[0];
  const stanza = stanzas.find(({ Files, License }) => !Files && License?.split("\n")[0] === name);
  const terms = stanza?.Reference?.startsWith("/usr/share/common-licenses/")
    ? readFileSync(stanza.Reference, "utf8")
    : (stanza?.License?.split("\n").slice(1).join("\n") ?? "");
  if (!terms && own.length === 0) throw new Error(`Debian's copyright file lacks the text of ${name}`);
  return `${terms}\n\n${own.join("\n")}`.trim();
}

/** The copyright and the licence of these paths in the source package. */
export function debianNotice(copyright: string, paths: string[]): string {
  const stanzas = stanzasOf(copyright);
  const chosen = [...new Set(paths.map((path) => stanzas.findLast((stanza) => covers(stanza, path))))];
  const holders = chosen.flatMap((stanza) => stanza?.Copyright?.split("\n") ?? []);
  const terms = chosen.map((stanza) => termsOf(stanza?.License ?? "", stanzas));
  return [`Copyright ${[...new Set(holders)].join("; ")}`, ...new Set(terms)].join("\n\n");
}
