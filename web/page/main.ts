// Starts the interface and the engine's worker, and ties both to the browser.
import boldFont from "packed:bold.ttf";
import engineBinary from "packed:engine.wasm";
import regularFont from "packed:regular.ttf";
import uiBinary from "packed:ui.wasm";
import createUi, { type Browser } from "wasm:ui.js";
import { Address } from "./address.ts";
import { offerResult } from "./api.ts";
import { Canvas } from "./canvas.ts";
import { Engine } from "./engine.ts";
import { Files } from "./files.ts";
import { listen } from "./input.ts";
import { Mirror } from "./mirror.ts";
import { recall, remember } from "./storage.ts";
import { unpack } from "./unpack.ts";

function element<Type extends HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

function style(cursor: string, dark: boolean, scale: number): void {
  const { style } = document.documentElement;
  style.cursor = cursor;
  style.colorScheme = dark ? "dark" : "light";
  style.setProperty("--scale", `${scale}`);
}

/** Returns the way to the result of the run on screen. */
async function start(): Promise<() => Promise<string>> {
  const engine = new Engine(await unpack(engineBinary));
  const ui = await createUi({ wasmBinary: await unpack(uiBinary) });
  const redraw = () => canvas.redraw();
  const mirror = new Mirror(element("mirror"), {
    use: (id, value) => {
      page.use(id, value);
      redraw();
    },
    focus: (id) => {
      page.focus(id);
      redraw();
    },
  });
  const browser: Browser = {
    send: (command) => engine.send(command),
    mirror: (json) => mirror.show(json),
    showAddress: (text) => address.show(text),
    chooseFile: () => element("file").click(),
    style,
    recall,
    remember,
  };
  const page = new ui.Page(browser, await unpack(regularFont), await unpack(boldFont));
  if (!page.attach()) throw new Error("WebGL 2 is missing or switched off");
  const canvas = new Canvas(element("canvas"), page, () => engine.drawn());
  const files = new Files(element("file"), page, redraw);
  const address = new Address((text) => page.openAddress(text));
  engine.onUpdate = (update) => {
    page.receive(update);
    redraw();
  };
  engine.onFailure = (reason) => {
    page.report(reason);
    redraw();
  };
  listen(page, redraw);
  address.check();
  return async () => {
    address.check();
    await files.read;
    return engine.result();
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
