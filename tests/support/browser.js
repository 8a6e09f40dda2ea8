import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Returns the first of some programs that is on the PATH. */
export function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

/** The system's Chromium, unless CHROMIUM names one. Failing both, Playwright's own. */
export const launchOptions = {
  executablePath:
    process.env.CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome") ?? [MAC_CHROME].find(existsSync),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
};

/**
 * The same for tests, which prefer the headless shell: Chromium without its windows, and far cheaper to
 * open a page in. Pages of one site share a process, and with it the compiled solver.
 */
export const testLaunchOptions = {
  executablePath: process.env.CHROMIUM ?? onPath("chromium-headless-shell") ?? launchOptions.executablePath,
  args: [...launchOptions.args, "--disable-gpu", "--process-per-site"],
};
