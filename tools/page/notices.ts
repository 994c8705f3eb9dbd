// The licence of every library, font and runtime in the page, read from the packages that went into it.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { buildSync } from "esbuild";
import { debianNotice } from "./debian-copyright.ts";

export interface Notice {
  title: string;
  text: string;
}

const read = (file: string) => readFileSync(file, "utf8").replaceAll("\r", "");

/** The package that holds a file, and a dependency that it has copied into a folder of the same name. */
function packagesBehind(file: string): string[] {
  const [, modules, name, path] =
    file.match(/^(?!\(disabled\))(.*node_modules)\/((?:@[^/]+\/)?[^/]+)(.*)/) ?? [];
  if (!modules || !name) return [];
  const { dependencies = {} } = JSON.parse(read(join(modules, name, "package.json")));
  const copied = Object.keys(dependencies).filter((other) => path?.includes(`/${other}/`));
  return [name, ...copied].map((each) => join(modules, each));
}

/** The folders of the npm packages that these scripts import, directly or not. */
function packagesIn(scripts: string[]): string[] {
  const { metafile } = buildSync({
    entryPoints: scripts,
    bundle: true,
    write: false,
    outdir: "unused",
    metafile: true,
    external: ["packed:*", "text:*", "wasm:*"],
    logLevel: "error",
  });
  return Object.keys(metafile.inputs).flatMap(packagesBehind);
}

function npmNotice(folder: string): Notice {
  const { name, version, license, author } = JSON.parse(read(join(folder, "package.json")));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  if (files.length === 0 && !license) throw new Error(`${name} is in the page, but names no licence`);
  const named = `Under the ${license} licence${author ? `, by ${author.name ?? author}` : ""}.`;
  return {
    title: `${name} ${version}`,
    text: files.map((file) => read(join(folder, file))).join("\n") || named,
  };
}

export function npmNotices(scripts: string[], more: string[] = []): Notice[] {
  return [...new Set([...packagesIn(scripts), ...more])].map(npmNotice);
}

/** tools/cmake/dependencies.cmake leaves each C++ library's licence in `folder`. */
function libraryNotices(folder: string): Notice[] {
  return readdirSync(folder).map((file) => {
    const text = read(join(folder, file));
    const title = basename(file, ".txt");
    if (!text.startsWith("Format:")) return { title, text };
    // Beside the library as a whole, a few of its headers may have authors of their own.
    const headers = text.match(/(?<=^Files: )include\/(?!\S*external)\S+/gm) ?? [];
    return { title, text: debianNotice(text, ["LICENSE", ...headers]) };
  });
}

/** What Emscripten links into every module, and where its source tree keeps each licence. */
const runtime = {
  Emscripten: ["LICENSE"],
  musl: ["system/lib/libc/musl/COPYRIGHT"],
  "LLVM's libc++, libc++abi, libunwind and compiler-rt": [
    "libcxx",
    "libcxxabi",
    "libunwind",
    "compiler-rt",
  ].map((name) => `system/lib/${name}/LICENSE.TXT`),
};

function runtimeNotices(): Notice[] {
  const root = execFileSync("em-config", ["EMSCRIPTEN_ROOT"], { encoding: "utf8" }).trim();
  return Object.entries(runtime).map(([title, paths]) => {
    // Homebrew moves the topmost licence one folder up.
    const files = paths.flatMap((path) => [join(root, path), join(root, "..", path)].find(existsSync) ?? []);
    if (files.length > 0) return { title, text: [...new Set(files.map(read))].join("\n") };
    return { title, text: debianNotice(read("/usr/share/doc/emscripten/copyright"), paths) };
  });
}

/** For the page that is built in `folder`. */
export function notices(folder: string): Notice[] {
  const workers = readdirSync("web/worker").filter((name) => name.endsWith(".ts"));
  const scripts = ["web/page/main.ts", ...workers.map((name) => `web/worker/${name}`)];
  return [
    ...libraryNotices(join(folder, "licences")),
    // No script imports the font, or the helpers that the bundler writes.
    ...npmNotices(scripts, ["node_modules/inter-ui", "node_modules/esbuild"]),
    ...runtimeNotices(),
  ];
}

export function noticesText(all: Notice[]): string {
  const sections = all.map(({ title, text }) => `==== ${title} ====\n\n${text.trim()}\n`);
  return ["Swarmlab's page contains the following work of others.\n", ...sections].join("\n");
}

export function htmlComment(text: string): string {
  return `<!--\n${text.replace(/--(!?)>/g, "--$1 >").replaceAll("<!--", "<! --")}-->\n`;
}
