// Follows docs/tutorial.md in a real browser, and retakes its pictures and the README's.
// Run scripts/build.sh first, and look at the pictures afterwards.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "../tests/support/browser.js";
import { host, ROOT } from "../tests/support/host.js";

const SELECTION = "[aria-label='Which records count']";

const site = await host();
const browser = await chromium.launch(launchOptions);
try {
  await herd(await visit());
  await ponies(await visit());
} finally {
  await browser.close();
  site.close();
}

/** @import { Page } from "@playwright/test" */

/** Opens the page as a new visitor would. */
async function visit() {
  const page = await browser.newPage({ viewport: { width: 1100, height: 800 }, reducedMotion: "reduce" });
  page.setDefaultTimeout(120_000);
  await page.goto(site.url);
  return page;
}

/** @param {Page} page @param {string} name */
function press(page, name) {
  return page.getByRole("button", { name }).first().click();
}

/** Waits until the page has done all its work. @param {Page} page */
async function idle(page) {
  await page.getByTestId("finding").waitFor({ state: "attached" });
  await page.locator("#checking[hidden]").waitFor({ state: "attached" });
  await page.locator("#progress").waitFor({ state: "hidden" });
}

/** Saves the page from its top to the foot of an element. @param {Page} page @param {string} name @param {string} last */
async function save(page, name, last) {
  await idle(page);
  await page.mouse.move(0, 0);
  await page.evaluate(() => {
    document.activeElement.blur();
    scrollTo(0, 0);
  });
  const { y, height } = await page.locator(last).first().boundingBox();
  const clip = { x: 0, y: 0, width: page.viewportSize().width, height: Math.ceil(y + height) + 8, scale: 1 };
  // Playwright's own screenshots cannot be WebP, which is half the size of PNG.
  const devtools = await page.context().newCDPSession(page);
  const settings = { format: "webp", quality: 90, clip, captureBeyondViewport: true };
  const { data } = await devtools.send("Page.captureScreenshot", settings);
  writeFileSync(join(ROOT, "docs", name), data, "base64");
}

/** @param {Page} page */
async function herd(page) {
  await press(page, "A herd of goats");
  await save(page, "page.webp", "#stage");
}

/** @param {Page} page */
async function ponies(page) {
  const step = (/** @type {string} */ name) => page.getByRole("navigation").getByRole("link", { name }).click();
  const files = ["ponies-contests.csv", "ponies-animals.csv"].map((name) => join(ROOT, "web/examples", name));
  await page.locator("#picker").setInputFiles(files);
  await idle(page);
  await step("Data");
  await save(page, "tutorial-data.webp", SELECTION);

  await press(page, "Tick all");
  await press(page, "Merge the ticked names");
  await page.getByText("3 names merged").first().waitFor();
  await page.getByText("Add a filter").click();
  await page.getByLabel("Filter by").selectOption("kind");
  for (const kind of [/^threat/, /^kick/]) await page.getByLabel(kind).check();
  await press(page, "Apply the filter");
  await press(page, "Rank within each band");
  await press(page, "Rank within each year of date");
  await page.getByText("9 parts").first().waitFor();
  await save(page, "tutorial-selection.webp", SELECTION);

  await step("Finding");
  await save(page, "tutorial-finding.webp", "#stage");
  await step("Ranking");
  await save(page, "tutorial-ranking.webp", "#board");
}
