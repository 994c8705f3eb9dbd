// Starts the interface and the engine's worker, and ties both to the browser.
import boldFont from "packed:bold.ttf";
import engineBinary from "packed:engine.wasm";
import manual from "packed:manual.txt";
import publicSets from "packed:public-sets.json";
import regularFont from "packed:regular.ttf";
import uiBinary from "packed:ui.wasm";
import createUi, { type Browser } from "wasm:ui.js";
import { Address } from "./address.ts";
import { offerResult } from "./api.ts";
import { Canvas } from "./canvas.ts";
import { Downloads } from "./downloads.ts";
import { Engine } from "./engine.ts";
import { Inbox } from "./inbox.ts";
import { listen } from "./input.ts";
import { makeLink } from "./links.ts";
import { Mirror } from "./mirror.ts";
import { Pool } from "./pool.ts";
import { recall, remember } from "./storage.ts";
import { textCoverage, textWidth } from "./typesetter.ts";
import { unpack } from "./unpack.ts";
import { Vault } from "./vault.ts";

function element<Type extends HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

/** The smallest module with a 128-bit type. */
const simdProbe = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123]);

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

function style(cursor: string, dark: boolean, scale: number): void {
  const { style } = document.documentElement;
  style.cursor = cursor;
  style.colorScheme = dark ? "dark" : "light";
  style.setProperty("--scale", `${scale}`);
}

/** Returns the way to the result of the run on screen. */
async function start(): Promise<() => Promise<string>> {
  if (!WebAssembly.validate(simdProbe)) throw new Error("WebAssembly has no SIMD here");
  const vault = new Vault();
  const wasmBinary = await unpack(engineBinary);
  const engine = new Engine(wasmBinary);
  const ui = await createUi({ wasmBinary: await unpack(uiBinary) });
  const fonts = { 400: await unpack(regularFont), 600: await unpack(boldFont) };
  const redraw = () => canvas.redraw();
  /** A call into the interface, followed by a new frame. */
  const shown =
    <Words extends unknown[]>(call: (...words: Words) => void) =>
    (...words: Words) => {
      call(...words);
      redraw();
    };
  const report = shown((error: string) => page.report(error));
  const copied = shown((done: boolean) => page.copied(done));
  const mirror = new Mirror(element("mirror"), {
    use: shown((id, value) => page.use(id, value)),
    focus: shown((id) => page.focus(id)),
  });
  const downloads = new Downloads(fonts, report);
  const pool = new Pool(
    wasmBinary,
    (line) => page.record(line),
    shown((reason) => page.poolFailed(reason)),
  );
  const aside = new Pool(
    wasmBinary,
    (line) => page.yardstickDone(line),
    () => page.yardstickDone(""),
  );
  const store = async (name: string, record: string, onlyCopy: boolean) => {
    if ((await vault.store(name, record)) || !onlyCopy) return;
    report(`This browser would not store "${name}", so a reload loses it. Export it to keep it.`);
  };
  const browser: Browser = {
    send: (command) => engine.send(command),
    mirror: (json) => mirror.show(json),
    showAddress: (text) => address.show(text),
    chooseFile: () => element("file").click(),
    save: (name, text) => downloads.save(name, text),
    addToAnimation: (svg) => downloads.addToAnimation(svg),
    finishAnimation: (name) => downloads.finishAnimation(name),
    runPool: (job, trials) => pool.run(job, trials),
    runAside: (job) => aside.run(job, job.length > 0 ? 1 : 0),
    store,
    makeLink: (text, instance) => makeLink(text, instance).then(shown((link) => page.linkMade(link))),
    copy: (text) => copy(text).then(copied),
    style,
    textWidth,
    textCoverage,
    recall,
    remember,
  };
  const packedRecords: [string, string][] = JSON.parse(new TextDecoder().decode(await unpack(publicSets)));
  // The user's own come last, and so take the place of a public namesake.
  const restoreFiles = () => {
    for (const [name, record] of [...packedRecords, ...vault.records]) page.restoreFile(name, record);
  };
  await vault.loaded;
  const page = new ui.Page(browser, fonts[400], fonts[600], await unpack(manual));
  if (!page.attach()) throw new Error("WebGL 2 is missing or switched off");
  const canvas = new Canvas(element("canvas"), page, () => engine.drawn());
  const inbox = new Inbox(element("file"), page, redraw);
  const address = new Address((text) => inbox.openAddress(text));
  engine.onUpdate = shown((update) => page.receive(update));
  engine.onRestart = () => {
    page.loseWorker();
    restoreFiles();
    page.recover();
  };
  engine.onFailure = report;
  listen(page, redraw);
  restoreFiles();
  page.restore();
  address.check();
  return async () => {
    address.check();
    await inbox.handed;
    const result = await engine.result();
    await vault.written;
    return result;
  };
}

function apologise(reason: unknown): void {
  const message = document.body.appendChild(document.createElement("p"));
  message.className = "message";
  message.role = "alert";
  message.textContent = `Swarmlab cannot start in this browser (${reason instanceof Error ? reason.message : reason}). It needs WebGL 2 and WebAssembly with SIMD, as in Chrome 95, Firefox 113, Safari 16.4 and later.`;
}

const started = start();
started.catch(apologise);
offerResult(async () => JSON.parse(await (await started)()));
