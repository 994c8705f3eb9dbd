import { execSync } from "node:child_process";

/** The browser that an environment variable names, or else the first of these programs on the path. */
function browserPath(variable: string, ...programs: string[]): string | undefined {
  const search = [...programs.map((program) => `command -v ${program}`), "true"].join(" || ");
  return process.env[variable] || `${execSync(search)}`.trim() || undefined;
}

// The headless shell spares each test the two seconds that a whole browser spends on its own toolbar.
// Without either, Playwright uses the one that it installs itself.
export const chromiumPath = browserPath("CHROMIUM", "chromium-headless-shell", "chromium");
export const firefoxPath = browserPath("FIREFOX", "firefox-esr");
