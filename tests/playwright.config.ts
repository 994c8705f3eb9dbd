import { execSync } from "node:child_process";
import { defineConfig } from "@playwright/test";

// The headless shell spares each test the two seconds that a whole browser spends on its own toolbar.
// Without either on the path, Playwright uses the one that it installs itself.
const onPath = "command -v chromium-headless-shell || command -v chromium || true";
const chromium = process.env.CHROMIUM ?? execSync(onPath, { encoding: "utf8" }).trim();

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
        launchOptions: { executablePath: chromium || undefined },
      },
    },
    { name: "firefox", testDir: "firefox" },
    { name: "package", testDir: "package" },
  ],
});
