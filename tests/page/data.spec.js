// The Data step: stating a reading on the columns, mending faults, and choosing the records.
import { expect, test } from "../support/app.js";
import { violationsIn } from "../support/axe.js";
import { AMBIGUOUS } from "../support/data.js";

/** Drops files, waits until they are read, and returns the Data view. */
async function dropAndCheck(app, page, ...files) {
  await app.drop(...files);
  await expect(page.locator(".data-view .scroll").first()).toBeAttached();
  await app.step("Data");
  return page.locator(".data-view");
}

const csv = (name, header, rows) => [name, [header, ...rows].join("\n")];

/** Each of some names with each that comes after it. */
const pairsOf = (names) => names.flatMap((above, i) => names.slice(i + 1).map((below) => [above, below]));

const NORTH = ["Marion", "Odette", "Philippa", "Quentin"];
const SOUTH = ["Rosalind", "Sebastian", "Theodora", "Ulysses"];

/** Two clans in two years: 48 records over food, 24 in play, and three with a wrong name. */
function study([clan, context, food] = ["clan", "context", "food"]) {
  const rows = Object.entries({ north: NORTH, south: SOUTH }).flatMap(([group, names]) =>
    pairsOf(names).flatMap(([above, below]) =>
      [2001, 2002].flatMap((year) => [
        `${above},${below},${group},${year}-03-01,${food}`,
        `${above},${below},${group},${year}-09-01,${food}`,
        `${below},${above},${group},${year}-05-01,play`,
      ]),
    ),
  );
  const slips = ["marion,Odette", "Phillippa,Quentin", "Visitor,Quentin"].map(
    (pair) => `${pair},north,2001-04-01,${food}`,
  );
  const roster = [NORTH, SOUTH].flatMap((names) => names.map((name, i) => `${name},${40 - 7.5 * i}`));
  return [
    csv("fights.csv", `winner,loser,${clan},date,${context}`, [...rows, ...slips]),
    csv("animals.csv", "id,mass", roster),
  ];
}

test("an unrecognised table is mended on its columns alone", async ({ app, page }) => {
  // Half of the rows have the winner second, which only the words of the last column tell.
  const words = ["fled", "held", "cowered", "chased"];
  const rows = pairsOf([...NORTH, ...SOUTH]).map(([a, b], i) => [i % 2 ? [a, b] : [b, a], words[i % 4]].join());
  const view = await dropAndCheck(app, page, csv("bouts.csv", "focal,partner,outcome", rows));
  await expect(app.alert).toContainText("looks like an outcome");
  await expect(view.getByTestId("doubt")).toContainText("Say what the columns mean");
  await expect(app.alert).not.toContainText("--");
  await view.getByLabel("Use of outcome").selectOption("result");
  for (const [i, word] of words.entries()) {
    await view.getByLabel(`Meaning of ${word}`).selectOption({ label: i % 2 ? "focal won" : "partner won" });
  }
  await expect(view).toContainText("8 nodes and 28 edges");
  await app.expectAgony(0);
  await expect(view.getByTestId("doubt")).toHaveCount(0);
  await expect(view.locator(".sample").first()).toHaveText(/^Marion above/);
});

test("a rejected reading is obeyed once it is confirmed", async ({ app, page }) => {
  const rows = pairsOf([...NORTH, ...SOUTH]).map((pair, i) =>
    [pair, ["fled", "hid", "cowered", "froze"][i % 4]].join(),
  );
  const view = await dropAndCheck(app, page, csv("bouts.csv", "focal,partner,outcome", rows));
  await app.click("These columns are right");
  await expect(view).toContainText("8 nodes and 28 edges");
  await app.expectAgony(0);
});

