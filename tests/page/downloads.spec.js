// Taking a result away.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "../support/app.js";
import { ORG } from "../support/data.js";

test("every format downloads", async ({ app, page }) => {
  await app.dropForGreedy(...ORG);
  await app.settled();
  await expect(app.figure.locator("svg")).toBeVisible();
  const starts = {
    csv: /^\uFEFFnode,tier,rule,department,role,years,site,david,springRank,bradleyTerry,component\n/,
    model: /"version": 1/,
    gexf: /title="tier"/,
    graphml: /attr.name="tier"/,
    dot: /^digraph/,
  };
  for (const [format, start] of Object.entries(starts)) expect(String(await app.download(format))).toMatch(start);

  await page.getByLabel("Scale of the PNG").selectOption("3", { force: true });
  const png = await app.download("png");
  const { width, height } = await app.figure.locator("svg").boundingBox();
  expect(png.readUInt32BE(16)).toBe(3 * width);
  expect(png.readUInt32BE(20)).toBeGreaterThan(3 * height); // by its heading
});

test("the SVG looks the same outside the page", async ({ app, context }, info) => {
  await app.dropForGreedy(...ORG);
  await app.settled();
  await expect(app.figure.locator("svg")).toBeVisible();
  const look = (svg) =>
    [...svg.querySelectorAll(":is(text, rect, path):not([data-heading] *)")].map((element) => {
      const { fill, stroke, strokeWidth, fontSize, fontFamily, fontWeight } = getComputedStyle(element);
      return [fill, stroke, strokeWidth, fontSize, fontFamily, fontWeight, Math.round(element.getBBox().width)].join();
    });
  const inside = await app.figure.locator("svg").evaluate(look);
  writeFileSync(info.outputPath("figure.svg"), await app.download("svg"));
  const outside = await context.newPage();
  await outside.goto(pathToFileURL(info.outputPath("figure.svg")).href);
  const [, ...drawn] = await outside.locator("svg").evaluate(look); // less the background of the whole
  expect(drawn).toEqual(inside);
  await expect(outside.locator("[data-heading]")).toContainText(/org-requests.*describes these nodes only/);
});

test("users' text stays text, and never overlaps", async ({ app, page }) => {
  const names = [
    "<script>window.broken=1</script>",
    '"><img src=x onerror=broken=1>',
    "__proto__",
    "=cmd()",
    "a\u0001b",
    "مرحبا بالعالم ".repeat(9).trim(),
    "長い名前".repeat(30),
  ];
  const cells = names.map((name) => `"${name.replaceAll('"', '""')}"`);
  const edges = cells.slice(1).map((cell, i) => `${cells[i]},${cell}`);
  await app.drop(
    ["<b>e</b>", `source,target\n${edges.join("\n")}`],
    ["__proto__", `node,label\n${cells.map((cell) => `${cell},${cell}`).join("\n")}`],
  );
  await app.expectAgony(0);
  await expect(await app.step("Ranking")).toContainText(names[0]);
  await page.locator("#newcomer select").selectOption(names[1]);
  await app.click(/^Place$/, page.locator("#newcomer"));
  await expect(page.getByTestId("placed")).toContainText(`Tier 2 of 7Rule: ${names[1]}`);
  await expect(await app.tab("Rules")).toContainText(names[0]);
  await app.openExport();
  await page.getByLabel("Title", { exact: true }).fill(names[0]);
  await page.keyboard.press("Enter");
  await expect(page.locator("#source")).toHaveText(names[0]);
  expect(
    await page.evaluate(() => [
      window.broken,
      document.querySelector("main img, main script, #result b, #data-step b"),
    ]),
  ).toEqual([undefined, null]);

  const boxes = await app.figure
    .locator("text")
    .evaluateAll((all) => all.map((text) => text.getBoundingClientRect().toJSON()));
  const overlaps = (a, b) => a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
  expect(boxes.filter((a, i) => boxes.slice(0, i).some((b) => overlaps(a, b)))).toEqual([]);

  for (const format of ["svg", "gexf", "graphml"]) {
    const faults = await page.evaluate(
      (xml) => new DOMParser().parseFromString(xml, "text/xml").querySelectorAll("parsererror, script, img").length,
      String(await app.download(format)),
    );
    expect(faults, format).toBe(0);
  }
  expect(String(await app.download("csv"))).toContain("\n'=cmd(),4,");
});
