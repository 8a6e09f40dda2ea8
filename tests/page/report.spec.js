// The report, opened as its reader would: from a file, on its own.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { load } from "../../dist/tiertree.js";
import { fixed, percent, pValue } from "../../web/shared/format.js";
import { expect, test } from "../support/app.js";
import { violationsIn } from "../support/axe.js";
import { example, HERD, loaded, ORG } from "../support/data.js";

const tt = await load();

async function openReport(app, context, info, title) {
  if (title) {
    await app.openExport();
    await app.page.getByLabel("Title", { exact: true }).fill(title);
    await app.page.keyboard.press("Enter");
  }
  const path = info.outputPath("report.html");
  writeFileSync(path, await app.save("Save report"));
  const report = await context.newPage();
  const requests = [];
  report.on("request", (request) => requests.push(request.url()));
  await report.goto(pathToFileURL(path).href);
  expect(requests).toHaveLength(1);
  return report;
}

const rowsOf = (report, name) => report.getByRole("group", { name }).locator("tbody tr");

/** Every work that the methods cite is listed, and no other. */
async function expectReferences(report) {
  const methods = await report.locator("#methods").textContent();
  const cited = new Set(methods.match(/(?<=[(;] ?)[^();\d]+ (19|20)\d\d(?=[;)])/g));
  const listed = await report.locator(".references li").allTextContents();
  const key = (text) => `${text.trim().match(/^[^\s,]+/)} ${text.match(/\b(19|20)\d\d\b/)[0]}`;
  expect(listed.map(key).sort()).toEqual([...new Set([...cited].map((text) => text.trim()))].map(key).sort());
  expect(methods).not.toMatch(/undefined|NaN|false/);
}

test("it leads with the finding, and has its tree and its accuracy", async ({ app, context }, info) => {
  const finding = await tt.explain(HERD.map(loaded));
  await app.click("Dark theme");
  await app.drop(...HERD);
  await expect(app.figure.locator("svg")).toBeVisible();
  const report = await openReport(app, context, info, "Goats, 2024"); // at once, so that it has to wait

  await expect(report.locator("h1")).toHaveText("Goats, 2024");
  await expect(report.locator("h1 + p")).toHaveText(finding.sentence);
  await expect(app.finding).toHaveText(finding.sentence);
  await expect(report.locator("h2").first()).toHaveText("What matters");
  await expect(rowsOf(report, "What matters").locator("th")).toHaveText(finding.matters);
  await expect(report.getByText(/never saw|held-out/)).toContainText([percent(finding.accuracy.value)]);
  await expect(report.locator("main")).toContainText(`is ${finding.tree.agony}, against 420`);
  await expect(report.locator("main")).not.toContainText(/greedy|Elo\b|Kendall|these nodes only/i);
  await expect(rowsOf(report, "Rules")).toHaveCount(finding.tree.tiers);
  await expect(rowsOf(report, "Indices")).toHaveCount(6);
  const rows = await rowsOf(report, "Nodes").evaluateAll((all) =>
    all.map(({ cells }) => [cells[0], cells[1], cells[4].firstChild].map((cell) => cell.textContent.replace("−", "-"))),
  );
  const { scores } = await tt.measure(HERD.map(loaded), { pointsOnly: true });
  const { nodes, ranks } = finding.tree;
  expect(rows.sort()).toEqual(nodes.map((id, i) => [id, String(ranks[i]), scores.springRank[i].toFixed(2)]).sort());

  for (const words of ["held out a fifth", `Tiertree ${tt.version}`, "seed 0", "999 bootstrap resamples"]) {
    await expect(report.locator("#methods")).toContainText(words);
  }
  await expect(report.locator("pre")).toHaveText("tiertree explain herd-contests.csv herd-animals.csv");
  await expectReferences(report);

  expect(await violationsIn(report)).toEqual([]);
  await report.emulateMedia({ media: "print" });
  await report.setViewportSize({ width: 670, height: 900 }); // A4 within its margins
  expect(await report.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(670);
});

test("Greedy's tree has its warning and its options, and no accuracy", async ({ app, page, context }, info) => {
  await app.dropForGreedy(...HERD);
  await page.getByLabel("Number of tiers").fill("3");
  await app.expectAgony((await tt.fit(HERD.map(loaded), { maxTiers: 3 })).agony);
  const report = await openReport(app, context, info);

  await expect(report.locator(".verdict")).toHaveAttribute("data-value", "explained");
  await expect(report.locator("figcaption").first()).toContainText("describes these nodes only");
  await expect(rowsOf(report, "Rules")).toHaveCount(3);
  await expect(report.locator("#methods")).toContainText(/at most 3 tiers.*greedy search/);
  await expect(report.locator("main")).not.toContainText(/never saw|held out/);
  await expectReferences(report);
});

test("edges alone have a finding, and no tree", async ({ app, context }, info) => {
  await app.drop(HERD[0]);
  await expect(app.finding).toHaveAttribute("data-value", "unexplained");
  const report = await openReport(app, context, info);
  await expect(report.locator(".verdict")).toContainText("There is a hierarchy");
  await expect(report.locator("#methods")).toContainText("ranking of least agony");
  await expect(report.locator("main")).not.toContainText(/decision tree|What matters/);
  await expectReferences(report);
});

test("a study's report states the selection and the faults, and lists a part at a time", async ({
  app,
  context,
}, info) => {
  const files = ["ponies-contests.csv", "ponies-animals.csv"].map((name) => loaded(example(name)));
  const { sentence, tree } = await tt.explain(files, { group: "band", period: "date:year" });
  await app.click("Three bands of ponies");
  await expect(app.figure.locator("svg")).toBeVisible();
  const report = await openReport(app, context, info);

  await expect(report.locator(".verdict")).toHaveText(sentence);
  await expect(report.locator("#selection")).toContainText("3 groups, by “band”; 3 periods");
  await expect(report.getByText("“Brambel” for “Bramble”")).toHaveClass("warning");
  await expect(report.locator("pre")).toContainText("--group band --period date:year");
  await expect(rowsOf(report, "Parts")).toHaveCount(9);
  await expect(rowsOf(report, "Indices")).toHaveCount(0);
  const listed = await rowsOf(report, "Nodes").locator("td:first-child").allTextContents();
  expect(listed.map((name) => tree.partOf[tree.nodes.indexOf(name)])).toEqual([...tree.partOf].sort());
  await expectReferences(report);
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
  await expect(page.locator("main")).toContainText(names.edges);
  const title = "</title></h1><img src=x onerror=broken=1>";
  const report = await openReport(app, context, info, title);
  for (const text of [title, "</title><b>e.csv", ...ids, column, names.edges, ...names.tiers])
    await expect(report.locator("main")).toContainText(text);
  await expect(report).toHaveTitle(`${title}: Tiertree report`);
  for (const where of [page.locator("main"), report.locator("html")]) {
    await expect(where.locator("script, img, iframe, u, i, a[href=x], [onclick], [onerror]")).toHaveCount(0);
  }
  expect([await page.evaluate(() => window.broken), await report.evaluate(() => window.broken)]).toEqual([
    undefined,
    undefined,
  ]);
});
