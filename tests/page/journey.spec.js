// From a drop to an answer, and back to it later.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { load } from "../../dist/tiertree.js";
import { expect, isolatedTest, test } from "../support/app.js";
import { dataFiles, HERD, loaded, TOY, withoutData } from "../support/data.js";
import { DIST, ROOT } from "../support/host.js";

const tt = await load();

/** What tells one tree from another. */
const tree = async (app) => ({
  agony: await app.page.getByTestId("agony").getAttribute("data-value"),
  model: String(await app.download("model")),
  ranks: String(await app.download("csv")),
});

async function journey(app, files, info) {
  const { page } = app;
  await app.drop(...files);
  await expect(app.finding).toHaveAttribute("data-value", "explained");
  await expect(app.recommended).toHaveAttribute("aria-pressed", "true");
  const recommended = await tree(app);

  await app.expectKeeping("kept");
  await page.reload();
  await expect(app.recommended).toHaveAttribute("aria-pressed", "true");
  expect(await tree(app)).toEqual(recommended);

  const project = info.outputPath("project.zip");
  writeFileSync(project, await app.save("Save project"));
  await app.click("Forget it");
  await app.expectKeeping("forgotten");
  await page.reload();
  await expect(page.getByTestId("version")).toHaveText(tt.version);
  await expect(page.locator("#welcome")).toBeVisible();
  await app.drop(project);
  await expect(app.recommended).toHaveAttribute("aria-pressed", "true");
  expect(await tree(app)).toEqual(recommended);

  await app.showGreedy();
  const greedy = await tree(app);
  expect(greedy.model).not.toBe(recommended.model);
  await app.expectKeeping("kept");
  await page.reload();
  await app.settled();
  expect(await tree(app)).toEqual(greedy);
  return { project, recommended };
}

test("a network the size of vis-titles: verdict, recommended tree, reload, project file and command", async ({
  app,
}, info) => {
  test.slow();
  const standIn = () =>
    tt.synth({ nodes: 3000, edges: 18_000, tiers: 6, forward: 0.8, falseLabels: 0.3, noiseLabels: 0.9 });
  const files = withoutData
    ? (await standIn()).slice(0, 2).map(({ name, data }) => [name, data])
    : dataFiles("clean/vis-titles");
  const { project, recommended } = await journey(app, files, info);
  const { tree: report } = JSON.parse(
    execFileSync("go", ["run", "./cmd/tiertree", "explain", "--json", project], { cwd: ROOT, stdio: "pipe" }),
  );
  const onThePage = recommended.ranks.replace("\uFEFF", "").split("\n").slice(1, -1);
  expect(onThePage.map((line) => line.split(",", 2).join()).sort()).toEqual(
    report.nodes.map((id, i) => `${id},${report.ranks[i]}`).sort(),
  );
});

isolatedTest("the same journey, and a report, with the host gone", async ({ app, page, site }, info) => {
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  site.close();
  await page.reload();
  await journey(app, HERD, info);
  expect(String(await app.save("Save report"))).toContain("<h2>Methods</h2>");
});

isolatedTest("the same journey, and a report, in the one-file page", async ({ app, page, site }, info) => {
  site.close();
  await page.goto(pathToFileURL(join(DIST, "tiertree.html")).href);
  await journey(app, HERD, info);
  expect(String(await app.save("Save report"))).toContain("<h2>Methods</h2>");
});

