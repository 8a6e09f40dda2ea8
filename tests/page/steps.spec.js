// The three steps: moving between them, the finding's first screen, the ranking, and a newcomer.
import { load } from "../../dist/tiertree.js";
import { scoreText } from "../../web/plots/scores.js";
import { percent } from "../../web/shared/format.js";
import { expect, test } from "../support/app.js";
import { dataFiles, HERD, loaded, PONIES, withoutData } from "../support/data.js";

const tt = await load();
const current = (page) => page.locator("#steps [aria-current]");

/** Holds the finding back until `window.release()`, or only its accuracy. `window.asked` lists the requests. */
const holdFinding = (page, onlyAccuracy = false) =>
  page.evaluate((onlyAccuracy) => {
    const { postMessage } = Worker.prototype;
    const released = new Promise((resolve) => Object.assign(window, { release: resolve, asked: [] }));
    Worker.prototype.postMessage = async function (message) {
      const { task, argument, files } = message;
      window.asked.push(task + (files ? " with files" : ""));
      if (task === "explain" && !(onlyAccuracy && argument.noAccuracy)) await released;
      postMessage.call(this, message);
    };
  }, onlyAccuracy);

test("Back and Forward move between the steps, and a reload stays at one", async ({ app, page }) => {
  await app.drop(...HERD);
  await app.step("Ranking");
  await app.step("Data");
  await page.goBack();
  await expect(page.locator("#board")).toBeVisible();
  await page.goBack();
  await expect(app.figure).toBeVisible();
  await page.goForward();
  await app.expectKeeping("kept");
  await page.reload();
  await expect(current(page)).toHaveText("Ranking");
});

test("the first screen for the Talek hyenas names matriline, among few numbers and controls", async ({ app, page }) => {
  test.skip(!!withoutData, withoutData);
  await page.setViewportSize({ width: 1440, height: 900 });
  await app.drop(...dataFiles("newcomers/hyenas-talek-1989", /csv$/));
  await app.checksDone();
  await expect(app.finding).toContainText("matriline");
  await expect(app.finding).toBeInViewport();
  const { numbers, controls } = await page.evaluate(() => {
    const counts = (element) =>
      !element.closest("#figure") && element.checkVisibility() && element.getBoundingClientRect().top < innerHeight;
    const all = [...document.body.querySelectorAll("*")].filter(counts);
    const texts = all.flatMap((element) => [...element.childNodes].filter((node) => node instanceof Text));
    return {
      numbers: texts.flatMap((text) => text.data.match(/\d[\d,.]*/g) ?? []),
      controls: all
        .filter((element) => element.matches("a, button, input, select, summary"))
        .map((one) => one.outerHTML),
    };
  });
  expect(numbers.length, numbers.join(" ")).toBeLessThanOrEqual(12);
  expect(controls.length, controls.join("\n")).toBeLessThanOrEqual(16);
});

test("Greedy's tree stands in for the finding's, and stays once it is touched", async ({ app, page }) => {
  await holdFinding(page);
  await app.drop(...HERD);
  const { agony } = await tt.fit(HERD.map(loaded));
  await app.expectAgony(agony);
  await expect(page.locator("#story")).toContainText("describes these nodes only");
  await app.click("Zoom in");
  await page.evaluate(() => window.release());
  await app.settled();
  await expect(app.greedy).toHaveAttribute("aria-pressed", "true");
  await app.expectAgony(agony);

  await app.recommended.click();
  const { tree, sentence, matters } = await tt.explain(HERD.map(loaded));
  await app.expectAgony(tree.agony);
  await expect(app.finding).toHaveText(sentence);
  await expect(page.getByTestId("matters").locator("li")).toContainText(matters);
  await expect(page.locator("#story")).toBeHidden();
});

test("the sentence comes before the accuracy, and nothing is taken away without that", async ({ app, page }) => {
  const { sentence, accuracy, model } = await tt.explain(HERD.map(loaded));
  await holdFinding(page, true);
  await app.drop(...HERD);
  await expect(app.finding).toHaveText(sentence);
  await expect(app.recommended).toHaveAttribute("aria-pressed", "true");
  const asked = await page.evaluate(() => window.asked.filter((task) => !task.startsWith("start")));
  expect(asked.slice(0, 2)).toEqual(["analyse with files", "explain"]);
  await expect(page.locator("#evidence")).toContainText("Working on it");
  await expect(page.locator("#copy-paragraph")).toBeDisabled();
  expect(JSON.parse(await app.download("model")).scoring.bands).toEqual(model.scoring.bands);

  await page.evaluate(() => window.release());
  await expect(page.getByTestId("accuracy")).toHaveText(percent(accuracy.value));
  await expect(page.locator("#copy-paragraph")).toBeEnabled();
});

test("an export after the accuracy has the likely places, and keeps the scores", async ({ app, page }) => {
  await app.drop(...HERD);
  await expect(page.getByTestId("accuracy")).toBeVisible();
  const session = await tt.open(HERD.map(loaded));
  await session.explain();
  const [header, ...rows] = (await session.export("csv")).trim().split("\n");
  const [savedHeader, ...saved] = String(await app.download("csv"))
    .trim()
    .split("\n");
  const cells = (lines, names, name) => lines.map((line) => line.split(",")[names.split(",").indexOf(name)]);
  expect(header).toContain("best place");
  expect(cells(saved, savedHeader, "best place")).toEqual(cells(rows, header, "best place"));
  expect(savedHeader).toMatch(/springrank/i);
});

