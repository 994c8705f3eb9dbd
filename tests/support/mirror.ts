// A server on loopback that stands in for the public benchmarks' hosts.
import { execFile } from "node:child_process";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

/** Runs tools/get-benchmarks against a server that has these files. */
export async function getBenchmarks(served: Map<string, string | Buffer>, words: string[]) {
  const asked: string[] = [];
  const server = createServer(({ url = "" }, response) => {
    asked.push(url);
    response.writeHead(served.has(url) ? 200 : 404).end(served.get(url));
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const from = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const env = { ...process.env, no_proxy: "127.0.0.1" };
  const outcome = await new Promise<{ status: unknown; error: string }>((resolve) =>
    execFile("tools/get-benchmarks", ["--from", from, ...words], { env }, (failure, _, error) =>
      resolve({ status: failure?.code ?? 0, error }),
    ),
  );
  server.close();
  return { ...outcome, asked };
}