test("the journey works by keyboard", async ({ app, page }) => {
  const reach = async (control) => {
    await expect(control).toBeEnabled();
    for (let presses = 0; !(await control.evaluate((element) => element === document.activeElement)); presses++) {
      expect(presses).toBeLessThan(100);
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press("Enter");
  };
  const named = (name) => page.getByRole("button", { name });
  await reach(named("A herd of goats"));
  await app.settled();
  await expect(page.getByRole("heading", { level: 1 })).toBeFocused();
  await reach(app.greedy);
  await expect(app.greedy).toHaveAttribute("aria-pressed", "true");
  await expect(app.greedy).toBeFocused();
  await reach(page.locator("#details > summary"));
  await reach(page.locator("#agony"));
  await expect(page.locator("#agony-meaning")).toBeVisible();
  await reach(named("Forget it"));
  await expect(named("Keep it")).toBeFocused();
  await reach(page.locator("#downloads > summary"));
  for (const name of ["Save report", "Save project"])
    await Promise.all([page.waitForEvent("download"), reach(named(name))]);
  await page.keyboard.press("Escape");
  await reach(named("Flip"));
  await expect(page.locator("#meaning")).toContainText("Where B beats A, A ranks above B");
  await reach(named("Start over"));
  await expect(page.getByRole("heading", { level: 1 })).toBeFocused();
});

test("a project of version 1 opens, and a damaged one says so and loses nothing", async ({ app, page }) => {
  const saved = readFileSync(join(ROOT, "core/testdata/v1/project.zip"));
  const { nodes, ranks } = JSON.parse(readFileSync(join(ROOT, "core/testdata/v1/project.want")));
  await app.drop(["old.zip", saved]);
  await expect(page.locator("#source")).toHaveText("An organisationinvented");
  await expect(page.locator("#meaning")).toContainText("asks work of");
  await app.settled();
  const csv = String(await app.download("csv"));
  for (const [i, id] of nodes.entries()) expect(csv).toContain(`\n${id},${ranks[i]},`);
  await expect(app.figure).toContainText("Crew");

  await app.drop(...TOY);
  await app.expectAgony(5);
  await app.drop(["cut.zip", saved.subarray(0, 900)]);
  await expect(app.alert).toHaveText(/cut\.zip: the project file is damaged/);
  await app.expectAgony(5);
});

test("the examples get the verdicts that they were made for", async ({ app, page }) => {
  for (const [name, verdict] of [
    ["A herd of goats", "explained"],
    ["A football league", "explained"],
    ["A flock of hens", "unexplained"],
    ["toy", "too-little-data"],
  ]) {
    await app.click(name);
    await expect(app.verdict, name).toHaveAttribute("data-value", verdict);
    if (name !== "toy") await expect(page.locator("#source")).toContainText("invented");
    await app.click("Start over");
  }
});

test("edges alone get a verdict, the indices and an invitation", async ({ app, page }) => {
  await app.drop(HERD[0]);
  await expect(app.verdict).toContainText("There is a hierarchy");
  await expect(page.locator("#board tbody tr").first()).toBeInViewport();
  const { indices } = await tt.measure([loaded(HERD[0])], { pointsOnly: true });
  const row = (await app.tab("Indices")).locator("[data-index=transitivity] td");
  await expect(row).toHaveText([indices.transitivity.toFixed(2), /0\.0\d/, "0.001"]);
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), app.click("Add a table of facts")]);
  await chooser.setFiles(HERD[1]);
  await expect(app.verdict).toHaveAttribute("data-value", "explained");
});

test("a fact that restates the ranking, or any other, is left out with a click", async ({ app, page }) => {
  const { nodes, ranks } = await tt.measure([loaded(HERD[0])], { pointsOnly: true });
  const [header, ...rows] = readFileSync(HERD[1], "utf8").trim().split("\n");
  const ranked = rows.map((row) => `${row},${ranks.david[nodes.indexOf(row.split(",")[0])]}`);
  await app.drop(HERD[0], ["animals.csv", [`${header},Dominance Rank`, ...ranked].join("\n")]);
  await app.click("Leave out Dominance Rank", page.getByTestId("leak"));
  await expect(page.getByTestId("leak")).toHaveCount(0);
  await app.showGreedy();
  await app.expectAgony((await tt.fit(HERD.map(loaded))).agony);

  const panel = await app.tab("What matters");
  await expect(panel.getByTestId("importance").locator("tbody th").first()).toHaveText("sex");
  await expect(panel.getByTestId("alternatives")).toContainText("horn length");
  await app.click("Leave out sex", panel);
  await app.expectAgony((await tt.fit(HERD.map(loaded), { exclude: ["sex"] })).agony);
});

test("a large network gets its finding unasked, and its exact ranking has a stand-in", async ({ app, page }, info) => {
  test.slow();
  const [edges] = await tt.synth({ nodes: 60_000, edges: 520_000, tiers: 8, forward: 0.75 });
  writeFileSync(info.outputPath(edges.name), edges.data);
  await page.evaluate(() => {
    window.headlines = [];
    const headline = document.getElementById("headline");
    new MutationObserver(() => window.headlines.push(headline.textContent)).observe(headline, { childList: true });
  });
  await page.setInputFiles("input[type=file]", info.outputPath(edges.name));
  await expect(app.finding).toHaveAttribute("data-value", "unexplained", { timeout: 240_000 });
  const headlines = await page.evaluate(() => window.headlines);
  expect([headlines[0], headlines.at(-1)].map((text) => text.endsWith("provisional"))).toEqual([true, false]);
});
