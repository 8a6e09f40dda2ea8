// No text overlaps or is clipped, in any picture, at any width.
import { expect, test } from "../support/app.js";
import { dataFiles, example, ORG, withoutData } from "../support/data.js";
import { faultsOf, showPlot } from "../support/figures.js";

const WIDTHS = [1280, 700, 360];

async function expectLegible(app, widths = WIDTHS) {
  const { page } = app;
  await app.settled();
  await app.openDetails();
  const figure = page.getByTestId("figure");
  const plot = page.getByTestId("plot");
  await expect(figure.locator("svg")).toBeVisible();
  await expect((await showPlot(page, "ladder")).locator("[data-intervals]")).toBeAttached();
  await app.stopChecks(); // the rest change no picture
  for (const width of widths) {
    await page.setViewportSize({ width, height: 800 });
    const fitted = (box) => box.querySelector("svg").viewBox.baseVal.width - box.offsetWidth;
    await expect.poll(async () => Math.abs(await figure.evaluate(fitted))).toBeLessThan(2);
    expect(await figure.evaluate(faultsOf), `the figure at ${width}`).toEqual([]);
    await page.locator("#plots").scrollIntoViewIfNeeded();
    await expect(page.locator("#plot svg")).toBeVisible();
    const plots = await page.locator(".plot-switch button").evaluateAll((all) => all.map((one) => one.dataset.key));
    for (const id of plots) {
      await showPlot(page, id);
      expect(await plot.evaluate(faultsOf), `the ${id} at ${width}`).toEqual([]);
    }
    const facts = page.getByLabel("Fact to plot");
    for (const fact of (await facts.locator("option").allTextContents()).slice(0, 4)) {
      await facts.selectOption(fact);
      await showPlot(page, "scatter");
      expect(await plot.evaluate(faultsOf), `${fact} at ${width}`).toEqual([]);
    }
  }
}

/** The details then lie over a narrow page, so clicks are let through them. */
async function chooseNode(app) {
  await app.figure.locator("[data-key^=node]").last().dispatchEvent("click");
  await expect(app.detail).toBeVisible();
  await app.page.locator("#detail").evaluate((panel) => panel.style.setProperty("pointer-events", "none"));
}

test("a sparse network, drawn edge by edge", async ({ app }) => {
  await app.dropForGreedy(...ORG);
  await expectLegible(app, [1280, 1000, 700, 480, 360, 320]);
});

test("tiers that several leaves share, with a node chosen", async ({ app }) => {
  await app.dropForGreedy(example("go-imports.csv"), example("go-packages.csv"));
  await app.click(/^Shared/);
  await expect(app.figure).toContainText("in tier 1");
  await chooseNode(app);
  await expectLegible(app);
});

test("long names everywhere, extreme numbers, dates and too many tiers", async ({ app, page }) => {
  const long = "Wide Words Without End ".repeat(6).trim();
  const nodes = Array.from({ length: 90 }, (_, i) => [
    `${i} ${i % 2 ? long : "長い名前".repeat(12)}`,
    `${long} ${i % 25}`,
    `${1 + i}e${Math.floor(i / 3) - 12}`,
    new Date(Date.UTC(1950, 7 * i, 3)).toISOString().slice(0, 10),
  ]);
  const edges = nodes.flatMap(([id], i) => nodes.slice(i + 1, i + 4).map(([other]) => `${id},${other},${1 + i ** 4}`));
  await app.dropForGreedy(
    ["edges.csv", `source,target,weight\n${edges.join("\n")}`],
    ["nodes.csv", `id,Kind ${long},Mass ${long},Born\n${nodes.join("\n")}`],
  );
  await page.getByText("Name the edges and tiers").click();
  for (const field of [0, 1, 2]) {
    await page.locator("#naming input").nth(field).fill(long.slice(0, 60));
    await page.keyboard.press("Enter");
  }
  await expect(app.figure).toContainText(/tier \d+, /);
  await chooseNode(app);
  await expectLegible(app);
});

test("long questions, in a window of middling width", async ({ app }) => {
  const ids = Array.from({ length: 19 }, (_, i) => `n${i}`);
  const edges = ids.slice(1).map((id, i) => `${ids[i]},${id}`);
  const labels = ids.map((id) => `${id},the label that only node ${id} has and that takes a whole line to write`);
  await app.dropForGreedy(
    ["edges.csv", `source,target\n${edges.join("\n")}`],
    ["labels.csv", `node,label\n${labels.join("\n")}`],
  );
  await expect(app.figure).toContainText("In full:");
  await expectLegible(app, [1280, 800, 700]);
});

test("one edge, and nothing else", async ({ app }) => {
  await app.drop(["edges.csv", "source,target\na,b"]);
  await expectLegible(app, [1280, 320]);
});

const REAL = [
  ...["hightech-advice", "hyenas-talek-1989", "football", "ythan"].map((name) => [`newcomers/${name}`, /csv$/]),
  ["raw/vis", /csv/],
  ["clean/hepth", /^(edges|labels)\./],
];
for (const [folder, pattern] of REAL) {
  test(folder, async ({ app, page }) => {
    test.skip(!!withoutData, withoutData);
    await page.setInputFiles("input[type=file][multiple]", dataFiles(folder, pattern));
    await expectLegible(app);
  });
}
