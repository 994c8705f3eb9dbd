// serve.ts FILE PORT: serves the page on loopback, on the first free port from PORT, and opens it.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

const file = process.argv[2] ?? "build/web/index.html";
let port = Number(process.argv[3] ?? 8080);

const server = createServer((request, response) => {
  const found = /^\/(index\.html)?(\?|$)/.test(request.url ?? "");
  response.writeHead(found ? 200 : 404, {
    "content-type": "text/html; charset=utf-8",
    "cache-control": "no-store",
  });
  response.end(found ? readFileSync(file) : "Not found");
});

server.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EADDRINUSE") throw error;
  server.listen(++port, "127.0.0.1");
});

server.listen(port, "127.0.0.1", () => {
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  console.log(`Swarmlab is at ${url} (Ctrl-C stops it)`);
  const opener = process.env.BROWSER ?? (process.platform === "darwin" ? "open" : "xdg-open");
  spawn(opener, [url], { stdio: "ignore", detached: true }).on("error", () =>
    console.log("Open it in a browser."),
  );
});
