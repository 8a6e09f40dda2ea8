// Looking into a result, and changing it.
import { load } from "../../dist/tiertree.js";
import { percent } from "../../web/shared/format.js";
import { expect, test } from "../support/app.js";
import { loaded, ORG, TOY } from "../support/data.js";

const tt = await load();
const org = (options) => tt.fit(ORG.map(loaded), options);

test("the slider, the switch and undo", async ({ app, page }) => {
  await app.dropForGreedy(...TOY);
  await app.expectAgony(5);
  await page.getByLabel("Number of tiers").fill("2");
  await app.expectAgony(6);
  await page.getByLabel("Number of tiers").fill("1");
  await app.expectAgony(7);
  await app.click("Undo"); // the whole drag
  await app.expectAgony(5);
  await app.click("Flip");
  await expect(page.locator("#meaning")).toContainText('"target" ranked above "source"');
  await expect((await app.tab("Rules")).locator("tbody tr").first()).toHaveText("Tier 11green");
  await page.getByLabel("Number of tiers").fill("2");
  await app.click("Flip");
  await app.expectAgony(6);
  await expect(page.locator("#headline")).toContainText("2 tiers");
});

test("a node is found, and explained", async ({ app, page }) => {
  await app.drop(...TOY);
  await app.expectAgony(5);
  await page.getByRole("combobox", { name: "Find a node" }).fill("V4");
  await page.keyboard.press("Enter");
  await expect(app.detail).toContainText("Tier 2 of 3. Its share of the agony is 1 (20%).");
  await expect(app.detail.locator("ol li")).toHaveText(["green?no", "orange?no"]);
  await expect(app.detail).toContainText("to v1 tier 1costs 2");
  await expect(app.figure.locator("text[font-weight=bold]", { hasText: /^no$/ })).toHaveCount(2);
  await app.click("v5", app.figure);
  await expect(app.detail.getByRole("heading").first()).toHaveText("v5");
  await app.figure.getByText("Tier 1", { exact: true }).click();
  await expect(app.detail).toContainText("3 members");
});

test("a split is collapsed or left out, and that is undone", async ({ app, page }) => {
  await app.drop(...TOY);
  await app.click("orange?", app.figure);
  await expect(page.getByTestId("gain")).toContainText("removes 1 agony");
  await app.click("Collapse this split");
  await app.expectAgony(6);
  await expect(page.getByTestId("change")).toHaveText("+1");
  await page.keyboard.press("Control+z");
  await app.expectAgony(5);
  await app.click("green?", app.figure);
  await app.click("Leave out this label");
  await expect(app.figure).toContainText("purple?");
  await app.click("Restore");
  await expect(app.figure).toContainText("green?");

  await app.click("Start over");
  await app.dropForGreedy(...ORG);
  await app.click(/^years ≤/, app.figure);
  await app.click("Leave out years");
  await app.expectAgony((await org({ exclude: ["years"] })).agony);
});

test("the other methods and the checks follow the first picture", async ({ app, page }) => {
  await app.dropForGreedy(...ORG);
  await app.expectAgony((await org()).agony);
  await app.checksDone();
  const { bounds, permutation } = await tt.validate(ORG.map(loaded));
  await expect(page.locator("#scale dd").last()).toHaveText(String(bounds.exact));
  await expect(page.locator("#curve polyline")).toHaveCount(3);
  await expect(await app.tab("Trust")).toContainText(`p = ${permutation.p}`);

  const shared = await org({ method: "shared" });
  await expect(page.getByRole("button", { name: /^Shared/ })).toContainText(String(shared.agony));
  await app.click(/^Shared/);
  await app.expectAgony(shared.agony);
  await page.getByLabel("Number of leaves").fill("4");
  await app.expectAgony((await org({ method: "shared", maxLeaves: 4 })).agony);
  await page.getByText("Limits").click();
  await page.getByLabel("Fewest nodes in a leaf").fill("8");
  await page.keyboard.press("Enter");
  await app.expectAgony((await org({ method: "shared", maxLeaves: 4, minLeaf: 8 })).agony);
});

test("a node's stability is not called a share of the refits", async ({ app, page }) => {
  await app.drop(...TOY);
  const board = await app.step("Ranking");
  await page.getByLabel("All scores").check();
  await expect(board).toContainText("Keeps its tier");
  const { nodes, stability } = await tt.validate(TOY.map(loaded), { checks: ["stability"] });
  await app.click("v4", board);
  const score = percent(stability[nodes.indexOf("v4")]);
  await expect(app.detail).toContainText(`Its stability in refits is ${score}, where 0% is chance and 100% is always.`);
});

