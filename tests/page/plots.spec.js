// The flows, the plots, the scores in the ranking, and the user's names.
import { writeFileSync } from "node:fs";
import { load } from "../../dist/tiertree.js";
import { expect, test } from "../support/app.js";
import { violationsIn } from "../support/axe.js";
import { loaded, ORG } from "../support/data.js";
import { showPlot } from "../support/figures.js";

const tt = await load();
const PLOTS = ["matrix", "ladder", "scatter"];

test("a dense network shows flows in true proportion, and a chosen node its own edges", async ({ app }) => {
  const files = (await tt.synth({ nodes: 60, edges: 1500, tiers: 4, forward: 0.75 })).slice(0, 2);
  await app.dropForGreedy(...files.map(({ name, data }) => [name, data]));
  await expect(app.figure).toContainText("Arcs add up the edges between tiers");
  await expect(app.figure.locator("[data-edges] path")).toHaveCount(0);
  const ink = (selector) =>
    app.figure
      .locator(selector)
      .evaluateAll((all) =>
        all.reduce((sum, arc) => sum + arc.getAttribute("stroke-width") * arc.getAttribute("stroke-opacity"), 0),
      );

  const { nodes, ranks } = await tt.fit(files);
  const text = new TextDecoder().decode(files[0].data);
  const edges = text
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(","));
  const between = edges.filter(([from, to]) => from !== to);
  const tier = (id) => ranks[nodes.indexOf(id)];
  const weight = (some) => some.reduce((sum, edge) => sum + Number(edge[2] ?? 1), 0);
  const upward = weight(between.filter(([from, to]) => tier(from) > tier(to))) / weight(between);
  expect((await ink("[data-flow=up]")) / (await ink("[data-flow]"))).toBeCloseTo(upward, 2);

  await app.figure.locator('[data-key="node 7"]').click();
  const own = new Set(
    between.filter((edge) => edge.slice(0, 2).includes(nodes[7])).map(([from, to]) => `${from} ${to}`),
  );
  await expect(app.figure.locator("[data-edges] path")).toHaveCount(own.size);
});

test("a node chosen anywhere is marked everywhere", async ({ app, page }) => {
  await app.dropForGreedy(...ORG);
  const { nodes, scores } = await tt.measure(ORG.map(loaded), { pointsOnly: true });
  await app.click("Seller 3", app.figure);
  for (const id of PLOTS) {
    const plot = await showPlot(page, id);
    await expect(plot.locator(`[data-chosen="${nodes.indexOf("Seller 3")}"]`)).toBeVisible();
    await expect(plot.locator("[data-legend]")).toContainText("Seller 3");
  }
  await expect(page.locator("#plot [data-threshold]")).toHaveCount(2);
  await expect(page.locator("#plot")).toContainText("≤ 4");

  await (await showPlot(page, "ladder")).getByText("Agent 4").click();
  await expect(app.detail.getByRole("heading").first()).toHaveText("Agent 4");
  await expect(page.locator("#plot [data-intervals]")).toBeAttached();
  await expect(app.detail).toContainText("Scores, with 95% intervals");

  await page.keyboard.press("Escape");
  await page.getByLabel("Score to plot").selectOption("david");
  await expect(page.locator("#plot:not([aria-busy])")).toContainText("David’s score");
  const order = nodes.toSorted((a, b) => scores.david[nodes.indexOf(b)] - scores.david[nodes.indexOf(a)]);
  await page.getByTestId("plot").focus();
  for (const name of order.slice(0, 2)) {
    await page.keyboard.press("ArrowDown");
    await expect(app.detail.getByRole("heading").first()).toHaveText(name);
  }
  await expect(page.getByTestId("plot")).toBeFocused();
});

test("each plot downloads with its legend, and its text as text", async ({ app, page }) => {
  await app.dropForGreedy(...ORG);
  const save = (format) => app.save(`Save this plot as ${format}`);
  for (const id of PLOTS) {
    const plot = await showPlot(page, id);
    const found = await page.evaluate(
      (xml) => {
        const file = new DOMParser().parseFromString(xml, "image/svg+xml");
        const foreign = file.querySelectorAll("parsererror, image, foreignObject, style, [class], [style]").length;
        return {
          foreign,
          legend: file.querySelector("[data-legend]").textContent,
          all: file.documentElement.textContent,
        };
      },
      String(await save("SVG")),
    );
    expect(found).toMatchObject({
      foreign: 0,
      legend: expect.stringMatching(/tier/i),
      all: expect.stringContaining("SpringRank"),
    });
    expect((await save("PNG")).readUInt32BE(16)).toBe(2 * Number(await plot.getAttribute("width")));
  }
});

