// What tools/page/bundle.ts supplies under these names. The classes are those of the two bindings.cpp.

/** A file of the build, deflated and in base 64. */
declare module "packed:*" {
  const packed: string;
  export default packed;
}

/** A bundled script of web/worker. */
declare module "text:*" {
  const script: string;
  export default script;
}

declare module "wasm:engine.js" {
  export interface Labourer {
    run(trial: number): string;
  }
  export interface Session {
    handle(command: Uint8Array): void;
    work(): number;
    takeUpdate(ready: boolean): Uint8Array | undefined;
    result(): string | undefined;
  }
  export default function create(options: {
    wasmBinary: Uint8Array;
  }): Promise<{ Session: new () => Session; Labourer: new (job: Uint8Array) => Labourer }>;
}

declare module "wasm:ui.js" {
  export interface Browser {
    send(command: Uint8Array): void;
    mirror(json: string): void;
    style(cursor: string, dark: boolean, scale: number): void;
    showAddress(address: string): void;
    chooseFile(): void;
    save(name: string, text: string): void;
    addToAnimation(svg: string): void;
    finishAnimation(name: string): void;
    runPool(job: Uint8Array, trials: number): void;
    runAside(job: Uint8Array): void;
    store(name: string, record: string, onlyCopy: boolean): void;
    makeLink(address: string, instance: string): void;
    copy(text: string): void;
    textWidth(words: string): number;
    textCoverage(words: string, size: number, width: number, height: number): Uint8Array;
    recall(key: string): string;
    remember(key: string, value: string): void;
  }
  export interface Page {
    attach(): boolean;
    resize(width: number, height: number, density: number, dark: boolean, calm: boolean): void;
    movePointer(x: number, y: number, finger: boolean): void;
    press(down: boolean): void;
    key(name: string): boolean;
    use(path: string, value: string): void;
    focus(path: string): void;
    wheel(x: number, y: number, pinch: boolean): boolean;
    hoverFile(hovering: boolean): void;
    openFile(name: string, bytes: Uint8Array): void;
    openAddress(address: string): void;
    report(error: string): void;
    openWorkbook(name: string, sheets: string): void;
    openLink(address: string, instance: Uint8Array): void;
    restore(): void;
    restoreFile(name: string, record: string): void;
    loseWorker(): void;
    yardstickDone(line: string): void;
    recover(): void;
    record(line: string): void;
    poolFailed(reason: string): void;
    linkMade(link: string): void;
    copied(done: boolean): void;
    receive(update: Uint8Array): void;
    flatOut(): boolean;
    draw(): number;
  }
  export default function create(options: { wasmBinary: Uint8Array }): Promise<{
    Page: new (browser: Browser, regularFont: Uint8Array, boldFont: Uint8Array, manual: Uint8Array) => Page;
  }>;
}
