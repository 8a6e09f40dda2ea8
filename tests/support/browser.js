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
