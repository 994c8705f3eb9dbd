import { readFileSync } from "node:fs";
import { type Browser, chromium } from "@playwright/test";
import { chromiumPath } from "../../support/browsers.ts";

export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: chromiumPath });
}

/** As Linux reports it for the largest process of a kind. A page's workers live in its renderer. */
export async function megabytesOf(
  browser: Browser,
  kind: "renderer" | "GPU",
  measure: "VmRSS" | "VmHWM",
): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  await session.detach();
  const kilobytes = processInfo
    .filter(({ type }) => type === kind)
    .map(({ id }) => Number(readFileSync(`/proc/${id}/status`, "utf8").match(`${measure}:\\s*(\\d+)`)?.[1]));
  return Math.max(...kilobytes) / 1024;
}