test("a header, a split, joined names and lists can be stated", async ({ app, page }) => {
  const rows = ["1,a:b", "1,b:c", "2,a:b", "2,b:c"];
  const view = await dropAndCheck(app, page, csv("pens.csv", "trial,one\npen,bout", rows));
  await view.getByText("Header, split or joined columns").click();
  await view.getByLabel("Header of").selectOption({ label: "line 2: pen, bout" });
  await view.getByLabel("Column to split").selectOption("bout");
  await view.getByLabel("Where to split").fill(":");
  await app.click("Split", view);
  for (const [half, use] of [
    ["bout 1", "source"],
    ["bout 2", "target"],
  ]) {
    await view.getByLabel("Second column to join").selectOption(half);
    await view.getByLabel("What the joined columns are").selectOption(use);
    await app.click("Join", view);
    await expect(view.getByLabel(`Use of pen+${half}`)).toHaveValue(use);
  }
  await expect(view).toContainText("6 nodes and 4 edges");
  await expect(view.locator(".sample").first()).toHaveText("1 a above 1 b");

  await app.click("Start over");
  await dropAndCheck(app, page, csv("chases.csv", "winner,loser", ["a,b~c", "b,c~d"]));
  await view.getByText("Header, split or joined columns").click();
  await view.getByLabel("Column of lists").selectOption("loser");
  await view.getByLabel("What separates the names").fill("~");
  await app.click("Read as lists", view);
  await expect(view).toContainText("4 nodes and 4 edges");
  await app.click("Remove: loser is a list", view);
  await expect(view).toContainText("4 nodes and 2 edges");
});

test("names are merged, and the records filtered and kept apart by group and year", async ({ app, page }) => {
  const view = await dropAndCheck(app, page, ...study());
  await expect(view).toContainText("11 nodes");
  await expect(view.getByRole("heading", { name: "2 names look like others" })).toBeVisible();
  await expect(view.getByLabel("marion")).toBeChecked();
  await expect(view.getByLabel("Phillippa")).not.toBeChecked();
  await app.click("Merge the ticked names");
  await expect(view).toContainText("10 nodes");
  await view.getByLabel("Phillippa").check();
  await app.click("Merge the ticked names");
  await expect(view).toContainText("2 names merged");
  await expect(view.getByTestId("fault")).toContainText("Visitor");
  await app.click("Leave those records out");
  await expect(view).toContainText("8 nodes");
  await expect(view.getByTestId("fault")).toHaveCount(0);
  expect(await page.evaluate(() => !!document.activeElement.closest(".data-view"))).toBe(true);

  await view.getByText("Add a filter").click();
  await view.getByLabel("Filter by").selectOption("context");
  await view.getByLabel("food (51)").check();
  await app.click("Apply the filter");
  await expect(view).toContainText("Kept 50 of 75 records");
  await app.expectAgony(0);
  await app.click("Rank within each clan");
  await app.click("Rank within each year of date");
  await expect(view).toContainText("4 parts");
  await expect(page.locator("#selected")).toContainText(/context is food.*clan and year of date.*2 names merged/);
  await expect(view.getByLabel("Use of clan")).toHaveValue("group");
  await expect(view.getByLabel("Period")).toHaveValue("date:year");

  await view.getByText("Add a filter").click();
  await view.getByLabel("Filter by").selectOption("date");
  await expect(view.getByPlaceholder("2002-09-01")).toBeVisible();
  await view.getByPlaceholder("2001-03-01").fill("2002");
  await page.keyboard.press("Enter");
  await expect(view).toContainText("Kept 24 of 75 records");
  await app.click("Remove: context is food");
  await expect(view).toContainText("Kept 36 of 75 records");
});

test("the step opens by itself for a harmful fault, and not for a slight one", async ({ app, page }) => {
  const current = page.locator("#steps [aria-current]");
  const [[name, fights], animals] = study();
  await app.drop([name, fights], animals);
  await expect(current).toHaveText("Finding");
  await app.click("Start over");
  await app.drop([name, fights + "\nVisitor,Odette,north,2001-04-01,food".repeat(20)], animals);
  await expect(current).toHaveText("Data");
});

