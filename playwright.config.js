import { defineConfig } from "@playwright/test";
import { testLaunchOptions } from "./tests/support/browser.js";

export default defineConfig({
  testDir: "tests/page",
  workers: 2,
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  reporter: "list",
  timeout: 180_000,
  expect: { timeout: 60_000 },
  use: { launchOptions: testLaunchOptions, viewport: { width: 1366, height: 860 } },
});