test("Greedy's tree is not drawn if the finding's comes at once", async ({ app, page }) => {
  await page.evaluate(() => {
    const { setTimeout } = window;
    window.setTimeout = (run, delay = 0) => setTimeout(run, 100 * delay); // so that any machine is quick enough
    window.captions = [];
    const story = document.getElementById("story");
    new MutationObserver(() => window.captions.push(story.textContent)).observe(story, { childList: true });
  });
  await app.drop(...HERD);
  await expect(app.recommended).toHaveAttribute("aria-pressed", "true");
  expect(await page.evaluate(() => window.captions.join(""))).toBe("");
});

test("a phone has the most serious caveat above the figure, and the page has one Flip", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.drop(...PONIES);
  await app.settled();
  await app.step("Finding");
  const top = async (locator) => (await locator.first().boundingBox()).y;
  expect(await top(page.getByTestId("caveat"))).toBeLessThan(await top(app.figure));
  expect(await top(page.getByTestId("matters"))).toBeGreaterThan(await top(app.figure));
  await expect(app.figure).toBeInViewport();
  await expect(page.getByTestId("data-reading")).not.toBeEmpty();
  await expect(page.getByText("Flip", { exact: true })).toHaveCount(1);
});

test("each part has the ranking of its own records, and an individual is followed through time", async ({
  app,
  page,
}) => {
  await app.click("Three bands of ponies");
  await app.settled();
  const board = await app.step("Ranking");
  const measures = await tt.measure(PONIES.map(loaded), { group: "band", period: "date:year", noPValues: true });
  const { parts, partOf, individuals, ranks, scores, intervals } = measures;
  await page.getByLabel("Part", { exact: true }).selectOption({ label: `${parts[4].group}, ${parts[4].period}` });
  await page.getByLabel("Score", { exact: true }).selectOption("david");
  const order = [...partOf.keys()].filter((node) => partOf[node] === 4).sort((a, b) => ranks.david[a] - ranks.david[b]);
  const rows = page.locator("#board tbody tr");
  await expect(rows.locator("button")).toHaveText(order.map((node) => individuals[node]));
  const { low, high } = intervals.david[order[0]];
  await expect(rows.first()).toContainText(
    `${scoreText(scores.david[order[0]])}${scoreText(low)} to ${scoreText(high)}`,
  );
  await expect(page.locator("#parts tbody tr")).toHaveCount(parts.length);

  const name = individuals[order[2]];
  await app.click(name, board);
  await expect(page.locator("[data-followed]")).toHaveText(name);
  await app.click("Elo", board);
  await expect(page.getByTestId("courses").getByRole("img")).toHaveAccessibleName(/Elo/);
  await expect(page.locator("[data-followed]")).toHaveText(name);
});

test("a newcomer is placed, from the form or from a table", async ({ app, page }) => {
  await app.click("Three bands of ponies");
  await app.settled();
  await app.step("Ranking");
  const { model, tree } = await tt.explain(PONIES.map(loaded), { group: "band", period: "date:year" });
  const table = "id,age,coat,sex\n<b>Old</b>,20,dun,female\nYoung,1,dun,female";
  const { ranks, places } = await tt.apply([{ name: "new.csv", data: table }], { model });
  const form = page.locator("#newcomer");
  await expect(form.locator("label")).toHaveCount(model.columns.length);
  await form.getByLabel("age").fill("20");
  await form.getByLabel("coat").selectOption("dun");
  await form.getByLabel("sex").selectOption("female");
  await app.click("Place", form);
  const placed = page.getByTestId("placed");
  await expect(placed).toContainText(`Tier ${ranks[0]} of ${tree.tiers}`);
  await expect(placed).toContainText(/Rule: .*age/);
  await expect(placed).toContainText(`Likely place: ${places[0][0]} to ${places[0][1]}`);

  await app.dropOn("#newcomer", ["new.csv", table]);
  await expect(placed.locator("tbody tr")).toContainText([`<b>Old</b>Tier ${ranks[0]}`, `YoungTier ${ranks[1]}`]);
  expect(String(await app.save("Save 2 newcomers"))).toContain(`\nYoung,${ranks[1]},`);
  await app.dropOn("#newcomer", ["wrong.csv", "id,height\na,3\nb,4"]);
  await expect(placed.locator(".warning")).toContainText("age");
  await expect(page.locator("#source")).toContainText("ponies");
});

test("a study goes from a drop, through its names, a filter, groups and years, to the copied paragraph", async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.drop(...PONIES);
  await app.settled();
  const data = await app.step("Data");
  await app.click("Merge the ticked names");
  await expect(page.locator("#selected")).toContainText("merged");
  await data.getByText("Add a filter").click();
  await data.getByLabel("Filter by").selectOption("kind");
  await data.getByLabel("Keep or leave out").selectOption("!=");
  await data.getByLabel(/^play/).check();
  await app.click("Apply the filter");
  await expect(page.locator("#selected")).toContainText("kind is not play");
  await expect(data.getByLabel("Use of kind").locator(":checked")).toHaveText("Only to filter");
  await expect(data).toContainText(/of 990 records.*990 rows used/);
  await app.click("Rank within each band");
  await app.click("Rank within each year of date");
  await expect(page.locator("#selected")).toContainText("band and year of date");
  await app.click("See the result");
  await expect(app.finding).toContainText(/older individuals rank higher/i);
  await expect(app.recommended).toHaveAttribute("aria-pressed", "true");

  await app.openExport();
  await page.getByLabel("Title", { exact: true }).fill("Ponies & <others>");
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await app.click("Copy the results and methods");
  await expect
    .poll(clipboard)
    .toMatch(/Ponies & <others>.*“kind” other than “play”.*band.*Older individuals rank higher/i);
  await app.click("Copy the command line");
  await expect.poll(clipboard).toMatch(/^tiertree explain .*--group.band/);
  expect(String(await app.download("svg"))).toContain("Ponies &amp; &lt;others&gt;");
});