test("the rules count a single further split in the singular", async ({ app }) => {
  const ids = Array.from({ length: 65 }, (_, i) => `n${i}`); // one tier more than the figure has bands
  const edges = ids.slice(1).map((id, i) => `${ids[i]},${id}`);
  const labels = ids.map((id) => `${id},is ${id}`);
  await app.dropForGreedy(
    ["e.csv", `source,target\n${edges.join("\n")}`],
    ["l.csv", `node,label\n${labels.join("\n")}`],
  );
  await expect((await app.tab("Rules")).getByText("1 more split")).toHaveText(", and 1 more split");
});

test("the flows and the worst edges", async ({ app }) => {
  await app.drop(...TOY);
  await app.expectAgony(5);
  await expect((await app.tab("Flows")).locator("td")).toHaveText(["3", "2", "", "1", "", "1", "", "", ""]);
  await expect((await app.tab("Against the order")).locator("tbody tr").first()).toHaveText("v4v12 → 112");
});

test("the ranking sorts, filters and pages 100,000 rows", async ({ app }) => {
  const files = await tt.synth({ nodes: 100_000, edges: 100_000, tiers: 4, forward: 0.9 });
  await app.dropForGreedy(...files.slice(0, 2).map(({ name, data }) => [name, data]));
  await app.stopChecks();
  const panel = await app.step("Ranking");
  await expect(panel).toContainText("1–50 of 100,000 nodes");
  await app.click(/^Name$/, panel);
  await app.click("Last", panel);
  await expect(panel.locator("tbody tr").last()).toContainText("100000");
  await panel.getByLabel("Filter the nodes").fill("99999");
  await expect(panel.locator("tbody tr")).toHaveCount(1);
  await app.click("99999", panel);
  await app.step("Finding");
  await expect(app.figure.getByRole("button", { name: "99999" })).toBeVisible();
  expect(await app.figure.locator("svg *").count()).toBeLessThan(500);
});

test("pan, zoom and fit, by mouse, keyboard and touch", async ({ app, page, context }) => {
  await app.dropForGreedy(...ORG);
  await app.settled(); // the finding moves the figure down
  const width = async () => (await app.figure.locator("svg").boundingBox()).width;
  const scrolled = () => app.figure.evaluate((box) => box.scrollLeft);
  const start = await width();
  await app.click("Zoom in");
  await app.figure.focus();
  await page.keyboard.press("+");
  expect((await width()) / start).toBeCloseTo(1.5625, 1);

  const before = await scrolled();
  await page.mouse.move(600, 500);
  await page.mouse.down();
  await page.mouse.move(500, 500, { steps: 4 });
  await page.mouse.up();
  expect(await scrolled()).toBeCloseTo(before + 100, -1);
  await expect(app.detail).toBeHidden();
  await page.keyboard.press("0");
  expect(await width()).toBeLessThanOrEqual(start + 1);

  const fitted = await width();
  const devtools = await context.newCDPSession(page);
  await devtools.send("Emulation.setTouchEmulationEnabled", { enabled: true, maxTouchPoints: 2 });
  for (const [type, apart] of [
    ["touchStart", 40],
    ["touchMove", 60],
    ["touchMove", 80],
  ]) {
    await devtools.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: [-1, 1].map((side, id) => ({ id, x: 500 + side * apart, y: 500 })),
    });
  }
  await expect.poll(async () => (await width()) / fitted).toBeCloseTo(2, 1);
});

test("the figure fills a widened box, also when something else redraws it first", async ({ app }) => {
  await app.dropForGreedy(...ORG);
  await app.checksDone();
  const width = () => app.figure.evaluate((box) => Number(box.querySelector("svg").getAttribute("width")));
  const start = await width();
  await app.figure.evaluate((box) => box.style.setProperty("width", "200px"));
  await expect.poll(width).toBeLessThan(start / 2);
  await app.figure.evaluate((box) => {
    box.style.removeProperty("width");
    document.getElementById("theme").click();
  });
  await expect.poll(width).toBe(start);
});

test("the figure works by keyboard", async ({ app, page }) => {
  await app.drop(...TOY);
  await app.expectAgony(5);
  await app.settled();
  await app.figure.focus();
  for (const key of ["Tab", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await expect(app.detail).toContainText("Why this tier");
  await expect(app.figure.locator(":focus")).toHaveAttribute("data-key", /^node/);
  await page.keyboard.press("Escape");
  await expect(app.detail).toBeHidden();
  await page.getByRole("link", { name: "Skip the figure" }).press("Enter");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("tabpanel", { name: "Rules" })).toContainText("Tier 1");
  await page.getByRole("tab", { name: "Rules" }).focus();
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("tabpanel", { name: "Flows" })).toBeVisible();
});
