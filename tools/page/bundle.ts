// bundle.ts FOLDER: makes FOLDER/index.html, one file, from web/ and the two modules built in FOLDER.
import { readFile, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { deflateSync } from "node:zlib";
import { build, type Plugin } from "esbuild";
import { fontSubset } from "./fonts.ts";
import { manual } from "./manual.ts";
import { htmlComment, notices, noticesText } from "./notices.ts";
import { publicSets } from "./public-sets.ts";
import { requireSmall } from "./size.ts";

const folder = resolve(process.argv[2] ?? "build/web");
const licences = notices(folder);

async function fileNamed(name: string): Promise<Buffer> {
  if (name === "public-sets.json") return Buffer.from(JSON.stringify(publicSets()));
  if (name === "manual.txt") return Buffer.from(manual(licences));
  if (name === "regular.ttf") return fontSubset("Regular", folder);
  if (name === "bold.ttf") return fontSubset("SemiBold", folder);
  return readFile(join(folder, name));
}

const packedBytes = new Map<string, number>();

/** The imports that web/protocol/modules.d.ts declares. */
const builtFiles: Plugin = {
  name: "built files",
  setup(plugin) {
    plugin.onResolve({ filter: /^(packed|text|wasm):/ }, ({ path }) => {
      const [namespace, name] = path.split(":");
      return { namespace, path: name };
    });
    plugin.onLoad({ filter: /./, namespace: "packed" }, async ({ path }) => {
      const contents = deflateSync(await fileNamed(path), { level: 9 }).toString("base64");
      packedBytes.set(path, contents.length);
      return { contents, loader: "text" };
    });
    plugin.onLoad({ filter: /./, namespace: "wasm" }, async ({ path }) => ({
      contents: await fileNamed(path),
    }));
    plugin.onLoad({ filter: /./, namespace: "text" }, async ({ path }) => ({
      contents: await bundled(`web/worker/${path}.ts`),
      loader: "text",
    }));
  },
};

async function bundled(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    target: "es2021",
    plugins: [builtFiles],
    logLevel: "error",
  });
  return outputFiles.map((file) => file.text).join("");
}

const parts: Record<string, string> = {
  STYLE: await bundled("web/page/style.css"),
  SCRIPT: await bundled("web/page/main.ts"),
};
const template = await readFile("web/page/index.html", "utf8");
const page =
  template.replace(/\/\* (\w+) \*\//g, (_, name: string) => parts[name] ?? "") +
  htmlComment(noticesText(licences));
requireSmall(page, packedBytes.get("public-sets.json"));
await writeFile(join(folder, "notices.txt"), noticesText(licences));
await writeFile(join(folder, "index.html"), page);
