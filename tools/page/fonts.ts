import { createHash } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import subsetFont from "subset-font";

/** Latin, Greek and Cyrillic; punctuation, indices, arrows, mathematics and a few shapes. */
const blocks: [number, number][] = [
  [0x20, 0x17f],
  [0x218, 0x21b],
  [0x384, 0x3ce],
  [0x400, 0x45f],
  [0x2010, 0x209c],
  [0x20ac, 0x20ac],
  [0x2190, 0x2195],
  [0x2200, 0x2265],
  [0x25a0, 0x25cf],
  [0x2605, 0x2606],
  [0x2713, 0x2717],
];

/** One weight of Inter as TrueType, which ImGui reads, cut down to the characters above and kept in `cache`. */
export async function fontSubset(weight: string, cache: string): Promise<Buffer> {
  const whole = await readFile(`node_modules/inter-ui/web/Inter-${weight}.woff2`);
  const characters = blocks
    .flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index)),
    )
    .join("");
  const kept = join(cache, `${createHash("sha1").update(whole).update(characters).digest("hex")}.ttf`);
  return readFile(kept).catch(async () => {
    const subset = await subsetFont(whole, characters, { targetFormat: "sfnt", noLayoutClosure: true });
    await writeFile(kept, subset);
    return subset;
  });
}
