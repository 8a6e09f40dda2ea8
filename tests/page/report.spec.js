// The report, opened as its reader would: from a file, on its own.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { load } from "../../dist/tiertree.js";
import { fixed, pValue } from "../../web/shared/format.js";
import { expect, test } from "../support/app.js";
import { HERD, loaded, ORG } from "../support/data.js";

const tt = await load();

async function openReport(app, context, info) {
  const path = info.outputPath("report.html");
  writeFileSync(path, await app.save("Save report"));
  const report = await context.newPage();
  const requests = [];
  report.on("request", (request) => requests.push(request.url()));
  await report.goto(pathToFileURL(path).href);
  expect(requests).toHaveLength(1);
  return report;
}

test("it holds the analysis, with the options that were used", async ({ app, page, context }, info) => {
  await app.click("Dark theme");
  await app.drop(...HERD);
  await page.getByLabel("Number of tiers").fill("3");
  const fitted = await tt.fit(HERD.map(loaded), { maxTiers: 3 });
  await app.expectAgony(fitted.agony);
  const report = await openReport(app, context, info); // at once, so that it has to wait for the checks

  await expect(report.locator(".verdict")).toHaveText(await app.verdict.textContent());
  await expect(report.locator("main")).toContainText(`is ${fitted.agony}, against 420`);
  expect(await report.locator("figure svg").count()).toBeGreaterThan(0);
  await expect(report.getByRole("group", { name: "Rules" }).locator("tbody tr")).toHaveCount(3);
  await expect(report.getByRole("group", { name: "Indices" }).locator("tbody tr")).toHaveCount(6);
  const rows = await report
    .getByRole("group", { name: "Nodes" })
    .locator("tbody tr")
    .evaluateAll((all) =>
      all.map(({ cells }) =>
        [cells[0], cells[1], cells[5].firstChild].map((cell) => cell.textContent.replace("−", "-")),
      ),
    );
  const { scores } = await tt.measure(HERD.map(loaded), { pointsOnly: true });
  expect(rows.sort()).toEqual(
    fitted.nodes.map((id, i) => [id, String(fitted.ranks[i]), scores.springRank[i].toFixed(2)]).sort(),
  );

  const methods = report.locator("#methods");
  for (const words of [
    "greedy search",
    "at most 3 tiers",
    `Tiertree ${tt.version}`,
    "seed 0",
    "999 bootstrap resamples",
  ]) {
    await expect(methods).toContainText(words);
  }
  await expect(methods).not.toContainText(/undefined|NaN|not allowed/);
  const years = (text) => text.match(/\b(19|20)\d\d\b/g).sort();
  const references = await report.locator(".references li").allTextContents();
  expect(references.map((reference) => years(reference)[0]).sort()).toEqual(years(await methods.textContent()));

  await report.evaluate(axe.source);
  const { violations } = await report.evaluate(() => axe.run({ preload: false }));
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  await report.emulateMedia({ media: "print" });
  await report.setViewportSize({ width: 670, height: 900 }); // A4 within its margins
  expect(await report.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(670);
});

test("it and the Indices tab give the chance values and p-values of measure", async ({ app, context }, info) => {
  await app.drop(...ORG);
  await expect(app.figure.locator("svg")).toBeVisible();
  const report = await openReport(app, context, info); // at once, so that it has to wait for them
  const panel = await app.tab("Indices");

  const { details, permutations } = await tt.measure(ORG.map(loaded));
  const tested = details.filter(({ p }) => p !== null);
  expect(new Set(tested.map(({ p }) => p)).size).toBeGreaterThan(1); // or swapped rows would pass
  for (const where of [panel, report.locator("main")]) {
    await expect(where).toContainText(`Chance is the mean of ${permutations} networks`);
    for (const { name, value, chance, p } of tested) {
      await expect(where.locator(`[data-index=${name}] td`)).toHaveText([fixed(value), fixed(chance), pValue(p)]);
    }
  }
  await expect(report.locator("#methods")).toContainText(`tested each against ${permutations} networks`);
});

test("hostile text in files, ids, columns and names stays text", async ({ app, page, context }, info) => {
  const ids = [
    "<script>window.broken=1</script>",
    "</td></table><img src=x onerror=broken=1>",
    "</title></style><!--",
    "&lt;b&gt;",
  ];
  const column = "</svg><iframe src=//example.invalid>";
  const names = { edges: "<u onclick=broken=1>beats", tiers: ["</text><script>broken=1</script>", "]]><b>low"] };
  const edges = ids.slice(0, 2).flatMap((top) => ids.slice(2).map((bottom) => `${top},${bottom}`));
  await app.drop(
    ["</title><b>e.csv", `source,target\n${edges.join("\n")}`],
    ["n.csv", `id,${column}\n${ids.map((id, i) => `${id},${i < 2 ? "<a href=x>up" : "<i>down"}`).join("\n")}`],
  );
  await app.expectAgony(0);
  await app.rename(names);
  await expect(page.locator("#story")).toContainText(names.edges);
  const report = await openReport(app, context, info);
  for (const text of [...ids, column, names.edges, ...names.tiers])
    await expect(report.locator("main")).toContainText(text);
  await expect(report).toHaveTitle(/^<\/title><b>e\.csv/);
  for (const where of [page.locator("main"), report.locator("html")]) {
    await expect(where.locator("script, img, iframe, u, i, a[href=x], [onclick], [onerror]")).toHaveCount(0);
  }
  expect([await page.evaluate(() => window.broken), await report.evaluate(() => window.broken)]).toEqual([
    undefined,
    undefined,
  ]);
});