test("a project file keeps the names of the recommended tree's tiers with that tree", async ({ app, page }, info) => {
  await app.drop(...ORG);
  await expect(app.recommended).toHaveAttribute("aria-pressed", "true");
  await page.locator("#details > summary").click();
  await page.getByText("Name the edges and tiers").click();
  await page.getByLabel("Name of tier 1").fill("Board");
  await page.keyboard.press("Enter");
  await expect(app.figure).toContainText("Board");
  const project = info.outputPath("project.zip");
  writeFileSync(project, await app.save("Save project"));
  await app.click("Start over");
  await app.drop(project);
  await expect(app.recommended).toHaveAttribute("aria-pressed", "true");
  await expect(app.figure).toContainText("Board");
});

test("the user's names reach the figure, the plots, the tables and the downloads", async ({ app, page }) => {
  const name = "=<b>Board</b>";
  await app.dropForGreedy(...ORG);
  await page.getByText("Name the edges and tiers").click();
  await page.getByLabel("An edge says that").fill("instructs");
  await page.keyboard.press("Tab");
  await page.keyboard.type(name, { delay: 30 }); // while the first name redraws the page
  await page.keyboard.press("Enter");
  await expect(app.figure).toContainText(name);
  await expect(app.figure).toContainText("A instructs B");
  await expect(await showPlot(page, "matrix")).toContainText("Row instructs column");
  await expect(await showPlot(page, "ladder")).toContainText(name);
  await expect(await app.step("Ranking")).toContainText(name);
  for (const tab of ["Rules", "Flows"]) await expect(await app.tab(tab)).toContainText(name);
  expect(String(await app.download("csv"))).toContain(`,'${name},`);
  await app.click("Chief executive", app.figure);
  await expect(app.detail).toContainText("it instructs Head of sales");

  await app.click("Undo");
  await expect(app.figure).not.toContainText(name);
  await expect(page.getByLabel("Name of tier 1")).toHaveValue("");
  await app.click("Flip");
  await expect(app.figure).toContainText("B instructs A");
});

test("the ranking has the scores, and flags nodes without evidence", async ({ app, page }) => {
  const files = [
    { name: "edges.csv", data: "source,target,weight\na,b,3\nb,c,2\nc,a,1\na,c,4\nx,y,1" },
    { name: "nodes.csv", data: "id,size\na,9\nb,5\nc,1\nx,9\ny,1\nloner,5" },
  ];
  const { scores } = await tt.measure(files, { pointsOnly: true });
  await app.drop(...files.map(({ name, data }) => [name, data]));
  const panel = await app.step("Ranking");
  await page.getByLabel("All scores").check();
  await expect(panel).toContainText("Keeps its tier");
  await app.click("David’s score", panel);
  const rows = panel.locator("tbody tr");
  await expect(rows.last()).toContainText("loner no edges, so no evidence");
  await expect(rows.last().locator("td").last()).toHaveText("–"); // no stability
  await expect(rows.first().locator("td").nth(5)).toHaveText(Math.max(...scores.david).toFixed(2));
  await expect(rows.filter({ hasText: "separate group 2" })).toHaveCount(2);
  const csv = String(await app.download("csv"));
  expect(csv).toContain(`,9,${scores.david[0]},${scores.springRank[0]},${scores.bradleyTerry[0]},1\n`);
  expect(csv).toMatch(/\nloner,.*,5,,,,\n/);
});

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 360],
]) {
  test(`axe finds nothing in the pictures: ${colorScheme}, ${width} wide`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await app.dropForGreedy(...ORG);
    await page.getByText("Name the edges and tiers").click();
    for (const id of PLOTS) {
      await showPlot(page, id);
      expect(await violationsIn(page, "#figure, #plots, #naming")).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    }
  });
}
