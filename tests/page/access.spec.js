// Both themes at desktop and phone widths, as axe-core sees them.
import { expect, test } from "../support/app.js";
import { violationsIn } from "../support/axe.js";
import { AMBIGUOUS } from "../support/data.js";

for (const [colorScheme, width] of [
  ["light", 1366],
  ["dark", 1366],
  ["light", 390],
  ["dark", 320],
]) {
  test(`no finding and no sideways scroll: ${colorScheme}, ${width} wide`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    const audit = async (where, scope = "html") => {
      expect(await violationsIn(page, scope), where).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), where).toBeLessThanOrEqual(width);
    };
    await audit("welcome");
    await app.click("Three bands of ponies");
    await app.settled();
    await audit("finding");
    await expect((await app.step("Ranking")).getByTestId("courses").locator("svg")).toBeVisible();
    await app.click(/^Place$/, page.locator("#newcomer"));
    await expect(page.getByTestId("placed")).toContainText("Tier");
    await audit("ranking");
    await app.click("Start over");
    await app.click("An organisation");
    await app.showGreedy();
    await app.checksDone();
    for (const name of ["Rules", "What matters", "Flows", "Against the order", "Indices", "Trust"]) {
      await expect((await app.tab(name)).locator("table, .card").first()).toBeVisible();
      await audit(name, name === "Rules" ? "html" : "#more");
    }
    await app.step("Data");
    await audit("data");
    await app.step("Finding");
    await page.getByRole("combobox", { name: "Find a node" }).fill("lead");
    await expect(page.getByRole("option", { name: /lead/ }).first()).toBeVisible();
    await audit("search");
    await page.keyboard.press("Enter");
    await expect(app.detail).toBeVisible();
    await app.openExport();
    await audit("detail and menu");
    await app.drop(["empty.csv", ""]);
    await expect(app.alert).toBeVisible();
    await audit("error");
    await app.click("Start over");
    await app.drop(AMBIGUOUS);
    await expect(page.getByTestId("choice").first()).toBeVisible();
    await audit("question");
  });
}

test("a phone's first screen has the examples, then the sentence and the figure, with targets of 44 px", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(page.getByRole("button", { name: "A herd of goats" })).toBeInViewport({ ratio: 1 });
  await app.click("A herd of goats");
  await app.settled();
  await expect(app.finding).toBeInViewport({ ratio: 1 });
  await expect(app.figure).toBeInViewport();
  await expect(app.greedy).toBeInViewport({ ratio: 1 });
  for (const step of ["Finding", "Ranking"]) {
    await expect((await app.step(step)).locator("svg, table").filter({ visible: true }).first()).toBeVisible();
    const small = await page
      .locator("button, select, summary, nav a, input:not([type=checkbox])")
      .filter({ visible: true })
      .evaluateAll((all) =>
        all.filter((one) => Math.min(one.offsetWidth, one.offsetHeight) < 44).map((one) => one.outerHTML),
      );
    expect(small).toEqual([]);
  }
});

test("the chosen theme is kept", async ({ app, page }) => {
  await app.click("Dark theme");
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});
