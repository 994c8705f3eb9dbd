import { defineConfig } from "@playwright/test";
import { chromiumPath } from "./support/browsers.ts";

export default defineConfig({
  outputDir: "../build/test-results",
  reporter: "list",
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  // Software WebGL on a busy machine is slow. The tests wait on state, so these only bound a failure.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  projects: [
    { name: "cli", testDir: "cli" },
    {
      name: "browser",
      testDir: "browser",
      use: {
        viewport: { width: 1280, height: 720 },
        // Software WebGL pays dearly for every frame of a glide.
        contextOptions: { reducedMotion: "reduce" },
        launchOptions: { executablePath: chromiumPath },
      },
    },
    { name: "firefox", testDir: "firefox" },
    { name: "package", testDir: "package" },
  ],
});
