// Both themes at desktop and phone widths, as axe-core sees them.
import axe from "axe-core";
import { expect, test } from "../support/app.js";
import { AMBIGUOUS } from "../support/data.js";

for (const [colorScheme, width] of [
  ["light", 1366],
  ["dark", 1366],
  ["light", 360],
  ["dark", 360],
  ["dark", 320],
]) {
  test(`no finding and no sideways scroll: ${colorScheme}, ${width} wide`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    await page.evaluate(axe.source);
    const audit = async (where) => {
      const { violations } = await page.evaluate(() => axe.run({ preload: false }));
      expect(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
        where,
      ).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), where).toBeLessThanOrEqual(width);
    };
    await audit("welcome");
    await app.click("An organisation");
    await app.checksDone();
    for (const name of ["Rules", "What matters", "Flows", "Against the order", "Nodes", "Indices", "Trust", "Files"]) {
      await expect((await app.tab(name)).locator("table, .card").first()).toBeVisible();
      await audit(name);
    }
    await page.getByRole("combobox", { name: "Find a node" }).fill("lead");
    await expect(page.getByRole("option", { name: /lead/ }).first()).toBeVisible();
    await audit("search");
    await page.keyboard.press("Enter");
    await expect(app.detail).toBeVisible();
    await page.getByText("Download", { exact: true }).click();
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

test("on a phone, long warnings fold into lines that count them", async ({ app, page }) => {
  const ids = Array.from({ length: 12 }, (_, i) => `paper-with-a-long-name-${i}`);
  const rows = ids.map((id, i) => {
    const references = [...ids.slice(i + 1), `missing-paper-with-a-long-name-${i}`].join(";");
    return [id, references, i + 1, 100 - i, 50 - 2 * i].join();
  });
  await page.setViewportSize({ width: 360, height: 800 });
  await app.drop(["papers.csv", ["id,references,rank,rating,wins", ...rows].join("\n")]);
  const leaks = page.getByTestId("leak");
  const notes = page.locator("#notes");
  await expect(page.getByText("3 facts may be the ranking itself")).toBeInViewport();
  await expect(page.getByText("1 note on this result")).toBeInViewport();
  await expect(notes).toBeHidden();
  await expect(app.verdict).toBeVisible();
  await expect(page.locator("#headline")).toBeInViewport({ ratio: 1 });
  await page.evaluate(axe.source);
  expect((await page.evaluate(() => axe.run(".answer", { preload: false }))).violations).toEqual([]);

  await page.getByText("3 facts may be the ranking itself").click();
  await app.click("Leave out rank", leaks);
  await expect(leaks).toHaveCount(2);
  await expect(leaks.first()).toBeVisible();

  await page.setViewportSize({ width: 1280, height: 800 });
  await expect(notes).toBeVisible();
  await expect(page.locator(".answer summary:visible")).toHaveCount(0);
});

test("the chosen theme is kept", async ({ app, page }) => {
  await app.click("Dark theme");
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});