test("a filter that leaves nothing can be taken back, and odd cells count as missing", async ({ app, page }) => {
  const ages = ["1", "2", "3", "4", "5", "6", "9+", "9+"];
  const names = [...NORTH, ...SOUTH];
  const roster = names.map((name, i) => `${name},${ages[i]}`);
  const files = [csv("e.csv", "winner,loser", pairsOf(names).map(String)), csv("n.csv", "id,age", roster)];
  const view = await dropAndCheck(app, page, ...files);
  await expect(view.getByRole("heading", { name: "9+" })).toBeVisible();
  await app.click("Count those cells as missing");
  await expect(view.getByLabel("Use of age")).toHaveValue("number");
  await view.getByText("Add a filter").click();
  await view.getByLabel("Filter by").selectOption("age");
  await view.getByPlaceholder("1", { exact: true }).fill("50");
  await app.click("Apply the filter");
  await expect(page.getByText("the filter leaves nothing").first()).toBeVisible();
  await app.click("Remove: age ≥ 50");
  await expect(view).toContainText("8 nodes and 28 edges");
  await expect(page.getByText("the filter leaves nothing")).toHaveCount(0);
});

test("hostile text stays text", async ({ app, page }) => {
  const evil = "<img src=x onerror=alert(1)>";
  const [fights, animals] = study(["__proto__", `${evil}kind`, `${evil}food`]);
  const text = (file) => file[1].replaceAll("Marion", `${evil}Marion`).replace("marion", `${evil}marion`);
  const view = await dropAndCheck(
    app,
    page,
    [`${evil}.csv`, text(fights).replace("Visitor", evil)],
    ["__proto__", text(animals)],
  );
  await expect(view.getByLabel(`${evil}marion`)).toBeChecked();
  await app.click("Merge the ticked names");
  await view.getByText("1 name merged").click();
  await view.getByText("Add a filter").click();
  await view.getByLabel("Filter by").selectOption(`${evil}kind`);
  await view.getByLabel(`${evil}food (`).check();
  await app.click("Apply the filter");
  await expect(view).toContainText("Kept 51 of 75 records");
  await view.getByLabel("Use of __proto__").selectOption("group");
  await expect(view).toContainText("2 parts");
  await view.getByLabel("Use of mass").selectOption("ignore");
  await view.getByText("Header, split or joined columns").first().click();
  await expect(view.getByLabel("Header of").first()).toContainText(evil);
  await expect(view.getByTestId("chip")).toHaveText([/^<img.*food×$/, /^<img.*Marion×$/]);
  await expect(page.locator("img")).toHaveCount(0);
  await app.expectKeeping("kept");
  await app.click("Start over");
  await expect(page.getByTestId("recent")).toContainText(`${evil}.csv`);
  await expect(page.locator("img")).toHaveCount(0);
});

for (const [colorScheme, width] of [
  ["light", 1440],
  ["dark", 390],
]) {
  test(`axe finds nothing, and all is in reach: ${colorScheme}, ${width} wide`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 844 });
    const audit = async (part) => {
      expect(await violationsIn(page, part)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      const small = await page
        .locator(`${part} :is(button, select, summary, .data-tick, input:not([type=checkbox])):visible`)
        .evaluateAll((all) =>
          all.filter((one) => Math.min(one.offsetWidth, one.offsetHeight) < 44).map((one) => one.outerHTML),
        );
      if (width < 600) expect(small).toEqual([]);
    };
    const view = await dropAndCheck(app, page, ...study());
    await app.click("Leave those records out");
    await expect(view.getByTestId("chip")).toBeVisible();
    for (const summary of await view.locator("summary").all()) await summary.click();
    await view.getByLabel("Filter by").selectOption("date");
    await audit(".data-view");
    await app.click("Start over");
    await expect(page.getByTestId("recent")).toBeVisible();
    await audit(".recent-projects");
    await dropAndCheck(app, page, AMBIGUOUS);
    await expect(view.getByTestId("choice")).toHaveCount(2);
    await audit(".data-view");
  });
}
